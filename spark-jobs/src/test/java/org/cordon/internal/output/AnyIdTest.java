package org.cordon.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import org.apache.commons.lang3.StringUtils;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.SpreadsheetText;
import org.cordon.internal.model.Model;
import org.cordon.internal.network.Names;
import org.cordon.internal.policy.Suspension;
import org.cordon.testing.Trial;

/** Whatever ids Cordon writes to a CSV file, it reads back to the letter. */
class AnyIdTest {
  @Provide
  Arbitrary<List<String>> ids() {
    Arbitrary<String> piece =
        Arbitraries.of(
            "#", "%", "=", "+", "-", "@", "'", "\"", ",", ";", "|", "\\", " ", "\t", "\n", "\r",
            "\0", "\u001a", "\u00a0", "\u200b", "\ufeff", "\u2003", "e\u0301", "é", "😀", "a", "b",
            "7", "0", ".", "sep=", "{", "<", "*");
    Arbitrary<String> id =
        Arbitraries.frequencyOf(
            Tuple.of(
                4, piece.list().ofMinSize(1).ofMaxSize(4).map(pieces -> String.join("", pieces))),
            Tuple.of(
                1,
                Arbitraries.of("src", "dst", "id", "zone", "Total", "sum:", "NA", "007", "7.0")));
    // Loading takes the spaces off an id's ends, and sees through an apostrophe before a formula.
    return Combinators.combine(
            Arbitraries.of("", "", ";", "|", "#", " x "), id.list().ofMinSize(2).ofMaxSize(7))
        .as(
            (shared, some) ->
                some.stream().map(each -> StringUtils.strip(shared + each, " ")).toList())
        .filter(all -> !all.contains(""))
        .filter(
            all -> all.stream().map(SpreadsheetText::unguarded).distinct().count() == all.size());
  }

  @Property(tries = 400, seed = "22")
  void aNetworkItsNewZonesAndItsListsAreReadBack(@ForAll("ids") List<String> ids) {
    List<List<String>> pairs =
        IntStream.range(1, ids.size()).mapToObj(i -> ids.subList(i - 1, i + 1)).toList();
    List<List<String>> zones = ids.stream().map(id -> List.of(id, ids.get(1))).toList();
    String scenario =
        "network.type = file, disease.transmission = 1, days = 1, replicates = 1,"
            + " policy.lockdown.enabled = false"
            + table("network.edges", List.of("src", "dst"), pairs)
            + table("network.zones", List.of("id", "zone"), zones);

    Model model = Trial.model(scenario);
    Names names = model.network().open().names();
    assertThat(LongStream.range(0, model.people()).mapToObj(names::person))
        .containsExactlyInAnyOrderElementsOf(ids);
    assertThat(names.zone(0)).isEqualTo(ids.get(1));
    assertThat(model.meanDegree() * ids.size()).isCloseTo(2.0 * pairs.size(), within(1e-9));

    Trial listed =
        Trial.of(
            scenario
                + table("network.new-zones", List.of("id", "zone"), zones)
                + table("policy.suspension.contacts", List.of("src", "dst"), pairs)
                + table("policy.stay-home.people", List.of("id", "zone"), zones));
    assertThat(listed.outcome("home_person_days")).isEqualTo(ids.size());
    assertThat(listed.model.rules().ofType(Suspension.Apart.class).get(0).pairs())
        .hasSameSizeAs(pairs);
  }

  private static String table(String key, List<String> header, List<List<String>> rows) {
    Location file = Trial.at(Trial.scratch()).child("table.csv");
    try (CsvFile csv = new CsvFile(file, header)) {
      for (List<String> row : rows) {
        row.forEach(csv::addId);
        csv.endRow();
      }
    }
    return "\n%s = \"%s\"".formatted(key, file);
  }
}
