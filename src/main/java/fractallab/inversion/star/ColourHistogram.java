package fractallab.inversion.star;

import fractallab.core.Limits;
import fractallab.core.Refusal;
import fractallab.geometry.Viewport;
import fractallab.inversion.Rounding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Hits and their colours per pixel, from many threads. Integer sums and maxima do not depend on
 * their order, so the result is the same at any thread count.
 *
 * <p>A pixel is two longs side by side, so that a hit touches one cache line. For the mean they
 * hold four 32-bit sums: blue and the hits, then red and green. For the last colour they hold the
 * hits, then the chunk's number above the colour. Workers get a sheet each while memory is cheap,
 * and otherwise take turns.
 */
final class ColourHistogram {
  private static final int BITS = 10;
  private static final int FIELD = (1 << BITS) - 1;
  private static final double FULL = 4 * 255;
  private static final int LOWEST_BITS = 1 | 1 << BITS | 1 << 2 * BITS;
  private static final long LOW_HALF = 0xFFFFFFFFL;

  /** With a few batches more than so many hits, a sum of colours could pass 32 bits. */
  private static final int SPILL_AT = 1 << (32 - BITS);

  private static final int SHEET_BYTES = 2 * Long.BYTES;
  private static final long MAX_BYTES_OF_SHEETS = 512L << 20;

  private final Viewport view;
  private final int pixels;
  private final Blend blend;
  private final int maxSheets;
  private final List<Sheet> sheets = new ArrayList<>();
  private int handedOut;

  /** The {hits, red, green, blue} that were taken out of a pixel before they could overflow. */
  private final Map<Integer, long[]> spilled = new HashMap<>();

  ColourHistogram(Viewport view, Blend blend) {
    Limits.requireImage(view.width(), view.height(), SHEET_BYTES + 4 * Float.BYTES);
    this.view = view;
    this.blend = blend;
    pixels = view.width() * view.height();
    if (pixels > Limits.MAX_ARRAY / 2) {
      throw new Refusal("With colours, width times height must be below 2^30.");
    }
    long room = Math.min(MAX_BYTES_OF_SHEETS, Limits.freeMemory() / 4);
    maxSheets = (int) Math.max(1, room / SHEET_BYTES / pixels);
  }

  /** The colour 0xRRGGBB with two more bits in each part. */
  static int fromRgb(int rgb) {
    return ((rgb >> 16 & 255) << 2 * BITS | (rgb >> 8 & 255) << BITS | (rgb & 255)) << 2;
  }

  /** The mean of two colours, each part rounded down. */
  static int halfway(int a, int b) {
    return (a & b) + (((a ^ b) & ~LOWEST_BITS) >> 1);
  }

  /** One worker's way in. */
  final class Sheet {
    private final long[] cells = new long[2 * pixels];
    private final int[] places = new int[StarOrbits.ORBITS];
    private final int[] colours = new int[StarOrbits.ORBITS];

    /**
     * Plots the first {@code count} points that the walkers listed, if they are in the view. A loop
     * that only adds keeps many cache misses in flight, so finding the pixels is another.
     */
    synchronized void add(StarOrbits points, int count, long chunk) {
      int inView = locate(points, count);
      if (blend == Blend.LAST) {
        keepLast(inView, chunk << 3 * BITS);
      } else {
        addUp(inView);
      }
    }

    private int locate(StarOrbits points, int count) {
      int width = view.width();
      long right = width - 1;
      long bottom = view.height() - 1;
      double left = view.x(0.5);
      double top = view.y(0.5);
      double across = 1 / view.pixelSize();
      double down = view.yUp() ? -across : across;
      int kept = 0;
      for (int i = 0; i < count; i++) {
        int orbit = points.listed[i];
        long column = Rounding.nearest((points.xs[orbit] - left) * across);
        long row = Rounding.nearest((points.ys[orbit] - top) * down);
        places[kept] = 2 * ((int) row * width + (int) column);
        colours[kept] = points.colours[orbit];
        kept += (int) (~(column | row | (right - column) | (bottom - row)) >>> 63);
      }
      return kept;
    }

    private void keepLast(int count, long stamp) {
      for (int i = 0; i < count; i++) {
        int at = places[i];
        cells[at]++;
        if (cells[at + 1] < stamp + (1L << 3 * BITS)) {
          cells[at + 1] = stamp | colours[i];
        }
      }
    }

    private void addUp(int count) {
      long any = 0;
      for (int i = 0; i < count; i++) {
        int at = places[i];
        long colour = colours[i];
        long first = cells[at] + ((colour & FIELD) << 32 | 1);
        cells[at] = first;
        any |= first;
        cells[at + 1] += (colour >> 2 * BITS) << 32 | (colour >> BITS & FIELD);
      }
      for (int i = 0; (any & SPILL_AT) != 0 && i < count; i++) {
        if ((cells[places[i]] & SPILL_AT) != 0) {
          spill(places[i]);
        }
      }
    }

    private void spill(int at) {
      synchronized (spilled) {
        addSums(at, spilled.computeIfAbsent(at / 2, pixel -> new long[4]));
      }
      cells[at] = 0;
      cells[at + 1] = 0;
    }

    private void addSums(int at, long[] sums) {
      sums[0] += cells[at] & LOW_HALF;
      sums[1] += cells[at + 1] >>> 32;
      sums[2] += cells[at + 1] & LOW_HALF;
      sums[3] += cells[at] >>> 32;
    }
  }

  /** A sheet for one worker. */
  synchronized Sheet sheet() {
    if (sheets.size() < maxSheets) {
      sheets.add(new Sheet());
    }
    return sheets.get(handedOut++ % sheets.size());
  }

  /** The planes of hits, red, green and blue. Colours run from 0 to 1, and are 0 without a hit. */
  synchronized float[][] toPlanes() {
    float[][] planes = new float[4][pixels];
    Sheet[] all = sheets.toArray(new Sheet[0]);
    for (int pixel = 0; pixel < pixels; pixel++) {
      if (isHit(all, pixel)) {
        write(all, pixel, new long[4], planes);
      }
    }
    spilled.forEach((pixel, sums) -> write(all, pixel, sums.clone(), planes));
    return planes;
  }

  private static boolean isHit(Sheet[] all, int pixel) {
    long any = 0;
    for (Sheet sheet : all) {
      any |= sheet.cells[2 * pixel];
    }
    return any != 0;
  }

  private void write(Sheet[] all, int pixel, long[] sums, float[][] planes) {
    long last = 0;
    for (Sheet sheet : all) {
      if (blend == Blend.LAST) {
        sums[0] += sheet.cells[2 * pixel];
        last = Math.max(last, sheet.cells[2 * pixel + 1]);
      } else {
        sheet.addSums(2 * pixel, sums);
      }
    }
    planes[0][pixel] = (float) sums[0];
    for (int part = 1; part <= 3; part++) {
      double level =
          blend == Blend.LAST
              ? (double) (last >> (3 - part) * BITS & FIELD)
              : (double) sums[part] / sums[0];
      planes[part][pixel] = (float) (level / FULL);
    }
  }
}
