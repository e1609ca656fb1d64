package fractallab.ifs;

import fractallab.geometry.Bounds;
import java.util.Arrays;
import java.util.List;

/** A box with sides along the axes. In the plane it has no thickness. */
public final class BoundingBox {
  final double[] middle = new double[3];
  final double[] halfSides = new double[3];

  BoundingBox(double[] low, double[] high) {
    Arrays.setAll(middle, axis -> (low[axis] + high[axis]) / 2);
    Arrays.setAll(halfSides, axis -> (high[axis] - low[axis]) / 2);
  }

  /** The smallest box that holds one or more points. */
  public static BoundingBox around(List<double[]> points) {
    double[] low = points.get(0).clone();
    double[] high = low.clone();
    for (double[] point : points) {
      for (int axis = 0; axis < 3; axis++) {
        low[axis] = Math.min(low[axis], point[axis]);
        high[axis] = Math.max(high[axis], point[axis]);
      }
    }
    return new BoundingBox(low, high);
  }

  public double low(int axis) {
    return middle[axis] - halfSides[axis];
  }

  double high(int axis) {
    return middle[axis] + halfSides[axis];
  }

  /** The least coordinate of this box's image under a map. */
  public double low(int axis, Affine3 map) {
    return map.apply(axis, middle) - map.reach(axis, halfSides);
  }

  /** The greatest coordinate of this box's image under a map. */
  public double high(int axis, Affine3 map) {
    return map.apply(axis, middle) + map.reach(axis, halfSides);
  }

  /** The longest side. */
  public double size() {
    return size(Affine3.IDENTITY);
  }

  /** The longest side of the box around this one's image under a map. */
  public double size(Affine3 map) {
    return 2
        * Math.max(
            map.reach(0, halfSides), Math.max(map.reach(1, halfSides), map.reach(2, halfSides)));
  }

  public Bounds bounds() {
    return new Bounds(low(0), high(0), low(1), high(1));
  }
}
