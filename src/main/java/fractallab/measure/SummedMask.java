package fractallab.measure;

import fractallab.core.Job;
import fractallab.core.Limits;
import fractallab.image.Box;
import fractallab.segment.Mask;

/** A summed-area table of a mask, which gives the foreground in any box in constant time. */
final class SummedMask {
  private final Mask mask;
  private final long total;

  /** Entry y · (width + 1) + x of layer z counts the voxels before x, y and z, modulo 2³². */
  private final int[][] layers;

  SummedMask(Mask mask, Job job) {
    this.mask = mask;
    total = mask.pixels();
    int line = mask.width + 1;
    Limits.requireMemory(
        4.0 * line * (mask.height + 1) * mask.depth,
        "The table of this mask's sums, at 4 bytes a pixel,");
    Limits.requireImage(line, mask.height + 1, 0);
    layers = new int[mask.depth][line * (mask.height + 1)];
    for (int z = 0; z < mask.depth; z++) {
      int[] sums = layers[z];
      for (int y = 0; y < mask.height; y++) {
        job.checkCancelled();
        int row = y * mask.stride;
        for (int x = 0, sum = 0, at = (y + 1) * line + 1; x < mask.width; x++, at++) {
          sum += (int) (mask.slices[z][row + (x >> 6)] >>> x & 1);
          sums[at] = sum + sums[at - line];
        }
      }
      for (int at = 0; z > 0 && at < sums.length; at++) {
        sums[at] += layers[z - 1][at];
      }
    }
  }

  /** Returns the foreground of a plane in a box with this corner, which may lie beyond its own. */
  int count(int x, int y, Box box) {
    int left = Math.max(0, x);
    int right = Math.min(mask.width, x + box.width);
    int top = Math.max(0, y) * (mask.width + 1);
    int bottom = Math.min(mask.height, y + box.height) * (mask.width + 1);
    int[] sums = layers[0];
    return sums[bottom + right] - sums[bottom + left] - sums[top + right] + sums[top + left];
  }

  long total() {
    return total;
  }

  /**
   * Takes a row of boxes that starts at or before the mask's left edge, and adds the number of
   * those that are occupied and the sum of their squared masses to {@code moments}.
   */
  void addRow(int x, int y, int z, Box box, double[] moments) {
    int width = mask.width;
    int top = Math.max(0, y) * (width + 1);
    int bottom = Math.min(mask.height, y + box.height) * (width + 1);
    int[] back = layers[Math.min(mask.depth, z + box.depth) - 1];
    int[] front = z > 0 ? layers[z - 1] : null;
    int occupied = 0;
    long squares = 0;
    for (int left = x, before = 0; left < width; left += box.width) {
      int right = Math.min(width, left + box.width);
      int upTo = back[bottom + right] - back[top + right];
      if (front != null) {
        upTo -= front[bottom + right] - front[top + right];
      }
      int mass = upTo - before;
      before = upTo;
      occupied += -mass >>> 31;
      squares += (long) mass * mass;
    }
    moments[0] += occupied;
    moments[1] += (double) squares;
  }
}
