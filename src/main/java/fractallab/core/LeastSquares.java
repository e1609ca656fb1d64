package fractallab.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.stat.descriptive.moment.Variance;

/** A weighted least-squares fit of y to a constant and a few variables. */
public final class LeastSquares {
  /** The coefficient of the first variable. */
  public final double slope;

  /** The coefficient of the last of the other variables, or NaN if there is none. */
  public final double lastCoefficient;

  /** The weighted mean of the squared residuals. */
  public final double meanSquare;

  private final double[] y;
  private final double[] weights;
  private final double[] residuals;

  /**
   * Fits y = constant + slope·u + Σ bᵢ·othersᵢ. Any of the others that is 0 throughout is left out.
   * If the rest are not independent, all is NaN.
   */
  public LeastSquares(double[] y, double[] weights, double[] u, double[]... others) {
    this.y = y;
    this.weights = weights;
    List<double[]> columns = new ArrayList<>(Arrays.asList(others));
    columns.removeIf(column -> dot(column, column, weights) == 0);
    double[] ones = new double[y.length];
    Arrays.fill(ones, 1);
    columns.addAll(0, Arrays.asList(ones, u));
    double[] coefficients = solve(columns, y, weights);
    slope = coefficients[1];
    lastCoefficient = columns.size() == 2 ? Double.NaN : coefficients[columns.size() - 1];
    residuals = y.clone();
    for (int j = 0; j < coefficients.length; j++) {
      for (int i = 0; i < y.length; i++) {
        residuals[i] -= coefficients[j] * columns.get(j)[i];
      }
    }
    meanSquare = dot(residuals, residuals, weights) / dot(ones, ones, weights);
  }

  private static double[] solve(List<double[]> columns, double[] y, double[] weights) {
    double[][] design = new double[Math.max(y.length, columns.size())][columns.size()];
    double[] target = new double[design.length];
    for (int i = 0; i < y.length; i++) {
      double root = Math.sqrt(weights[i]);
      target[i] = root * y[i];
      for (int j = 0; j < columns.size(); j++) {
        design[i][j] = root * columns.get(j)[i];
      }
    }
    DecompositionSolver solver =
        new QRDecomposition(new Array2DRowRealMatrix(design, false), 1e-12).getSolver();
    return solver.isNonSingular()
        ? solver.solve(new ArrayRealVector(target, false)).toArray()
        : new ArrayRealVector(columns.size(), Double.NaN).toArray();
  }

  /** The fitted value at a point. */
  public double fitted(int i) {
    return y[i] - residuals[i];
  }

  /** The root mean square of the residuals. */
  public double residual() {
    return Math.sqrt(meanSquare);
  }

  /** The coefficient of determination: the share of the variance of y that the fit explains. */
  public double rSquared() {
    double variance = new Variance(false).evaluate(y, weights);
    return variance > 1e-24 ? 1 - meanSquare / variance : Double.NaN;
  }

  /** Each size's share of the axis ln s, so that rounding to whole sizes favours no scale. */
  public static double[] spacing(double[] sizes) {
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

  public static double[] logs(double[] values) {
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
}
