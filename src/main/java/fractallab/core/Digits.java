package fractallab.core;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers the same way in every locale. */
public final class Digits {
  private Digits() {}

  /** Text that reads back as the same double: {@code 3}, {@code 0.25}, {@code 1.5e-9}. */
  public static String exact(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    return Double.toString(value).replace(".0E", "e").replace('E', 'e');
  }

  /** A decimal as a user would type it, with all its digits. */
  public static String exact(BigDecimal value) {
    return value.toString().replace("E+", "e").replace('E', 'e');
  }

  /** The value rounded to so many significant digits, for a sentence or a label. */
  public static String rounded(double value, int digits) {
    return exact(
        Double.isFinite(value)
            ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
            : value);
  }
}
