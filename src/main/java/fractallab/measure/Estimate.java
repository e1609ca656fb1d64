package fractallab.measure;

import fractallab.core.LeastSquares;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A dimension with its 95% interval, and the curve that gave it. */
final class Estimate {
  /** The interval reaches so many standard errors to either side. */
  private static final double REACH = 2;

  static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, 0, Double.NaN, new double[0]);

  final double dimension;

  /** Half the width of the interval. */
  final double margin;

  /** The weight of the model, from 0 for the plain line to 1. */
  final double share;

  /** The δ that was allowed for, in pixels. */
  final double thickness;

  /** The fitted ln N at each size. */
  final double[] logCounts;

  private Estimate(
      double dimension, double margin, double share, double thickness, double[] logCounts) {
    this.dimension = dimension;
    this.margin = margin;
    this.share = share;
    this.thickness = thickness;
    this.logCounts = logCounts;
  }

  /** Returns a dimension whose only known error is that of the jackknife. */
  static Estimate of(double dimension, double jackknife, double thickness, double[] logCounts) {
    return new Estimate(dimension, margin(0, jackknife), 0, thickness, logCounts);
  }

  /** Returns a line through so many sizes. */
  static Estimate ofLine(LeastSquares line, int sizes, double jackknife) {
    return of(
        0 - line.slope,
        jackknife,
        0,
        IntStream.range(0, sizes).mapToDouble(line::fitted).toArray());
  }

  /** Returns the mean of the model's dimension, with this probability, and of the plain line's. */
  static Estimate ofBoth(
      CountModel model, double probability, LeastSquares line, double jackknife) {
    double gap = model.dimension + line.slope;
    double variance =
        probability * (model.deviation * model.deviation + (1 - probability) * gap * gap);
    double[] fitted = model.logCounts();
    Arrays.setAll(fitted, i -> Ramp.mix(line.fitted(i), fitted[i], probability));
    return new Estimate(
        probability * gap - line.slope,
        margin(variance, jackknife),
        probability,
        Math.rint(1000 * probability * model.offset) / 1000 + 0.0,
        fitted);
  }

  /** Returns half the interval that a variance, the jackknife and the least error leave. */
  static double margin(double variance, double jackknife) {
    return REACH
        * Math.sqrt(variance + jackknife * jackknife + Math.pow(CountModel.LEAST_ERROR, 2));
  }
}
