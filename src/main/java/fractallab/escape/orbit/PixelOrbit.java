package fractallab.escape.orbit;

import static fractallab.escape.orbit.BlaTable.BLOCK;

import fractallab.escape.Accuracy;
import fractallab.escape.FloatExp;
import fractallab.escape.PowersOfTwo;

/**
 * One pixel's orbit z = Z + δ, and its steps in doubles. They give the same bits as those of {@link
 * Perturbation}, and are several times as fast. Where a number might leave the range in which that
 * is so, a method changes nothing and returns false.
 */
final class PixelOrbit {
  /** What an orbit needs next. */
  enum State {
    /** A move by {@link Perturbation}; δ and the slope are in their {@link FloatExp} fields. */
    FLOAT_EXP,
    /** A {@link #move} in doubles. */
    DOUBLES,
    /** A lane; the orbit is at the start of a block that it can take with no test. */
    WAITING,
    /** Nothing. */
    FINISHED
  }

  /** From 2^this up, δ² is a normal double, and a Z or δc that is not one is negligible. */
  static final int LEAST_EXPONENT = -400;

  static final double LEAST_NORM = PowersOfTwo.power(2 * LEAST_EXPONENT - 2);

  private static final double EARLY_REBASE_RATIO =
      PowersOfTwo.power(2 * Accuracy.EARLY_REBASE_BITS);

  /** A stretch of steps ends here. A skip may follow, so this number is part of the result. */
  private static final int LONGEST_STRETCH = 1 << 18;

  int pixel;
  PreparedOrbit reference;

  /** The place on the reference, and the step of the pixel's own orbit. */
  int index;

  int n;

  /** The orbit is followed until |z|² passes the threshold, or n reaches the limit. */
  double threshold;

  int limit;

  /** Whether the count is known, and the orbit is being followed further for its smooth count. */
  boolean escaped;

  /** The index at which the present stretch of steps in doubles ends. */
  int stop;

  final FloatExp delta = new FloatExp();
  double dx;
  double dy;

  /** How far z moves from pixel to pixel. */
  final FloatExp slope = new FloatExp();

  double slopeX;
  double slopeY;

  final FloatExp deltaC = new FloatExp();
  double dcx;
  double dcy;

  /** δc over the power of two of the pixel size. */
  private double scaledCx;

  private double scaledCy;

  /** A point at which the orbit was rebased, for Brent's cycle detection. */
  private double earlierX;

  private double earlierY;
  private int earlierExponent;
  private int rebases;

  private final ViewReferences references;
  private final boolean withSlope;
  private final double slopeOfC;
  private final double scaledSlopeOfC;
  private final int pixelExponent;
  private final double earlyRebaseNorm;

  PixelOrbit(ViewReferences references, boolean withSlope) {
    this.references = references;
    this.withSlope = withSlope;
    reference = references.centre;
    slopeOfC = references.slopeOfC.realPart();
    scaledSlopeOfC = references.slopeOfC.re;
    pixelExponent = references.pixelSize.exponent;
    earlyRebaseNorm = references.accuracy.earlyRebaseNorm;
  }

  /** Starts the orbit of a pixel that is so far from the reference's own point. */
  void start(int number, FloatExp offset) {
    pixel = number;
    reference = references.centre;
    n = references.formula.firstStep();
    index = n;
    delta.set(offset);
    slope.set(references.pixelSize);
    rebases = 0;
    earlierX = Double.NaN;
    if (!references.formula.isJulia()) {
      deltaC.set(offset);
      dcx = offset.realPart();
      dcy = offset.imaginaryPart();
      scaledCx = offset.re * PowersOfTwo.power(offset.exponent - pixelExponent);
      scaledCy = offset.im * PowersOfTwo.power(offset.exponent - pixelExponent);
    }
  }

  void aimAt(double newThreshold, int newLimit) {
    threshold = newThreshold;
    limit = newLimit;
  }

