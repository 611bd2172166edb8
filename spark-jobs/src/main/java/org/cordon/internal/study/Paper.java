package org.cordon.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.List;
import org.cordon.internal.engine.Progress;
import org.cordon.internal.output.Destination;
import org.cordon.internal.output.ResultKind;
import org.cordon.internal.output.Rows;
import org.cordon.internal.run.Fingerprint;
import org.cordon.internal.scenario.ValueType;

/** The published results that {@code reproduce} can set beside Cordon's own. */
public enum Paper {
  FORMULA,
  LATTICE,
  PODS,
  ALL;

  public String fingerprint() {
    return Fingerprint.of(name(), List.of());
  }

  /** Returns the folder's {@code reproduction.json}. */
  public JsonNode reproduce(Destination out, Progress progress) {
    return out.produce(
        ResultKind.REPRODUCTION,
        fingerprint(),
        progress,
        (folder, json) -> {
          ArrayNode rows = json.put("paper", ValueType.word(this)).putArray("figures");
          for (Paper paper : this == ALL ? List.of(FORMULA, LATTICE, PODS) : List.of(this)) {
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
      case ALL -> throw new IllegalStateException("not one paper");
    }
  }
}
