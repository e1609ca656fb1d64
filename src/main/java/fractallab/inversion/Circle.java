package fractallab.inversion;

import fractallab.core.Digits;
import fractallab.geometry.Bounds;

/**
 * A circle, or a line as the limit of one: then (x, y) is a point of it and the radius infinite.
 */
public final class Circle {
  /** A circle that misses a centre of inversion by less than this share of its size hits it. */
  public static final double THROUGH_CENTRE = 1e-10;

  /** Circles outside this range of radii are left out, so that their squares stay finite. */
  public static final double MIN_RADIUS = 1e-100;

  static final double MAX_RADIUS = 1e100;

  public final double x;
  public final double y;
  public final double radius;

  /** A line's unit normal. */
  public final double normalX;

  public final double normalY;

  public Circle(double x, double y, double radius) {
    this(x, y, radius, 0, 0);
  }

  private Circle(double x, double y, double radius, double normalX, double normalY) {
    this.x = x;
    this.y = y;
    this.radius = radius;
    this.normalX = normalX;
    this.normalY = normalY;
  }

  /** A user's circle, or a refusal that lacks its place. */
  public static Circle checked(double x, double y, double radius) {
    Lengths.requireSize("radius", radius, x, y);
    return new Circle(x, y, radius);
  }

  /** The line through (x, y) with this unit normal. */
  public static Circle line(double x, double y, double normalX, double normalY) {
    return new Circle(x, y, Double.POSITIVE_INFINITY, normalX, normalY);
  }

  public boolean isLine() {
    return radius == Double.POSITIVE_INFINITY;
  }

  /**
   * Whether this is a line, or a circle of at least this radius that can still be computed with.
   */
  public boolean isAtLeast(double minRadius) {
    return isLine() || (radius >= Math.max(MIN_RADIUS, minRadius) && radius <= MAX_RADIUS);
  }

  /**
   * (r₁² + r₂² − d²) / (2 r₁ r₂), which inversion keeps but for its sign. Between −1 and 1 it is
   * the cosine of the angle at which the outlines cross; below −1 the circles lie apart, and above
   * 1 one lies in the other. The other circle is no line.
   */
  public double cosine(Circle other) {
    if (isLine()) {
      return heightOf(other.x, other.y) / other.radius;
    }
    double distance = Lengths.of(x - other.x, y - other.y);
    double large = Math.max(radius, other.radius);
    double small = Math.min(radius, other.radius);
    return ((large - distance) * (large + distance) + small * small) / (2 * large * small);
  }

  /** Whether both are one circle, to within this share of the radius. */
  public boolean isSame(Circle other, double tolerance) {
    double gap = Math.max(Math.abs(x - other.x), Math.abs(y - other.y));
    return !isLine() && Math.max(gap, Math.abs(radius - other.radius)) <= tolerance * radius;
  }

  /** The image under inversion in a mirror, which is no line. */
  public Circle invertedIn(Circle mirror) {
    double power = mirror.radius * mirror.radius;
    if (isLine()) {
      double height = -heightOf(mirror.x, mirror.y);
      double reach = power / (2 * height);
      return Math.abs(height) <= THROUGH_CENTRE * mirror.radius
          ? this
          : new Circle(mirror.x + reach * normalX, mirror.y + reach * normalY, Math.abs(reach));
    }
    double dx = x - mirror.x;
    double dy = y - mirror.y;
    double distance = Lengths.of(dx, dy);
    if (Math.abs(distance - radius) <= THROUGH_CENTRE * Math.min(radius, mirror.radius)) {
      double reach = power / (distance + radius) / distance;
      return line(mirror.x + reach * dx, mirror.y + reach * dy, dx / distance, dy / distance);
    }
    double scale = power / ((distance - radius) * (distance + radius));
    return new Circle(mirror.x + scale * dx, mirror.y + scale * dy, Math.abs(scale) * radius);
  }

  /** Whether the outline passes through a box. */
  public boolean meets(Bounds box) {
    double dx = Math.abs((box.xmin + box.xmax) / 2 - x);
    double dy = Math.abs((box.ymin + box.ymax) / 2 - y);
    double across = box.width() / 2;
    double up = box.height() / 2;
    if (isLine()) {
      double height = heightOf(box.xmin + across, box.ymin + up);
      return Math.abs(height) <= Math.abs(normalX) * across + Math.abs(normalY) * up;
    }
    return discMeets(x, y, radius, box) && Lengths.of(dx + across, dy + up) >= radius;
  }

  /** Whether the filled circle about (x, y) and a box have a point in common. */
  public static boolean discMeets(double x, double y, double radius, Bounds box) {
    double dx = x < box.xmin ? box.xmin - x : x > box.xmax ? x - box.xmax : 0;
    double dy = y < box.ymin ? box.ymin - y : y > box.ymax ? y - box.ymax : 0;
    return dx * dx + dy * dy <= radius * radius;
  }

  /** The signed distance of a point from a line. */
  public double heightOf(double px, double py) {
    return (px - x) * normalX + (py - y) * normalY;
  }

  public Bounds bounds() {
    return new Bounds(x - radius, x + radius, y - radius, y + radius);
  }

  @Override
  public String toString() {
    return "("
        + Digits.rounded(x, 6)
        + ", "
        + Digits.rounded(y, 6)
        + ", "
        + Digits.rounded(radius, 6)
        + ")";
  }
}
