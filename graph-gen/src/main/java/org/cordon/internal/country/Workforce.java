package org.cordon.internal.country;

import static org.cordon.internal.country.LayeredCountry.PERIOD;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.internal.base.Hash;
import org.cordon.internal.country.LayeredCountry.Commute;

/**
 * Sends each worker to a job, in their own region or along a flow.
 *
 * <p>A region's workers form two pools, those in even seats and those in odd ones, and each pool
 * has its own {@link Workplaces}. So {@link FarContacts} never join colleagues, and the contacts
 * inside zones can be counted without looking for such pairs.
 */
final class Workforce {
  /** Two for each region, in order. */
  final List<Workplaces> workplaces = new ArrayList<>();

  /** The regions whose flows had to be scaled down to their workers. */
  final IntArrayList overdrawn = new IntArrayList();

  private final Residents residents;
  private final Pool[] pools;

  /** The seats of the pattern's even workers, and of its odd ones. */
  private final int[][] seats = new int[2][];

  /** By seat, its place in {@link #seats}, or -1. */
  private final int[] places;

  /** The workers of one pool who work in one region. They hold consecutive jobs there. */
  record Flow(Pool pool, int part, int destination, int firstJob, int size) {
    int resident(int job) {
      int worker = pool.split.inLine(part, job - firstJob);
      int copy = worker / pool.seats.length;
      return pool.firstResident + copy * PERIOD + pool.seats[worker - copy * pool.seats.length];
    }
  }

  /** One pool's workers, in the order of their homes, split among its flows. */
  static final class Pool {
    private final int firstResident;
    private final int[] seats;
    private final EvenSplit split;
    private final Flow[] flows;

    private Pool(int firstResident, int[] seats, int[] sizes) {
      this.firstResident = firstResident;
      this.seats = seats;
      split = new EvenSplit(sizes);
      flows = new Flow[sizes.length];
    }
  }

  Workforce(LayeredCountry country, Residents residents, long key) {
    this.residents = residents;
    Pattern pattern = residents.pattern;
    places = new int[pattern.seats()];
    Arrays.fill(places, -1);
    for (int parity : new int[] {0, 1}) {
      seats[parity] =
          IntStream.range(0, places.length)
              .filter(seat -> seat % 2 == parity && pattern.occupations.hasWorkplace(seat))
              .toArray();
      for (int place = 0; place < seats[parity].length; place++) {
        places[seats[parity][place]] = place;
      }
    }
    pools = new Pool[2 * residents.regions()];
    List<List<Commute>> leaving = lists(residents.regions());
    country.commutes().forEach(commute -> leaving.get(commute.from()).add(commute));
    int[][] sizes = new int[pools.length][];
    List<List<Flow>> arriving = lists(pools.length);
    for (int pool = 0; pool < pools.length; pool++) {
      if (pool % 2 == 0) {
        System.arraycopy(sizes(pool / 2, leaving.get(pool / 2)), 0, sizes, pool, 2);
      }
      pools[pool] = new Pool(residents.first(pool / 2), seats[pool % 2], sizes[pool]);
      pools[pool].flows[0] = new Flow(pools[pool], 0, pool, 0, sizes[pool][0]);
      arriving.get(pool).add(pools[pool].flows[0]);
    }
    for (int pool = 0; pool < pools.length; pool++) {
      for (int part = 1; part < sizes[pool].length; part++) {
        int destination = 2 * leaving.get(pool / 2).get(part - 1).to() + pool % 2;
        List<Flow> flows = arriving.get(destination);
        Flow last = flows.get(flows.size() - 1);
        pools[pool].flows[part] =
            new Flow(pools[pool], part, destination, last.firstJob + last.size, sizes[pool][part]);
        flows.add(pools[pool].flows[part]);
      }
    }
    int size = country.demography().workplaceSize();
    for (int pool = 0; pool < pools.length; pool++) {
      workplaces.add(new Workplaces(arriving.get(pool), size, Hash.of(key, pool)));
    }
  }

  /**
   * A resident's place in {@link #workplaces} above their job there, in 32 bits each; or -1 if they
   * have no workplace.
   */
  long job(int region, int resident) {
    int index = resident - residents.first(region);
    int place = places[index % PERIOD];
    if (place < 0) {
      return -1;
    }
    Pool pool = pools[2 * region + index % 2];
    long found = pool.split.locate(index / PERIOD * pool.seats.length + place);
    Flow flow = pool.flows[(int) (found >>> 32)];
    return (long) flow.destination << 32 | (flow.firstJob + (int) found);
  }

  /** For each pool of a region, those who work there and then those of each commute. */
  private int[][] sizes(int region, List<Commute> commutes) {
    int even = workers(region, 0);
    int all = even + workers(region, 1);
    double wanted = commutes.stream().mapToDouble(Commute::people).sum();
    if (wanted > all + 0.5) {
      overdrawn.add(region);
    }
    int[][] sizes = new int[2][commutes.size() + 1];
    sizes[0][0] = even;
    sizes[1][0] = all - even;
    double sum = 0;
    for (int part = 1; all > 0 && part <= commutes.size(); part++) {
      // Running totals are rounded, so that many small flows lose nobody.
      sum += commutes.get(part - 1).people() * Math.min(1, all / wanted);
      long gone = Math.round(sum);
      long evenGone = (gone * even + all / 2) / all;
      long[] staying = {even - evenGone, all - even - (gone - evenGone)};
      for (int parity = 0; parity < 2; parity++) {
        sizes[parity][part] = sizes[parity][0] - (int) staying[parity];
        sizes[parity][0] = (int) staying[parity];
      }
    }
    return sizes;
  }

  private int workers(int region, int parity) {
    int people = residents.size(region);
    int found = Arrays.binarySearch(seats[parity], people % PERIOD);
    return people / PERIOD * seats[parity].length + (found < 0 ? -found - 1 : found);
  }

  private static <T> List<List<T>> lists(int count) {
    return Stream.<List<T>>generate(ArrayList::new).limit(count).toList();
  }
}
