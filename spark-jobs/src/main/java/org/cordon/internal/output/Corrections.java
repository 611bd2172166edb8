package org.cordon.internal.output;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Release;

/**
 * What later releases have corrected in a stored result. Its fingerprint stays the same, so without
 * this it would pass for today's answer. Each entry here has a line in {@code CHANGELOG.md}.
 */
public final class Corrections {
  /** The manifest's array of sentences, where there is anything to say. */
  public static final String FIELD = "corrections";

  private static final String RESUMED_FROM = "resumed_from";
  private static final String REINFECTION = "disease\\.immunity-days|variants\\..*";
  private static final String CONFINEMENT =
      "policy\\.(isolation|tracing|housemates)\\.days|policy\\.testing\\.crossers-every-days";

  /**
   * Whether the fault was in the simulation, which saved work passes on, or only in what followed.
   */
  private enum Stage {
    SIMULATION,
    ANALYSIS
  }

  private record Correction(String release, Stage stage, String fault, Predicate<Stored> applies) {}

  /** A result's manifest, with the keys of its scenario. */
  private record Stored(JsonNode json, Map<String, String> keys) {
    boolean is(String kinds) {
      return json.path("kind").asText().matches("cordon-(" + kinds + ")");
    }

    boolean sets(String paths) {
      return keys.keySet().stream().anyMatch(path -> path.matches(paths));
    }

    boolean sets(String path, String value) {
      return value.equals(keys.get(path));
    }

    boolean has(String field) {
      return json.findValue(field) != null;
    }
  }

  private static final List<Correction> ALL =
      List.of(
          new Correction(
              "0.2.0",
              Stage.SIMULATION,
              "the planner could lock the wrong share of zones",
              stored -> stored.sets("policy.planner.zones-share")),
          new Correction(
              "0.2.0",
              Stage.SIMULATION,
              "tracing or a lockdown radius could act on the wrong day",
              stored ->
                  stored.sets("disease.symptom-days", "0")
                      && stored.sets("policy.(tracing.coverage|lockdown.radius)")),
          new Correction(
              "0.2.0",
              Stage.ANALYSIS,
              "--solve could give a false crossing",
              stored -> stored.has("crossings")),
          new Correction(
              "0.2.0",
              Stage.SIMULATION,
              "some network files were misread",
              stored -> stored.sets("network.edges")),
          new Correction(
              "0.3.0",
              Stage.ANALYSIS,
              "the verdict described only the first generations",
              stored ->
                  stored.has("verdict")
                      && (stored.sets(
                              REINFECTION
                                  + "|(imports|vaccination|disease.transmission-changes|policy.planner|policy.easing)\\..*"
                                  + "|policy\\..*\\.(from-day|until-day|when.series|\"?\\d+\"?)")
                          || (stored.json.path("large_outbreak_share").asDouble() >= 0.1
                              && stored
                                  .json
                                  .at("/verdict/code")
                                  .asText()
                                  .matches("dies_out|stays_in_zone")))),
          new Correction(
              "0.3.0",
              Stage.SIMULATION,
              "days in isolation and quarantine were not counted or priced",
              stored -> stored.is("run|sweep|design") && stored.sets(CONFINEMENT)),
          new Correction(
              "0.3.0",
              Stage.ANALYSIS,
              "the ranking left out days in isolation and quarantine, tests, beds and deaths",
              stored ->
                  stored.has("unbeaten")
                      && (stored.is("comparison")
                          || stored.has("cost")
                          || stored.has("tests")
                          || stored.sets("hospital.stay-days")
                          || stored.sets(CONFINEMENT))),
          new Correction(
              "0.3.0",
              Stage.SIMULATION,
              "a patient who was infected again could take two beds",
              stored -> stored.sets("hospital.stay-days") && stored.sets(REINFECTION)),
          new Correction(
              "0.3.0",
              Stage.SIMULATION,
              "doses were counted for the dead",
              stored ->
                  stored.sets("hospital.stay-days") && stored.sets("vaccination.daily-share")),
          new Correction(
              "0.3.0",
              Stage.SIMULATION,
              "a pool of one named nobody",
              stored ->
                  stored.sets("policy.testing.follow-up", "false")
                      && stored.sets("policy.(isolation.days|tracing.coverage)")),
          new Correction(
              "0.3.0",
              Stage.SIMULATION,
              "days at home were left out for those who ignore a lockdown",
              stored ->
                  stored.sets("policy.stay-home.people")
                      && stored.sets("policy.lockdown.*compliance")),
          new Correction(
              "0.3.0",
              Stage.ANALYSIS,
              "the forecast of a scaled-down model could not fall near 0",
              stored -> stored.is("calibration") && stored.json.path("scale").asDouble() > 1),
          new Correction(
              "0.3.0",
              Stage.ANALYSIS,
              "--target infections left out reinfections",
              stored ->
                  stored.json.at("/target/figure").asText().equals("infected")
                      && stored.sets(REINFECTION)),
          new Correction(
              "0.3.0",
              Stage.ANALYSIS,
              "ids that start with # or % were lost when its CSV tables were read back",
              stored ->
                  (stored.is("network") || stored.json.has("target"))
                      && stored.sets("network.(edges|path|layers\\..*)")),
          new Correction(
              "0.3.0",
              Stage.ANALYSIS,
              "a run from DataFrames in Java ignored network.weight-column",
              stored ->
                  stored.is("run") && !stored.keys.isEmpty() && !stored.sets("network.type")));

