package fractallab.measure;

import fractallab.core.Job;
import fractallab.core.Warning;
import fractallab.image.Volume;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The fractal dimension of a height map z, from its variogram. The mean square γ(h) of the second
 * differences z(x − h) − 2z(x) + z(x + h), along rows and columns, grows with the lag h as h^2H. H
 * is the Hurst exponent, and the dimension is 3 − H. Gneiting, Ševčíková and Percival review such
 * estimators (Statistical Science 27, 2012).
 *
 * <pre>{@code
 * Variogram surface = Measure.surface(heights);
 * System.out.println(surface.dimension() + " over lags of " + surface.range());
 * }</pre>
 *
 * <p>Neither a tilt nor the unit of height changes the result. It is immutable. Where there is no
 * answer its numbers are NaN, and {@link #warnings} says why.
 */
public final class Variogram {
  private static final int USUAL_MAX_LAG = 32;

  final SecondDifferences data;
  final VariogramFit fit;

  private final List<Warning> warnings;

  private Variogram(SecondDifferences data, VariogramFit fit, List<Warning> warnings) {
    this.warnings = new ArrayList<>(warnings);
    this.data = data;
    this.fit = fit;
  }

  /**
   * Measures a height map, leaving out its values that are not finite.
   *
   * @param plane the heights, as a volume of one slice
   * @param shortest the least lag in pixels, or NaN for the first at which the surface is rough
   * @param longest the greatest lag in pixels, or NaN for 32 times the least, up to a quarter of
   *     the image's longer side
   * @param job the threads, progress and cancel flag
   * @return the result, whose dimension is NaN if the surface is flat or too small
   */
  public static Variogram of(Volume plane, double shortest, double longest, Job job) {
    double side = plane.voxel.longest(plane.width, plane.height);
    double least = Double.isNaN(shortest) ? 1 : shortest;
    double usual = USUAL_MAX_LAG * Math.max(least, plane.voxel.coarsest());
    double most = Double.isNaN(longest) ? Math.min(usual, side / 4) : Math.min(side, longest);
    SecondDifferences data = new SecondDifferences(plane, plane.voxel.ladder(least, most, 2), job);
    VariogramFit fit = new VariogramFit(data, Double.isNaN(shortest));
    return new Variogram(data, fit, fit.warnings);
  }

  /** {@return the dimension D = 3 − H, which is 2 for a smooth surface and near 3 for noise} */
  public double dimension() {
    return 3 - fit.hurst;
  }

  /** {@return the Hurst exponent H, which is 1 for a smooth surface and near 0 for noise} */
  public double hurst() {
    return fit.hurst;
  }

  /**
   * {@return the dimension that a plain line gives over the same lags, with no allowance for noise}
   */
  public double slope() {
    return 3 - fit.plainHurst;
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
   * @return "line", "corrected" if noise was allowed for, "smooth" if H would exceed 1, or the
   *     empty string if nothing was fitted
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
    return new Variogram(data, fit, all);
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
    return fit.lags;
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
