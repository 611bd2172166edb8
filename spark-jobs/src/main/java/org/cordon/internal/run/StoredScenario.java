package org.cordon.internal.run;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cordon.internal.base.FolderFormat;
import org.cordon.internal.base.Location;
import org.cordon.internal.files.GivenContacts;
import org.cordon.internal.output.Manifest;
import org.cordon.internal.output.ResultFolder;
import org.cordon.internal.output.ResultKind;
import org.cordon.internal.scenario.PreparedFolder;
import org.cordon.internal.scenario.Scenario;
import org.cordon.internal.stored.NetworkIndex;
import org.cordon.internal.stored.PreparedFiles;

/** Writes a result's {@code scenario.conf}, from which the result can be made again. */
public final class StoredScenario {
  private StoredScenario() {}

  public static void write(Scenario scenario, ResultFolder folder) {
    write(List.of(scenario), folder, all -> all.get(0).render());
  }

  /**
   * Writes the text that is made of a job's scenarios. A network from DataFrames is in no file of
   * the user's, so the result keeps it, unless the scenarios read them in several ways.
   */
  public static void write(
      List<Scenario> scenarios, ResultFolder folder, Function<List<Scenario>, String> text) {
    if (!scenarios.get(0).hasGivenTables()) {
      folder.writeScenario(text.apply(scenarios));
    } else if (scenarios.stream().map(Scenario::renderUnweightedNetwork).distinct().count() > 1) {
      folder.writeScenario(Scenario.WITHOUT_NETWORK + text.apply(scenarios));
    } else {
      keep((GivenContacts) scenarios.get(0).unweightedNetwork(), folder);
      Location kept = folder.location().child(PreparedFolder.KEPT);
      folder.writeScenario(
          text.apply(scenarios.stream().map(each -> each.onPrepared(kept)).toList()));
    }
  }

  private static void keep(GivenContacts network, ResultFolder folder) {
    Map<String, Location> files = PreparedFiles.loadedInto(network.folderIn(folder.networks()));
    files.forEach((name, file) -> folder.keep(PreparedFolder.KEPT + "/" + name, file));
    Location staging = folder.staging().child(PreparedFolder.KEPT);
    ObjectNode manifest = Manifest.start(ResultKind.PREPARED, network.given().identity());
    Manifest.addNetwork(
        manifest, NetworkIndex.open(requireNonNull(files.get(NetworkIndex.FILE))).census());
    PreparedFolder.writeForContacts(staging, manifest);
    Manifest.write(manifest, staging, ResultKind.PREPARED);
    staging.child(FolderFormat.SUCCESS).writeText("");
  }
}
