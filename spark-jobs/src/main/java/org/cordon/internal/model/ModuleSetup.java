package org.cordon.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.lang3.SerializationException;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Packing;
import org.cordon.internal.base.Words;
import org.cordon.internal.disease.AgeStructure;
import org.cordon.internal.disease.Variants;
import org.cordon.internal.network.Census;
import org.cordon.internal.network.Layer;
import org.cordon.internal.policy.BuiltIn;
import org.cordon.internal.scenario.Modules;
import org.cordon.internal.scenario.Scenario;
import org.cordon.internal.scenario.TimingKeys;
import org.cordon.module.CordonModule;
import org.cordon.module.Key;
import org.cordon.module.Measure;
import org.cordon.module.NamedStream;
import org.cordon.module.Policy;
import org.cordon.module.Population;
import org.cordon.module.Rule;
import org.cordon.module.Setup;
import org.jspecify.annotations.Nullable;

/** Sets up a scenario's modules one by one, and refuses what one of them declares twice. */
final class ModuleSetup implements Setup {
  /** Outcomes and other columns of {@code replicates.csv} that every run has. */
  private static final String RESERVED =
      "replicate|day|date|cost|infected|infections|episodes|lockdowns|locked_person_days|(peak|index|window)_.*";

  private final Scenario scenario;
  private final Census census;
  private final @Nullable AgeStructure ages;
  private final Supplier<Population> population;
  private final List<Rules.Entry> entries = new ArrayList<>();
  private final List<Measure> measures = new ArrayList<>();
  private final List<Rules.Warning> warnings = new ArrayList<>();

  /** Who has declared each "stream NAME" and "measure NAME". */
  private final Map<String, String> declared = new HashMap<>();

  // The module that is being set up, and what it has added so far.
  private CordonModule module = BuiltIn.MODULES.get(0);
  private final List<Rule> rules = new ArrayList<>();
  private final List<Timing.Trigger> triggers = new ArrayList<>();
  private int statesOfNextRule;

  private ModuleSetup(
      Scenario scenario,
      Census census,
      @Nullable AgeStructure ages,
      Supplier<Population> population) {
    this.scenario = scenario;
    this.census = census;
    this.ages = ages;
    this.population = population;
    Streams.ALL.forEach(stream -> declared.put("stream " + stream.name(), "Cordon"));
  }

  static Rules of(
      Scenario scenario,
      Census census,
      ImmunityLaw immunity,
      @Nullable AgeStructure ages,
      Supplier<Population> population) {
    ModuleSetup setup = new ModuleSetup(scenario, census, ages, population);
    scenario.modules().forEach(setup::setUp);
    setup.addLayerCounts();
    setup.addKernelCounts(immunity);
    setup.setUp(BuiltIn.LAST);
    return new Rules(setup.entries, setup.measures, setup.warnings);
  }

  private void addLayerCounts() {
    for (Layer layer : census.namedLayers()) {
      String name = Series.infectionsIn(layer);
      scenario.refuseIf(
          declared.containsKey("measure " + name),
          "the series %s would count both a layer and something else: rename one".formatted(name));
      addMeasure(name, Measure.Kind.FLOW);
    }
  }

  /** Their names have spaces, so no module can have taken them. */
  private void addKernelCounts(ImmunityLaw immunity) {
    int strains = rule(Variants.Strains.class).map(rule -> rule.all().size()).orElse(0);
    if (immunity.wanes() || immunity.hasInitial() || strains > 0) {
      addMeasure(Count.IMMUNITY_LOST, Measure.Kind.UNLISTED);
      addMeasure(Count.REINFECTIONS, Measure.Kind.UNLISTED);
    }
    for (int variant = 0; variant < strains; variant++) {
      for (VariantEpisodes.Total total : VariantEpisodes.Total.values()) {
        addMeasure(total.of(variant), Measure.Kind.UNLISTED);
      }
    }
  }

  /** Refuses a trigger on a series that is not there. */
  static void checkTriggers(Model model, Scenario scenario) {
    List<String> names = Series.daily(model).stream().map(Series::name).toList();
    for (Rules.Entry entry : model.rules().entries) {
      for (Timing.Trigger trigger : entry.timing().triggers()) {
        scenario.refuseIf(
            !names.contains(trigger.series()),
            "policy.%s.when.series: this scenario has no series %s. It has %s"
                .formatted(
                    entry.module(), Words.quoted(trigger.series()), String.join(", ", names)));
      }
    }
  }

