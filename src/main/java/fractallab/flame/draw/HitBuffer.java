package fractallab.flame.draw;

import fractallab.flame.variation.Kernel;
import fractallab.geometry.Affine2;
import java.util.Arrays;

/**
 * The hits that one worker has not yet added to a {@link FlameHistogram}.
 *
 * <p>Adding each hit to its cell at once would wait on memory for half of the whole time. So hits
 * are sorted into a bin for each tile, and a full bin is added while its tile is in the cache.
 * Finding a point's cell takes no branch, as points off the histogram go to its border. It is done
 * in vector loops that leave the tile, the cell and the shade in the low bits of a double.
 */
final class HitBuffer {
  private static final int MAX_BYTES = 32 << 20;

  private final FlameHistogram histogram;

  /** The shade, the column and the row. */
  private final Kernel[] fields;

  /** 2^52 plus a whole number below it has that number as its low bits. */
  private final double[] blanks;

  private final double[] hits;

  /** The hits in a full bin: a power of two. */
  private final int binSize;

  private final int[] bins;

  /** For each tile, where its bin's next hit goes. */
  private final int[] ends;

  /**
   * A buffer for so many orbits, whose cell coordinates this map gives.
   *
   * @param room the bytes that it may spend; smaller bins are only slower
   */
  HitBuffer(FlameHistogram histogram, Affine2 map, int orbits, long room) {
    this.histogram = histogram;
    double perColumn = 1 << (Integer.SIZE - histogram.buckets.tileBits);
    fields =
        new Kernel[] {
          new Field(ColourTable.COUNT, 0, 0, ColourTable.COUNT - 1, 1),
          new Field(map.a, map.b, map.e + 1, histogram.width() + 1, perColumn),
          new Field(map.c, map.d, map.f + 1, histogram.height() + 1, perColumn * histogram.stride)
        };
    blanks = new double[orbits];
    Arrays.fill(blanks, 0x1p52);
    hits = new double[orbits];
    ends = new int[histogram.buckets.tiles()];
    int affordable = (int) Math.min(MAX_BYTES, room) / Integer.BYTES / ends.length;
    binSize =
        Math.min(2 << histogram.buckets.tileBits, Integer.highestOneBit(Math.max(1, affordable)));
    bins = new int[binSize * ends.length];
    for (int tile = 0; tile < ends.length; tile++) {
      ends[tile] = tile * binSize;
    }
  }

  /** Plots the first so many of the orbits' points. */
  void plot(FlameIterator orbits, int count) {
    locate(orbits, count);
    Points points = orbits.points();
    for (int first = 0, run = 1; first < points.runs(); run++) {
      int shades = histogram.shades.first(points.xform(first));
      if (run == points.runs() || histogram.shades.first(points.xform(run)) != shades) {
        if (shades != ColourTable.INVISIBLE) {
          sort(points.start(first), Math.min(count, points.start(run)), shades);
        }
        first = run;
      }
    }
  }

  /** Adds the hits that are left in the bins. */
  void flush() {
    for (int tile = 0; tile < ends.length; tile++) {
      empty(tile);
    }
  }

  private void locate(FlameIterator orbits, int count) {
    System.arraycopy(blanks, 0, hits, 0, count);
    for (int i = 0; i < fields.length; i++) {
      Kernel.call(
          fields[i], i == 0 ? orbits.plotColour() : orbits.plotX(), orbits.plotY(), hits, count);
    }
  }

  private void sort(int start, int end, int firstShade) {
    for (int i = start; i < end; i++) {
      i = sortUpToFullBin(i, end, firstShade);
      if (i < end) {
        empty(tileOf(Double.doubleToRawLongBits(hits[i])));
      }
    }
  }

  /** Gives the hit that filled its bin, or the end. The loop calls nothing, for speed. */
  private int sortUpToFullBin(int start, int end, int firstShade) {
    int mask = binSize - 1;
    for (int i = start; i < end; i++) {
      long hit = Double.doubleToRawLongBits(hits[i]);
      int at = ends[tileOf(hit)]++;
      bins[at] = (int) hit + firstShade;
      if ((at & mask) == mask) {
        return i;
      }
    }
    return end;
  }

  /** The mask leaves out the one bit of a NaN, which so falls on the border's first cell. */
  private static int tileOf(long hit) {
    return (int) (hit >> Integer.SIZE) & 0x7FFFF;
  }

  private void empty(int tile) {
    if (ends[tile] > tile * binSize) {
      histogram.buckets.add(tile, bins, tile * binSize, ends[tile], histogram.shades.table);
      ends[tile] = tile * binSize;
    }
  }

  /** A part of a hit's number: the whole part of ax + by + c, within [0, most], times a unit. */
  private static final class Field implements Kernel {
    private final double a;
    private final double b;
    private final double c;
    private final double most;
    private final double unit;

    Field(double a, double b, double c, double most, double unit) {
      this.a = a;
      this.b = b;
      this.c = c;
      this.most = most;
      this.unit = unit;
    }

    @Override
    public void run(double[] xs, double[] ys, double[] hits, int count) {
      for (int i = 0; i < count; i++) {
        hits[i] += unit * Math.min(most, Math.max(0, Math.floor(a * xs[i] + b * ys[i] + c)));
      }
    }
  }
}
