package org.cordon.internal.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.cordon.internal.analysis.Analysis;
import org.cordon.internal.analysis.Summary;
import org.cordon.internal.base.ByNumber;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Words;
import org.cordon.internal.base.Workspace;
import org.cordon.internal.engine.Batch;
import org.cordon.internal.engine.Footprint;
import org.cordon.internal.engine.Plan;
import org.cordon.internal.engine.Progress;
import org.cordon.internal.engine.Simulation;
import org.cordon.internal.engine.Tuning;
import org.cordon.internal.model.Model;
import org.cordon.internal.model.Recording;
import org.cordon.internal.network.NetworkRecipe;
import org.cordon.internal.network.PreparedNetwork;
import org.cordon.internal.output.Destination;
import org.cordon.internal.output.Manifest;
import org.cordon.internal.output.RecordTables;
import org.cordon.internal.output.RegionTables;
import org.cordon.internal.output.ResultFolder;
import org.cordon.internal.output.ResultKind;
import org.cordon.internal.output.RunTables;
import org.cordon.internal.output.SummaryJson;
import org.cordon.internal.policy.Groups;
import org.cordon.internal.policy.Membership;
import org.cordon.internal.scenario.Keys;
import org.cordon.internal.scenario.MapKeys;
import org.cordon.internal.scenario.Scenario;
import org.cordon.internal.shapes.RegionMap;
import org.cordon.module.ValueType;

/** The main job: from a scenario and its network to a run folder. */
public record RunJob(Scenario scenario, NetworkRecipe network, String fingerprint) {

  public static RunJob of(Scenario scenario) {
    NetworkRecipe network = scenario.network();
    return new RunJob(
        scenario,
        network,
        Fingerprint.of(scenario.renderWithoutPaths(), MapKeys.inputs(scenario, network)));
  }

  /** Runs, resumes, or finds the run finished. Returns its {@code summary.json}. */
  public JsonNode run(SparkSource spark, Destination out, Tuning tuning, Progress progress) {
    return out.produce(
        ResultKind.RUN,
        fingerprint,
        scenario.inputs(),
        progress,
        (folder, json) -> stage(spark, folder, json, tuning, progress));
  }

  private void stage(
      SparkSource spark, ResultFolder folder, ObjectNode json, Tuning tuning, Progress progress) {
    Stopwatch clock = new Stopwatch();
    Workspace workspace = spark.workspace(folder.networks(), progress);
    Networks networks = new Networks(workspace);
    PreparedNetwork prepared =
        scenario.posterior().isPresent() ? networks.of(scenario) : network.prepare(workspace);
    Model model = networks.model(scenario, prepared, Recording.of(scenario));
    Plan plan =
        Plan.of(model, prepared.census(), Footprint.of(model, prepared), spark.capacity(), tuning);
    Optional<RegionMap> map = MapKeys.read(scenario, prepared, spark::session);
    Set<String> notes = new LinkedHashSet<>(prepared.notes());
    map.ifPresent(shapes -> notes.addAll(shapes.notes()));
    scenario.posterior().ifPresent(fit -> notes.add(SummaryJson.addPosterior(json, fit, model)));
    notes.forEach(note -> progress.say("Note: " + note));
    progress.say(
        "Simulating %s of %s on the %s engine"
            .formatted(
                Words.count(model.replicates(), "replicate"),
                Words.people(model.people()),
                ValueType.word(plan.engine())));
    clock.lap("network");

    // Spark loads much of itself only for its first job.
    ByNumber.tasks(spark.context(), 1).count();
    clock.lap("spark_start");

    Batch batch =
        Simulation.run(spark.context(), spark::session, model, plan, folder.journal(), progress);
    clock.lap("simulate");

    Location staging = folder.staging();
    Summary summary = Analysis.of(batch.tally());
    RunTables.write(batch.tally(), summary, staging);
    RunTables.writeByLayer(summary, prepared.census(), staging);
    RegionTables regions = new RegionTables(batch.tally());
    map.ifPresent(shapes -> regions.writeMap(shapes, staging));
    regions.whyNoDays().ifPresent(note -> progress.say("Note: " + note));
    regions.whyNoDays().ifPresent(notes::add);
    Keys.ZoneEdges listed =
        new RecordTables(spark.context(), model, folder.journal().records(), batch.files())
            .write(prepared.census(), scenario.get(Keys.ZONE_EDGES), folder);
    StoredScenario.write(scenario, folder);
    clock.lap("write");

    Manifest.addNetwork(json, prepared.census());
    SummaryJson.add(json, model, summary);
    if (Groups.exist(scenario)) {
      ObjectNode groups = json.putObject("groups");
      Membership.of(scenario)
          .sizes(model.population())
          .forEach((group, people) -> groups.put(group.label(), people));
    }
    notes.forEach(json.putArray("notes")::add);
    json.put("zone_edges", ValueType.word(listed));
    json.put("engine", ValueType.word(plan.engine()))
        .put("partitions", plan.partitions())
        .put("threads", plan.threads());
    clock.writeTo(json.putObject("timing"));
  }
}
