package fractallab.segment;

import fractallab.core.Job;
import fractallab.core.Warning;
import fractallab.image.Threshold;
import fractallab.image.Volume;
import org.jspecify.annotations.Nullable;

/** Finds the two kinds of image whose values pass for a mass and are none. */
public final class MassCheck {
  /** In a label image nearly all neighbours within the objects are equal. */
  private static final double EQUAL_SHARE = 0.9;

  private MassCheck() {}

  /** Returns a warning if an image's values should not be taken as mass, or null. */
  public static @Nullable Warning warning(
      Volume volume, Threshold automatic, boolean pedestal, Job job) {
    if (pedestal) {
      return ForegroundWarning.PEDESTAL.with();
    }
    return !automatic.rule.isOfMask() && hasLabels(volume, job)
        ? ForegroundWarning.LABELS_AS_MASS.with()
        : null;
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
