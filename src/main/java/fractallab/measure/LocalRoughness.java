package fractallab.measure;

import fractallab.core.Job;
import fractallab.core.LeastSquares;
import fractallab.core.Limits;
import fractallab.core.Refusal;
import fractallab.image.Box;
import java.util.Arrays;

/**
 * The dimension of a height map about each pixel: 3 − H, where H is from a plain line through the
 * variogram at the shortest lags, within a square about the pixel.
 */
public final class LocalRoughness {
  /** The longest lag, as a multiple of the shortest. */
  private static final int LAGS = 4;

  private LocalRoughness() {}

  /**
   * Returns the map row by row. It is NaN where there is no height, or all is flat.
   *
   * @param shortest the shortest lag in pixels
   * @param side the square's side in pixels
   * @throws Refusal if the square is too small for the lags
   */
  public static float[] map(Heights heights, double shortest, double side, Job job) {
    if (side < 2 * LAGS * shortest) {
      throw Refusal.of("maxsize must be at least %d times minsize for method=surface.", 2 * LAGS);
    }
    Limits.requireImage(heights.width, heights.height, 20);
    double least = Math.max(1, Math.round(shortest / heights.voxel.coarsest()));
    double[] lags = {least, 2 * least, LAGS * least};
    double[] weights = Arrays.stream(lags).map(lag -> Math.pow(lag, -heights.axes)).toArray();
    float[] map = new float[heights.width * heights.height];
    for (int i = 0; i < lags.length; i++) {
      double[] unit = new double[lags.length];
      unit[i] = 1;
      double factor = new LeastSquares(unit, weights, LeastSquares.logs(lags)).slope / 2;
      double[][] sums =
          squares(heights, heights.voxel.box(lags[i] * heights.voxel.coarsest()), job);
      for (double[] plane : sums) {
        sumSquares(plane, heights.width, heights.voxel.box(side), job);
      }
      for (int at = 0; at < map.length; at++) {
        map[at] += (float) (factor * Math.log(sums[0][at] / sums[1][at]));
      }
      job.progress((i + 1.0) / lags.length);
    }
    for (int at = 0; at < map.length; at++) {
      boolean known =
          Float.isFinite(map[at] + heights.rows[at / heights.width][at % heights.width]);
      map[at] = known ? heights.axes + 1 - Math.max(0, Math.min(1, map[at])) : Float.NaN;
    }
    return map;
  }

  /** Returns the shortest lag and the square's side as a range. */
  public static SizeRange range(Heights heights, double shortest, double side) {
    return SizeRange.of(heights.voxel, shortest, side);
  }

  /** Returns each pixel's squared second differences, and their number. */
  private static double[][] squares(Heights heights, Box lag, Job job) {
    double[][] sums = new double[2][heights.width * heights.height];
    for (int y = 0; y < heights.height; y++) {
      job.checkCancelled();
      for (int x = 0; x < heights.width; x++) {
        for (int axis = 0; axis < heights.axes; axis++) {
          int dx = axis == 0 ? lag.width : 0;
          int dy = axis == 0 ? 0 : lag.height;
          double difference =
              heights.at(x - dx, y - dy) - 2.0 * heights.rows[y][x] + heights.at(x + dx, y + dy);
          if (!Double.isNaN(difference)) {
            sums[0][y * heights.width + x] += difference * difference;
            sums[1][y * heights.width + x]++;
          }
        }
      }
    }
    return sums;
  }

  /** Replaces each value by the sum over a box about it. */
  private static void sumSquares(double[] values, int width, Box box, Job job) {
    int height = values.length / width;
    for (int y = 0; y < height; y++) {
      sumRuns(values, y * width, 1, width, box.width / 2);
    }
    for (int x = 0; x < width; x++) {
      job.checkCancelled();
      sumRuns(values, x, width, height, box.height / 2);
    }
  }

  private static void sumRuns(double[] values, int start, int stride, int count, int reach) {
    double[] running = new double[count + 1];
    for (int i = 0; i < count; i++) {
      running[i + 1] = running[i] + values[start + i * stride];
    }
    for (int i = 0; i < count; i++) {
      values[start + i * stride] =
          running[Math.min(count, i + reach + 1)] - running[Math.max(0, i - reach)];
    }
  }
}
