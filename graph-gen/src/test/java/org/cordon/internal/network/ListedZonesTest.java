package org.cordon.internal.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListedZonesTest {
  @ParameterizedTest
  @CsvSource({"1, 1", "5, 1", "107, 100000000", "20000, 3", "20000, 5000"})
  void findsTheZoneOfEachFirstAndLastPerson(int count, int largest) {
    SplittableRandom random = new SplittableRandom(1);
    long[] starts = new long[count + 1];
    for (int zone = 0; zone < count; zone++) {
      starts[zone + 1] = starts[zone] + 1 + (random.nextBoolean() ? 0 : random.nextInt(largest));
    }
    Zones zones = new ListedZones(starts);
    for (int zone = 0; zone < count; zone++) {
      assertThat(zones.zoneOf(starts[zone])).isEqualTo(zone);
      assertThat(zones.zoneOf(starts[zone + 1] - 1)).isEqualTo(zone);
    }
  }
}
