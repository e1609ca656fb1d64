package fractallab.escape;

import fractallab.core.Job;
import fractallab.escape.orbit.PlainLoop;
import fractallab.escape.read.LocationFile;
import fractallab.text.Source;
import ij.IJ;
import java.io.File;
import java.util.Random;
import java.util.stream.IntStream;

/** For the benchmark: how the counts of a location file compare with each other and the truth. */
public final class DeepAccuracy {
  private static final int GUARD_DIGITS = 30;

  private DeepAccuracy() {}

  /**
   * Takes a location file and two TIFFs of its counts, the exact and the fast. A fourth argument is
   * a number of pixels to compute again in arithmetic of full length.
   */
  public static void main(String[] arguments) {
    float[] exact = pixels(arguments[1]);
    float[] fast = pixels(arguments[2]);
    System.out.printf(
        "  counts: fast equals exact in %.2f%%, and is within 0.1%% of it in %.2f%%%n",
        100 * shareWithin(0, fast, exact), 100 * shareWithin(1e-3, fast, exact));
    if (arguments.length > 3) {
      Location place =
          new LocationFile(Source.read(new File(arguments[0]))).read(0, map -> null, Job.silent(0));
      int width = IJ.openImage(arguments[2]).getWidth();
      ExactView view = place.view(width, exact.length / width);
      int digits = GUARD_DIGITS - (int) ExactView.log10(view.span());
      int[] sample = new Random(1).ints(Integer.parseInt(arguments[3]), 0, exact.length).toArray();
      int[] truth =
          IntStream.of(sample)
              .parallel()
              .map(pixel -> PlainLoop.binaryCount(place, view, pixel, digits))
              .toArray();
      System.out.printf(
          "  of %d pixels in arithmetic of full length, exact equals %d and fast %d%n",
          sample.length,
          IntStream.range(0, sample.length).filter(i -> exact[sample[i]] == truth[i]).count(),
          IntStream.range(0, sample.length).filter(i -> fast[sample[i]] == truth[i]).count());
    }
  }

  /** The share of the counts that are within a relative tolerance of the expected ones. */
  public static double shareWithin(double tolerance, float[] counts, float[] expected) {
    return IntStream.range(0, counts.length)
            .filter(i -> Math.abs(counts[i] - expected[i]) <= tolerance * expected[i])
            .count()
        / (double) counts.length;
  }

  private static float[] pixels(String path) {
    return (float[]) IJ.openImage(path).getProcessor().getPixels();
  }
}
