package fractallab.measure;

import fractallab.core.LeastSquares;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Fits the dilated volumes V = N·sᴱ at box sizes s to ln V = c + (E − D) ln(s + δ) + b·s/L, where L
 * is the object's extent and E the dimension of the space.
 *
 * <p>b absorbs the finite size. δ absorbs line thickness (positive) or missing pixels (negative).
 * The result is a mean over many values of δ, weighted by how well each fits and by a prior that
 * favours 0. The best δ alone would jump between local minima when one pixel changes.
 */
final class ScalingFit {
  /** A set that was drawn sharply, on the pixel grid or off it, needs no δ beyond this. */
  private static final double SHARP = 1.2;

  private static final double STEP = 0.02;
  private static final double[] SHARP_OFFSETS = evenly(-SHARP, SHARP).toArray();

  /** From −2.7, just above minus the smallest box, to 16, in steps that grow from 2 on. */
  private static final double[] WIDE_OFFSETS =
      DoubleStream.concat(
              evenly(-2.7, 2 - STEP),
              IntStream.range(0, 106).mapToDouble(i -> 2 * Math.pow(1.02, i)))
          .toArray();

  private static final double PRIOR_WIDTH = 0.5;

  /** The model itself is no better than this, so a smaller residual is no further evidence. */
  private static final double LEAST_RESIDUAL = 1.5e-3;

  /** The rise in cost at which a δ weighs 1/e as much as the best. */
  private static final double TEMPERATURE = 0.07;

  /** With fewer octaves than these the prior is stronger in proportion. */
  private static final double AMPLE_OCTAVES = 5;

  final double dimension;

  /** δ, in pixels. */
  final double offset;

  /** b. */
  final double finiteSize;

  /** The root mean square of the residuals in ln V, at the δ that fits best. */
  final double residual;

  /** The fitted ln N at each size of the curve; NaN where s + δ is not positive. */
  final double[] logCounts;

  private ScalingFit(
      double dimension, double offset, double finiteSize, double residual, double[] logCounts) {
    this.dimension = dimension;
    this.offset = offset;
    this.finiteSize = finiteSize;
    this.residual = residual;
    this.logCounts = logCounts;
  }

  /** Fits any object, with sizes from 3 and a wide range of δ. */
  static ScalingFit wide(LogLogCurve counts, int space, double extent) {
    return new Model(counts, space, 3, counts.last(), size -> size / extent)
        .average(WIDE_OFFSETS, 0.3, false);
  }

  /**
   * Fits a sharp object, whose finest scales can be trusted. It leaves out the largest sizes, and
   * has ln(1 + s/L) for s/L, which is exact for a line, a square and a cube.
   *
   * @param open whether b is kept from going below 0, so that it cannot stand for a crossover
   */
  static ScalingFit sharp(LogLogCurve counts, int space, double extent, boolean open) {
    double largest = Math.min(counts.last(), Math.max(24, 0.75 * counts.last()));
    return new Model(counts, space, 2, largest, size -> Math.log1p(size / extent))
        .average(SHARP_OFFSETS, 0.5, open);
  }

  /** Returns the fit that lies this share of the way to another. */
  ScalingFit towards(ScalingFit other, double share) {
    double[] curve = new double[logCounts.length];
    Arrays.setAll(curve, i -> Ramp.mix(logCounts[i], other.logCounts[i], share));
    return new ScalingFit(
        Ramp.mix(dimension, other.dimension, share),
        Ramp.mix(offset, other.offset, share),
        Ramp.mix(finiteSize, other.finiteSize, share),
        Ramp.mix(residual, other.residual, share),
        curve);
  }

  private static DoubleStream evenly(double from, double to) {
    return IntStream.rangeClosed(0, (int) Math.round((to - from) / STEP))
        .mapToDouble(i -> from + i * STEP);
  }

  /** The data of one fit. Sizes outside its range have weight 0. */
  private static final class Model {
    private final LogLogCurve counts;
    private final int space;
    private final double[] weights;
    private final double[] logVolumes;
    private final double[] finite;

    Model(LogLogCurve counts, int space, double from, double to, DoubleUnaryOperator finiteSize) {
      this.counts = counts;
      this.space = space;
      // A range that starts at a size of the curve gives no weight to a smaller one.
      double start = Arrays.stream(counts.sizes).filter(size -> size >= from).min().orElse(from);
      weights = LogLogCurve.weights(counts.sizes, start, to);
      logVolumes = new double[weights.length];
      Arrays.setAll(logVolumes, i -> counts.logValues[i] + space * counts.logSizes[i]);
      finite = Arrays.stream(counts.sizes).map(finiteSize).toArray();
    }

    ScalingFit average(double[] offsets, double prior, boolean open) {
      double octaves = Math.log(counts.last() / counts.first()) / Math.log(2);
      double strength = prior * Math.max(1, AMPLE_OCTAVES / octaves);
      ScalingFit mean = at(offsets[0], open);
      double total = 0;
      double least = mean.residual;
      for (int i = 0; i + 1 < offsets.length; i++) {
        ScalingFit trial = at((offsets[i] + offsets[i + 1]) / 2, open);
        double relative = trial.offset / PRIOR_WIDTH;
        double cost =
            Math.log1p(Math.pow(trial.residual / LEAST_RESIDUAL, 2))
                + strength * Math.log1p(relative * relative);
        double weight = Math.exp(-cost / TEMPERATURE) * (offsets[i + 1] - offsets[i]);
        total += weight;
        least = Math.min(least, trial.residual);
        mean = weight > 0 ? mean.towards(trial, weight / total) : mean;
      }
      double[] curve = at(mean.offset, open).logCounts;
      return new ScalingFit(mean.dimension, mean.offset, mean.finiteSize, least, curve);
    }

    private ScalingFit at(double offset, boolean open) {
      double[] shifted = new double[weights.length];
      for (int i = 0; i < shifted.length; i++) {
        double size = counts.sizes[i] + offset;
        shifted[i] = size > 0 ? Math.log(size) : 0;
      }
      LeastSquares fit = new LeastSquares(logVolumes, weights, shifted, finite);
      double b = fit.lastCoefficient;
      if (open && b < 0) {
        fit = new LeastSquares(logVolumes, weights, shifted);
        b = 0;
      }
      double[] curve = new double[weights.length];
      for (int i = 0; i < curve.length; i++) {
        boolean defined = weights[i] > 0 || counts.sizes[i] + offset > 1;
        curve[i] = defined ? fit.fitted(i) - space * counts.logSizes[i] : Double.NaN;
      }
      return new ScalingFit(space - fit.slope, offset, b, fit.residual(), curve);
    }
  }
}
