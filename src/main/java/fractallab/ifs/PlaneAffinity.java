package fractallab.ifs;

import fractallab.core.Roots;
import fractallab.geometry.Affine2;
import java.util.Arrays;
import java.util.List;

/**
 * The affinity dimension in the plane, quicker and nearer than from {@link Affinity}'s cuts. There
 * φˢ(A) is a power of the determinant times a power of A's norm, so its sum over all compositions
 * grows as fast as an operator on the directions of a vector does.
 */
final class PlaneAffinity {
  private static final int DIRECTIONS = 64;
  private static final int ROUNDS = 32;
  private static final int BISECTIONS = 14;

  /**
   * For each map: its determinant, and the length and the direction that it gives each direction.
   */
  private final double[] areas;

  private final double[][] lengths;
  private final double[][] images;

  private PlaneAffinity(List<Affine2> maps) {
    areas = new double[maps.size()];
    lengths = new double[maps.size()][DIRECTIONS];
    images = new double[maps.size()][DIRECTIONS];
    for (int i = 0; i < areas.length; i++) {
      Affine2 map = maps.get(i);
      areas[i] = Math.abs(map.determinant());
      for (int k = 0; k < DIRECTIONS; k++) {
        double cos = StrictMath.cos(Math.PI * k / DIRECTIONS);
        double sin = StrictMath.sin(Math.PI * k / DIRECTIONS);
        double x = map.a * cos + map.b * sin;
        double y = map.c * cos + map.d * sin;
        lengths[i][k] = Math.sqrt(x * x + y * y);
        images[i][k] = (StrictMath.atan2(y, x) / Math.PI + 1) * DIRECTIONS;
      }
    }
  }

  /** Returns the dimension, at most 2, of maps that all contract. */
  static double dimension(List<Affine2> maps) {
    return Roots.bisect(new PlaneAffinity(maps)::grows, 0, 2, BISECTIONS);
  }

  /** Compares the last round with the middle one, which leaves out the constant factor. */
  private boolean grows(double s) {
    double[][] weights = new double[areas.length][DIRECTIONS];
    for (int i = 0; i < areas.length; i++) {
      double ofArea = Math.pow(areas[i], Math.max(0, s - 1));
      for (int k = 0; k < DIRECTIONS; k++) {
        weights[i][k] = ofArea * Math.pow(lengths[i][k], Math.min(s, 2 - s));
      }
    }
    double[] sums = new double[DIRECTIONS];
    Arrays.fill(sums, 1);
    double middle = 0;
    for (int round = 0; round < ROUNDS; round++) {
      middle = round == ROUNDS / 2 ? greatest(sums) : middle;
      sums = next(sums, weights);
    }
    return greatest(sums) > middle;
  }

  private double[] next(double[] sums, double[][] weights) {
    double[] next = new double[DIRECTIONS];
    for (int i = 0; i < areas.length; i++) {
      for (int k = 0; k < DIRECTIONS; k++) {
        int below = (int) images[i][k];
        double share = images[i][k] - below;
        next[k] +=
            weights[i][k]
                * ((1 - share) * sums[below % DIRECTIONS] + share * sums[(below + 1) % DIRECTIONS]);
      }
    }
    return next;
  }

  private static double greatest(double[] sums) {
    return Arrays.stream(sums).max().orElse(0);
  }
}
