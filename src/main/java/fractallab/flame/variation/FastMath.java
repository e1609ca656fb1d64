package fractallab.flame.variation;

/**
 * Elementary functions to about 1e-9, the same bit for bit on every Java, which {@link Math}'s are
 * not.
 *
 * <p>They are short polynomials with no branch, so a loop over points never stalls on a wrong guess
 * and the JIT compiler can give it vector instructions. The coefficients are least-squares fits at
 * Chebyshev nodes.
 */
public final class FastMath {
  public static final double TAU = 2 * Math.PI;

  private static final int MANTISSA_BITS = 7;
  private static final double[] LOG_OF_POWER = new double[1 << 12];
  private static final double[] LOG_OF_MIDDLE = new double[1 << MANTISSA_BITS];
  private static final double[] INVERSE_MIDDLE = new double[1 << MANTISSA_BITS];

  static {
    for (int i = 0; i < LOG_OF_MIDDLE.length; i++) {
      double middle = 1 + (i + 0.5) / LOG_OF_MIDDLE.length;
      LOG_OF_MIDDLE[i] = StrictMath.log(middle);
      INVERSE_MIDDLE[i] = 1 / middle;
    }
    double log2 = StrictMath.log(2);
    for (int i = 0; i < LOG_OF_POWER.length; i++) {
      LOG_OF_POWER[i] = i < 2047 ? (i - 1023) * log2 : Double.NaN;
    }
    // Finite, so that 0 to the power 0 is 1.
    LOG_OF_POWER[0] = -1e300;
    LOG_OF_POWER[2048] = -1e300;
  }

  private FastMath() {}

  public static double sin(double angle) {
    double turns = angle * (1 / TAU);
    double t = turns - Math.rint(turns);
    double s = t * t;
    double high = 42.016075760804 + s * (-14.8683227479571 + s * 3.19933883941003);
    double middle = 81.6050236380213 + s * (-76.7015376700837 + s * high);
    return t * (6.28318527244796 + s * (-41.3416970381995 + s * middle));
  }

  public static double cos(double angle) {
    double turns = angle * (1 / TAU);
    double t = turns - Math.rint(turns);
    double s = t * t;
    double high = -26.4053882189145 + s * (7.80205151990324 - s * 1.45516040165143);
    double middle = -85.4566723779369 + s * (60.2422688444966 + s * high);
    return 1 + s * (-19.7392087605446 + s * (64.9393898142087 + s * middle));
  }

  /** The arctangent of a value from -1 to 1. */
  static double atan(double t) {
    double s = t * t;
    double high = -0.0281418386187986 + s * (0.00939288430343236 - s * 0.0014725779559015);
    double middle =
        0.108682612989702 + s * (-0.0818894988867532 + s * (0.0546464184734999 + s * high));
    double low =
        -0.333331643906832 + s * (0.199961555153921 + s * (-0.142449726804053 + s * middle));
    return t * (0.999999977895215 + s * low);
  }

  /** Taylor's series for a 256th of the exponent, squared eight times. Coarser beyond ±40. */
  public static double exp(double exponent) {
    double t = Math.max(exponent * (1.0 / 256), -1.2);
    double high = 1.0 / 120 + t * (1.0 / 720 + t * (1.0 / 5040));
    double power = 1 + t * (1 + t * (0.5 + t * (1.0 / 6 + t * (1.0 / 24 + t * high))));
    power *= power;
    power *= power;
    power *= power;
    power *= power;
    power *= power;
    power *= power;
    power *= power;
    return power * power;
  }

  /** The natural logarithm, by tables for the exponent and the mantissa's first bits. */
  public static double log(double value) {
    long bits = Double.doubleToRawLongBits(value);
    int cell = (int) (bits >>> (52 - MANTISSA_BITS)) & ((1 << MANTISSA_BITS) - 1);
    double mantissa = Double.longBitsToDouble((bits & ((1L << 52) - 1)) | (1023L << 52));
    double t = mantissa * INVERSE_MIDDLE[cell] - 1;
    return LOG_OF_POWER[(int) (bits >>> 52)]
        + LOG_OF_MIDDLE[cell]
        + t * (1 + t * (-0.5 + t * (1.0 / 3)));
  }

  /** A power of a base that is not negative. */
  public static double pow(double base, double exponent) {
    return exp(exponent * log(base));
  }

  /** The whole part, towards 0. */
  static double trunc(double value) {
    double size = Math.abs(value);
    return Math.floor(size) * (value / (size + 1e-300));
  }

  /** Java's {@code %}, which is slow for doubles. */
  public static double remainder(double value, double divisor) {
    return value - divisor * trunc(value / divisor);
  }

  /** The angle of (x, y). */
  static double atan2(double y, double x) {
    double across = Math.abs(x) + 1e-300;
    double angle = Math.PI / 4 + atan((Math.abs(y) - across) / (Math.abs(y) + across));
    return Math.copySign(x < 0 ? Math.PI - angle : angle, y);
  }

  /** The arccosine of a value, which is first brought into [-1, 1]. */
  static double acos(double value) {
    return atan2(Math.sqrt(Math.max(0, 1 - value * value)), value);
  }

  /** The square of a vector's length. */
  public static double square(double x, double y) {
    return x * x + y * y;
  }

  public static double square(double x, double y, double z) {
    return x * x + y * y + z * z;
  }

  /** A vector's length. */
  static double length(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }

  public static double clamp(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }

  /** What a value has above the whole number below it. */
  static double fraction(double value) {
    return value - Math.floor(value);
  }

  /** 1 above 0 and otherwise 0: a choice made by multiplying. */
  static double step(double value) {
    return Math.ceil(value / (Math.abs(value) + 1e-300) * 0.5);
  }
}
