package org.cordon.module;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;

/** Everyone, in all blocks. People are numbered from 0, zone by zone. */
public interface Population {
  /** The level that a network's regions make. */
  String REGION = "region";

  long people();

  int zones();

  int zoneOf(long person);

  long firstPerson(int zone);

  int size(int zone);

  /**
   * A person's standing contacts, each once, in no particular order. Random meetings are not among
   * them.
   */
  long[] contacts(long person);

  /**
   * Those of them whom the person met from one day through another, where contacts have days or a
   * named layer has days off. Elsewhere, all of them.
   */
  long[] contactsMet(long person, int firstDay, int lastDay);

  /**
   * What two people who meet are to each other: {@code household}, {@code staff}, {@code inside} or
   * {@code outside}.
   */
  String layer(long a, long b);

  /** Whether two people who are in contact live together. */
  boolean areHousemates(long a, long b);

  /** Whether everyone has random meetings outside their zone. */
  boolean mixesZones();

  /** {@code high-risk}, {@code essential} or {@code general}, where the network decides it. */
  Optional<String> role(long person);

  /** A person's age in whole years. Only for a scenario with ages. */
  int age(long person);

  /** A person's place, from 0, when all stand in order of age with the oldest first. */
  long rankByAge(long person);

  /** See {@link RandomDraws#key}. */
  long key(long person);

  long personWithKey(long key);

  /** The numbers of those people whose ids are among these. It may read every id. */
  Map<String, Long> find(Set<String> ids);

  /** Whether a person has any contact in a layer. */
  boolean isInLayer(long person, String layer);

  /**
   * What zones lie within: those of {@code network.level-columns}, and then any {@link #REGION}.
   */
  List<String> levels();

  /**
   * The name of the grade, region or other area that a zone is in at a level; empty for none.
   *
   * @throws IllegalArgumentException if the level is not one of the {@link #levels}
   */
  String areaOf(int zone, String level);

  /** Visits each zone with a home within a distance of a person's, where homes have places. */
  void forEachZoneNear(long person, int distance, IntConsumer action);
}
