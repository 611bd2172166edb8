package org.cordon.internal.design;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cordon.internal.base.Workspace;
import org.cordon.internal.network.Network;
import org.cordon.internal.network.PreparedNetwork;
import org.cordon.internal.network.Zones;
import org.cordon.internal.partition.ContactCost;

/** Describes a network's zones in a row of {@code options.csv}, and in a matrix for the report. */
final class ZoneFigures {
  private static final int MOST_IN_MATRIX = 30;

  private ZoneFigures() {}

  static void add(
      PreparedNetwork prepared,
      ContactCost cost,
      Workspace workspace,
      ObjectNode row,
      ObjectNode matrix) {
    Network network = prepared.handle().open();
    Zones zones = network.zones();
    int[] shown =
        IntStream.range(0, zones.count())
            .mapToLong(zone -> (long) -zones.size(zone) << Integer.SIZE | zone)
            .sorted()
            .limit(MOST_IN_MATRIX)
            .mapToInt(entry -> (int) entry)
            .sorted()
            .toArray();
    GroupTransmission flows =
        GroupTransmission.of(
            prepared,
            cost,
            (unused, person, zone) -> {
              int place = Arrays.binarySearch(shown, zone);
              return place < 0 ? shown.length : place;
            },
            workspace);
    row.put("zones", zones.count())
        .put("largest_zone", IntStream.of(shown).map(zones::size).max().orElseThrow())
        .put("cross_contacts", prepared.census().crossContacts())
        .put("c_r", prepared.census().crossShare())
        .put("transmission_between", flows.shareBetweenZones());
    int columns = Math.min(zones.count(), shown.length + 1);
    for (int from = 0; from < shown.length; from++) {
      matrix.withArray("zones").add(network.names().zone(shown[from]));
      int own = from;
      double[] amounts =
          IntStream.range(0, columns).mapToDouble(to -> flows.between(own, to)).toArray();
      double all = DoubleStream.of(amounts).sum();
      ArrayNode percents = matrix.withArray("percents").addArray();
      DoubleStream.of(amounts)
          .forEach(amount -> percents.add(all == 0 ? 0 : Math.round(1e4 * amount / all) / 100.0));
    }
  }
}
