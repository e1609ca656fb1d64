package fractallab.measure;

import fractallab.core.Job;
import fractallab.image.Box;
import fractallab.segment.Mask;
import java.util.List;

/**
 * One lacunarity number, as FracLac's manual defines its foreground lacunarity. For one box size on
 * one fixed grid, λ = (σ/μ)² of the foreground pixels in the boxes that hold any. The result is the
 * mean over grids and sizes.
 */
public final class GridLacunarity {
  /** Smaller boxes are so many that two grids will do. */
  private static final int LARGE = 8;

  /**
   * The shifts of the grids in twelfths of a box are these multiples of the grid's number, which
   * spreads them evenly along each axis.
   */
  private static final int[] STEPS = {1, 5, 7};

  private static final int GRIDS = 12;
  private static final int PER_OCTAVE = 2;

  private GridLacunarity() {}

  /** Returns the mean λ over the boxes between two sizes in pixels, or NaN if there are none. */
  public static double of(Mask mask, double smallest, double largest, Job job) {
    List<Box> boxes = mask.source.voxel.spanning(smallest, largest, PER_OCTAVE);
    if (mask.width == 0 || boxes.isEmpty()) {
      return Double.NaN;
    }
    SummedMask table = new SummedMask(mask, job);
    double[] weights = LogLogCurve.weights(Box.sizes(boxes), 0, Double.POSITIVE_INFINITY);
    double sum = 0;
    double total = 0;
    for (int i = 0; i < weights.length; i++) {
      Box box = boxes.get(i);
      int grids = box.size < LARGE ? 2 : GRIDS;
      int[] sides = {box.width, box.height, box.depth};
      for (int grid = 0; grid < grids; grid++) {
        job.checkCancelled();
        int[] start = new int[3];
        for (int axis = 0; axis < 3; axis++) {
          start[axis] = -(grid * STEPS[axis] % grids * sides[axis] / grids);
        }
        sum += weights[i] * onGrid(mask, table, box, start) / grids;
      }
      total += weights[i];
    }
    return sum / total;
  }

  private static double onGrid(Mask mask, SummedMask table, Box box, int[] start) {
    double[] moments = new double[2];
    for (int z = start[2]; z < mask.depth; z += box.depth) {
      for (int y = start[1]; y < mask.height; y += box.height) {
        table.addRow(start[0], y, z, box, moments);
      }
    }
    double sum = (double) table.total();
    return Math.max(0, moments[1] * moments[0] / (sum * sum) - 1);
  }
}
