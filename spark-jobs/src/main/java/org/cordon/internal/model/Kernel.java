package org.cordon.internal.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.internal.disease.Variants;
import org.cordon.internal.network.Contacts;
import org.cordon.internal.network.Mixing;
import org.cordon.internal.network.Network;
import org.cordon.internal.network.Zones;
import org.cordon.module.Population;
import org.cordon.module.Rule;
import org.jspecify.annotations.Nullable;

/** What one thread's outbreaks share: the model, the open network, buffers and pending records. */
public final class Kernel {
  final Model model;
  final Network network;
  final Zones zones;
  final boolean isRezoned;
  final Population population;
  final NamedLayers layers;
  final int recordedDays;
  final Rule[] rules;

  /** Each rule at its index, if it is of this kind. A cast would be slow in the inner loop. */
  final Rule.Barrier[] asBarrier;

  final Rule.Filter[] asFilter;
  final Rule.Prognosis[] asPrognosis;
  final Rule.Protection[] asProtection;

  /** Bit i is set if rule i is of this kind. */
  final long barriers;

  final long filters;
  final long prognoses;
  final long protections;
  final long actOnDayZero;
  final long seeEveryInfection;
  final List<Timing.Trigger> triggers;
  final boolean hasTimedPolicies;
  final boolean readsTotals;
  final boolean sameDayNotices;
  final boolean screensMessages;
  final boolean actsDaily;
  final Mixing[] mixing;

  /** By variant, then by pool. */
  final Skips[][] meetings;

  /** Null where {@link Transmission} will do. */
  final @Nullable Exposure exposure;

  /** Whether a message infects exactly those who have never been infected. */
  final boolean oneBitDecides;

  final boolean keepsHistories;
  final boolean hasVariants;

  /** Each strain's chance of escaping immunity. */
  final double[] escape;

  // Cells of a day's row, where the model has them.
  final int immunityLost;
  final int reinfections;
  final List<Map<VariantEpisodes.Total, Integer>> variantCells;

  private final Map<String, Series> series = new HashMap<>();
  final Contacts contacts = new Contacts();
  final PagePool pages = new PagePool();
  final Arrivals arrivals;
  final Prefetcher prefetcher = new Prefetcher();

  /** Null unless a calibration needs series by region. */
  @Nullable RegionRows regionRows;

  long firstPerson;
  long endPerson;
  Records records;

  /** A kernel for the whole population. */
  public Kernel(Model model) {
    this.model = model;
    endPerson = model.people();
    records = new Records();
    network = model.network().open();
    zones = network.zones();
    isRezoned = network.original() != network;
    population = model.population();
    layers = new NamedLayers(model, network);
    recordedDays = network.recordedDays();
    arrivals = new Arrivals(layers);
    rules = model.rules().ofType(Rule.class).toArray(Rule[]::new);
    asBarrier = as(Rule.Barrier.class).toArray(Rule.Barrier[]::new);
    asFilter = as(Rule.Filter.class).toArray(Rule.Filter[]::new);
    asPrognosis = as(Rule.Prognosis.class).toArray(Rule.Prognosis[]::new);
    asProtection = as(Rule.Protection.class).toArray(Rule.Protection[]::new);
    prognoses = mask(Rule.Prognosis.class::isInstance);
    protections = mask(Rule.Protection.class::isInstance);
    actOnDayZero = mask(Rule::actsOnDayZero);
    barriers = mask(Rule.Barrier.class::isInstance);
    filters = mask(Rule.Filter.class::isInstance);
    seeEveryInfection = mask(Rule::seesEveryInfection);
    triggers = model.rules().triggers();
    hasTimedPolicies = !model.rules().timedPolicies().isEmpty();
    readsTotals = model.readsTotals();
    sameDayNotices = model.needsSameDayNotices();
    screensMessages = (barriers | filters) != 0;
    actsDaily = model.rules().any(Rule::actsDaily) || model.immunity().wanes();
    keepsHistories = model.keepsHistories();
    oneBitDecides = !keepsHistories && !model.immunity().hasInitial() && protections == 0;
    hasVariants = !model.strains().isEmpty();
    escape =
        hasVariants
            ? model.strains().stream().mapToDouble(Variants.Strain::escape).toArray()
            : new double[1];

    immunityLost = model.cell(Count.IMMUNITY_LOST);
    reinfections = model.cell(Count.REINFECTIONS);
    variantCells = VariantEpisodes.cells(model);
    model.measures().forEach(measure -> series.put(measure.name(), Series.of(measure, model)));
    Series.daily(model).forEach(each -> series.put(each.name(), each));
    mixing = network.mixing().stream().filter(pool -> pool.meetings() > 0).toArray(Mixing[]::new);
    exposure =
        model.rules().needsExposure() || layers.count > 0 || recordedDays > 0
            ? new Exposure(model, population)
            : null;
    meetings = new Skips[escape.length][];
    Arrays.setAll(
        meetings,
        variant -> Stream.of(mixing).map(pool -> trials(pool, variant)).toArray(Skips[]::new));
  }

  private Skips trials(Mixing pool, int variant) {
    double carries =
        exposure == null
            ? 1 - StrictMath.pow(1 - model.transmission().daily(), pool.weight())
            : exposure.mostChance(variant, pool.weight());
    return new Skips(pool.meetings() / (double) pool.pool() * carries);
  }

  /** Turns to the block of whole zones from {@code firstPerson} to before {@code endPerson}. */
  public void moveTo(long firstPerson, long endPerson, Records records) {
    this.firstPerson = firstPerson;
    this.endPerson = endPerson;
    this.records = records;
  }

  /** See {@link org.cordon.module.RandomDraws#key}. */
  long key(long person) {
    return isRezoned ? network.key(person) : person;
  }

  public PagePool pages() {
    return pages;
  }

  private <R> Stream<@Nullable R> as(Class<R> kind) {
    return Stream.of(rules).map(rule -> kind.isInstance(rule) ? kind.cast(rule) : null);
  }

  private long mask(Predicate<Rule> test) {
    return IntStream.range(0, rules.length).mapToLong(i -> test.test(rules[i]) ? 1L << i : 0).sum();
  }

  Series series(String name) {
    return Objects.requireNonNull(series.get(name), () -> "there is no series " + name);
  }

  /** A replicate before day 0. */
  public Outbreak start(int replicate) {
    return resume(new OutbreakState(replicate, model.days(), model.cells()));
  }

  /** Carries on from a state, and changes it. */
  public Outbreak resume(OutbreakState state) {
    state.calendar.pages = pages;
    if (state.row.length < model.cells()) {
      state.row = Arrays.copyOf(state.row, model.cells()); // An earlier release counted less.
    }
    return new Outbreak(this, state);
  }

  public Records records() {
    return records;
  }

  /** Hands over the records so far, and starts afresh. */
  public Records takeRecords() {
    Records taken = records;
    records = new Records();
    return taken;
  }
}
