package fractallab.escape.orbit;

import fractallab.core.Job;
import fractallab.escape.FloatExp;
import fractallab.escape.Formula;
import fractallab.escape.Point;
import fractallab.escape.PowersOfTwo;
import java.math.BigDecimal;

/**
 * Whether a Julia set is in one piece, which it is exactly when the orbit of 0 stays bounded.
 * Either answer is given only with a proof: an orbit that has not escaped yet is not one.
 */
public enum Connectivity {
  CONNECTED,
  DUST,
  UNDECIDED;

  /** The orbit of 0 is not followed further than this, whatever the limit. */
  private static final int MAX_STEPS = 1_000_000;

  private static final double[] TRAP_SIZES = {1e-1, 1e-2, 1e-4, 1e-7, 1e-11};
  private static final double ROUNDING = 1e-15;

  /** The answer for a constant, from at most so many steps of the orbit of 0. */
  public static Connectivity of(Point c, int iterations, Job job) {
    if (c.im.signum() == 0) {
      boolean bounded =
          c.re.compareTo(BigDecimal.valueOf(-2)) >= 0
              && c.re.compareTo(new BigDecimal("0.25")) <= 0;
      return bounded ? CONNECTED : DUST;
    } else if (Formula.inCardioidOrBulb(c.re.doubleValue(), c.im.doubleValue())
        || (c.re.signum() == 0 && c.im.abs().compareTo(BigDecimal.ONE) == 0)) {
      // ±i are the only decimals off the real axis whose orbit lands exactly on a cycle.
      return CONNECTED;
    }
    int bits = 128 + 2 * c.bits();
    OrbitDefinition ofZero =
        new OrbitDefinition(Point.ZERO, c, Point.ZERO, bits, 4, 16, OrbitDefinition.NO_PERIOD);
    ReferenceOrbit orbit = ReferenceOrbit.compute(ofZero, Math.min(iterations, MAX_STEPS), job);
    double[] errors = errorBounds(orbit, bits);
    if (Math.sqrt(orbit.norm(orbit.last)) * (1 - ROUNDING) - errors[orbit.last] > 2) {
      return DUST;
    }
    return isTrapped(orbit, errors, bits) ? CONNECTED : UNDECIDED;
  }

  /** How far the true orbit can be from the computed one, at each step; at most infinite. */
  private static double[] errorBounds(ReferenceOrbit orbit, int bits) {
    double[] bounds = new double[orbit.last + 1];
    FloatExp error = new FloatExp();
    FloatExp rounding = new FloatExp().set(1, 0, 3 - bits);
    FloatExp growth = new FloatExp();
    for (int n = 0; n < orbit.last; n++) {
      orbit.get(n, growth);
      double modulus = Math.sqrt(growth.re * growth.re + growth.im * growth.im);
      growth.set(modulus * (1 + ROUNDING), 0, growth.exponent + 1);
      error.multiply(growth.add(error)).add(rounding);
      bounds[n + 1] = error.realPart();
    }
    return bounds;
  }

  /**
   * Whether a disc about a late point of the orbit is mapped into itself. The point nearest to 0 is
   * taken, because a cycle attracts from the widest disc there.
   */
  private static boolean isTrapped(ReferenceOrbit orbit, double[] errors, int bits) {
    int start = orbit.last / 2;
    for (int n = start; n < orbit.last - orbit.last / 4; n++) {
      start = orbit.norm(n) < orbit.norm(start) ? n : start;
    }
    double modulus = StrictMath.hypot(orbit.x[start], orbit.y[start]);
    double rounding = Math.max(Double.MIN_NORMAL, PowersOfTwo.power(3 - bits));
    for (double size : TRAP_SIZES) {
      double trap = size * modulus;
      double radius = trap;
      for (int n = start; n < orbit.last && radius < 1 && errors[start] < trap; n++) {
        radius *= (2 * StrictMath.hypot(orbit.x[n], orbit.y[n]) + radius) * (1 + ROUNDING);
        radius += rounding;
        double apart =
            StrictMath.hypot(orbit.x[n + 1] - orbit.x[start], orbit.y[n + 1] - orbit.y[start]);
        if (apart + radius + ROUNDING * modulus < trap) {
          return true;
        }
      }
    }
    return false;
  }
}
