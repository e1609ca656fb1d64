package fractallab.measure;

import fractallab.core.Job;
import fractallab.core.LeastSquares;
import fractallab.core.Warning;
import fractallab.image.Volume;
import fractallab.image.Voxel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Differential box counting of a grey image (Sarkar and Chaudhuri, IEEE Trans. SMC 24, 1994). Over
 * each cell of side s stands a column of boxes of height 255·s/M, where M is the image's shorter
 * side, and the boxes from its least to its greatest value are counted. It reads rough surfaces far
 * too low, and is here for comparison with published figures.
 */
public final class DifferentialBoxCount {
  private static final double LEVELS = 255;

  final Voxel voxel;
  final double[] sizes;
  final double[] counts;
  final double[] fitted;
  final double dimension;
  final double rSquared;
  final LocalSlopes slopes;
  private final List<Warning> warnings = new ArrayList<>();

  private DifferentialBoxCount(Voxel voxel, double[] sizes, double[] counts) {
    this.voxel = voxel;
    this.sizes = sizes;
    this.counts = counts;
    LogLogCurve curve = sizes.length < 3 ? null : new LogLogCurve(sizes, counts);
    LeastSquares line = curve == null ? null : curve.evenLine();
    dimension = line == null ? Double.NaN : 0 - line.slope;
    rSquared = line == null ? Double.NaN : line.rSquared();
    slopes = curve == null ? LocalSlopes.NONE : LocalSlopes.of(curve, slope -> -slope);
    fitted =
        IntStream.range(0, sizes.length)
            .mapToDouble(i -> line == null ? Double.NaN : Math.exp(line.fitted(i)))
            .toArray();
    if (line == null) {
      warnings.add(SurfaceWarning.FEW_CELLS.with(sizes.length));
    }
  }

  /**
   * Measures a plane with cells that double in size. Whole values from 0 to 255 are taken as they
   * are, and any others are stretched to that range. Cells with a value that is not finite are left
   * out.
   *
   * @param smallest the least side of a cell in pixels
   * @param largest the greatest; none is larger than half the image
   */
  public static DifferentialBoxCount of(Volume plane, int smallest, int largest, Job job) {
    float[] values = plane.slice(0).toArray();
    float min = Float.POSITIVE_INFINITY;
    float max = Float.NEGATIVE_INFINITY;
    boolean whole = true;
    for (float value : values) {
      if (Float.isFinite(value)) {
        min = Math.min(min, value);
        max = Math.max(max, value);
        whole &= value == (int) value;
      }
    }
    boolean bytes = whole && min >= 0 && max <= LEVELS;
    double floor = bytes ? 0 : min;
    double range = bytes || max == min ? LEVELS : (double) max - min;
    int side = Math.min(plane.width, plane.height);
    List<double[]> found = new ArrayList<>();
    for (int size = smallest; size <= Math.min(largest, side / 2); size *= 2) {
      double count = count(values, plane.width, size, floor, range * size / side, job);
      if (count > 0) {
        found.add(new double[] {size, count});
      }
    }
    return new DifferentialBoxCount(
        plane.voxel,
        found.stream().mapToDouble(pair -> pair[0]).toArray(),
        found.stream().mapToDouble(pair -> pair[1]).toArray());
  }

  /** The mean over whole cells stands for those that the image cuts or that are left out. */
  private static double count(
      float[] values, int width, int size, double floor, double height, Job job) {
    int across = width / size;
    float[] lows = new float[across];
    float[] highs = new float[across];
    double boxes = 0;
    long cells = 0;
    for (int top = 0; top + size <= values.length / width; top += size) {
      job.checkCancelled();
      Arrays.fill(lows, Float.POSITIVE_INFINITY);
      Arrays.fill(highs, Float.NEGATIVE_INFINITY);
      for (int y = top; y < top + size; y++) {
        for (int x = 0; x < across * size; x++) {
          lows[x / size] = Math.min(lows[x / size], values[y * width + x]);
          highs[x / size] = Math.max(highs[x / size], values[y * width + x]);
        }
      }
      for (int cell = 0; cell < across; cell++) {
        double column =
            Math.ceil((highs[cell] - floor) / height)
                - Math.ceil((lows[cell] - floor) / height)
                + 1;
        boxes += Double.isFinite(column) ? column : 0;
        cells += Double.isFinite(column) ? 1 : 0;
      }
    }
    return boxes / cells * values.length / size / size;
  }

  /** Returns the dimension, or NaN if the image is too small. */
  public double dimension() {
    return dimension;
  }

  /** Returns why the dimension is NaN, or nothing. */
  public List<Warning> doubts() {
    return new ArrayList<>(warnings);
  }

  /** Returns the counts and their fit. */
  public ScalingCurve curve() {
    return new ScalingCurve(voxel, sizes, counts, fitted, slopes);
  }

  /** Returns the least and the greatest cell that were fitted. */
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
