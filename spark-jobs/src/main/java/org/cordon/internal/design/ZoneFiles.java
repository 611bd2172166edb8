package org.cordon.internal.design;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.cordon.internal.base.Location;
import org.cordon.internal.network.Network;
import org.cordon.internal.network.Region;
import org.cordon.internal.output.CsvFile;
import org.cordon.internal.rezoning.Units;
import org.cordon.internal.rezoning.Zoning;
import org.cordon.internal.scenario.FileKeys;
import org.cordon.internal.scenario.Scenario;
import org.cordon.internal.shapes.RegionMap;
import org.cordon.internal.table.Sample;

/** Writes proposed zones. */
final class ZoneFiles {
  private ZoneFiles() {}

  /**
   * Writes each unit's id and zone, in the order of the zones. The columns that the scenario reads
   * from its table of people follow, so that this table can take its place.
   */
  static void writeTable(Units units, Zoning zoning, Scenario scenario, Location file) {
    Network network = units.network();
    Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
    columns.put("id", units::id);
    columns.put("zone", zoning::nameOf);
    if (units.areRegions()
        && network.regions().stream().anyMatch(region -> !region.name().isEmpty())) {
      columns.put("name", unit -> network.regions().get(unit).name());
    }
    BiConsumer<String, IntFunction<String>> add =
        (name, cell) -> {
          if (!Sample.isPosition(name)
              && columns.keySet().stream().noneMatch(name::equalsIgnoreCase)) {
            columns.put(name, cell);
          }
        };
    scenario
        .find(FileKeys.AGE_COLUMN)
        .ifPresent(name -> add.accept(name, person -> String.valueOf(network.age(person))));
    scenario
        .find(FileKeys.REGION_COLUMN)
        .ifPresent(
            name ->
                add.accept(name, person -> network.regions().get(network.homeRegion(person)).id()));
    network
        .names()
        .columns()
        .forEach(name -> add.accept(name, person -> network.names().cell(name, person)));
    long[] order = new long[units.count()];
    Arrays.setAll(order, unit -> (long) zoning.zoneOfUnit()[unit] << Integer.SIZE | unit);
    Arrays.sort(order);
    try (CsvFile csv = new CsvFile(file, List.copyOf(columns.keySet()))) {
      for (long unit : order) {
        columns.values().forEach(cell -> csv.addId(cell.apply((int) unit)));
        csv.endRow();
      }
    }
  }

  /** Writes the regions' shapes, each with its zone. */
  static void writeMap(Units units, Zoning zoning, RegionMap map, Location file) {
    List<List<Object>> rows = new ArrayList<>();
    for (Region region : units.network().regions()) {
      rows.add(
          List.of(
              region.id(),
              region.name(),
              BigDecimal.valueOf(region.people()),
              zoning.nameOf(rows.size())));
    }
    map.write(file, List.of("region", "name", "people", "zone"), rows);
  }
}
