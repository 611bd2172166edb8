package org.cordon.internal.design;

import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.io.Serializable;
import java.util.stream.LongStream;
import org.cordon.internal.base.Workspace;
import org.cordon.internal.network.Contacts;
import org.cordon.internal.network.Network;
import org.cordon.internal.network.PreparedNetwork;
import org.cordon.internal.network.Zones;
import org.cordon.internal.partition.ContactCost;
import org.cordon.internal.partition.WeightedGraph;
import org.cordon.internal.rezoning.ContactPass;

/** The transmission between groups of a network's people, such as its regions or largest zones. */
final class GroupTransmission implements Serializable {
  /** By the sender's group in the high 32 bits, and the target's in the low. */
  private final Long2DoubleOpenHashMap sums = new Long2DoubleOpenHashMap();

  private double all;
  private double betweenZones;

  /** Gives someone's group, which is the same for everyone in their zone. */
  interface Grouping extends Serializable {
    int of(Network network, long person, int zone);
  }

  static GroupTransmission of(
      PreparedNetwork network, ContactCost cost, Grouping grouping, Workspace workspace) {
    GroupTransmission total = new GroupTransmission();
    for (GroupTransmission some :
        ContactPass.over(
            network.handle(),
            network.census(),
            workspace,
            open -> new Count(open, cost, grouping))) {
      some.sums
          .long2DoubleEntrySet()
          .forEach(pair -> total.sums.addTo(pair.getLongKey(), pair.getDoubleValue()));
      total.all += some.all;
      total.betweenZones += some.betweenZones;
    }
    return total;
  }

  double between(int from, int to) {
    return sums.get(pair(from, to));
  }

  double shareBetweenZones() {
    return all == 0 ? 0 : betweenZones / all;
  }

  /** The groups as the vertices of a graph, with these sizes. */
  WeightedGraph graph(long[] sizes) {
    long[] pairs = sums.keySet().longStream().sorted().toArray();
    return WeightedGraph.of(
        sizes,
        LongStream.of(pairs).mapToInt(pair -> (int) (pair >> Integer.SIZE)).toArray(),
        LongStream.of(pairs).mapToInt(pair -> (int) pair).toArray(),
        LongStream.of(pairs).mapToDouble(sums::get).toArray());
  }

  private static long pair(int from, int to) {
    return (long) from << Integer.SIZE | to;
  }

  private record Count(
      Network network, ContactCost cost, Grouping grouping, GroupTransmission result)
      implements ContactPass.Visitor<GroupTransmission> {
    Count(Network network, ContactCost cost, Grouping grouping) {
      this(network, cost, grouping, new GroupTransmission());
    }

    @Override
    public void visit(long person, int zone, Contacts contacts) {
      Zones zones = network.zones();
      long first = zones.first(zone);
      long end = zones.first(zone + 1);
      int own = grouping.of(network, person, zone);
      double inside = 0;
      for (int i = 0; i < contacts.count(); i++) {
        long other = contacts.person(i);
        double amount = cost.of(network, person, contacts, i);
        result.all += amount;
        if (other >= first && other < end) {
          inside += amount;
        } else {
          result.betweenZones += amount;
          result.sums.addTo(pair(own, grouping.of(network, other, zones.zoneOf(other))), amount);
        }
      }
      result.sums.addTo(pair(own, own), inside);
    }
  }
}
