package fractallab.inversion;

import fractallab.core.Job;
import fractallab.geometry.Bounds;
import fractallab.geometry.Viewport;
import fractallab.inversion.circle.Arrangement;
import fractallab.inversion.circle.Packing;
import fractallab.inversion.circle.TextbookCircles;
import fractallab.inversion.star.Blend;
import fractallab.inversion.star.Scheme;
import fractallab.inversion.star.SifFormat;
import fractallab.inversion.star.StarGame;
import fractallab.inversion.star.StarSet;
import fractallab.inversion.star.Step;
import fractallab.inversion.star.TextbookStarGame;
import fractallab.render.Palette;
import fractallab.text.Source;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Milliseconds at 1024² on one thread: for 3e7 points of Mann iteration with α = 0.8, and for
 * finding the circles of five-circles down to half a pixel.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class InversionBenchmark {
  private static final int POINTS = 30_000_000;
  private static final double ALPHA = 0.8;
  private static final List<StarSet> MIXED =
      SifFormat.read(new Source("sets", TextbookStarGame.MIXED));
  private static final Arrangement FIVE =
      CirclePreset.FIVE_CIRCLES.arrangement(0, Arrangement.TOLERANCE);

  @Benchmark
  public Object mixedTuned() {
    return tuned(MIXED);
  }

  @Benchmark
  public Object mixedTextbook() {
    return textbook(MIXED);
  }

  @Benchmark
  public Object squaresTuned() {
    return tuned(StarPreset.SQUARES.sets());
  }

  @Benchmark
  public Object squaresTextbook() {
    return textbook(StarPreset.SQUARES.sets());
  }

  @Benchmark
  public Object roundTuned() {
    return tuned(StarPreset.FIVE_CIRCLES.sets());
  }

  @Benchmark
  public Object roundTextbook() {
    return textbook(StarPreset.FIVE_CIRCLES.sets());
  }

  @Benchmark
  public Object eightIterationsVisible() {
    Viewport view = Viewport.covering(new Bounds(190, 610, 190, 610), 1024, 1024);
    return new Packing(FIVE, 8, 0.5, view, Job.silent(1));
  }

  @Benchmark
  public Object eightIterationsTextbook() {
    return TextbookCircles.rounds(FIVE, 8);
  }

  private static Object tuned(List<StarSet> sets) {
    return new StarGame(sets, colours(sets), new Step(Scheme.MANN, ALPHA, 0, 0), 50)
        .play(POINTS, 1, view(sets), Blend.MEAN, Job.silent(1));
  }

  private static Object textbook(List<StarSet> sets) {
    return TextbookStarGame.play(sets, colours(sets), ALPHA, POINTS, view(sets));
  }

  private static int[] colours(List<StarSet> sets) {
    return IntStream.range(0, sets.size()).map(Palette::distinctColour).toArray();
  }

  private static Viewport view(List<StarSet> sets) {
    return Viewport.covering(StarSet.boundsOf(sets), 1024, 1024);
  }
}
