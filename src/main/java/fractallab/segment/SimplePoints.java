package fractallab.segment;

import java.util.stream.IntStream;

/**
 * Tells whether a voxel is a simple point, one whose removal changes no piece, hole or loop.
 *
 * <p>A neighbourhood is 27 bits, with voxel (x, y, z) of the 3 × 3 × 3 block at bit x + 3y + 9z.
 */
final class SimplePoints {
  static final int CENTRE = 13;

  /** For each place, those that share at least a corner with it, and those that share a face. */
  private static final int[] TOUCHING = adjacency(3);

  private static final int[] FACING = adjacency(1);
  private static final int FACES_AND_EDGES = adjacency(2)[CENTRE];

  private static final int HASH_BITS = 16;

  /**
   * Surfaces show the same few neighbourhoods again and again. An entry is one of them, shifted
   * left, with the answer in the lowest bit. It is right by itself, so threads need no lock.
   */
  private static final int[] KNOWN = new int[1 << HASH_BITS];

  private SimplePoints() {}

  /** Takes a neighbourhood without its centre. */
  static boolean isSimple(int around) {
    int slot = around * 0x9E3779B1 >>> -HASH_BITS;
    int entry = KNOWN[slot];
    if (entry >>> 1 != around) {
      entry = around << 1 | (bordersOnOnePieceOfEachKind(around) ? 1 : 0);
      KNOWN[slot] = entry;
    }
    return (entry & 1) != 0;
  }

  private static boolean bordersOnOnePieceOfEachKind(int around) {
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
