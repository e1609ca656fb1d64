package fractallab.inversion.circle;

import fractallab.geometry.Bounds;
import fractallab.inversion.Circle;

/**
 * The image of a whole arrangement under a product of inversions: its mirrors, then its start
 * circles. The region outside all mirrors goes to one chamber of a tiling.
 *
 * <p>A circle is four numbers (b, hx, hy, c), and its disc is where b|p|² − 2h·p + c is below 0,
 * with p measured from the first mirror's middle. b is the curvature: 0 for a line, and negative if
 * the disc is the outside. Inverting v in a mirror m gives v − 2 cos(v, m) m, and as inversion
 * keeps the cosines, those of the first arrangement serve in every chamber.
 */
final class Chamber {
  /** A disc larger than the first mirror by this factor is tested by its equation. */
  private static final double NEARLY_FLAT = 1e6;

  private final Circle origin;
  private final double[] numbers;

  /** A chamber to be filled with so many circles. */
  Chamber(Circle origin, int circles) {
    this.origin = origin;
    numbers = new double[4 * circles];
  }

  /** Sets a circle; the sign is -1 if its disc is its outside. */
  void set(int index, Circle circle, double sign) {
    double x = circle.x - origin.x;
    double y = circle.y - origin.y;
    double curvature = sign / circle.radius;
    numbers[4 * index] = curvature;
    numbers[4 * index + 1] = curvature * x;
    numbers[4 * index + 2] = curvature * y;
    numbers[4 * index + 3] = curvature * (x * x + y * y - circle.radius * circle.radius);
  }

  /** Becomes a chamber's neighbour across a mirror, given each circle's cosine with that mirror. */
  void reflect(Chamber from, int mirror, double[] cosines) {
    double[] old = from.numbers;
    for (int i = 0; i < cosines.length; i++) {
      for (int part = 0; part < 4; part++) {
        numbers[4 * i + part] = old[4 * i + part] - 2 * cosines[i] * old[4 * mirror + part];
      }
    }
  }

  double curvature(int index) {
    return numbers[4 * index];
  }

  Circle circle(int index) {
    double b = numbers[4 * index];
    double hx = numbers[4 * index + 1];
    double hy = numbers[4 * index + 2];
    if (Math.abs(b) * origin.radius
        < Circle.THROUGH_CENTRE * Math.min(1, Math.abs(hx) + Math.abs(hy))) {
      double height = numbers[4 * index + 3] / 2;
      return Circle.line(origin.x + height * hx, origin.y + height * hy, hx, hy);
    }
    return new Circle(origin.x + hx / b, origin.y + hy / b, Math.abs(1 / b));
  }

  /** Whether a circle's disc and a box have a point in common. */
  boolean discMeets(int index, Bounds box) {
    double b = numbers[4 * index];
    double x = origin.x + numbers[4 * index + 1] / b;
    double y = origin.y + numbers[4 * index + 2] / b;
    if (b * origin.radius * NEARLY_FLAT > 1) {
      return Circle.discMeets(x, y, 1 / b, box);
    }
    // The equation is least at a corner, or if it is convex, nearest to the middle.
    return holds(index, box.xmin, box.ymin)
        || holds(index, box.xmin, box.ymax)
        || holds(index, box.xmax, box.ymin)
        || holds(index, box.xmax, box.ymax)
        || holds(
            index,
            Math.max(box.xmin, Math.min(box.xmax, x)),
            Math.max(box.ymin, Math.min(box.ymax, y)));
  }

  private boolean holds(int index, double px, double py) {
    double x = px - origin.x;
    double y = py - origin.y;
    int at = 4 * index;
    return numbers[at] * (x * x + y * y)
            - 2 * (numbers[at + 1] * x + numbers[at + 2] * y)
            + numbers[at + 3]
        <= 0;
  }
}
