package org.cordon.internal.indicator;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Sentences for the user, each said once with the places of which it is true. */
final class Remarks {
  private final Map<String, Set<String>> places = new LinkedHashMap<>();

  void add(String sentence, String place) {
    places.computeIfAbsent(sentence, key -> new LinkedHashSet<>()).add(place);
  }

  void addTo(List<String> notes) {
    places.forEach((sentence, where) -> notes.add(sentence + ": " + PlaceNames.listed(where)));
  }
}
