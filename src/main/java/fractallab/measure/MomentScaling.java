package fractallab.measure;

import fractallab.core.LeastSquares;
import fractallab.image.Box;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The moments of a mass at a ladder of box sizes, and their fit.
 *
 * <p>The corrected fit is c − τ ln s + b·s + g/s^k. The term b absorbs the finite size, and g that
 * boxes move by whole pixels. That error is of second order from q = 1 up, and fades more slowly
 * where μ^q has a sharp edge. Such terms can also absorb a real crossover. They therefore count
 * only as far as the box count of the mass's support bears them out, and a plain line does the
 * rest.
 */
final class MomentScaling {
  static final int LEAST_SIZES = 6;
  static final MomentScaling NONE =
      new MomentScaling(Collections.emptyList(), Collections.emptyList(), null);

  final double[] sizes;
  private final List<PartitionFunction> moments;
  private final double[] lineWeights;
  private final double corrected;

  MomentScaling(List<Box> boxes, List<PartitionFunction> moments, @Nullable BoxCount support) {
    sizes = Box.sizes(boxes);
    this.moments = moments;
    Correction correction = support == null ? null : support.correction;
    corrected = correction == null ? 0 : correction.support;
    double[] counted = support == null ? new double[0] : support.sizes;
    double[] shared =
        counted.length == 0
            ? new double[0]
            : LogLogCurve.weights(sizes, counted[0], counted[counted.length - 1]);
    lineWeights =
        Arrays.stream(shared).filter(weight -> weight > 0).count() >= 3
            ? shared
            : LogLogCurve.weights(sizes, 0, Double.POSITIVE_INFINITY);
  }

  boolean isEnough() {
    return sizes.length >= LEAST_SIZES;
  }

  Exponents at(double q) {
    return isEnough()
        ? new Exponents(q, 0 - slope(q, 0), slope(q, 1))
        : new Exponents(q, Double.NaN, Double.NaN);
  }

  /** Returns ln Z at each size or, with {@code part} 1, its derivative by q. */
  double[] logSums(double q, int part) {
    return moments.stream().mapToDouble(sums -> sums.at(q)[part]).toArray();
  }

  /** Returns the fitted ln Z at each size; NaN if there are too few. */
  double[] fitted(double q) {
    double[] fitted = new double[sizes.length];
    Arrays.fill(fitted, Double.NaN);
    if (isEnough()) {
      double[] y = logSums(q, 0);
      LeastSquares line = line(y);
      LeastSquares curve = curve(y, q);
      Arrays.setAll(fitted, i -> Ramp.mix(line.fitted(i), curve.fitted(i), corrected));
    }
    return fitted;
  }

  double residual(double q) {
    if (!isEnough()) {
      return Double.NaN;
    }
    double[] y = logSums(q, 0);
    return Ramp.mix(line(y).residual(), curve(y, q).residual(), corrected);
  }

  private double slope(double q, int part) {
    double[] y = logSums(q, part);
    return Ramp.mix(line(y).slope, curve(y, q).slope, corrected);
  }

  private LeastSquares line(double[] y) {
    return new LeastSquares(y, lineWeights, LeastSquares.logs(sizes));
  }

  private LeastSquares curve(double[] y, double q) {
    double order = 1.5 + Math.max(0, Math.min(1, q)) / 2;
    double[] pixel =
        IntStream.range(0, sizes.length)
            .mapToDouble(i -> sizes[0] < 3 ? Math.pow(sizes[i], -order) : 0)
            .toArray();
    return new LeastSquares(y, LeastSquares.spacing(sizes), LeastSquares.logs(sizes), sizes, pixel);
  }
}
