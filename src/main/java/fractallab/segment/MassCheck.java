package fractallab.segment;

import fractallab.core.Job;
import fractallab.image.Threshold;
import fractallab.image.Volume;

/** Finds the two kinds of image whose values pass for a mass and are none. */
public final class MassCheck {
  /** In a label image nearly all neighbours within the objects are equal. */
  private static final double EQUAL_SHARE = 0.9;

  private MassCheck() {}

  /** Returns a warning if an image's values should not be taken as mass, or the empty string. */
  public static String warning(Volume volume, Threshold automatic, Job job) {
    if (automatic.hasPedestal()) {
      return "The background is not 0, and counts as mass. Set a threshold to measure a mask, or"
          + " subtract the background first.";
    }
    return !automatic.isOfMask() && hasLabels(volume, job)
        ? "The values look like the numbers of labels, and count as mass. To weigh all objects"
            + " alike, set \"Mass of a pixel\" to mask (mass=mask)."
        : "";
  }

  private static boolean hasLabels(Volume volume, Job job) {
    long[] total = new long[3];
    for (long[] part : volume.scan(job, () -> new long[3], (sums, row, y, z) -> tally(row, sums))) {
      for (int i = 0; i < total.length; i++) {
        total[i] += part[i];
      }
    }
    return total[2] == 0 && total[1] > EQUAL_SHARE * total[0];
  }

  /** Counts the pairs of neighbours above 0, the equal ones of those, and fractional values. */
  private static void tally(float[] row, long[] sums) {
    for (int x = 1; x < row.length; x++) {
      if (row[x] > 0 && row[x - 1] > 0) {
        sums[0]++;
        sums[1] += row[x] == row[x - 1] ? 1 : 0;
        sums[2] += row[x] == (long) row[x] ? 0 : 1;
      }
    }
  }
}
