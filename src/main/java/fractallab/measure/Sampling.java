package fractallab.measure;

import fractallab.core.Job;
import fractallab.image.Volume;

/** Tells whether there were enough points to fill a set. */
public final class Sampling {
  /** With more than this share of the hit pixels hit just once, many of the set's were missed. */
  private static final double LONE_SHARE = 0.1;

  /** An even density has that share at about 3.7 points to the pixel; others need more. */
  private static final double POINTS_PER_PIXEL = 8;

  private Sampling() {}

  /** For an image of hits: a warning if they are too few, or else the empty string. */
  public static String warning(Volume hits, Job job) {
    long any = 0;
    long once = 0;
    for (long[] tally : hits.scan(job, () -> new long[2], (sums, row, y, z) -> tally(row, sums))) {
      any += tally[0];
      once += tally[1];
    }
    return once > LONE_SHARE * any
        ? undersampled(100 * once / any + "% of its pixels were hit only once")
        : "";
  }

  /** The same for a mask that was drawn with so many points. */
  public static String warning(double points, long pixels) {
    return points < POINTS_PER_PIXEL * pixels
        ? undersampled("its " + pixels + " pixels come from only " + (long) points + " points")
        : "";
  }

  private static String undersampled(String evidence) {
    return "The set is undersampled: " + evidence + ", so D may be low; use more points.";
  }

  private static void tally(float[] row, long[] sums) {
    for (float value : row) {
      sums[0] += value > 0 ? 1 : 0;
      sums[1] += value == 1 ? 1 : 0;
    }
  }
}
