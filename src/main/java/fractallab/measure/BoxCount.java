package fractallab.measure;

import fractallab.core.Job;
import fractallab.core.Row;
import fractallab.core.Table;
import fractallab.render.Chart;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The box-counting dimension of a mask, with the counts behind it. docs/measuring.md has the
 * method.
 */
public final class BoxCount {
  /** The sizes that ImageJ's Fractal Box Count uses unless told. */
  public static final String CLASSIC_SIZES = "2 3 4 6 8 12 16 32 64";

  /** Under this extent δ cannot be told from D, and is fixed at 0. */
  private static final int SMALL = 200;

  static final int PER_OCTAVE = 6;
  private static final int LEAST_SIZES = 4;
  private static final double WINDOW_RATIO = 8;

  private final Mask mask;
  private final List<Box> boxes;
  private final double[] sizes;
  private final double[] counts;
  private final double[] fitted;
  private final Row row = new Row().put("D", Double.NaN).put("Slope", Double.NaN);
  private final Doubts doubts;

  private BoxCount(Mask mask, List<Box> wanted) {
    this.mask = mask;
    boxes = mask.width == 0 ? Collections.emptyList() : wanted;
    sizes = Box.sizes(boxes);
    counts = new double[sizes.length];
    fitted = new double[sizes.length];
    Arrays.fill(fitted, Double.NaN);
    doubts = new Doubts(mask, boxes, counts);
  }

  /** Counts averaged over all grid positions, fitted with corrections for thickness and size. */
  public static BoxCount corrected(Mask mask, Job job) {
    double extent = mask.extent();
    boolean small = extent < SMALL;

    BoxCount result =
        new BoxCount(mask, mask.source.ladder(small ? 4 : 2, extent / (small ? 4 : 6), PER_OCTAVE));
    long[] volumes = Dilation.volumes(mask, result.boxes, job.part(0, 0.8));
    Arrays.setAll(result.counts, i -> volumes[i] / result.boxes.get(i).voxels());
    boolean enough = volumes.length >= LEAST_SIZES;
    if (enough) {
      result.fitCorrected(small);
      result.doubts.lookForSpecks(job.part(0.8, 1));
    }
    if (extent > 0 && (small || result.sizes.length < 2 * LEAST_SIZES)) {
      result.doubts.warnOfFewScales(enough ? ", so D is rough" : "");
    }
    return result.finish();
  }

  /**
   * One grid and a straight line, as in ImageJ's Fractal Box Count. The sizes rise. In a plane they
   * are in pixels whatever the calibration, as there.
   */
  public static BoxCount classic(Mask mask, int[] sizes, Job job) {
    List<Box> boxes = new ArrayList<>();
    for (int size : sizes) {
      boxes.add(
          mask.source.space() == 2 ? new Box(size, size, 1, size) : mask.source.voxel.box(size));
    }
    BoxCount result = new BoxCount(mask, boxes);
    if (mask.width > 0) {
      job.forEach(sizes.length, i -> result.counts[(int) i] = Grid.count(mask, boxes.get((int) i)));
      result.fitClassic();
      if (mask.extent() < 2 * sizes[sizes.length - 1]) {
        result.doubts.warnOfFewScales(", under two of the largest boxes");
      }
      for (int i = 0; i < sizes.length; i++) {
        result.row.put("C" + sizes[i], (long) result.counts[i]);
      }
    }
    return result.finish();
  }

  /** Why D falls short of a theory that says the set fills its space, or the empty string. */
  public static String shortfall(double dimension, double theory, int space) {
    return Doubts.ofShortfall(dimension, theory, space);
  }

  /** The columns {@code D}, {@code Slope} and those that say how they were found. */
  public Row row() {
    return row;
  }

  /** Reasons to doubt D, or for its being NaN. */
  public List<String> warnings() {
    return doubts.sentences();
  }

  /** Adds a row per box size to a table. */
  public void addCounts(Table table, Row identity) {
    for (int i = 0; i < sizes.length; i++) {
      table.add(
          new Row()
              .putAll(identity)
              .put("Size", sizes[i])
              .put("Count", counts[i])
              .put("Fit", fitted[i]));
    }
  }

  /** Adds the counts and the fitted curve to a log-log chart, if there is a fit. */
  public void addTo(Chart chart, String label) {
    if (!Double.isNaN(row.number("D"))) {
      chart.dots(label, sizes, counts).line("", sizes, fitted);
    }
  }

  private void fitClassic() {
    double[] even = new double[sizes.length];
    Arrays.fill(even, 1);
    LeastSquares line = new LeastSquares(LeastSquares.logs(counts), even, LeastSquares.logs(sizes));
    row.put("D", 0 - line.slope).put("Slope", 0 - line.slope).put("Residual", line.residual());
    Arrays.setAll(fitted, i -> Math.exp(line.fitted(i)));
  }

  private void fitCorrected(boolean small) {
    int space = mask.source.space();
    double extent = mask.extent();
    double[] logVolumes = new double[sizes.length];
    Arrays.setAll(logVolumes, i -> Math.log(counts[i]) + space * Math.log(sizes[i]));
    ScalingFit first =
        small
            ? ScalingFit.plain(sizes, logVolumes, extent)
            : ScalingFit.wide(sizes, logVolumes, extent);
    boolean sharp = !small && sizes[0] < 3 && Math.abs(first.offset) <= ScalingFit.SHARP;
    ScalingFit fit = sharp ? ScalingFit.sharp(sizes, logVolumes, extent) : first;
    for (int i = 0; i < fit.used.length; i++) {
      fitted[fit.used[i]] = Math.exp(fit.line.fitted(i)) / Math.pow(sizes[fit.used[i]], space);
    }
    double dimension = space - fit.line.slope;
    double slope =
        straightestSlope(ScalingFit.pick(sizes, first.used), ScalingFit.pick(counts, first.used));
    row.put("D", Math.max(0, Math.min(space, dimension))).put("Slope", slope);
    row.put("Uncertainty", 0.01 + Math.abs(dimension - slope));
    row.put("Thickness", fit.offset).put("Residual", first.line.residual());
    doubts.judge(first, dimension);
  }

  /** The plain slope over the straightest stretch of three octaves or more, or else over all. */
  private static double straightestSlope(double[] sizes, double[] counts) {
    double[] weights = LeastSquares.spacing(sizes);
    double[] logSizes = LeastSquares.logs(sizes);
    double[] logCounts = LeastSquares.logs(counts);
    LeastSquares best = new LeastSquares(logCounts, weights, logSizes);
    for (int from = 0; from < sizes.length; from++) {
      for (int to = sizes.length; sizes[to - 1] >= WINDOW_RATIO * sizes[from]; to--) {
        LeastSquares trial =
            new LeastSquares(
                Arrays.copyOfRange(logCounts, from, to),
                Arrays.copyOfRange(weights, from, to),
                Arrays.copyOfRange(logSizes, from, to));
        best = trial.meanSquare < best.meanSquare ? trial : best;
      }
    }
    return 0 - best.slope;
  }

  private BoxCount finish() {
    row.put("Pixels", mask.pixels()).put("Sizes", sizes.length);
    doubts.checkDepth();
    return this;
  }
}
