package org.cordon.internal.indicator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Storage;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these tables a bar ends a row, and D1, D2 and D3 stand for three days running. */
class CaseTablesTest {
  @TempDir Path folder;

  private final List<String> notes = new ArrayList<>();

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          # Dates
          Jour,cases|D1,1|D2,5 ! all=5 ! "Jour" as the date
          zip,when,cases|41001,D1,45000|41001,D2,45001 ! all=45001 ! did not use "zip"
          tag,cases|43955,1|43956,2|43957,7 ! all=7 ! "tag" as the date
          dateRep,day,cases|D1,14,1|D2,15,5 ! all=5 ! "dateRep" as the date
          date,new_cases|D1,1|D2,5 ! all=6 ! as confirmed cases each day
          # Regions and their parts
          date,Kanton,cases|D1,Uri,1|D1,Zug,2 ! Uri=1 Zug=2 ! "Kanton" as the region
          date,county,state,cases|D1,Elm,N,1|D1,Oak,N,1|D1,Yew,S,4 ! N=2 S=4 ! over "county"
          date,region,age_group,cases|D1,N,0-9,3|D1,N,10+,3 ! N=6 ! over "age_group"
          date,Land,Kreis,cases|D1,N,Elm,1|D1,N,Oak,2|D1,S,Yew,4 ! N=3 S=4 ! over "Kreis"
          UID,Admin2,State,D1,D2|1,Elm,N,1,2|2,Oak,N,1,2|3,,N,0,1 ! N=5 ! over "Admin2"
          FIPS,State,D1,D2|1001,N,1,2|1003,N,1,2 ! N=4 ! over "FIPS"
          ,town,D1,D2|0,Elm,1,2|1,Oak,1,3 ! Elm=2 Oak=3 ! "town" as the region
          date,region,cases|D1,,1|D2,,4 ! all=4 ! "cases" as confirmed cases
          # Totals
          province,country,D1,D2|Total,U,3,7|N,U,1,2|S,U,2,5 ! U=7 ! totals of other rows
          country,province,D1,D2|U,N,1,2|U,S,2,5|U,All,3,7 ! U=7 ! totals of other rows
          province,country,D1,D2|N,U,1,2|S,U,2,5|Total,U,3,7 ! U=7 ! row of totals
          province,country,D1,D2|,U,3,7|N,U,1,2|S,U,2,5 ! U=7 ! the unnamed row of "U"
          province,country,D1,D2|U,U,3,7|N,U,1,2|S,U,2,5 ! U=7 ! totals of other rows
          province,country,D1,D2|,U,30,70|N,U,1,2|S,U,2,5 ! U=77 ! over "province"
          province,country,D1,D2|Total,U,4,9|N,U,1,2|S,U,2,5 ! U=7 ! do not add up
          province,country,D1,D2|Both isles,U,3,7|N,U,1,2|S,U,2,5 ! U=14 ! call it Total
          country,state,admin2,D1,D2|U,Total,,3,7|U,N,Total,1,3|U,N,Elm,1,1|U,N,Oak,0,2|U,S,Total,2,4 ! U=7 ! "N/Total"
          date,sex,age,cases|D1,all,all,7|D1,f,all,3|D1,m,all,4|D1,f,young,1|D1,f,old,2|D1,m,old,4 ! all=7 ! totals of other rows
          region,D1,D2|Total,3,7|N,1,2|S,2,5 ! N=2 S=5 ! a total of other regions
          date,new_cases|Total,6|D1,1|D2,5 ! all=6 ! line 2: set aside this row for being a total
          date,region,new_cases|D1,N,1|D2,N,5|,Total,6 ! N=6 ! line 4: set aside this row for being a total
          region,D1,D2,Total|N,1,2,3 ! N=2 ! did not use "Total"
          # Whatever else is left out or odd
          date,region,cases|D1,N,1|D1,N,1|D1,,9 ! N=1 ! line 3: set aside this row for repeating
          date,region,cases|D1,N,1|D1,,8|D2,,9 ! N=1 ! this row and 1 more for having no region
          date,region,cases|D1,N,1|D1,NA,2 ! N=1 NA=2 ! looks like a missing value: "NA"
          date,region,cases|D1,Elm,1|D2,ELM,2 ! Elm=2 ! differ only in capitals
          date,region,cases|D1,Elm,1|D1,Elm*,2|D1,O-ak,3|D1,Oak,4 ! Elm=1 Elm*=2 O-ak=3 Oak=4 ! "Elm" and "Elm*", "O-ak" and "Oak"
          date,region,cases|D1,Elm,1|D2,Elmm,2|D3,Elm,3 ! Elm=3 Elmm=2 ! "Elm" and "Elmm"
          date,region,cases|D1,Elm,1|D1,E\u2063lm,2 ! Elm=1 E\u2063lm=2 ! "E<U+2063>lm"
          date,region,cases|D1,Alder (est.),1|D2,Alder,2 ! Alder=2 Alder (est.)=1 ! look alike
          country,state,D1,D2|U,Elm,1,2|U,Elm.,1,3 ! U=5 ! summed as two parts
          """)
  void aTableGivesItsLastTotalsAndANote(String table, String totals, String note)
      throws IOException {
    assertThat(totals(table, CaseFormat.UNSAID)).isEqualTo(totals);
    assertThat(notes).anyMatch(said -> said.contains(note));
  }

  @Test
  void aPlainTableGetsNoNote() throws IOException {
    totals("date,region,confirmed|D1,Iran,1|D1,Iraq,2|D1,1-11,3|D1,11-1,4", CaseFormat.UNSAID);
    assertThat(notes).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          week,cases|1,1|2,5 ! no column of dates among "week", "cases". Give its name with --date-column
          onset,seen,cases|D1,D2,1|D2,D3,5 ! the dates could be in any of "onset", "seen"
          date,ill,deaths|D1,1,0|D2,5,0 ! no column of confirmed cases
          date,cases,confirmed|D1,1,1 ! the confirmed cases could be in any of "cases", "confirmed"
          D1,1|D2,5 ! Give its position with --confirmed-column
          when,cases|D1,1|D2,many ! (having read "cases" as confirmed cases so far, "when" as the date)
          date,region,cases|D1,N,1|D1,N,2 ! line 2, and no column tells the two apart
          date,region,type,cases|D1,N,confirmed,3|D1,N,death,1 ! a column each
          date,as_of,region,cases|D1,D2,N,3|D1,D3,N,4 ! keep only the later
          """)
  void aMessageFitsTheTable(String table, String message) {
    assertThatThrownBy(() -> totals(table, CaseFormat.UNSAID))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void followingTheAdviceWorks() throws IOException {
    String labs = "date,region,test lab,cases|D1,N,x,1|D1,N,y,2|D1,S,x,4|D1,S,y,8";
    assertThatThrownBy(() -> totals(labs, CaseFormat.UNSAID))
        .hasMessageContainingAll("differ in \"test lab\"", "--sum-over 3", "--region-column 3");
    assertThat(totals(labs, format(null, List.of("3"), Map.of()))).isEqualTo("N=3 S=12");
    assertThat(totals(labs, format("3", List.of(), Map.of()))).isEqualTo("x=5 y=10");

    // The first row of a table with no header is a day like the rest.
    CaseFormat second = format(null, List.of(), Map.of(Counted.CONFIRMED, "2"));
    assertThat(read("D1,1|D2,5", second).histories(List.of(), notes).values())
        .singleElement()
        .satisfies(history -> assertThat(history.confirmed()).containsExactly(1, 5));

    String counties =
        "Admin2,Province_State,Country_Region,D1,D2|Elm,N,U,1,2|Oak,N,U,1,3|Elm,S,U,1,9";
    assertThatThrownBy(() -> read(counties, CaseFormat.UNSAID).histories(List.of("N"), notes))
        .hasMessageContaining("It is a part of \"U\": name its column with --region-column");
    assertThat(totals(counties, format("Province_State", List.of(), Map.of())))
        .isEqualTo("N=5 S=9");
  }

  /** Release 0.1.0 put this text in the fingerprints of its results. */
  @Test
  void anUnusedOptionIsNoPartOfTheFingerprint() {
    assertThat(CaseFormat.UNSAID)
        .hasToString(
            "CaseFormat[dateColumn=null, regionColumn=null, columns={}, daily=false,"
                + " dateOrder=null, mark=null, sheet=null, encoding=null]");
    assertThat(format(null, List.of("lab"), Map.of()).toString()).contains("lab");
  }

  private static CaseFormat format(
      @Nullable String region, List<String> sumOver, Map<Counted, String> columns) {
    return new CaseFormat(null, region, sumOver, columns, false, null, null, null, null);
  }

  private String totals(String table, CaseFormat format) throws IOException {
    return read(table, format).histories(List.of(), notes).entrySet().stream()
        .map(
            region -> {
              double[] cases = region.getValue().confirmed();
              return region.getKey() + "=" + Math.round(cases[cases.length - 1]);
            })
        .collect(Collectors.joining(" "));
  }

  private CaseCounts read(String table, CaseFormat format) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("table.csv"),
            table.replace('|', '\n').replaceAll("\\bD(\\d)\\b", "2024-02-1$1"));
    return CaseTables.read(
        List.of(Storage.DEFAULT.locatePreferringLocal(file.toString())),
        format,
        () -> {
          throw new AssertionError("text needs no Spark");
        },
        notes);
  }
}
