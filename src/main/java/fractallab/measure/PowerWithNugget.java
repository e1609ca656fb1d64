package fractallab.measure;

import fractallab.core.LeastSquares;
import java.util.Arrays;

/**
 * The curve c·h^2H + n that lies nearest to a variogram. Each lag's error is taken relative to its
 * value and weighted by 1/h². Noise makes n positive, and blur makes it negative.
 */
final class PowerWithNugget {
  final double hurst;

  /** n, as a share of the variogram at the first lag; NaN if the curve does not rise. */
  final double nugget;

  /** The weighted root mean square of the relative errors. */
  final double residual;

  /** The curve's value at each lag. */
  final double[] fitted;

  /** Scans H from 0.001 to 2, and solves for c and n at each. */
  PowerWithNugget(double[] lags, double[] squares) {
    double[] weights = weights(lags);
    double[] relative = new double[lags.length];
    Arrays.setAll(relative, i -> weights[i] * Math.pow(squares[0] / squares[i], 2));
    double bestHurst = 1;
    LeastSquares best = new LeastSquares(squares, relative, powers(lags, bestHurst));
    for (int step = 1; step <= 2000; step++) {
      LeastSquares trial = new LeastSquares(squares, relative, powers(lags, step / 1000.0));
      if (trial.meanSquare < best.meanSquare) {
        best = trial;
        bestHurst = step / 1000.0;
      }
    }
    hurst = bestHurst;
    fitted = new double[lags.length];
    Arrays.setAll(fitted, best::fitted);
    double constant = fitted[0] - best.slope * Math.pow(lags[0], 2 * hurst);
    nugget = best.slope > 0 ? constant / squares[0] : Double.NaN;
    double scale = Arrays.stream(relative).sum() / Arrays.stream(weights).sum();
    residual = Math.sqrt(best.meanSquare * scale) / squares[0];
  }

  /** Returns 1/h² for each lag, to which its number of independent samples is proportional. */
  static double[] weights(double[] lags) {
    return Arrays.stream(lags).map(lag -> 1 / (lag * lag)).toArray();
  }

  private static double[] powers(double[] lags, double hurst) {
    double[] powers = new double[lags.length];
    for (int i = 0; i < powers.length; i++) {
      powers[i] = Math.pow(lags[i], 2 * hurst);
    }
    return powers;
  }
}
