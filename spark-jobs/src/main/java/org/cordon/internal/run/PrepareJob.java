package org.cordon.internal.run;

import com.fasterxml.jackson.databind.JsonNode;
import org.cordon.internal.base.Workspace;
import org.cordon.internal.engine.Progress;
import org.cordon.internal.files.ContactFiles;
import org.cordon.internal.files.GivenContacts;
import org.cordon.internal.network.NetworkRecipe;
import org.cordon.internal.network.PreparedNetwork;
import org.cordon.internal.output.Destination;
import org.cordon.internal.output.Manifest;
import org.cordon.internal.output.ResultKind;
import org.cordon.internal.scenario.MapKeys;
import org.cordon.internal.scenario.PreparedFolder;
import org.cordon.internal.scenario.Scenario;
import org.cordon.internal.stored.PreparedFiles;

/** Stores a scenario's network in a folder that later runs open at once. */
public record PrepareJob(Scenario scenario) {

  /** Returns the folder's {@code prepared.json}. */
  public JsonNode run(SparkSource spark, Destination out, Progress progress) {
    NetworkRecipe recipe = scenario.network();
    // The layers' weights and any new zones stay settings, and are not stored with the contacts.
    NetworkRecipe plain = scenario.unweightedNetwork();
    if (plain instanceof PreparedFiles) {
      throw scenario.refusal(
          "this network is prepared already. To have it elsewhere, copy its folder");
    }
    return out.produce(
        ResultKind.PREPARED,
        Fingerprint.of(
            scenario.renderNetwork() + scenario.tablesIdentity(), MapKeys.inputs(scenario, recipe)),
        scenario.inputs(),
        progress,
        (folder, json) -> {
          Workspace workspace = spark.workspace(folder.scratch(), progress);
          PreparedNetwork loaded =
              plain instanceof ContactFiles files
                  ? files.load(workspace)
                  : plain instanceof GivenContacts tables ? tables.load(workspace) : null;
          PreparedNetwork network =
              (loaded == null ? recipe : scenario.rezoned(unused -> loaded)).prepare(workspace);
          if (loaded != null) {
            PreparedFiles.loadedInto(folder.scratch()).forEach(folder::keep);
          }
          network.notes().forEach(note -> progress.say("Note: " + note));
          Manifest.addNetwork(json, network.census());
          network.notes().forEach(json.putArray("notes")::add);
          PreparedFolder.write(scenario, folder.staging(), json);
        });
  }
}
