package org.cordon.internal.cli;

import com.fasterxml.jackson.databind.JsonNode;
import org.cordon.internal.base.Storage;
import org.cordon.internal.scenario.ValueType;
import org.cordon.internal.study.Paper;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "reproduce",
    description = "Simulate a paper's figures, and set them beside the published ones.",
    footer = "%nExample:%n  cordon reproduce lattice --out runs/lattice")
final class ReproduceCommand extends SparkCommand {
  @Parameters(index = "0", paramLabel = "NAME", description = "formula, lattice, pods or all.")
  private Paper paper = Paper.ALL;

  @Mixin private OutOptions folder = new OutOptions();

  @Override
  void run(OwnSpark spark, Storage storage, ConsoleProgress progress) {
    JsonNode result =
        paper.reproduce(
            folder.destination(storage, ValueType.word(paper), paper::fingerprint), progress);
    new TextColumns()
        .add("figure", "figure")
        .add("published", "published")
        .add("ours", "ours")
        .addInterval("low", "high")
        .print(result.path("figures"), out());
    out().println();
    out().println("docs/papers.md says what each figure is, and why some differ.");
    folder.printFolder(out());
  }
}
