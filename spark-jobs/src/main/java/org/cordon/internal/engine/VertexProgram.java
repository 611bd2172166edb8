package org.cordon.internal.engine;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.array_union;
import static org.apache.spark.sql.functions.broadcast;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.collect_list;
import static org.apache.spark.sql.functions.concat;
import static org.apache.spark.sql.functions.exists;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.flatten;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.when;
import static org.graphframes.lib.Pregel.dst;
import static org.graphframes.lib.Pregel.edge;
import static org.graphframes.lib.Pregel.msg;
import static org.graphframes.lib.Pregel.src;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.cordon.internal.frames.NetworkFrames;
import org.cordon.internal.model.Luck;
import org.cordon.internal.model.Model;
import org.graphframes.GraphFrame;
import org.graphframes.lib.Pregel;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Disease and lockdown as a GraphFrames Pregel program.
 *
 * <p>Each zone is a vertex too. A new case tells it the day on which its detection will lock the
 * zone, and it tells its people. That takes two supersteps, so a day is three supersteps where the
 * lockdown comes sooner than the third day, and otherwise one.
 */
final class VertexProgram {
  private static final int ZONE = -1;
  private static final int CHECKPOINT_SUPERSTEPS = 2;
  private static final int STRETCH = 10;
  private static final List<String> STATE =
      List.of("step", "infected", "last", "infector", "lock", "news", "locks", "received");

  private final Model model;
  private final CoreRules rules;
  private final DrawColumns draws;
  private final int phases;

  VertexProgram(Model model) {
    this.model = model;
    rules = CoreRules.of(model);
    draws = new DrawColumns(model);
    phases = rules.detection() > 0 && rules.leadDays() < 3 ? 3 : 1;
  }

  /**
   * The vertices at the end, cached. Spark's estimate of their size multiplies in every superstep,
   * even through checkpoints, until working with that number takes longer than the superstep. So
   * the program runs in short stretches, each from a DataFrame with no history.
   */
  Dataset<Row> run(SparkSession spark, int first, int count, int partitions) {
    GraphFrame start = graph(spark, first, count, partitions);
    Dataset<Row> edges = start.edges().persist();
    Dataset<Row> vertices = start.vertices();
    try {
      for (int left = phases * model.days(); left > 0; left -= STRETCH) {
        Dataset<Row> before = vertices;
        Dataset<Row> fresh =
            spark
                .createDataFrame(before.javaRDD(), before.schema())
                .select(
                    col("id"),
                    col("replicate"),
                    col("person"),
                    col("zone"),
                    struct(STATE.stream().map(name -> col(name)).toArray(Column[]::new)).as("was"));
        vertices = stretch(GraphFrame.apply(fresh, edges), Math.min(left, STRETCH));
        before.unpersist();
        if (vertices.where(col(Pregel.ACTIVE_FLAG_COL())).isEmpty()) {
          break;
        }
      }
      return vertices;
    } finally {
      edges.unpersist();
    }
  }

  private Dataset<Row> stretch(GraphFrame graph, int supersteps) {
    Column day = day(col("step"));
    Column winner = msg().getField("winner");
    Column fresh = col("infected").isNull().and(winner.isNotNull());
    Column last = when(fresh, lastDay(day)).otherwise(col("last"));
    Column news = fresh.or(col("person").equalTo(ZONE).and(msg().isNotNull()));
    Column received = concat(col("received"), msg().getField("received"));

    return graph
        .pregel()
        .setMaxIter(supersteps)
        .setCheckpointInterval(CHECKPOINT_SUPERSTEPS)
        .withVertexColumn("step", col("was.step"), col("step").plus(1))
        .withVertexColumn(
            "infected", col("was.infected"), when(fresh, day).otherwise(col("infected")))
        .withVertexColumn("last", col("was.last"), last)
        .withVertexColumn(
            "infector",
            col("was.infector"),
            when(fresh, winner.getField("sender")).otherwise(col("infector")))
        .withVertexColumn("lock", col("was.lock"), when(fresh, lockDay(day)).otherwise(col("lock")))
        .withVertexColumn("news", col("was.news"), news)
        .withVertexColumn(
            "locks",
            col("was.locks"),
            array_union(col("locks"), coalesce(msg().getField("locks"), noDays())))
        .withVertexColumn("received", col("was.received"), coalesce(received, col("received")))
        .setInitialActiveVertexExpression(
            active(col("was.news"), col("was.last"), day(col("was.step").minus(1))))
        .setUpdateActiveVertexExpression(active(news, last, day))
        .setSkipMessagesFromNonActiveVertices(true)
        .setStopIfAllNonActiveVertices(true)
        .requiredSrcColumns(
            "person",
            names("replicate", "zone", "step", "infected", "last", "lock", "news", "locks"))
        .requiredDstColumns("person", names("zone", "locks"))
        .requiredEdgeColumns("weight", names())
        .sendMsgToDst(message())
        .aggMsgs(gathered())
        .run();
  }

  /** Whether a vertex may send anything after this day's superstep. */
  private static Column active(Column news, Column last, Column day) {
    return news.or(coalesce(last.gt(day), lit(false)));
  }

