package fractallab.inversion.circle;

import fractallab.core.RandomStream;
import fractallab.inversion.Circle;
import java.util.ArrayList;
import java.util.List;

/**
 * A set of circles in which near twins are one. Mirrors that cross make the same circle in several
 * ways, each with its own rounding errors.
 *
 * <p>Circles are hashed by their cell in a grid that is as fine as they are small. A search looks
 * in every cell that a near twin could lie in, which is usually one.
 */
final class KnownCircles {
  /** A cell's side is about this many tolerances, so that few searches straddle a border. */
  private static final int CELL = 16;

  /** Twins differ by this share of their radius from arithmetic alone. */
  private static final double LEAST_TOLERANCE = 1e-6;

  private static final double MOST_TOLERANCE = 0.05;

  /** How much a walk around a crossing can magnify the error in its angle. */
  private static final double MAGNIFICATION = 300;

  private final double tolerance;
  private final Circle yardstick;
  private final List<Circle> circles = new ArrayList<>();
  private final List<Circle> lines = new ArrayList<>();

  /** Open addressing: 0, or an index in {@link #circles} plus 1. */
  private int[] slots = new int[64];

  KnownCircles(Arrangement arrangement) {
    tolerance = Math.min(MOST_TOLERANCE, LEAST_TOLERANCE + MAGNIFICATION * arrangement.roughness());
    yardstick = arrangement.mirrors().get(0);
  }

  /** Adds a circle and says so, unless a twin is there. */
  boolean add(Circle circle) {
    if (circle.isLine()) {
      return lines.stream().noneMatch(line -> isSameLine(line, circle)) && lines.add(circle);
    } else if (hasTwin(circle)) {
      return false;
    }
    circles.add(circle);
    if (2 * circles.size() > slots.length) {
      slots = new int[2 * slots.length];
      for (int i = 0; i < circles.size() - 1; i++) {
        place(i);
      }
    }
    place(circles.size() - 1);
    return true;
  }

  private boolean hasTwin(Circle circle) {
    double slack = tolerance * circle.radius;
    int top = Math.getExponent(circle.radius + slack);
    for (int level = Math.getExponent(circle.radius - slack); level <= top; level++) {
      for (long x = cell(circle.x - slack, level); x <= cell(circle.x + slack, level); x++) {
        for (long y = cell(circle.y - slack, level); y <= cell(circle.y + slack, level); y++) {
          for (int at = slot(level, x, y); slots[at] != 0; at = (at + 1) & (slots.length - 1)) {
            if (circle.isSame(circles.get(slots[at] - 1), tolerance)) {
              return true;
            }
          }
        }
      }
    }
    return false;
  }

  private void place(int index) {
    Circle circle = circles.get(index);
    int level = Math.getExponent(circle.radius);
    int at = slot(level, cell(circle.x, level), cell(circle.y, level));
    while (slots[at] != 0) {
      at = (at + 1) & (slots.length - 1);
    }
    slots[at] = index + 1;
  }

  /** A coordinate's cell. Where cells are finer than doubles, each double is its own. */
  private long cell(double coordinate, int level) {
    double cell = Math.rint(Math.scalb(coordinate, -level) / (CELL * tolerance));
    double size = Math.abs(cell);
    return (long) Math.signum(cell)
        * (size < 0x1p52
            ? (long) size
            : (1L << 52) + Double.doubleToLongBits(size) - Double.doubleToLongBits(0x1p52));
  }

  private int slot(int level, long x, long y) {
    return (int) RandomStream.mix(RandomStream.mix(RandomStream.mix(level) + x) + y)
        & (slots.length - 1);
  }

  private boolean isSameLine(Circle a, Circle b) {
    double sign = Math.signum(a.normalX * b.normalX + a.normalY * b.normalY);
    return Math.abs(a.normalX * b.normalY - a.normalY * b.normalX) <= tolerance
        && Math.abs(a.cosine(yardstick) - sign * b.cosine(yardstick)) <= tolerance;
  }
}
