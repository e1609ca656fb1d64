package fractallab.inversion;

/** From doubles to whole numbers without the branches of a cast or a comparison. */
public final class Rounding {
  /** Adding this rounds a double to a whole number, and leaves that in the low bits. */
  private static final double ROUNDER = 0x1.8p52;

  private Rounding() {}

  /** The nearest whole number. For a value beyond ±2^51, or NaN, some number beyond that. */
  public static long nearest(double value) {
    return Double.doubleToRawLongBits(value + ROUNDER) - Double.doubleToRawLongBits(ROUNDER);
  }

  /** All bits set if the sign is negative, and none otherwise. */
  public static int negative(double value) {
    return (int) (Double.doubleToRawLongBits(value) >> 63);
  }
}
