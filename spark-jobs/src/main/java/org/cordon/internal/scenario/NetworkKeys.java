package org.cordon.internal.scenario;

import static org.cordon.internal.scenario.ValueType.COLUMN;
import static org.cordon.internal.scenario.ValueType.PATH;
import static org.cordon.internal.scenario.ValueType.SWITCH;
import static org.cordon.internal.scenario.ValueType.choice;
import static org.cordon.internal.scenario.ValueType.count;
import static org.cordon.internal.scenario.ValueType.number;

import java.util.List;
import org.cordon.internal.base.Location;
import org.cordon.internal.table.DecimalMark;
import org.cordon.internal.zonal.DegreeLaw;

/** The keys under {@code network}. {@link NetworkType} says which go with which type. */
public final class NetworkKeys {
  private static final ValueType<Double> DEGREE = number(0, 1_000_000);
  private static final ValueType<List<String>> TWO_COLUMNS =
      ValueType.list("two columns, by name or position, as in [2, 3]", COLUMN, 2, 2);

  public static final Key<NetworkType> TYPE =
      Key.of("network.type", choice(NetworkType.class), "zonal");
  public static final Key<Double> BASELINE_DEGREE =
      Key.optional("network.baseline-degree", number(0.001, 1_000_000));

  static final Key<Long> PEOPLE = Key.needed("network.people", count(1));
  static final Key<Long> ZONE_SIZE = Key.needed("network.zone-size", count(1));
  static final Key<Double> INSIDE_DEGREE = Key.needed("network.inside-degree", DEGREE);
  static final Key<Double> OUTSIDE_DEGREE = Key.needed("network.outside-degree", DEGREE);
  static final Key<DegreeLaw.Kind> DEGREES =
      Key.of("network.degree-distribution", choice(DegreeLaw.Kind.class), "regular");
  static final Key<Double> DISPERSION = Key.of("network.dispersion", number(0.01, 1_000_000), "1");
  static final Key<Long> SEED = Key.of("network.seed", ValueType.SEED, "1");

  static final Key<Location> EDGES = Key.needed("network.edges", PATH);
  static final Key<Location> ZONES = Key.needed("network.zones", PATH);
  static final Key<List<String>> EDGE_COLUMNS = Key.optional("network.edge-columns", TWO_COLUMNS);
  static final Key<List<String>> ZONE_COLUMNS = Key.optional("network.zone-columns", TWO_COLUMNS);
  static final Key<String> WEIGHT_COLUMN = Key.optional("network.weight-column", COLUMN);
  static final Key<Boolean> ZONES_HEADER = Key.optional("network.zones-header", SWITCH);
  static final Key<DecimalMark> DECIMAL_MARK =
      Key.optional("network.decimal-mark", choice(DecimalMark.class));
  static final Key<String> ENCODING = Key.optional("network.encoding", ValueType.ENCODING);

  private NetworkKeys() {}
}
