package fractallab.lsystem.tree;

import fractallab.geometry.Bounds;

/**
 * A tree as a solid. Each segment is a tube with round ends: all that lies within its radius of it.
 * A tube is known by the point at which it ends.
 */
public final class Tubes {
  final Tree tree;
  private final double scale;

  /** The tubes of a tree, whose diameters are the turtle's widths times {@code scale}. */
  public Tubes(Tree tree, double scale) {
    this.tree = tree;
    this.scale = scale;
  }

  double radius(int point) {
    return scale * tree.width(point) / 2;
  }

  /** What a view along z must hold. It is at least as wide or as high as the solid is deep. */
  public Bounds bounds() {
    double[] x = range(0);
    double[] y = range(1);
    double[] z = range(2);
    double lack = z[1] - z[0] - Math.max(x[1] - x[0], y[1] - y[0]);
    return new Bounds(x[0], x[1], y[0], y[1]).grown(Math.max(0, lack / 2));
  }

  /** The least and the greatest coordinate of the solid along an axis. */
  double[] range(int axis) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int point = 0; point < tree.points(); point++) {
      if (tree.parent(point) != Tree.ROOT) {
        least = Math.min(least, least(point, axis));
        most = Math.max(most, most(point, axis));
      }
    }
    return new double[] {least, most};
  }

  /** A tube's least coordinate along an axis. */
  double least(int point, int axis) {
    return Math.min(tree.at(point, axis), tree.at(tree.parent(point), axis)) - radius(point);
  }

  /** A tube's greatest coordinate along an axis. */
  double most(int point, int axis) {
    return Math.max(tree.at(point, axis), tree.at(tree.parent(point), axis)) + radius(point);
  }

  /** Whether a tube holds a position. */
  boolean holds(int point, double x, double y, double z) {
    int from = tree.parent(point);
    double px = x - tree.at(from, 0);
    double py = y - tree.at(from, 1);
    double pz = z - tree.at(from, 2);
    double dx = tree.at(point, 0) - tree.at(from, 0);
    double dy = tree.at(point, 1) - tree.at(from, 1);
    double dz = tree.at(point, 2) - tree.at(from, 2);
    double along = px * dx + py * dy + pz * dz;
    double square = dx * dx + dy * dy + dz * dz;
    double share = along <= 0 ? 0 : along >= square ? 1 : along / square;
    px -= share * dx;
    py -= share * dy;
    pz -= share * dz;
    return px * px + py * py + pz * pz < radius(point) * radius(point);
  }

  /** Three unit vectors at right angles that make a right-handed frame, the last along a tube. */
  double[][] frame(int point) {
    double length = tree.length(point);
    double[] along = {0, 0, 1};
    for (int axis = 0; axis < 3 && length > 0; axis++) {
      along[axis] = (tree.at(point, axis) - tree.at(tree.parent(point), axis)) / length;
    }
    double[] across = cross(along, Math.abs(along[0]) < 0.7 ? unit(0) : unit(1));
    double size = Math.sqrt(across[0] * across[0] + across[1] * across[1] + across[2] * across[2]);
    for (int axis = 0; axis < 3; axis++) {
      across[axis] /= size;
    }
    return new double[][] {across, cross(along, across), along};
  }

  /** A coordinate of the position that has these offsets from a tube's start, in its frame. */
  double place(int point, double[][] frame, double u, double v, double along, int axis) {
    return tree.at(tree.parent(point), axis)
        + u * frame[0][axis]
        + v * frame[1][axis]
        + along * frame[2][axis];
  }

  private static double[] unit(int axis) {
    double[] unit = new double[3];
    unit[axis] = 1;
    return unit;
  }

  private static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }
}
