package fractallab.ifs.fit;

import java.util.Arrays;

/**
 * A set of pixels that tells its nearest pixel to any point in constant time. Pixel (i, j) has its
 * centre at (i, j). The table is the distance transform of Felzenszwalb and Huttenlocher, which
 * takes time in proportion to the grid.
 */
final class PixelSet {
  final int width;
  final int height;
  private final boolean[] pixels;

  /** For each pixel, the nearest of the set as {@code y << 16 | x}. */
  private final int[] nearest;

  /** The pixels go by rows, and at least one is set. */
  PixelSet(int width, int height, boolean[] pixels) {
    this.width = width;
    this.height = height;
    this.pixels = pixels;
    nearest = new int[pixels.length];
    nearestInColumns();
    int[] rows = new int[width];
    int[] hull = new int[width];
    double[] from = new double[width];
    for (int y = 0; y < height; y++) {
      System.arraycopy(nearest, y * width, rows, 0, width);
      nearestInRow(y, rows, hull, from);
    }
  }

  /** The column of what {@link #nearest} returned. */
  static int x(int pixel) {
    return pixel & 0xffff;
  }

  /** The row of what {@link #nearest} returned. */
  static int y(int pixel) {
    return pixel >>> 16;
  }

  /** The pixel nearest to a point. A point beyond the grid is first moved to its edge. */
  int nearest(double x, double y) {
    int column = Math.max(0, Math.min(width - 1, (int) (x + 0.5)));
    int row = Math.max(0, Math.min(height - 1, (int) (y + 0.5)));
    return nearest[row * width + column];
  }

  /** The distance from a point to the centre of the nearest pixel. */
  double distance(double x, double y) {
    int pixel = nearest(x, y);
    double dx = x(pixel) - x;
    double dy = y(pixel) - y;
    return Math.sqrt(dx * dx + dy * dy);
  }

  boolean has(int x, int y) {
    return x >= 0 && y >= 0 && x < width && y < height && pixels[y * width + x];
  }

  /** Whether a pixel and its four neighbours are in the set. */
  boolean isInside(int x, int y) {
    return has(x, y) && has(x - 1, y) && has(x + 1, y) && has(x, y - 1) && has(x, y + 1);
  }

  /** Fills the table with the nearest row that is set in the same column, or -1. */
  private void nearestInColumns() {
    Arrays.fill(nearest, 0, width, -1);
    for (int y = 0, i = 0; y < height; y++) {
      for (int x = 0; x < width; x++, i++) {
        nearest[i] = pixels[i] ? y : nearest[y == 0 ? i : i - width];
      }
    }
    for (int y = height - 2; y >= 0; y--) {
      for (int i = y * width; i < (y + 1) * width; i++) {
        int below = nearest[i + width];
        if (nearest[i] < 0 || Math.abs(below - y) < y - nearest[i]) {
          nearest[i] = below;
        }
      }
    }
  }

  /**
   * The lower envelope of the columns' parabolas; {@code hull[k]} is least from {@code from[k]}.
   */
  private void nearestInRow(int y, int[] rows, int[] hull, double[] from) {
    int top = -1;
    for (int x = 0; x < width; x++) {
      if (rows[x] >= 0) {
        double crossing = Double.NEGATIVE_INFINITY;
        for (; top >= 0; top--) {
          int other = hull[top];
          int rise = (rows[x] - rows[other]) * (rows[x] + rows[other] - 2 * y);
          crossing = (rise + x * x - other * other) / (2.0 * (x - other));
          if (crossing > from[top]) {
            break;
          }
        }
        hull[++top] = x;
        from[top] = crossing;
      }
    }
    for (int x = width - 1; x >= 0; x--) {
      while (from[top] > x) {
        top--;
      }
      nearest[y * width + x] = rows[hull[top]] << 16 | hull[top];
    }
  }
}
