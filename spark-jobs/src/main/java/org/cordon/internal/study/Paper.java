package org.cordon.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.List;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.engine.Progress;
import org.cordon.internal.output.Destination;
import org.cordon.internal.output.ResultKind;
import org.cordon.internal.output.Rows;
import org.cordon.internal.run.Fingerprint;
import org.cordon.internal.run.SparkSource;
import org.cordon.internal.table.TableSource;
import org.cordon.module.ValueType;

/** The published results that {@code reproduce} can set beside Cordon's own. */
public enum Paper {
  FORMULA,
  LATTICE,
  PODS,
  SOCIAL_DISTANCE,
  ALL;

  public String fingerprint(List<Location> cases) {
    return Fingerprint.of(name(), new TableSource(cases, null, null).files());
  }

  /** Takes tables of cases by country, if there are any, and returns {@code reproduction.json}. */
  public JsonNode reproduce(
      List<Location> cases, SparkSource spark, Destination out, Progress progress) {
    if (this == SOCIAL_DISTANCE ? cases.isEmpty() : this != ALL && !cases.isEmpty()) {
      throw new InputException(
          "social-distance, and no other paper, needs a table of cases by country: cordon reproduce"
              + " social-distance --data FILE");
    }
    return out.produce(
        ResultKind.REPRODUCTION,
        fingerprint(cases),
        cases,
        progress,
        (folder, json) -> {
          ArrayNode rows = json.put("paper", ValueType.word(this)).putArray("figures");
          if (!cases.isEmpty()) {
            SocialDistanceFigures.addCountries(
                new Figures(rows), cases, spark::session, folder.scratch());
          } else if (this == ALL) {
            progress.say(
                "Note: without --data, the countries of the social-distance paper are left out");
          }
          for (Paper paper :
              this == ALL ? List.of(FORMULA, LATTICE, PODS, SOCIAL_DISTANCE) : List.of(this)) {
            progress.say("Simulating: " + ValueType.word(paper));
            paper.addTo(new Figures(rows));
          }
          Rows.writeCsv(rows, folder.staging().child("figures.csv"));
        });
  }

  private void addTo(Figures figures) {
    switch (this) {
      case FORMULA -> FormulaFigures.addTo(figures);
      case LATTICE -> LatticeFigures.addTo(figures);
      case PODS -> PodFigures.addTo(figures);
      case SOCIAL_DISTANCE -> SocialDistanceFigures.addTo(figures);
      case ALL -> throw new IllegalStateException("not one paper");
    }
  }
}
