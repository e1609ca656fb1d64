package fractallab.flame.draw;

import static fractallab.flame.draw.HitGrid.PARTS;

import fractallab.core.Job;
import fractallab.flame.Control;
import fractallab.flame.Grade;
import fractallab.flame.Look;
import fractallab.flame.draw.FilterKernels.Footprint;
import fractallab.flame.variation.FastMath;
import java.util.Arrays;

/**
 * Turns cells into a picture: the logarithm of each cell's density, spread over the pixels by its
 * footprint, and then the tone curve.
 *
 * <p>Work goes in stripes of rows, first the even and then the odd ones. Stripes of one kind are
 * too far apart to touch the same pixel, so float sums come in a fixed order at any thread count.
 */
final class DensityEstimator {
  private final HitGrid cells;
  private final Look look;
  private final FilterKernels footprints;
  private final int supersample;
  private final int reach;
  private final double densityPerHit;
  private final double contrast;

  /** What a cell with n hits gains in level, times n + 1. */
  private final double glow;

  /** The pixels' sums by row, with a border for the light of the outermost cells. */
  private final float[][] light;

  /**
   * {@code densityPerHit} is one hit in a cell as a share of all points per unit of area. The cells
   * make whole pixels.
   */
  DensityEstimator(HitGrid cells, Look look, FilterKernels footprints, double densityPerHit) {
    this.cells = cells;
    this.look = look;
    this.footprints = footprints;
    contrast = look.grades().get(Grade.CONTRAST);
    this.densityPerHit = densityPerHit / contrast;
    glow = glow(look);
    supersample = look.supersample();
    reach = footprints.reach();
    int rows = cells.height() / supersample + 2 * reach;
    light = new float[rows][PARTS * (cells.width() / supersample + 2 * reach)];
  }

  /** The 0xRRGGBB pixels, without a margin of so many pixels on each side. */
  int[] picture(int margin, Job job) {
    int stripe = Math.max(8, 2 * reach) * supersample;
    int stripes = (cells.height() + stripe - 1) / stripe;
    for (int odd = 0; odd < 2; odd++) {
      int first = odd;
      job.part(0.45 * odd, 0.45 * (odd + 1))
          .forEach(
              (stripes + 1 - odd) / 2,
              Scan::new,
              (scan, k) -> scan.spreadRows((first + 2 * (int) k) * stripe, stripe, job));
    }
    int width = cells.width() / supersample - 2 * margin;
    int height = cells.height() / supersample - 2 * margin;
    int[] pixels = new int[width * height];
    ToneCurve curve = new ToneCurve(look);
    job.part(0.9, 1)
        .forEach(
            height,
            row -> {
              float[] sums = light[(int) row + reach + margin];
              for (int i = 0; i < width; i++) {
                pixels[(int) row * width + i] = curve.colour(sums, PARTS * (i + reach + margin));
              }
            });
    return pixels;
  }

  /** One worker's window on the rows about the one that it is spreading. */
  private final class Scan {
    private final int near = footprints.adapts() ? supersample / 2 : 0;
    private final float[][] window = new float[2 * near + 1][PARTS * cells.width()];

    /** The window holds more cells than a pixel if the supersample is even. */
    private final double perPixel =
        (double) supersample * supersample / (window.length * window.length);

    private final float[] columnHits = new float[cells.width() + 2 * near];

    void spreadRows(int first, int count, Job job) {
      for (int row = first - near; row < first + near; row++) {
        load(row);
      }
      for (int row = first; row < Math.min(cells.height(), first + count); row++) {
        job.checkCancelled();
        load(row + near);
        Arrays.fill(columnHits, 0);
        for (int other = row - near; other <= row + near; other++) {
          countHits(slot(other));
        }
        spreadRow(row);
      }
    }

    private float[] slot(int row) {
      return window[Math.floorMod(row, window.length)];
    }

    private void load(int row) {
      if (row < 0 || row >= cells.height()) {
        Arrays.fill(slot(row), 0);
      } else {
        cells.read(row, slot(row));
      }
    }

    private void countHits(float[] values) {
      for (int i = 0; i < values.length / PARTS; i++) {
        columnHits[i + near] += values[PARTS * i];
      }
    }

    private void spreadRow(int row) {
      float[] values = slot(row);
      int top = row / supersample + reach;
      int places = row % supersample * supersample;
      for (int column = 0, left = reach; column < cells.width(); left++) {
        for (int place = places; place < places + supersample; place++, column++) {
          if (values[PARTS * column] > 0) {
            spread(values, column, place, left, top);
          }
        }
      }
    }

    private float hitsNear(int column) {
      float hits = 0;
      for (int i = 0; i < window.length; i++) {
        hits += columnHits[column + i];
      }
      return hits;
    }

    /** All the work for one cell. It is too large to inline, and so is compiled only once. */
    private void spread(float[] values, int column, int place, int left, int top) {
      Footprint footprint = footprints.forHits(perPixel * hitsNear(column))[place];
      int at = PARTS * column;
      float level = (float) (contrast * log1p(values[at] * densityPerHit));
      if (glow != 0) {
        level += (float) (glow / (values[at] + 1));
      }
      float perHit = level / values[at];
      float red = perHit * values[at + 1];
      float green = perHit * values[at + 2];
      float blue = perHit * values[at + 3];
      float[] weights = footprint.weights;
      int start = PARTS * (left + footprint.left);
      int end = start + PARTS * footprint.width;
      for (int j = 0, k = 0; j < footprint.height; j++) {
        float[] sums = light[top + footprint.top + j];
        // "!=" keeps the JIT compiler from unrolling a loop that is mostly too short to gain by it.
        for (int i = start; i != end; i += PARTS) {
          float weight = weights[k++];
          sums[i] += weight * level;
          sums[i + 1] += weight * red;
          sums[i + 2] += weight * green;
          sums[i + 3] += weight * blue;
        }
      }
    }
  }

  /** JWildfire adds its glow after the brightness, which the tone curve is yet to apply. */
  private static double glow(Look look) {
    Grade key = Grade.LOW_DENSITY_BRIGHTNESS;
    double light =
        (look.grades().get(key) - key.standard()) * Grade.dimming(look.get(Control.GAMMA));
    double brightness = ToneCurve.GAIN * look.get(Control.BRIGHTNESS);
    double perPixel = look.get(Control.QUALITY) * look.grades().get(Grade.CONTRAST);
    return brightness == 0
        ? 0
        : light * look.supersample() * look.supersample() / (perPixel * brightness);
  }

  private static double log1p(double value) {
    return value < 1e-3 ? value * (1 - 0.5 * value) : FastMath.log(1 + value);
  }
}
