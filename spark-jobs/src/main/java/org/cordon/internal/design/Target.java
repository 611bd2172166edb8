package org.cordon.internal.design;

import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cordon.internal.analysis.Estimate;
import org.cordon.internal.analysis.Summary;
import org.cordon.internal.analysis.Verdict;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;
import org.cordon.internal.disease.Variants;
import org.cordon.internal.scenario.Keys;
import org.cordon.internal.scenario.Scenario;

/**
 * The most that R_Z, or the mean number of people infected or of infections, may be.
 *
 * @param figure {@code rz}, {@code infected}, or {@code infections}, which counts reinfections
 * @param isShare whether the value is a share of all people
 */
public record Target(String figure, double value, boolean isShare) {
  private static final Pattern FORM =
      Pattern.compile(
          "(?i)\\s*(r_?z|infected|infections)\\s*(?:<=?|=)\\s*(\\d{1,12}(?:\\.\\d{1,12})?|\\.\\d{1,12})\\s*(%?)\\s*");

  public static Target parse(String text) {
    Matcher parts = FORM.matcher(text);
    boolean ofRz = parts.matches() && parts.group(1).length() <= 3;
    if (!parts.matches() || (ofRz && !parts.group(3).isEmpty())) {
      throw new InputException(
          "--target is rz=0.9, infected=20 or infected=5%, not " + Words.quoted(text));
    }
    boolean isShare = !parts.group(3).isEmpty();
    return new Target(
        ofRz ? "rz" : parts.group(1).toLowerCase(Locale.ROOT),
        Double.parseDouble(parts.group(2)) / (isShare ? 100 : 1),
        isShare);
  }

  /** Where nobody can be infected twice, infections are not counted apart from people. */
  Target in(Scenario scenario) {
    boolean repeats =
        scenario.find(Keys.IMMUNITY_DAYS).filter(Double::isFinite).isPresent()
            || !scenario.names(Variants.START_DAY).isEmpty();
    return figure.equals("infections") && !repeats ? new Target("infected", value, isShare) : this;
  }

  boolean isOfRz() {
    return figure.equals("rz");
  }

  double most(long people) {
    return isShare ? value * (double) people : value;
  }

  /** An R_Z that depletion or the last day has made too low meets no target. */
  boolean isMet(Summary summary, long people, ToDoubleFunction<Estimate> reading) {
    Estimate estimate = isOfRz() ? summary.empirical() : summary.outcomes().get(figure);
    return estimate == null
        ? summary.byRz() == Verdict.STAYS_IN_ZONE
        : reading.applyAsDouble(estimate) <= most(people) && !(isOfRz() && summary.understated());
  }
}
