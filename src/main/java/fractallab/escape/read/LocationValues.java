package fractallab.escape.read;

import fractallab.core.Refusal;
import fractallab.escape.ExactView;
import fractallab.escape.Formula;
import fractallab.escape.Location;
import fractallab.escape.Point;
import fractallab.text.Numbers;
import fractallab.text.Source;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** The values that the location files of several programs share. */
final class LocationValues {
  /** A format shows itself within so many characters, and a search of 16 MB would take seconds. */
  private static final int HEAD = 1 << 18;

  private LocationValues() {}

  /** Returns whether the start of a text holds the sign of a format. */
  static boolean shows(Pattern sign, Source source) {
    return sign.matcher(source.text()).region(0, Math.min(HEAD, source.text().length())).find();
  }

  /** Returns a coordinate with all its digits. */
  static BigDecimal coordinate(String key, String text) {
    return Point.coordinate(key, Numbers.exact(key, text));
  }

  /** Returns the point that is written as two numbers, which a pattern sets apart. */
  static Point point(String key, String text, String separator) {
    String[] parts = text.split(separator, 3);
    if (parts.length != 2) {
      throw Refusal.of("%s needs two numbers, not %s.", key, Refusal.quote(text));
    }
    return new Point(coordinate(key, parts[0]), coordinate(key, parts[1]));
  }

  /** Returns the width or height of the view at a zoom, given its length at zoom 1. */
  static BigDecimal side(String name, double atZoom1, String key, String text) {
    BigDecimal zoom = Numbers.exact(key, text);
    if (zoom.signum() <= 0) {
      throw Refusal.of("%s must be above 0, not %s.", key, Refusal.quote(text));
    }
    BigDecimal side = BigDecimal.valueOf(atZoom1).stripTrailingZeros();
    return Location.requireSpan(
        "The " + name + ", " + side.toPlainString() + "/" + key + ",",
        side.divide(zoom, ExactView.SPAN_DIGITS));
  }

  /** Returns the set whose orbits start at z₀ in place of 0, so that z₁ = c + z₀². */
  static Formula startingAt(String key, Point start) {
    BigDecimal re = start.re.multiply(start.re).subtract(start.im.multiply(start.im));
    BigDecimal im = start.re.multiply(start.im).multiply(BigDecimal.valueOf(2));
    return start.isZero()
        ? Formula.MANDELBROT
        : Formula.shiftedMandelbrot(
            new Point(Point.coordinate(key, re), Point.coordinate(key, im)));
  }

  /** Returns the place with a key's bailout radius, if that is one which we can honour. */
  static Location withBailout(Location place, double radius, LocationKeys options, String key) {
    if (radius >= 2 && radius <= Location.MAX_BAILOUT) {
      options.drop(key);
      return place.withBailout(radius);
    }
    return place;
  }

  /** Returns the refusal of a formula that is not z² + c. */
  static Refusal otherFormula(String key, String text) {
    return Refusal.of(
        "%s %s is not z² + c, and only the Mandelbrot set and its Julia sets are drawn.",
        key, Refusal.quote(text));
  }
}
