package fractallab.measure;

import fractallab.core.LeastSquares;
import java.util.Arrays;
import java.util.function.DoubleSupplier;

/**
 * How far a set's box counts support the corrections of {@link ScalingFit}, and the dimension that
 * follows: a point between the plain line's and the corrected one.
 *
 * <p>A real network has two crossovers, the width of its lines and the size of its meshes. δ and b
 * can absorb both with a tiny residual, and leave the exponent of an object that nobody saw. The
 * terms themselves give this away. Every test here is a {@link Ramp}, so that D has no step.
 * docs/measuring.md explains each, and docs/accuracy.md names the images that set their ends.
 */
final class Correction {
  /** D may lie this far outside the slopes that were seen, without further evidence. */
  private static final double TOLERANCE = 0.025;

  /** Two terms and an offset cannot be told apart with fewer sizes. */
  private static final int LEAST_SIZES = 6;

  final double dimension;

  /** The share of the way from the plain line's dimension to the corrected one, from 0 to 1. */
  final double share;

  /** The same before D is held near the observed slopes: how well the model suits the set. */
  final double support;

  /** The part of δ that was applied, in pixels. */
  final double thickness;

  /** The fitted ln N at each size. */
  final double[] logCounts;

  private Correction(LeastSquares line, ScalingFit fit, double support, double dimension) {
    double full = fit.dimension + line.slope;
    this.dimension = dimension;
    this.support = support;
    share = Math.abs(full) < 1e-9 ? support : Ramp.of(dimension + line.slope, 0, full);
    thickness = share * fit.offset + 0.0;
    logCounts = new double[fit.logCounts.length];
    Arrays.setAll(logCounts, i -> Ramp.mix(line.fitted(i), fit.logCounts[i], share));
  }

  private Correction(LeastSquares line, int sizes) {
    dimension = 0 - line.slope;
    share = 0;
    support = 0;
    thickness = 0;
    logCounts = new double[sizes];
    Arrays.setAll(logCounts, line::fitted);
  }

  /** Returns the line itself, through so many sizes. */
  static Correction none(LeastSquares line, int sizes) {
    return new Correction(line, sizes);
  }

  /**
   * Corrects counts as far as they allow.
   *
   * @param pixelSlope the slope from boxes of one pixel to boxes of two, or NaN if not known
   * @param connected gives the share of the foreground that is in its largest piece; it is asked
   *     only if the plain line is near 1
   */
  static Correction of(
      LogLogCurve counts, int space, double extent, double pixelSlope, DoubleSupplier connected) {
    LeastSquares line = counts.line(counts.first(), counts.last());
    if (counts.sizes.length < LEAST_SIZES || counts.last() < 3 * counts.first()) {
      return none(line, counts.sizes.length);
    }
    ScalingFit wide = ScalingFit.wide(counts, space, extent);
    ScalingFit sharp = ScalingFit.sharp(counts, space, extent, false);
    // In a small compact set a large δ can stand in for b, although the sharp model fits as well.
    double blunt =
        Math.max(Ramp.of(wide.offset, 0.5, 1.3), Ramp.of(wide.offset, -1, -1.3))
            * Math.max(Ramp.of(sharp.residual, 3e-3, 6e-3), Ramp.of(wide.offset, 8, 4));
    ScalingFit fit = sharp.towards(wide, blunt);
    LocalSlopes slopes = LocalSlopes.of(counts, slope -> -slope);
    double least = Math.max(slopes.min() / 2, slopes.min() - roomBelow(fit));
    double most = slopes.max() + roomAbove(fit, space, extent, pixelSlope);
    double excess = Math.max(least - fit.dimension, fit.dimension - most);
    double support =
        plausibility(fit, counts, sharpness(fit, sharp, space)) * Ramp.of(excess, 0.2, TOLERANCE);
    double plain = 0 - line.slope;
    double dimension = Ramp.mix(plain, Math.max(least, Math.min(most, fit.dimension)), support);

    // A connected set has dimension 1 or more. Where it reads less, the pixel grid and the finite
    // size are the known cause, whatever else the counts show.
    double curve =
        dimension < 1 && dimension > 0.6 ? Ramp.of(connected.getAsDouble(), 0.4, 0.7) : 0;
    if (curve > 0) {
      ScalingFit open = ScalingFit.sharp(counts, space, extent, true);
      double needed = curve * Ramp.of(dimension, 1, 0.985);
      if (open.dimension > dimension) {
        double raised =
            Math.min(
                open.dimension,
                1 + TOLERANCE * Math.tanh(Math.abs(open.dimension - 1) / TOLERANCE));
        return new Correction(
            line, fit.towards(open, needed), support, Ramp.mix(dimension, raised, needed));
      }
    }
    return new Correction(line, fit, support, dimension);
  }

