package org.cordon.internal.tally;

import java.util.function.LongPredicate;
import org.cordon.internal.model.Kernel;
import org.cordon.internal.model.Mail;
import org.cordon.internal.model.Outbreak;

/** Runs whole replicates in one thread, where the mail that leaves is the mail that arrives. */
public final class Solo {
  private final Kernel kernel;
  private final Tally tally;
  private final boolean readsTotals;
  private final Mail notices = new Mail(0);
  private final Mail mail = new Mail(0);

  public Solo(Tally tally) {
    this.tally = tally;
    readsTotals = tally.model.readsTotals();
    kernel = new Kernel(tally.model);
  }

  public Kernel kernel() {
    return kernel;
  }

  /**
   * Runs a replicate into the tally, asking before each day whether to go on with so many infected.
   */
  public boolean run(int replicate, LongPredicate goOn) {
    Course course = new Course(tally, replicate);
    Outbreak outbreak = kernel.start(replicate);
    long[] reported = course.totals();
    course.add(outbreak.seed());
    while (!course.isOver()) {
      if (!goOn.test(course.infected())) {
        return false;
      }
      mail.clear();
      notices.clear();
      outbreak.begin(notices, reported);
      outbreak.depart(notices, mail);
      reported = readsTotals ? course.totals() : reported;
      course.add(outbreak.arrive(mail));
    }
    course.finish(outbreak.finish(course.lastDay()));
    return true;
  }
}
