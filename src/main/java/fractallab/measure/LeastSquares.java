package fractallab.measure;

import java.util.Arrays;

/** A weighted least-squares fit of y to a constant and a few variables, by Gram-Schmidt. */
public final class LeastSquares {
  /** The coefficient of the first variable. */
  final double slope;

  /** The coefficient of the last of the other variables, or NaN if there is none. */
  final double lastCoefficient;

  /** The weighted mean of the squared residuals. */
  final double meanSquare;

  private final double[] y;
  private final double[] weights;
  private final double[] residuals;

  /**
   * Fits y = constant + slope·u + Σ bᵢ·othersᵢ. Any of the others that adds nothing is left out.
   */
  public LeastSquares(double[] y, double[] weights, double[] u, double[]... others) {
    this.y = y;
    this.weights = weights;
    double[][] columns = new double[others.length + 3][];
    columns[0] = new double[y.length];
    Arrays.fill(columns[0], 1);
    for (int i = 0; i < others.length; i++) {
      columns[i + 1] = others[i].clone();
    }
    columns[others.length + 1] = u.clone();
    residuals = y.clone();
    columns[others.length + 2] = residuals;
    // u comes last, so that what is removed along it is its own coefficient.
    int last = others.length + 1;
    double[][] shares = new double[last + 1][columns.length];
    for (int i = 0; i <= last; i++) {
      double norm = dot(columns[i], columns[i], weights);
      Arrays.fill(shares[i], Double.NaN);
      for (int later = i + 1; later < columns.length && norm > 0; later++) {
        shares[i][later] = dot(columns[later], columns[i], weights) / norm;
        subtract(columns[later], shares[i][later], columns[i]);
      }
    }
    slope = shares[last][last + 1];
    lastCoefficient =
        last == 1 ? Double.NaN : shares[last - 1][last + 1] - slope * shares[last - 1][last];
    meanSquare = dot(residuals, residuals, weights) / dot(columns[0], columns[0], weights);
  }

  /** The fitted value at a point. */
  public double fitted(int i) {
    return y[i] - residuals[i];
  }

  /** The root mean square of the residuals. */
  double residual() {
    return Math.sqrt(meanSquare);
  }

  /** The coefficient of determination: the share of the variance of y that the fit explains. */
  double rSquared() {
    double variance = new LeastSquares(y, weights, new double[y.length]).meanSquare;
    return variance > 0 ? 1 - meanSquare / variance : Double.NaN;
  }

  /** Each size's share of the axis ln s, so that rounding to whole sizes favours no scale. */
  static double[] spacing(double[] sizes) {
    double[] weights = new double[sizes.length];
    Arrays.setAll(
        weights,
        i -> {
          int before = Math.max(0, i - 1);
          int after = Math.min(sizes.length - 1, i + 1);
          return Math.log(sizes[after] / sizes[before]) / (after - before);
        });
    return weights;
  }

  static double[] logs(double[] values) {
    double[] logs = new double[values.length];
    for (int i = 0; i < logs.length; i++) {
      logs[i] = Math.log(values[i]);
    }
    return logs;
  }

  private static double dot(double[] a, double[] b, double[] weights) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += weights[i] * a[i] * b[i];
    }
    return sum;
  }

  private static void subtract(double[] from, double share, double[] column) {
    for (int i = 0; i < from.length; i++) {
      from[i] -= share * column[i];
    }
  }
}