  private Column message() {
    Column day = day(src("step"));
    Column infectiousDay = day.minus(src("infected")).minus(model.latentDays() - 1);
    Column days = src("last").minus(src("infected")).minus(model.latentDays() - 1);
    Column infectious = src("step").mod(phases).equalTo(0).and(infectiousDay.between(1, days));
    Column crosses = src("zone").notEqual(dst("zone"));
    Column passes = when(crosses, rules.leak()).otherwise(1 - rules.quarantine());
    Column suppressed =
        locked(src("locks"), day)
            .or(locked(dst("locks"), day))
            .and(draws.lockdown(src("replicate"), src("person"), dst("person"), day).geq(passes));
    return when(src("person").equalTo(ZONE), when(src("news"), notice(src("locks"))))
        .when(
            dst("person").equalTo(ZONE),
            when(src("news").and(src("lock").isNotNull()), notice(array(src("lock")))))
        .when(
            infectious,
            when(
                draws.sends(
                    src("replicate"), src("person"), dst("person"), edge("weight"), infectiousDay),
                message(
                    src("person"),
                    day,
                    draws.infector(src("replicate"), dst("person"), src("person")),
                    crosses,
                    suppressed,
                    noDays())));
  }

  /** The infector among today's senders, the lock days told, and the messages that are counted. */
  private static Column gathered() {
    Column sender = msg().getField("sender").as("sender");
    Column suppressed = msg().getField("suppressed").as("suppressed");
    Column arrives = sender.geq(0).and(not(suppressed));
    return struct(
        min(when(arrives, struct(msg().getField("draw"), sender))).as("winner"),
        flatten(collect_list(msg().getField("locks"))).as("locks"),
        collect_list(
                when(
                    msg().getField("crosses").or(suppressed),
                    struct(sender, msg().getField("day").as("day"), suppressed)))
            .as("received"));
  }

  private static Column notice(Column lockDays) {
    return message(lit(-1L), lit(0), lit(0L), lit(false), lit(false), lockDays);
  }

  private static Column message(
      Column sender, Column day, Column draw, Column crosses, Column suppressed, Column locks) {
    return struct(
        sender.as("sender"),
        day.as("day"),
        draw.as("draw"),
        crosses.as("crosses"),
        suppressed.as("suppressed"),
        locks.as("locks"));
  }

  private Column locked(Column lockDays, Column day) {
    return exists(lockDays, start -> day.minus(start).between(0, rules.durationDays() - 1));
  }

  private Column day(Column step) {
    return step.divide(phases).cast("int");
  }

  private Column lastDay(Column infectedOn) {
    return infectedOn
        .plus(model.latentDays() - 1)
        .plus(draws.infectiousDays(col("replicate"), col("person")));
  }

  private Column lockDay(Column infectedOn) {
    return when(
        draws.symptoms(col("replicate"), col("person")).lt(rules.detection()),
        infectedOn.plus(rules.leadDays()));
  }

  /** Day 0 on a copy of the network for each replicate, with every contact in both directions. */
  private GraphFrame graph(SparkSession spark, int first, int count, int partitions) {
    NetworkFrames frames = new NetworkFrames(spark, model.network(), partitions);
    Dataset<Row> vertices = frames.people().select(col("id"), col("id").as("person"), col("zone"));
    Dataset<Row> edges = frames.edges();
    if (rules.detection() > 0) {
      edges = edges.union(vertices.select(col("id"), col("zone").plus(model.people()), lit(0f)));
      vertices =
          vertices.union(
              spark
                  .range(model.zones())
                  .select(col("id").plus(model.people()), lit((long) ZONE), col("id")));
    }
    edges = edges.union(edges.select("dst", "src", "weight"));

    List<Row> seeds = new ArrayList<>();
    long stride = model.people() + model.zones();
    for (int replicate = first; replicate < first + count; replicate++) {
      for (long person : model.seeding().draw(new Luck(model.seed(), replicate))) {
        seeds.add(RowFactory.create(replicate * stride + person, true));
      }
    }
    Dataset<Row> seeded =
        spark.createDataFrame(seeds, StructType.fromDDL("id bigint, seeded boolean"));
    Column replicates = expr("explode(sequence(" + first + ", " + (first + count - 1) + "))");
    Column offset = col("replicate").cast("long").multiply(stride);
    return GraphFrame.apply(
        vertices
            .withColumn("replicate", replicates)
            .withColumn("id", col("id").plus(offset))
            .join(broadcast(seeded), new String[] {"id"}, "left")
            .withColumn("news", col("seeded").isNotNull())
            .withColumn("step", lit(1))
            .withColumn("infected", when(col("news"), 0))
            .withColumn("last", when(col("news"), lastDay(lit(0))))
            .withColumn("infector", lit(-1L))
            .withColumn("lock", when(col("news"), lockDay(lit(0))))
            .withColumn("locks", noDays())
            .withColumn(
                "received",
                array().cast("array<struct<sender:bigint,day:int,suppressed:boolean>>")),
        edges
            .withColumn("replicate", replicates)
            .select(
                col("src").plus(offset).as("src"),
                col("dst").plus(offset).as("dst"),
                col("weight")));
  }

  private static Column noDays() {
    return array().cast("array<int>");
  }

  private static Seq<String> names(String... names) {
    return CollectionConverters.asScala(List.of(names)).toSeq();
  }
}
