package fractallab.segment;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;

/** Values in rising order. Every statistic of them mirrors exactly when the image is inverted. */
final class Levels {
  /** The standard deviation of normal noise, in distances from its median to a quartile. */
  static final double PER_QUARTILE = 1.4826;

  private final double[] sorted;

  /** Takes the values that are finite. */
  Levels(DoubleStream values) {
    this(values.filter(Double::isFinite).toArray());
    Arrays.sort(sorted);
  }

  private Levels(double[] sorted) {
    this.sorted = sorted;
  }

  /** Returns the quantile at a share from 0 to 1, or NaN if there are no values. */
  double quantile(double share) {
    double at = share * (sorted.length - 1);
    return sorted.length == 0
        ? Double.NaN
        : (sorted[(int) Math.floor(at)] + sorted[(int) Math.ceil(at)]) / 2;
  }

  int count() {
    return sorted.length;
  }

  double median() {
    return quantile(0.5);
  }

  /** Returns the interquartile range. */
  double spread() {
    return quantile(0.75) - quantile(0.25);
  }

  double mean() {
    return StatUtils.mean(sorted);
  }

  double deviation() {
    return Math.sqrt(StatUtils.populationVariance(sorted));
  }

  /** Returns the values below a level, or else those above it. */
  Levels beyond(double level, boolean below) {
    int split = 0;
    while (split < sorted.length && (below ? sorted[split] < level : sorted[split] <= level)) {
      split++;
    }
    return new Levels(Arrays.copyOfRange(sorted, below ? 0 : split, below ? split : sorted.length));
  }

  /** Returns the share of the values that pass a test. */
  double share(DoublePredicate test) {
    return (double) Arrays.stream(sorted).filter(test).count() / sorted.length;
  }

  /** Returns the share of the variance that lies between the two classes of {@link #otsu}. */
  double separation() {
    double level = otsu();
    Levels low = beyond(level, true);
    double share = (double) low.count() / count();
    return share / (1 - share) * Math.pow((low.mean() - mean()) / deviation(), 2);
  }

  /**
   * Returns the level of Otsu (1979), which parts the two classes with the greatest variance
   * between them. It lies halfway between two values, or is NaN if all are equal.
   */
  double otsu() {
    double mean = mean();
    double moment = 0;
    double best = 0;
    double level = Double.NaN;
    for (int below = 1; below < sorted.length; below++) {
      moment += sorted[below - 1] - mean;
      double between = moment * moment / ((double) below * (sorted.length - below));
      if (between > best && sorted[below] > sorted[below - 1]) {
        best = between;
        level = (sorted[below - 1] + sorted[below]) / 2;
      }
    }
    return level;
  }
}
