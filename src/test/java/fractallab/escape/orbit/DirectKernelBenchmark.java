package fractallab.escape.orbit;

import fractallab.core.Job;
import fractallab.escape.Accuracy;
import fractallab.escape.ExactView;
import fractallab.escape.Location;
import fractallab.escape.Method;
import fractallab.escape.Places;
import fractallab.escape.Quantity;
import java.util.EnumSet;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Nanoseconds per iteration on one thread. No point of this view is in the set, so no shortcut
 * applies and both loops do the same iterations.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(DirectKernelBenchmark.ITERATIONS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
public class DirectKernelBenchmark {
  /** The sum of the view's counts, which a test holds. */
  static final int ITERATIONS = 174_586_542;

  static final Location PLACE =
      Places.mandelbrot("-0.743643887037151", "0.131825904205330", "1e-9", 20_000);
  static final ExactView VIEW = PLACE.view(400, 400);

  @Benchmark
  public Object tuned() {
    Job job = Job.silent(1);
    return new Sampler(PLACE, VIEW, Method.DIRECT, Places.source(Accuracy.EXACT), job)
        .sample(EnumSet.of(Quantity.COUNT), 0.5, 0.5, job);
  }

  @Benchmark
  public Object plain() {
    return PlainLoop.counts(PLACE, VIEW);
  }
}
