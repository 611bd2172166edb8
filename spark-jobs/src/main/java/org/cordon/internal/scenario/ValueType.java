package org.cordon.internal.scenario;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Words;
import org.cordon.internal.table.TextLines;

/**
 * The values that a key takes.
 *
 * @param expected completes "must be …"
 * @param read gives nothing for a wrong value; its second argument resolves paths
 * @param write gives HOCON that reads back as the same value
 * @param isText whether {@code --set} takes the value to the letter, and not as HOCON
 */
public record ValueType<T>(
    String expected,
    BiFunction<ConfigValue, Function<String, Location>, Optional<T>> read,
    Function<T, String> write,
    boolean isText) {

  /** A duration that outlasts any run. */
  public static final int FOREVER = 1_000_000_000;

  private static final Map<String, Boolean> TRUTHS =
      Map.of("true", true, "yes", true, "on", true, "false", false, "no", false, "off", false);

  static final ValueType<Double> PROBABILITY = number("a probability from 0 to 1", 0, 1);
  static final ValueType<Long> SEED = whole("a whole number", Long.MIN_VALUE, Long.MAX_VALUE);
  static final ValueType<Boolean> SWITCH =
      scalar(
          "true or false", text -> Optional.ofNullable(TRUTHS.get(lower(text))), String::valueOf);
  static final ValueType<String> COLUMN = text("a column's name or position", Optional::of);
  static final ValueType<String> ENCODING =
      text(
          "an encoding such as windows-1250",
          name -> Optional.of(name).filter(TextLines::isEncoding));
  static final ValueType<Location> PATH =
      new ValueType<>(
          "a path or a URI",
          (value, locate) -> plain(value).map(locate),
          location -> ConfigUtil.quoteString(location.toString()),
          true);
  static final ValueType<List<Location>> PATHS =
      list("a path or a URI, or a list of them", PATH, 1, 10_000);
  static final ValueType<List<String>> NAMES =
      list("a name, or a list of names", text("a name", Optional::of), 1, 1_000_000);
  static final ValueType<String> SHEET =
      text("the name of a sheet, or of a file in an archive", Optional::of);
  static final ValueType<Integer> DURATION =
      scalar(
          "a whole number of days from 1, or forever",
          text ->
              lower(text).equals("forever")
                  ? Optional.of(FOREVER)
                  : wholeNumber(text, 1, FOREVER).map(Long::intValue),
          days -> days == FOREVER ? "forever" : days.toString());

  static ValueType<Double> number(double least, double most) {
    return number(
        "a number from " + Words.figure(least) + " to " + Words.figure(most), least, most);
  }

  static ValueType<Long> count(long least) {
    return whole("a whole number from " + least, least, Long.MAX_VALUE);
  }

  static ValueType<Integer> whole(int least, int most) {
    return scalar(
        "a whole number from " + least + " to " + Words.count(most),
        text -> wholeNumber(text, least, most).map(Long::intValue),
        String::valueOf);
  }

  static <E extends Enum<E>> ValueType<E> choice(Class<E> choices) {
    List<E> all = Arrays.asList(choices.getEnumConstants());
    return scalar(
        "one of " + all.stream().map(ValueType::word).collect(Collectors.joining(", ")),
        text -> all.stream().filter(choice -> word(choice).equals(lower(text))).findAny(),
        ValueType::word);
  }

  /** A list of {@code least} to {@code most} values. */
  static <T> ValueType<List<T>> list(String expected, ValueType<T> item, int least, int most) {
    return new ValueType<>(
        expected,
        (value, locate) -> {
          List<ConfigValue> items = value instanceof ConfigList list ? list : List.of(value);
          List<T> read = items.stream().flatMap(v -> item.read.apply(v, locate).stream()).toList();
          return Optional.of(read)
              .filter(
                  all -> all.size() == items.size() && all.size() >= least && all.size() <= most);
        },
        values ->
            values.size() == 1
                ? item.write.apply(values.get(0))
                : values.stream().map(item.write).collect(Collectors.joining(", ", "[", "]")),
        item.isText && least == 1);
  }

  /** How a scenario spells a choice: {@code NEGATIVE_BINOMIAL} is {@code negative-binomial}. */
  public static String word(Enum<?> choice) {
    return lower(choice.name()).replace('_', '-');
  }

  private static ValueType<Double> number(String expected, double least, double most) {
    return scalar(
        expected,
        text -> decimal(text).map(BigDecimal::doubleValue).filter(x -> x >= least && x <= most),
        x -> BigDecimal.valueOf(x).stripTrailingZeros().toPlainString());
  }

  private static ValueType<Long> whole(String expected, long least, long most) {
    return scalar(expected, text -> wholeNumber(text, least, most), String::valueOf);
  }

  private static ValueType<String> text(String expected, Function<String, Optional<String>> read) {
    return new ValueType<>(
        expected,
        (value, locate) -> plain(value).flatMap(read),
        text -> text.matches("[1-9]\\d{0,8}") ? text : ConfigUtil.quoteString(text),
        true);
  }

  private static <T> ValueType<T> scalar(
      String expected, Function<String, Optional<T>> read, Function<T, String> write) {
    return new ValueType<>(expected, (value, locate) -> plain(value).flatMap(read), write, false);
  }

  /** A number comes as it was typed, with any leading zeros. */
  private static Optional<String> plain(ConfigValue value) {
    return switch (value.valueType()) {
      case NUMBER, STRING, BOOLEAN ->
          Optional.of(value.atKey("v").getString("v").strip()).filter(text -> !text.isEmpty());
      case OBJECT, LIST, NULL -> Optional.empty();
    };
  }

  private static Optional<Long> wholeNumber(String text, long least, long most) {
    try {
      return decimal(text).map(BigDecimal::longValueExact).filter(n -> n >= least && n <= most);
    } catch (ArithmeticException notWhole) {
      return Optional.empty();
    }
  }

  private static Optional<BigDecimal> decimal(String text) {
    try {
      return Optional.of(new BigDecimal(text.replaceAll("(?<=\\d)_(?=\\d)", "")));
    } catch (NumberFormatException notANumber) {
      return Optional.empty();
    }
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
