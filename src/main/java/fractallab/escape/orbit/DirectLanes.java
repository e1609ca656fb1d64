package fractallab.escape.orbit;

/**
 * Many orbits side by side, stepped with no test for escape.
 *
 * <p>The shape is what HotSpot turns into vector code without flags. The loops have no branch. All
 * quantities are rows of one array, so they share one alignment. A loop body holds at most two
 * steps, since a longer one is not unrolled and so not vectorised.
 */
final class DirectLanes {
  static final int CAPACITY = 512;

  /** Not a power of two, or the rows would compete for the same cache sets. */
  private static final int ROW = CAPACITY + 8;

  /** Where each row starts: z, the slope of z per pixel, and c. */
  static final int X = 0;

  static final int Y = ROW;
  static final int SLOPE_X = 2 * ROW;
  static final int SLOPE_Y = 3 * ROW;
  static final int C_X = 4 * ROW;
  static final int C_Y = 5 * ROW;

  static final int STATE_LENGTH = 6 * ROW;

  final double[] state = new double[STATE_LENGTH];

  /** The pixel of each lane. */
  final int[] pixel = new int[CAPACITY];

  /** The step n of each lane, less whatever clock its owner keeps. */
  final int[] step = new int[CAPACITY];

  /** The lanes in use. */
  int size;

  private final boolean withSlope;
  private final double slopeOfC;

  /** {@code slopeOfC} is how far c moves from pixel to pixel. */
  DirectLanes(boolean withSlope, double slopeOfC) {
    this.withSlope = withSlope;
    this.slopeOfC = slopeOfC;
  }

  /** Room for what changes from step to step. */
  double[] newSnapshot() {
    return new double[withSlope ? C_X : SLOPE_X];
  }

  void saveTo(double[] snapshot) {
    System.arraycopy(state, 0, snapshot, 0, snapshot.length);
  }

  /** Makes a lane a copy of one of {@code source}'s, with z and its slope from a snapshot. */
  void copy(int lane, DirectLanes source, int from, double[] snapshot) {
    state[X + lane] = snapshot[X + from];
    state[Y + lane] = snapshot[Y + from];
    if (withSlope) {
      state[SLOPE_X + lane] = snapshot[SLOPE_X + from];
      state[SLOPE_Y + lane] = snapshot[SLOPE_Y + from];
    }
    state[C_X + lane] = source.state[C_X + from];
    state[C_Y + lane] = source.state[C_Y + from];
    pixel[lane] = source.pixel[from];
    step[lane] = source.step[from];
  }

  /**
   * 1 if a lane is beyond the bailout, or is NaN as it becomes soon after, and otherwise 0. The
   * bits of positive doubles order as integers do, so this takes no branch that could be
   * mispredicted.
   */
  static int beyond(double[] snapshot, int lane, double threshold) {
    double x = snapshot[X + lane];
    double y = snapshot[Y + lane];
    long norm = Double.doubleToRawLongBits(x * x + y * y) & Long.MAX_VALUE;
    return (int) ((Double.doubleToRawLongBits(threshold) - norm) >>> 63);
  }

  /**
   * Takes an even number of steps in every lane. It is one long method on purpose: HotSpot then
   * compiles the vector loops once, and not again into each caller, which costs more than a small
   * image does.
   */
  void step(int steps) {
    double[] state = this.state;
    int size = this.size;
    for (int n = 0; n < steps && !withSlope; n += 2) {
      for (int i = 0; i < size; i++) {
        double x = state[X + i];
        double y = state[Y + i];
        double cx = state[C_X + i];
        double cy = state[C_Y + i];
        double u = x * x - y * y + cx;
        double v = (x + x) * y + cy;
        // The same step to the last bit. Were it written alike, the vectoriser could pair one
        // lane's first step with the next lane's second, and give up.
        state[X + i] = cx - (v * v - u * u);
        state[Y + i] = cy - u * v * -2;
      }
    }
    for (int n = 0; n < steps && withSlope; n++) {
      for (int i = 0; i < size; i++) {
        double x = state[X + i];
        double y = state[Y + i];
        double sx = state[SLOPE_X + i];
        double sy = state[SLOPE_Y + i];
        state[SLOPE_X + i] = 2 * (x * sx - y * sy) + slopeOfC;
        state[SLOPE_Y + i] = 2 * (x * sy + y * sx);
      }
      for (int i = 0; i < size; i++) {
        double x = state[X + i];
        double y = state[Y + i];
        state[X + i] = x * x - y * y + state[C_X + i];
        state[Y + i] = (x + x) * y + state[C_Y + i];
      }
    }
  }
}
