package org.cordon.internal.partition;

import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.Arrays;
import org.cordon.internal.partition.SparseMatrix.Diagonal;

/**
 * Where each vertex's people are today: their home zones. A vertex has several if it is a cluster,
 * or a group that today's zones split.
 *
 * @param people by vertex and zone
 * @param zones how many there are today
 */
record CurrentZones(SparseMatrix people, int zones) {

  /** From the zone of each vertex, or -1 for none. */
  static CurrentZones of(int[] zones, long[] sizes) {
    int[] first = new int[zones.length + 1];
    int[] columns = new int[zones.length];
    long[] people = new long[zones.length];
    int count = 0;
    for (int vertex = 0; vertex < zones.length; vertex++) {
      if (zones[vertex] >= 0 && sizes[vertex] > 0) {
        columns[count] = zones[vertex];
        people[count++] = sizes[vertex];
      }
      first[vertex + 1] = count;
    }
    return new CurrentZones(
        new SparseMatrix(first, Arrays.copyOf(columns, count), Arrays.copyOf(people, count)),
        Labels.bound(zones));
  }

  /** How many of a vertex's people have not moved if it is in a zone. */
  long staying(int vertex, int zone) {
    return people.get(vertex, zone);
  }

  /** The zone below a bound that has most of a vertex's people, or -1 if none has any. */
  int main(int vertex, int bound) {
    int main = -1;
    long most = 0;
    for (int i = people.first[vertex]; i < people.first[vertex + 1]; i++) {
      if (people.columns[i] < bound && people.values[i] > most) {
        main = people.columns[i];
        most = people.values[i];
      }
    }
    return main;
  }

  /** The {@link #main} zone of each vertex. */
  int[] mains(int bound) {
    int[] mains = new int[people.rows()];
    Arrays.setAll(mains, vertex -> main(vertex, bound));
    return mains;
  }

  /** No zones within the limits keep more people at home than this. */
  long mostStaying(Limits limits) {
    long[] loads = new long[zones];
    long inMainZones = 0;
    for (int vertex = 0; vertex < people.rows(); vertex++) {
      inMainZones += staying(vertex, main(vertex, zones));
      for (int i = people.first[vertex]; i < people.first[vertex + 1]; i++) {
        loads[people.columns[i]] += people.values[i];
      }
    }
    long inLargestZones =
        Arrays.stream(Labels.largestFirst(loads))
            .limit(limits.mostZones())
            .mapToLong(zone -> Math.min(loads[zone], limits.largestZone()))
            .sum();
    return Math.min(inMainZones, inLargestZones);
  }

  CurrentZones contract(int[] clusters) {
    return new CurrentZones(people.merge(clusters, Labels.identity(zones), Diagonal.KEPT), zones);
  }

  void write(Output out) {
    people.write(out);
    out.writeInt(zones);
  }

  static CurrentZones read(Input in) {
    return new CurrentZones(SparseMatrix.read(in), in.readInt());
  }
}
