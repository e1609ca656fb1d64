package fractallab.escape.orbit;

import fractallab.core.Job;
import fractallab.core.Limits;
import fractallab.escape.FixedComplex;
import fractallab.escape.FloatExp;
import fractallab.escape.Point;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One orbit Z, computed in fixed point of any length and kept to a double's digits. It does not
 * change once it is computed, so threads and runs may share it.
 */
final class ReferenceOrbit {
  /** A Z below 2^this is kept in the arrays at that size, and the rest in an exponent. */
  private static final int LEAST_EXPONENT = -900;

  /** The relative distance from the bailout within which doubles cannot be trusted to compare. */
  static final double CLOSE = 1e-6;

  /** The arrays, their copies as they grow, and the tables of a {@link PreparedOrbit}. */
  private static final int BYTES_PER_STEP = 80;

  private static final int BYTES_PER_POINT = 20;
  private static final int BYTES_PER_CLOSE_CALL = 32;
  private static final FloatExp NO_EXCESS = new FloatExp();
  private static final int BITS_PER_PROGRESS = 1 << 21;

  final OrbitDefinition definition;

  /** Z's parts; where Z is too small for a double, they are merely negligible. */
  public double[] x = new double[0];

  public double[] y = new double[0];

  /** The index of the last Z. */
  public int last = -1;

  private int[] exponents = new int[0];
  private int closeCalls;

  /** Whether the orbit escaped or reached its period, so that no limit would make it longer. */
  private boolean complete;

  private final double threshold;

  /** |Z|² − threshold, up to the last close call. Elsewhere it is {@link #NO_EXCESS}. */
  private List<FloatExp> excesses = new ArrayList<>();

  private ReferenceOrbit(OrbitDefinition definition) {
    this.definition = definition;
    threshold = definition.threshold;
  }

  /** Iterates until the orbit escapes, reaches its period or has taken so many steps. */
  static ReferenceOrbit compute(OrbitDefinition definition, int steps, Job job) {
    ReferenceOrbit orbit = new ReferenceOrbit(definition);
    int bits = definition.bits;
    FixedComplex z = new FixedComplex(definition.wholeBits(), bits, definition.cRe, definition.cIm);
    z.set(definition.startRe, definition.startIm);
    BigInteger exactThreshold = Point.toFixed(new BigDecimal(definition.threshold), 2 * bits);
    boolean periodic = definition.logRadius != OrbitDefinition.NO_PERIOD;
    PeriodSearch search = new PeriodSearch(definition.logRadius);
    FloatExp rounded = new FloatExp();
    int stepsPerProgress = 1 + BITS_PER_PROGRESS / bits;
    for (int n = 0; ; n++) {
      orbit.append(z.round(rounded), steps);
      if (orbit.isCloseCall(n)) {
        orbit.keepExcess(z, exactThreshold);
      }
      orbit.complete =
          (periodic && search.isPeriod(orbit, n)) || (n > 0 && orbit.norm(n) > definition.far);
      if (orbit.complete || n >= Math.max(1, steps)) {
        return orbit;
      }
      z.squareAndAdd(search.growth());
      if (n == 0) {
        z.set(z.re().add(definition.shiftRe), z.im().add(definition.shiftIm));
      }
      if (n % stepsPerProgress == 0) {
        job.progress((double) n / steps);
      }
    }
  }

  private void append(FloatExp z, int steps) {
    if (++last == x.length) {
      int room = (int) Math.min(steps + 2L, 1024 + 2L * last);
      Limits.requireMemory(
          (double) BYTES_PER_STEP * room, "A reference orbit with this many iterations");
      x = Arrays.copyOf(x, room);
      y = Arrays.copyOf(y, room);
      exponents = Arrays.copyOf(exponents, room);
    }
    exponents[last] = z.isZero() ? 0 : Math.min(0, z.exponent - LEAST_EXPONENT);
    z.exponent -= exponents[last];
    x[last] = z.realPart();
    y[last] = z.imaginaryPart();
  }

  private void keepExcess(FixedComplex z, BigInteger exactThreshold) {
    BigInteger excess = z.re().pow(2).add(z.im().pow(2)).subtract(exactThreshold);
    while (excesses.size() < last) {
      excesses.add(NO_EXCESS);
    }
    excesses.add(FloatExp.of(excess, BigInteger.ZERO, 2 * definition.bits));
    closeCalls++;
  }

  /** Whether this holds all that {@link #compute} would give for these arguments. */
  boolean serves(OrbitDefinition wanted, int steps) {
    return (complete || last >= steps) && definition.equals(wanted);
  }

  /** The first so many steps of this orbit, in the same arrays. */
  ReferenceOrbit upTo(int steps) {
    if (steps >= last) {
      return this;
    }
    ReferenceOrbit prefix = new ReferenceOrbit(definition);
    prefix.excesses = excesses;
    prefix.x = x;
    prefix.y = y;
    prefix.exponents = exponents;
    prefix.last = Math.max(1, steps);
    return prefix;
  }

  /** This orbit up to the period of the first nucleus within 2^logRadius of its c. */
  ReferenceOrbit upToPeriod(int logRadius, Job job) {
    PeriodSearch search = new PeriodSearch(logRadius);
    int index = 0;
    while (index < last && !search.isPeriod(this, index)) {
      if (++index % (1 << 16) == 0) {
        job.checkCancelled();
      }
    }
    return upTo(index);
  }

  /** About the memory that the orbit holds. */
  long bytes() {
    return (long) BYTES_PER_POINT * x.length
        + (long) BYTES_PER_CLOSE_CALL * closeCalls
        + 6L * excesses.size();
  }

  /** Sets {@code into} to Z at an index. */
  public FloatExp get(int index, FloatExp into) {
    return into.set(x[index], y[index], exponents[index]);
  }

  public double norm(int index) {
    return x[index] * x[index] + y[index] * y[index];
  }

  /** Whether this Z lies so near the bailout circle that a tiny difference may cross it. */
  boolean isCloseCall(int index) {
    return Math.abs(norm(index) - threshold) < CLOSE * threshold;
  }

  /** Whether there is a close call up to the last Z. */
  boolean hasCloseCall() {
    return IntStream.range(0, Math.min(last + 1, excesses.size())).anyMatch(this::isCloseCall);
  }

  /** |Z|² − threshold at a close call, or 0 if that is too small for a double. */
  double excess(int index) {
    return excesses.get(index).realPart();
  }

  /** Whether this Z is inside the bailout circle. A close call counts only if it is to. */
  boolean isWithin(int index, boolean closeCall) {
    return isCloseCall(index) ? closeCall : norm(index) < threshold;
  }

  /**
   * Whether Z + δ is beyond the bailout, for a close call: |Z|² − threshold + 2 Z·δ + |δ|² > 0. It
   * decides half of any deep view of the tip at −2, and every view of the edge of a band. Each term
   * has an exponent of its own, since |δ|² is all that is left where δ runs along the circle.
   */
  boolean isBeyond(int index, FloatExp delta) {
    double outward = 2 * (x[index] * delta.re + y[index] * delta.im);
    double square = delta.re * delta.re + delta.im * delta.im;
    FloatExp sum = new FloatExp().set(outward, 0, exponents[index] + delta.exponent);
    return sum.add(excesses.get(index)).add(new FloatExp().set(square, 0, 2 * delta.exponent)).re
        > 0;
  }
}
