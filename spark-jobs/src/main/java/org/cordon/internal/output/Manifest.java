package org.cordon.internal.output;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.cordon.internal.base.FolderFormat;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Release;
import org.cordon.internal.network.Census;

/** The JSON file that says what a result folder is, and of which job. */
public final class Manifest {
  private static final long LARGEST = 200_000_000;
  private static final ObjectMapper JSON = new ObjectMapper();

  private Manifest() {}

  public static ObjectNode start(ResultKind kind, String fingerprint) {
    ObjectNode json = JSON.createObjectNode();
    json.put(FolderFormat.VERSION_FIELD, FolderFormat.VERSION)
        .put("kind", "cordon-" + kind.noun)
        .put("fingerprint", fingerprint);
    json.putObject("versions")
        .put("cordon", Release.version())
        .put("spark", org.apache.spark.package$.MODULE$.SPARK_VERSION())
        .put("java", Runtime.version().toString());
    return json;
  }

  public static void addNetwork(ObjectNode json, Census census) {
    json.putObject("network")
        .put("people", census.people())
        .put("contacts", census.contacts())
        .put("zones", census.zones())
        .put("c_r", census.crossShare())
        .put("cross_contacts", census.crossContacts())
        .put("mean_degree", census.meanDegree());
  }

  public static void write(ObjectNode json, Location folder, ResultKind kind) {
    Layout layout = new Layout();
    try {
      folder.child(kind.manifest).writeText(JSON.writer(layout).writeValueAsString(json) + "\n");
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The manifest of a finished result, with any {@link Corrections} since it was made. */
  public static JsonNode read(Location folder, ResultKind kind) {
    if (!folder.exists()) {
      throw new InputException(folder + " does not exist");
    }
    return find(folder, kind)
        .filter(json -> folder.child(FolderFormat.SUCCESS).exists())
        .map(json -> Corrections.add((ObjectNode) json, folder))
        .orElseThrow(
            () ->
                new InputException(
                    "%s is not a finished Cordon %s: it needs %s and %s"
                        .formatted(folder, kind.noun, kind.manifest, FolderFormat.SUCCESS)));
  }

  public static boolean isIn(Location folder, ResultKind kind) {
    return find(folder, kind).isPresent();
  }

  /** Nothing if the folder has no such file, or one that Cordon did not write. */
  static Optional<JsonNode> find(Location folder, ResultKind kind) {
    Location file = folder.child(kind.manifest);
    if (!file.exists() || file.isFolder() || file.size() > LARGEST) {
      return Optional.empty();
    }
    JsonNode json;
    try {
      json = JSON.readTree(file.readText());
    } catch (JsonProcessingException notJson) {
      return Optional.empty();
    }
    if (!json.path("kind").asText().equals("cordon-" + kind.noun)) {
      return Optional.empty();
    }
    FolderFormat.refuseNewer(json, file);
    return Optional.of(json);
  }

  /**
   * A line for each value, and no space before a colon: Spark 3's Jackson cannot be set to that.
   */
  private static final class Layout extends DefaultPrettyPrinter {
    Layout() {
      indentArraysWith(new DefaultIndenter("  ", "\n"));
    }

    @Override
    public Layout createInstance() {
      return new Layout();
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
      out.writeRaw(": ");
    }
  }
}
