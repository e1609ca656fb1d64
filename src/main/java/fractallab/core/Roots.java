package fractallab.core;

import java.util.Arrays;
import java.util.function.DoublePredicate;

/** Solves equations in one unknown by halving an interval. */
public final class Roots {
  private Roots() {}

  /** The last point found at which a test holds that holds from {@code low} up to some point. */
  public static double bisect(DoublePredicate holds, double low, double high, int steps) {
    double below = low;
    double above = high;
    for (int i = 0; i < steps; i++) {
      double middle = (below + above) / 2;
      if (holds.test(middle)) {
        below = middle;
      } else {
        above = middle;
      }
    }
    return below;
  }

  /** The D that solves Moran's equation Σ ratioᴰ = 1, at most 64. */
  public static double moran(double[] ratios) {
    return bisect(
        d -> Arrays.stream(ratios).map(ratio -> StrictMath.pow(ratio, d)).sum() > 1, 0, 64, 64);
  }
}
