package org.cordon.internal.files;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.sql.SparkSession;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Words;
import org.cordon.internal.network.Census;
import org.cordon.internal.network.NetworkRecipe;
import org.cordon.internal.network.PreparedNetwork;
import org.cordon.internal.table.Selection;
import org.cordon.internal.table.Table;
import org.cordon.internal.table.TextTable;
import org.jspecify.annotations.Nullable;

/**
 * Turns tables of contacts and of people into a stored network. Small text is read on the driver,
 * which saves starting Spark SQL; all else is read by Spark's tasks.
 */
public record ContactTables(Table edges, Roster roster, ColumnHints hints)
    implements NetworkRecipe {
  private static final long SMALL_BYTES = 32_000_000;

  @Override
  public PreparedNetwork prepare(Supplier<SparkSession> spark, @Nullable Location scratch) {
    if (edges instanceof TextTable edgeText
        && roster.table() instanceof TextTable peopleText
        && edgeText.bytes() + peopleText.bytes() <= SMALL_BYTES) {
      return prepare(new DriverLoader(edgeText, peopleText), scratch);
    }
    return prepareOnSpark(spark.get(), scratch);
  }

  PreparedNetwork prepareOnSpark(SparkSession spark, @Nullable Location scratch) {
    try (SparkLoader loader = new SparkLoader(spark, edges, roster.table())) {
      return prepare(loader, scratch);
    }
  }

  private PreparedNetwork prepare(Loader loader, @Nullable Location scratch) {
    List<String> notes = new ArrayList<>(hints.notes());
    return Assumptions.toldOnError(
        notes, List.of(roster.table(), edges), () -> load(loader, scratch, notes));
  }

  private PreparedNetwork load(Loader loader, @Nullable Location scratch, List<String> notes) {
    EdgeColumns ends = new EdgeColumns(edges, hints, notes);
    PeopleColumns people = new PeopleColumns(roster.table().sample(), edges.sample(), hints, notes);
    Selection columns;
    long[] zoneStarts;
    if (roster instanceof Roster.InContacts) {
      columns = ends.alone();
      zoneStarts = loader.readPeople(people.ofEnds(columns), notes);
    } else {
      zoneStarts =
          loader.readPeople(
              List.of(roster instanceof Roster.Nodes ? people.ofNodes() : people.ofTable()), notes);
      columns = ends.among(loader::known, roster.table().name());
    }
    WeightReader weights = ends.weights(columns);
    List<ShardSummary> shards = loader.readContacts(columns, weights, scratch);

    Census census = ShardSummary.census(zoneStarts, shards);
    long loops = shards.stream().mapToLong(ShardSummary::loops).sum();
    long repeats = shards.stream().mapToLong(ShardSummary::records).sum() / 2 - census.contacts();
    String source = edges.name();
    if (loops > 0) {
      notes.add(
          "%s: set aside %s joining a person to themself"
              .formatted(source, Words.count(loops, "row")));
    }
    boolean weighted = weights != null;
    if (repeats > 0) {
      notes.add(
          "%s: %s a pair, which counts as one contact%s"
              .formatted(
                  source,
                  Words.count(repeats, "row repeats", "rows repeat"),
                  weighted
                      ? hints.countsRepeats()
                          ? " whose weight is its rows"
                          : " with the sum of the weights"
                      : ""));
    }
    notes.addAll(0, edges.notes());
    notes.addAll(0, roster.table().notes());
    if (census.contacts() == 0) {
      throw new InputException(source + " has no contact between two people");
    }
    long bytes = 2 * census.contacts() * (weighted ? 8 : 4) + 4 * census.people();
    return new PreparedNetwork(
        ShardedNetwork.describe(scratch, zoneStarts, shards),
        census,
        bytes,
        notes.stream().distinct().toList());
  }
}
