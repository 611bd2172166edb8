package org.cordon.internal.zonal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.cordon.internal.base.RandomStream;
import org.cordon.internal.zonal.ConfigurationModel.Link;

/**
 * A wiring of many people through a small random graph. Each vertex stands for many copies, and
 * each link matches copies at its two ends by a random permutation of its own.
 *
 * <p>This is a random lift. It is simple because the small graph is, so its counts are known
 * without visiting anyone. A cycle of the small graph closes for one of its n copies on average, so
 * short cycles are as few as in a uniformly random graph.
 */
final class Lift implements Wiring {
  private static final int TURN = 0;
  private static final int LOW = 1;
  private static final int SPAN = 2;
  private static final int TWIST = 3;
  private static final int PARTNER = 4;
  private static final int PARTNER_LOW = 5;
  private static final int PARTNER_TURN = 6;
  private static final int PARTNER_SHUFFLE = 7;
  private static final int FIELDS = 8;

  private final long[] ends;
  private final int[] starts;
  private final int[] links;
  private final Shuffle[] shuffles;
  private final char[] shuffleOf;

  /** A permutation for each of the few sizes of vertex. Turns and twists make each use unlike. */
  private static final class Shuffle {
    final int[] place;
    final int[] copy;

    Shuffle(int size, RandomStream random) {
      place = random.permutation(size);
      copy = new int[size];
      for (int i = 0; i < size; i++) {
        copy[place[i]] = i;
      }
    }
  }

  /** Takes links between bundles, and the vertex of each bundle. */
  Lift(int[] copies, int[] vertexOf, List<Link> pairs, RandomStream random) {
    int[] distinct = Arrays.stream(copies).distinct().sorted().toArray();
    shuffles =
        Arrays.stream(distinct).mapToObj(size -> new Shuffle(size, random)).toArray(Shuffle[]::new);
    shuffleOf = new char[copies.length];
    for (int v = 0; v < copies.length; v++) {
      shuffleOf[v] = (char) Arrays.binarySearch(distinct, copies[v]);
    }
    ends = new long[copies.length];
    int[] turns = Arrays.stream(vertexOf).map(v -> random.below(copies[v])).toArray();
    starts = new int[copies.length + 1];
    for (Link link : pairs) {
      starts[vertexOf[link.a()]]++;
      starts[vertexOf[link.b()]]++;
      ends[vertexOf[link.a()]] += link.span();
      ends[vertexOf[link.b()]] += link.span();
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    links = new int[FIELDS * starts[copies.length]];
    for (Link link : pairs) {
      int twist = random.below(link.span());
      record(link, twist, vertexOf, turns);
      record(link.flipped(), (link.span() - twist) % link.span(), vertexOf, turns);
    }
  }

  static Lift random(int[] copies, long[] ends, int[] groups, RandomStream random) {
    IntArrayList vertices = new IntArrayList();
    IntArrayList sizes = new IntArrayList();
    for (int v = 0; v < copies.length; v++) {
      for (long left = ends[v]; left > 0; left -= copies[v]) {
        vertices.add(v);
        sizes.add((int) Math.min(left, copies[v]));
      }
    }
    ConfigurationModel pairing =
        new ConfigurationModel(vertices.toIntArray(), sizes.toIntArray(), groups, random);
    pairing.repair();
    if (!pairing.faults().isEmpty()) {
      throw new IllegalStateException(
          pairing.faults().size() + " links of a lift could not be placed");
    }
    return new Lift(copies, vertices.toIntArray(), pairing.links(), random);
  }

  @Override
  public long ends(int vertex) {
    return ends[vertex];
  }

  @Override
  public int links(int first, int end) {
    return starts[end] - starts[first];
  }

  @Override
  public int partners(int first, int end, int copy, long[] into, int at) {
    int[] place = shuffles[shuffleOf[first]].place;
    int count = at;
    for (int link = FIELDS * starts[first], last = FIELDS * starts[end];
        link < last;
        link += FIELDS) {
      int offset = place[wrap(copy + links[link + TURN], place.length)] - links[link + LOW];
      // Which links have this copy is pure chance, so they are picked with no branch to mispredict.
      into[count] = (long) offset << 32 | link;
      count += (~offset & offset - links[link + SPAN]) >>> 31;
    }
    for (int i = at; i < count; i++) {
      int link = (int) into[i];
      int offset = wrap((int) (into[i] >>> 32) + links[link + TWIST], links[link + SPAN]);
      int[] copies = shuffles[links[link + PARTNER_SHUFFLE]].copy;
      int turned = copies[links[link + PARTNER_LOW] + offset];
      int other = wrap(turned + copies.length - links[link + PARTNER_TURN], copies.length);
      into[i] = (long) other << 32 | links[link + PARTNER];
    }
    return count;
  }

  /** {@code x % size} for x below twice the size, without a branch to mispredict. */
  static int wrap(int x, int size) {
    int less = x - size;
    return less + (less >> 31 & size);
  }

  private void record(Link link, int twist, int[] vertexOf, int[] turns) {
    int at = FIELDS * --starts[vertexOf[link.a()]];
    links[at + TURN] = turns[link.a()];
    links[at + LOW] = link.aLow();
    links[at + SPAN] = link.span();
    links[at + TWIST] = twist;
    links[at + PARTNER] = vertexOf[link.b()];
    links[at + PARTNER_LOW] = link.bLow();
    links[at + PARTNER_TURN] = turns[link.b()];
    links[at + PARTNER_SHUFFLE] = shuffleOf[vertexOf[link.b()]];
  }
}