  /** Goes on in doubles. */
  State toDoubles() {
    dx = delta.realPart();
    dy = delta.imaginaryPart();
    slopeX = slope.realPart();
    slopeY = slope.imaginaryPart();
    startStretch();
    return State.DOUBLES;
  }

  private State toFloatExp() {
    delta.set(dx, dy, 0);
    if (withSlope) {
      slope.set(slopeX, slopeY, 0);
    }
    return State.FLOAT_EXP;
  }

  /**
   * Makes the move that {@link Perturbation} would make first, if doubles can. Most views then
   * never need its steps, nor wait for HotSpot to compile them.
   */
  State firstMove() {
    toDoubles();
    if (index >= stop || !areInRange(dx, dy)) {
      return State.FLOAT_EXP;
    }
    int run = BlaTable.startsBlock(index) ? longestRun() : BlaTable.NONE;
    if (run != BlaTable.NONE) {
      return skip(run) ? State.DOUBLES : State.FLOAT_EXP;
    }
    stop = index + 1;
    if (!finishBlock()) {
      return State.FLOAT_EXP;
    }
    startStretch();
    return exponent() >= LEAST_EXPONENT ? State.DOUBLES : toFloatExp();
  }

  /** Takes one skip, or the steps up to the next block or rebase. */
  State move(boolean mayWait) {
    if (BlaTable.startsBlock(index)) {
      int block = index / BLOCK;
      double size = dx * dx + dy * dy;
      if (size < reference.skippedBelow(block)) {
        return size >= LEAST_NORM && skip(longestRun()) ? State.DOUBLES : toFloatExp();
      } else if (size < reference.untestedBelow(block)
          && size >= reference.untestedFrom(block)
          && (mayWait ? stop - index : 0) >= BLOCK) {
        return State.WAITING;
      }
    }
    return finishBlock() || rebase() ? State.DOUBLES : toFloatExp();
  }

  private void startStretch() {
    stop = index + Math.min(reference.orbit.last - index, Math.min(limit - n, LONGEST_STRETCH));
  }

  /**
   * Steps to the start of the next block or to {@link #stop}, but halts if |z|² is above the
   * threshold, δ is too small, or it is time to rebase. Returns whether it took any step.
   */
  private boolean finishBlock() {
    double surelyWithin = threshold * (1 - ReferenceOrbit.CLOSE);
    double[] xs = reference.orbit.x;
    double[] ys = reference.orbit.y;
    double u = dx;
    double v = dy;
    int at = index;
    int end = Math.min(stop, ((at - 1) | (BLOCK - 1)) + 2);
    // Written as at < end, HotSpot would unroll this short loop, and make it slower.
    while ((at ^ end) != 0) {
      double x = xs[at] + u;
      double y = ys[at] + v;
      double norm = x * x + y * y;
      double size = u * u + v * v;
      if ((norm > surelyWithin && !isWithin(at, u, v))
          || size < LEAST_NORM
          || needsRebase(norm, size)) {
        break;
      }
      if (withSlope) {
        double su = 2 * (x * slopeX - y * slopeY) + slopeOfC;
        slopeY = 2 * (x * slopeY + y * slopeX);
        slopeX = su;
      }
      double fx = 2 * xs[at] + u;
      double fy = 2 * ys[at] + v;
      double next = fx * u - fy * v + dcx;
      v = fx * v + fy * u + dcy;
      u = next;
      at++;
    }
    boolean moved = at != index;
    n += at - index;
    index = at;
    dx = u;
    dy = v;
    return moved;
  }

  /** Whether doubles are enough to be sure that Z + δ has not passed the threshold. */
  private boolean isWithin(int at, double u, double v) {
    ReferenceOrbit orbit = reference.orbit;
    double x = orbit.x[at];
    double y = orbit.y[at];
    if (threshold == orbit.definition.threshold && orbit.isCloseCall(at)) {
      double along = (2 * x + u) * u;
      double across = (2 * y + v) * v;
      double doubt = ReferenceOrbit.CLOSE * (Math.abs(along) + Math.abs(across)) + LEAST_NORM;
      return orbit.excess(at) + along + across < -doubt;
    }
    return (x + u) * (x + u) + (y + v) * (y + v) <= threshold * (1 - ReferenceOrbit.CLOSE);
  }

