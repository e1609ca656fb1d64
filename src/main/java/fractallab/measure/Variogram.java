package fractallab.measure;

import fractallab.core.Job;
import fractallab.core.Warning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The fractal dimension of a height map or a profile z, from its variogram. The mean square γ(h) of
 * the second differences z(x − h) − 2z(x) + z(x + h), along rows and columns, grows with the lag h
 * as h^2H. H is the Hurst exponent, and the dimension is 3 − H, or 2 − H for a profile. Gneiting,
 * Ševčíková and Percival review such estimators (Statistical Science 27, 2012).
 *
 * <pre>{@code
 * Variogram surface = Measure.surface(heights);
 * System.out.println(surface.dimension() + " over lags of " + surface.range());
 * }</pre>
 *
 * <p>The fit allows for noise and blur, and the unit of height does not matter. It is immutable.
 * Where there is no answer its numbers are NaN, and {@link #warnings} says why.
 */
public final class Variogram {
  /** The longest lag, as a multiple of the shortest, for a profile and for a surface. */
  private static final int[] USUAL_MAX_LAG = {128, 32};

  final SecondDifferences data;
  final VariogramFit fit;
  private final Levelling.Removed removed;

  private final List<Warning> warnings;

  private Variogram(
      SecondDifferences data, VariogramFit fit, Levelling.Removed removed, List<Warning> warnings) {
    this.removed = removed;
    this.warnings = new ArrayList<>(warnings);
    this.data = data;
    this.fit = fit;
  }

  /**
   * Measures a height map or a profile.
   *
   * @param levelled the heights
   * @param shortest the least lag in pixels, or NaN to have it chosen
   * @param longest the greatest lag in pixels, or NaN for 32 times the least (128 times for a
   *     profile), up to a quarter of the image's longer side
   * @param terrain whether no blur is to be fitted, as for heights that are {@link #isUneven}
   * @param job the threads, progress and cancel flag
   * @return the result, whose dimension is NaN if the heights are flat or too few
   */
  public static Variogram of(
      Levelling levelled, double shortest, double longest, boolean terrain, Job job) {
    Heights heights = levelled.heights();
    double side = heights.extent();
    double least = Double.isNaN(shortest) ? 1 : shortest;
    double usual = USUAL_MAX_LAG[heights.axes - 1] * Math.max(least, heights.voxel.coarsest());
    double most = Double.isNaN(longest) ? Math.min(usual, side / 4) : Math.min(side, longest);
    SecondDifferences data =
        new SecondDifferences(heights, heights.voxel.ladder(least, most, 2), job);
    VariogramFit fit =
        new VariogramFit(data, Double.isNaN(shortest), Double.isNaN(longest), terrain);
    return new Variogram(data, fit, levelled.removed(), fit.warnings);
  }

  /** {@return the dimension D = 3 − H: 2 if smooth and near 3 for noise. A profile's is 1 less} */
  public double dimension() {
    return data.axes + 1 - fit.hurst;
  }

  /** {@return the lower end of an interval that holds the true dimension about 19 times in 20} */
  public double low() {
    return Math.max(data.axes, dimension() - 2 * fit.error);
  }

  /** {@return the upper end of that interval} */
  public double high() {
    return Math.max(dimension(), Math.min(data.axes + 1, dimension() + 2 * fit.error));
  }

  /** {@return a surface's dimension from its rows alone, or NaN for a profile} */
  public double alongRows() {
    return 3 - Math.min(1, fit.along[0]);
  }

  /** {@return the same from its columns} */
  public double alongColumns() {
    return 3 - Math.min(1, fit.along[1]);
  }

  /** {@return the root mean square of the levelled heights about their mean, in their own unit} */
  public double rms() {
    return removed.rms;
  }

  /** {@return what was taken off the heights first} */
  public Levelling.Removed removed() {
    return removed;
  }

  /** {@return the σ of the Gaussian blur that was allowed for, in the image's unit; or 0} */
  public double blur() {
    return fit.blur * data.voxel.length;
  }

  /** {@return whether the roughness varies from place to place, so that no blur was fitted} */
  public boolean isUneven() {
    return fit.uneven;
  }

  /** {@return the Hurst exponent H, which is 1 for a smooth surface and near 0 for noise} */
  public double hurst() {
    return fit.hurst;
  }

  /** {@return the dimension that a plain line gives over the same lags, with no correction} */
  public double slope() {
    return data.axes + 1 - fit.plainHurst;
  }

  /**
   * {@return the share of γ at the shortest fitted lag that was taken for noise, which is 0 or
   * more}
   */
  public double nugget() {
    return fit.nugget;
  }

  /** {@return the least and the greatest lag that were fitted, in the image's unit} */
  public SizeRange range() {
    return Double.isNaN(fit.hurst)
        ? SizeRange.of(data.voxel, Double.NaN, Double.NaN)
        : SizeRange.of(data.voxel, data.sizes[fit.first], data.sizes[data.sizes.length - 1]);
  }

  /**
   * Returns how D was found.
   *
   * @return "line", "corrected" if noise or blur was allowed for, "smooth" if H would exceed 1, or
   *     the empty string if nothing was fitted
   */
  public String fit() {
    return fit.kind;
  }

  /**
   * Returns a verdict on whether one power law holds, and over which lags.
   *
   * @return a few words for a reader, or the empty string if nothing was fitted
   */
  public String scaling() {
    if (Double.isNaN(fit.hurst) || fit.hurst == 1) {
      return fit.hurst == 1 ? "smooth: not a fractal" : "";
    }
    // The octaves of a short profile scatter widely by chance, which the model allows for.
    if (fit.explained && fit.hurst >= 0.02 && range().max() >= 10 * range().min()) {
      String fault = fit.blur > 0 ? ", behind blur" : fit.nugget > 0 ? ", behind noise" : "";
      return "fractal from " + range() + fault;
    }
    return fit.slopes.verdict(data.voxel, dimension(), fit.hurst < 0.02 ? "noise-like" : "");
  }

  /**
   * {@return a new list of sentences that say what to check, or why D is NaN; it is often empty}
   */
  public List<String> warnings() {
    return Warning.sentences(warnings);
  }

  /** {@return the same warnings as values} */
  public List<Warning> doubts() {
    return Collections.unmodifiableList(warnings);
  }

  /**
   * Returns the same result with other warnings.
   *
   * @param all the warnings that replace its own
   * @return a copy
   */
  public Variogram withWarnings(List<Warning> all) {
    return new Variogram(data, fit, removed, all);
  }

  /** {@return the mean squares and their fit} */
  public ScalingCurve curve() {
    return new ScalingCurve(data.voxel, data.sizes, data.squares, fit.fitted, fit.slopes);
  }

  /** {@return a new array with the number of second differences at each lag} */
  public double[] samples() {
    return data.samples.clone();
  }

  /** {@return the number of lags that were fitted} */
  public int lags() {
    return data.sizes.length - fit.first;
  }

  /** {@return the root mean square distance in ln γ of the variogram from the fitted curve} */
  public double residual() {
    return fit.residual;
  }

  /** {@return the coefficient of determination of a plain line} */
  public double rSquared() {
    return fit.rSquared;
  }
}
