package fractallab.measure;

import fractallab.core.Job;
import fractallab.core.Limits;
import fractallab.image.Box;
import fractallab.segment.Mask;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * The boxes of a mask, counted from its bits. A summed-area table has 32 times their size, and a
 * sweep of it waits for memory. Here each box size slides through the mask by itself, with sums
 * that stay in the cache: along z and y for a whole row at once, and along x as it is tallied.
 *
 * <p>HotSpot vectorises a loop only if all its arrays have the same index. So every row is an
 * array, and the bits are packed along y.
 */
final class MaskBoxes implements BoxMasses {
  private final Mask mask;

  /** Voxel (x, y, z) is bit y % 32 of {@code bits[z][y / 32][x]}. */
  private final int[][][] bits;

  private final int[] zeros;
  private final int[][] blank;

  MaskBoxes(Mask mask, Job job) {
    this.mask = mask;
    int bands = (mask.height + 31) / 32;
    Limits.requireMemory(
        4.0 * (mask.width + 6) * bands * mask.depth, "A second copy of this image's mask");
    bits = new int[mask.depth][bands][mask.width];
    zeros = new int[mask.width];
    blank = new int[bands][];
    Arrays.fill(blank, zeros);
    job.forEach(
        (long) bands * mask.depth, band -> pack((int) (band % bands), (int) (band / bands)));
  }

  /** Marks where each run along y starts or ends, and then fills the runs in. */
  private void pack(int band, int z) {
    int[] into = bits[z][band];
    long[] slice = mask.slices[z];
    for (int i = 0; i < mask.stride; i++) {
      long above = 0;
      for (int y = 32 * band; y < Math.min(mask.height, 32 * band + 32); y++) {
        long word = slice[y * mask.stride + i];
        for (long changed = word ^ above; changed != 0; changed &= changed - 1) {
          into[64 * i + Long.numberOfTrailingZeros(changed)] ^= -1 << y;
        }
        above = word;
      }
    }
  }

  @Override
  public List<PartitionFunction> gliding(List<Box> boxes, Job job) {
    return each(boxes, box -> new Slide(box, job).gliding(), job);
  }

  @Override
  public List<PartitionFunction> centred(List<Box> boxes, Job job) {
    return each(boxes, box -> new Slide(box, job).centred(), job);
  }

  private List<PartitionFunction> each(
      List<Box> boxes, Function<Box, PartitionFunction> count, Job job) {
    int layers = mask.depth == 1 ? 0 : Math.min(job.threads(), boxes.size());
    Limits.requireMemory(
        4.0 * (mask.width + 6) * mask.height * layers, "A slice of sums for each thread");
    PartitionFunction[] moments = new PartitionFunction[boxes.size()];
    // The largest takes every branch, so HotSpot need not compile the loops again for the others.
    job.forEach(
        moments.length,
        i -> {
          int size = moments.length - 1 - (int) i;
          moments[size] = count.apply(boxes.get(size));
        });
    return Arrays.asList(moments);
  }

  private int[][] slice(int z) {
    return z >= 0 && z < mask.depth ? bits[z] : blank;
  }

  /** The boxes of one size, which move down each slice in turn. */
  private final class Slide {
    private final Box box;
    private final Job job;
    private final MassHistogram histogram;

    /** For each x and y, the voxels in the box's slices. A plane needs none. */
    private final int[][] depths = new int[mask.depth == 1 ? 0 : mask.height][mask.width];

    /** The same for any row below the mask. */
    private final int[] beyond = new int[mask.width];

    /** For each x, the voxels in the box's rows and slices. */
    private final int[] columns = new int[mask.width];

    /** By how much the box's mass changes as its last column reaches each x. */
    private final int[] steps;

    private final int[] gains;
    private final int[] losses;

    /** For each box along x, 1 if it counts, and otherwise 0. */
    private final int[] chosen;

    private final int[] centres = new int[mask.width];

