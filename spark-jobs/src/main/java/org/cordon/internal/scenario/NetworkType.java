package org.cordon.internal.scenario;

import static org.cordon.internal.scenario.NetworkKeys.DECIMAL_MARK;
import static org.cordon.internal.scenario.NetworkKeys.DEGREES;
import static org.cordon.internal.scenario.NetworkKeys.DISPERSION;
import static org.cordon.internal.scenario.NetworkKeys.EDGES;
import static org.cordon.internal.scenario.NetworkKeys.EDGE_COLUMNS;
import static org.cordon.internal.scenario.NetworkKeys.ENCODING;
import static org.cordon.internal.scenario.NetworkKeys.INSIDE_DEGREE;
import static org.cordon.internal.scenario.NetworkKeys.OUTSIDE_DEGREE;
import static org.cordon.internal.scenario.NetworkKeys.PEOPLE;
import static org.cordon.internal.scenario.NetworkKeys.SEED;
import static org.cordon.internal.scenario.NetworkKeys.WEIGHT_COLUMN;
import static org.cordon.internal.scenario.NetworkKeys.ZONES;
import static org.cordon.internal.scenario.NetworkKeys.ZONES_HEADER;
import static org.cordon.internal.scenario.NetworkKeys.ZONE_COLUMNS;
import static org.cordon.internal.scenario.NetworkKeys.ZONE_SIZE;

import java.util.List;
import org.cordon.internal.files.ColumnHints;
import org.cordon.internal.files.ContactFiles;
import org.cordon.internal.network.NetworkRecipe;
import org.cordon.internal.zonal.DegreeLaw;
import org.cordon.internal.zonal.Zonal;

/** The values of {@code network.type}: each one's keys, and the recipe that they make. */
public enum NetworkType {
  ZONAL {
    @Override
    List<Key<?>> keys() {
      return List.of(PEOPLE, ZONE_SIZE, INSIDE_DEGREE, OUTSIDE_DEGREE, DEGREES, DISPERSION, SEED);
    }

    @Override
    NetworkRecipe recipe(Scenario scenario) {
      return new Zonal(
          scenario.get(PEOPLE),
          scenario.get(ZONE_SIZE),
          scenario.get(INSIDE_DEGREE),
          scenario.get(OUTSIDE_DEGREE),
          new DegreeLaw(scenario.get(DEGREES), scenario.find(DISPERSION).orElse(1.0)),
          scenario.get(SEED));
    }
  },

  FILE {
    @Override
    List<Key<?>> keys() {
      return List.of(
          EDGES,
          ZONES,
          EDGE_COLUMNS,
          ZONE_COLUMNS,
          WEIGHT_COLUMN,
          ZONES_HEADER,
          DECIMAL_MARK,
          ENCODING);
    }

    @Override
    NetworkRecipe recipe(Scenario scenario) {
      ColumnHints hints =
          new ColumnHints(
              scenario.find(EDGE_COLUMNS).orElse(List.of()),
              scenario.find(ZONE_COLUMNS).orElse(List.of()),
              scenario.find(WEIGHT_COLUMN).orElse(null),
              scenario.find(ZONES_HEADER).orElse(null),
              scenario.find(DECIMAL_MARK).orElse(null));
      return new ContactFiles(
          scenario.get(EDGES), scenario.get(ZONES), hints, scenario.find(ENCODING).orElse(null));
    }
  };

  abstract List<Key<?>> keys();

  abstract NetworkRecipe recipe(Scenario scenario);
}
