package org.cordon.internal.zonal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cordon.internal.network.Contacts;
import org.cordon.internal.network.Region;
import org.junit.jupiter.api.Test;

/** Countries with so many ties that a deal of contact ends always leaves some unpaired. */
class ManyRegionsTest {
  /** Regions of 20 zones in a line, each tied to the next so many by a few dozen trips. */
  private static Country country(int regions, long people, int ties, int seed) {
    Random random = new Random(seed);
    List<Country.Tie> all = new ArrayList<>();
    for (int a = 0; a < regions; a++) {
      for (int b = a + 1; b <= a + ties && b < regions; b++) {
        all.add(new Country.Tie(a, b, 1 + random.nextInt(60)));
      }
    }
    return new Country(
        IntStream.range(0, regions)
            .mapToObj(r -> new Region("r" + r, "", people, 20 * r, 20))
            .toList(),
        all,
        true,
        4,
        3,
        seed);
  }

  @Test
  void everyTieHasItsContactsAndNobodyMeetsTwiceOrOneWay() {
    Country country = country(800, 5000, 40, 1);
    RegionalNetwork network = country.open();
    int checked = 60;
    long[][] between = new long[checked][800];
    Contacts contacts = new Contacts();
    LongOpenHashSet oneWay = new LongOpenHashSet();
    int[] degrees = new int[20];
    for (int zone = 0; zone < 20 * checked; zone++) {
      for (int member = 0; member < network.size(zone); member++) {
        long person = network.first(zone) + member;
        network.contacts(zone, member, contacts);
        degrees[contacts.count()]++;
        for (int i = 0; i < contacts.count(); i++) {
          long other = contacts.person(i);
          between[zone / 20][network.zoneOf(other) / 20]++;
          if (other > person && other < 5000L * checked && !oneWay.add(person << 32 | other)) {
            fail("%d meets %d twice", person, other);
          } else if (other <= person && !oneWay.remove(other << 32 | person)) {
            fail("%d meets %d one way", person, other);
          }
        }
      }
    }
    assertThat(oneWay.size()).isZero();
    assertThat(degrees[7]).isGreaterThanOrEqualTo((5000 - 2) * checked);
    long[] wanted = country.contacts();
    for (int i = 0; country.ties().get(i).a() < checked; i++) {
      assertThat(between[country.ties().get(i).a()][country.ties().get(i).b()])
          .isEqualTo(wanted[i]);
    }
  }

  /** Release 0.2.0 gave this digest. It refused the same country with a few more ties. */
  @Test
  void aCountryThatCouldBeBuiltBeforeKeepsItsContacts() {
    RegionalNetwork network = country(760, 20_000, 15, 0).open();
    Contacts contacts = new Contacts();
    long digest = 0;
    for (int zone = 0; zone < network.count(); zone += 7) {
      for (int member = 0; member < 50; member++) {
        network.contacts(zone, member, contacts);
        for (int i = 0; i < contacts.count(); i++) {
          digest = 31 * digest + contacts.person(i);
        }
      }
    }
    assertThat(digest).isEqualTo(2405324942083088245L);
  }
}
