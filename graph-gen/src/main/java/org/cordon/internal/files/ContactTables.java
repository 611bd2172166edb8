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
import org.cordon.internal.table.DecimalMark;
import org.cordon.internal.table.Selection;
import org.cordon.internal.table.Table;
import org.cordon.internal.table.TextTable;
import org.jspecify.annotations.Nullable;

/**
 * Turns tables of contacts and of people into a stored network. Small text is read on the driver,
 * which saves starting Spark SQL; all else is read by Spark's tasks.
 */
public record ContactTables(Table edges, Table people, ColumnHints hints) implements NetworkRecipe {
  private static final long SMALL_BYTES = 32_000_000;

  @Override
  public PreparedNetwork prepare(Supplier<SparkSession> spark, @Nullable Location scratch) {
    if (edges instanceof TextTable edgeText
        && people instanceof TextTable peopleText
        && edgeText.bytes() + peopleText.bytes() <= SMALL_BYTES) {
      return prepare(new DriverLoader(edgeText, peopleText), scratch);
    }
    return prepareOnSpark(spark.get(), scratch);
  }

  PreparedNetwork prepareOnSpark(SparkSession spark, @Nullable Location scratch) {
    try (SparkLoader loader = new SparkLoader(spark, edges, people)) {
      return prepare(loader, scratch);
    }
  }

  private PreparedNetwork prepare(Loader loader, @Nullable Location scratch) {
    List<String> notes = new ArrayList<>();
    ColumnFinder finder = new ColumnFinder(edges.sample(), people.sample(), hints, notes);
    long[] zoneStarts = loader.readPeople(finder.people(), notes);
    Selection columns = finder.contacts(loader::known);
    DecimalMark mark =
        finder.decimalMark(columns, edges instanceof TextTable t && t.hasSemicolons());
    List<ShardSummary> shards = loader.readContacts(columns, new WeightReader(mark), scratch);

    Census census = ShardSummary.census(zoneStarts, shards);
    long loops = shards.stream().mapToLong(ShardSummary::loops).sum();
    long repeats = shards.stream().mapToLong(ShardSummary::records).sum() / 2 - census.contacts();
    String source = edges.name();
    if (loops > 0) {
      notes.add(
          "%s: set aside %s joining a person to themself"
              .formatted(source, Words.count(loops, "row")));
    }
    boolean weighted = columns.columns().size() > 2;
    if (repeats > 0) {
      notes.add(
          "%s: %s a pair, which counts as one contact%s"
              .formatted(
                  source,
                  Words.count(repeats, "row repeats", "rows repeat"),
                  weighted ? " with the sum of the weights" : ""));
    }
    notes.addAll(0, edges.notes());
    notes.addAll(0, people.notes());
    if (census.contacts() == 0) {
      throw new InputException(source + " has no contact between two people");
    }
    long bytes = 2 * census.contacts() * (weighted ? 8 : 4) + 4 * census.people();
    return new PreparedNetwork(
        ShardedNetwork.describe(scratch, zoneStarts, shards), census, bytes, notes);
  }
}
