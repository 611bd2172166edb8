package org.cordon.internal.design;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.typesafe.config.ConfigUtil;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.internal.analysis.Paired;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Words;
import org.cordon.internal.base.Workspace;
import org.cordon.internal.engine.Progress;
import org.cordon.internal.engine.Tuning;
import org.cordon.internal.network.PreparedNetwork;
import org.cordon.internal.output.Destination;
import org.cordon.internal.output.Manifest;
import org.cordon.internal.output.ResultFolder;
import org.cordon.internal.output.ResultKind;
import org.cordon.internal.policy.DaysAway;
import org.cordon.internal.policy.Imports;
import org.cordon.internal.policy.Prices;
import org.cordon.internal.rezoning.Units;
import org.cordon.internal.rezoning.Zoning;
import org.cordon.internal.run.Fingerprint;
import org.cordon.internal.run.SparkSource;
import org.cordon.internal.run.StoredScenario;
import org.cordon.internal.scenario.FileKeys;
import org.cordon.internal.scenario.Keys;
import org.cordon.internal.scenario.MapKeys;
import org.cordon.internal.scenario.NetworkKeys;
import org.cordon.internal.scenario.Scenario;
import org.cordon.internal.scenario.ScenarioReader;
import org.cordon.internal.study.GridProgress;
import org.cordon.internal.study.Points;
import org.cordon.internal.study.Ranks;
import org.jspecify.annotations.Nullable;

/** Proposes zones, simulates them beside today's with the same luck, and reaches for a target. */
public final class DesignJob {
  private static final String ZONES = "zones.csv";
  private static final List<String> COMPARED =
      List.of("rz", "infected", "locked_person_days", Prices.COST, DaysAway.AWAY);

  /** The first of these that every proposal has decides which one is chosen. */
  private static final List<String> CRITERIA =
      List.of(Prices.COST, "infected", "rz", "transmission_between");

  private final ScenarioReader reader;
  private final DesignRequest request;
  private final boolean simulates;
  private final Scenario scenario;

  public DesignJob(ScenarioReader given, DesignRequest request) {
    reader = withKeptColumn(given, request.keptColumn());
    boolean hasDisease =
        reader.find(Keys.TRANSMISSION).isPresent() || reader.find(Keys.R0).isPresent();
    simulates = request.target() != null || (request.simulates() && hasDisease);
    scenario = read(reader);
    this.request = request.in(scenario);
    scenario.refuseIf(
        request.target() != null && scenario.has(request.remedy().key),
        "--target makes a list for %s, which is set already".formatted(request.remedy().key));
  }

  /** A network from files keeps only the columns that its scenario names. */
  private static ScenarioReader withKeptColumn(ScenarioReader reader, @Nullable String column) {
    if (column == null || !reader.readNetwork().is(NetworkKeys.TYPE.path(), "file")) {
      return reader;
    }
    List<String> columns =
        Stream.concat(
                reader.find(FileKeys.EXTRA_COLUMNS).orElse(List.of()).stream(), Stream.of(column))
            .distinct()
            .map(ConfigUtil::quoteString)
            .toList();
    return reader.with(List.of(FileKeys.EXTRA_COLUMNS + "=" + columns));
  }

  private Scenario read(ScenarioReader variation) {
    return simulates ? variation.read() : variation.readNetwork();
  }

  public String fingerprint() {
    return Fingerprint.of(
        scenario.renderWithoutPaths() + request, MapKeys.inputs(scenario, scenario.network()));
  }

  /** Returns the folder's {@code design.json}. */
  public JsonNode run(SparkSource spark, Destination out, Tuning tuning, Progress progress) {
    return out.produce(
        ResultKind.DESIGN,
        fingerprint(),
        scenario.inputs(),
        progress,
        (folder, json) -> new Work(spark, folder, json, tuning, progress).run());
  }

  /** One attempt at the job, in its folder. */
  private final class Work {
    private final SparkSource spark;
    private final ResultFolder folder;
    private final ObjectNode json;
    private final GridProgress progress;
    private final Workspace workspace;
    private final Points points;
    private final Trials trials;
    private final PreparedNetwork today;
    private final DailyWeight cost;
    private final Set<String> notes = new LinkedHashSet<>();

    /** The scenario of each row of {@code options}: today's, and then one for each size. */
    private final List<ScenarioReader> options = new ArrayList<>();

    Work(SparkSource spark, ResultFolder folder, ObjectNode json, Tuning tuning, Progress shown) {
      this.spark = spark;
      this.folder = folder;
      this.json = json;
      progress = new GridProgress(shown, 0);
      workspace = spark.workspace(folder.networks(), shown);
      points = new Points(spark, folder, tuning, progress);
      trials = new Trials(points);
      today = points.networks().of(scenario);
      cost = DailyWeight.of(scenario, today.census());
    }

