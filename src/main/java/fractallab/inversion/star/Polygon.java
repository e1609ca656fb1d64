package fractallab.inversion.star;

import fractallab.core.Refusal;
import fractallab.geometry.Bounds;
import fractallab.geometry.Figure;
import fractallab.inversion.Lengths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A closed outline, and whether a point sees all of it. The points that do are its kernel. Refusals
 * are the end of a sentence, to which the reader adds the place.
 */
public final class Polygon {
  /** The most vertices; explaining a refusal takes time in their square. */
  static final int MAX_VERTICES = 4096;

  /** Two directions are the same if the sine between them is below this. */
  private static final double PARALLEL = 1e-12;

  /** The vertices {x, y}, anticlockwise, none equal to the next. */
  private final List<double[]> vertices = new ArrayList<>();

  /** The corners of the box around them. */
  private final List<double[]> box = new ArrayList<>();

  public Polygon(Figure outline) {
    if (outline.size() > MAX_VERTICES) {
      throw Refusal.of(
          "the polygon has %d vertices; the limit is %d.", outline.size(), MAX_VERTICES);
    }
    for (int i = 0; i < outline.size(); i++) {
      Lengths.requireCoordinates(outline.x(i), outline.y(i));
      int next = (i + 1) % outline.size();
      if (outline.x(i) != outline.x(next) || outline.y(i) != outline.y(next)) {
        vertices.add(new double[] {outline.x(i), outline.y(i)});
      }
    }
    if (vertices.size() < 3) {
      throw new Refusal("a polygon needs at least 3 different vertices.");
    }
    Bounds extent = outline.bounds();
    Lengths.requireSize(
        "polygon's size", Math.max(extent.width(), extent.height()), extent.xmin, extent.ymin);
    Figure corners = Figure.rectangle(extent);
    for (int i = 0; i < corners.size(); i++) {
      box.add(new double[] {corners.x(i), corners.y(i)});
    }
    if (twiceArea(vertices) < 0) {
      Collections.reverse(vertices);
    }
  }

  /** The gauge about a centre of inversion, or a refusal that says why there is none. */
  Gauge gaugeAbout(double x, double y) {
    List<double[]> edges = edgesSeenFrom(x, y);
    if (edges != null) {
      return Gauge.ofEdges(edges);
    }
    double[] better = middleOfKernel();
    throw Refusal.of(
        "the centre of inversion %s does not see the polygon's whole outline from inside; %s does.",
        Lengths.point(x, y), Lengths.point(better[0], better[1]));
  }

  /** The centroid {x, y} of the kernel, or a refusal that says why there is no kernel. */
  public double[] middleOfKernel() {
    requireSimple();
    List<double[]> kernel = box;
    for (int i = 0; i < vertices.size() && !kernel.isEmpty(); i++) {
      kernel = leftOf(vertex(i), vertex(i + 1), kernel);
    }
    double[] middle = kernel.isEmpty() ? vertex(0) : centroid(kernel);
    if (edgesSeenFrom(middle[0], middle[1]) == null) {
      throw new Refusal(
          twiceArea(vertices) > 0
              ? "the polygon is not star-shaped: no point sees its whole outline."
              : "the polygon has no area.");
    }
    return middle;
  }

  /** The edges {x0, y0, x1, y1} relative to a point, or null unless it sees them all, once. */
  private @Nullable List<double[]> edgesSeenFrom(double x, double y) {
    List<double[]> edges = new ArrayList<>();
    double turned = 0;
    for (int i = 0; i < vertices.size(); i++) {
      double[] edge = {
        vertex(i)[0] - x, vertex(i)[1] - y, vertex(i + 1)[0] - x, vertex(i + 1)[1] - y
      };
      double cross = edge[0] * edge[3] - edge[1] * edge[2];
      double dot = edge[0] * edge[2] + edge[1] * edge[3];
      if (cross > PARALLEL * Math.abs(dot)) {
        edges.add(edge);
        turned += StrictMath.atan2(cross, dot);
      } else if (!(dot > 0 && cross >= -PARALLEL * dot)) {
        // An edge that points straight at the centre is only a step in the outline; this is worse.
        return null;
      }
    }
    return Math.round(turned / (2 * Math.PI)) == 1 ? edges : null;
  }

  private void requireSimple() {
    for (int i = 0; i < vertices.size(); i++) {
      double[] a = vertex(i);
      double[] b = vertex(i + 1);
      for (int j = i + 2; j < vertices.size(); j++) {
        double[] c = vertex(j);
        double[] d = vertex(j + 1);
        if (side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0) {
          double[] meeting = crossing(a, b, c, d);
          throw Refusal.of(
              "the polygon crosses itself at %s.", Lengths.point(meeting[0], meeting[1]));
        }
      }
    }
  }

  private double[] vertex(int i) {
    return vertices.get(i < vertices.size() ? i : 0);
  }

  /** The part of a region on the left of the line from a to b. */
  private static List<double[]> leftOf(double[] a, double[] b, List<double[]> region) {
    List<double[]> kept = new ArrayList<>(region.size() + 1);
    double[] previous = region.get(region.size() - 1);
    for (double[] point : region) {
      double side = side(a, b, point);
      if (side * side(a, b, previous) < 0) {
        kept.add(crossing(a, b, previous, point));
      }
      if (side >= 0) {
        kept.add(point);
      }
      previous = point;
    }
    return kept;
  }

  /** Where the segment from c to d meets the line through a and b. */
  private static double[] crossing(double[] a, double[] b, double[] c, double[] d) {
    double share = side(a, b, c) / (side(a, b, c) - side(a, b, d));
    return new double[] {c[0] + share * (d[0] - c[0]), c[1] + share * (d[1] - c[1])};
  }

  /** Twice the signed area of the triangle: above 0 if p is on the left of the line from a to b. */
  private static double side(double[] a, double[] b, double[] p) {
    return (b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]);
  }

  private static double twiceArea(List<double[]> points) {
    double sum = 0;
    for (int i = 2; i < points.size(); i++) {
      sum += side(points.get(0), points.get(i - 1), points.get(i));
    }
    return sum;
  }

  private static double[] centroid(List<double[]> points) {
    double[] first = points.get(0);
    double[] middle = first.clone();
    double whole = twiceArea(points);
    for (int i = 2; i < points.size() && whole > 0; i++) {
      double share = side(first, points.get(i - 1), points.get(i)) / whole;
      for (int axis = 0; axis < 2; axis++) {
        middle[axis] +=
            share * (points.get(i - 1)[axis] + points.get(i)[axis] - 2 * first[axis]) / 3;
      }
    }
    return middle;
  }
}
