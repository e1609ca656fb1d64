package fractallab.escape.orbit;

import static fractallab.escape.orbit.BlaTable.BLOCK;

/**
 * Pixels that stand at the same index of a reference orbit, stepped side by side with no test. They
 * share each Z, so the loops have the shape that HotSpot vectorises; see {@link DirectLanes}.
 */
final class PerturbationLanes {
  static final int CAPACITY = 1024;

  /** Not a power of two, or the rows would compete for the same cache sets. */
  private static final int ROW = CAPACITY + 8;

  /** Where each row starts: δ, δc and the slope. */
  private static final int X = 0;

  private static final int Y = ROW;
  private static final int C_X = 2 * ROW;
  private static final int C_Y = 3 * ROW;
  private static final int SLOPE_X = 4 * ROW;
  private static final int SLOPE_Y = 5 * ROW;

  private final double[] state = new double[6 * ROW];

  /** Which of the orbits each lane holds. */
  private final int[] slots = new int[CAPACITY];

  private final PixelOrbit[] orbits;
  private final boolean withSlope;
  private final double slopeOfC;
  private int size;

  /** No lane's stretch of steps ends before this index. */
  private int earliestStop = Integer.MAX_VALUE;

  PerturbationLanes(PixelOrbit[] orbits, boolean withSlope, double slopeOfC) {
    this.orbits = orbits;
    this.withSlope = withSlope;
    this.slopeOfC = slopeOfC;
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** Gives one of the orbits a lane. */
  void add(int slot) {
    PixelOrbit orbit = orbits[slot];
    int lane = size++;
    slots[lane] = slot;
    state[X + lane] = orbit.dx;
    state[Y + lane] = orbit.dy;
    state[C_X + lane] = orbit.dcx;
    state[C_Y + lane] = orbit.dcy;
    if (withSlope) {
      state[SLOPE_X + lane] = orbit.slopeX;
      state[SLOPE_Y + lane] = orbit.slopeY;
    }
    earliestStop = Math.min(earliestStop, orbit.stop);
  }

  /** Brings a lane's orbit up to the index, and returns its slot. The last lane fills the gap. */
  int remove(int lane, int index) {
    int slot = slots[lane];
    int last = --size;
    PixelOrbit orbit = orbits[slot];
    orbit.n += index - orbit.index;
    orbit.index = index;
    orbit.dx = state[X + lane];
    orbit.dy = state[Y + lane];
    slots[lane] = slots[last];
    state[X + lane] = state[X + last];
    state[Y + lane] = state[Y + last];
    state[C_X + lane] = state[C_X + last];
    state[C_Y + lane] = state[C_Y + last];
    if (withSlope) {
      orbit.slopeX = state[SLOPE_X + lane];
      orbit.slopeY = state[SLOPE_Y + lane];
      state[SLOPE_X + lane] = state[SLOPE_X + last];
      state[SLOPE_Y + lane] = state[SLOPE_Y + last];
    }
    return slot;
  }

  /**
   * Takes the steps of a block in every lane. Then lists, in rising order, the lanes that cannot
   * take the next block untested, and returns their number.
   */
  int step(PreparedOrbit reference, int block, int[] leaving) {
    int end = 1 + (block + 1) * BLOCK;
    for (int at = end - BLOCK; at < end; at++) {
      if (withSlope) {
        stepSlopes(reference.orbit.x[at], reference.orbit.y[at]);
      }
      stepDeltas(2 * reference.orbit.x[at], 2 * reference.orbit.y[at]);
    }
    double from = reference.untestedFrom(block + 1);
    double below = reference.untestedBelow(block + 1);
    return end + BLOCK > earliestStop
        ? findLeavingOrStopping(from, below, end + BLOCK, leaving)
        : findLeaving(from, below, leaving);
  }

  private void stepDeltas(double twiceX, double twiceY) {
    double[] state = this.state;
    for (int i = 0, lanes = size; i < lanes; i++) {
      double dx = state[X + i];
      double dy = state[Y + i];
      double fx = twiceX + dx;
      double fy = twiceY + dy;
      state[X + i] = fx * dx - fy * dy + state[C_X + i];
      state[Y + i] = fx * dy + fy * dx + state[C_Y + i];
    }
  }

  private void stepSlopes(double referenceX, double referenceY) {
    double[] state = this.state;
    for (int i = 0, lanes = size; i < lanes; i++) {
      double x = referenceX + state[X + i];
      double y = referenceY + state[Y + i];
      double sx = state[SLOPE_X + i];
      double sy = state[SLOPE_Y + i];
      state[SLOPE_X + i] = 2 * (x * sx - y * sy) + slopeOfC;
      state[SLOPE_Y + i] = 2 * (x * sy + y * sx);
    }
  }

  private int findLeaving(double from, double below, int[] leaving) {
    int count = 0;
    for (int lane = 0; lane < size; lane++) {
      double norm = state[X + lane] * state[X + lane] + state[Y + lane] * state[Y + lane];
      if (norm < from || norm >= below) {
        leaving[count++] = lane;
      }
    }
    return count;
  }

  private int findLeavingOrStopping(double from, double below, int end, int[] leaving) {
    earliestStop = Integer.MAX_VALUE;
    int count = 0;
    for (int lane = 0; lane < size; lane++) {
      double norm = state[X + lane] * state[X + lane] + state[Y + lane] * state[Y + lane];
      int stop = orbits[slots[lane]].stop;
      if (norm < from || norm >= below || end > stop) {
        leaving[count++] = lane;
      } else {
        earliestStop = Math.min(earliestStop, stop);
      }
    }
    return count;
  }
}