  /**
   * A finite size makes b positive, and the filling of meshes makes it negative. A thickness must
   * leave about three octaves above itself to have been measured; with fewer, δ and b trade places
   * when one row of pixels changes. Only a sharp set does without them.
   */
  private static double plausibility(ScalingFit fit, LogLogCurve counts, double sharpness) {
    double thick = Math.abs(fit.offset);
    double octaves =
        Math.log((counts.last() + thick) / (Math.max(3, counts.first()) + thick)) / Math.log(2);
    // Over few octaves the b of a thick, irregular object is itself uncertain, and must be higher.
    double doubt =
        Ramp.of(octaves, 4.2, 3.2)
            * Ramp.of(fit.offset, 0.3, 1)
            * Ramp.of(fit.residual, 3e-4, 6e-4);
    return Ramp.of(fit.finiteSize, -1.25, 1.3 * doubt - 0.5)
        * Math.max(Ramp.of(octaves, 2.6, 3.3), sharpness);
  }

  /**
   * How surely a set has no thickness, and is bent by its finite size alone. The sharp model then
   * fits closely, with a b between that of a line, 1, and that of a disc or a ball. In a thick
   * object b stands in for δ, and is larger.
   */
  private static double sharpness(ScalingFit fit, ScalingFit sharp, int space) {
    double round = space == 2 ? 8 / Math.PI : 4.5;
    return Ramp.of(fit.offset, 0.4, 0.1)
        * Ramp.of(sharp.residual, 9e-3, 3e-3)
        * Ramp.of(sharp.finiteSize, -1.25, 1.25)
        * Ramp.of(sharp.finiteSize / round, 1.35, 0.95);
  }

  /** Only a thick smooth curve, which the model fits exactly, lies well below all of its slopes. */
  private static double roomBelow(ScalingFit fit) {
    return TOLERANCE
        + 0.3 * Ramp.of(fit.residual, 4e-4, 2e-4) * Ramp.of(fit.finiteSize, -0.5, -0.2);
  }

  /**
   * Every slope is too low for a small compact set, and for one whose pixels hardly touch. That
   * also holds for a set built on the pixel grid, whose δ is near −1, and a little for any that the
   * model fits closely. A thin wiggly line can look like both, and is told from them by its pixel
   * slope.
   */
  private static double roomAbove(ScalingFit fit, int space, double extent, double pixelSlope) {
    double compact = Ramp.of(fit.dimension / space, 0.85, 0.89);
    double small =
        4.5 * Math.max(0, fit.finiteSize - 1.1) * Math.max(0, 1 / extent - (1 - compact) / 300);
    double loose = Double.isNaN(pixelSlope) ? 0 : Ramp.of(pixelSlope, 0.7, 0.55);
    double broad = Double.isNaN(pixelSlope) ? 1 : Ramp.of(pixelSlope, 0.9, 1.1);
    double aligned =
        Ramp.of(fit.offset, -0.5, -0.7)
            * Ramp.of(fit.offset, -1.2, -1)
            * Ramp.of(fit.residual, 4.5e-3, 3.2e-3);
    double close = Ramp.of(fit.residual, 2e-3, 1.2e-3) * Ramp.of(fit.finiteSize, 0.4, 0.8);
    return TOLERANCE + small + 0.1 * loose + broad * (0.1 * aligned + TOLERANCE * close);
  }
}
