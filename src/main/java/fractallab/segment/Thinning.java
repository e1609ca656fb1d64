package fractallab.segment;

import fractallab.core.Job;
import java.util.Arrays;

/**
 * Thins a mask to lines one voxel wide, in a plane or a volume, and keeps its pieces, holes and
 * loops. It peels the sides in turn, and removes a voxel only if it is a simple point and not the
 * end of a line (Lee, Kashyap and Chu, CVGIP 56, 1994).
 *
 * <p>A pass first lists its candidates, in parallel, so that it takes off one layer and no more. It
 * then tests each again and removes it, in the order of storage and on one thread. In a volume this
 * second test is stricter than Lee's, by which a ribbon two voxels wide is eaten from its end in
 * one pass, so that a whole rod can vanish.
 *
 * <p>A pass looks only at the front: the words beside which a voxel went since that side's last
 * turn. Time is therefore in proportion to the foreground, however thick that is.
 */
final class Thinning {
  private static final int[][] SIDES = {
    {0, -1, 0}, {0, 1, 0}, {1, 0, 0}, {-1, 0, 0}, {0, 0, 1}, {0, 0, -1}
  };

  /** A chunk of work is about so many words of the front, each of which stands for 64. */
  private static final int CHUNK = 1 << 10;

  /** The mask, with an empty margin that spares every test of bounds within a slice. */
  private final Mask mask;

  private final int stride;
  private final boolean solid;
  private final long[] emptySlice;

  /** The voxels that the present pass has listed. */
  private final long[][] candidates;

  /** For each side, a bit for each word whose surroundings changed in that side's last pass. */
  private final long[][][] changed;

  /** A bit for each word that has candidates. */
  private final long[][] listed;

  private long removed;

  private Thinning(Mask original) {
    mask = original.withMargin();
    stride = mask.stride;
    solid = mask.source.space() == 3;
    emptySlice = new long[solid ? stride * mask.height : 0];
    candidates = Mask.allocate(stride, mask.height, mask.depth);
    listed = new long[mask.depth][Mask.words(stride * mask.height) + 1];
    changed = new long[2 * mask.source.space()][mask.depth][listed[0].length];
    for (long[][] side : changed) {
      for (int z = 0; z < mask.depth; z++) {
        for (int at = 0; at < mask.slices[z].length; at++) {
          side[z][at >> 6] |= mask.slices[z][at] == 0 ? 0 : 1L << at;
        }
      }
    }
  }

  /** Returns the skeleton. All that lies outside the mask's box counts as background. */
  static Mask of(Mask mask, Job job) {
    return mask.width == 0 ? mask : new Thinning(mask).thin(job).cropped(job);
  }

  private Mask thin(Job job) {
    double voxels = (double) mask.pixels();
    for (long before = -1; before < removed; ) {
      before = removed;
      for (int side = 0; side < changed.length; side++) {
        list(SIDES[side], job.part(removed / voxels, removed / voxels));
        for (long[] slice : changed[side]) {
          Arrays.fill(slice, 0);
        }
        for (int z = 0; z < mask.depth; z++) {
          job.checkCancelled();
          removeListed(SIDES[side], z, changed[side]);
        }
      }
    }
    return mask;
  }

  private void list(int[] side, Job job) {
    int groups = listed[0].length;
    long all = (long) groups * mask.depth;
    job.forEach(
        (all + CHUNK - 1) / CHUNK,
        chunk -> {
          long end = Math.min(all, (chunk + 1) * CHUNK);
          for (long from = chunk * CHUNK; from < end; from += groups - from % groups) {
            int z = (int) (from / groups);
            list(side, z, (int) (from % groups), (int) Math.min(groups, end - (long) z * groups));
          }
        });
  }

  /** Lists the candidates in some groups of 64 words. */
  private void list(int[] side, int z, int from, int to) {
    for (int group = from; group < to; group++) {
      for (long words = listed[z][group]; words != 0; words &= words - 1) {
        candidates[z][64 * group + Long.numberOfTrailingZeros(words)] = 0;
      }
      long front = 0;
      for (long[][] pass : changed) {
        front |= pass[z][group];
      }
      long found = 0;
      for (; front != 0; front &= front - 1) {
        int at = 64 * group + Long.numberOfTrailingZeros(front);
        found |= mask.slices[z][at] != 0 && listWord(side, at, z) ? 1L << at : 0;
      }
      listed[z][group] = found;
    }
  }

