package fractallab.measure;

import fractallab.core.RandomStream;
import fractallab.segment.Mask;
import fractallab.segment.Masks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * The convex hull of the corners of a plane mask's pixels, with the measures that FracLac reports
 * of it. Lengths are in the image's unit.
 */
public final class ConvexHull {
  /** The corners in order, from the corner of the mask's box. */
  private final List<double[]> corners = new ArrayList<>();

  private final double area;
  private final double perimeter;
  private final double[] centroid = new double[2];

  /** Finds the hull of a mask that is not empty, by Andrew's monotone chain down its two sides. */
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
    List<double[]> left = chain(lefts, rights, true);
    Collections.reverse(left);
    corners.addAll(chain(lefts, rights, false));
    corners.addAll(left);
    double[] sides = mask.source.voxel.sides();
    for (double[] corner : corners) {
      Arrays.setAll(corner, axis -> corner[axis] * sides[axis] * mask.source.voxel.length);
    }
    double twiceArea = 0;
    double length = 0;
    for (int i = 0; i < corners.size(); i++) {
      double[] a = corners.get(i);
      double[] b = corners.get((i + 1) % corners.size());
      double cross = a[0] * b[1] - a[1] * b[0];
      twiceArea += cross;
      length += distance(a, b);
      Arrays.setAll(centroid, axis -> centroid[axis] + cross * (a[axis] + b[axis]));
    }
    area = twiceArea / 2;
    perimeter = length;
    Arrays.setAll(centroid, axis -> centroid[axis] / (6 * area));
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
    double[] from = corners.get(0);
    double[] to = from;
    double longest = 0;
    for (int i = 0; i < corners.size(); i++) {
      for (double[] other : corners.subList(0, i)) {
        double length = distance(corners.get(i), other);
        if (length > longest) {
          longest = length;
          from = other;
          to = corners.get(i);
        }
      }
    }
    DoubleSummaryStatistics across = new DoubleSummaryStatistics();
    for (double[] corner : corners) {
      across.accept(turn(from, to, corner) / longest);
    }
    return new double[] {longest, across.getMax() - across.getMin()};
  }

  /** Returns the distance from the hull's centre of mass to each of its corners. */
  public double[] radii() {
    return corners.stream().mapToDouble(corner -> distance(corner, centroid)).toArray();
  }

  /** Returns the diameter of the smallest circle around the hull, by Welzl's incremental method. */
  public double enclosingDiameter() {
    List<double[]> points = new ArrayList<>(corners);
    // In their own order the corners would take cubic time.
    RandomStream random = new RandomStream(1, 0);
    for (int i = 1; i < points.size(); i++) {
      Collections.swap(points, i, random.nextInt(i + 1));
    }
    double[] circle = circle(points.get(0), points.get(0));
    for (int i = 1; i < points.size(); i++) {
      if (isOutside(points.get(i), circle)) {
        circle = circleThrough(points.get(i), points.subList(0, i));
      }
    }
    return 2 * circle[2];
  }

  /** Returns the smallest circle around some points that passes through a further one. */
  private static double[] circleThrough(double[] fixed, List<double[]> points) {
    double[] circle = circle(fixed, fixed);
    for (int j = 0; j < points.size(); j++) {
      if (isOutside(points.get(j), circle)) {
        circle = circle(fixed, points.get(j));
        for (double[] third : points.subList(0, j)) {
          circle = isOutside(third, circle) ? circle(fixed, points.get(j), third) : circle;
        }
      }
    }
    return circle;
  }

  private static boolean isOutside(double[] point, double[] circle) {
    return distance(point, circle) > circle[2] * (1 + 1e-10);
  }

  private static double[] circle(double[] a, double[] b) {
    return new double[] {(a[0] + b[0]) / 2, (a[1] + b[1]) / 2, distance(a, b) / 2};
  }

  private static double[] circle(double[] a, double[] b, double[] c) {
    double toB = Math.pow(distance(a, b), 2) / (2 * turn(a, b, c));
    double toC = Math.pow(distance(a, c), 2) / (2 * turn(a, b, c));
    double dx = (c[1] - a[1]) * toB - (b[1] - a[1]) * toC;
    double dy = (b[0] - a[0]) * toC - (c[0] - a[0]) * toB;
    return new double[] {a[0] + dx, a[1] + dy, Math.sqrt(dx * dx + dy * dy)};
  }

  private static List<double[]> chain(int[] lefts, int[] rights, boolean left) {
    List<double[]> chain = new ArrayList<>();
    for (int y = 0; y < lefts.length; y++) {
      if (rights[y] > 0) {
        double[] next = {left ? lefts[y] : rights[y], y};
        while (chain.size() > 1
            && (left ? -1 : 1)
                    * turn(chain.get(chain.size() - 2), chain.get(chain.size() - 1), next)
                <= 0) {
          chain.remove(chain.size() - 1);
        }
        chain.add(next);
      }
    }
    return chain;
  }

  /** Returns twice the signed area of a triangle. */
  private static double turn(double[] a, double[] b, double[] c) {
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  }

  private static double distance(double[] a, double[] b) {
    return Math.sqrt((a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]));
  }
}
