package fractallab.inversion;

import fractallab.core.Digits;
import fractallab.core.Refusal;

/**
 * The range of coordinates and sizes in which no product of a few of them overflows. Refusals are
 * the end of a sentence, to which the reader adds the place.
 */
public final class Lengths {
  private static final double LARGEST = 1e30;
  private static final double SMALLEST = 1e-30;

  /** A shape smaller than this share of its coordinates is lost in their rounding. */
  private static final double RESOLUTION = 1e-12;

  private Lengths() {}

  public static void requireCoordinates(double... values) {
    for (double value : values) {
      if (!(Math.abs(value) <= LARGEST)) {
        throw Refusal.of("the number %s is beyond the limit of 1e30.", Digits.rounded(value, 6));
      }
    }
  }

  /** Refuses the size of a shape near (x, y); {@code name} is such as "radius". */
  public static void requireSize(String name, double size, double x, double y) {
    requireCoordinates(size, x, y);
    if (size <= 0) {
      throw Refusal.of("the %s must be above 0, not %s.", name, Digits.rounded(size, 6));
    } else if (size < Math.max(SMALLEST, RESOLUTION * (Math.abs(x) + Math.abs(y)))) {
      throw Refusal.of(
          "the %s %s is too small to compute with at %s.",
          name, Digits.rounded(size, 6), point(x, y));
    }
  }

  /** The length of a vector; unlike {@code Math.hypot} it is the same on every Java. */
  public static double of(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }

  /** A point, for a sentence. */
  public static String point(double x, double y) {
    return "(" + Digits.rounded(x, 6) + ", " + Digits.rounded(y, 6) + ")";
  }
}
