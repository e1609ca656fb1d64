package fractallab.flame.draw;

import static fractallab.flame.draw.HitGrid.PARTS;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A {@link FlameHistogram}'s sums. A cell is two longs, each of two 32-bit sums, so a hit is two
 * additions in one cache line. A cell that is about to overflow is moved to a page of wider sums.
 * Threads add to a tile at a time: a run of cells that fits the processor's cache, and has a lock
 * of its own.
 */
final class Buckets {
  private static final int PAGE = 256;
  private static final int LONGS_PER_LINE = 8;

  /** A tile holds 2^this cells. */
  final int tileBits;

  private final Object[] locks;
  private final Map<Integer, long[]> pages = new ConcurrentHashMap<>();

  /** One array, since the collector would copy smaller ones. */
  private final long[] sums;

  /** Only written, so that the reads that fetch the cells are not optimised away. */
  @SuppressWarnings("unused")
  private long fetched;

  Buckets(int cells, int tileBits) {
    this.tileBits = tileBits;
    locks = new Object[1 + (cells >> tileBits)];
    Arrays.setAll(locks, tile -> new Object());
    sums = new long[2 * locks.length << tileBits];
  }

  int tiles() {
    return locks.length;
  }

  /**
   * Adds a stretch of hits to a tile. A hit's top bits are its cell in the tile, and the rest its
   * shade.
   *
   * @param shades for each shade, the two longs that a hit adds; the length is a power of two
   */
  void add(int tile, int[] hits, int start, int end, long[] shades) {
    int first = tile << tileBits;
    synchronized (locks[tile]) {
      if (end - start >= (1 << tileBits) / LONGS_PER_LINE) {
        fetch(2 * first, 2 * first + (2 << tileBits));
      }
      for (int i = start; i < end; i++) {
        i = addUpToOverflow(first, hits, i, end, shades);
        if (i < end) {
          carry(first + (hits[i] >>> (Integer.SIZE - tileBits)));
        }
      }
    }
  }

  /** Fills the array with the sums of the cells from this one on, times a factor. */
  void read(int first, float factor, float[] values) {
    for (int i = 0; i < values.length / 2; i++) {
      long pair = sums[2 * first + i];
      values[2 * i] = (int) (pair >>> 32) * factor;
      values[2 * i + 1] = (int) pair * factor;
    }
    int end = first + values.length / PARTS;
    for (int page = first / PAGE; !pages.isEmpty() && page * PAGE < end; page++) {
      long[] more = pages.get(page);
      if (more != null) {
        for (int i = PARTS * Math.max(0, first - page * PAGE); i < partsBefore(end, page); i++) {
          long whole = more[i] + sum(page * PAGE + i / PARTS, i % PARTS);
          values[PARTS * (page * PAGE - first) + i] = whole * factor;
        }
      }
    }
  }

  /** How many of a page's sums belong to cells before this one. */
  private static int partsBefore(int cell, int page) {
    return PARTS * Math.min(PAGE, cell - page * PAGE);
  }

  /** Reading the cells in order brings them into the cache much sooner than the hits would. */
  private void fetch(int from, int to) {
    long[] source = sums;
    long sum = 0;
    for (int i = from; i < to; i += LONGS_PER_LINE) {
      sum += source[i];
    }
    fetched = sum;
  }

  /** Gives the hit that nearly filled its cell, or the end. The loop calls nothing, for speed. */
  private int addUpToOverflow(int first, int[] hits, int start, int end, long[] shades) {
    long[] target = sums;
    int shift = Integer.SIZE - tileBits;
    int mask = shades.length - 1;
    for (int i = start; i < end; i++) {
      int at = 2 * (first + (hits[i] >>> shift));
      int shade = 2 * hits[i];
      target[at + 1] += shades[(shade + 1) & mask];
      // No colour's sum exceeds the hits' own, which is in the top half.
      if ((target[at] += shades[shade & mask]) < 0) {
        return i;
      }
    }
    return end;
  }

  private void carry(int cell) {
    long[] page = page(cell / PAGE);
    for (int part = 0; part < PARTS; part++) {
      page[PARTS * (cell % PAGE) + part] += sum(cell, part);
    }
    sums[2 * cell] = 0;
    sums[2 * cell + 1] = 0;
  }

  private long[] page(int number) {
    return pages.computeIfAbsent(number, key -> new long[PARTS * PAGE]);
  }

  private long sum(int cell, int part) {
    return sums[2 * cell + part / 2] >>> (part % 2 == 0 ? 32 : 0) & 0xFFFFFFFFL;
  }
}
