package org.cordon.internal.load;

import com.esotericsoftware.kryo.io.Output;
import java.io.Serializable;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cordon.internal.base.Words;
import org.cordon.internal.table.RowBatch;
import org.jspecify.annotations.Nullable;

/**
 * Takes contacts whose people have been looked up, and sends each end to its person's bucket: a row
 * of 2^shift people, whose contacts one task sorts.
 */
final class ContactRows {
  /** The two people's numbers in each row of a batch, for the caller to fill in. */
  final int[][] numbers = new int[2][RowBatch.ROWS];

  private final Settings settings;
  private final Batches out;
  private final FirstProblem problem;
  private final SortedMap<String, Long> missing = new TreeMap<>();
  private long loops;
  private long sent;

  record Settings(int shift, int partnerBits, @Nullable WeightReader weights, String peopleSource)
      implements Serializable {}

  /**
   * A task's rows.
   *
   * @param missing rows that were set aside, by the mark that stood for one of their people
   */
  record Counts(long sent, long loops, SortedMap<String, Long> missing, FirstProblem problem)
      implements Serializable {}

  ContactRows(Settings settings, Batches out, FirstProblem problem) {
    this.settings = settings;
    this.out = out;
    this.problem = problem;
  }

  /** Sends the rows, whose places are counted from {@code base}. */
  void send(RowBatch rows, long base) {
    WeightReader reader = settings.weights;
    for (int row = 0; row < rows.size(); row++) {
      int a = numbers[0][row];
      int b = numbers[1][row];
      long weight = reader == null ? 0 : reader.read(rows, row);
      if (a == IdIndex.UNKNOWN || b == IdIndex.UNKNOWN) {
        setAside(rows, row, base + rows.place(row));
      } else if (reader != null && weight == WeightReader.BAD) {
        int bad = row;
        problem.offer(base + rows.place(row), () -> reader.complaint(rows, bad));
      } else if (a == b) {
        loops++;
      } else {
        sent++;
        sendEnd(a, b, weight);
        sendEnd(b, a, weight);
      }
    }
  }

  Counts counts() {
    return new Counts(sent, loops, missing, problem);
  }

  private void sendEnd(int person, int partner, long weight) {
    int bucket = person >>> settings.shift;
    Output batch = out.to(bucket);
    long row = person & (1 << settings.shift) - 1;
    Bucket.writeEnd(batch, row << settings.partnerBits | partner);
    if (settings.weights != null) {
      batch.writeVarLong(weight, true);
    }
  }

  private void setAside(RowBatch rows, int row, long place) {
    String mark = "";
    for (int end = 0; end < 2; end++) {
      if (numbers[end][row] == IdIndex.UNKNOWN) {
        String id = rows.text(row, end);
        if (!Doubts.isMissing(rows, row, end)) {
          problem.offer(place, () -> stranger(id));
          return;
        }
        mark = id;
      }
    }
    missing.merge(mark, 1L, Long::sum);
  }

  private String stranger(String id) {
    return id.isEmpty()
        ? FirstProblem.NO_ID
        : "person %s has no zone: %s does not list that id (ids must match to the letter)"
            .formatted(Words.quoted(id), settings.peopleSource);
  }
}
