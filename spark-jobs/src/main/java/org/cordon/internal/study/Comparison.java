package org.cordon.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cordon.internal.analysis.Paired;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Words;
import org.cordon.internal.output.Manifest;
import org.cordon.internal.output.ResultKind;
import org.cordon.internal.output.Rows;
import org.cordon.internal.run.Fingerprint;
import org.cordon.internal.table.Cells;
import org.cordon.internal.table.DecimalMark;
import org.cordon.internal.table.Selection;
import org.cordon.internal.table.TableSource;
import org.cordon.internal.table.TextTable;

/** Runs set against the first of them, replicate by replicate. */
public final class Comparison {
  private static final List<String> FIGURES = List.of("rz", "infected", "locked_person_days");

  private static final int FEWEST_EPISODES = 30;

  private final List<Location> runs;
  private final List<JsonNode> summaries;

  public Comparison(List<Location> runs) {
    this.runs = runs;
    summaries = runs.stream().map(run -> Manifest.read(run, ResultKind.RUN)).toList();
  }

  public String fingerprint() {
    return Fingerprint.of(
        runs
            + summaries.stream()
                .map(summary -> summary.path("fingerprint").asText())
                .toList()
                .toString(),
        List.of());
  }

  /** Adds {@code differences} and {@code notes}. */
  public void addTo(ObjectNode json) {
    ArrayNode rows = json.putArray("differences");
    ArrayNode notes = json.putArray("notes");
    for (int i = 1; i < runs.size(); i++) {
      int pairs = Math.min(replicates(0), replicates(i));
      if (replicates(0) != replicates(i)) {
        notes.add(
            "%s and %s are compared on their first %s"
                .formatted(name(0), name(i), Words.count(pairs, "replicate")));
      }
      if (!summaries.get(0).path("seed").equals(summaries.get(i).path("seed"))) {
        notes.add("%s and %s have different seeds, so no luck cancels".formatted(name(0), name(i)));
      }
      if (Math.min(episodes(0, pairs), episodes(i, pairs)) < FEWEST_EPISODES) {
        notes.add(
            "%s and %s have too few episodes to compare in R_Z: its interval is unreliable"
                .formatted(name(0), name(i)));
      }
      for (String figure : FIGURES) {
        Optional<Paired.Units> before = units(0, figure, pairs);
        Optional<Paired.Difference> difference =
            units(i, figure, pairs)
                .flatMap(after -> before.flatMap(base -> Paired.of(base, after)));
        ObjectNode row =
            rows.addObject().put("baseline", name(0)).put("run", name(i)).put("figure", figure);
        row.put("baseline_value", difference.map(Paired.Difference::before).orElse(null));
        row.put("value", difference.map(Paired.Difference::after).orElse(null));
        Rows.put(row, "difference", difference.map(Paired.Difference::change).orElse(null));
        row.put("variance_ratio", difference.map(Paired.Difference::varianceRatio).orElse(null));
      }
    }
    for (int i = 0; i < runs.size(); i++) {
      for (JsonNode warning : summaries.get(i).path("warnings")) {
        notes.add(name(i) + ": " + warning.asText());
      }
    }
  }

  private double episodes(int run, int count) {
    return units(run, "rz", count)
        .map(units -> Arrays.stream(units.denominators()).sum())
        .orElse(0.0);
  }

  /** Nothing for an outcome of a run that stopped when settled. */
  private Optional<Paired.Units> units(int run, String figure, int count) {
    boolean ratio = figure.equals("rz");
    if (!ratio && !summaries.get(run).has("outcomes")) {
      return Optional.empty();
    }
    TextTable table = TableSource.of(runs.get(run).child("replicates.csv")).openText();
    List<String> names = ratio ? List.of("window_children", "window_episodes") : List.of(figure);
    DoubleArrayList numerators = new DoubleArrayList();
    DoubleArrayList denominators = new DoubleArrayList();
    table.forEach(
        Selection.of(
            names.stream().map(name -> table.sample().find(name, "compare")).toList(), true),
        row -> {
          numerators.add(number(row, 0));
          denominators.add(ratio ? number(row, 1) : 1);
        });
    if (numerators.size() != replicates(run)) {
      throw new InputException(
          "%s has %d rows, and its run had %d replicates"
              .formatted(table.name(), numerators.size(), replicates(run)));
    }
    return Optional.of(
        new Paired.Units(
            Arrays.copyOf(numerators.elements(), count),
            Arrays.copyOf(denominators.elements(), count)));
  }

  private static double number(Cells row, int column) {
    String cell = row.values().get(column);
    return DecimalMark.POINT
        .parse(cell)
        .orElseThrow(
            () -> new InputException(row.place() + ": " + Words.quoted(cell) + " is not a number"));
  }

  private int replicates(int run) {
    return summaries.get(run).path("replicates").asInt();
  }

  /** The folder's name, or its whole path if another run has that name too. */
  private String name(int run) {
    String name = runs.get(run).name();
    return runs.stream().filter(other -> other.name().equals(name)).count() > 1
        ? runs.get(run).toString()
        : name;
  }
}
