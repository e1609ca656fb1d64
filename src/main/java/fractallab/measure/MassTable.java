package fractallab.measure;

import fractallab.core.Job;
import fractallab.core.Limits;
import fractallab.core.Warning;
import fractallab.image.Box;
import fractallab.image.Volume;
import fractallab.segment.VoxelBounds;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A summed-area table, which gives the mass in any box in constant time at 8 bytes a voxel.
 *
 * <p>Masses are 64-bit integers in units of about 2⁻⁶¹ of the total. Differences of floating-point
 * sums would leave rounding errors in empty boxes, and would swamp faint ones.
 */
final class MassTable {
  /** What a first pass finds out about the values. */
  static final class Survey {
    final VoxelBounds span = new VoxelBounds();
    boolean negative;
    boolean missing;
    boolean fractional;
    float max;

    /** The least value above 0. */
    float least = Float.POSITIVE_INFINITY;

    /** Each row's sum has its own place, so that the total does not depend on the threads. */
    private final double[] rowSums;

    private Survey(double[] rowSums) {
      this.rowSums = rowSums;
    }

    static Survey of(Volume volume, Job job) {
      Limits.requireMemory(8.0 * volume.height * volume.depth, "Measuring this image");
      double[] sums = new double[Math.multiplyExact(volume.height, volume.depth)];
      Survey all = new Survey(sums);
      for (Survey part :
          volume.scan(
              job,
              () -> new Survey(sums),
              (survey, row, y, z) -> sums[z * volume.height + y] = survey.take(row, y, z))) {
        all.span.include(part.span);
        all.negative |= part.negative;
        all.missing |= part.missing;
        all.fractional |= part.fractional;
        all.least = Math.min(all.least, part.least);
        all.max = Math.max(all.max, part.max);
      }
      return all;
    }

    double total() {
      return Arrays.stream(rowSums).sum();
    }

    /** Why these values are no mass, or the empty string. */
    @Nullable Warning objection() {
      if (negative) {
        return MassWarning.NEGATIVE.with();
      }
      return max > 0 ? null : MassWarning.NO_MASS.with();
    }

    private double take(float[] row, int y, int z) {
      double sum = 0;
      int first = -1;
      int last = -1;
      for (int x = 0; x < row.length; x++) {
        float value = row[x];
        if (!Float.isFinite(value)) {
          missing = true;
        } else if (value > 0) {
          sum += value;
          first = first < 0 ? x : first;
          last = x;
          max = value > max ? value : max;
          least = value < least ? value : least;
          fractional |= value != (long) value;
        } else if (value < 0) {
          negative = true;
        }
      }
      if (first >= 0) {
        span.include(first, y, z);
        span.include(last, y, z);
      }
      return sum;
    }
  }

  final int width;
  final int height;
  final int depth;

  /** The integer mass of a value of 1: a power of two, so that whole values stay exact. */
  final double unit;

  /** Entry x of row z · height + y is the mass left of x, in rows to y of slices to z. */
  private final long[][] rows;

  private final long[] zeros;

  /** The table of a block of a volume whose values add up to at most {@code total}. */
  MassTable(Volume volume, VoxelBounds block, double total, Job job) {
    width = block.size(0);
    height = block.size(1);
    depth = block.size(2);
    unit = Math.scalb(1.0, 60 - Math.getExponent(total));
    Limits.requireMemory(
        8.0 * (width + 4) * height * depth,
        "The table of this image's summed masses, at 8 bytes a pixel,");
    rows = new long[height * depth][];
    zeros = new long[width + 1];
    volume.scan(
        job,
        () -> block,
        (span, row, y, z) -> {
          int down = y - span.start(1);
          int deep = z - span.start(2);
          if (down >= 0 && down < height && deep >= 0 && deep < depth) {
            rows[deep * height + down] = runningSums(row, span.start(0));
          }
        });
    for (int at = 0; at < rows.length; at++) {
      add(rows[at], at % height == 0 ? zeros : rows[at - 1], job);
    }
    for (int at = height; at < rows.length; at++) {
      add(rows[at], rows[at - height], job);
    }
  }

  /** The whole mass. */
  long total() {
    return rows[rows.length - 1][width];
  }

  /**
   * Fills {@code line[x]}, for x from 0 to the width, with the mass left of x in the rows and
   * slices of a box whose corner is at (y, z). The box may reach beyond the table.
   */
  void band(int y, int z, Box box, long[] line) {
    int top = Math.max(0, y) - 1;
    int bottom = Math.min(height, y + box.height) - 1;
    int front = Math.max(0, z) - 1;
    int back = Math.min(depth, z + box.depth) - 1;
    long[] all = row(bottom, back);
    long[] above = row(top, back);
    long[] before = row(bottom, front);
    long[] both = row(top, front);
    for (int x = 0; x <= width; x++) {
      line[x] = all[x] - above[x] - before[x] + both[x];
    }
  }

  private long[] row(int y, int z) {
    return y < 0 || z < 0 ? zeros : rows[z * height + y];
  }

  private long[] runningSums(float[] row, int from) {
    long[] sums = new long[width + 1];
    for (int x = 0; x < width; x++) {
      float value = row[from + x];
      boolean counts = value > 0 && value < Float.POSITIVE_INFINITY;
      sums[x + 1] = sums[x] + (counts ? Math.max(1, (long) (value * unit)) : 0);
    }
    return sums;
  }

  private static void add(long[] row, long[] other, Job job) {
    job.checkCancelled();
    for (int x = 0; x < row.length; x++) {
      row[x] += other[x];
    }
  }
}
