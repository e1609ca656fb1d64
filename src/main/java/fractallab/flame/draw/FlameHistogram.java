package fractallab.flame.draw;

import fractallab.flame.Flame;

/**
 * The cells that a flame's points fall on. Sums are whole numbers, so they do not depend on the
 * order in which threads add to them, and they never saturate. Around the histogram is a border,
 * one cell wide, that takes the points outside it and is never read.
 */
final class FlameHistogram implements HitGrid {
  static final int BYTES_PER_CELL = 16;

  /** The most cells, with the border, that one array holds. */
  static final int MAX_CELLS = 1_000_000_000;

  /** A tile of 256 kB stays in a second-level cache. */
  private static final int TILE_BITS = 14;

  final ColourTable shades;
  final Buckets buckets;

  /** The cells in a row, with the border. */
  final int stride;

  private final int width;
  private final int height;

  FlameHistogram(int width, int height, Flame flame) {
    this.width = width;
    this.height = height;
    stride = width + 2;
    shades = new ColourTable(flame);
    // A hit is an int, so hundreds of different opacities leave fewer bits for the cell.
    buckets = new Buckets(stride * (height + 2), Math.min(TILE_BITS, Integer.SIZE - shades.bits()));
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public void read(int row, float[] values) {
    buckets.read((row + 1) * stride + 1, shades.hitsPerUnit, values);
  }
}
