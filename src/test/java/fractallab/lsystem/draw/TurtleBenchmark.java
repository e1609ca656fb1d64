package fractallab.lsystem.draw;

import fractallab.Lab;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Milliseconds for a picture of 1024² from its rules, on one thread. Koch's curve has 4.2 million
 * segments far below a pixel; with noise, none of them can be stepped over. The tree has 2.1
 * million that are two pixels long.
 */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 1)
@Measurement(iterations = 3)
public class TurtleBenchmark {
  @Benchmark
  public Object koch() {
    return Lab.run("lsystem", "preset=koch", "order=11");
  }

  @Benchmark
  public Object kochEverySegment() {
    return Lab.run("lsystem", "preset=koch", "order=11", "noise=1e-6");
  }

  @Benchmark
  public Object kochJava2d() {
    String string = TextbookTurtle.expand("F", Map.of('F', "F-F++F-F"), 11);
    return TextbookTurtle.draw(string, 60, 0, 1024);
  }

  @Benchmark
  public Object tree() {
    return Lab.run("lsystem", "preset=tree3", "order=7");
  }

  @Benchmark
  public Object treeJava2d() {
    String string = TextbookTurtle.expand("F", Map.of('F', "FF-[-F+F+F]+[+F-F-F]"), 7);
    return TextbookTurtle.draw(string, 22.5, 90, 1024);
  }
}
