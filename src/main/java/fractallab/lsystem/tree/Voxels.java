package fractallab.lsystem.tree;

import fractallab.core.Job;
import fractallab.core.Limits;
import fractallab.core.Refusal;
import fractallab.geometry.Bounds;
import fractallab.geometry.Viewport;
import java.util.Locale;

/**
 * Tubes in a stack of cubic voxels. A voxel is 1 if its centre lies in a tube or an axis runs
 * through it, so that a tube which is thinner than a voxel stays connected. All others are 0.
 */
public final class Voxels {
  /** The slices that a thread takes at a time. Each chunk looks at every tube. */
  private static final int SLAB = 16;

  /** The room before and behind the tubes, as a share of their size. */
  private static final double MARGIN = 0.02;

  private final Tubes tubes;
  private final Viewport view;
  private final double zmin;
  private final float[][] slices;

  /** Draws the tubes in a view, with as many slices as hold them and a margin in z. */
  public Voxels(Tubes tubes, Viewport view, Job job) {
    this.tubes = tubes;
    this.view = view;
    double[] range = tubes.range(2);
    Bounds box = tubes.bounds();
    double margin = MARGIN * Math.max(box.width(), box.height());
    double depth = Math.max(3, Math.ceil((range[1] - range[0] + 2 * margin) / view.pixelSize()));
    String what =
        String.format(
            Locale.ROOT,
            "A volume of width %d, height %d and %.0f slices",
            view.width(),
            view.height(),
            depth);
    if (depth * view.width() * view.height() > Limits.MAX_ARRAY) {
      throw new Refusal(what + " passes 2^31 voxels.");
    }
    Limits.requireMemory(4 * depth * view.width() * view.height(), what);
    zmin = (range[0] + range[1] - depth * view.pixelSize()) / 2;
    slices = new float[(int) depth][];
    job.forEach((slices.length + SLAB - 1) / SLAB, slab -> drawSlab((int) slab * SLAB, job));
  }

  /** The slices, from the least z on. */
  public float[][] slices() {
    return slices;
  }

  /** The z at the near face of the first slice. */
  public double zmin() {
    return zmin;
  }

  /** The volume of the voxels that are set. */
  public double volume() {
    long count = 0;
    for (float[] slice : slices) {
      for (float value : slice) {
        count += value > 0 ? 1 : 0;
      }
    }
    return count * view.pixelSize() * view.pixelSize() * view.pixelSize();
  }

  private void drawSlab(int first, Job job) {
    int end = Math.min(slices.length, first + SLAB);
    for (int z = first; z < end; z++) {
      slices[z] = new float[view.width() * view.height()];
    }
    int[] low = {0, 0, first};
    int[] high = {view.width() - 1, view.height() - 1, end - 1};
    double near = zmin + first * view.pixelSize();
    double far = zmin + end * view.pixelSize();
    for (int point = 0; point < tubes.tree.points(); point++) {
      int parent = tubes.tree.parent(point);
      if (parent != Tree.ROOT
          && tubes.most(point, 2) >= near - view.pixelSize()
          && tubes.least(point, 2) <= far + view.pixelSize()) {
        job.checkCancelled();
        double[] from = inVoxels(parent);
        double[] to = inVoxels(point);
        fill(point, from, to, low, high);
        drawAxis(from, to, low, high);
      }
    }
  }

  /** A point's column, row and slice, in which the voxels' centres are at whole numbers. */
  private double[] inVoxels(int point) {
    return new double[] {
      view.column(tubes.tree.at(point, 0)) - 0.5,
      view.row(tubes.tree.at(point, 1)) - 0.5,
      (tubes.tree.at(point, 2) - zmin) / view.pixelSize() - 0.5
    };
  }

  /** Each slice, and then each row, is near only a part of the axis, and only that is searched. */
  private void fill(int point, double[] from, double[] to, int[] low, int[] high) {
    double radius = tubes.radius(point) / view.pixelSize();
    double[] whole = {0, 1};
    int[] zs = span(from[2], to[2], whole, radius, low[2], high[2]);
    for (int z = zs[0]; z <= zs[1]; z++) {
      double[] inSlice = near(from[2], to[2], whole, z, radius);
      double centreZ = zmin + (z + 0.5) * view.pixelSize();
      int[] ys = span(from[1], to[1], inSlice, radius, low[1], high[1]);
      for (int y = ys[0]; y <= ys[1]; y++) {
        double[] inRow = near(from[1], to[1], inSlice, y, radius);
        int[] xs = span(from[0], to[0], inRow, radius, low[0], high[0]);
        for (int x = xs[0], at = y * view.width() + x; x <= xs[1]; x++, at++) {
          if (slices[z][at] == 0 && tubes.holds(point, view.x(x + 0.5), view.y(y + 0.5), centreZ)) {
            slices[z][at] = 1;
          }
        }
      }
    }
  }

  /** The first and last whole number within a radius of a part of the way from a to b. */
  private static int[] span(double a, double b, double[] part, double radius, int low, int high) {
    double start = a + part[0] * (b - a);
    double end = a + part[1] * (b - a);
    return new int[] {
      (int) Math.max(low, Math.ceil(Math.min(start, end) - radius)),
      (int) Math.min(high, Math.floor(Math.max(start, end) + radius))
    };
  }

  /** What of a part of the way from a to b is within a radius of a value. */
  private static double[] near(double a, double b, double[] part, double value, double radius) {
    if (Math.abs(b - a) < 1e-6) {
      return part;
    }
    double one = (value - radius - a) / (b - a);
    double other = (value + radius - a) / (b - a);
    return new double[] {
      Math.max(part[0], Math.min(one, other)), Math.min(part[1], Math.max(one, other))
    };
  }

  private void drawAxis(double[] from, double[] to, int[] low, int[] high) {
    int longest = 0;
    for (int axis = 1; axis < 3; axis++) {
      if (Math.abs(to[axis] - from[axis]) > Math.abs(to[longest] - from[longest])) {
        longest = axis;
      }
    }
    set(from, to, 0, low, high);
    set(to, from, 0, low, high);
    double[] whole = {0, 1};
    int[] steps = span(from[longest], to[longest], whole, 0, low[longest], high[longest]);
    for (int step = steps[0]; step <= steps[1] && to[longest] != from[longest]; step++) {
      set(from, to, (step - from[longest]) / (to[longest] - from[longest]), low, high);
    }
  }

  private void set(double[] from, double[] to, double share, int[] low, int[] high) {
    int[] voxel = new int[3];
    for (int axis = 0; axis < 3; axis++) {
      voxel[axis] = (int) Math.floor(from[axis] + share * (to[axis] - from[axis]) + 0.5);
      if (voxel[axis] < low[axis] || voxel[axis] > high[axis]) {
        return;
      }
    }
    slices[voxel[2]][voxel[1] * view.width() + voxel[0]] = 1;
  }
}
