package fractallab.measure;

import fractallab.image.Voxel;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The dimension that each octave of a log-log curve gives by itself, and what that says about
 * whether one power law holds.
 */
final class LocalSlopes {
  static final LocalSlopes NONE =
      new LocalSlopes(new double[0], new double[0], Double.NaN, Double.NaN);

  /** The slopes of an exact fractal stay within this band, though they swing with its period. */
  private static final double STEADY = 0.15;

  /** A power law over less than this ratio of sizes is no evidence of a fractal. */
  private static final double DECADE = 10;

  /** A steady stretch stands for the whole range if it covers this share of the octaves. */
  private static final double MOST = 0.7;

  /** Where each octave starts. */
  private final double[] sizes;

  private final double[] slopes;

  /** The slope of the octave that ends with the curve. */
  private final double last;

  /** The size at which the curve ends. */
  private final double end;

  private LocalSlopes(double[] sizes, double[] slopes, double last, double end) {
    this.end = end;
    this.sizes = sizes;
    this.slopes = slopes;
    this.last = last;
  }

  /** Takes the slopes of a curve, each turned into a dimension. */
  static LocalSlopes of(LogLogCurve curve, DoubleUnaryOperator dimension) {
    double[] slopes =
        Arrays.stream(curve.octaveSlopes()).filter(Double::isFinite).map(dimension).toArray();
    return slopes.length == 0
        ? NONE
        : new LocalSlopes(
            Arrays.copyOf(curve.sizes, slopes.length),
            slopes,
            dimension.applyAsDouble(curve.octaveFrom(curve.last() / 2)),
            curve.last());
  }

  double min() {
    return Arrays.stream(slopes).reduce(last, Math::min);
  }

  double max() {
    return Arrays.stream(slopes).reduce(last, Math::max);
  }

  double first() {
    return slopes.length == 0 ? Double.NaN : slopes[0];
  }

  double last() {
    return last;
  }

  /** Returns the slope of the octave that starts at a size, or NaN if there is no such octave. */
  double from(double size) {
    int at = Arrays.binarySearch(sizes, size);
    return at < 0 ? Double.NaN : slopes[at];
  }

  /**
   * Returns a few words on whether the curve is that of a fractal, and over which sizes.
   *
   * @param smooth what a steady curve is if its dimension is that of an ordinary shape; otherwise
   *     the empty string
   */
  String verdict(Voxel voxel, double dimension, String smooth) {
    double whole = slopes.length == 0 ? 1 : end / sizes[0];
    if (whole < DECADE && !(max() - min() > 2 * STEADY)) {
      return "too few scales to tell";
    }
    int[] steady = longestSteadyRun();
    SizeRange range =
        SizeRange.of(
            voxel, sizes[steady[0]], steady[1] == sizes.length - 1 ? end : 2 * sizes[steady[1]]);
    double ratio = range.max() / range.min();
    if (ratio < DECADE) {
      return "no single power law: the slope " + trend() + " with size";
    } else if (!smooth.isEmpty()) {
      return smooth + " from " + range;
    }
    double mean = Arrays.stream(slopes, steady[0], steady[1] + 1).average().orElse(Double.NaN);
    return Math.log(ratio) >= MOST * Math.log(whole) && Math.abs(dimension - mean) < STEADY / 2
        ? "fractal from " + range
        : "a power law only from " + range;
  }

  /** Returns whether the slope "rises", "falls" or "varies". */
  String trend() {
    double change = last - slopes[0];
    return Math.abs(change) < 0.75 * (max() - min()) ? "varies" : change > 0 ? "rises" : "falls";
  }

  /** Returns the indices of the first and the last octave of the run. */
  private int[] longestSteadyRun() {
    int[] best = {0, 0};
    for (int from = 0; from < slopes.length; from++) {
      double least = slopes[from];
      double most = least;
      for (int to = from; to < slopes.length; to++) {
        least = Math.min(least, slopes[to]);
        most = Math.max(most, slopes[to]);
        if (most - least <= STEADY && sizes[to] / sizes[from] > sizes[best[1]] / sizes[best[0]]) {
          best = new int[] {from, to};
        }
      }
    }
    return best;
  }
}
