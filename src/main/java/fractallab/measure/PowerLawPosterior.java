package fractallab.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;

/**
 * What slopes say about one exponent θ, if they are θ times one of several shapes, with Gaussian
 * errors of one of several covariances. Each pair is fitted by generalised least squares, and
 * weighs by its prior and its likelihood. All θ are equally likely beforehand.
 */
final class PowerLawPosterior {
  /** For each pair: the logarithm of its weight, θ, the variance of θ, and the shape's label. */
  private final List<double[]> fits = new ArrayList<>();

  /**
   * Adds the fits under one covariance.
   *
   * @param labels a number for each shape, such as the parameter that gave it
   */
  void add(
      double[] slopes,
      double[][] covariance,
      double[][] shapes,
      double[] logPriors,
      double[] labels) {
    double[][] root =
        new CholeskyDecomposition(new Array2DRowRealMatrix(covariance, false), 1e-6, 0)
            .getL()
            .getData();
    double[] seen = whitened(slopes, root);
    double constant = -dot(seen, seen) / 2;
    for (int i = 0; i < root.length; i++) {
      constant -= Math.log(root[i][i]);
    }
    for (int k = 0; k < shapes.length; k++) {
      double[] shape = whitened(shapes[k], root);
      double precision = dot(shape, shape);
      double exponent = dot(shape, seen) / precision;
      double likelihood = constant + (exponent * exponent * precision - Math.log(precision)) / 2;
      fits.add(new double[] {likelihood + logPriors[k], exponent, 1 / precision, labels[k]});
    }
  }

  /** Returns the logarithm of how likely the slopes are, up to a constant that all share. */
  double evidence() {
    double best = Double.NEGATIVE_INFINITY;
    for (double[] fit : fits) {
      best = Math.max(best, fit[0]);
    }
    double sum = 0;
    for (double[] fit : fits) {
      sum += Math.exp(fit[0] - best);
    }
    return best + Math.log(sum);
  }

  /** Returns the mean of θ. */
  double mean() {
    return average(fit -> fit[1]);
  }

  /** Returns its standard deviation. */
  double deviation() {
    double mean = mean();
    return Math.sqrt(average(fit -> fit[2] + (fit[1] - mean) * (fit[1] - mean)));
  }

  /** Returns the mean of the shapes' labels. */
  double meanLabel() {
    return average(fit -> fit[3]);
  }

  private double average(ToDoubleFunction<double[]> quantity) {
    double evidence = evidence();
    double sum = 0;
    for (double[] fit : fits) {
      sum += Math.exp(fit[0] - evidence) * quantity.applyAsDouble(fit);
    }
    return sum;
  }

  /** Solves root · result = values, for a lower triangle. */
  private static double[] whitened(double[] values, double[][] root) {
    double[] result = new double[values.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = (values[i] - dot(root[i], result)) / root[i][i];
    }
    return result;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
