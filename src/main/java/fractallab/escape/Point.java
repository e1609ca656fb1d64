package fractallab.escape;

import fractallab.core.Digits;
import fractallab.core.Refusal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** A complex number with every digit that was typed. */
public final class Point {
  public static final Point ZERO = new Point(BigDecimal.ZERO, BigDecimal.ZERO);

  /** The most decimal places in a coordinate. */
  private static final int MAX_PLACES = 15_000;

  private static final BigDecimal MAX_COORDINATE = BigDecimal.valueOf(10_000);

  public final BigDecimal re;
  public final BigDecimal im;

  /** The number re + i im. */
  public Point(BigDecimal re, BigDecimal im) {
    this.re = re;
    this.im = im;
  }

  public static Point of(String re, String im) {
    return new Point(new BigDecimal(re), new BigDecimal(im));
  }

  public static Point between(Point a, Point b) {
    BigDecimal two = BigDecimal.valueOf(2);
    return new Point(a.re.add(b.re).divide(two), a.im.add(b.im).divide(two));
  }

  /** The value given for a key, if it can serve as a coordinate; otherwise a refusal. */
  public static BigDecimal coordinate(String key, BigDecimal value) {
    if (value.signum() == 0) {
      return BigDecimal.ZERO;
    } else if (value.scale() > MAX_PLACES) {
      throw Refusal.of(
          "%s has %d decimal places; the limit is %d.", key, value.scale(), MAX_PLACES);
    } else if (value.abs().compareTo(MAX_COORDINATE) > 0) {
      throw Refusal.of(
          "%s must be within ±%s, not %s.",
          key, MAX_COORDINATE, Refusal.quote(Digits.exact(value)));
    }
    return value;
  }

  /** The nearest fixed-point number with so many bits after the point. */
  public static BigInteger toFixed(BigDecimal value, int bits) {
    return new BigDecimal(value.unscaledValue().shiftLeft(bits), value.scale())
        .setScale(0, RoundingMode.HALF_EVEN)
        .toBigInteger();
  }

  public boolean isZero() {
    return re.signum() == 0 && im.signum() == 0;
  }

  /** The bits that it takes to tell this point from its neighbours in the last decimal place. */
  public int bits() {
    return (int) (Math.max(0, Math.max(re.scale(), im.scale())) * PowersOfTwo.BITS_PER_DIGIT);
  }

  double modulus() {
    return StrictMath.hypot(re.doubleValue(), im.doubleValue());
  }
}
