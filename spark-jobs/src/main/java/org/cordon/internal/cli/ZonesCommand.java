package org.cordon.internal.cli;

import java.util.List;
import org.apache.spark.sql.Row;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Storage;
import org.cordon.internal.base.Words;
import org.cordon.internal.output.Manifest;
import org.cordon.internal.output.ResultKind;
import org.cordon.internal.run.RunFrames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "zones",
    description = "List a run's outbreak clusters, and the zones that export most infection.",
    footer = "%nExample:%n  cordon zones runs/office")
final class ZonesCommand extends SparkCommand {
  @Parameters(index = "0", paramLabel = "RUN", description = "A run folder.")
  private String run = "";

  @Option(
      names = "--top",
      paramLabel = "N",
      converter = TuningOptions.Count.class,
      description = "Rows of each list. Default: 10.")
  private int top = 10;

  @Override
  void run(OwnSpark spark, Storage storage, ConsoleProgress progress) {
    Location folder = storage.locate(run);
    long replicates = Manifest.read(folder, ResultKind.RUN).path("replicates").asLong();
    RunFrames frames = new RunFrames(spark.session(), folder);
    List<Row> exporters = frames.exporters().takeAsList(top);
    List<Row> clusters = frames.clusterSizes().takeAsList(top);

    out().println("Zones that export most infection, over " + Words.count(replicates, "replicate"));
    out()
        .println(
            "%12s %16s %14s  %s"
                .formatted("infections", "episodes opened", "zones reached", "zone"));
    for (Row row : exporters) {
      out()
          .println(
              "%12s %16s %14s  %s".formatted(cell(row, 1), cell(row, 2), cell(row, 3), name(row)));
    }
    out().println();
    out().println("Clusters of zones joined by infections, over the same replicates");
    out().println("%12s %16s  %s".formatted("zones", "cases", "first zone"));
    for (Row row : clusters) {
      out().println("%12s %16s  %s".formatted(cell(row, 1), cell(row, 2), name(row)));
    }
  }

  private static String cell(Row row, int column) {
    return Words.count(row.getLong(column));
  }

  private static String name(Row row) {
    return row.get(0) instanceof String text ? Words.quoted(text) : row.get(0).toString();
  }
}
