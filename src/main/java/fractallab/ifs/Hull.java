package fractallab.ifs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A convex hull from within: of the points offered, the farthest in each of a fan of directions.
 * The axes are among the directions, so the box around the corners is exact.
 */
public final class Hull {
  private static final double[][] CIRCLE = circle(64);
  private static final double[][] SPHERE = sphere(154);

  /** The most points that {@link #closeUnder} tries. */
  private static final int MAX_OFFERS = 300_000;

  private final double[][] directions;
  private final double[][] farthest;
  private final double[] support;

  Hull(int dimensions) {
    directions = dimensions == 2 ? CIRCLE : SPHERE;
    farthest = new double[directions.length][];
    support = new double[directions.length];
  }

  /** The corners of the hull of the images of these points under these maps. */
  public static List<double[]> ofImages(List<double[]> points, List<Affine3> maps, int dimensions) {
    Hull hull = new Hull(dimensions);
    maps.forEach(map -> points.forEach(point -> hull.offer(map.apply(point), 0)));
    return hull.corners();
  }

  /** Takes a point as a corner wherever it lies farther out than the hull by over {@code gain}. */
  void offer(double[] point, double gain) {
    for (int k = 0; k < directions.length; k++) {
      double reach = Affine3.dot(directions[k], point);
      if (farthest[k] == null || reach > support[k] + gain) {
        support[k] = reach;
        farthest[k] = point;
      }
    }
  }

  /** Grows until it holds its own images, as the hull of the maps' attractor does. */
  void closeUnder(List<Affine3> maps) {
    Set<double[]> mapped = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int before = -1; before < mapped.size() && mapped.size() < MAX_OFFERS / maps.size(); ) {
      before = mapped.size();
      List<double[]> corners = corners();
      double gain = 1e-6 * BoundingBox.around(corners).size();
      for (double[] corner : corners) {
        if (mapped.add(corner)) {
          maps.forEach(map -> offer(map.apply(corner), gain));
        }
      }
    }
  }

  /** The corners, each once; in the plane they run counter-clockwise. */
  List<double[]> corners() {
    return new ArrayList<>(new LinkedHashSet<>(Arrays.asList(farthest)));
  }

  private static double[][] circle(int count) {
    double[][] fan = new double[count][];
    double step = 2 * Math.PI / count;
    Arrays.setAll(fan, k -> new double[] {StrictMath.cos(k * step), StrictMath.sin(k * step), 0});
    return fan;
  }

  /** The six axes, and a golden-angle spiral from pole to pole. */
  private static double[][] sphere(int count) {
    double[][] fan = new double[count + 6][3];
    for (int k = 0; k < count; k++) {
      double z = 1 - (2 * k + 1.0) / count;
      double radius = Math.sqrt(1 - z * z);
      double angle = k * Math.PI * (3 - Math.sqrt(5));
      fan[k] = new double[] {radius * StrictMath.cos(angle), radius * StrictMath.sin(angle), z};
    }
    for (int k = 0; k < 6; k++) {
      fan[count + k][k % 3] = k < 3 ? 1 : -1;
    }
    return fan;
  }
}
