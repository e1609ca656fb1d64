package fractallab.measure;

import fractallab.core.LeastSquares;
import fractallab.image.Box;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * The moments of a mass at a ladder of box sizes, and their fit. Z(q)^(1/(1 − q)) is the effective
 * number of boxes that hold the mass, and falls as s^−D_q, so {@link CountModel} fits it as it fits
 * a box count. The model weighs by the probability that one power law holds both for that number
 * and for the count of the mass's support, and a plain line does the rest.
 */
final class MomentScaling {
  static final int LEAST_SIZES = 6;

  final double[] sizes;

  private final List<PartitionFunction> moments;
  private final Function<LogLogCurve, CountModel> model;
  private final double[] lineWeights;
  private final double ofSupport;
  private final double jackknife;
  private final Map<Double, Estimate> estimates = new ConcurrentHashMap<>();

  /** Takes the box count of the support, and the model for an effective number of boxes. */
  MomentScaling(
      List<Box> boxes,
      List<PartitionFunction> moments,
      BoxCount support,
      Function<LogLogCurve, CountModel> model) {
    sizes = Box.sizes(boxes);
    this.moments = moments;
    this.model = model;
    ofSupport = support.probability;
    jackknife = Double.isNaN(support.jackknife) ? 0 : support.jackknife;
    double[] counted = support.sizes;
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

  /** The corrections change little with q, so α is the plain line's, raised as D_q is. */
  Exponents at(double q) {
    if (!isEnough()) {
      return new Exponents(q, Double.NaN, Double.NaN, Double.NaN);
    }
    Estimate estimate = estimate(q);
    Exponents plain =
        new Exponents(q, 0 - line(logSums(q, 0)).slope, line(logSums(q, 1)).slope, estimate.margin);
    return plain.raised(estimate.dimension - plain.dimension());
  }

  /** Returns ln Z at each size or, with {@code part} 1, its derivative by q. */
  double[] logSums(double q, int part) {
    return moments.stream().mapToDouble(sums -> sums.at(q)[part]).toArray();
  }

  /** Returns the fitted ln Z at each size; NaN if there are too few. */
  double[] fitted(double q) {
    double[] fitted = new double[sizes.length];
    Arrays.setAll(fitted, i -> isEnough() ? (1 - q) * estimate(q).logCounts[i] + 0.0 : Double.NaN);
    return fitted;
  }

  double residual(double q) {
    double[] misses = logSums(q, 0);
    double[] fitted = fitted(q);
    Arrays.setAll(misses, i -> Math.pow(misses[i] - fitted[i], 2));
    return Math.sqrt(Arrays.stream(misses).average().orElse(Double.NaN));
  }

  private Estimate estimate(double q) {
    return estimates.computeIfAbsent(q, this::fit);
  }

  private Estimate fit(double q) {
    double[] logs = logSums(q, Exponents.isInformation(q) ? 1 : 0);
    Arrays.setAll(logs, i -> Exponents.isInformation(q) ? -logs[i] : logs[i] / (1 - q));
    CountModel fit =
        model.apply(new LogLogCurve(sizes, Arrays.stream(logs).map(Math::exp).toArray()));
    return Estimate.ofBoth(fit, ofSupport * fit.probability, line(logs), jackknife);
  }

  private LeastSquares line(double[] y) {
    return new LeastSquares(y, lineWeights, LeastSquares.logs(sizes));
  }
}
