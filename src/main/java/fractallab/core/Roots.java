package fractallab.core;

import java.util.Arrays;
import java.util.function.DoubleFunction;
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

  /**
   * The D at which a matrix of sums of ratioᴰ has spectral radius 1, which is the dimension of a
   * graph-directed system (Mauldin and Williams). It is sought between 0 and {@code most}.
   *
   * @param matrix gives a new such matrix for a D
   */
  public static double mauldinWilliams(DoubleFunction<double[][]> matrix, double most) {
    return bisect(d -> !isRadiusBelowOne(matrix.apply(d)), 0, most, 56);
  }

  /** That is so for a matrix M with no negative entry just if I − M has positive pivots. */
  private static boolean isRadiusBelowOne(double[][] m) {
    for (int i = 0; i < m.length; i++) {
      double pivot = 1 - m[i][i];
      if (!(pivot > 0)) {
        return false;
      }
      for (int row = i + 1; row < m.length; row++) {
        double factor = m[row][i] / pivot;
        for (int column = i + 1; column < m.length; column++) {
          m[row][column] += factor * m[i][column];
        }
      }
    }
    return true;
  }
}
