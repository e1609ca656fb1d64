package fractallab.inversion;

import fractallab.geometry.Affine2;
import fractallab.inversion.circle.Arrangement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The classic arrangements. */
public enum CirclePreset {
  /** The courses' example, with their rounded radius 82.85 for 200(√2 − 1). */
  FIVE_CIRCLES,
  /** The Apollonian gasket of three equal circles in the unit circle. */
  APOLLONIAN,
  /** A ring of n inversion circles that touch each other and one in the middle. */
  RING,
  /** n inversion circles that cross their neighbours at 60°: a tiling of the hyperbolic plane. */
  KALEIDOSCOPE;

  private static final double SMALL = 82.85;

  /** Whether the number of circles can be chosen. */
  public boolean takesCount() {
    return this == RING || this == KALEIDOSCOPE;
  }

  /**
   * The circles.
   *
   * @param count the circles in the ring, at least 3, if {@link #takesCount}
   * @param tolerance as in {@link Arrangement}
   */
  public Arrangement arrangement(int count, double tolerance) {
    switch (this) {
      case FIVE_CIRCLES:
        return fiveCircles(tolerance);
      case APOLLONIAN:
        return ring(3, tolerance);
      case RING:
        return ring(count, tolerance);
      default:
        return kaleidoscope(count, tolerance);
    }
  }

  private static Arrangement fiveCircles(double tolerance) {
    return new Arrangement(
        Arrays.asList(
            new Circle(200, 200, 200),
            new Circle(600, 200, 200),
            new Circle(200, 600, 200),
            new Circle(600, 600, 200),
            new Circle(400, 400, SMALL)),
        Arrays.asList(
            new Circle(400, 400, 200),
            new Circle(400, 282.85, SMALL),
            new Circle(400, 517.15, SMALL),
            new Circle(282.85, 400, SMALL),
            new Circle(517.15, 400, SMALL)),
        tolerance);
  }

  /** Each start circle passes through the points where the mirrors around one gap touch. */
  private static Arrangement ring(int count, double tolerance) {
    double distance = 1 / StrictMath.cos(Math.PI / count);
    double radius = StrictMath.tan(Math.PI / count);
    double hub = distance - radius;
    List<Circle> mirrors = around(count, 0.5, distance, radius);
    mirrors.add(new Circle(0, 0, hub));
    List<Circle> starts = around(count, 0, (1 + hub * hub) / 2, (1 - hub * hub) / 2);
    starts.add(0, new Circle(0, 0, 1));
    return new Arrangement(mirrors, starts, tolerance);
  }

  /** The mirrors are orthogonal to the unit circle; the other start circle touches them all. */
  private static Arrangement kaleidoscope(int count, double tolerance) {
    // A triangle of 60° angles is flat, so three mirrors cross at 45°.
    double cosine = count == 3 ? Math.sqrt(0.5) : 0.5;
    double squared =
        (1 - StrictMath.cos(2 * Math.PI / count)) / (StrictMath.cos(2 * Math.PI / count) + cosine);
    double distance = Math.sqrt(1 + squared);
    double radius = Math.sqrt(squared);
    return new Arrangement(
        around(count, 0.5, distance, radius),
        Arrays.asList(new Circle(0, 0, 1), new Circle(0, 0, distance - radius)),
        tolerance);
  }

  /** Equal circles about the origin; the first is {@code offset} places past the top. */
  private static List<Circle> around(int count, double offset, double distance, double radius) {
    List<Circle> circles = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Affine2 turn = Affine2.similitude(distance, 360 * (i + offset) / count, 0, 0);
      circles.add(new Circle(turn.applyX(0, 1), turn.applyY(0, 1), radius));
    }
    return circles;
  }
}