  private void setUp(CordonModule next) {
    module = next;
    rules.clear();
    triggers.clear();
    Modules.run(module, "in setUp()", () -> module.setUp(this));
    Timing timing = timing();
    boolean builtIn = Modules.isBuiltIn(module);
    for (Rule rule : rules) {
      if (!builtIn) {
        requireSerializable(rule);
      }
      entries.add(
          new Rules.Entry(rule, module.name(), builtIn ? null : Modules.describe(module), timing));
    }
  }

  private Timing timing() {
    if (!(module instanceof Policy policy)) {
      return new Timing(0, Integer.MAX_VALUE, List.copyOf(triggers));
    }
    TimingKeys keys = TimingKeys.of(policy);
    if (has(keys.series())) {
      // A series is a whole number, so "above 10" starts at 11, and "until below 5" ends at 4.
      double start = Math.floor(get(keys.above())) + 1;
      inForceBetween(
          get(keys.series()), start, Math.ceil(find(keys.untilBelow()).orElse(start)) - 1);
    }
    return new Timing(
        find(keys.fromDay()).orElse(0),
        find(keys.untilDay()).orElse(Integer.MAX_VALUE),
        List.copyOf(triggers));
  }

  @Override
  public <R extends Rule> R add(R rule) {
    if (entries.size() + rules.size() == 1 << Rules.INDEX_BITS) {
      throw Modules.fault(module, "adds a rule past the limit of 64 in a run");
    }
    rules.add(Objects.requireNonNull(rule));
    statesOfNextRule = 0;
    return rule;
  }

  @Override
  public <R extends Rule> Optional<R> rule(Class<R> type) {
    return entries.stream()
        .map(Rules.Entry::rule)
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst();
  }

  @Override
  public Measure measure(String name, Measure.Kind kind) {
    if (!name.matches("\\p{L}[\\p{L}\\d_-]*")) {
      throw Modules.fault(
          module,
          "counts %s: a measure's name is letters, digits and _".formatted(Words.quoted(name)));
    }
    if (name.matches(RESERVED) || Series.isBuiltIn(name)) {
      declared.put("measure " + name, "Cordon");
    }
    declare("measure " + name);
    return addMeasure(name, kind);
  }

  private Measure addMeasure(String name, Measure.Kind kind) {
    Measure measure = new Rules.Counter(name, kind, Count.CELLS + measures.size());
    measures.add(measure);
    return measure;
  }

  @Override
  public StateSlot personState() {
    return new StateSlot(entries.size() + rules.size(), statesOfNextRule++);
  }

  @Override
  public NamedStream stream(String name) {
    declare("stream " + name);
    return NamedStream.of(name);
  }

  @Override
  public void inForceBetween(String series, double start, double end) {
    triggers.add(new Timing.Trigger(series, start, end, personState(), personState()));
  }

  @Override
  public void warn(String warning) {
    warnings.add(new Rules.Warning(module.name(), null, warning));
  }

  @Override
  public void warnIfNone(String outcome, String warning) {
    warnings.add(new Rules.Warning(module.name(), outcome, warning));
  }

  @Override
  public boolean isTimed() {
    return module instanceof Policy policy
        && TimingKeys.of(policy).all().stream().anyMatch(this::has);
  }

  @Override
  public boolean hasAges() {
    return ages != null;
  }

  @Override
  public long peopleAged(int age) {
    return ages == null || age < 0 || age > Census.OLDEST
        ? 0
        : ages.atLeast(age) - ages.atLeast(age + 1);
  }

  @Override
  public boolean hasHousemates() {
    return census.housemates() != null || scenario.is("network.type", "households");
  }

  @Override
  public List<String> layers() {
    return census.layerNames();
  }

  @Override
  public Population population() {
    return population.get();
  }

  @Override
  public <T> Optional<T> find(Key<T> key) {
    return scenario.find(key);
  }

  @Override
  public <T> Optional<T> find(String path, Class<T> type) {
    return scenario.find(path, type);
  }

  @Override
  public boolean is(String path, String word) {
    return scenario.is(path, word);
  }

  @Override
  public List<String> names(Key<?> key) {
    return scenario.names(key);
  }

  @Override
  public boolean hasUserModules() {
    return scenario.hasUserModules();
  }

  @Override
  public InputException refusal(String reason) {
    return scenario.refusal(reason);
  }

  private void declare(String what) {
    String owner = declared.putIfAbsent(what, Modules.describe(module));
    if (owner != null) {
      throw Modules.fault(module, "declares the %s, which %s has already".formatted(what, owner));
    }
  }

  private void requireSerializable(Rule rule) {
    try {
      Packing.serialize(rule);
    } catch (SerializationException e) {
      throw Modules.fault(
          module, "has a rule that cannot be sent to other machines: " + e.getCause());
    }
  }
}