  private Corrections() {}

  /** Notes in a new manifest that its job carries on from work that a release saved. */
  static void noteEarlierWork(ObjectNode manifest, String release) {
    ObjectNode versions = manifest.withObject("/versions");
    if (!release.equals(Release.version())) {
      versions.putIfAbsent(RESUMED_FROM, versions.textNode(release));
    }
  }

  /** Gives a manifest the {@link #FIELD}, if a fault that has been corrected may bear on it. */
  static JsonNode add(ObjectNode manifest, Location folder) {
    String madeBy = release(manifest);
    String resumed = manifest.at("/versions/" + RESUMED_FROM).asText().replace("0.1.0", "0.2.0");
    List<Correction> later =
        ALL.stream()
            .filter(
                each ->
                    Release.isBefore(madeBy, each.release)
                        || (each.stage == Stage.SIMULATION
                            && Release.isBefore(resumed, each.release)))
            .toList();
    if (later.isEmpty()) {
      return manifest;
    }
    Stored stored = new Stored(manifest, keys(folder.child("scenario.conf")));
    List<String> faults =
        later.stream().filter(each -> each.applies.test(stored)).map(Correction::fault).toList();
    if (!faults.isEmpty()) {
      manifest
          .putArray(FIELD)
          .add(
              "An earlier release %s this result, and it may be wrong: %s. Run its command again with --overwrite to correct it."
                  .formatted(resumed.isEmpty() ? "made" : "began", String.join("; ", faults)));
    }
    return manifest;
  }

  /** Release 0.2.0 called itself 0.1.0. Only its runs and sweeps can be told from that one's. */
  private static String release(JsonNode manifest) {
    String version = manifest.at("/versions/cordon").asText();
    boolean isFirst =
        manifest.path("kind").asText().matches("cordon-(run|sweep)")
            && manifest.findValue("few_zones") == null;
    return version.equals("0.1.0") && !isFirst ? "0.2.0" : version;
  }

  /** Only parses the scenario: the files that it names may be gone. */
  private static Map<String, String> keys(Location scenario) {
    Map<String, String> keys = new HashMap<>();
    try {
      ConfigFactory.parseString(scenario.exists() ? scenario.readText() : "")
          .resolve()
          .entrySet()
          .forEach(entry -> keys.put(entry.getKey(), String.valueOf(entry.getValue().unwrapped())));
    } catch (ConfigException edited) {
      // The manifest alone has to tell.
    }
    return keys;
  }
}
