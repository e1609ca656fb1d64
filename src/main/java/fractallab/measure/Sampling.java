package fractallab.measure;

import fractallab.core.Job;
import fractallab.image.Volume;

/**
 * Finds the box sizes at which random points have filled their set. The boxes that no point has
 * reached are estimated from those with one hit and with two, as f₁²/2f₂ (Chao, Scandinavian
 * Journal of Statistics 11, 1984).
 */
public final class Sampling {
  /** A size is well sampled if no more than this share of its boxes were missed. */
  private static final double MISSED = 0.02;

  private Sampling() {}

  /**
   * Returns the least box side, in pixels, that the hits have sampled well. That is NaN if all are,
   * and infinity if none is.
   */
  public static double leastSize(Volume hits, Job job) {
    Level level = Level.ofPairs(hits, job);
    double before = Double.NaN;
    for (int size = 2; level.cells.length > 1; size *= 2, level = level.coarser()) {
      job.checkCancelled();
      double missed = level.missed();
      if (missed <= MISSED) {
        // The share falls about as a power of the size.
        double beyond = Math.log(before / MISSED) / Math.log(before / Math.max(missed, MISSED / 8));
        return size == 2 ? Double.NaN : Math.ceil(size / 2.0 * Math.pow(2, beyond));
      }
      before = missed;
    }
    return Double.POSITIVE_INFINITY;
  }

  /** The hits in the boxes of one grid, counted up to 3. */
  private static final class Level {
    final int width;
    final int height;
    final int depth;
    final byte[] cells;

    /** Makes the empty grid whose boxes each hold two cells of a finer one along every axis. */
    Level(int finerWidth, int finerHeight, int finerDepth) {
      width = (finerWidth + 1) / 2;
      height = (finerHeight + 1) / 2;
      depth = (finerDepth + 1) / 2;
      cells = new byte[Math.toIntExact((long) width * height * depth)];
    }

    static Level ofPairs(Volume hits, Job job) {
      Level pairs = new Level(hits.width, hits.height, hits.depth);
      hits.scan(
          job.nested(),
          () -> pairs,
          (level, row, y, z) -> {
            for (int x = 0; x < row.length; x++) {
              if (row[x] > 0) {
                level.add(x, y, z, (int) Math.min(3, row[x]));
              }
            }
          });
      return pairs;
    }

    Level coarser() {
      Level next = new Level(width, height, depth);
      for (int at = 0; at < cells.length; at++) {
        if (cells[at] > 0) {
          next.add(at % width, at / width % height, at / width / height, cells[at]);
        }
      }
      return next;
    }

    double missed() {
      double[] boxes = new double[4];
      for (byte hits : cells) {
        boxes[hits]++;
      }
      return boxes[1] * boxes[1] / (2 * boxes[2] + 2) / Math.max(1, cells.length - boxes[0]);
    }

    private void add(int x, int y, int z, int hits) {
      int at = (z / 2 * height + y / 2) * width + x / 2;
      cells[at] = (byte) Math.min(3, cells[at] + hits);
    }
  }
}
