package fractallab.measure;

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
 * describes the fit and its corrections, and docs/accuracy.md the error to expect.
 *
 * <p>A result is immutable. Where there is no answer its numbers are NaN, and {@link #warnings}
 * says why.
 */
public final class BoxCount {

  final Voxel voxel;
  final double[] sizes;
  final double[] counts;
  final LocalSlopes slopes;
  final @Nullable Correction correction;

  /** The sizes as the classic method was given them; empty for the other methods. */
  final int[] classicSizes;

  private final long pixels;
  private final double slope;
  private final double rSquared;
  private final String fit;
  private final String scaling;
  private final List<Warning> warnings;

  private BoxCount(Mask mask, List<Warning> warnings) {
    voxel = mask.source.voxel;
    pixels = mask.pixels();
    sizes = new double[0];
    counts = sizes;
    classicSizes = new int[0];
    slopes = LocalSlopes.NONE;
    correction = null;
    slope = Double.NaN;
    rSquared = Double.NaN;
    fit = "";
    scaling = "";
    this.warnings = warnings;
  }

  private BoxCount(BoxCount other, List<Warning> warnings) {
    voxel = other.voxel;
    pixels = other.pixels;
    sizes = other.sizes;
    counts = other.counts;
    classicSizes = other.classicSizes;
    slopes = other.slopes;
    correction = other.correction;
    slope = other.slope;
    rSquared = other.rSquared;
    fit = other.fit;
    scaling = other.scaling;
    this.warnings = new ArrayList<>(warnings);
  }

  private BoxCount(
      Mask mask,
      LogLogCurve curve,
      double[] counts,
      int[] classicSizes,
      Correction correction,
      String fit,
      FitWarnings checks) {
    voxel = mask.source.voxel;
    pixels = mask.pixels();
    sizes = curve.sizes;
    this.counts = counts;
    this.classicSizes = classicSizes;
    slopes = LocalSlopes.of(curve, value -> 0 - value);
    this.correction = correction;
    boolean classic = classicSizes.length > 0;
    slope = classic ? correction.dimension : 0 - curve.straightestSlope(Math.max(3, curve.first()));
    rSquared = (classic ? curve.evenLine() : curve.line(curve.first(), curve.last())).rSquared();
    this.fit = fit;
    scaling = checks.isSolid() ? "solid: not a fractal" : Verdict.of(mask, curve, correction);
    warnings = checks.found();
  }

  static BoxCount unfitted(Mask mask, List<Warning> warnings) {
    return new BoxCount(mask, warnings);
  }

  static BoxCount averaged(
      Mask mask,
      LogLogCurve curve,
      double[] counts,
      Correction correction,
      boolean despeckled,
      FitWarnings checks) {
    long percent = Math.round(100 * correction.share);
    String fit = percent == 0 ? "line" : percent == 100 ? "corrected" : percent + "% corrected";
    return new BoxCount(
        mask,
        curve,
        counts,
        new int[0],
        correction,
        despeckled ? fit + " without specks" : fit,
        checks);
  }

  static BoxCount classic(
      Mask mask, LogLogCurve curve, double[] counts, int[] sizes, FitWarnings checks) {
    Correction line = Correction.none(curve.evenLine(), counts.length);
    return new BoxCount(mask, curve, counts, sizes.clone(), line, "classic", checks);
  }

  /** {@return the dimension D, or NaN if the mask is empty or too small} */
  public double dimension() {
    return correction == null ? Double.NaN : correction.dimension;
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

  /** {@return a rough guide to the error of D} */
  public double uncertainty() {
    return 0.01 + Math.abs(dimension() - slope);
  }

  /**
   * {@return the line thickness that the fit allowed for, in pixels; negative for missing pixels}
   */
  public double thickness() {
    return correction == null ? Double.NaN : correction.thickness;
  }

  private double[] fitted() {
    return correction == null
        ? sizes
        : Arrays.stream(correction.logCounts).map(Math::exp).toArray();
  }

  /** {@return the root mean square distance in ln N of the counts from the fitted curve} */
  public double residual() {
    double[] fitted = fitted();
    double[] squares = new double[fitted.length];
    Arrays.setAll(squares, i -> Math.pow(Math.log(counts[i] / fitted[i]), 2));
    return Math.sqrt(Arrays.stream(squares).filter(Double::isFinite).average().orElse(Double.NaN));
  }
}
