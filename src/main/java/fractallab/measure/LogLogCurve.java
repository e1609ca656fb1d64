package fractallab.measure;

import fractallab.core.LeastSquares;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Positive values at two or more rising sizes, joined by straight lines on logarithmic axes. */
final class LogLogCurve {
  private static final double OCTAVE = Math.log(2);

  final double[] sizes;
  final double[] logSizes;
  final double[] logValues;

  LogLogCurve(double[] sizes, double[] values) {
    this.sizes = sizes;
    logSizes = LeastSquares.logs(sizes);
    logValues = LeastSquares.logs(values);
  }

  double first() {
    return sizes[0];
  }

  double last() {
    return sizes[sizes.length - 1];
  }

  /**
   * Returns each size's share of the axis ln s between two sizes, by the trapezoid rule. Every
   * octave then weighs the same, and the weights change continuously with the two ends.
   */
  static double[] weights(double[] sizes, double from, double to) {
    double[] weights = new double[sizes.length];
    for (int i = 0; i + 1 < sizes.length; i++) {
      double start = Math.log(Math.max(from, sizes[i]) / sizes[i]);
      double end = Math.log(Math.min(to, sizes[i + 1]) / sizes[i]);
      if (end > start) {
        double upper = (start + end) / 2 / Math.log(sizes[i + 1] / sizes[i]);
        weights[i] += (end - start) * (1 - upper);
        weights[i + 1] += (end - start) * upper;
      }
    }
    return weights;
  }

  /** Fits a straight line between two sizes. */
  LeastSquares line(double from, double to) {
    return new LeastSquares(logValues, weights(sizes, from, to), logSizes);
  }

  /** Fits a straight line in which every size weighs the same. */
  LeastSquares evenLine() {
    double[] even = new double[sizes.length];
    Arrays.fill(even, 1);
    return new LeastSquares(logValues, even, logSizes);
  }

  /** Returns the slope over the octave that starts at each size; NaN where the curve ends first. */
  double[] octaveSlopes() {
    return IntStream.range(0, sizes.length)
        .mapToDouble(i -> 2 * sizes[i] <= last() * (1 + 1e-9) ? octaveFrom(sizes[i]) : Double.NaN)
        .toArray();
  }

  /** Returns the slope from a size to twice that size. */
  double octaveFrom(double size) {
    return (at(Math.log(2 * size)) - at(Math.log(size))) / OCTAVE;
  }

  /** Returns the slope of the straightest stretch of at least three octaves, or else of all. */
  double straightestSlope(double from) {
    LeastSquares best = line(Math.min(from, last() / 2), last());
    for (double start : sizes) {
      for (int end = sizes.length - 1; start >= from && sizes[end] >= 8 * start; end--) {
        LeastSquares trial = line(start, sizes[end]);
        best = trial.meanSquare < best.meanSquare ? trial : best;
      }
    }
    return best.slope;
  }

  private double at(double logSize) {
    int found = Arrays.binarySearch(logSizes, logSize);
    int i = Math.max(0, Math.min(sizes.length - 2, found >= 0 ? found : -found - 2));
    double share = (logSize - logSizes[i]) / (logSizes[i + 1] - logSizes[i]);
    return logValues[i] + share * (logValues[i + 1] - logValues[i]);
  }
}
