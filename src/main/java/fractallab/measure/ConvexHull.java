package fractallab.measure;

import fractallab.segment.Mask;
import fractallab.segment.Masks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apache.commons.math3.geometry.enclosing.WelzlEncloser;
import org.apache.commons.math3.geometry.euclidean.twod.DiskGenerator;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.apache.commons.math3.geometry.euclidean.twod.hull.MonotoneChain;

/**
 * The convex hull of the corners of a plane mask's pixels, with the measures that FracLac reports
 * of it. Lengths are in the image's unit.
 */
public final class ConvexHull {
  /** The corners in order, from the corner of the mask's box. */
  private final List<Vector2D> corners = new ArrayList<>();

  private final double area;
  private final double perimeter;
  private final Vector2D centroid;

  /** Finds the hull of a mask that is not empty. */
  public ConvexHull(Mask mask) {
    int[] lefts = new int[mask.height + 1];
    int[] rights = new int[mask.height + 1];
    Arrays.fill(lefts, Integer.MAX_VALUE);
    Masks.forEachRun(
        mask,
        (start, end, y, z) -> {
          for (int line = y - mask.top; line <= y - mask.top + 1; line++) {
            lefts[line] = Math.min(lefts[line], start - mask.left);
            rights[line] = Math.max(rights[line], end - mask.left);
          }
        });
    List<Vector2D> ends = new ArrayList<>();
    for (int y = 0; y < lefts.length; y++) {
      if (rights[y] > 0) {
        Collections.addAll(ends, new Vector2D(lefts[y], y), new Vector2D(rights[y], y));
      }
    }
    // The hull is found in whole numbers, where points in a line are exactly so.
    double[] sides = mask.source.voxel.sides();
    List<Vector2D> found = new ArrayList<>(new MonotoneChain().findHullVertices(ends));
    // Of equally long spans the first is taken, so the corners start at the top right.
    Collections.rotate(found, -found.indexOf(ends.get(1)));
    for (Vector2D corner : found) {
      corners.add(
          new Vector2D(corner.getX() * sides[0], corner.getY() * sides[1])
              .scalarMultiply(mask.source.voxel.length));
    }
    double twiceArea = 0;
    double length = 0;
    Vector2D moment = Vector2D.ZERO;
    for (int i = 0; i < corners.size(); i++) {
      Vector2D a = corners.get(i);
      Vector2D b = corners.get((i + 1) % corners.size());
      double cross = b.crossProduct(Vector2D.ZERO, a);
      twiceArea += cross;
      length += a.distance(b);
      moment = moment.add(cross, a.add(b));
    }
    area = Math.abs(twiceArea) / 2;
    perimeter = length;
    centroid = moment.scalarMultiply(1 / (3 * twiceArea));
  }

  /** Returns the area. */
  public double area() {
    return area;
  }

  /** Returns the perimeter. */
  public double perimeter() {
    return perimeter;
  }

  /**
   * Returns the greatest distance between two corners, and the hull's width at right angles to it.
   */
  public double[] spans() {
    Vector2D from = corners.get(0);
    Vector2D to = from;
    for (int i = 0; i < corners.size(); i++) {
      for (Vector2D other : corners.subList(0, i)) {
        if (other.distanceSq(corners.get(i)) > from.distanceSq(to)) {
          from = other;
          to = corners.get(i);
        }
      }
    }
    DoubleSummaryStatistics across = new DoubleSummaryStatistics();
    for (Vector2D corner : corners) {
      across.accept(corner.crossProduct(from, to) / from.distance(to));
    }
    return new double[] {from.distance(to), across.getMax() - across.getMin()};
  }

  /** Returns the distance from the hull's centre of mass to each of its corners. */
  public double[] radii() {
    return corners.stream().mapToDouble(centroid::distance).toArray();
  }

  /** Returns the diameter of the smallest circle around the hull. */
  public double enclosingDiameter() {
    return 2
        * new WelzlEncloser<>(1e-10 * perimeter, new DiskGenerator()).enclose(corners).getRadius();
  }
}
