package fractallab.ifs.fit;

import fractallab.core.Job;
import fractallab.geometry.Affine2;
import java.util.Arrays;

/** The figure that maps are fitted to, cropped, and reduced to at most 512 pixels a side. */
public final class Target {
  /** A smaller figure does not show its parts. */
  public static final int MIN_SIDE = 32;

  private static final int MAX_SIDE = 512;
  private static final int MARGIN = 32;
  private static final int SAMPLE = 1 << 14;

  /** The outline says more about a solid figure than its inside, and is sampled more densely. */
  private static final int OUTLINE_WEIGHT = 4;

  /** Says which pixels of an image belong to the figure. */
  public interface Pixels {
    /** Whether a pixel, counted from the corner of the bounding box, does. */
    boolean has(int x, int y);
  }

  final PixelSet pixels;
  final PointSample sample;

  /** The {@link PointSample#frame} of the whole figure. */
  final Affine2 frame;

  /** From the image, where pixel (i, j) covers [i, i + 1] × [j, j + 1], to {@link #pixels}. */
  final Affine2 fromImage;

  /** How near, in {@link #pixels}, two points must be to count as the same. */
  final double tolerance;

  private Target(PixelSet pixels, Affine2 fromImage, double tolerance) {
    this.pixels = pixels;
    this.fromImage = fromImage;
    this.tolerance = tolerance;
    sample = sample(pixels);
    frame = sample.frame();
  }

  /**
   * Takes a figure whose bounding box has this corner and size, and a side of at least {@link
   * #MIN_SIDE}.
   */
  public static Target of(int left, int top, int width, int height, Pixels figure, Job job) {
    int side = Math.max(width, height);
    double scale = Math.min(1, (double) MAX_SIDE / side);
    int columns = (int) Math.ceil(width * scale) + 2 * MARGIN;
    int rows = (int) Math.ceil(height * scale) + 2 * MARGIN;
    boolean[] reduced = new boolean[columns * rows];
    for (int y = 0; y < height; y++) {
      job.checkCancelled();
      int start = (MARGIN + (int) ((y + 0.5) * scale)) * columns + MARGIN;
      for (int x = 0; x < width; x++) {
        reduced[start + (int) ((x + 0.5) * scale)] |= figure.has(x, y);
      }
    }
    double corner = MARGIN - 0.5;
    return new Target(
        new PixelSet(columns, rows, reduced),
        new Affine2(scale, 0, 0, scale, corner - scale * left, corner - scale * top),
        side < MAX_SIDE / 2.0 ? 1 : 2);
  }

  /** Returns how near, in the image's pixels, two points must be to count as the same. */
  public double tolerance() {
    return tolerance / fromImage.a;
  }

  /** Steps by the golden ratio along the Z-order curve, which spreads every beginning evenly. */
  private static PointSample sample(PixelSet set) {
    int[] codes = new int[set.width * set.height * OUTLINE_WEIGHT];
    int count = 0;
    for (int y = 0; y < set.height; y++) {
      for (int x = 0; x < set.width; x++) {
        for (int n = !set.has(x, y) ? 0 : set.isInside(x, y) ? 1 : OUTLINE_WEIGHT; n > 0; n--) {
          codes[count++] = spread(y) << 1 | spread(x);
        }
      }
    }
    Arrays.sort(codes, 0, count);
    PointSample sample = new PointSample(new double[SAMPLE], new double[SAMPLE]);
    for (int i = 0; i < SAMPLE; i++) {
      int code = codes[(int) ((0.5 + i * (Math.sqrt(5) - 1) / 2) % 1 * count)];
      for (int bit = 0; code >> 2 * bit > 0; bit++) {
        sample.xs[i] += (code >> 2 * bit & 1) << bit;
        sample.ys[i] += (code >> 2 * bit + 1 & 1) << bit;
      }
    }
    return sample;
  }

  /** Puts a 0 before each of the low 16 bits. */
  private static int spread(int value) {
    int bits = (value | value << 8) & 0x00ff00ff;
    bits = (bits | bits << 4) & 0x0f0f0f0f;
    bits = (bits | bits << 2) & 0x33333333;
    return (bits | bits << 1) & 0x55555555;
  }
}
