package fractallab.measure;

import fractallab.core.LeastSquares;
import fractallab.core.Warning;
import fractallab.image.Voxel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The dimension of heights by a method that fits one power law, with no correction. */
public final class SurfaceLine {
  private final Voxel voxel;
  private final double[] sizes;
  private final double[] values;
  private final double[] fitted;
  private final double dimension;
  private final double rSquared;
  private final LocalSlopes slopes;
  private final Levelling.Removed removed;
  private final List<Warning> warnings = new ArrayList<>();

  /**
   * Fits a line to ln(value / distortion) against ln size, in which every size weighs the same.
   *
   * @param points a size, a value and the known distortion of that value, for each of rising sizes
   * @param needed the least number of sizes
   * @param toDimension turns a slope into a dimension
   */
  SurfaceLine(
      Levelling levelled, List<double[]> points, int needed, DoubleUnaryOperator toDimension) {
    voxel = levelled.heights().voxel;
    removed = levelled.removed();
    sizes = points.stream().mapToDouble(point -> point[0]).toArray();
    values = points.stream().mapToDouble(point -> point[1]).toArray();
    if (sizes.length < needed) {
      warnings.add(SurfaceWarning.FEW_LAGS.with(sizes.length, needed));
    } else if (!Arrays.stream(values).allMatch(value -> value > 0)) {
      warnings.add(SurfaceWarning.FLAT.with());
    }
    double[] plain = points.stream().mapToDouble(point -> point[1] / point[2]).toArray();
    LogLogCurve curve = warnings.isEmpty() ? new LogLogCurve(sizes, plain) : null;
    LeastSquares line = curve == null ? null : curve.evenLine();
    dimension = line == null ? Double.NaN : toDimension.applyAsDouble(line.slope);
    rSquared = line == null ? Double.NaN : line.rSquared();
    slopes = curve == null ? LocalSlopes.NONE : LocalSlopes.of(curve, toDimension);
    fitted = new double[sizes.length];
    Arrays.setAll(
        fitted, i -> line == null ? Double.NaN : Math.exp(line.fitted(i)) * points.get(i)[2]);
  }

  /** Returns the dimension, or NaN if the heights are too few or flat. */
  public double dimension() {
    return dimension;
  }

  /** Returns the Hurst exponent that goes with the dimension. */
  public double hurst() {
    return removed.axes + 1 - dimension;
  }

  /** Returns why the dimension is NaN, or nothing. */
  public List<Warning> doubts() {
    return new ArrayList<>(warnings);
  }

  /** Returns what was taken off the heights first. */
  public Levelling.Removed removed() {
    return removed;
  }

  /** Returns the values and their fit. */
  public ScalingCurve curve() {
    return new ScalingCurve(voxel, sizes, values, fitted, slopes);
  }

  /** Returns the least and the greatest size that were fitted. */
  public SizeRange range() {
    return Double.isNaN(dimension)
        ? SizeRange.of(voxel, Double.NaN, Double.NaN)
        : SizeRange.of(voxel, sizes[0], sizes[sizes.length - 1]);
  }

  /** Returns the line's coefficient of determination. */
  public double rSquared() {
    return rSquared;
  }

  /** Returns a verdict on whether one power law holds, or the empty string. */
  public String scaling() {
    return Double.isNaN(dimension) ? "" : slopes.verdict(voxel, dimension, "");
  }
}
