package org.cordon.internal.calibrate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;
import org.cordon.internal.scenario.FittedKeys;
import org.cordon.internal.scenario.Keys;
import org.cordon.internal.scenario.Posterior;
import org.cordon.internal.scenario.Scenario;
import org.cordon.internal.scenario.ScenarioReader;

/** What is fitted: first some of a scenario's keys, and then the reporting of each series. */
final class Problem {
  private final FittedKeys fitted;
  private final List<Parameter> parameters = new ArrayList<>();
  private final List<Reporting> reporting;
  private final int keys;
  private final Scenario middle;

  /** Takes the options {@code --fit} and {@code --reporting}. */
  Problem(ScenarioReader reader, List<String> fit, List<String> series, List<String> reported) {
    List<Parameter> ranges =
        fit.stream().map(text -> Parameter.parse(text, "--fit", "disease.r0=1.5..4")).toList();
    fitted = new FittedKeys(reader, ranges.stream().map(Parameter::name).toList(), "--fit");
    for (Parameter range : ranges) {
      if (range.isFixed()) {
        throw new InputException(
            "--fit %s needs a range, as LOW..HIGH. For one value, use --set"
                .formatted(range.name()));
      }
      int place = parameters.size();
      boolean lowIsWhole = fitted.isWhole(place, Words.significant(range.low(), 15));
      boolean whole = fitted.isWhole(place, Words.significant(range.high(), 15)) && lowIsWhole;
      parameters.add(new Parameter(range.name(), range.low(), range.high(), whole));
    }
    keys = parameters.size();
    reporting = Reporting.of(series, reported, parameters);
    middle = scenario(new double[parameters.size()]);
  }

  List<Parameter> parameters() {
    return parameters;
  }

  /** How many of the parameters are keys. */
  int keys() {
    return keys;
  }

  List<Reporting> reporting() {
    return reporting;
  }

  /** The places of the parameters that {@link Reporting#shapesCurve shape the curves}. */
  int[] shaping() {
    return IntStream.range(0, parameters.size())
        .filter(place -> Reporting.shapesCurve(parameters.get(place)))
        .toArray();
  }

  /** The scenario with each key in the middle of its range. */
  Scenario middle() {
    return middle;
  }

  long seed() {
    return middle.get(Keys.SEED);
  }

  Scenario scenario(double[] scores) {
    return fitted.read(
        IntStream.range(0, keys).mapToObj(i -> parameters.get(i).written(scores[i])).toList());
  }

  Posterior posterior(List<Particle> particles) {
    Map<String, List<String>> columns = new LinkedHashMap<>();
    for (Parameter parameter : parameters) {
      int place = columns.size();
      columns.put(
          parameter.name(),
          particles.stream().map(each -> parameter.written(each.scores()[place])).toList());
    }
    return new Posterior(null, columns);
  }

  /** A law around an earlier posterior; nothing if that lacks some of these parameters. */
  Optional<Gaussian> around(Posterior earlier) {
    if (!parameters.stream().map(Parameter::name).allMatch(earlier.columns()::containsKey)) {
      return Optional.empty();
    }
    double[][] scores = new double[earlier.draws()][parameters.size()];
    for (int i = 0; i < parameters.size(); i++) {
      double[] values = earlier.numbers(parameters.get(i).name());
      for (int draw = 0; draw < values.length; draw++) {
        scores[draw][i] = parameters.get(i).score(values[draw]);
      }
    }
    return scores.length < 2 ? Optional.empty() : Optional.of(new Gaussian(scores, 1.3));
  }
}
