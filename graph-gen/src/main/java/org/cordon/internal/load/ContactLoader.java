package org.cordon.internal.load;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Partitions;
import org.cordon.internal.base.Partitions.Exchange;
import org.cordon.internal.load.Runner.Step;
import org.cordon.internal.network.Census;
import org.cordon.internal.network.Layer;
import org.cordon.internal.network.PreparedNetwork;
import org.cordon.internal.stored.FileBlock;
import org.cordon.internal.stored.NetworkIndex;
import org.cordon.internal.stored.Sections;
import org.cordon.internal.stored.StoredPopulation;
import org.cordon.internal.table.RowBatch;
import org.jspecify.annotations.Nullable;

/** Reads tables of contacts between people who have been numbered, and stores the network. */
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
  private final List<ContactSource> sources;
  private final int shift;
  private final int buckets;
  private final List<String> readerNotes = new ArrayList<>();

  /** What the tasks counted, for each source. */
  private final List<List<ContactRows.Counts>> counts = new ArrayList<>();

  private final TimeSpan times = new TimeSpan();
  private final SortedMap<Layer, String> layers;
  private final Tags tags;
  private final List<BucketCensus> sorted;

  /** Loads the contacts: of one table, or of one for each layer. */
  public ContactLoader(Runner runner, People people, List<ContactSource> sources) {
    this.runner = runner;
    this.people = people;
    this.sources = sources;
    shift =
        shift(
            people.count(),
            sources.stream().mapToDouble(each -> (double) each.table().bytes()).sum());
    buckets = (int) ((people.count() - 1 >>> shift) + 1);
    boolean tooLarge =
        runner.spark != null
            && !people.isOnDriver()
            && people.count() * IdIndex.BYTES_PER_PERSON
                > runner.limits.broadcastBytes(runner.spark);
    List<Partitions.Shared<byte[]>> index = tooLarge ? List.of() : shareIndex();
    List<Partitions<byte[]>> ends = new ArrayList<>();
    Set<String> written = new HashSet<>();
    for (ContactSource source : sources) {
      readerNotes.addAll(source.table().notes());
      Step step = READING.turn(ends.size(), sources.size());
      ends.add(tooLarge ? join(source, step) : lookUp(source, step, index));
      Optional.ofNullable(source.layer()).ifPresent(written::add);
    }
    for (ContactRows.Counts task : counts.stream().flatMap(List::stream).toList()) {
      written.addAll(task.layers());
      times.add(task.times());
    }
    layers = LayerNames.sorted(written, source());
    tags = new Tags(List.copyOf(layers.values()), times.first(), times.days(source()));
    sorted = sort(ends.stream().reduce(Partitions::followedBy).orElseThrow());
  }

  /** What messages call all the tables. */
  public String source() {
    return sources.size() == 1 ? sources.get(0).table().name() : "network.layers";
  }

  /** The named layers, each with what the user calls it. */
  public SortedMap<Layer, String> layers() {
    return layers;
  }

  /** What was assumed in reading the tables. */
  public List<String> readerNotes() {
    return readerNotes;
  }

  /** A source's rows that join two people. */
  public long rows(int source) {
    return counts.get(source).stream().mapToLong(ContactRows.Counts::sent).sum();
  }

  /** A source's rows that join a person to themself. */
  public long loops(int source) {
    return counts.get(source).stream().mapToLong(ContactRows.Counts::loops).sum();
  }

  /** A source's rows that have a missing value for a person, by the way that it is written. */
  public SortedMap<String, Long> missing(int source) {
    SortedMap<String, Long> all = new TreeMap<>();
    counts
        .get(source)
        .forEach(some -> some.missing().forEach((mark, rows) -> all.merge(mark, rows, Long::sum)));
    return all;
  }

  /** Rows of a pair that has had a row already, in that layer and on that day. */
  public long repeats() {
    return IntStream.range(0, sources.size()).mapToLong(this::rows).sum() - entries() / 2;
  }

  /** The length of the recording, or 0. */
  public int days() {
    return tags.days();
  }

  /** The recording's first day, counted from time 0, or for dates from 1970. */
  public int firstDay() {
    return tags.firstDay();
  }

  /** The days of the recording on which anyone has a contact. */
  public int daysWithContacts() {
    BitSet days = new BitSet();
    sorted.forEach(bucket -> days.or(bucket.days()));
    return days.cardinality();
  }

  /** Whether many contacts happen just as one day turns into the next. */
  public boolean isBusyAtMidnight() {
    return times.isBusyAtMidnight();
  }

  /** Commits the network, with the notes that are to stay with it. */
  public PreparedNetwork store(@Nullable String householdLayer, List<String> notes) {
    Sections sections = new Sections();
    sections.addAll(people.sections(), 0);
    sorted.forEach(bucket -> sections.addAll(bucket.blocks(), 0));
    Regions regions = people.traits.regions;
    StoredPopulation population =
        new StoredPopulation(
            census(householdLayer), days(), entries(), regions.list(), regions.ofZones);
    return new NetworkIndex(population, notes, people.zoneStarts(), sections).store(runner.folder);
  }

  private long entries() {
    return sorted.stream().mapToLong(BucketCensus::entries).sum();
  }

  private Census census(@Nullable String householdLayer) {
    int zones = people.zoneStarts().length - 1;
    long squares = sorted.stream().mapToLong(BucketCensus::squaredDegrees).sum();
    List<Layer> named = List.copyOf(layers.keySet());
    Map<Layer, Census.Part> parts = new TreeMap<>();
    named.forEach(layer -> parts.put(layer, part(parts.size())));
    Census census =
        named.isEmpty()
            ? Census.of(people.count(), zones, part(0).crossing(), squares, part(0).weights())
            : Census.ofLayers(
                people.count(),
                zones,
                squares,
                parts,
                householdLayer == null ? null : LayerNames.household(householdLayer, named));
    return census.withAges(people.traits.ages());
  }

  private Census.Part part(int layer) {
    SortedMap<Double, Long> weights = new TreeMap<>();
    long crossing = 0;
    for (BucketCensus bucket : sorted) {
      bucket
          .weights()
          .get(layer)
          .forEach((weight, count) -> weights.merge(weight, count, Long::sum));
      crossing += bucket.crossing()[layer];
    }
    return Census.Part.named(crossing, weights);
  }

  /** How many people a bucket has, as a power of two. */
  private static int shift(long people, double bytes) {
    long degree =
        bytes >= (double) Long.MAX_VALUE
            ? TYPICAL_DEGREE
            : 1 + (long) bytes / TYPICAL_BYTES_PER_END / people;
    long size = Math.max(ENDS_PER_BUCKET / degree, people / MANY_BUCKETS);
    int shift = Long.SIZE - Long.numberOfLeadingZeros(size);
    return Math.max(FileBlock.BITS, Math.min(Bucket.MOST_SHIFT, shift));
  }

  private ContactRows.Settings settings(ContactSource source) {
    return new ContactRows.Settings(
        shift,
        Bucket.partnerBits(people.count()),
        source.fields().fields().size(),
        source.weights(),
        source.layer(),
        source.hasLayerColumn(),
        source.times(),
        people.source());
  }

  private List<Partitions.Shared<byte[]>> shareIndex() {
    List<Partitions.Shared<byte[]>> parts =
        IntStream.range(0, people.index.count())
            .mapToObj(part -> runner.share(people.index.fetch(part).get(0)))
            .toList();
    people.index.release();
    return parts;
  }

  /** Gives every task the whole index, so that one pass takes rows to their buckets. */
  private Partitions<byte[]> lookUp(
      ContactSource source, Step step, List<Partitions.Shared<byte[]>> parts) {
    ContactRows.Settings given = settings(source);
    Scan<ContactRows.Counts> scan =
        Scan.of(
            runner,
            step,
            source.table(),
            source.fields(),
            buckets,
            (base, out, problem) ->
                sink(
                    new IdIndex(parts.stream().map(Supplier::get).toArray(byte[][]::new)),
                    new ContactRows(given, out, problem),
                    base));
    readerNotes.addAll(scan.notes());
    counts.add(scan.reports());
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

  private Partitions<byte[]> join(ContactSource source, Step step) {
    Scan<Boolean> scan =
        Scan.of(
            runner,
            step.turn(0, 2),
            source.table(),
            source.fields(),
            people.index.count(),
            (base, out, problem) -> ContactJoin.sink(base, out));
    readerNotes.addAll(scan.notes());
    Exchange<ContactRows.Counts> joined =
        ContactJoin.run(
            runner, step.turn(1, 2), people.index, scan.batches(), buckets, settings(source));
    counts.add(joined.reports());
    Optional<FirstProblem> problem =
        FirstProblem.among(joined.reports().stream().map(ContactRows.Counts::problem));
    if (problem.isPresent()) {
      throw scan.error(problem.get().place(), problem.get().cause());
    }
    return joined.batches();
  }

  private List<BucketCensus> sort(Partitions<byte[]> ends) {
    Partitions.Shared<long[]> zones = runner.share(people.zoneStarts());
    long everyone = people.count();
    int size = 1 << shift;
    boolean weighted = sources.get(0).weights() != null;
    Tags given = tags;
    Location folder = runner.folder;
    Exchange<BucketCensus> done =
        runner.run(
            new Step("sorting contacts", READING.to(), 0.99),
            ends,
            0,
            (number, batches, out) -> {
              long first = (long) number * size;
              Bucket bucket =
                  new Bucket(
                      first, (int) Math.min(size, everyone - first), everyone, weighted, given);
              batches.forEachRemaining(bucket::add);
              out.report(bucket.finish(number, zones.get(), folder));
              return Partitions.DONE;
            });
    return done.reports();
  }
}
