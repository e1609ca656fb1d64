package fractallab.measure;

import fractallab.Lab;
import ij.process.FloatProcessor;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * What an instrument does to heights. Sizes are in units of their own RMS, or of their RMS step.
 */
enum Fault {
  CLEAN("none"),
  /** A slope of 20 RMS over the width, and in a surface an offset for each row that wanders. */
  DRIFT("tilt of 20, drifting rows"),
  /** A bowl 20 RMS deep. */
  BOW("bow of 20"),
  /** Six bumps 8 RMS tall, with a σ of 1.5 to 4 pixels. */
  GRAINS("six grains of 8"),
  /** White noise of half the RMS step. */
  NOISE("noise of 0.5"),
  NOISE_OF_A_STEP("noise of 1"),
  /** A Gaussian blur, with a σ of 1 pixel. */
  BLUR("blur of 1"),
  BLUR_OF_2("blur of 2"),
  /** A mean over 3 × 3 pixels. */
  BOX_BLUR("mean of 3 x 3"),
  /** Drift, bow, grains, blur and noise together. */
  ALL("drift, bow, grains, noise of 0.5 and blur of 1");

  final String words;

  Fault(String words) {
    this.words = words;
  }

  /** Returns Brownian heights with this fault. A height of 1 gives a profile. */
  FloatProcessor on(FloatProcessor clean, long seed) {
    FloatProcessor image = (FloatProcessor) clean.duplicate();
    Random random = new Random(1000 * seed + ordinal());
    int width = image.getWidth();
    int height = image.getHeight();
    double rms = clean.getStats().stdDev;
    double step =
        Math.sqrt(
            IntStream.range(1, width * height)
                .filter(i -> i % width > 0)
                .mapToDouble(i -> Math.pow(clean.getf(i) - clean.getf(i - 1), 2))
                .average()
                .orElseThrow());
    if (this == BLUR || this == BLUR_OF_2 || this == ALL) {
      double sigma = this == BLUR_OF_2 ? 2 : 1;
      image = filtered(clean, d -> Math.exp(-d * d / (2 * sigma * sigma)));
    } else if (this == BOX_BLUR) {
      image = filtered(clean, d -> Math.abs(d) <= 1 ? 1 : 0);
    }
    if (this == DRIFT || this == ALL) {
      double[] offsets = new double[height];
      for (int y = 1; y < height; y++) {
        offsets[y] = 0.9 * offsets[y - 1] + 2 * step * random.nextGaussian();
      }
      add(image, (x, y) -> offsets[(int) y] + 20 * rms * x / width);
    }
    if (this == BOW || this == ALL) {
      add(
          image,
          (x, y) -> 40 * rms * (Math.pow(x / width - 0.5, 2) + Math.pow(y / height - 0.5, 2)));
    }
    for (int i = 0; i < 6 && (this == GRAINS || this == ALL); i++) {
      double[] at = {random.nextInt(width), random.nextInt(height), 1.5 + i / 2.0};
      add(
          image,
          (x, y) -> 8 * rms * Math.exp(-Math.pow(Math.hypot(x - at[0], y - at[1]) / at[2], 2) / 2));
    }
    if (this == NOISE || this == NOISE_OF_A_STEP || this == ALL) {
      add(image, (x, y) -> (this == NOISE_OF_A_STEP ? 1 : 0.5) * step * random.nextGaussian());
    }
    return image;
  }

  /** Returns a square surface, or with {@code axes} 1 a profile. */
  static FloatProcessor brownian(int axes, int side, double hurst, long seed) {
    float[] heights =
        Lab.pixels(
            Lab.run(
                "phantom",
                axes == 1 ? "shape=profile" : "shape=surface",
                "dimension=" + (axes + 1 - hurst),
                "width=" + side,
                "seed=" + seed));
    return new FloatProcessor(side, heights.length / side, heights);
  }

  /** Filters along both axes. The edge pixels stand in for those beyond them. */
  private static FloatProcessor filtered(FloatProcessor image, DoubleUnaryOperator weight) {
    double[] kernel =
        MathArrays.normalizeArray(
            IntStream.rangeClosed(-8, 8).mapToDouble(weight::applyAsDouble).toArray(), 1);
    for (int axis = 0; axis < 2; axis++) {
      FloatProcessor turned = new FloatProcessor(image.getHeight(), image.getWidth());
      for (int i = 0; i < image.getPixelCount(); i++) {
        int x = i % image.getWidth();
        int y = i / image.getWidth();
        double sum = 0;
        for (int k = 0; k < kernel.length; k++) {
          sum += kernel[k] * image.getf(Math.max(0, Math.min(image.getWidth() - 1, x + k - 8)), y);
        }
        turned.setf(y, x, (float) sum);
      }
      image = turned;
    }
    return image;
  }

  private static void add(FloatProcessor image, DoubleBinaryOperator height) {
    for (int i = 0; i < image.getPixelCount(); i++) {
      int width = image.getWidth();
      image.setf(i, (float) (image.getf(i) + height.applyAsDouble(i % width, i / width)));
    }
  }
}
