package fractallab.measure;

import fractallab.core.Job;
import fractallab.core.RandomStream;
import fractallab.image.Box;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Finds dust, spikes and pits: the pixels that stand far above, or far below, all their neighbours
 * at some distance. A ridge or a cliff does not, since it has neighbours at its own height.
 */
final class Grains {
  /** Far is so many standard deviations of the differences at that distance. */
  private static final double FAR = 5;

  /** If more than this share of the pixels stand out, they are the relief. */
  private static final double FEW = 0.05;

  /** The deviation is taken from this percentile, at which a normal variable has that size. */
  private static final double PERCENTILE = 80;

  private static final double NORMAL_SIZE = 1.2816;
  private static final int SAMPLED = 4096;

  private Grains() {}

  /**
   * Returns the pixels of the grains, numbered row by row. Each has a margin of half the least lag
   * at which it stands out, to cover a grain's flanks.
   */
  static BitSet find(Heights heights, List<Box> lags, Job job) {
    BitSet standing = new BitSet();
    BitSet covered = new BitSet();
    double most = FEW * heights.width * heights.height;
    int count = 0;
    for (Box lag : lags) {
      float far = (float) (FAR * deviation(heights, lag));
      for (int y = 0; y < heights.height && far > 0 && count <= most; y++) {
        job.checkCancelled();
        float[] row = heights.rows[y];
        for (int x = 0; x < row.length; x++) {
          boolean near = x >= lag.width && Math.abs(row[x] - row[x - lag.width]) <= far;
          if (!near && standsOut(heights, x, y, lag, far) && !standing.get(y * row.length + x)) {
            standing.set(y * row.length + x);
            cover(heights, x, y, lag, covered);
            count++;
          }
        }
      }
    }
    return count > most ? new BitSet() : covered;
  }

  private static boolean standsOut(Heights heights, int x, int y, Box lag, float far) {
    int neighbours = 0;
    int above = 0;
    for (int side = 0; side < 2 * heights.axes; side++) {
      int sign = side % 2 * 2 - 1;
      float other =
          side < 2 ? heights.at(x + sign * lag.width, y) : heights.at(x, y + sign * lag.height);
      float rise = heights.rows[y][x] - other;
      neighbours += Float.isNaN(rise) ? 0 : 1;
      above += rise > far ? 1 : rise < -far ? -1 : 0;
    }
    return neighbours >= heights.axes && Math.abs(above) == neighbours;
  }

  private static void cover(Heights heights, int x, int y, Box lag, BitSet covered) {
    int left = Math.max(0, x - lag.width / 2 - 1);
    int right = Math.min(heights.width, x + lag.width / 2 + 2);
    int bottom = Math.min(heights.height, y + lag.height / 2 + 2);
    for (int row = Math.max(0, y - lag.height / 2 - 1); row < bottom; row++) {
      covered.set(row * heights.width + left, row * heights.width + right);
    }
  }

  private static double deviation(Heights heights, Box lag) {
    RandomStream random = new RandomStream(0, 0);
    double[] sizes = new double[SAMPLED];
    for (int i = 0; i < SAMPLED; i++) {
      int x = (int) (random.nextDouble() * heights.width);
      int y = (int) (random.nextDouble() * heights.height);
      float other =
          i % heights.axes == 0 ? heights.at(x + lag.width, y) : heights.at(x, y + lag.height);
      sizes[i] = Math.abs(heights.rows[y][x] - other);
    }
    // This passes over NaN.
    return StatUtils.percentile(sizes, PERCENTILE) / NORMAL_SIZE;
  }
}
