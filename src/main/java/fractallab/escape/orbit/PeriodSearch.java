package fractallab.escape.orbit;

import fractallab.escape.FloatExp;

/**
 * Follows dZ/dc along an orbit of the Mandelbrot set, to find the first step p at which the image
 * of a disc about c holds 0. The disc then holds a nucleus of period p, to first order. A reference
 * may end there: rebasing loses few digits, since Z is no larger than the disc's own differences.
 */
final class PeriodSearch {
  private static final FloatExp ONE = new FloatExp().set(1, 0, 0);

  private final int logRadius;
  private final FloatExp derivative = new FloatExp();
  private final FloatExp z = new FloatExp();

  /** A search in the disc of radius 2^logRadius. */
  PeriodSearch(int logRadius) {
    this.logRadius = logRadius;
  }

  /** Takes the points of an orbit in order from index 0, and says whether the index is a period. */
  boolean isPeriod(ReferenceOrbit orbit, int index) {
    boolean found = index > 0 && orbit.get(index, z).isSmallerThan(derivative, logRadius);
    derivative.multiply(z).twice().add(ONE);
    return found;
  }

  /**
   * The bits by which differences in c have grown at the next point. An error in that point may be
   * so much larger than one in c.
   */
  int growth() {
    return Math.max(0, derivative.exponent);
  }
}
