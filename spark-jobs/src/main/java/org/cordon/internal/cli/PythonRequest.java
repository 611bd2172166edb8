package org.cordon.internal.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Storage;
import org.cordon.internal.base.WorkingFolder;
import org.cordon.internal.files.GivenTables;
import org.cordon.internal.run.Fingerprint;
import org.cordon.internal.scenario.ScenarioReader;
import org.cordon.internal.table.FrameTable;
import org.cordon.internal.table.SavedFrame;
import org.cordon.internal.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * What the Python package asks for in a {@link Call}.
 *
 * @param arguments as on the command line
 * @param folder that relative paths start from
 * @param scenario its keys, if it has no file
 * @param includes files under those keys
 * @param replaces what the arguments or the tables replace of the scenario's network
 * @param saved the Parquet files of the pandas DataFrames called edges and people, where given
 */
record PythonRequest(
    List<String> arguments,
    String folder,
    @Nullable Map<String, Object> scenario,
    List<String> includes,
    Replaced replaces,
    Map<String, String> saved) {

  enum Replaced {
    NOTHING,
    PEOPLE,
    NETWORK
  }

  private static final ObjectMapper JSON = new ObjectMapper();

  static PythonRequest parse(String json) {
    try {
      return JSON.readValue(json, PythonRequest.class);
    } catch (JsonProcessingException e) {
      throw new InputException("the scenario cannot be read: " + e.getOriginalMessage(), e);
    }
  }

  /** The scenario, from the file unless it is given here, on the network that is given. */
  ScenarioReader reader(String file, Storage storage, Map<String, Dataset<Row>> frames) {
    ScenarioReader reader =
        scenario == null
            ? ScenarioReader.of(storage.locatePreferringLocal(file))
            : ScenarioReader.of(scenario, includes, WorkingFolder.of(storage));
    if (replaces == Replaced.NOTHING) {
      return reader;
    }
    return reader.withOtherNetwork(
        replaces == Replaced.NETWORK,
        saved.isEmpty() && frames.isEmpty() ? null : tables(storage, frames));
  }

  /** Spark's DataFrames cannot be told apart without reading them, so no two count as the same. */
  private GivenTables tables(Storage storage, Map<String, Dataset<Row>> frames) {
    List<String> roles = Stream.of("edges", "people").filter(saved::containsKey).toList();
    List<Location> files = roles.stream().map(saved::get).map(storage::locate).toList();
    return new GivenTables(
        table("edges", storage, frames),
        table("people", storage, frames),
        frames.isEmpty() ? Fingerprint.of(roles.toString(), files) : UUID.randomUUID().toString());
  }

  private @Nullable Table table(String role, Storage storage, Map<String, Dataset<Row>> frames) {
    String name = "the " + role + " DataFrame";
    Dataset<Row> frame = frames.get(role);
    String file = saved.get(role);
    if (frame != null) {
      return new FrameTable(name, frame);
    }
    return file == null ? null : SavedFrame.open(name, storage.locate(file));
  }
}
