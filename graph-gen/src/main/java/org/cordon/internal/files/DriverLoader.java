package org.cordon.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Words;
import org.cordon.internal.network.ListedZones;
import org.cordon.internal.network.Zones;
import org.cordon.internal.table.Cells;
import org.cordon.internal.table.Selection;
import org.cordon.internal.table.TextTable;
import org.jspecify.annotations.Nullable;

/** Loads small text files in the driver's memory. */
final class DriverLoader implements Loader {
  private static final Comparator<String> ORDER =
      Comparator.<String>comparingInt(text -> text.codePointCount(0, text.length()))
          .thenComparing(text -> text.getBytes(UTF_8), Arrays::compareUnsigned);

  private final TextTable edges;
  private final TextTable people;
  private final Map<String, String> zoneById = new HashMap<>();
  private final Object2IntOpenHashMap<String> numberById = new Object2IntOpenHashMap<>();
  private long[] zoneStarts = {0};

  DriverLoader(TextTable edges, TextTable people) {
    this.edges = edges;
    this.people = people;
    numberById.defaultReturnValue(-1);
  }

  @Override
  public long[] readPeople(List<Selection> selections, List<String> notes) {
    Map<String, List<String>> members = new HashMap<>();
    Consumer<Cells> add =
        row -> {
          String id = row.values().get(0);
          String zone = row.values().get(1);
          if (id.isEmpty() || zone.isEmpty()) {
            throw id.isEmpty()
                ? Complaints.noId(row.place())
                : Complaints.blankZone(row.place(), id);
          }
          String earlier = zoneById.putIfAbsent(id, zone);
          if (earlier == null) {
            members.computeIfAbsent(zone, name -> new ArrayList<>()).add(id);
          } else if (!earlier.equals(zone)) {
            throw Complaints.twoZones(row.place(), id, earlier, zone);
          }
        };
    selections.forEach(columns -> people.forEach(columns, add));
    if (members.isEmpty()) {
      throw Complaints.noPeople(people.name());
    }
    List<Map.Entry<String, List<String>>> zones =
        members.entrySet().stream().sorted(Map.Entry.comparingByKey(ORDER)).toList();
    zoneStarts = new long[zones.size() + 1];
    for (int z = 0; z < zones.size(); z++) {
      zones.get(z).getValue().stream()
          .sorted(ORDER)
          .forEach(id -> numberById.put(id, numberById.size()));
      zoneStarts[z + 1] = numberById.size();
    }
    noteDoubtfulNames(zones.stream().map(Map.Entry::getKey).toList(), notes);
    return zoneStarts;
  }

  @Override
  public Set<String> known(Set<String> ids) {
    return ids.stream().filter(numberById::containsKey).collect(Collectors.toSet());
  }

  @Override
  public List<ShardSummary> readContacts(
      Selection columns, @Nullable WeightReader weights, @Nullable Location folder) {
    Zones zones = new ListedZones(zoneStarts);

    List<ShardBuilder> shards =
        IntStream.range(0, Shard.countFor(zones.people()))
            .mapToObj(index -> new ShardBuilder(index, zones, weights != null))
            .toList();
    zoneById.forEach(
        (id, zone) -> {
          int person = numberById.getInt(id);
          shards.get(person / Shard.PEOPLE).addPerson(person, id, zone);
        });
    edges.forEach(
        columns,
        row -> {
          int a = number(row, 0);
          int b = number(row, 1);
          long weight = weights != null ? weights.read(row.values().get(2), row::place) : 0;
          shards.get(a / Shard.PEOPLE).addEnd(a, b, weight);
          if (a != b) {
            shards.get(b / Shard.PEOPLE).addEnd(b, a, weight);
          }
        });
    return shards.stream().map(shard -> shard.finish(folder)).toList();
  }

  private int number(Cells row, int column) {
    int person = numberById.getInt(row.values().get(column));
    if (person < 0) {
      throw Complaints.stranger(row.place(), row.values().get(column), people.name());
    }
    return person;
  }

  private void noteDoubtfulNames(List<String> zones, List<String> notes) {
    Words.lookAlikes(zones).ifPresent(pair -> notes.add(people.name() + ": the zones " + pair));
    zones.stream()
        .filter(zone -> Complaints.MISSING_MARKS.contains(zone.toLowerCase(Locale.ROOT)))
        .forEach(zone -> notes.add(Complaints.missingMark(people.name(), zone)));
  }
}
