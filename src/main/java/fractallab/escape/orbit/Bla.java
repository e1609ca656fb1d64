package fractallab.escape.orbit;

import fractallab.escape.Accuracy;
import fractallab.escape.FloatExp;
import fractallab.escape.PowersOfTwo;

/**
 * A bilinear approximation (BLA). While δ² is negligible beside 2Zδ, a run of steps along a
 * reference orbit is δ ← Aδ + B δc. This is one such run as it is put together, changed in place.
 */
final class Bla {
  private static final FloatExp ONE = new FloatExp().set(1, 0, 0);

  final FloatExp a = new FloatExp();
  final FloatExp b = new FloatExp();
  int steps;

  /** The logarithm to base 2 of the validity radius, the largest δ that may take the run. */
  double logRadius = Double.NEGATIVE_INFINITY;

  private final ReferenceOrbit orbit;
  private final double logDeltaC;
  private final int tolerance;
  private final boolean grazing;
  private final FloatExp twiceZ = new FloatExp();
  private final FloatExp sum = new FloatExp();

  /** A run along an orbit, not yet valid, for differences in c of at most 2^logDeltaC. */
  Bla(ReferenceOrbit orbit, double logDeltaC, Accuracy accuracy, boolean grazing) {
    this.grazing = grazing;
    this.orbit = orbit;
    this.logDeltaC = logDeltaC;
    tolerance = accuracy.tolerance;
  }

  Bla set(Bla other) {
    a.set(other.a);
    b.set(other.b);
    steps = other.steps;
    logRadius = other.logRadius;
    return this;
  }

  /** Becomes the run of so many steps from an index. */
  void setSteps(int index, int count) {
    logRadius = readStep(index);
    a.set(twiceZ);
    b.set(ONE);
    steps = 1;
    while (steps < count) {
      appendStep(index + steps);
    }
  }

  /** Appends the step from an index. */
  Bla appendStep(int index) {
    return append(twiceZ, ONE, 1, readStep(index));
  }

  /** Appends the run that starts where this one ends. */
  Bla append(Bla next) {
    return append(next.a, next.b, next.steps, next.logRadius);
  }

  /** The δ that comes out of this run must be within the next one's radius. */
  private Bla append(FloatExp nextA, FloatExp nextB, int nextSteps, double nextLogRadius) {
    steps += nextSteps;
    double takenByC = Math.ceil(b.log() + logDeltaC - nextLogRadius);
    if (isValid() && takenByC < 0 && !a.isZero()) {
      double logLeft = takenByC < -54 ? 0 : PowersOfTwo.log(1 - PowersOfTwo.power((int) takenByC));
      logRadius = Math.min(logRadius, nextLogRadius + logLeft - a.log());
      b.set(sum.set(nextB).addProduct(nextA, b));
      a.multiply(nextA);
    } else {
      logRadius = Double.NEGATIVE_INFINITY;
    }
    return this;
  }

  /** Puts a single step's A in {@link #twiceZ}, and returns the logarithm of its radius. */
  private double readStep(int index) {
    orbit.get(index, twiceZ).twice();
    // No run may pass over a step at which a pixel could escape unnoticed.
    return orbit.isWithin(index, grazing) ? twiceZ.log() + tolerance : Double.NEGATIVE_INFINITY;
  }

  /** Whether any δ may take the run. If none may, A and B mean nothing. */
  boolean isValid() {
    return logRadius > Double.NEGATIVE_INFINITY;
  }
}
