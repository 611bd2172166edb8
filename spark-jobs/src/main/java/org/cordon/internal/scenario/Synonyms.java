package org.cordon.internal.scenario;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** What other simulators and the literature call some keys, where spelling gives no hint. */
final class Synonyms {
  /** The suggestion, and the names that lead to it: in lower case, with only their letters. */
  private static final Map<String, String> NAMES =
      Map.of(
          "initial-cases (the people infected on day 0) or seed (of the random draws)",
          "seeds nseeds numseeds seeding",
          "initial-cases",
          "seedcases seedinfections indexcases initialinfected initialinfections initialinfecteds"
              + " popinfected",
          "seed",
          "randseed randomseed rngseed",
          "replicates",
          "runs nruns numruns sims nsims simulations iterations repeats realizations realisations"
              + " trials",
          "days",
          "ndays tmax steps nsteps timesteps horizon",
          "network.people",
          "population popsize populationsize agents nagents nodes",
          "disease.transmission",
          "beta transmissibility infectionrate transmissionrate",
          "disease.latent-days (until a case is infectious) or disease.symptom-days (until it is"
              + " detected)",
          "incubation incubationdays incubationperiod",
          "disease.infectious-days",
          "recoverydays recoverytime infectiousperiod");

  private Synonyms() {}

  /** The keys that someone who wrote this last part of a path may have meant. */
  static Optional<String> keysFor(String name) {
    String letters = name.toLowerCase(Locale.ROOT).replaceAll("[-_ \"]", "");
    return NAMES.entrySet().stream()
        .filter(entry -> List.of(entry.getValue().split(" ", -1)).contains(letters))
        .map(Map.Entry::getKey)
        .findAny();
  }
}
