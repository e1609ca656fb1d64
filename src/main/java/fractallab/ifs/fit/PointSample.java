package fractallab.ifs.fit;

import fractallab.geometry.Affine2;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A sample of a set of pixels, in an order in which every beginning is a sample of it too. */
final class PointSample {
  /** The variance of a pixel's own square along each axis. */
  private static final double PIXEL_VARIANCE = 1.0 / 12;

  final double[] xs;
  final double[] ys;

  PointSample(double[] xs, double[] ys) {
    this.xs = xs;
    this.ys = ys;
  }

  int size() {
    return xs.length;
  }

  /** The first so many, or all if there are fewer. */
  PointSample first(int count) {
    return count >= size()
        ? this
        : new PointSample(Arrays.copyOf(xs, count), Arrays.copyOf(ys, count));
  }

  /** The index of the point that lies farthest in a direction. */
  int farthest(double dx, double dy) {
    int best = 0;
    for (int i = 1; i < size(); i++) {
      best = dx * (xs[i] - xs[best]) + dy * (ys[i] - ys[best]) > 0 ? i : best;
    }
    return best;
  }

  /** Those whose index passes a test. */
  PointSample where(IntPredicate test) {
    int[] kept = IntStream.range(0, size()).filter(test).toArray();
    PointSample some = new PointSample(new double[kept.length], new double[kept.length]);
    for (int i = 0; i < kept.length; i++) {
      some.xs[i] = xs[kept[i]];
      some.ys[i] = ys[kept[i]];
    }
    return some;
  }

  /**
   * A map that takes a cloud of mean 0 and covariance 1 to one with the mean and covariance of
   * these points. Any other such map differs from it by a turn and a mirror.
   */
  Affine2 frame() {
    double x = 0;
    double y = 0;
    for (int i = 0; i < size(); i++) {
      x += xs[i] / size();
      y += ys[i] / size();
    }
    double xx = PIXEL_VARIANCE;
    double xy = 0;
    double yy = PIXEL_VARIANCE;
    for (int i = 0; i < size(); i++) {
      xx += (xs[i] - x) * (xs[i] - x) / size();
      xy += (xs[i] - x) * (ys[i] - y) / size();
      yy += (ys[i] - y) * (ys[i] - y) / size();
    }
    double root = Math.sqrt(xx * yy - xy * xy);
    double norm = Math.sqrt(xx + yy + 2 * root);
    return new Affine2((xx + root) / norm, xy / norm, xy / norm, (yy + root) / norm, x, y);
  }
}
