package fractallab.measure;

import fractallab.image.Box;
import java.math.BigInteger;

/**
 * The positions of a grid of boxes that a mean is taken over. The mass in a large box changes
 * little from row to row, so such a grid takes only some of its positions along y for each along z.
 * They are evenly spaced, and turn by the golden section from slice to slice, so that every row has
 * the same share.
 */
final class GridPositions {
  /** A grid takes every position along x, and at least so many of those across it. */
  private static final int LEAST = 64;

  private static final double GOLDEN_SECTION = 0.381966;

  private final Box box;
  private final int down;
  private final int turn;

  GridPositions(Box box) {
    this.box = box;
    down = Math.min(box.height, (LEAST + box.depth - 1) / box.depth);
    int step = (int) Math.round(GOLDEN_SECTION * box.height / down);
    while (BigInteger.valueOf(step).gcd(BigInteger.valueOf(box.height)).intValue() > 1) {
      step++;
    }
    turn = step;
  }

  /** Whether the boxes with this last row and last slice are taken. */
  boolean takes(int y, int z) {
    return (y + (long) (z % box.depth) * turn) * down % box.height < down;
  }

  double count() {
    return (double) box.width * down * box.depth;
  }
}