    Slide(Box box, Job job) {
      this.box = box;
      this.job = job;
      histogram = new MassHistogram(box.voxels());
      chosen = new int[(mask.width + box.width + 3) & -4];
      steps = new int[chosen.length];
      gains = new int[chosen.length];
      losses = new int[chosen.length];
    }

    PartitionFunction gliding() {
      if (box.voxels() == 1) {
        histogram.addUnits(mask.pixels());
        return PartitionFunction.ofGrids(histogram, 1);
      }
      GridPositions grids = new GridPositions(box);
      Arrays.fill(chosen, 1);
      for (int z = 0; z < mask.depth + box.depth - 1; z++) {
        glide(slice(z), slice(z - box.depth), grids, z);
      }
      return PartitionFunction.ofGrids(histogram, grids.count());
    }

    PartitionFunction centred() {
      for (int z = 0; z < mask.depth + box.depth / 2; z++) {
        centre(slice(z), slice(z - box.depth), slice(z - box.depth / 2));
      }
      return PartitionFunction.ofCentres(histogram);
    }

    private void glide(int[][] gained, int[][] lost, GridPositions grids, int z) {
      System.arraycopy(zeros, 0, columns, 0, mask.width);
      for (int y = 0; y < mask.height + box.height - 1; y++) {
        moveTo(y, gained, lost);
        if (grids.takes(y, z) && !Arrays.equals(columns, zeros)) {
          tally();
        }
      }
    }

    private void centre(int[][] gained, int[][] lost, int[][] middle) {
      System.arraycopy(zeros, 0, columns, 0, mask.width);
      for (int y = 0, line = -(box.height / 2); line < mask.height; y++, line++) {
        moveTo(y, gained, lost);
        unpack(line < 0 ? zeros : middle[line >> 5], line, centres);
        if (!Arrays.equals(centres, zeros)) {
          System.arraycopy(centres, 0, chosen, box.width / 2, mask.width);
          tally();
        }
      }
    }

    /** Makes this the box's last row. Every row of every slice must come in turn. */
    private void moveTo(int y, int[][] gained, int[][] lost) {
      job.checkCancelled();
      int top = y - box.height;
      if (mask.depth == 1) {
        int[][] plane = bits[0];
        addBits(y < mask.height ? plane[y >> 5] : zeros, y, top < 0 ? zeros : plane[top >> 5], top);
      } else {
        boolean inside = y < mask.height;
        addRow(
            inside ? gained[y >> 5] : zeros,
            inside ? lost[y >> 5] : zeros,
            y,
            inside ? depths[y] : beyond,
            top < 0 ? zeros : depths[top]);
      }
    }

    private void addBits(int[] gained, int gainedBit, int[] lost, int lostBit) {
      int[] sums = columns;
      for (int x = 0; x < sums.length; x++) {
        sums[x] += (gained[x] >>> gainedBit & 1) - (lost[x] >>> lostBit & 1);
      }
    }

    /** Moves a row of {@link #depths} on by a slice, and takes it in place of the top row. */
    private void addRow(int[] gained, int[] lost, int bit, int[] bottom, int[] top) {
      int[] sums = columns;
      for (int x = 0; x < sums.length; x++) {
        int depth = bottom[x] + (gained[x] >>> bit & 1) - (lost[x] >>> bit & 1);
        bottom[x] = depth;
        sums[x] += depth - top[x];
      }
    }

    private void tally() {
      System.arraycopy(columns, 0, gains, 0, mask.width);
      System.arraycopy(columns, 0, losses, box.width, mask.width);
      for (int x = 0; x < steps.length; x++) {
        steps[x] = gains[x] - losses[x];
      }
      histogram.addSteps(steps, chosen);
    }
  }

  private static void unpack(int[] packed, int bit, int[] into) {
    for (int x = 0; x < into.length; x++) {
      into[x] = packed[x] >>> bit & 1;
    }
  }
}
