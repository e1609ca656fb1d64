package fractallab.measure;

import fractallab.core.Job;
import fractallab.core.Row;
import fractallab.core.Table;
import fractallab.image.Volume;
import fractallab.render.Chart;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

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

  private final List<String> warnings;

  private Variogram(SecondDifferences data, VariogramFit fit, List<String> warnings) {
    this.warnings = new ArrayList<>(warnings);
    this.data = data;
    this.fit = fit;
  }

  /**
   * Measures a height map, leaving out its values that are not finite.
   *
   * @param plane the heights, as a volume of one slice
   * @param shortest the least lag in pixels, or null for the first at which the surface is rough
   * @param longest the greatest lag in pixels, or null for 32 times the least, up to a quarter of
   *     the image's longer side
   * @param job the threads, progress and cancel flag
   * @return the result, whose dimension is NaN if the surface is flat or too small
   */
  public static Variogram of(
      Volume plane, @Nullable Integer shortest, @Nullable Integer longest, Job job) {
    double side = plane.voxel.longest(plane.width, plane.height);
    double least = shortest == null ? 1 : shortest;
    double usual = USUAL_MAX_LAG * Math.max(least, plane.voxel.coarsest());
    double most = longest == null ? Math.min(usual, side / 4) : Math.min(side, longest);
    SecondDifferences data = new SecondDifferences(plane, plane.voxel.ladder(least, most, 2), job);
    VariogramFit fit = new VariogramFit(data, shortest == null);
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
        ? data.voxel.range(Double.NaN, Double.NaN)
        : data.voxel.range(data.sizes[fit.first], data.sizes[data.sizes.length - 1]);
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
    return new ArrayList<>(warnings);
  }

  /**
   * Returns the same result with other warnings.
   *
   * @param all the sentences that replace its own
   * @return a copy
   */
  public Variogram withWarnings(List<String> all) {
    return new Variogram(data, fit, all);
  }

  /** {@return a new row with {@code D}, {@code H} and the columns that say how they were found} */
  public Row row() {
    return Tabulation.row(this);
  }

  /**
   * Adds a row for each lag to a table, with the {@code Lag} in pixels, its {@code MeanSquare} γ,
   * the {@code Fit} of that and the number of {@code Samples}.
   *
   * @param table the table to add to
   * @param identity the cells that each row starts with, such as the image's name
   */
  public void addLags(Table table, Row identity) {
    Tabulation.addLags(this, table, identity);
  }

  /**
   * Adds the variogram, the fitted curve and the local slopes to a chart, unless D is NaN.
   *
   * @param chart a chart with logarithmic axes
   * @param label the name of the series
   */
  public void addTo(Chart chart, String label) {
    Tabulation.plot(this, chart, label);
  }
}
