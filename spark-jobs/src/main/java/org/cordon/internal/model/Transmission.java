package org.cordon.internal.model;

import java.io.Serializable;
import org.cordon.internal.base.Hash;
import org.cordon.internal.network.Contacts;

/**
 * When messages go along a contact. A daily chance b makes the waits between them geometric, so
 * they are drawn directly, and the days without a message cost nothing.
 */
public final class Transmission implements Serializable {
  public static final int NEVER = Integer.MAX_VALUE;

  private final double daily;
  private final double rate;
  private final DayTable waits;

  Transmission(double daily, InfectiousPeriod period) {
    this.daily = daily;
    rate = -StrictMath.log1p(-daily);
    waits = new DayTable(days -> StrictMath.pow(1 - daily, days), period.longest() + 1);
  }

  /** b. */
  public double daily() {
    return daily;
  }

  /** The days to the next message, from 1, or {@link #NEVER} if that is more than {@code left}. */
  public int wait(long hash, float weight, int left) {
    if (weight == 1) {
      return DayTable.uniform(hash) < waits.threshold(left) ? waits.draw(hash) : NEVER;
    }
    double uniform = Hash.unit(hash);
    if (!(uniform < weight * rate * left)) { // Most draws stop here, as 1 - e^-x is below x.
      return NEVER;
    }
    double days = Math.floor(-StrictMath.log1p(-uniform) / (weight * rate)) + 1;
    return days <= left ? (int) days : NEVER;
  }

  /**
   * Lists the contacts that may carry a message within so many days, and returns their number. Few
   * do, and which is pure chance, so the loop has no branch to mispredict.
   */
  int select(Contacts contacts, long senderKey, int days, int[] into) {
    long limit = contacts.isWeighted() ? Long.MAX_VALUE : waits.threshold(days);
    int count = 0;
    for (int i = 0, all = contacts.count(); i < all; i++) {
      into[count] = i;
      count += (int) (DayTable.uniform(Hash.of(senderKey, contacts.person(i))) - limit >>> 63);
    }
    return count;
  }

  /** The draw for the wait after the one that {@code hash} gave. */
  public static long next(long hash) {
    return Hash.of(hash, 0);
  }
}
