package org.cordon.internal.engine;

import com.esotericsoftware.kryo.io.Input;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Packing;
import org.cordon.internal.base.Words;
import org.cordon.internal.model.Model;

/** Runs all replicates batch by batch, skipping the batches that the journal already has. */
public final class Simulation {
  private Simulation() {}

  /** The session is asked for only by an engine that needs Spark SQL, which is slow to start. */
  public static Batch run(
      JavaSparkContext spark,
      Supplier<SparkSession> session,
      Model model,
      Plan plan,
      Journal journal,
      Progress progress) {
    Function<Model, Engine> engineOf =
        own ->
            switch (plan.engine()) {
              case AUTO, ENSEMBLE -> new Ensemble(spark, own, journal.records(), plan, progress);
              case PREGEL -> new Pregel(spark, own, journal, plan, progress);
              case GRAPHFRAMES ->
                  new GraphFramesEngine(session.get(), own, journal, plan, progress);
            };
    Engine engine = engineOf.apply(model);
    Batch done = Batch.empty(model);
    NavigableMap<Integer, Location> saved = journal.batches();
    replay(saved, done, progress);
    if (done.tally().replicates() > 0) {
      progress.say(
          "Resuming after " + Words.count(done.tally().replicates(), "finished replicate"));
    }
    int resumedAt = done.tally().replicates();
    for (int first; (first = done.tally().replicates()) < model.replicates(); ) {
      int size = plan.batchSize() > 0 ? plan.batchSize() : engine.batchSize();
      // A damaged batch leaves a gap before later ones that are whole.
      int end = Objects.requireNonNullElse(saved.higherKey(first), model.replicates());
      // Only pregel can carry on from its checkpoint, which another plan may have left.
      boolean resumes =
          first == resumedAt
              && plan.engine() == EngineKind.ENSEMBLE
              && journal.lastCheckpoint(first, in -> true).isPresent();
      Model own = model.forReplicate(first);
      Engine next = resumes ? new Pregel(spark, own, journal, plan, progress) : engine;
      // Only the ensemble can mix the draws of a posterior in one batch.
      if (!model.draws().isEmpty() && !(next instanceof Ensemble)) {
        next = resumes ? next : engineOf.apply(own);
        size = 1;
      }
      Batch batch = next.run(first, Math.min(size, end - first));
      journal.finishBatch(first, batch);
      done.merge(new Input(batch.pack()));
      int finished = done.tally().replicates();
      progress.advance(
          (double) finished / model.replicates(),
          Words.count(finished) + " of " + Words.count(model.replicates(), "replicate"));
      replay(saved, done, progress);
    }
    return done;
  }

  /** Adds saved batches for as long as one starts where those done end. */
  private static void replay(Map<Integer, Location> saved, Batch done, Progress progress) {
    for (Location file; (file = saved.get(done.tally().replicates())) != null; ) {
      Packing.load(file, done::merge);
      progress.advance(
          (double) done.tally().replicates() / done.tally().model().replicates(), "resuming");
    }
  }
}
