package org.cordon.internal.scenario;

import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import java.io.Serializable;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cordon.internal.base.Location;

/** A share that changes on given days, and is 1 before the first. */
public record Schedule(NavigableMap<Integer, Double> fromDay) implements Serializable {
  static final ValueType<Schedule> TYPE =
      new ValueType<>(
          "a share from 0 to 1, or shares from given days on, as in { 10: 0.3, 60: 1 }",
          Schedule::read,
          Schedule::write,
          false);

  public double on(int day) {
    Map.Entry<Integer, Double> latest = fromDay.floorEntry(day);
    return latest == null ? 1 : latest.getValue();
  }

  private static Optional<Schedule> read(ConfigValue value, Function<String, Location> locate) {
    NavigableMap<Integer, Double> shares = new TreeMap<>();
    Map<String, ConfigValue> steps =
        value instanceof ConfigObject object ? object : Map.of("0", value);
    steps.forEach(
        (day, share) ->
            ValueType.PROBABILITY
                .read()
                .apply(share, locate)
                .filter(x -> day.matches("\\d{1,5}"))
                .ifPresent(x -> shares.put(Integer.valueOf(day), x)));
    return Optional.of(new Schedule(shares))
        .filter(all -> !shares.isEmpty() && shares.size() == steps.size());
  }

  private String write() {
    Function<Double, String> share = ValueType.PROBABILITY.write();
    return fromDay.lastKey() == 0
        ? share.apply(on(0))
        : fromDay.entrySet().stream()
            .map(step -> step.getKey() + ": " + share.apply(step.getValue()))
            .collect(Collectors.joining(", ", "{ ", " }"));
  }
}
