package fractallab.ifs.fit;

import fractallab.geometry.Affine2;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The image of the target under one map. Distances are in the target's pixels. */
final class Copy {
  /** A point this near to a pixel's centre lies in that pixel. */
  static final double HALF_PIXEL = 0.5;

  /** A map must contract at least this much, or it is hardly told from the identity. */
  static final double MAX_FACTOR = 0.96;

  /** A speck far from the figure counts as no farther than this. */
  private static final double FAR = 16;

  final Target target;
  final Affine2 map;
  private final Affine2 back;
  private final Affine2 correction;

  Copy(Target target, Affine2 map) {
    this.target = target;
    this.map = map;
    Affine2 inverse = dampedInverse(map, 1e-3);
    double x = map.applyX(target.frame.e, target.frame.f);
    double y = map.applyY(target.frame.e, target.frame.f);
    back =
        new Affine2(
            inverse.a,
            inverse.b,
            inverse.c,
            inverse.d,
            target.frame.e - inverse.applyX(x, y),
            target.frame.f - inverse.applyY(x, y));
    correction = dampedInverse(map, 0.1);
  }

  boolean contracts() {
    return map.largestStretch() <= MAX_FACTOR;
  }

  /** The pixel of the target whose image is about the nearest to a point. */
  int source(double x, double y) {
    return target.pixels.nearest(back.applyX(x, y), back.applyY(x, y));
  }

  /** A better {@link #source} for a map that squeezes one direction more than the other. */
  int closestSource(double x, double y) {
    int first = source(x, y);
    double dx = x - map.applyX(PixelSet.x(first), PixelSet.y(first));
    double dy = y - map.applyY(PixelSet.x(first), PixelSet.y(first));
    int second =
        target.pixels.nearest(
            PixelSet.x(first) + correction.applyX(dx, dy),
            PixelSet.y(first) + correction.applyY(dx, dy));
    return squaredGap(second, x, y) < dx * dx + dy * dy ? second : first;
  }

  /** The squared distance from a pixel's image to a point. */
  double squaredGap(int pixel, double x, double y) {
    double dx = x - map.applyX(PixelSet.x(pixel), PixelSet.y(pixel));
    double dy = y - map.applyY(PixelSet.x(pixel), PixelSet.y(pixel));
    return dx * dx + dy * dy;
  }

  /** Whether a point lies on this copy, within the target's tolerance. */
  boolean covers(double x, double y) {
    return squaredGap(closestSource(x, y), x, y) <= target.tolerance * target.tolerance;
  }

  /** How many of these points this copy covers. */
  int covered(PointSample points) {
    int covered = 0;
    for (int i = 0; i < points.size(); i++) {
      covered += covers(points.xs[i], points.ys[i]) ? 1 : 0;
    }
    return covered;
  }

  /** The mean distance by which so many points of this copy lie outside the target. */
  double spill(int points) {
    double sum = 0;
    for (int i = 0; i < points; i++) {
      double x = target.sample.xs[i];
      double y = target.sample.ys[i];
      double distance = target.pixels.distance(map.applyX(x, y), map.applyY(x, y));
      sum += distance > FAR ? FAR : distance > HALF_PIXEL ? distance - HALF_PIXEL : 0;
    }
    return sum / points;
  }

  /** Those of least cost, in order. */
  static <T> List<T> best(List<T> copies, int count, ToDoubleFunction<T> cost) {
    double[] costs = copies.stream().mapToDouble(cost).toArray();
    return IntStream.range(0, costs.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> costs[i]))
        .limit(count)
        .map(copies::get)
        .collect(Collectors.toList());
  }

  /** Mᵀ(MMᵀ + λ)⁻¹, which a flat map has too. λ is this share of the sum of M's squares. */
  private static Affine2 dampedInverse(Affine2 m, double damping) {
    double xx = m.a * m.a + m.b * m.b;
    double xy = m.a * m.c + m.b * m.d;
    double yy = m.c * m.c + m.d * m.d;
    double flatness = 1 - 4 * (xx * yy - xy * xy) / ((xx + yy) * (xx + yy) + 1e-24);
    double lambda = damping * flatness * flatness * (xx + yy) + 1e-12;
    return new Affine2(m.a, m.c, m.b, m.d, 0, 0)
        .after(new Affine2(xx + lambda, xy, xy, yy + lambda, 0, 0).inverse());
  }
}
