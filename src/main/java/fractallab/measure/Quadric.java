package fractallab.measure;

import fractallab.image.Box;
import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** The plane, or the surface of second degree, that lies nearest to some heights. */
final class Quadric {
  /** It is fitted to about so many pixels along each axis, and to their square in a profile. */
  private static final int SAMPLED = 256;

  private static final int TERMS = 6;

  private final Heights heights;

  /** The factors of 1, u, v, u², v² and uv, where u and v run from −1/2 to 1/2. */
  private final double[] factors;

  Quadric(Heights heights, boolean bowed) {
    this.heights = heights;
    int used = bowed ? TERMS : TERMS / 2;
    double[][] products = new double[used][used];
    double[] moments = new double[used];
    int across = 1 + heights.width / (heights.axes == 1 ? SAMPLED * SAMPLED : SAMPLED + 1);
    for (int y = 0; y < heights.height; y += 1 + heights.height / (SAMPLED + 1)) {
      for (int x = 0; x < heights.width; x += across) {
        double u = centred(x, heights.width);
        double v = centred(y, heights.height);
        double[] terms = {1, u, v, u * u, v * v, u * v};
        for (int i = 0; i < used && !Float.isNaN(heights.rows[y][x]); i++) {
          moments[i] += terms[i] * heights.rows[y][x];
          for (int j = 0; j < used; j++) {
            products[i][j] += terms[i] * terms[j];
          }
        }
      }
    }
    // This solver leaves at 0 what the data do not fix, such as a profile's terms in v.
    DecompositionSolver solver =
        new SingularValueDecomposition(new Array2DRowRealMatrix(products, false)).getSolver();
    factors = Arrays.copyOf(solver.solve(new ArrayRealVector(moments, false)).toArray(), TERMS);
  }

  /** Returns the mean square of its second differences at a lag. */
  double square(Box lag) {
    double across = 2 * factors[3] * Math.pow((double) lag.width / heights.width, 2);
    double down = 2 * factors[4] * Math.pow((double) lag.height / heights.height, 2);
    return (across * across + down * down) / heights.axes;
  }

  /** Takes it off the heights. */
  void subtract() {
    for (int y = 0; y < heights.height; y++) {
      double v = centred(y, heights.height);
      double level = factors[0] + v * (factors[2] + v * factors[4]);
      double slope = factors[1] + v * factors[5];
      float[] row = heights.rows[y];
      for (int x = 0; x < row.length; x++) {
        double u = centred(x, row.length);
        row[x] = (float) (row[x] - level - u * (slope + u * factors[3]));
      }
    }
  }

  private static double centred(int index, int count) {
    return (index + 0.5) / count - 0.5;
  }
}
