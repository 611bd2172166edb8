package org.cordon.internal.model;

/**
 * One replicate in one block of zones, advanced a day at a time. A day has two halves, {@link
 * #depart} and {@link #arrive}, between which an engine carries the mail to its blocks.
 */
public final class Outbreak {
  private final Kernel kernel;
  private final OutbreakState state;
  private final Seats seats;
  private final Calendar calendar;
  private final Luck luck;
  private final Episodes episodes;
  private final Cases cases;
  private final Messages messages;

  Outbreak(Kernel kernel, OutbreakState state) {
    this.kernel = kernel;
    this.state = state;
    seats = state.seats;
    calendar = state.calendar;
    luck = new Luck(kernel.model.seed(), state.replicate);
    episodes = new Episodes(kernel, state);
    cases = new Cases(kernel, state, this, episodes);
    messages = new Messages(kernel, state, this, cases, episodes);
  }

  /** Day 0: infects this block's initial cases, and returns the day's row. */
  public long[] seed() {
    for (long person : luck.initialCases(kernel.model.initialCases(), kernel.model.people())) {
      if (person >= kernel.firstPerson && person < kernel.endPerson) {
        cases.introduce(zoneOf(person), person);
      }
    }
    return endDay();
  }

  /** Starts the next day: step 1, then steps 2 and 3 for the messages that leave their zone. */
  public void depart(Mail outbox) {
    state.day++;
    reopenZones();
    remindPolicies();
    messages.sendOutside(outbox);
  }

  /** Ends the day: steps 2 and 3 for the other messages, then 4 and 5. Returns the day's row. */
  public long[] arrive(Mail inbox) {
    messages.sendInside();
    messages.receive(inbox);
    messages.infectTargets(inbox);
    return endDay();
  }

  /** Ends the replicate, counting the episodes that are still open through {@code lastDay}. */
  public Lineage finish(int lastDay) {
    episodes.leaveOpen(lastDay);
    return state.lineage;
  }

  public OutbreakState state() {
    return state;
  }

  public int day() {
    return state.day;
  }

  public Luck luck() {
    return luck;
  }

  /**
   * Has {@link Policy#onReminder} called in step 1 of a day: a later one, unless this is step 1.
   */
  public void remind(Policy policy, int day, Zone zone, long person) {
    int index = 0;
    while (kernel.policies[index] != policy) {
      index++;
    }
    calendar.add(Calendar.REMINDERS, day, Seats.entry(zone.seat(person), index));
  }

  /** Tells every policy of a detection. For step 1. */
  public void detect(Zone zone, long person) {
    for (Policy policy : kernel.policies) {
      policy.onDetection(this, zone, person);
    }
  }

  /** Locks a zone from today for so many days, or extends its lockdown to then. For step 1. */
  public void lock(Zone zone, int days) {
    if (!zone.locked) {
      state.row[Count.LOCKDOWNS]++;
      setLocked(zone, true);
    }
    int through = state.day + days - 1;
    if (through > zone.lockedThrough) {
      zone.lockedThrough = through;
      calendar.add(Calendar.REOPENINGS, through + 1, zone.firstSeat);
    }
  }

  Zone zoneOf(long person) {
    return seats.touch(kernel.zones.zoneOf(person), kernel.zones);
  }

  private void reopenZones() {
    for (LongChain.Cursor due = calendar.take(Calendar.REOPENINGS, state.day); due.hasNext(); ) {
      Zone zone = seats.zoneAt(due.next());
      if (zone.lockedThrough < state.day) {
        setLocked(zone, false);
      }
    }
  }

  private void remindPolicies() {
    while (calendar.has(Calendar.REMINDERS, state.day)) {
      for (LongChain.Cursor due = calendar.take(Calendar.REMINDERS, state.day); due.hasNext(); ) {
        long entry = due.next();
        Zone zone = seats.zoneAt(Seats.seatOf(entry));
        kernel.policies[Seats.detailOf(entry)].onReminder(
            this, zone, zone.person(Seats.seatOf(entry)));
      }
    }
  }

  private void setLocked(Zone zone, boolean locked) {
    zone.countThrough(state.day - 1);
    zone.locked = locked;
    state.row[Count.LOCKED_ZONES] += locked ? 1 : -1;
    state.row[Count.LOCKED_PEOPLE] += locked ? zone.size : -zone.size;
  }

  private long[] endDay() {
    cases.progress();
    long[] row = state.row;
    row[Count.BUSY] = calendar.isEmpty() ? 0 : 1;
    state.row = new long[row.length];
    return row;
  }
}
