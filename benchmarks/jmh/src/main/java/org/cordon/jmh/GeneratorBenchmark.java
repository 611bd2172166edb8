package org.cordon.jmh;

import java.util.concurrent.TimeUnit;
import org.cordon.internal.model.Model;
import org.cordon.internal.network.Edges;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** Each contact once, into a sink that counts them. */
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class GeneratorBenchmark {
  private static final int SLICES = 1024;

  /** What differs from {@code conf/outbreak.conf}. */
  @Param({
    "people=1048576",
    "people=1000000000",
    "degree-distribution=negative-binomial",
    "type=households household-size=4"
  })
  public String network;

  private Edges edges;
  private long people;
  private int slice;

  /** JMH reports {@code edges} a second. */
  @AuxCounters
  @State(Scope.Thread)
  public static class Counter {
    public long edges;
  }

  @Setup
  public void open() {
    Model model =
        Examples.model("outbreak", network.replaceAll("\\S+", "network.$0").split(" ", -1));
    edges = new Edges(model.network().open());
    people = model.people();
  }

  /** Slices are taken from all over, as the first people are the lower end of more contacts. */
  @Benchmark
  public void list(Counter counter, Blackhole sink) {
    long first =
        people / SLICES * (Integer.reverse(slice++) >>> Integer.numberOfLeadingZeros(SLICES - 1));
    edges.forEach(
        first,
        first + 1024,
        (src, dst, weight) -> {
          counter.edges++;
          sink.consume(dst);
        });
  }
}
