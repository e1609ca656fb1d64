package fractallab.render;

import fractallab.core.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Counts hits per cell, exactly, from many threads. Integer sums do not depend on their order, so
 * the result is the same at any thread count, and a cell carries over before it passes 2^32.
 *
 * <p>Hits arrive in batches: a loop that only increments keeps many cache misses in flight at once.
 * While copies are cheap each worker has its own cells. A large image has one copy, locked in
 * bands, so that memory does not grow with the threads.
 */
public final class Histogram {
  private static final long MAX_BYTES_OF_COPIES = 512L << 20;
  private static final int BANDS = 32;
  private static final long HALF = 1L << 31;

  private final int cells;
  private final boolean shared;
  private final int bandShift;
  private final List<Band> sharedBands = new ArrayList<>();
  private final List<int[]> copies = new ArrayList<>();
  private final Map<Integer, Long> carries = new ConcurrentHashMap<>();

  /** An empty histogram that up to {@code workers} threads will fill. */
  public Histogram(int cells, int workers) {
    this(
        cells,
        workers > 1
            && 4L * cells * workers > Math.min(MAX_BYTES_OF_COPIES, Limits.freeMemory() / 4));
  }

  Histogram(int cells, boolean shared) {
    this.cells = cells;
    this.shared = shared;
    this.bandShift = 32 - Integer.numberOfLeadingZeros((cells - 1) / BANDS);
  }

  /** A run of cells that one thread fills at a time. */
  private final class Band {
    private final int[] counts;
    private final int first;
    private final int end;

    /** So many more hits cannot take any cell past 2^32. */
    private long room;

    Band(int[] counts, long first, long end) {
      this.counts = counts;
      this.first = (int) Math.min(cells, first);
      this.end = (int) Math.min(cells, end);
      room = HALF;
    }

    /** A test of each new count would wait for memory, and take twice as long. */
    void increment(int[] hits, int from, int to) {
      if (room < to - from) {
        carry();
      }
      room -= to - from;
      int[] target = counts;
      for (int i = from; i < to; i++) {
        target[hits[i]]++;
      }
    }

    private void carry() {
      for (int cell = first; cell < end; cell++) {
        if (counts[cell] < 0) {
          counts[cell] &= Integer.MAX_VALUE;
          carries.merge(cell, HALF, Long::sum);
        }
      }
      room = HALF;
    }
  }

  /** One worker's way in. */
  public final class Counter {
    private final List<Band> bands;
    private final int[] bandEnds = new int[BANDS];
    private int[] sorted = new int[0];

    private Counter(List<Band> bands) {
      this.bands = bands;
    }

    /** Counts a hit in each of the first {@code n} cells listed. */
    public void add(int[] hits, int n) {
      if (shared) {
        addByBand(hits, n);
      } else {
        bands.get(0).increment(hits, 0, n);
      }
    }

    private void addByBand(int[] hits, int n) {
      if (sorted.length < n) {
        sorted = new int[hits.length];
      }
      Arrays.fill(bandEnds, 0);
      for (int i = 0; i < n; i++) {
        bandEnds[hits[i] >> bandShift]++;
      }
      for (int band = 0, start = 0; band < BANDS; band++) {
        int size = bandEnds[band];
        bandEnds[band] = start;
        start += size;
      }
      for (int i = 0; i < n; i++) {
        sorted[bandEnds[hits[i] >> bandShift]++] = hits[i];
      }
      for (int band = 0; band < BANDS; band++) {
        Band part = bands.get(band);
        synchronized (part) {
          part.increment(sorted, band == 0 ? 0 : bandEnds[band - 1], bandEnds[band]);
        }
      }
    }
  }

  /** A counter for one worker. */
  public synchronized Counter counter() {
    if (!sharedBands.isEmpty()) {
      return new Counter(sharedBands);
    }
    int[] counts = new int[cells];
    copies.add(counts);
    for (long band = 0; shared && band < BANDS; band++) {
      sharedBands.add(new Band(counts, band << bandShift, (band + 1) << bandShift));
    }
    return new Counter(
        shared ? sharedBands : Collections.singletonList(new Band(counts, 0, cells)));
  }

  /** The counts of a run of cells, each rounded once to the nearest float. */
  public synchronized float[] toFloats(int from, int length) {
    float[] values = new float[length];
    int[][] parts = copies.toArray(new int[0][]);
    for (int i = 0; i < length; i++) {
      values[i] = sum(parts, from + i);
    }
    carries.forEach(
        (cell, carry) -> {
          if (cell >= from && cell - from < length) {
            values[cell - from] = carry + sum(parts, cell);
          }
        });
    return values;
  }

  private static long sum(int[][] parts, int cell) {
    long sum = 0;
    for (int[] part : parts) {
      sum += part[cell] & 0xFFFFFFFFL;
    }
    return sum;
  }
}
