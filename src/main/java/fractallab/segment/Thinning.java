package fractallab.segment;

import fractallab.core.Job;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Thins a mask to lines one voxel wide, in a plane or a volume, and keeps its pieces, holes and
 * loops. It peels the sides in turn, and removes a voxel only if it is a simple point and not the
 * end of a line (Lee, Kashyap and Chu, CVGIP 56, 1994).
 *
 * <p>A neighbourhood is 27 bits, with voxel (x, y, z) of the 3 × 3 × 3 block at bit x + 3y + 9z.
 */
final class Thinning {
  private static final int[][] SIDES = {
    {0, -1, 0}, {0, 1, 0}, {1, 0, 0}, {-1, 0, 0}, {0, 0, 1}, {0, 0, -1}
  };
  private static final int CENTRE = 13;

  /** For each place, those that share at least a corner with it, and those that share a face. */
  private static final int[] TOUCHING = adjacency(3);

  private static final int[] FACING = adjacency(1);
  private static final int FACES_AND_EDGES = adjacency(2)[CENTRE];

  private final Mask mask;

  private Thinning(Mask mask) {
    this.mask = mask;
  }

  /** Returns the skeleton. All that lies outside the mask's box counts as background. */
  static Mask of(Mask mask, Job job) {
    Thinning work = new Thinning(mask.copy());
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int side = 0; side < 2 * mask.source.space(); side++) {
        changed |= work.peel(SIDES[side], job);
      }
    }
    return work.mask.cropped(job);
  }

  /** Candidates are listed first, so that one pass takes off one layer and no more. */
  private boolean peel(int[] side, Job job) {
    LongStream.Builder candidates = LongStream.builder();
    for (int z = 0; z < mask.depth; z++) {
      for (int y = 0; y < mask.height; y++) {
        job.checkCancelled();
        for (int i = 0; i < mask.stride; i++) {
          long word = mask.word(i, y, z);
          for (long open = word == 0 ? 0 : word & ~beside(i, y, z, side);
              open != 0;
              open &= open - 1) {
            int x = 64 * i + Long.numberOfTrailingZeros(open);
            int around = neighbourhood(x, y, z);
            if (Integer.bitCount(around) > 1 && isSimple(around)) {
              candidates.add(((long) z * mask.height + y) * mask.width + x);
            }
          }
        }
      }
    }
    boolean changed = false;
    for (long voxel : candidates.build().toArray()) {
      int x = (int) (voxel % mask.width);
      int y = (int) (voxel / mask.width % mask.height);
      int z = (int) (voxel / mask.width / mask.height);
      int around = neighbourhood(x, y, z);
      // A line that is still two voxels wide would otherwise be eaten from its end.
      boolean last = mask.source.space() == 3 && Integer.bitCount(around) == 1;
      if (!last && isSimple(around)) {
        mask.set(x, y, z, false);
        changed = true;
      }
    }
    return changed;
  }

  private long beside(int i, int y, int z, int[] side) {
    long word = mask.word(i, y + side[1], z + side[2]);
    if (side[0] == 0) {
      return word;
    }
    return side[0] > 0
        ? word >>> 1 | mask.word(i + 1, y, z) << 63
        : word << 1 | mask.word(i - 1, y, z) >>> 63;
  }

  private int neighbourhood(int x, int y, int z) {
    int around = 0;
    int end = mask.depth == 1 ? 18 : 27;
    for (int at = 27 - end; at < end; at++) {
      around |= mask.get(x + at % 3 - 1, y + at / 3 % 3 - 1, z + at / 9 - 1) ? 1 << at : 0;
    }
    return around & ~(1 << CENTRE);
  }

  /** Removing a voxel changes no topology if it borders on one piece of each kind. */
  private static boolean isSimple(int around) {
    int background = ~around & FACES_AND_EDGES;
    int faces = background & FACING[CENTRE];
    return around != 0
        && flood(Integer.lowestOneBit(around), around, TOUCHING) == around
        && faces != 0
        && (faces & ~flood(Integer.lowestOneBit(faces), background, FACING)) == 0;
  }

  private static int flood(int seed, int within, int[] adjacent) {
    int reached = seed;
    for (int front = seed; front != 0; ) {
      int fresh = adjacent[Integer.numberOfTrailingZeros(front)] & within & ~reached;
      reached |= fresh;
      front = front & (front - 1) | fresh;
    }
    return reached;
  }

  /** For each place, the others that are one step away along at most so many axes. */
  private static int[] adjacency(int axes) {
    return IntStream.range(0, 27)
        .map(
            from -> {
              int bits = 0;
              for (int to = 0; to < 27; to++) {
                int dx = Math.abs(from % 3 - to % 3);
                int dy = Math.abs(from / 3 % 3 - to / 3 % 3);
                int dz = Math.abs(from / 9 - to / 9);
                bits |= (dx | dy | dz) == 1 && dx + dy + dz <= axes ? 1 << to : 0;
              }
              return bits;
            })
        .toArray();
  }
}
