package fractallab.measure;

import fractallab.core.Job;
import fractallab.core.Roots;
import fractallab.image.Box;
import fractallab.segment.Grid;
import fractallab.segment.Mask;
import java.util.Arrays;

/**
 * How much of a mask is solid, and how wide its thinnest parts are. The width comes from the
 * lengths of its runs along each axis. A run with just one end at the mask's edge may have been cut
 * there, and is left out.
 */
final class Thickness {
  /** The width is the length that this share of the runs fall short of. */
  private static final double SHARE = 0.015;

  /** A mask with more than this share in solid blocks is a solid. */
  private static final double SOLID = 0.25;

  private static final int LONGEST = 40;

  /** In a large mask, only the runs that start in about so many rows are taken. */
  private static final int ROWS = 1024;

  /** The block that a solid part must fill. */
  final Box block;

  /** The share of the mask that lies in whole blocks. */
  final double solidShare;

  /** The width in pixels; or 0 for a solid, whose short runs are chords and no lines. */
  final double thinnest;

  Thickness(Mask mask, Job job) {
    block = mask.source.voxel.box(Math.max(mask.extent() / 24, Math.min(16, mask.extent() / 6)));
    solidShare = Grid.countFull(mask, block) * block.voxels() / mask.pixels();
    thinnest = mask.width == 0 || solidShare > SOLID ? 0 : width(mask, job);
  }

  private static double width(Mask mask, Job job) {
    long rows = (long) mask.height * mask.depth;
    long step = rows / ROWS | 1;
    long[][] runs = new long[3][LONGEST + 1];
    for (long[][] part :
        job.forEach(
            (rows + step - 1) / step,
            () -> new long[3][LONGEST + 1],
            (own, i) ->
                count(mask, (int) (i * step % mask.height), (int) (i * step / mask.height), own))) {
      for (int axis = 0; axis < 3; axis++) {
        for (int length = 0; length <= LONGEST; length++) {
          runs[axis][length] += part[axis][length];
        }
      }
    }
    double[] sides = mask.source.voxel.sides();
    double all = Arrays.stream(runs).flatMapToLong(Arrays::stream).sum();
    return Roots.bisect(width -> shorter(runs, sides, width) < SHARE * all, 0, LONGEST + 1, 20);
  }

  private static void count(Mask mask, int y, int z, long[][] runs) {
    for (int x = mask.next(true, 0, y, z); x < mask.width; ) {
      int end = mask.next(false, x, y, z);
      runs[0][Math.min(LONGEST, end - x)] += isCut(x, end - x, mask.width) ? 0 : 1;
      x = mask.next(true, end, y, z);
    }
    across(mask, y, z, 1, runs[1]);
    if (mask.source.space() == 3) {
      across(mask, y, z, 0, runs[2]);
    }
  }

  /** Adds the runs that start in a row and go down, or else through the slices; 64 at a time. */
  private static void across(Mask mask, int y, int z, int down, long[] runs) {
    for (int i = 0; i < mask.stride; i++) {
      long open = mask.word(i, y, z) & ~mask.word(i, y - down, z - 1 + down);
      for (int length = 1; open != 0; length++) {
        long next =
            length == LONGEST ? 0 : mask.word(i, y + length * down, z + length * (1 - down));
        boolean cut = down == 1 ? isCut(y, length, mask.height) : isCut(z, length, mask.depth);
        runs[length] += cut ? 0 : Long.bitCount(open & ~next);
        open &= next;
      }
    }
  }

  private static boolean isCut(int start, int length, int side) {
    return length < LONGEST && (start == 0) != (start + length == side);
  }

  /** A run of k voxels stands for any length within half a voxel of that. */
  private static double shorter(long[][] runs, double[] sides, double width) {
    double count = 0;
    for (int axis = 0; axis < runs.length; axis++) {
      for (int length = 1; length <= LONGEST; length++) {
        count += runs[axis][length] * Ramp.of(width / sides[axis], length - 0.5, length + 0.5);
      }
    }
    return count;
  }
}
