package fractallab.measure;

import fractallab.core.Job;
import fractallab.image.Box;
import fractallab.render.Plane;
import fractallab.segment.VoxelBounds;

/**
 * The masses of a block of a volume as 64-bit integers, read slice by slice.
 *
 * <p>A mask's voxel counts as 1, whole values stay as they are, and others are in units of about
 * 2⁻⁶¹ of the total. Differences of floating-point sums would leave rounding errors in empty boxes,
 * and would swamp faint ones.
 *
 * <p>The sweeps wait for memory. So where the total fits in 32 bits, a row of sums is folded: each
 * word holds a sum of the left half in its low bits, and one of the right half in its high bits.
 */
final class Masses {
  final int width;
  final int height;
  final int depth;

  /** The integer mass of a value of 1. */
  final double unit;

  final boolean folded;

  /** The length of a row of sums. */
  final int words;

  private final MassSurvey survey;
  private final VoxelBounds block;

  Masses(MassSurvey survey, VoxelBounds block) {
    this.survey = survey;
    this.block = block;
    width = block.size(0);
    height = block.size(1);
    depth = block.size(2);
    double finest = Math.scalb(1.0, 60 - Math.getExponent(survey.total()));
    unit = isMask() ? 1.0 / survey.max : survey.fractional ? finest : Math.min(1, finest);
    folded = survey.total() * unit < 0x1p32 - 1;
    words = folded ? (width + 1) / 2 : width;
  }

  /** Whether the masses come from bits in memory, and so cost little to read again. */
  boolean isMask() {
    return survey.isMask();
  }

  /** No box of this size holds more. */
  double most(Box box) {
    return box.voxels() * (isMask() ? 1 : Math.ceil(survey.max * unit));
  }

  /**
   * Adds a slice to a layer of a summed-area table, in which entry x of row y is the mass in the
   * columns up to x of the rows up to y. The two layers may be the same.
   */
  void addSlice(int z, long[] before, long[] after, Job job) {
    Plane plane = isMask() ? null : survey.volume.slice(block.start(2) + z);
    float[] values = new float[survey.volume.width];
    long[] sums = new long[words];
    for (int y = 0; y < height; y++) {
      job.checkCancelled();
      if (plane != null) {
        plane.read(block.start(1) + y, values);
      }
      long sum = 0;
      for (int from = 0, shift = 0; from < width; from += words, shift += 32) {
        int start = block.start(0) + from;
        int count = Math.min(words, width - from);
        sum =
            plane == null
                ? addBits(y, z, start, count, sum, shift, sums)
                : addValues(values, start, count, sum, shift, sums);
      }
      for (int x = 0, at = y * words; x < words; x++) {
        after[at + x] = before[at + x] + sums[x];
      }
    }
  }

  private long addBits(int y, int z, int from, int count, long first, int shift, long[] sums) {
    long[] slice = survey.bits.slices[block.start(2) + z];
    int row = (block.start(1) + y) * survey.bits.stride;
    long sum = first;
    for (int x = 0; x < count; x++) {
      sum += slice[row + (from + x >> 6)] >>> from + x & 1;
      sums[x] += sum << shift;
    }
    return sum;
  }

  private long addValues(float[] values, int from, int count, long first, int shift, long[] sums) {
    long sum = first;
    for (int x = 0; x < count; x++) {
      float value = values[from + x];
      if (value > 0 && value < Float.POSITIVE_INFINITY) {
        sum += Math.max(1, (long) (value * unit));
      }
      sums[x] += sum << shift;
    }
    return sum;
  }

  /** Whether any voxel of a row has mass. */
  boolean isOccupied(int y, int z) {
    return survey.bits.next(true, 0, block.start(1) + y, block.start(2) + z) < survey.bits.width;
  }
}
