package fractallab.escape;

/** Powers of two and their inverse, from plain arithmetic, so that every JVM gets the same bits. */
public final class PowersOfTwo {
  public static final double LN_2 = 0.6931471805599453;
  static final double BITS_PER_DIGIT = 3.321928094887362;

  private static final long HALF_ROOT_TWO = Double.doubleToRawLongBits(Math.sqrt(0.5));

  private PowersOfTwo() {}

  /** 2^exponent: 0 below the normal doubles, and infinite above them. */
  public static double power(int exponent) {
    return Double.longBitsToDouble((long) Math.max(0, Math.min(2047, exponent + 1023)) << 52);
  }

  /**
   * The logarithm to base 2 of a positive normal number, to within 1e-10. StrictMath's is a native
   * call up to Java 20, which costs more than most pixels do.
   */
  public static double log(double value) {
    long bits = Double.doubleToRawLongBits(value);
    long exponent = (bits - HALF_ROOT_TWO) >> 52;
    double mantissa = Double.longBitsToDouble(bits - (exponent << 52));
    double t = (mantissa - 1) / (mantissa + 1);
    double s = t * t;
    double atanh =
        t * (1 + s * (1. / 3 + s * (1. / 5 + s * (1. / 7 + s * (1. / 9 + s * (1. / 11))))));
    return (int) exponent + atanh * (2 / LN_2);
  }
}
