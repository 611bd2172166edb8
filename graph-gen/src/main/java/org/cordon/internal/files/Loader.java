package org.cordon.internal.files;

import java.util.List;
import java.util.Set;
import org.cordon.internal.base.Location;
import org.cordon.internal.table.Selection;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the people of a table, then sorts contacts into shards.
 *
 * <p>People are numbered by zone and then by id, shorter text first and then by its UTF-8 bytes. So
 * the numbers owe nothing to row order, whole numbers sort by value, and a generated network that
 * is read back keeps its own.
 */
interface Loader {
  /**
   * Reads each selection of id and zone, and returns each zone's first person, and then the number
   * of people.
   */
  long[] readPeople(List<Selection> columns, List<String> notes);

  /** Those of the ids that belong to people. */
  Set<String> known(Set<String> ids);

  /** Builds every shard, in order, and stores it in {@code folder} if there is one. */
  List<ShardSummary> readContacts(
      Selection columns, @Nullable WeightReader weights, @Nullable Location folder);
}
