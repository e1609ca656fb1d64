package fractallab.flame.draw;

import fractallab.flame.Control;
import fractallab.flame.Look;
import fractallab.flame.variation.FastMath;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * How a cell's light is spread over pixels. Density estimation blurs a cell the more, the fewer
 * hits it has, and the spatial filter then averages cells into pixels. Both are linear, so they are
 * folded into one small table of pixel weights for each blur and each place of a cell in its pixel.
 * That takes the square of the supersample fewer steps than blurring the cells, and no second grid.
 */
final class FilterKernels {
  /** Up to this many hits each count has its own blur; above it, counts are grouped. */
  private static final int EXACT_COUNTS = 100;

  private final int supersample;
  private final double[] filter;
  private final double widest;
  private final double narrowest;
  private final double curve;
  private final int blurs;
  private final AtomicReferenceArray<Footprint[]> tables;

  /** The weights of a rectangle of pixels, placed relative to the cell's own pixel. */
  static final class Footprint {
    final int left;
    final int top;
    final int width;
    final int height;
    final float[] weights;

    Footprint(int left, int top, int width, int height) {
      this.left = left;
      this.top = top;
      this.width = width;
      this.height = height;
      this.weights = new float[width * height];
    }
  }

  FilterKernels(Look look) {
    supersample = look.supersample();
    filter = look.shape().weights(look.get(Control.FILTER), supersample);
    double radius = look.get(Control.ESTIMATOR_RADIUS);
    widest = radius == 0 ? 0 : radius * supersample + 1;
    narrowest = Math.min(widest, look.get(Control.ESTIMATOR_MINIMUM) * supersample + 1);
    curve = look.get(Control.ESTIMATOR_CURVE);
    int count = 1;
    while (curve > 0 && radius(count - 1) > narrowest && count < EXACT_COUNTS + widest + 2) {
      count++;
    }
    blurs = count;
    tables = new AtomicReferenceArray<>(blurs);
  }

  /** The most pixels that a cell's light travels. */
  int reach() {
    return ((int) widest + Math.max(0, filter.length - supersample) / 2 + supersample - 1)
        / supersample;
  }

  /** The memory that all tables would take. */
  double bytes() {
    double bytes = 0;
    for (int blur = 0; blur < blurs; blur++) {
      double side = 2 * radius(blur) + filter.length + supersample;
      bytes += 4 * side * side + 64 * supersample * supersample;
    }
    return bytes + 24 * (2 * widest + filter.length) * (2 * widest + filter.length);
  }

  /** Whether the footprint depends on the hits nearby. */
  boolean adapts() {
    return blurs > 1;
  }

  /** The footprints for so many hits nearby, for the cells of a pixel row by row. */
  Footprint[] forHits(double hits) {
    double group =
        hits <= EXACT_COUNTS
            ? Math.ceil(hits - 1e-4) - 1
            : EXACT_COUNTS + FastMath.pow(hits - EXACT_COUNTS, curve);
    int blur = Math.max(0, (int) Math.min(blurs - 1, group));
    Footprint[] table = tables.get(blur);
    if (table == null) {
      table = table(radius(blur));
      tables.set(blur, table);
    }
    return table;
  }

  /** A blur's radius in cells. */
  private double radius(int blur) {
    double fewer =
        blur < EXACT_COUNTS ? blur : EXACT_COUNTS + StrictMath.pow(blur - EXACT_COUNTS, 1 / curve);
    return Math.max(narrowest, widest / StrictMath.pow(fewer + 1, curve));
  }

  private Footprint[] table(double radius) {
    int half = (int) Math.max(0, Math.ceil(radius) - 1);
    double[][] spread = filteredAndTransposed(filteredAndTransposed(disc(radius, half)));
    // Element 0 of the spread is the light that the cell gives to a pixel whose first cell is this
    // many cells before it.
    int lead = half + (filter.length + supersample) / 2 - 1;
    Footprint[] table = new Footprint[supersample * supersample];
    for (int i = 0; i < table.length; i++) {
      table[i] = sample(spread, lead - i % supersample, lead - i / supersample);
    }
    return table;
  }

  /** Every supersample-th element, with (column, row) for the cell's own pixel. */
  private Footprint sample(double[][] spread, int column, int row) {
    int left = -Math.floorDiv(column, supersample);
    int top = -Math.floorDiv(row, supersample);
    int width = Math.floorDiv(spread.length - 1 - column, supersample) - left + 1;
    int height = Math.floorDiv(spread.length - 1 - row, supersample) - top + 1;
    Footprint footprint = new Footprint(left, top, width, height);
    for (int j = 0; j < height; j++) {
      for (int i = 0; i < width; i++) {
        footprint.weights[j * width + i] =
            (float) spread[row + (top + j) * supersample][column + (left + i) * supersample];
      }
    }
    return footprint;
  }

  /**
   * A Gaussian that is cut off at the radius. As in flam3, the four cells that lie just at a whole
   * radius count towards its sum of 1 but get no light.
   */
  private static double[][] disc(double radius, int half) {
    double[][] disc = new double[2 * half + 1][2 * half + 1];
    double sum = radius == half + 1 ? 4 * FastMath.exp(-4.5) : 0;
    for (int j = -half; j <= half; j++) {
      for (int i = -half; i <= half; i++) {
        double share = half == 0 ? 0 : (i * i + j * j) / (radius * radius);
        disc[half + j][half + i] = share <= 1 ? FastMath.exp(-4.5 * share) : 0;
        sum += disc[half + j][half + i];
      }
    }
    for (double[] row : disc) {
      for (int i = 0; i < row.length; i++) {
        row[i] /= sum;
      }
    }
    return disc;
  }

  private double[][] filteredAndTransposed(double[][] rows) {
    double[][] result = new double[rows[0].length + filter.length - 1][rows.length];
    for (int j = 0; j < rows.length; j++) {
      for (int i = 0; i < rows[j].length; i++) {
        for (int k = 0; k < filter.length; k++) {
          result[i + k][j] += rows[j][i] * filter[k];
        }
      }
    }
    return result;
  }
}
