package org.cordon.internal.design;

import java.util.List;
import org.cordon.internal.base.InputException;
import org.cordon.internal.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * What {@code cordon design} is asked for.
 *
 * @param sizes the most people in a zone, rising; none to keep today's zones
 * @param mostZones 0 for any number
 * @param keptColumn a column whose groups stay in one zone
 * @param mostMoved the share of people who may change zone
 */
public record DesignRequest(
    List<Long> sizes,
    int mostZones,
    @Nullable String keptColumn,
    boolean keepsHouseholds,
    @Nullable Double mostMoved,
    int effort,
    boolean simulates,
    @Nullable Target target,
    Remedy remedy) {
  private static final int MOST_SIZES = 30;

  public DesignRequest {
    sizes = sizes.stream().distinct().sorted().toList();
    refuseIf(sizes.isEmpty() && target == null, "give --max-zone-size, --target or both");
    refuseIf(!sizes.isEmpty() && sizes.get(0) < 1, "--max-zone-size must be at least 1");
    refuseIf(sizes.size() > MOST_SIZES, "--max-zone-size takes at most " + MOST_SIZES + " sizes");
    refuseIf(
        sizes.isEmpty()
            && (mostZones > 0 || keptColumn != null || keepsHouseholds || mostMoved != null),
        "--max-zones, --keep-together, --keep-households and --move-at-most need --max-zone-size");
    refuseIf(
        mostMoved != null && !(mostMoved >= 0 && mostMoved <= 1),
        "--move-at-most is a share from 0 to 1, as in 0.1 or 10%");
    refuseIf(
        target != null && !simulates,
        "--target needs simulations, so it cannot go with --no-simulation");
  }

  DesignRequest in(Scenario scenario) {
    return new DesignRequest(
        sizes,
        mostZones,
        keptColumn,
        keepsHouseholds,
        mostMoved,
        effort,
        simulates,
        target == null ? null : target.in(scenario),
        remedy);
  }

  private static void refuseIf(boolean wrong, String reason) {
    if (wrong) {
      throw new InputException(reason);
    }
  }
}
