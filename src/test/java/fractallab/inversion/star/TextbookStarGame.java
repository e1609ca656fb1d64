package fractallab.inversion.star;

import fractallab.geometry.Figure;
import fractallab.geometry.Viewport;
import fractallab.inversion.Circle;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The plain twin of {@link StarGame}: one orbit, a quadratic for a circle, every edge of a polygon,
 * the even-odd rule, and each stage of a scheme as a point of its own.
 */
public final class TextbookStarGame {
  /** A circle with an off-centre point of inversion, a triangle and a concave polygon. */
  public static final String MIXED =
      """
      C 0.3 2.2 0 2 2
      P -1.3 -1.3 3 -4 0 -0.1 -0.1 0 -4
      P 1.4 -1.3 5 0.1 -0.1 4 0 2.6 -1.4 3 -3 0 -4
      """;

  record Point(double x, double y) {}

  private TextbookStarGame() {}

  /** The planes of hits and of the last red, green and blue. */
  public static float[][] play(
      List<StarSet> sets, int[] colours, double alpha, long points, Viewport view) {
    float[][] planes = new float[4][view.width() * view.height()];
    SplittableRandom random = new SplittableRandom(7);
    double[] colour = {random.nextDouble(), random.nextDouble(), random.nextDouble()};
    Point p = new Point(StarSet.boundsOf(sets).xmax + 1, StarSet.boundsOf(sets).ymax + 1);
    int last = -1;
    for (long step = -20; step < points; step++) {
      int pick = random.nextInt(sets.size());
      while (pick == last || contains(sets.get(pick), p)) {
        pick = random.nextInt(sets.size());
      }
      last = pick;
      p = mix(alpha, p, invert(sets.get(pick), p));
      for (int part = 0; part < 3; part++) {
        colour[part] = (colour[part] + (colours[pick] >> 16 - 8 * part & 255) / 255.0) / 2;
      }
      double column = view.column(p.x);
      double row = view.row(p.y);
      if (step >= 0 && column >= 0 && column < view.width() && row >= 0 && row < view.height()) {
        int pixel = (int) row * view.width() + (int) column;
        planes[0][pixel]++;
        for (int part = 0; part < 3; part++) {
          planes[1 + part][pixel] = (float) colour[part];
        }
      }
    }
    return planes;
  }

  static Point step(Scheme scheme, double alpha, double beta, double delta, StarSet set, Point x) {
    Point tx = invert(set, x);
    Point v = mix(delta, x, tx);
    Point u =
        switch (scheme) {
          case MANN -> x;
          case ISHIKAWA, S -> mix(beta, x, tx);
          case NOOR -> mix(beta, x, invert(set, v));
          case SP -> mix(beta, v, invert(set, v));
          case CR -> mix(beta, tx, invert(set, v));
        };
    return switch (scheme) {
      case MANN, ISHIKAWA, NOOR -> mix(alpha, x, invert(set, u));
      case S -> mix(alpha, tx, invert(set, u));
      case SP, CR -> mix(alpha, u, invert(set, u));
    };
  }

  static Point invert(StarSet set, Point p) {
    double ux = p.x - set.centreX;
    double uy = p.y - set.centreY;
    double t = set.circle() == null ? leavesPolygon(set, ux, uy) : leavesCircle(set, ux, uy);
    return new Point(set.centreX + t * t * ux, set.centreY + t * t * uy);
  }

  static boolean contains(StarSet set, Point p) {
    Circle circle = set.circle();
    if (circle != null) {
      double dx = p.x - circle.x;
      double dy = p.y - circle.y;
      return dx * dx + dy * dy < circle.radius * circle.radius;
    }
    Figure outline = set.outline();
    boolean inside = false;
    for (int i = 0, j = outline.size() - 1; i < outline.size(); j = i++) {
      if (outline.y(i) > p.y != outline.y(j) > p.y) {
        double share = (p.y - outline.y(i)) / (outline.y(j) - outline.y(i));
        inside ^= p.x < outline.x(i) + share * (outline.x(j) - outline.x(i));
      }
    }
    return inside;
  }

  private static double leavesCircle(StarSet set, double ux, double uy) {
    Circle circle = set.circle();
    double dx = set.centreX - circle.x;
    double dy = set.centreY - circle.y;
    double a = ux * ux + uy * uy;
    double b = 2 * (ux * dx + uy * dy);
    double c = dx * dx + dy * dy - circle.radius * circle.radius;
    return (-b + Math.sqrt(b * b - 4 * a * c)) / (2 * a);
  }

  private static double leavesPolygon(StarSet set, double ux, double uy) {
    Figure outline = set.outline();
    for (int i = 0, j = outline.size() - 1; i < outline.size(); j = i++) {
      double vx = outline.x(i) - outline.x(j);
      double vy = outline.y(i) - outline.y(j);
      double qx = outline.x(j) - set.centreX;
      double qy = outline.y(j) - set.centreY;
      double cross = ux * vy - uy * vx;
      double t = (qx * vy - qy * vx) / cross;
      double s = (qx * uy - qy * ux) / cross;
      if (t >= 0 && s >= -1e-12 && s <= 1 + 1e-12) {
        return t;
      }
    }
    throw new AssertionError("the ray is lost");
  }

  private static Point mix(double weight, Point from, Point to) {
    return new Point((1 - weight) * from.x + weight * to.x, (1 - weight) * from.y + weight * to.y);
  }
}
