package fractallab.segment;

import fractallab.core.Job;
import fractallab.image.Threshold;
import fractallab.image.Volume;
import fractallab.render.Plane;

/**
 * Follows faint branches outwards from what a threshold takes. This is hysteresis that admits only
 * ridges, since a plain second threshold would also add the blur and the glow around bright parts.
 */
final class Branches {
  /** A ridge falls away within so many pixels on both sides. */
  private static final int REACH = 5;

  private static final int STRIP = 64;
  private static final int[][] ACROSS = {{1, 0}, {0, 1}, {1, 1}, {1, -1}};

  private Branches() {}

  /**
   * Returns the pixels within a threshold, and the ridges that are joined to them in their slice.
   */
  static Mask follow(Volume values, Threshold threshold, Job job) {
    Mask all = blank(values);
    for (int z = 0; z < values.depth; z++) {
      Job part = job.part((double) z / values.depth, (z + 1.0) / values.depth);
      Plane plane = values.slice(z);
      Mask strong = blank(Volume.of(plane));
      Mask likely = strong.blank();
      part.forEach(
          (values.height + STRIP - 1) / STRIP,
          strip -> mark(plane, (int) strip * STRIP, threshold, strong, likely));
      int slice = z;
      Masks.forEachRun(
          new Components(likely, part).touching(strong, part),
          (start, end, y, none) -> all.fill(start, end, y, slice));
    }
    return all.cropped(job);
  }

  private static Mask blank(Volume volume) {
    VoxelBounds box = new VoxelBounds();
    box.include(volume.left(), volume.top(), 0);
    box.include(
        volume.left() + volume.width - 1, volume.top() + volume.height - 1, volume.depth - 1);
    return Mask.blank(volume, box);
  }

  private static void mark(Plane plane, int top, Threshold threshold, Mask strong, Mask likely) {
    int first = Math.max(0, top - REACH);
    int bottom = Math.min(plane.height(), top + STRIP);
    float[][] heights = new float[Math.min(plane.height(), bottom + REACH) - first][plane.width()];
    float zero = threshold.isFlattened() ? 0 : threshold.background();
    float sign = threshold.isOfDark() ? -1 : 1;
    for (int y = first; y < first + heights.length; y++) {
      float[] row = heights[y - first];
      plane.read(y, row);
      for (int x = 0; x < row.length; x++) {
        if (y >= top && y < bottom && threshold.holds(row[x])) {
          strong.set(x, y, 0, true);
        }
        row[x] = sign * (row[x] - zero);
      }
    }
    float rise = threshold.rise();
    for (int y = top; y < bottom; y++) {
      for (int x = 0; x < plane.width(); x++) {
        if (heights[y - first][x] > rise
            && (strong.get(x, y, 0) || isRidge(heights, x, y - first, rise))) {
          likely.set(x, y, 0, true);
        }
      }
    }
  }

  /** The rim of a round blob falls away too, but only along its tangent. */
  private static boolean isRidge(float[][] heights, int x, int y, float rise) {
    int ways = 0;
    for (int[] step : ACROSS) {
      if (fallsAway(heights, x, y, step[0], step[1], rise)
          && fallsAway(heights, x, y, -step[0], -step[1], rise)) {
        ways++;
      }
    }
    return ways >= 2;
  }

  /**
   * A pixel under two thirds of what lies beside it is on the flank of a ridge, and not part of it.
   */
  private static boolean fallsAway(float[][] heights, int x, int y, int dx, int dy, float rise) {
    float own = heights[y][x];
    for (int i = x + dx, j = y + dy, left = REACH; left > 0; i += dx, j += dy, left--) {
      if (j < 0
          || j >= heights.length
          || i < 0
          || i >= heights[j].length
          || heights[j][i] > 1.499f * own) {
        return false;
      } else if (heights[j][i] < own - rise) {
        return true;
      }
    }
    return false;
  }
}
