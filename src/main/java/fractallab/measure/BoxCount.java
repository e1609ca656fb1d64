package fractallab.measure;

import fractallab.core.LeastSquares;
import fractallab.core.Warning;
import fractallab.image.Voxel;
import fractallab.segment.Mask;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The box-counting dimension D of a mask, with the counts behind it. If N(s) boxes of side s are
 * needed to cover a fractal, N grows as s^−D when s shrinks, so D is the negated slope of ln N
 * against ln s.
 *
 * <pre>{@code
 * BoxCount count = Measure.boxCount(image);
 * System.out.println(count.dimension() + " over " + count.range() + ": " + count.scaling());
 * count.warnings().forEach(System.out::println);
 * }</pre>
 *
 * <p>Except in the classic method, N is the mean over every position of the grid. docs/measuring.md
 * describes the model, and docs/accuracy.md the error to expect.
 *
 * <p>A result is immutable. Where there is no answer its numbers are NaN, and {@link #warnings}
 * says why.
 */
public final class BoxCount {

  final double[] sizes;

  /** The probability that one power law holds, and the error of the slope by the jackknife. */
  final double probability;

  final double jackknife;

  /** How many pixels wide the thinnest lines are, or 0 if there are none or no model was fitted. */
  final double lineWidth;

  private final Voxel voxel;
  private final double[] counts;
  private final LocalSlopes slopes;
  private final Estimate estimate;
  private final long pixels;
  private final double slope;
  private final double rSquared;
  private final String fit;
  private final String scaling;
  private final List<Warning> warnings;

  /** Takes mean counts. */
  BoxCount(
      Mask mask,
      MeanCounts mean,
      CountModel model,
      Estimate estimate,
      String fit,
      FitWarnings checks) {
    LogLogCurve curve = mean.curve;
    voxel = mask.source.voxel;
    pixels = mask.pixels();
    sizes = curve.sizes;
    counts = mean.counts;
    probability = model.probability;
    jackknife = mean.jackknife;
    lineWidth = model.width;
    slopes = LocalSlopes.of(curve, value -> 0 - value);
    this.estimate = estimate;
    slope = 0 - curve.straightestSlope(Math.max(3, curve.first()));
    rSquared = curve.line(curve.first(), curve.last()).rSquared();
    this.fit = fit;
    scaling =
        checks.isSolid()
            ? "solid: not a fractal"
            : Verdict.of(model, jackknife, slopes, range(), voxel.space);
    warnings = checks.found();
  }

  /** Takes the counts of one grid, or none. */
  private BoxCount(
      Mask mask,
      @Nullable LogLogCurve curve,
      double[] counts,
      String scaling,
      List<Warning> warnings) {
    LeastSquares line = curve == null ? null : curve.evenLine();
    voxel = mask.source.voxel;
    pixels = mask.pixels();
    sizes = curve == null ? counts : curve.sizes;
    this.counts = counts;
    probability = 0;
    jackknife = Double.NaN;
    lineWidth = 0;
    slopes = curve == null ? LocalSlopes.NONE : LocalSlopes.of(curve, value -> 0 - value);
    estimate = line == null ? Estimate.NONE : Estimate.ofLine(line, counts.length, Double.NaN);
    slope = estimate.dimension;
    rSquared = line == null ? Double.NaN : line.rSquared();
    fit = line == null ? "" : "classic";
    this.scaling = scaling;
    this.warnings = warnings;
  }

  private BoxCount(BoxCount other, List<Warning> warnings) {
    voxel = other.voxel;
    pixels = other.pixels;
    sizes = other.sizes;
    counts = other.counts;
    probability = other.probability;
    jackknife = other.jackknife;
    lineWidth = other.lineWidth;
    slopes = other.slopes;
    estimate = other.estimate;
    slope = other.slope;
    rSquared = other.rSquared;
    fit = other.fit;
    scaling = other.scaling;
    this.warnings = new ArrayList<>(warnings);
  }

  static BoxCount unfitted(Mask mask, List<Warning> warnings) {
    return new BoxCount(mask, null, new double[0], "", warnings);
  }

  static BoxCount classic(Mask mask, LogLogCurve curve, double[] counts, FitWarnings checks) {
    // One grid's counts are too rough to tell a power law from a curve.
    return new BoxCount(mask, curve, counts, "not tested on one grid", checks.found());
  }

  /** {@return the dimension D, or NaN if the mask is empty or too small} */
  public double dimension() {
    return estimate.dimension;
  }

  /**
   * Returns the lower end of the 95% interval of D. Where no single power law holds, that is the
   * interval of the slope over the {@link #range}.
   *
   * @return the end, or NaN for the classic method
   */
  public double low() {
    return dimension() - uncertainty();
  }

  /** {@return the upper end of that interval} */
  public double high() {
    return dimension() + uncertainty();
  }

  /**
   * Returns a second opinion on D, from a plain line over the straightest stretch of three octaves
   * or more, or over nearly all of a shorter range. An octave is a doubling of the box side.
   *
   * @return the negated slope of that line; for the classic method it equals D
   */
  public double slope() {
    return slope;
  }

  /** {@return the least and the greatest box side that were counted, in the image's unit} */
  public SizeRange range() {
    return sizes.length == 0
        ? SizeRange.of(voxel, Double.NaN, Double.NaN)
        : SizeRange.of(voxel, sizes[0], sizes[sizes.length - 1]);
  }

  /**
   * Returns how D was found.
   *
   * @return "line", "corrected", a share such as "40% corrected", or "classic", followed by
   *     "without specks" if salt noise was left out; or the empty string if nothing was fitted
   */
  public String fit() {
    return fit;
  }

  /**
   * Returns the coefficient of determination of a plain line through ln N against ln s. It is near
   * 1 also where D is far off, so it is no measure of accuracy.
   *
   * @return R², from 0 to 1
   */
  public double rSquared() {
    return rSquared;
  }

  /** {@return the least dimension that one octave of the range gives by itself} */
  public double localMin() {
    return slopes.min();
  }

  /** {@return the greatest dimension that one octave of the range gives by itself} */
  public double localMax() {
    return slopes.max();
  }

  /**
   * Returns a verdict on whether one power law holds, and over which sizes.
   *
   * @return a few words for a reader, or the empty string if nothing was fitted
   */
  public String scaling() {
    return scaling;
  }

  /** {@return the number of pixels or voxels in the mask} */
  public long pixels() {
    return pixels;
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
   * Returns a copy with other warnings.
   *
   * @param all the warnings
   * @return the copy
   */
  public BoxCount withWarnings(List<Warning> all) {
    return new BoxCount(this, all);
  }

  /** {@return the counts and their fit} */
  public ScalingCurve curve() {
    return new ScalingCurve(voxel, sizes, counts, fitted(), slopes);
  }

  /** {@return half the width of the interval} */
  public double uncertainty() {
    return estimate.margin;
  }

  /**
   * {@return the line thickness that the fit allowed for, in pixels; negative for missing pixels}
   */
  public double thickness() {
    return estimate.thickness;
  }

  private double[] fitted() {
    return Arrays.stream(estimate.logCounts).map(Math::exp).toArray();
  }

  /** {@return the root mean square distance in ln N of the counts from the fitted curve} */
  public double residual() {
    double[] fitted = fitted();
    double[] squares = new double[fitted.length];
    Arrays.setAll(squares, i -> Math.pow(Math.log(counts[i] / fitted[i]), 2));
    return Math.sqrt(Arrays.stream(squares).filter(Double::isFinite).average().orElse(Double.NaN));
  }
}
