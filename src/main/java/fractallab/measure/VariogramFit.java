package fractallab.measure;

import fractallab.core.LeastSquares;
import fractallab.core.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fits γ = c·h^2H + n to a variogram, weighted by 1/h², as there are that many independent samples.
 *
 * <p>The nugget n is the variance of noise, and is 0 unless the data insist. It is never negative:
 * that would let it absorb the crossover that most real terrain has, and give an H that no lag
 * shows. The fields are set while the constructor runs, and do not change after it.
 */
final class VariogramFit {
  private static final int LEAST_LAGS = 4;
  private static final int LEAST_SAMPLES = 64 * 64;

  /** The χ² of a plain line that exact Brownian surfaces rarely exceed. */
  private static final double BENT = 30;

  private static final double POOR_FIT = 0.05;

  /** Above this H, a surface is smooth beyond doubt. */
  private static final double SMOOTH = 1.05;

  /** A variogram that levels off, as a texture's does, fits as blurred noise with a lower H. */
  private static final double LEAST_BLURRED_HURST = 0.1;

  /** Beyond smooth lags, a blur's effect lasts for at least this ratio of lags. */
  private static final double LEAST_ROUGH_RANGE = 8;

  /** Blur that lowers D by less than this is not warned of. */
  private static final double HARMLESS_BLUR = 0.08;

  /** The H behind a blur falls by less than this when the shortest lag is left out. */
  private static final double MOST_DRIFT = 0.11;

  /**
   * A lag's mean square strays by about lag / √samples; exact surfaces stay within 3.5 of those.
   */
  private static final double STRAY = 4.5;

  /** In a large image even a harmless misfit is that many. */
  private static final double LEAST_STRAY = 0.06;

  /** The index of the shortest lag that was fitted, and the number from there on. */
  final int first;

  final int lags;
  final double[] fitted;
  final List<Warning> warnings = new ArrayList<>();
  String kind = "";
  double hurst = Double.NaN;
  double plainHurst = Double.NaN;
  double nugget = Double.NaN;
  double residual = Double.NaN;
  double rSquared = Double.NaN;
  LocalSlopes slopes = LocalSlopes.NONE;

  private final SecondDifferences data;
  private final double[] sizes;
  private final double[] squares;

  /** With {@code skipSmooth}, the fit starts at the first lag at which the surface is rough. */
  VariogramFit(SecondDifferences data, boolean skipSmooth) {
    this.data = data;
    first = skipSmooth ? firstRough(data) : 0;
    sizes = Arrays.copyOfRange(data.sizes, first, data.sizes.length);
    squares = Arrays.copyOfRange(data.squares, first, data.sizes.length);
    lags = sizes.length;
    fitted = new double[data.sizes.length];
    Arrays.fill(fitted, Double.NaN);
    if (lags < LEAST_LAGS) {
      warnings.add(SurfaceWarning.FEW_LAGS.with(lags, LEAST_LAGS));
    } else if (Arrays.stream(data.squares).anyMatch(square -> square == 0)) {
      warnings.add(SurfaceWarning.FLAT.with());
    } else {
      fit();
      judge();
    }
  }

  /** Blur and interpolation make the shortest lags smoother than any fractal, with H above 1. */
  private static int firstRough(SecondDifferences data) {
    for (int i = 0; i + LEAST_LAGS <= data.sizes.length; i++) {
      if (data.squares[i + 1] / data.squares[i]
          < Math.pow(data.sizes[i + 1] / data.sizes[i], 2.05)) {
        return i;
      }
    }
    return 0;
  }

  private void fit() {
    double[] weights = PowerWithNugget.weights(sizes);
    LogLogCurve curve = new LogLogCurve(sizes, squares);
    LeastSquares line = new LeastSquares(curve.logValues, weights, curve.logSizes);
    slopes = LocalSlopes.of(curve, slope -> 3 - slope / 2);
    plainHurst = line.slope / 2;
    rSquared = line.rSquared();
    double chiSquare = line.meanSquare * Arrays.stream(weights).sum() * data.samples[first];
    PowerWithNugget bent = chiSquare <= BENT ? null : new PowerWithNugget(sizes, squares);
    if (bent != null && bent.nugget > 0) {
      System.arraycopy(bent.fitted, 0, fitted, first, lags);
      kind = "corrected";
      hurst = bent.hurst;
      nugget = bent.nugget;
      residual = bent.residual;
      return;
    }
    IntStream.range(0, lags).forEach(i -> fitted[first + i] = Math.exp(line.fitted(i)));
    kind = "line";
    hurst = plainHurst;
    nugget = 0;
    residual = line.residual();
    if (bent != null && isBlurredFractal(bent)) {
      warnings.add(SurfaceWarning.BLURRED.with(Math.rint(10 * (3 - bent.hurst)) / 10));
    }
  }

  /**
   * Blur takes a constant from the variogram at all lags beyond its width, so a curve with a
   * negative n fits them, and gives the same H without the shortest. The slope of real terrain goes
   * on changing, and that H with it.
   */
  private boolean isBlurredFractal(PowerWithNugget bent) {
    if (lags <= LEAST_LAGS
        || hurst > SMOOTH
        || bent.hurst < LEAST_BLURRED_HURST
        || bent.hurst > hurst - HARMLESS_BLUR
        || strays(bent.fitted)) {
      return false;
    }
    PowerWithNugget longer =
        new PowerWithNugget(
            Arrays.copyOfRange(sizes, 1, lags), Arrays.copyOfRange(squares, 1, lags));
    return bent.hurst - longer.hurst < MOST_DRIFT;
  }

  private void judge() {
    if (hurst > SMOOTH) {
      warnings.add(SurfaceWarning.SMOOTH.with());
    } else if (nugget > 0.9 || hurst < 0.02) {
      warnings.add(SurfaceWarning.NOISY.with());
    } else if (nugget > 0
        && (residual > POOR_FIT || strays(Arrays.copyOfRange(fitted, first, fitted.length)))) {
      warnings.add(SurfaceWarning.NOISY_AND_BLURRED.with());
    }
    if (first > 0 && sizes[lags - 1] < LEAST_ROUGH_RANGE * sizes[0] && warnings.isEmpty()) {
      warnings.add(SurfaceWarning.FEW_ROUGH_LAGS.with());
    }
    if (hurst > 1) {
      kind = "smooth";
      hurst = 1;
    }
    if (data.samples[0] < LEAST_SAMPLES) {
      warnings.add(SurfaceWarning.FEW_HEIGHTS.with());
    }
  }

  /**
   * Whether any fitted lag lies far off a curve. Noise can fill in what blur takes from the
   * shortest lags, and the longer ones, which show it, weigh little in the residual.
   */
  private boolean strays(double[] curve) {
    return IntStream.range(first, fitted.length)
        .anyMatch(
            i -> {
              double lag = Math.max(data.lags.get(i).width, data.lags.get(i).height);
              double allowed = Math.max(LEAST_STRAY, STRAY * lag / Math.sqrt(data.samples[i]));
              return Math.abs(Math.log(data.squares[i] / curve[i - first])) > allowed;
            });
  }
}
