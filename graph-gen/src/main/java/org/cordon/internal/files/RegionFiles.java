package org.cordon.internal.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Words;
import org.cordon.internal.base.Workspace;
import org.cordon.internal.network.Census;
import org.cordon.internal.network.NetworkRecipe;
import org.cordon.internal.network.PreparedNetwork;
import org.cordon.internal.network.Region;
import org.cordon.internal.network.Zones;
import org.cordon.internal.table.Amounts;
import org.cordon.internal.table.Cells;
import org.cordon.internal.table.DecimalMark;
import org.cordon.internal.table.Table;
import org.cordon.internal.table.TableSource;
import org.cordon.internal.zonal.Country;
import org.jspecify.annotations.Nullable;

/**
 * A country given as a table of populations and one of commuting flows.
 *
 * @param zoneSize 0 if the regions are the zones
 */
public record RegionFiles(
    TableSource regions,
    TableSource flows,
    Hints hints,
    long zoneSize,
    double insideDegree,
    double outsideDegree,
    long seed)
    implements NetworkRecipe {
  private static final double SLACK = 0.02;
  private static final int MOST_OUTSIDE_DEGREE = 50;

  /** What a flow is. */
  public enum Unit {
    COUNTS,
    SHARES,
    PERCENT
  }

  /**
   * What the user has said. Whatever is empty or null is worked out from the files.
   *
   * @param mobileColumn the share of a region's people that its shares of flow apply to
   * @param skipsUnlisted whether to set aside flows to and from places that are not regions
   */
  public record Hints(
      List<String> regionColumns,
      List<String> flowColumns,
      @Nullable Unit unit,
      @Nullable String mobileColumn,
      @Nullable DecimalMark mark,
      boolean skipsUnlisted) {}

  @Override
  public PreparedNetwork prepare(Workspace workspace) {
    if (insideDegree % 1 != 0 || outsideDegree > MOST_OUTSIDE_DEGREE) {
      throw new InputException(
          "network.type = regions needs a whole inside-degree, and an outside-degree of at most "
              + MOST_OUTSIDE_DEGREE);
    }
    List<String> notes = new ArrayList<>();
    Table regionTable = regions.open(workspace.session());
    Table flowTable = flows.open(workspace.session());
    return Assumptions.toldOnError(
        notes, List.of(regionTable, flowTable), () -> read(regionTable, flowTable, notes));
  }

  private PreparedNetwork read(Table regionTable, Table flowTable, List<String> notes) {
    RegionTable places = new RegionTable(regionTable, flowTable, hints, notes);
    Flows travel = new FlowTable(flowTable, places, hints, notes).read();
    places.noteDoubtfulNames(travel.naming);
    notes.addAll(0, flowTable.notes());
    notes.addAll(0, regionTable.notes());
    Country country =
        new Country(
            regions(places, travel.naming),
            ties(places, travel, notes),
            zoneSize > 0,
            (int) insideDegree,
            outsideDegree,
            seed);
    Census census = country.open().census();
    noteShortfall(
        "inside",
        insideDegree,
        census.contacts() - census.crossContacts(),
        census,
        "some zones are too small",
        notes);
    noteShortfall(
        "outside",
        outsideDegree,
        census.crossContacts(),
        census,
        "a region of one zone has only its flows",
        notes);
    return new PreparedNetwork(country, census, 0, notes.stream().distinct().toList());
  }

  @Override
  public List<Location> inputs() {
    return Stream.of(regions, flows).flatMap(source -> source.files().stream()).toList();
  }

  private List<Region> regions(RegionTable places, int naming) {
    int other = places.naming.get(0);
    List<Region> all = new ArrayList<>();
    long zones = 0;
    double people = 0;
    for (int i = 0; i < places.people.length; i++) {
      Cells row = places.rows.get(i);
      long count = zoneSize == 0 ? 1 : Math.max(1, places.people[i] / zoneSize);
      people += (double) places.people[i];
      if (people > (double) Zones.MOST_PEOPLE
          || zones + count > Zones.MOST_ZONES
          || places.people[i] / count >= Zones.LARGEST_ZONE) {
        throw new InputException(
            row.place()
                + ": past a limit of what fits in memory: 16 billion people, in a billion zones of"
                + " 250 million");
      }
      all.add(
          new Region(
              row.get(naming),
              other == naming ? "" : row.get(other),
              places.people[i],
              (int) zones,
              (int) count));
      zones += count;
    }
    return all;
  }

  private List<Country.Tie> ties(RegionTable places, Flows travel, List<String> notes) {
    double[] sums = travel.leaving;
    Unit unit = hints.unit;
    if (unit == null) {
      boolean percent = Arrays.stream(sums).allMatch(sum -> Math.abs(sum / 100 - 1) <= SLACK);
      unit =
          percent
              ? Unit.PERCENT
              : Arrays.stream(sums).allMatch(sum -> sum <= 1 + SLACK) ? Unit.SHARES : Unit.COUNTS;
      notes.add(
          "%s: the flows are taken as %s; set network.flow-unit if not"
              .formatted(flows.name(), unit.name().toLowerCase(Locale.ROOT)));
    }
    double[] travellers = travellers(places, unit);
    for (int r = 0; r < sums.length; r++) {
      if (sums[r] * travellers[r] > (1 + SLACK) * (double) places.people[r]
          && (unit != Unit.COUNTS || zoneSize > 0)) {
        throw new InputException(
            "%s: the flows from %s come to more than its people. Give flows as commuters on one day, or as shares"
                .formatted(flows.name(), Words.quoted(places.rows.get(r).get(travel.naming))));
      }
    }
    // Sorted, so that the order of rows cannot change a sum.
    SortedMap<Long, Double> trips = new TreeMap<>();
    travel.between.stream()
        .sorted(Comparator.comparingInt(Flows.Flow::from).thenComparingDouble(Flows.Flow::amount))
        .forEach(
            flow ->
                trips.merge(
                    (long) Math.min(flow.from(), flow.to()) << 32
                        | Math.max(flow.from(), flow.to()),
                    flow.amount() * travellers[flow.from()],
                    Double::sum));
    return trips.entrySet().stream()
        .filter(tie -> tie.getValue() > 0)
        .map(
            tie ->
                new Country.Tie(
                    (int) (tie.getKey() >> 32), tie.getKey().intValue(), tie.getValue()))
        .toList();
  }

  /** For each region, the people that a flow of 1 stands for. */
  private double[] travellers(RegionTable places, Unit unit) {
    double[] people =
        Arrays.stream(places.people)
            .mapToDouble(
                count ->
                    unit == Unit.COUNTS ? 1 : (double) count / (unit == Unit.PERCENT ? 100 : 1))
            .toArray();
    if (hints.mobileColumn != null) {
      int column =
          places
              .table
              .sample()
              .find(hints.mobileColumn, "network.mobile-column", "the mobile share");
      Amounts shares =
          new Amounts(
              places.table,
              places.rows.stream().map(row -> row.get(column)).toList(),
              false,
              hints.mark,
              "network.decimal-mark");
      for (int r = 0; r < people.length; r++) {
        double share = shares.readNonNegative(places.rows.get(r), column, "mobile share");
        if (share > 1 || unit == Unit.COUNTS) {
          throw new InputException(
              places.rows.get(r).place()
                  + ": network.mobile-column needs shares up to 1, and flows that are shares");
        }
        people[r] *= share;
      }
    }
    return people;
  }

  private static void noteShortfall(
      String side, double asked, long contacts, Census census, String why, List<String> notes) {
    double mean = 2.0 * (double) contacts / (double) census.people();
    if (Math.abs(mean - asked) > 0.005 * asked) {
      notes.add(
          "the mean %s degree is %s and not %s: %s"
              .formatted(side, Words.figure(mean), Words.figure(asked), why));
    }
  }
}
