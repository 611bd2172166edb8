package org.cordon.internal.model;

import org.cordon.internal.model.Luck.Purpose;

/**
 * Steps 2 to 4 of a day. A message that reaches a susceptible person becomes an arrival: the
 * target's seat, with the sender's place in the zone or the message's place in the mail.
 */
final class Messages {
  private static final int BY_MAIL = 1 << Seats.DETAIL_BITS - 1;

  private final Kernel kernel;
  private final OutbreakState state;
  private final Seats seats;
  private final RadixSort arrivals;
  private final Levers levers;
  private final Cases cases;
  private final Episodes episodes;

  Messages(Kernel kernel, OutbreakState state, Levers levers) {
    this.kernel = kernel;
    this.state = state;
    this.seats = state.seats;
    this.arrivals = kernel.arrivals;
    this.levers = levers;
    cases = levers.cases;
    episodes = levers.episodes;
  }

  void sendOutside(Mail outbox) {
    for (LongChain.Cursor due = state.calendar.take(Calendar.OUTSIDE_MESSAGES, state.day);
        due.hasNext(); ) {
      long seat = due.next();
      long target = due.next();
      Zone zone = seats.zoneAt(seat);
      long sender = zone.person(seat);
      if (!drops(sender, target)) {
        outbox.add(sender, target, Episodes.of(zone), stops(zone, sender, sender, target));
      }
    }
  }

  void sendInside() {
    for (LongChain.Cursor due = state.calendar.take(Calendar.INSIDE_MESSAGES, state.day);
        due.hasNext(); ) {
      long entry = due.next();
      if ((!kernel.screensMessages || passesInside(entry))
          && !seats.isInfected(Seats.seatOf(entry))) {
        arrivals.add(entry);
      }
    }
  }

  void receive(Mail inbox) {
    if (inbox.size() > BY_MAIL) {
      throw new OutOfMemoryError("one task has more messages in a day than it can index");
    }
    for (int index = 0; index < inbox.size(); index++) {
      long target = inbox.target(index);
      long sender = inbox.sender(index);
      Zone zone = levers.zoneOf(target);
      if (inbox.isNotice(index)) {
        state.calendar.add(
            Calendar.REMINDERS,
            inbox.noticeDay(index),
            Seats.entry(zone.seat(target), inbox.noticeDetail(index)));
      } else if (inbox.wasStopped(index) || stops(zone, target, sender, target)) {
        state.row[Count.SUPPRESSED]++;
        record(sender, zone, Records.SUPPRESSED);
      } else if (seats.isInfected(zone.seat(target))) {
        record(sender, zone, Records.HARMLESS);
      } else {
        arrivals.add(Seats.entry(zone.seat(target), BY_MAIL | index));
      }
    }
  }

  /** Sorting brings together each person's arrivals and each zone's, which also suits the cache. */
  void infectTargets(Mail inbox) {
    arrivals.sort(Seats.DETAIL_BITS);
    for (int first = 0, end; first < arrivals.size(); first = end) {
      Zone zone = seats.zoneAt(seat(first));
      if (zone.active == 0) {
        openEpisode(zone, first, inbox);
      }
      end = endOfPerson(first);
      int chosen = infector(zone, first, end, inbox);
      for (int i = first; i < end; i++) {
        if ((Seats.detailOf(arrivals.get(i)) & BY_MAIL) != 0) {
          record(sender(zone, i, inbox), zone, i == chosen ? Records.INFECTED : Records.HARMLESS);
        }
      }
      cases.infect(zone, zone.person(seat(first)), sender(zone, chosen, inbox));
    }
    arrivals.clear();
  }

  /** The parent is the episode of the infector of one of today's cases, chosen by a keyed draw. */
  private void openEpisode(Zone zone, int start, Mail inbox) {
    int opener = start;
    for (int i = endOfPerson(start);
        i < arrivals.size() && seat(i) < zone.firstSeat + zone.size;
        i = endOfPerson(i)) {
      opener = parentDraw(zone, i) < parentDraw(zone, opener) ? i : opener;
    }
    int chosen = infector(zone, opener, endOfPerson(opener), inbox);
    int index = Seats.detailOf(arrivals.get(chosen)) & ~BY_MAIL;
    long sender = inbox.sender(index);
    episodes.open(
        zone, inbox.child(index, kernel.zones.zoneOf(sender), Episode.id(zone.number, state.day)));
    record(sender, zone, Records.OPENED);
  }

  private long parentDraw(Zone zone, int arrival) {
    return levers.luck().hash(Purpose.PARENT, zone.person(seat(arrival)));
  }

  /** Of one person's arrivals, the one whose sender has the lowest keyed draw. */
  private int infector(Zone zone, int first, int end, Mail inbox) {
    int chosen = first;
    for (int i = first + 1; i < end; i++) {
      chosen = infectorDraw(zone, i, inbox) < infectorDraw(zone, chosen, inbox) ? i : chosen;
    }
    return chosen;
  }

  private long infectorDraw(Zone zone, int arrival, Mail inbox) {
    return levers
        .luck()
        .hash(Purpose.INFECTOR, zone.person(seat(arrival)), sender(zone, arrival, inbox));
  }

  private long sender(Zone zone, int arrival, Mail inbox) {
    int detail = Seats.detailOf(arrivals.get(arrival));
    return (detail & BY_MAIL) == 0 ? zone.firstPerson + detail : inbox.sender(detail & ~BY_MAIL);
  }

  private long seat(int arrival) {
    return Seats.seatOf(arrivals.get(arrival));
  }

  private int endOfPerson(int first) {
    int end = first + 1;
    while (end < arrivals.size() && seat(end) == seat(first)) {
      end++;
    }
    return end;
  }

  private boolean passesInside(long entry) {
    Zone zone = seats.zoneAt(Seats.seatOf(entry));
    long sender = zone.firstPerson + Seats.detailOf(entry);
    long target = zone.person(Seats.seatOf(entry));
    if (drops(sender, target)) {
      return false;
    }
    boolean stopped = stops(zone, sender, sender, target) || stops(zone, target, sender, target);
    state.row[Count.SUPPRESSED] += stopped ? 1 : 0;
    return !stopped;
  }

  private boolean drops(long sender, long target) {
    for (Policy.Filter filter : kernel.filters) {
      if (filter.drops(levers, sender, target)) {
        return true;
      }
    }
    return false;
  }

  private boolean stops(Zone zone, long person, long sender, long target) {
    for (Policy.Barrier barrier : kernel.barriers) {
      if (barrier.stops(levers, zone, person, sender, target)) {
        return true;
      }
    }
    return false;
  }

  private void record(long sender, Zone to, int fate) {
    if (kernel.model.recording().traffic()) {
      kernel.records.addMessage(kernel.zones.zoneOf(sender), to.number, fate);
    }
  }
}