  private boolean listWord(int[] side, int at, int z) {
    long[] before = slice(mask.slices, z - 1);
    long[] slice = mask.slices[z];
    long[] behind = slice(mask.slices, z + 1);
    long found = 0;
    for (long open = slice[at] & ~beside(side, at, z); open != 0; open &= open - 1) {
      int around = neighbourhood(before, slice, behind, at, Long.numberOfTrailingZeros(open));
      if (Integer.bitCount(around) > 1 && SimplePoints.isSimple(around)) {
        found |= open & -open;
      }
    }
    candidates[z][at] = found;
    return found != 0;
  }

  private void removeListed(int[] side, int z, long[][] changes) {
    int support = 1 << SimplePoints.CENTRE - side[0] - 3 * side[1] - 9 * side[2];
    for (int group = 0; group < listed[z].length; group++) {
      for (long words = listed[z][group]; words != 0; words &= words - 1) {
        int at = 64 * group + Long.numberOfTrailingZeros(words);
        long gone = removeFromWord(support, at, z);
        if (gone != 0) {
          removed += Long.bitCount(gone);
          markAround(changes, at, z, gone);
        }
      }
    }
  }

  /** Returns the bits that went. */
  private long removeFromWord(int support, int at, int z) {
    long[] before = slice(mask.slices, z - 1);
    long[] slice = mask.slices[z];
    long[] behind = slice(mask.slices, z + 1);
    long word = slice[at];
    for (long left = candidates[z][at]; left != 0; left &= left - 1) {
      int bit = Long.numberOfTrailingZeros(left);
      int around = neighbourhood(before, slice, behind, at, bit);
      if (SimplePoints.isSimple(around) && !isFreshEnd(around, support, at, z, bit)) {
        slice[at] ^= left & -left;
      }
    }
    return word ^ slice[at];
  }

  /**
   * Whether this pass has left a voxel at the end of a line or ribbon, with at most two neighbours
   * and none on the side opposite to the one being peeled. It then waits for a later pass.
   */
  private boolean isFreshEnd(int around, int support, int at, int z, int bit) {
    if (!solid || Integer.bitCount(around) > 2 || (around & support) != 0) {
      return false;
    }
    long[] before = slice(candidates, z - 1);
    long[] behind = slice(candidates, z + 1);
    return (neighbourhood(before, candidates[z], behind, at, bit) & ~around) != 0;
  }

  private void markAround(long[][] changes, int at, int z, long gone) {
    // The word itself, and those to its left and right if its first or last voxel went.
    long words = gone & 1 | 2 | gone >>> 63 << 2;
    for (int near = Math.max(0, z - 1); near <= Math.min(mask.depth - 1, z + 1); near++) {
      long[] marks = changes[near];
      for (int row = -1, first = at - stride - 1; row <= 1; row++, first += stride) {
        marks[first >> 6] |= words << first;
        if ((first & 63) > 61) {
          marks[(first >> 6) + 1] |= words >>> -first;
        }
      }
    }
  }

  private long[] slice(long[][] slices, int z) {
    return z >= 0 && z < mask.depth ? slices[z] : emptySlice;
  }

  /** The neighbours on one side of a word's voxels. */
  private long beside(int[] side, int at, int z) {
    long[] slice = slice(mask.slices, z + side[2]);
    if (side[0] == 0) {
      return slice[at + side[1] * stride];
    }
    return side[0] > 0
        ? slice[at] >>> 1 | slice[at + 1] << 63
        : slice[at] << 1 | slice[at - 1] >>> 63;
  }

  /** The neighbourhood of a word's bit, as {@link SimplePoints} takes it. */
  private int neighbourhood(long[] before, long[] slice, long[] behind, int at, int bit) {
    int word = at + (bit - 1 >> 6);
    int shift = bit - 1 & 63;
    int around = square(slice, word, shift) << 9 & ~(1 << SimplePoints.CENTRE);
    return solid
        ? square(before, word, shift) | around | square(behind, word, shift) << 18
        : around;
  }

  /** The 3 × 3 voxels whose left column is at this bit of this word. */
  private int square(long[] slice, int at, int shift) {
    long above = slice[at - stride] >>> shift;
    long level = slice[at] >>> shift;
    long below = slice[at + stride] >>> shift;
    if (shift > 61) {
      above |= slice[at - stride + 1] << -shift;
      level |= slice[at + 1] << -shift;
      below |= slice[at + stride + 1] << -shift;
    }
    return (int) (above & 7 | (level & 7) << 3 | (below & 7) << 6);
  }
}
