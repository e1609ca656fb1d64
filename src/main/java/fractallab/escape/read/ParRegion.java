package fractallab.escape.read;

import fractallab.core.Refusal;
import fractallab.escape.ExactView;
import fractallab.escape.Formula;
import fractallab.escape.Location;
import fractallab.escape.Orientation;
import fractallab.escape.Point;
import fractallab.text.Numbers;
import java.math.BigDecimal;
import java.util.Arrays;

/**
 * Fractint's two ways of giving a region. Fractint stretches any region over its 4:3 screen; here
 * the region keeps its shape, and the view grows to hold it.
 */
final class ParRegion {
  private static final BigDecimal TWO = BigDecimal.valueOf(2);
  private static final BigDecimal SCREEN_SHAPE = new BigDecimal("0.75");

  private ParRegion() {}

  /** The first so many numbers of a list; those left out are 0. */
  static BigDecimal[] numbers(String key, String text, int count) {
    String[] words = text.split("/", count + 1);
    BigDecimal[] values = new BigDecimal[count];
    Arrays.setAll(
        values,
        i ->
            i < words.length && !words[i].isEmpty()
                ? Numbers.exact(key, words[i])
                : BigDecimal.ZERO);
    return values;
  }

  /** From {@code x/y/mag[/xmag[/rotation[/skew]]]}. */
  static Location ofCentre(Formula formula, String text) {
    String key = "center-mag";
    BigDecimal[] values = numbers(key, text, 6);
    BigDecimal mag = values[2];
    if (mag.signum() == 0) {
      throw Refusal.of("%s needs x/y/magnification, and a magnification other than 0.", key);
    }
    BigDecimal xmag = values[3].signum() == 0 ? BigDecimal.ONE : values[3];
    BigDecimal height = TWO.divide(mag.abs(), ExactView.SPAN_DIGITS);
    BigDecimal width = height.divide(SCREEN_SHAPE.multiply(xmag.abs()), ExactView.SPAN_DIGITS);
    double rotation = values[4].doubleValue() + (mag.signum() < 0 ? 180 : 0);
    Point centre = new Point(Point.coordinate(key, values[0]), Point.coordinate(key, values[1]));
    return new Location(formula, centre, width, height)
        .withOrientation(orientation(key, rotation, values[5].doubleValue(), xmag.signum() < 0));
  }

  /**
   * From {@code xmin/xmax/ymin/ymax[/x3/y3]}: the top left corner is (xmin, ymax), the bottom right
   * (xmax, ymin) and the bottom left (x3, y3).
   */
  static Location ofCorners(Formula formula, String text) {
    String key = "corners";
    int given = text.split("/", 8).length;
    if (given != 4 && given != 6) {
      throw Refusal.of("%s needs 4 or 6 numbers, not %s.", key, Refusal.quote(text));
    }
    BigDecimal[] values = numbers(key, text, 6);
    Arrays.setAll(values, i -> Point.coordinate(key, values[i]));
    BigDecimal x3 = values[given == 6 ? 4 : 0];
    BigDecimal y3 = values[given == 6 ? 5 : 2];
    Point centre = Point.between(new Point(values[0], values[3]), new Point(values[1], values[2]));
    Point bottom = new Point(values[1].subtract(x3), values[2].subtract(y3));
    Point left = new Point(values[0].subtract(x3), values[3].subtract(y3));
    return ofEdges(formula, centre, bottom, left);
  }

  /** From the bottom edge, left to right, and the left edge, upwards. */
  private static Location ofEdges(Formula formula, Point centre, Point bottom, Point left) {
    BigDecimal area = bottom.re.multiply(left.im).subtract(bottom.im.multiply(left.re));
    if (area.signum() == 0) {
      throw new Refusal("corners enclose no area.");
    }
    // The edges may be too short for doubles, but their ratios are not.
    BigDecimal scale = bottom.re.abs().max(bottom.im.abs());
    double x = area.signum() * ratio(bottom.re, scale);
    double y = area.signum() * ratio(bottom.im, scale);
    BigDecimal width =
        scale.multiply(BigDecimal.valueOf(StrictMath.hypot(x, y)), ExactView.SPAN_DIGITS);
    BigDecimal height = area.abs().divide(width, ExactView.SPAN_DIGITS);
    double lean = ratio(bottom.re.multiply(left.re).add(bottom.im.multiply(left.im)), area);
    double rotation = 0 - StrictMath.atan2(y, x) / Math.PI * 180;
    double skew = StrictMath.atan(lean) / Math.PI * 180;
    return new Location(formula, centre, width.stripTrailingZeros(), height)
        .withOrientation(orientation("corners", rotation, skew, area.signum() < 0));
  }

  private static double ratio(BigDecimal a, BigDecimal b) {
    return a.divide(b, ExactView.SPAN_DIGITS).doubleValue();
  }

  private static Orientation orientation(String key, double rotation, double skew, boolean mirror) {
    if (!Double.isFinite(rotation) || !(Math.abs(skew) <= Orientation.MAX_SKEW)) {
      throw Refusal.of(
          "%s must have a finite rotation and a skew within ±%s°.", key, Orientation.MAX_SKEW);
    }
    return new Orientation(rotation, skew, mirror);
  }
}
