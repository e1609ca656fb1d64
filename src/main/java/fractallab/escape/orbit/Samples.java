package fractallab.escape.orbit;

import fractallab.escape.ExactView;
import fractallab.escape.Location;
import fractallab.escape.PowersOfTwo;
import fractallab.escape.Quantity;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;

/** What became of the orbit of one point in each pixel. Kernels write to it, each pixel once. */
public final class Samples {
  /** Beyond this |z|², c moves an orbit by less than a float can show. */
  private static final double FAR = 1e8;

  final ExactView view;
  final int iterations;

  /** The square of the bailout radius. */
  final double threshold;

  /** The |z|² to which an escaped orbit is followed for its smooth count and distance. */
  final double far;

  public final float[] count;

  /** Empty unless asked for. */
  public final float[] smooth;

  /** In pixels; empty unless asked for. */
  public final float[] distance;

  /** Where in its pixel each point lies, from 0 to 1. */
  final double across;

  final double down;

  private final double logLogThreshold;
  private final LongAdder inside = new LongAdder();

  Samples(ExactView view, Location location, Set<Quantity> wanted, double across, double down) {
    this.view = view;
    this.across = across;
    this.down = down;
    iterations = location.iterations();
    threshold = location.bailout() * location.bailout();
    far = Math.max(threshold, FAR);
    logLogThreshold = PowersOfTwo.log(PowersOfTwo.log(threshold));
    int pixels = view.width() * view.height();
    count = new float[pixels];
    smooth = new float[wanted.contains(Quantity.SMOOTH) ? pixels : 0];
    distance = new float[wanted.contains(Quantity.DISTANCE) ? pixels : 0];
  }

  public float[] values(Quantity quantity) {
    return quantity == Quantity.COUNT ? count : quantity == Quantity.SMOOTH ? smooth : distance;
  }

  boolean wantsDistance() {
    return distance.length > 0;
  }

  /** Whether escaped orbits must be followed to {@link #far}. */
  boolean wantsFar() {
    return smooth.length > 0 || distance.length > 0;
  }

  public boolean isInside(int pixel) {
    return count[pixel] >= (float) iterations;
  }

  /** The number of points that are in the set. */
  public long inside() {
    return inside.sum();
  }

  /** Adds a stretch of finished pixels to that number, while they are in the cache. */
  void tally(int from, int to) {
    int found = 0;
    for (int pixel = from; pixel < to; pixel++) {
      found += isInside(pixel) ? 1 : 0;
    }
    inside.add(found);
  }

  void setInside(int from, int to) {
    Arrays.fill(count, from, to, (float) iterations);
    if (smooth.length > 0) {
      Arrays.fill(smooth, from, to, (float) iterations);
    }
  }

  void setInside(int pixel) {
    count[pixel] = (float) iterations;
    if (smooth.length > 0) {
      smooth[pixel] = (float) iterations;
    }
  }

  /**
   * Takes a late point of an escaped orbit.
   *
   * @param norm |zₙ|²
   * @param slope the square of how far zₙ moves when the point moves by a pixel
   */
  void setFar(int pixel, int n, double norm, double slope) {
    double log = PowersOfTwo.log(Math.max(norm, threshold));
    if (smooth.length > 0) {
      smooth[pixel] =
          (float) Math.min(iterations, n + 1 - (PowersOfTwo.log(log) - logLogThreshold));
    }
    if (distance.length > 0) {
      // The slope overflows, to infinity or NaN, right at the set, and is 0 at a critical point.
      double estimate = Math.sqrt(norm / slope) * log * (PowersOfTwo.LN_2 / 2);
      distance[pixel] = estimate > 0 ? (float) Math.min(estimate, 1e30) : 0;
    }
  }
}
