package fractallab.escape.orbit;

import fractallab.escape.Point;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** Everything that the points of a {@link ReferenceOrbit} depend on. Only its length is open. */
final class OrbitDefinition {
  /** The {@link #logRadius} of an orbit that is not searched for a period. */
  static final int NO_PERIOD = Integer.MIN_VALUE;

  /** The bits after the point, and Z₀, c and the shift of Z₁ in that fixed point. */
  final int bits;

  final BigInteger startRe;
  final BigInteger startIm;
  final BigInteger cRe;
  final BigInteger cIm;
  final BigInteger shiftRe;
  final BigInteger shiftIm;

  /** The square of the bailout radius, and the |Z|² beyond which the orbit ends. */
  final double threshold;

  final double far;

  /** The orbit ends at the period of the first nucleus that it finds within 2^this of c. */
  final int logRadius;

  OrbitDefinition(
      Point start, Point c, Point shift, int bits, double threshold, double far, int logRadius) {
    this.bits = bits;
    this.threshold = threshold;
    this.far = far;
    this.logRadius = logRadius;
    startRe = Point.toFixed(start.re, bits);
    startIm = Point.toFixed(start.im, bits);
    cRe = Point.toFixed(c.re, bits);
    cIm = Point.toFixed(c.im, bits);
    shiftRe = Point.toFixed(shift.re, bits);
    shiftIm = Point.toFixed(shift.im, bits);
  }

  /** Enough bits before the point for every Z of the orbit. */
  int wholeBits() {
    int whole = Math.getExponent(far);
    for (BigInteger part : Arrays.asList(cRe, cIm, shiftRe, shiftIm)) {
      whole = Math.max(whole, part.bitLength() - bits);
    }
    int start = Math.max(startRe.bitLength(), startIm.bitLength()) - bits;
    return Math.max(whole, 2 * start) + 4;
  }

  private List<Object> parts() {
    return Arrays.asList(
        bits, startRe, startIm, cRe, cIm, shiftRe, shiftIm, threshold, far, logRadius);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof OrbitDefinition && parts().equals(((OrbitDefinition) other).parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }
}
