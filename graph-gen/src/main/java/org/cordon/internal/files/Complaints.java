package org.cordon.internal.files;

import java.util.List;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;

/** What is wrong with a row, in the same words whether the driver or a task finds it. */
final class Complaints {
  /** How tools write a missing value. They stay names, as NA is also Naples and North America. */
  static final List<String> MISSING_MARKS = List.of("na", "n/a", "#n/a", "null", "nan", "none");

  private Complaints() {}

  static InputException noId(String place) {
    return new InputException(place + ": a person's id is missing");
  }

  static InputException blankZone(String place, String person) {
    return new InputException(place + ": person " + Words.quoted(person) + " has no zone");
  }

  static InputException twoZones(String place, String person, String zone, String other) {
    return new InputException(
        "%s: person %s is in two zones, %s and %s"
            .formatted(place, Words.quoted(person), Words.quoted(zone), Words.quoted(other)));
  }

  static InputException stranger(String place, String person, String peopleSource) {
    return person.isEmpty()
        ? noId(place)
        : new InputException(
            "%s: person %s has no zone: %s does not list that id (ids must match to the letter)"
                .formatted(place, Words.quoted(person), peopleSource));
  }

  static InputException noPeople(String source) {
    return new InputException(source + " lists no people");
  }

  static String missingMark(String source, String zone) {
    return "%s: %s is taken as the name of a zone, not as a missing value"
        .formatted(source, Words.quoted(zone));
  }
}
