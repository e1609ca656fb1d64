package fractallab.escape;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * The complex number (re + i im) 2^exponent: a double's digits without its limits of range. It is
 * changed in place, because pixels do thousands of operations each.
 */
public final class FloatExp {
  /** The exponent of 0. Anything as small becomes 0, so that sums of exponents cannot overflow. */
  private static final int ZERO = -(1 << 29);

  /** The leading bits of a fixed-point number from which it is rounded. */
  static final int KEPT_BITS = 62;

  public double re;
  public double im;
  public int exponent = ZERO;

  /** A number from fixed-point parts with so many bits after the point. */
  public static FloatExp of(BigInteger re, BigInteger im, int bits) {
    int dropped = Math.max(0, Math.max(re.bitLength(), im.bitLength()) - KEPT_BITS);
    return new FloatExp()
        .set(
            (double) re.shiftRight(dropped).longValue(),
            (double) im.shiftRight(dropped).longValue(),
            dropped - bits);
  }

  /** A real number of any size. */
  public static FloatExp of(BigDecimal value) {
    int zeros = Math.max(0, value.scale() - value.precision());
    int bits = (int) (zeros * PowersOfTwo.BITS_PER_DIGIT) + 2 * KEPT_BITS;
    return of(Point.toFixed(value, bits), BigInteger.ZERO, bits);
  }

  /** Becomes (x + iy) 2^power, with the larger part between 1 and 2. */
  public FloatExp set(double x, double y, int power) {
    int shift = Math.max(Math.getExponent(x), Math.getExponent(y));
    boolean zero = shift < Double.MIN_EXPONENT || power + shift <= ZERO;
    double scale = zero ? 0 : PowersOfTwo.power(-shift);
    re = x * scale;
    im = y * scale;
    exponent = zero ? ZERO : Math.min(-ZERO, power + shift);
    return this;
  }

  public FloatExp set(FloatExp other) {
    re = other.re;
    im = other.im;
    exponent = other.exponent;
    return this;
  }

  public FloatExp add(FloatExp other) {
    return add(other.re, other.im, other.exponent);
  }

  /** Adds the product of two numbers. */
  public FloatExp addProduct(FloatExp a, FloatExp b) {
    return addProduct(a.re, a.im, a.exponent, b);
  }

  /** Adds the product of (x + iy) 2^power and a number. */
  public FloatExp addProduct(double x, double y, int power, FloatExp b) {
    return add(x * b.re - y * b.im, x * b.im + y * b.re, power + b.exponent);
  }

  private FloatExp add(double x, double y, int power) {
    int top = Math.max(exponent, power);
    double mine = PowersOfTwo.power(exponent - top);
    double theirs = PowersOfTwo.power(power - top);
    return set(re * mine + x * theirs, im * mine + y * theirs, top);
  }

  public FloatExp multiply(FloatExp other) {
    return multiply(other.re, other.im, other.exponent);
  }

  /** Multiplies by (x + iy) 2^power. */
  public FloatExp multiply(double x, double y, int power) {
    return set(re * x - im * y, re * y + im * x, exponent + power);
  }

  public FloatExp twice() {
    exponent = isZero() ? ZERO : Math.min(-ZERO, exponent + 1);
    return this;
  }

  /** The real part as a double, which is 0 if it is too small for one. */
  public double realPart() {
    return re * PowersOfTwo.power(exponent);
  }

  /** The imaginary part as a double. */
  public double imaginaryPart() {
    return im * PowersOfTwo.power(exponent);
  }

  public boolean isZero() {
    return exponent == ZERO;
  }

  /** Whether the modulus is less than the other's times 2^power. */
  public boolean isSmallerThan(FloatExp other, int power) {
    int lead = Math.max(-8, Math.min(8, exponent - other.exponent - power));
    return (re * re + im * im) * PowersOfTwo.power(2 * lead)
        < other.re * other.re + other.im * other.im;
  }

  /** The logarithm of the modulus, to base 2. */
  public double log() {
    return isZero() ? Double.NEGATIVE_INFINITY : exponent + PowersOfTwo.log(re * re + im * im) / 2;
  }
}
