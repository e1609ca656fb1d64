package fractallab.ifs;

import java.util.Arrays;

/** The mean and covariance of the invariant measure of a system whose maps all contract. */
public final class Moments {
  private static final int MAX_PRODUCTS = 200_000;

  private Moments() {}

  /** The centre of mass, which is the fixed point of the maps' weighted mean. */
  public static double[] centre(Ifs system) {
    Affine3 mean = Affine3.scaling(0, 0, 0, 0);
    for (int i = 0; i < system.size(); i++) {
      mean = mean.blend(1, system.map(i), system.probability(i));
    }
    return mean.fixedPoint();
  }

  /** The matrix C = Σ p (A C Aᵀ + d dᵀ), where d is how far a map moves the centre of mass. */
  public static Affine3 covariance(Ifs system) {
    double[] centre = centre(system);
    Affine3 between = Affine3.scaling(0, 0, 0, 0);
    for (int i = 0; i < system.size(); i++) {
      double[] d = system.map(i).apply(centre);
      Arrays.setAll(d, axis -> d[axis] - centre[axis]);
      Affine3 column = new Affine3(d[0], 0, 0, 0, d[1], 0, 0, 0, d[2], 0, 0, 0);
      between = between.blend(1, column.after(column.transposed()), system.probability(i));
    }
    Affine3 covariance = between;
    double tolerance = 1e-9 * (between.get(0, 0) + between.get(1, 1) + between.get(2, 2));
    double change = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MAX_PRODUCTS / system.size() && change > tolerance; round++) {
      Affine3 next = between;
      for (int i = 0; i < system.size(); i++) {
        next = next.blend(1, carried(covariance, system.map(i)), system.probability(i));
      }
      change = next.distance(covariance);
      covariance = next;
    }
    return covariance;
  }

  /** The covariance after a map: A C Aᵀ. */
  public static Affine3 carried(Affine3 covariance, Affine3 map) {
    Affine3 transposed = map.transposed();
    return transposed.transposed().after(covariance).after(transposed);
  }
}
