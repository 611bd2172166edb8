package org.cordon.internal.design;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.typesafe.config.ConfigUtil;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cordon.internal.analysis.Estimate;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Words;
import org.cordon.internal.disease.Variants;
import org.cordon.internal.engine.Progress;
import org.cordon.internal.model.Model;
import org.cordon.internal.network.Census;
import org.cordon.internal.network.Network;
import org.cordon.internal.network.PreparedNetwork;
import org.cordon.internal.output.CsvFile;
import org.cordon.internal.output.ResultFolder;
import org.cordon.internal.policy.Imports;
import org.cordon.internal.policy.Testing;
import org.cordon.internal.scenario.Keys;
import org.cordon.internal.scenario.Scenario;
import org.cordon.internal.scenario.ScenarioReader;
import org.cordon.internal.study.Points;
import org.cordon.module.ValueType;

/**
 * Finds a short list of contacts or people that reaches a target, and confirms it on a fresh seed.
 * Each list that is tried is written out and read by the scenario, as the user's will be.
 */
final class TargetSearch {
  /**
   * No one way suits every network. The first is searched in full, and the others if they beat it.
   */
  private static final List<Priorities.Chains> WAYS =
      List.of(
          new Priorities.Chains(2, 0.5),
          new Priorities.Chains(0, 1),
          new Priorities.Chains(6, 1),
          new Priorities.Chains(2, 0));

  /** A search ends once it knows the length of the list within this share. */
  private static final double PRECISION = 0.02;

  /** A list that misses on the fresh seed grows by a tenth, and is tried on another, so often. */
  private static final int CONFIRMATIONS = 3;

  private static final int FEWEST_ZONES_FOR_RZ = 20;

  private final ScenarioReader reader;
  private final Target target;
  private final Remedy remedy;
  private final Trials trials;
  private final ResultFolder folder;
  private final Progress progress;
  private final Points.Point plain;
  private final PairList pairs;
  private final Priorities priorities;

  /** The first so many candidates of an order. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Choice(String method, int[] order, int count) {
    Choice of(int first) {
      return new Choice(method, order, first);
    }
  }

  TargetSearch(
      ScenarioReader scenario,
      Target target,
      Remedy remedy,
      Trials trials,
      ResultFolder folder,
      Progress progress) {
    this.target = target;
    this.remedy = remedy;
    this.trials = trials;
    this.folder = folder;
    this.progress = progress;
    // R_Z is known long before an outbreak ends. Variants and imports need the whole of it.
    Scenario given = scenario.read();
    boolean stops =
        target.isOfRz() && !given.has(Imports.PER_DAY) && given.names(Variants.START_DAY).isEmpty();
    reader = scenario.with(List.of(Keys.STOP_WHEN_SETTLED + "=" + stops));
    plain = trials.points().prepare(reader.read());
    PreparedNetwork network = trials.points().networks().of(plain.scenario());
    refuseIfFewZones(network.census().zones(), target, given);
    Model model = plain.model();
    double hazard =
        -StrictMath.log1p(-Math.min(0.999, model.transmission().daily())) * model.period().mean();
    pairs = new PairList(network, DailyWeight.of(given, network.census()), hazard);
    priorities = new Priorities(pairs, remedy == Remedy.CONTACTS, model.seed());
  }

  /** What no zones can mend, and so is known before any are looked for. */
  static void refuseIfUnfit(Census census, Scenario scenario) {
    scenario.refuseIf(
        census.contacts() == 0
            || census.layers().values().stream().anyMatch(layer -> layer.meetings() > 0),
        "--target needs standing contacts, and people here meet at random");
    scenario.refuseIf(
        Math.max(census.contacts(), census.people()) > PairList.MOST_CONTACTS,
        "--target takes at most %s, and this network has %s"
            .formatted(
                Words.count(PairList.MOST_CONTACTS, "contact"), Words.count(census.contacts())));
  }

  static void refuseIfFewZones(long zones, Target target, Scenario scenario) {
    scenario.refuseIf(
        target.isOfRz() && zones < FEWEST_ZONES_FOR_RZ,
        "R_Z cannot describe an outbreak among only %s. Give the target in people, as in --target infected=10%%"
            .formatted(Words.count(zones, "zone")));
  }

