package org.cordon.internal.indicator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;
import org.cordon.internal.table.Selection;

/** The regions of some case tables, gathered from rows in any order. */
final class CaseCounts {
  private final SortedMap<String, RegionParts> regions =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Remarks remarks = new Remarks();

  CountSeries series(String name, List<String> part, Counted counted, boolean daily) {
    RegionParts region = regions.computeIfAbsent(name, RegionParts::new);
    if (!region.name.equals(name)) {
      remarks.add(
          "These regions differ only in capitals, and are read as one",
          PlaceNames.quoted(region.name) + " and " + PlaceNames.quoted(name));
    }
    return region.series(part, counted, daily);
  }

  boolean hasCases() {
    return regions.values().stream().anyMatch(RegionParts::hasCases);
  }

  /** The histories of the regions named, or of all if none is. */
  Map<String, RegionTotals> histories(List<String> only, List<String> notes) {
    PlaceNames.lookAlikes(regions.keySet(), (one, other) -> named(one).sharesADayWith(named(other)))
        .forEach(pair -> remarks.add("These regions look alike, and are kept apart", pair));
    Map<String, RegionTotals> histories = new LinkedHashMap<>();
    for (String name : only.isEmpty() ? withoutTotals() : only) {
      if (PlaceNames.isMissing(name)) {
        remarks.add(
            "Kept as a region, though it looks like a missing value", PlaceNames.quoted(name));
      }
      named(name).history(remarks).ifPresent(history -> histories.put(name, history));
    }
    if (histories.isEmpty()) {
      throw new InputException(
          "there are no counts of confirmed cases for " + PlaceNames.listed(only));
    }
    remarks.addTo(notes);
    return histories;
  }

  private List<String> withoutTotals() {
    List<String> names = new ArrayList<>(regions.keySet());
    List<String> totals = names.stream().filter(PlaceNames::isTotal).toList();
    if (names.stream().anyMatch(name -> !PlaceNames.isTotal(name) && named(name).hasCases())) {
      names.removeAll(totals);
      totals.forEach(
          name ->
              remarks.add(
                  "Left out as a total of other regions, unless named with --region",
                  PlaceNames.quoted(name)));
    }
    return names;
  }

  private RegionParts named(String name) {
    RegionParts region = regions.get(name);
    if (region != null) {
      return region;
    }
    String advice =
        regions.values().stream()
            .filter(each -> each.hasPart(name))
            .map(
                each ->
                    "It is a part of %s: name its column with --region-column"
                        .formatted(PlaceNames.quoted(each.name)))
            .findFirst()
            .orElseGet(
                () ->
                    regions.keySet().equals(Set.of(Selection.WHOLE))
                        ? "No column was read as the region: name one with --region-column"
                        : "Did you mean %s?"
                            .formatted(
                                PlaceNames.quoted(
                                    Words.nearest(name, regions.keySet()).orElse(""))));
    throw new InputException("there is no region " + PlaceNames.quoted(name) + ". " + advice);
  }
}
