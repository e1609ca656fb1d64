package fractallab.escape.orbit;

import fractallab.escape.ExactView;
import fractallab.escape.Location;
import fractallab.escape.Point;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** The textbook loop, in doubles and in decimals: the twin of every kernel. */
public final class PlainLoop {
  private PlainLoop() {}

  public static int count(
      double x0, double y0, double cx, double cy, double bailout, int iterations) {
    double x = x0;
    double y = y0;
    int n = 0;
    while (n < iterations && x * x + y * y <= bailout * bailout) {
      double next = x * x - y * y + cx;
      y = 2 * x * y + cy;
      x = next;
      n++;
    }
    return n;
  }

  /** The counts of an upright view, row by row. */
  static float[] counts(Location place, ExactView view) {
    float[] counts = new float[view.width() * view.height()];
    double pixel = view.span().doubleValue() / view.width();
    double re = view.centre().re.doubleValue();
    double im = view.centre().im.doubleValue();
    Point c = place.formula().constant();
    double cx = c == null ? 0 : c.re.doubleValue();
    double cy = c == null ? 0 : c.im.doubleValue();
    double bailout = place.bailout();
    int limit = place.iterations();
    for (int i = 0; i < counts.length; i++) {
      double x = re + (i % view.width() + 0.5 - view.width() / 2.0) * pixel;
      double y = im - (i / view.width() + 0.5 - view.height() / 2.0) * pixel;
      counts[i] =
          c == null ? count(0, 0, x, y, bailout, limit) : count(x, y, cx, cy, bailout, limit);
    }
    return counts;
  }

  /** The {z₀, c} of one pixel of an upright view. */
  private static Point[] start(Location place, ExactView view, int pixel, int digits) {
    BigDecimal size = view.span().divide(BigDecimal.valueOf(view.width()), new MathContext(digits));
    BigDecimal right = BigDecimal.valueOf(pixel % view.width() + 0.5 - view.width() / 2.0);
    BigDecimal down = BigDecimal.valueOf(pixel / view.width() + 0.5 - view.height() / 2.0);
    Point point =
        new Point(
            view.centre().re.add(right.multiply(size)),
            view.centre().im.subtract(down.multiply(size)));
    Point constant = place.formula().constant();
    return constant == null ? new Point[] {Point.ZERO, point} : new Point[] {point, constant};
  }

  /** The count of one pixel, in decimals with so many places. */
  static int decimalCount(Location place, ExactView view, int pixel, int digits) {
    Point[] start = start(place, view, pixel, digits);
    BigDecimal x = start[0].re;
    BigDecimal y = start[0].im;
    BigDecimal cx = start[1].re.setScale(2 * digits, RoundingMode.HALF_EVEN);
    BigDecimal cy = start[1].im.setScale(2 * digits, RoundingMode.HALF_EVEN);
    BigDecimal threshold = new BigDecimal(place.bailout()).pow(2).setScale(2 * digits);
    int limit = place.iterations();
    for (int n = 0; n < limit; n++) {
      BigDecimal xx = x.multiply(x);
      BigDecimal yy = y.multiply(y);
      if (xx.add(yy).compareTo(threshold) > 0) {
        return n;
      }
      y = x.add(x).multiply(y).add(cy).setScale(digits, RoundingMode.DOWN);
      x = xx.subtract(yy).add(cx).setScale(digits, RoundingMode.DOWN);
    }
    return limit;
  }

  /** The same in binary fixed point, which needs no division and is many times as fast. */
  public static int binaryCount(Location place, ExactView view, int pixel, int digits) {
    Point[] start = start(place, view, pixel, digits);
    int bits = digits * 10 / 3;
    BigDecimal one = new BigDecimal(BigInteger.ONE.shiftLeft(bits));
    BigInteger x = start[0].re.multiply(one).toBigInteger();
    BigInteger y = start[0].im.multiply(one).toBigInteger();
    BigInteger cx = start[1].re.multiply(one).toBigInteger();
    BigInteger cy = start[1].im.multiply(one).toBigInteger();
    BigInteger threshold = new BigDecimal(place.bailout()).multiply(one).pow(2).toBigInteger();
    int limit = place.iterations();
    for (int n = 0; n < limit; n++) {
      BigInteger xx = x.multiply(x);
      BigInteger yy = y.multiply(y);
      if (xx.add(yy).compareTo(threshold) > 0) {
        return n;
      }
      y = x.multiply(y).shiftRight(bits - 1).add(cy);
      x = xx.subtract(yy).shiftRight(bits).add(cx);
    }
    return limit;
  }
}
