package fractallab.measure;

import fractallab.core.Job;
import fractallab.core.Limits;
import fractallab.core.Warning;
import fractallab.image.Threshold;
import fractallab.image.Volume;
import fractallab.segment.Mask;
import fractallab.segment.VoxelBounds;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What one pass finds out about a volume's values as masses. If all masses are equal, its bits say
 * everything, and the volume need not be read again.
 */
final class MassSurvey {
  private static final Threshold MASS =
      Threshold.between(Float.MIN_VALUE, Float.MAX_VALUE, Threshold.Rule.GIVEN);

  final Volume volume;

  /** The voxels that have mass, over the whole volume if that was read. */
  final Mask bits;

  final VoxelBounds span = new VoxelBounds();
  boolean missing;
  boolean fractional;
  float max;
  private boolean negative;

  /** The least value above 0. */
  private float least = Float.POSITIVE_INFINITY;

  /** Each row's sum has its own place, so that the total does not depend on the threads. */
  private final double[] rowSums;

  private MassSurvey(Volume volume, Mask bits, double[] rowSums) {
    this.volume = volume;
    this.bits = bits;
    this.rowSums = rowSums;
  }

  static MassSurvey of(Volume volume, Job job) {
    Limits.requireMemory(8.0 * volume.height * volume.depth, "A sum for each row of this image");
    double[] sums = new double[Math.multiplyExact(volume.height, volume.depth)];
    MassSurvey all = new MassSurvey(volume, Mask.blank(volume), sums);
    for (MassSurvey part :
        volume.scan(job, () -> new MassSurvey(volume, all.bits, sums), MassSurvey::take)) {
      all.span.include(part.span);
      all.negative |= part.negative;
      all.missing |= part.missing;
      all.fractional |= part.fractional;
      all.least = Math.min(all.least, part.least);
      all.max = Math.max(all.max, part.max);
    }
    return all;
  }

  /** Takes each voxel of a mask as a mass of 1, and reads nothing. */
  static MassSurvey of(Mask mask) {
    MassSurvey all = new MassSurvey(mask.source, mask, new double[] {(double) mask.pixels()});
    all.max = mask.width > 0 ? 1 : 0;
    all.least = 1;
    return all;
  }

  double total() {
    return Arrays.stream(rowSums).sum();
  }

  /** Whether all voxels that have mass have the same. */
  boolean isMask() {
    return least == max;
  }

  /** Why these values are no mass, or null. */
  @Nullable Warning objection() {
    if (negative) {
      return MassWarning.NEGATIVE.with();
    }
    return max > 0 ? null : MassWarning.NO_MASS.with();
  }

  private void take(float[] row, int y, int z) {
    bits.setRow(row, MASS, y, z);
    int count = 0;
    int last = 0;
    for (int i = 0; i < bits.stride; i++) {
      long word = bits.slices[z][y * bits.stride + i];
      count += Long.bitCount(word);
      last = word == 0 ? last : 64 * i + 63 - Long.numberOfLeadingZeros(word);
    }
    if (count > 0) {
      span.include(bits.next(true, 0, y, z), y, z);
      span.include(last, y, z);
    }
    rowSums[z * volume.height + y] =
        isMask() && holdsOnlyZeroAnd(max, row) ? (double) count * max : sum(row);
  }

  /** It has no branch, which the edges of a mask would mispredict. */
  private static boolean holdsOnlyZeroAnd(float value, float[] row) {
    int known = Float.floatToRawIntBits(value);
    long other = 0;
    for (float each : row) {
      int pattern = Float.floatToRawIntBits(each);
      other |= (long) pattern * (pattern ^ known);
    }
    return other == 0;
  }

  private double sum(float[] row) {
    double sum = 0;
    for (float value : row) {
      if (value > 0 && value < Float.POSITIVE_INFINITY) {
        sum += value;
        if (value > max) {
          max = value;
        }
        if (value < least) {
          least = value;
        }
        fractional = fractional || value != (long) value;
      } else if (!Float.isFinite(value)) {
        missing = true;
      } else if (value < 0) {
        negative = true;
      }
    }
    return sum;
  }
}
