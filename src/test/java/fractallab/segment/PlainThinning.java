package fractallab.segment;

import java.util.ArrayList;
import java.util.List;

/** Lee's thinning, voxel by voxel, with pieces counted by a flood fill. */
final class PlainThinning {
  private static final int[][] SIDES = {
    {0, -1, 0}, {0, 1, 0}, {1, 0, 0}, {-1, 0, 0}, {0, 0, 1}, {0, 0, -1}
  };

  private PlainThinning() {}

  /** Thins in place. With {@code asScikit}, the second test of a candidate is scikit-image's. */
  static void thin(Mask mask, boolean asScikit) {
    boolean solid = mask.source.space() == 3;
    for (long before = -1; before != mask.pixels(); ) {
      before = mask.pixels();
      for (int side = 0; side < (solid ? 6 : 4); side++) {
        Mask listed = mask.copy();
        int[] out = SIDES[side];
        for (int[] at : candidates(mask, out)) {
          boolean[] block = around(mask, at);
          boolean waits =
              solid
                  && count(block) <= 2
                  && count(block) < count(around(listed, at))
                  && !mask.get(at[0] - out[0], at[1] - out[1], at[2] - out[2]);
          if (asScikit ? pieces(block, true) < 2 : isSimple(block) && !waits) {
            mask.set(at[0], at[1], at[2], false);
          }
        }
      }
    }
  }

  private static List<int[]> candidates(Mask mask, int[] side) {
    List<int[]> found = new ArrayList<>();
    for (int i = 0; i < mask.width * mask.height * mask.depth; i++) {
      int[] at = {i % mask.width, i / mask.width % mask.height, i / mask.width / mask.height};
      if (mask.get(at[0], at[1], at[2])
          && !mask.get(at[0] + side[0], at[1] + side[1], at[2] + side[2])) {
        boolean[] block = around(mask, at);
        if (count(block) > 1 && isSimple(block)) {
          found.add(at);
        }
      }
    }
    return found;
  }

  private static boolean[] around(Mask mask, int[] at) {
    boolean[] block = new boolean[27];
    for (int i = 0; i < 27; i++) {
      block[i] = i != 13 && mask.get(at[0] + i % 3 - 1, at[1] + i / 3 % 3 - 1, at[2] + i / 9 - 1);
    }
    return block;
  }

  private static int count(boolean[] block) {
    int count = 0;
    for (boolean set : block) {
      count += set ? 1 : 0;
    }
    return count;
  }

  private static boolean isSimple(boolean[] block) {
    return pieces(block, true) == 1 && pieces(block, false) == 1;
  }

  /** The pieces of foreground that touch the centre, or those of background at its faces. */
  private static int pieces(boolean[] block, boolean kind) {
    boolean[] left = new boolean[27];
    for (int i = 0; i < 27; i++) {
      left[i] = block[i] == kind && steps(i, 13) <= (kind ? 3 : 2) && i != 13;
    }
    int pieces = 0;
    for (int i = 0; i < 27; i++) {
      if (left[i] && (kind || steps(i, 13) == 1)) {
        erase(left, i, kind ? 3 : 1);
        pieces++;
      }
    }
    return pieces;
  }

  private static void erase(boolean[] left, int from, int reach) {
    left[from] = false;
    for (int to = 0; to < 27; to++) {
      if (left[to] && steps(from, to) <= reach) {
        erase(left, to, reach);
      }
    }
  }

  /** The number of axes along which two places differ, or 4 if they do not touch. */
  private static int steps(int from, int to) {
    int x = Math.abs(from % 3 - to % 3);
    int y = Math.abs(from / 3 % 3 - to / 3 % 3);
    int z = Math.abs(from / 9 - to / 9);
    return (x | y | z) > 1 ? 4 : x + y + z;
  }
}
