package fractallab.render;

import fractallab.core.Job;

/**
 * The log-and-gamma tone map of a hit density: a pixel with H hits shows its colour times (log(1 +
 * H) / log(1 + max H))^(1 / gamma), on black. Unlike a flame's, it is normalised by the maximum.
 */
public final class LogToneMap {
  private static final int POLL_PIXELS = 4096;

  /** Most pixels hold a small whole number, so those brightnesses are worked out only once. */
  private static final int TABULATED = 1 << 12;

  private final float[] density;
  private final double exponent;
  private final double logOfMax;
  private final double[] table = new double[TABULATED];
  private Job job = Job.silent(1);

  /** The map for these hits per pixel. Values that are not finite and above 0 are black. */
  public LogToneMap(float[] density, double gamma) {
    float max = 0;
    for (float hits : density) {
      if (hits > max && hits < Float.POSITIVE_INFINITY) {
        max = hits;
      }
    }
    this.density = density;
    exponent = 1 / gamma;
    logOfMax = StrictMath.log1p(max);
    for (int hits = 1; hits < TABULATED && hits <= max; hits++) {
      table[hits] = curve(hits);
    }
  }

  /** Lets a job cancel the pictures that this map makes. */
  public LogToneMap within(Job owner) {
    job = owner;
    return this;
  }

  /** The brightness of a pixel, from 0 to 1. */
  double brightness(int pixel) {
    float hits = density[pixel];
    if (!(hits > 0 && hits < Float.POSITIVE_INFINITY)) {
      return 0;
    }
    return hits < TABULATED && hits == (int) hits ? table[(int) hits] : curve(hits);
  }

  /** The picture in 0xRRGGBB, from each pixel's own colour, whose parts run from 0 to 1. */
  public int[] picture(float[] red, float[] green, float[] blue) {
    int[] pixels = new int[density.length];
    for (int i = 0; i < pixels.length; i++) {
      poll(i);
      double light = brightness(i);
      pixels[i] =
          level(red[i] * light) << 16 | level(green[i] * light) << 8 | level(blue[i] * light);
    }
    return pixels;
  }

  /** The picture in 0xRRGGBB of a density that has no colours: the brightness indexes a palette. */
  public int[] picture(Palette palette) {
    int[] pixels = new int[density.length];
    for (int i = 0; i < pixels.length; i++) {
      poll(i);
      pixels[i] = palette.colour(level(brightness(i)));
    }
    return pixels;
  }

  private void poll(int pixel) {
    if (pixel % POLL_PIXELS == 0) {
      job.checkCancelled();
    }
  }

  private double curve(double hits) {
    return StrictMath.pow(StrictMath.log1p(hits) / logOfMax, exponent);
  }

  private static int level(double share) {
    return Math.max(0, Math.min(255, (int) (255 * share + 0.5)));
  }
}
