package fractallab.analysis;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/** A mean of independent values, or the difference of two such means, with its 95% interval. */
public final class MeanEstimate {
  private static final double CONFIDENCE = 0.95;

  public final double value;

  /**
   * The standard error, and its degrees of freedom. They are NaN unless each mean is of two values.
   */
  public final double error;

  public final double freedom;

  /** The ends of the interval from Student's t. */
  public final double low;

  public final double high;

  private MeanEstimate(double value, double error, double freedom) {
    this.value = value;
    this.error = error;
    this.freedom = freedom;
    double margin =
        error > 0
            ? error
                * new TDistribution(null, freedom, 1e-12)
                    .inverseCumulativeProbability((1 + CONFIDENCE) / 2)
            : error;
    low = value - margin;
    high = value + margin;
  }

  /** Returns the mean of some values. */
  static MeanEstimate mean(double[] values) {
    int n = values.length;
    return n < 2
        ? new MeanEstimate(StatUtils.mean(values), Double.NaN, Double.NaN)
        : new MeanEstimate(
            StatUtils.mean(values), Math.sqrt(StatUtils.variance(values) / n), n - 1.0);
  }

  /**
   * Returns this mean less another, with Welch's interval, which takes no two variances as equal.
   */
  MeanEstimate minus(MeanEstimate other) {
    double sum = Math.hypot(error, other.error);
    double spread =
        Math.pow(error / sum, 4) / freedom + Math.pow(other.error / sum, 4) / other.freedom;
    return new MeanEstimate(value - other.value, sum, 1 / spread);
  }
}
