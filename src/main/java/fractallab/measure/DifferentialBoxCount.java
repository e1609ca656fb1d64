package fractallab.measure;

import fractallab.core.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Differential box counting of a grey image (Sarkar and Chaudhuri, IEEE Trans. SMC 24, 1994). Over
 * each cell of side s stands a column of boxes of height 255·s/M, where M is the image's shorter
 * side, and the boxes from its least to its greatest value are counted. It reads rough surfaces far
 * too low, and is here for comparison with published figures.
 */
public final class DifferentialBoxCount {
  private static final double LEVELS = 255;

  private DifferentialBoxCount() {}

  /**
   * Measures a plane with cells that double in size. Whole values from 0 to 255 are taken as they
   * are, and any others are stretched to that range. Cells with a value that is not finite are left
   * out.
   *
   * @param smallest the least side of a cell in pixels, or NaN for 2
   * @param largest the greatest, or NaN; none is larger than half the image
   */
  public static SurfaceLine of(Levelling levelled, double smallest, double largest, Job job) {
    Heights plane = levelled.heights();
    float min = Float.POSITIVE_INFINITY;
    float max = Float.NEGATIVE_INFINITY;
    boolean whole = true;
    for (float[] row : plane.rows) {
      for (float value : row) {
        if (!Float.isNaN(value)) {
          min = Math.min(min, value);
          max = Math.max(max, value);
          whole &= value == (int) value;
        }
      }
    }
    boolean bytes = whole && min >= 0 && max <= LEVELS;
    double floor = bytes ? 0 : min;
    double range = bytes || max == min ? LEVELS : (double) max - min;
    int side = Math.min(plane.width, plane.height);
    List<double[]> found = new ArrayList<>();
    for (int size = Math.max(2, (int) smallest); size <= side / 2 && !(size > largest); size *= 2) {
      double count = count(plane, size, floor, range * size / side, job);
      if (count > 0) {
        found.add(new double[] {size, count, 1});
      }
    }
    return new SurfaceLine(levelled, found, 3, slope -> 0 - slope);
  }

  /** The mean over whole cells stands for those that the image cuts or that are left out. */
  private static double count(Heights plane, int size, double floor, double height, Job job) {
    int across = plane.width / size;
    float[] lows = new float[across];
    float[] highs = new float[across];
    double boxes = 0;
    long cells = 0;
    for (int top = 0; top + size <= plane.height; top += size) {
      job.checkCancelled();
      Arrays.fill(lows, Float.POSITIVE_INFINITY);
      Arrays.fill(highs, Float.NEGATIVE_INFINITY);
      for (int y = top; y < top + size; y++) {
        for (int x = 0; x < across * size; x++) {
          lows[x / size] = Math.min(lows[x / size], plane.rows[y][x]);
          highs[x / size] = Math.max(highs[x / size], plane.rows[y][x]);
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
    return boxes / cells * plane.width * plane.height / size / size;
  }
}
