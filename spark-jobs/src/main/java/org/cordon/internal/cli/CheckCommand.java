package org.cordon.internal.cli;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.cordon.internal.analysis.IdlePolicies;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Storage;
import org.cordon.internal.base.Words;
import org.cordon.internal.engine.Capacity;
import org.cordon.internal.engine.Footprint;
import org.cordon.internal.model.Model;
import org.cordon.internal.model.Recording;
import org.cordon.internal.model.Reproduction;
import org.cordon.internal.network.Census;
import org.cordon.internal.network.PreparedNetwork;
import org.cordon.internal.scenario.Keys;
import org.cordon.internal.scenario.MapKeys;
import org.cordon.internal.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "check",
    description = "Check a scenario, and show its network, its R0 and the memory needed.",
    footer = "%nExample:%n  cordon check conf/office.conf")
final class CheckCommand extends SparkCommand {
  /** Keys that look up names, regions or levels, for which the network has to be stored. */
  private static final Pattern LOOKS_UP =
      Pattern.compile(
          "network\\.(map|new-zones)|policy\\.lockdown\\.(level|escalate-after)|policy\\..*\\.(people|contacts)");

  @Mixin private ScenarioOptions options = new ScenarioOptions();

  @Override
  void run(OwnSpark spark, Storage storage, ConsoleProgress progress) {
    Scenario scenario = options.reader(storage).read();
    Location scratch =
        Keys.placesInitialCases(scenario)
                || scenario.hasUserModules()
                || scenario.paths().stream().anyMatch(LOOKS_UP.asMatchPredicate())
            ? storage
                .locate(spark.isLocal() ? "file:" + System.getProperty("java.io.tmpdir") : "/tmp")
                .uniqueChild("cordon", "")
            : null;
    try {
      PreparedNetwork network = scenario.network().prepare(spark.workspace(scratch, progress));
      network.handle().verify();
      Set<String> notes = new LinkedHashSet<>(network.notes());
      MapKeys.read(scenario, network, spark::session).ifPresent(map -> notes.addAll(map.notes()));
      progress.close();
      show(scenario, network);
      notes.forEach(note -> out().println("Note: " + note));
    } finally {
      Optional.ofNullable(scratch).ifPresent(Location::delete);
    }
  }

  private void show(Scenario scenario, PreparedNetwork network) {
    Model model = Model.of(scenario, network, Recording.of(scenario));
    Census census = network.census();
    Reproduction figures = model.reproduction();
    Footprint needs = Footprint.of(model, network);
    double atHand = Capacity.local(1).memory();

    out().println(scenario.render());
    Headline.line(
        out(),
        "Network",
        Headline.network(
            census.people(),
            census.zones(),
            census.contacts(),
            census.crossContacts(),
            figures.crossShare()));
    Headline.line(
        out(),
        "Degree",
        "%s on average (contacts per person); %s of usual contacts are kept, T_R = %s"
            .formatted(
                Words.figure(census.meanDegree()),
                Words.percent(figures.truncation()),
                Words.figure(figures.truncation())));
    out().println();
    out()
        .println(
            "With no policy, one case infects R0 people. That is calculated from its chance of"
                + " infecting");
    out().println("a contact on one day (transmission) and over its whole infectious period (q):");
    Headline.line(
        out(),
        "R0",
        "%s, from transmission = %s and q = %s"
            .formatted(
                Words.significant(figures.r0(), 4),
                Words.significant(figures.transmission(), 4),
                Words.significant(figures.q(), 4)));
    out().println();
    Headline.line(
        out(),
        "Memory",
        "about %s %s; Java has %s here%s"
            .formatted(
                Words.bytes(needs.total()),
                needs.contained() ? "as trial outbreaks stayed small" : "if an outbreak takes off",
                Words.bytes(atHand),
                needs.total() > atHand ? ", which is too little" : ""));
    IdlePolicies.beforeRunning(model).forEach(warning -> out().println("Warning: " + warning));
  }
}
