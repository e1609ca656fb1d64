package fractallab.ifs.draw;

import fractallab.core.Job;
import fractallab.geometry.Bounds;
import fractallab.geometry.Viewport;
import fractallab.ifs.Address;
import fractallab.ifs.Ifs;
import fractallab.ifs.IfsPreset;
import fractallab.ifs.Probabilities;
import fractallab.ifs.Systems;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * Adaptive mode's time and error beside the chaos game's, the cost of a deep zoom, and the pixels
 * that each rule for probabilities covers.
 */
public final class AdaptiveBenchmark {
  private static final Job JOB = Job.silent(2);
  private static final int SIDE = 1024;

  private AdaptiveBenchmark() {}

  public static void main(String[] arguments) {
    zoom();
    coverage();
    Canvas square = Canvas.flat(Viewport.covering(new Bounds(0, 1, 0, 1), SIDE, SIDE));
    compare("gasket .5 .3 .2", Systems.WEIGHTED_GASKET, square, Systems.productMeasure(SIDE));
    Ifs fern = IfsPreset.FERN.system();
    Canvas whole = Systems.fitted(fern, SIDE);
    float[] reference = InvariantMeasure.of(fern, whole, 8, JOB).masses()[0];
    compare("fern (against 8 subpixels)", fern, whole, reference);
  }

  /** The zoom is on the point 1(23), which no pixel grid favours. */
  private static void zoom() {
    Ifs gasket = IfsPreset.SIERPINSKI.system();
    double[] point = Address.parse(gasket, "1(23)").point();
    Bounds spot = Bounds.EMPTY.including(point[0], point[1]).grown(0.525e-9);
    Canvas deep = Canvas.flat(Viewport.covering(spot, SIDE, SIDE));
    Canvas whole = Systems.fitted(gasket, SIDE);
    double near = seconds(8, () -> InvariantMeasure.of(gasket, deep, 2, JOB));
    double far = seconds(8, () -> InvariantMeasure.of(gasket, whole, 2, JOB));
    print("gasket, zoom 1e9: %.3f s, whole view %.3f s, ratio %.2f", near, far, near / far);
  }

  private static void coverage() {
    Ifs fern = IfsPreset.FERN.system();
    Canvas canvas = Systems.fitted(fern, SIDE);
    for (Probabilities rule : Probabilities.values()) {
      Ifs weighted =
          rule == Probabilities.ADAPTIVE
              ? ProbabilitySearch.best(rule.applyTo(fern), canvas, 300_000, JOB)
              : rule.applyTo(fern);
      float[] hits = new Game(weighted, 1).play(300_000, canvas, false, JOB)[0];
      print("fern, 3e5 points, %s probabilities: %d pixels", rule, Systems.covered(hits));
    }
  }

  private static void compare(String name, Ifs system, Canvas canvas, float[] truth) {
    for (int subpixels : new int[] {1, 2, 4}) {
      Supplier<float[]> draw =
          () -> InvariantMeasure.of(system, canvas, subpixels, JOB).masses()[0];
      print(
          "%s, adaptive, %d subpixels: %.3f s, L1 error %.2g",
          name, subpixels, seconds(2, draw), Systems.distance(draw.get(), 1, truth));
    }
    for (long points : new long[] {20_000_000, 200_000_000, 2_000_000_000}) {
      long start = System.nanoTime();
      float[] hits = new Game(system, 1).play(points, canvas, false, JOB)[0];
      print(
          "%s, chaos game, %.0e points: %.3f s, L1 error %.2g",
          name, (double) points, since(start), Systems.distance(hits, points, truth));
    }
  }

  private static double seconds(int runs, Supplier<?> work) {
    double least = Double.POSITIVE_INFINITY;
    for (int run = 0; run < runs; run++) {
      long start = System.nanoTime();
      work.get();
      least = Math.min(least, since(start));
    }
    return least;
  }

  private static double since(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