  private boolean needsRebase(double norm, double size) {
    return norm < size || (norm < earlyRebaseNorm && norm < EARLY_REBASE_RATIO * size);
  }

  private int exponent() {
    return Math.max(Math.getExponent(dx), Math.getExponent(dy));
  }

  private int longestRun() {
    return reference.table.longest(index, exponent(), limit - n);
  }

  private boolean skip(int run) {
    BlaTable table = reference.table;
    if (run == BlaTable.NONE) {
      return false;
    }
    double scaleA = PowersOfTwo.power(table.exponents[2 * run]);
    double scaleB = PowersOfTwo.power(table.exponents[2 * run + 1] + pixelExponent);
    double ax = table.mantissas[4 * run] * scaleA;
    double ay = table.mantissas[4 * run + 1] * scaleA;
    double bx = table.mantissas[4 * run + 2] * scaleB;
    double by = table.mantissas[4 * run + 3] * scaleB;
    double u = (dx * ax - dy * ay) + (bx * scaledCx - by * scaledCy);
    double v = (dx * ay + dy * ax) + (bx * scaledCy + by * scaledCx);
    if (!areInRange(u, v)
        || (table.grazing && !isWithin(index + table.steps[run], u, v))
        || (withSlope
            && !moveSlope(
                (slopeX * ax - slopeY * ay) + bx * scaledSlopeOfC,
                (slopeX * ay + slopeY * ax) + by * scaledSlopeOfC))) {
      return false;
    }
    dx = u;
    dy = v;
    index += table.steps[run];
    n += table.steps[run];
    startStretch();
    return true;
  }

  /** Rebases and takes one step, if the reference has ended or z is near enough to 0. */
  private boolean rebase() {
    double x = reference.orbit.x[index] + dx;
    double y = reference.orbit.y[index] + dy;
    double norm = x * x + y * y;
    double u = x * x - y * y + dcx;
    double v = x * y + y * x + dcy;
    if (norm > threshold * (1 - ReferenceOrbit.CLOSE)
        || n >= limit
        || !(index == reference.orbit.last || needsRebase(norm, dx * dx + dy * dy))
        || !areInRange(x, y)
        || !areInRange(u, v)
        || (withSlope
            && !moveSlope(
                2 * (slopeX * x - slopeY * y) + slopeOfC, 2 * (slopeX * y + slopeY * x)))) {
      return false;
    }
    dx = u;
    dy = v;
    noteRebase(x, y, 0);
    startStretch();
    return true;
  }

  /** Counts the step that follows a rebase at z = (x + iy) 2^exponent, or all if z has repeated. */
  void noteRebase(double x, double y, int exponent) {
    reference = references.critical;
    index = 1;
    n++;
    double apart = Math.abs(x - earlierX) + Math.abs(y - earlierY);
    if (apart <= references.accuracy.cycleTolerance * (Math.abs(x) + Math.abs(y))
        && exponent == earlierExponent) {
      n = limit;
    }
    rebases++;
    if ((rebases & (rebases - 1)) == 0) {
      earlierX = x;
      earlierY = y;
      earlierExponent = exponent;
    }
  }

  private boolean moveSlope(double x, double y) {
    if (!areInRange(slopeX, slopeY) || !areInRange(x, y)) {
      return false;
    }
    slopeX = x;
    slopeY = y;
    return true;
  }

  /** Whether both are so far within the range of doubles that no underflow has touched them. */
  private static boolean areInRange(double x, double y) {
    int least = Math.min(Math.getExponent(x), Math.getExponent(y));
    int most = Math.max(Math.getExponent(x), Math.getExponent(y));
    return Math.min(least, -most) >= LEAST_EXPONENT;
  }
}