  /** Writes the list and its confirmation, and describes them. Returns whether there is a list. */
  boolean run(ObjectNode json) {
    progress.say("Searching for the shortest list that reaches the target");
    long people = plain.model().people();
    json.put("figure", target.figure())
        .put("most", target.most(people))
        .put("by", ValueType.word(remedy))
        .put("candidates", priorities.count());
    Choice chosen = new Choice("chosen", priorities.atRandom(), 0);
    if (!isSurelyMet(chosen)) {
      chosen =
          isSurelyMet(chosen.of(priorities.count())) ? shortest() : chosen.of(priorities.count());
    }
    long seed = plain.model().seed();
    boolean met = false;
    for (int attempt = 1;
        !met && attempt <= CONFIRMATIONS && (attempt == 1 || chosen.count < priorities.count());
        attempt++) {
      if (attempt > 1) {
        chosen =
            chosen.count == 0
                ? shortest()
                : chosen.of(Math.min(priorities.count(), chosen.count + chosen.count / 10 + 1));
      }
      met = target.isMet(trials.points().run(point(chosen, ++seed)), people, Estimate::mean);
    }
    point(chosen, seed)
        .scenario()
        .find(Testing.PEOPLE_DAYS)
        .ifPresent(days -> json.put("every_days", days));
    json.put("count", chosen.count)
        .put("met", met)
        .put("seed", seed)
        .put("attempts", seed - plain.model().seed());
    confirm(chosen, seed, json);
    boolean listed = chosen.count > 0 && (met || chosen.count < priorities.count());
    if (listed) {
      write(chosen, folder.staging().child(remedy.file));
      json.put("file", remedy.file);
    }
    return listed;
  }

  private Choice shortest() {
    int all = priorities.count();
    Choice best = narrowed(new Choice("chains-0", priorities.byChains(WAYS.get(0), all), all));
    for (int way = 1; way <= WAYS.size(); way++) {
      int fewer = best.count - 1 - (int) (PRECISION * best.count);
      if (fewer > 0) {
        Choice rival =
            way < WAYS.size()
                ? new Choice(
                    "chains-" + way,
                    priorities.byChains(
                        WAYS.get(way), Math.min(all, best.count * 5 / 4 + CONFIRMATIONS)),
                    fewer)
                : new Choice("degree", priorities.byDegree(), fewer);
        best = isSurelyMet(rival) ? narrowed(rival) : best;
      }
    }
    return best;
  }

  /** Bisects below a length that is known to do. */
  private Choice narrowed(Choice enough) {
    int low = 0;
    int high = enough.count;
    while (high - low > Math.max(1, PRECISION * high)) {
      int middle = (low + high) >>> 1;
      if (isSurelyMet(enough.of(middle))) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return enough.of(high);
  }

  /** The search goes by the top of the interval, so that a fresh seed is likely to agree. */
  private boolean isSurelyMet(Choice choice) {
    Points.Point point = point(choice, plain.model().seed());
    progress.advance(0, "a list of " + Words.count(choice.count));
    return target.isMet(
        trials.points().run(point),
        plain.model().people(),
        estimate -> Objects.requireNonNullElse(estimate.high(), estimate.mean()));
  }

  private void confirm(Choice chosen, long seed, ObjectNode json) {
    Map<String, Choice> lists = new LinkedHashMap<>(Map.of("none", chosen.of(0)));
    if (chosen.count > 0) {
      lists.put("chosen", chosen);
    }
    if (chosen.count > 0 && chosen.count < priorities.count()) {
      lists.put("random", new Choice("random", priorities.atRandom(), chosen.count));
      lists.put("degree", new Choice("degree", priorities.byDegree(), chosen.count));
    }
    Points.Point baseline = point(chosen, seed);
    ArrayNode rows = json.putArray("confirmation");
    lists.forEach(
        (name, choice) -> {
          Points.Point point = point(choice, seed);
          ObjectNode row = rows.addObject().put("list", name).put("count", choice.count);
          trials.addFigures(point, row);
          trials.addChanges(baseline, point, List.of(target.figure()), row);
          row.put(
              "meets_target",
              target.isMet(trials.points().run(point), plain.model().people(), Estimate::mean));
        });
    trials.points().run(baseline).warnings().forEach(json.putArray("warnings")::add);
    Trials.write(rows, folder.staging().child("confirmation.csv"));
  }

  private Points.Point point(Choice choice, long seed) {
    List<String> changes = new ArrayList<>(List.of(Keys.SEED + "=" + seed));
    if (choice.count > 0) {
      Location file = folder.scratch().child(choice.method + "-" + choice.count + ".csv");
      if (!file.exists()) {
        write(choice, file);
      }
      changes.add(remedy.key + "=" + ConfigUtil.quoteString(file.toString()));
    }
    return trials.points().prepare(reader.with(changes).read());
  }

  private void write(Choice choice, Location file) {
    Network network = plain.model().network().open();
    boolean ofPairs = remedy == Remedy.CONTACTS;
    try (CsvFile csv =
        new CsvFile(
            file,
            ofPairs ? List.of("src", "dst", "src_zone", "dst_zone") : List.of("id", "zone"))) {
      for (int i = 0; i < choice.count; i++) {
        int each = choice.order[i];
        int[] people = ofPairs ? new int[] {pairs.one[each], pairs.other[each]} : new int[] {each};
        IntStream.of(people).forEach(person -> csv.addId(network.names().person(person)));
        IntStream.of(people)
            .forEach(person -> csv.addId(network.names().zone(network.zones().zoneOf(person))));
        csv.endRow();
      }
    }
  }
}
