package fractallab.escape;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** What a pixel stands for in z ← z² + c: c for the Mandelbrot set, and z₀ for a Julia set. */
public final class Formula {
  /** The Mandelbrot set. */
  public static final Formula MANDELBROT = new Formula(null, Point.ZERO);

  private final @Nullable Point constant;
  private final Point shift;

  private Formula(@Nullable Point constant, Point shift) {
    this.constant = constant;
    this.shift = shift;
  }

  /** The Julia set of a constant c. */
  public static Formula julia(Point constant) {
    return new Formula(constant, Point.ZERO);
  }

  /** Fractint's variant of the Mandelbrot set, in which z₁ = c + shift. */
  public static Formula shiftedMandelbrot(Point shift) {
    return new Formula(null, shift);
  }

  /** A Julia set's c; none for the Mandelbrot set. */
  public @Nullable Point constant() {
    return constant;
  }

  public boolean isJulia() {
    return constant != null;
  }

  /** Whether this is the Mandelbrot set itself, whose orbits start at the critical point. */
  public boolean isMandelbrot() {
    return constant == null && shift.isZero();
  }

  public Point shift() {
    return shift;
  }

  /** Whether a z that has passed this |z|² is sure to stay beyond it. */
  public boolean escapesForGood(double threshold) {
    return threshold >= 4
        && (constant == null
            ? shift.isZero()
            : constant.re.pow(2).add(constant.im.pow(2)).compareTo(new BigDecimal(threshold)) <= 0);
  }

  /** The n at which zₙ is the pixel, plus the shift. */
  public int firstStep() {
    return isJulia() ? 0 : 1;
  }

  /** The least radius from beyond which no orbit returns. */
  double safeBailout() {
    return constant == null ? 2 : Math.max(2, constant.modulus());
  }

  /** Whether c is in the main cardioid or the bulb of period 2, by more than rounding can undo. */
  public static boolean inCardioidOrBulb(double x, double y) {
    double margin = 1e-12;
    double q = (x - 0.25) * (x - 0.25) + y * y;
    return q * (q + (x - 0.25)) < 0.25 * y * y - margin
        || (x + 1) * (x + 1) + y * y < 0.0625 - margin;
  }
}
