package org.cordon.internal.policy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cordon.internal.base.Hash;
import org.cordon.module.Context;
import org.cordon.module.DataTable;
import org.cordon.module.Key;
import org.cordon.module.Policy;
import org.cordon.module.Population;
import org.cordon.module.Rule;
import org.cordon.module.Setup;
import org.cordon.module.ValueType;

/** Keeps listed pairs of people from meeting, except in their own home. */
public final class Suspension implements Policy {
  public static final Key<DataTable> CONTACTS =
      Key.optional("policy.suspension.contacts", ValueType.TABLE);

  @Override
  public String name() {
    return "suspension";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(CONTACTS);
  }

  @Override
  public void setUp(Setup setup) {
    setup.refuseIf(!setup.has(CONTACTS), CONTACTS + " is needed: a table with columns src and dst");
    long[] ends = ListedPeople.pairs(setup.get(CONTACTS), setup.population());
    Population population = setup.population();
    setup.warnIf(
        IntStream.range(0, ends.length / 2)
            .noneMatch(i -> mayMeet(population, ends[2 * i], ends[2 * i + 1])),
        "policy.suspension parts nobody: none of its pairs is a contact in this network.");
    long[] pairs = new long[ends.length / 2];
    Arrays.setAll(pairs, i -> Apart.hash(ends[2 * i], ends[2 * i + 1]));
    Arrays.sort(pairs);
    setup.add(new Apart(pairs));
  }

  /** Someone with no standing contacts may still have random meetings. */
  private static boolean mayMeet(Population population, long a, long b) {
    long[] contacts = population.contacts(a);
    return population.mixesZones()
        || contacts.length == 0
        || LongStream.of(contacts).anyMatch(contact -> contact == b);
  }

  /** The rule. It has a 64-bit hash of each pair, in order. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Apart(long[] pairs) implements Rule.Filter {
    private static long hash(long a, long b) {
      return Hash.of(Hash.of(0, Math.min(a, b)), Math.max(a, b));
    }

    @Override
    public boolean drops(Context context, long sender, long target) {
      return Arrays.binarySearch(pairs, hash(sender, target)) >= 0
          && !context.isAtHome(sender, target);
    }
  }
}
