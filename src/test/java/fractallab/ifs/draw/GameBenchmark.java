package fractallab.ifs.draw;

import fractallab.core.Job;
import fractallab.geometry.Bounds;
import fractallab.geometry.Viewport;
import fractallab.ifs.Ifs;
import fractallab.ifs.IfsPreset;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/** Nanoseconds per point of the fern at 1024², on one thread. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(GameBenchmark.POINTS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
public class GameBenchmark {
  static final int POINTS = 50_000_000;

  private static final Ifs FERN = IfsPreset.FERN.system();
  private static final Viewport VIEW =
      Viewport.covering(new Bounds(-2.5, 3, -0.25, 10.25), 1024, 1024);

  @Benchmark
  public Object tuned() {
    return new Game(FERN, 1).play(POINTS, Canvas.flat(VIEW), false, Job.silent(1));
  }

  @Benchmark
  public Object textbook() {
    return TextbookGame.play(FERN, POINTS, VIEW);
  }
}
