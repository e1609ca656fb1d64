package fractallab.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.util.MathArrays;

/**
 * What a curve's slopes say about one exponent θ, if the curve has one of several forms, with
 * Gaussian errors of one of several covariances. Each pair is fitted by generalised least squares,
 * and weighs by its prior and its likelihood.
 */
final class PowerLawPosterior {
  /** A form that the curve may have: at each x, a constant + known + θ · power. */
  static final class Form {
    final double[] known;
    final double[] power;

    /** How likely it is beforehand, for each θ. */
    final DoubleUnaryOperator prior;

    /** A number that stands for the form, such as the parameter that gave it. */
    final double label;

    Form(double[] known, double[] power, DoubleUnaryOperator prior, double label) {
      this.known = known;
      this.power = power;
      this.prior = prior;
      this.label = label;
    }
  }

  private static final class Fit {
    final Form form;
    final double logWeight;
    final double exponent;
    final double variance;

    Fit(Form form, double logWeight, double exponent, double variance) {
      this.form = form;
      this.logWeight = logWeight;
      this.exponent = exponent;
      this.variance = variance;
    }
  }

  /** The logarithm of how likely the slopes are, summed over the covariances. */
  final double evidence;

  private final List<Fit> fits = new ArrayList<>();

  /** Fits the curve y(x); the covariances are those of the slopes between neighbouring x. */
  PowerLawPosterior(double[] x, double[] y, List<Form> forms, List<double[][]> covariances) {
    // Each row holds one slope of all forms, so that the loops over them are vectorised.
    double[][] ofRest = new double[x.length - 1][forms.size()];
    double[][] ofPower = new double[x.length - 1][forms.size()];
    for (int i = 0; i < forms.size(); i++) {
      double[] rest = slopes(x, MathArrays.ebeSubtract(y, forms.get(i).known));
      double[] power = slopes(x, forms.get(i).power);
      for (int slope = 0; slope < rest.length; slope++) {
        ofRest[slope][i] = rest[slope];
        ofPower[slope][i] = power[slope];
      }
    }
    for (double[][] covariance : covariances) {
      double[][] root =
          new CholeskyDecomposition(new Array2DRowRealMatrix(covariance, false), 1e-6, 0)
              .getL()
              .getData();
      double spread = IntStream.range(0, root.length).mapToDouble(i -> Math.log(root[i][i])).sum();
      double[][] seen = whitened(ofRest, root);
      double[][] shape = whitened(ofPower, root);
      double[] precisions = dots(shape, shape);
      double[] products = dots(shape, seen);
      double[] squares = dots(seen, seen);
      for (int i = 0; i < precisions.length; i++) {
        Form form = forms.get(i);
        double precision = precisions[i];
        double exponent = products[i] / precision;
        double misfit = squares[i] - exponent * exponent * precision + Math.log(precision);
        fits.add(
            new Fit(
                form,
                Math.log(form.prior.applyAsDouble(exponent)) - spread - misfit / 2,
                exponent,
                1 / precision));
      }
    }
    evidence = logSum(fits.stream().mapToDouble(fit -> fit.logWeight).toArray());
  }

  /** Returns the slopes between neighbouring points. */
  static double[] slopes(double[] x, double[] y) {
    double[] slopes = new double[x.length - 1];
    Arrays.setAll(slopes, i -> (y[i + 1] - y[i]) / (x[i + 1] - x[i]));
    return slopes;
  }

  /** Returns the logarithm of a sum, given those of its terms. */
  static double logSum(double... logs) {
    double best = Arrays.stream(logs).max().orElse(0);
    return best + Math.log(Arrays.stream(logs).map(log -> Math.exp(log - best)).sum());
  }

  /** Returns the mean of θ. */
  double mean() {
    return average(fit -> fit.exponent);
  }

  /** Returns the mean of a quantity over the forms. */
  double mean(ToDoubleFunction<Form> quantity) {
    return average(fit -> quantity.applyAsDouble(fit.form));
  }

  /** Returns the mean square distance of θ from a value. */
  double squareFrom(double value) {
    return average(fit -> fit.variance + (fit.exponent - value) * (fit.exponent - value));
  }

  private double average(ToDoubleFunction<Fit> quantity) {
    double sum = 0;
    for (Fit fit : fits) {
      sum += Math.exp(fit.logWeight - evidence) * quantity.applyAsDouble(fit);
    }
    return sum;
  }

  /** Solves root · result = values, for a lower triangle. */
  private static double[][] whitened(double[][] values, double[][] root) {
    double[][] result = new double[values.length][values[0].length];
    for (int i = 0; i < result.length; i++) {
      double[] row = result[i];
      for (int j = 0; j < i; j++) {
        addTimes(row, root[i][j], result[j]);
      }
      double[] given = values[i];
      double diagonal = root[i][i];
      for (int k = 0; k < row.length; k++) {
        row[k] = (given[k] - row[k]) / diagonal;
      }
    }
    return result;
  }

  private static void addTimes(double[] sums, double factor, double[] values) {
    for (int k = 0; k < sums.length; k++) {
      sums[k] += factor * values[k];
    }
  }

  /** Returns the dot product of each column of one matrix with that of another. */
  private static double[] dots(double[][] a, double[][] b) {
    double[] sums = new double[a[0].length];
    for (int i = 0; i < a.length; i++) {
      for (int k = 0; k < sums.length; k++) {
        sums[k] += a[i][k] * b[i][k];
      }
    }
    return sums;
  }
}
