package fractallab.segment;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Recognises the two axes of a plot that has no box: one thin long line near the bottom and one
 * near the left, each with ticks or labels beyond it. They do not say where the figure ends at the
 * top and the right, so they are warned of and not trimmed.
 */
final class OpenAxes {
  private static final int LEAST_SIDE = 64;

  /** Ticks reach at least this many pixels beyond an axis. */
  private static final int TICK = 3;

  /** An axis is at most this share of the foreground's shorter side thick, or 4 pixels. */
  private static final double THIN = 0.01;

  private OpenAxes() {}

  /** Returns whether the mask of a plane holds such axes. */
  static boolean areIn(Mask mask) {
    int side = Math.min(mask.width, mask.height);
    if (mask.source.space() == 3 || side < LEAST_SIDE) {
      return false;
    }
    int thickest = Math.max(4, (int) (THIN * side));
    IntPredicate rows = i -> mask.hasRun(mask.height - 1 - i, mask.width / 2);
    IntPredicate columns = i -> columnHasRun(mask, i, mask.height / 2);
    int below = axis(rows, mask.height, thickest);
    int left = below == 0 ? 0 : axis(columns, mask.width, thickest);
    // A grid or a rectilinear fractal has further long lines both ways.
    return left > 0
        && !(IntStream.range(below + thickest, mask.height).anyMatch(rows)
            && IntStream.range(left + thickest, mask.width).anyMatch(columns));
  }

  /** Returns how far inside a side its axis lies, within the outer quarter, or 0 if it has none. */
  private static int axis(IntPredicate isLong, int across, int thickest) {
    int first = 0;
    while (first < across / 4 && !isLong.test(first)) {
      first++;
    }
    return first >= TICK && first < across / 4 && !isLong.test(first + thickest) ? first : 0;
  }

  private static boolean columnHasRun(Mask mask, int x, int length) {
    int run = 0;
    for (int y = 0; y < mask.height && run < length; y++) {
      run = mask.get(x, y, 0) ? run + 1 : 0;
    }
    return run >= length;
  }
}
