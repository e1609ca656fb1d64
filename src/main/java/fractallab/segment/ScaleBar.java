package fractallab.segment;

import fractallab.core.Job;
import fractallab.image.Volume;
import org.jspecify.annotations.Nullable;

/**
 * Finds a scale bar in the mask of a plane: one solid, level bar that stands alone in the top or
 * bottom quarter. Where there are several, they belong to the figure.
 */
final class ScaleBar {
  private static final int LEAST_LENGTH = 20;

  /** A bar is at least so many times as long as it is thick. */
  private static final int SLENDER = 4;

  private ScaleBar() {}

  /** Returns a mask without its scale bar and the label near that, or null if it has none. */
  static @Nullable Mask removedFrom(Mask mask, Job job) {
    int[] bar = mask.source.space() == 3 ? null : find(mask);
    if (bar == null) {
      return null;
    }
    int near = bar[2] / 2;
    Mask far = mask.copy();
    for (int y = Math.max(0, bar[1] - near); y < Math.min(mask.height, bar[1] + near); y++) {
      for (int x = Math.max(0, bar[0] - near); x < Math.min(mask.width, bar[0] + 3 * near); x++) {
        far.set(x, y, 0, false);
      }
    }
    Mask rest = new Components(mask, job).touching(far, job);
    boolean joined = rest.get(mask.left + bar[0] - rest.left, mask.top + bar[1] - rest.top, 0);
    return joined || rest.width == 0 ? null : rest;
  }

  /** Returns the column and the row at which the bar starts, and its length. */
  private static int @Nullable [] find(Mask mask) {
    Volume image = mask.source;
    int least = Math.max(LEAST_LENGTH, image.width / 40);
    int[] found = null;
    for (int y = 0; y < mask.height; y++) {
      int row = mask.top + y - image.top();
      boolean outer =
          4 * Math.min(row, image.height - 1 - row) < image.height && mask.hasRun(y, least);
      for (int x = outer ? mask.next(true, 0, y, 0) : mask.width; x < mask.width; ) {
        int end = mask.next(false, x, y, 0);
        if (end - x >= least && 2 * (end - x) < image.width && startsBar(mask, x, end, y)) {
          if (found != null) {
            return null;
          }
          found = new int[] {x, y, end - x};
        }
        x = mask.next(true, end, y, 0);
      }
    }
    return found;
  }

  /** The ends are not looked at, since they may be rounded or carry ticks. */
  private static boolean startsBar(Mask mask, int start, int end, int top) {
    int from = start + (end - start) / 8;
    int to = end - (end - start) / 8;
    if (top > 0 && mask.next(true, from, top - 1, 0) < to) {
      return false;
    }
    int y = top;
    while (y < mask.height && mask.next(false, from, y, 0) >= to) {
      if (mask.get(start - 3, y, 0) || mask.get(end + 2, y, 0)) {
        return false;
      }
      y++;
    }
    boolean clear = y == mask.height || mask.next(true, from, y, 0) >= to;
    return clear && y - top > 1 && SLENDER * (y - top) <= end - start;
  }
}