    void run() {
      today.notes().forEach(this::note);
      Target target = request.target();
      if (target != null) {
        TargetSearch.refuseIfUnfit(today.census(), scenario);
        if (request.mostZones() > 0) {
          TargetSearch.refuseIfFewZones(request.mostZones(), target, scenario);
        }
      }
      if (simulates) {
        var unused = points.prepare(scenario); // Refuses a wrong scenario before the search.
        json.put("replicates", scenario.get(Keys.REPLICATES));
        scenario.find(Imports.PER_DAY).ifPresent(perDay -> json.put("imports", perDay));
      } else if (request.simulates()) {
        note("nothing is simulated, as the scenario has no disease.transmission or disease.r0");
      }
      Manifest.addNetwork(json, today.census());
      addOption(
          reader,
          json.withArray("options").addObject().put("option", "today").putNull("max_zone_size"));
      int chosen = request.sizes().isEmpty() ? 0 : propose();
      json.put("chosen", chosen);
      Trials.write(json.withArray("options"), folder.staging().child("options.csv"));
      StringBuilder proposed = new StringBuilder("include \"scenario.conf\"\n");
      proposed.append(chosen == 0 ? "" : "%s = \"%s\"\n".formatted(NetworkKeys.NEW_ZONES, ZONES));
      Remedy remedy = request.remedy();
      if (target != null
          && new TargetSearch(options.get(chosen), target, remedy, trials, folder, progress)
              .run(json.putObject("target"))) {
        proposed.append("%s = \"%s\"\n".formatted(remedy.key, remedy.file));
      }
      notes.forEach(json.putArray("notes")::add);
      StoredScenario.write(scenario, folder);
      folder.staging().child("proposed.conf").writeText(proposed.toString());
    }

    /** Adds an option for each size, writes the best as {@code zones.csv}, and returns its row. */
    private int propose() {
      PreparedNetwork original =
          points.networks().of(read(reader.with(List.of(NetworkKeys.NEW_ZONES + "=null"))));
      ZoneProposer proposer =
          new ZoneProposer(
              original, today.handle().open(), request, cost, scenario.get(Keys.SEED), workspace);
      Units units = proposer.units();
      units.network().names().levels().stream()
          .findFirst()
          .ifPresent(
              level ->
                  note(
                      "each zone is kept within one %s, because of %s"
                          .formatted(level, FileKeys.LEVEL_COLUMNS)));
      ArrayNode rows = json.withArray("options");
      List<Zoning> zonings = new ArrayList<>();
      for (long size : request.sizes()) {
        progress.say("Looking for zones of at most " + Words.people(size));
        Zoning zoning = proposer.propose(size);
        zonings.add(zoning);
        Location file =
            folder.staging().child(request.sizes().size() == 1 ? ZONES : "zones-" + size + ".csv");
        ZoneFiles.writeTable(units, zoning, scenario, file);
        ObjectNode row = rows.addObject().put("option", "proposed").put("max_zone_size", size);
        addOption(
            reader.with(
                List.of(NetworkKeys.NEW_ZONES + "=" + ConfigUtil.quoteString(file.toString()))),
            row);
        row.put("moved", proposer.moved(zoning));
      }
      if (simulates) {
        compare(rows);
      }
      List<Integer> proposals = IntStream.range(1, rows.size()).boxed().toList();
      String criterion =
          CRITERIA.stream()
              .filter(
                  field -> proposals.stream().allMatch(row -> rows.get(row).path(field).isNumber()))
              .findFirst()
              .orElseThrow();
      int chosen =
          Collections.min(
              proposals,
              Comparator.comparingDouble(row -> rows.get(row).path(criterion).asDouble()));
      json.put("chosen_by", criterion);
      if (simulates) {
        points
            .run(points.prepare(options.get(chosen).read()))
            .warnings()
            .forEach(json.putArray("warnings")::add);
      }
      if (zonings.size() > 1) {
        ZoneFiles.writeTable(
            units, zonings.get(chosen - 1), scenario, folder.staging().child(ZONES));
      }
      if (units.areRegions()) {
        MapKeys.read(scenario, original, spark::session)
            .ifPresent(
                map -> {
                  map.notes().forEach(this::note);
                  ZoneFiles.writeMap(
                      units, zonings.get(chosen - 1), map, folder.staging().child("zones.geojson"));
                });
      }
      return chosen;
    }

    private void addOption(ScenarioReader option, ObjectNode row) {
      options.add(option);
      ZoneFigures.add(
          points.networks().of(read(option)),
          cost,
          workspace,
          row,
          json.withArray("matrices").addObject());
    }

    private void compare(ArrayNode rows) {
      progress.say("Simulating today's zones and the proposed ones");
      List<Points.Point> runs =
          options.stream().map(option -> points.prepare(option.read())).toList();
      for (int row = 0; row < runs.size(); row++) {
        trials.addFigures(runs.get(row), (ObjectNode) rows.get(row));
        trials.addChanges(runs.get(0), runs.get(row), COMPARED, (ObjectNode) rows.get(row));
      }
      Ranks.add(
          rows,
          row -> Paired.Units.of(points.tally(runs.get(row)), Prices.COST),
          runs.get(0).model().draws().size());
      Ranks.describe(points.run(runs.get(0)).costParts().keySet().stream(), json);
    }

    private void note(String note) {
      notes.add(note);
      progress.say("Note: " + note);
    }
  }
}
