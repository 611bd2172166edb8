package org.cordon.internal.load;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Partitions;
import org.cordon.internal.base.Partitions.Exchange;
import org.cordon.internal.load.Runner.Step;
import org.cordon.internal.network.Census;
import org.cordon.internal.network.PreparedNetwork;
import org.cordon.internal.stored.FileBlock;
import org.cordon.internal.stored.NetworkIndex;
import org.cordon.internal.stored.Sections;
import org.cordon.internal.table.RowBatch;
import org.cordon.internal.table.Selection;
import org.cordon.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** Reads a table of contacts between people who have been numbered, and stores the network. */
public final class ContactLoader {
  private static final Step READING = new Step("reading contacts", 0.25, 0.75);

  /** A bucket of about so many ends is sorted within the processor's cache. */
  private static final long ENDS_PER_BUCKET = 1 << 20;

  /** But with more buckets than this, a shuffle's blocks become too small. */
  private static final long MANY_BUCKETS = 128;

  private static final int TYPICAL_BYTES_PER_END = 8;
  private static final int TYPICAL_DEGREE = 20;

  private final Runner runner;
  private final People people;
  private final Table table;
  private final ContactRows.Settings settings;
  private final int buckets;
  private final List<String> readerNotes = new ArrayList<>();
  private final List<ContactRows.Counts> counts = new ArrayList<>();
  private final Sections sections = new Sections();
  private final Census census;

  /** Loads the contacts. {@code weights} is null if they have none. */
  public ContactLoader(
      Runner runner, People people, Table table, Selection fields, @Nullable WeightReader weights) {
    this.runner = runner;
    this.people = people;
    this.table = table;
    settings =
        new ContactRows.Settings(
            shift(people.count(), table),
            Bucket.partnerBits(people.count()),
            weights,
            people.source());
    buckets = (int) ((people.count() - 1 >>> settings.shift()) + 1);
    readerNotes.addAll(table.notes());
    sections.addAll(people.names());
    boolean tooLarge =
        runner.spark != null
            && !people.isOnDriver()
            && people.count() * IdIndex.BYTES_PER_PERSON
                > runner.limits.broadcastBytes(runner.spark);
    census = sort(tooLarge ? join(fields) : lookUp(fields));
  }

  public Census census() {
    return census;
  }

  /** What was assumed in reading the table. */
  public List<String> readerNotes() {
    return readerNotes;
  }

  /** Rows that join a person to themself. */
  public long loops() {
    return counts.stream().mapToLong(ContactRows.Counts::loops).sum();
  }

  /** Rows of a pair that has had a row already. */
  public long repeats() {
    return counts.stream().mapToLong(ContactRows.Counts::sent).sum() - census.contacts();
  }

  /** Rows that have a missing value for a person, by the way that it is written. */
  public SortedMap<String, Long> missing() {
    SortedMap<String, Long> all = new TreeMap<>();
    counts.forEach(
        some -> some.missing().forEach((mark, rows) -> all.merge(mark, rows, Long::sum)));
    return all;
  }

  /** Commits the network, with the notes that are to stay with it. */
  public PreparedNetwork store(List<String> notes) {
    return new NetworkIndex(census, notes, people.zoneStarts(), sections).store(runner.folder);
  }

  /** How many people a bucket has, as a power of two. */
  private static int shift(long people, Table table) {
    long degree =
        table.bytes() == Long.MAX_VALUE
            ? TYPICAL_DEGREE
            : 1 + table.bytes() / TYPICAL_BYTES_PER_END / people;
    long size = Math.max(ENDS_PER_BUCKET / degree, people / MANY_BUCKETS);
    int shift = Long.SIZE - Long.numberOfLeadingZeros(size);
    return Math.max(FileBlock.BITS, Math.min(Bucket.MOST_SHIFT, shift));
  }

  /** Gives every task the whole index, so that one pass takes rows to their buckets. */
  private Partitions<byte[]> lookUp(Selection fields) {
    List<Partitions.Shared<byte[]>> parts =
        IntStream.range(0, people.index.count())
            .mapToObj(part -> runner.share(people.index.fetch(part).get(0)))
            .toList();
    people.index.release();
    ContactRows.Settings given = settings;
    Scan<ContactRows.Counts> scan =
        Scan.of(
            runner,
            READING,
            table,
            fields,
            buckets,
            (base, out, problem) ->
                sink(
                    new IdIndex(parts.stream().map(Supplier::get).toArray(byte[][]::new)),
                    new ContactRows(given, out, problem),
                    base));
    readerNotes.addAll(scan.notes());
    counts.addAll(scan.reports());
    return scan.batches();
  }

  private static Scan.Sink<ContactRows.Counts> sink(
      IdIndex index, ContactRows contacts, long base) {
    return new Scan.Sink<>() {
      @Override
      public void accept(RowBatch rows) {
        index.find(rows, 0, contacts.numbers[0]);
        index.find(rows, 1, contacts.numbers[1]);
        contacts.send(rows, base);
      }

      @Override
      public ContactRows.Counts finish() {
        return contacts.counts();
      }
    };
  }

  private Partitions<byte[]> join(Selection fields) {
    Scan<Boolean> scan =
        Scan.of(
            runner,
            READING.turn(0, 2),
            table,
            fields,
            people.index.count(),
            (base, out, problem) -> ContactJoin.sink(base, out));
    readerNotes.addAll(scan.notes());
    Exchange<ContactRows.Counts> joined =
        ContactJoin.run(
            runner, READING.turn(1, 2), people.index, scan.batches(), buckets, settings);
    counts.addAll(joined.reports());
    Optional<FirstProblem> problem =
        counts.stream()
            .map(ContactRows.Counts::problem)
            .filter(FirstProblem::exists)
            .min(Comparator.comparingLong(FirstProblem::place));
    if (problem.isPresent()) {
      throw scan.error(problem.get().place(), problem.get().cause());
    }
    return joined.batches();
  }

  private Census sort(Partitions<byte[]> ends) {
    long[] zoneStarts = people.zoneStarts();
    Partitions.Shared<long[]> zones = runner.share(zoneStarts);
    long everyone = people.count();
    int shift = settings.shift();
    boolean weighted = settings.weights() != null;
    Location folder = runner.folder;
    Exchange<Bucket.Summary> sorted =
        runner.run(
            new Step("sorting contacts", READING.to(), 0.99),
            ends,
            0,
            (number, batches, out) -> {
              long first = (long) number << shift;
              Bucket bucket =
                  new Bucket(
                      first, (int) Math.min(1 << shift, everyone - first), everyone, weighted);
              batches.forEachRemaining(bucket::add);
              out.report(bucket.finish(number, zones.get(), folder));
              return Partitions.DONE;
            });
    SortedMap<Double, Long> weights = new TreeMap<>();
    long crossEnds = 0;
    long squares = 0;
    for (Bucket.Summary bucket : sorted.reports()) {
      bucket.weights().forEach((weight, count) -> weights.merge(weight, count, Long::sum));
      sections.addAll(bucket.blocks());
      crossEnds += bucket.crossEnds();
      squares += bucket.squaredDegrees();
    }
    return Census.of(everyone, zoneStarts.length - 1, crossEnds / 2, squares, weights);
  }
}
