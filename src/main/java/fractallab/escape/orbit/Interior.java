package fractallab.escape.orbit;

import fractallab.core.Job;
import fractallab.escape.ExactView;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Proves whole squares of pixels to be in the set, each for the price of one orbit.
 *
 * <p>The z of a pixel at an offset d from the middle is Z + Sd, give or take a remainder r. Z and
 * its slope S are iterated as usual, and r ← 2|Z|r + (|Sd| + r)² plus more than any rounding error.
 * If all such z stay within 2 up to the limit, or each comes to lie within its own earlier bounds,
 * then so does every orbit that the plain loop would compute. Unlike filling in from the edges,
 * this cannot be wrong.
 */
final class Interior {
  /** The side of the squares that are tried first. */
  static final int SIDE = 64;

  private static final int LEAST_SIDE = 16;
  private static final int MAX_STEPS = 1 << 15;
  private static final double ROUNDING = 1e-14;

  /** Bounds are widened when they are remembered, or later ones would only just fail to fit. */
  private static final double ROOM = 1.5;

  /** A square is split if its middle lasts this many times as long as its proof did. */
  private static final int PROMISING = 4;

  private final InitialPoints starts;
  private final Samples samples;
  private final Job job;
  private final double[] state = new double[DirectLanes.STATE_LENGTH];

  Interior(InitialPoints starts, Samples samples, Job job) {
    this.job = job;
    this.starts = starts;
    this.samples = samples;
  }

  /** Marks what can be proved in the row of squares whose top is at this row of pixels. */
  void markBand(int top) {
    Deque<int[]> squares = new ArrayDeque<>();
    for (int left = 0; left < samples.view.width(); left += SIDE) {
      squares.push(new int[] {left, top, SIDE});
    }
    while (!squares.isEmpty()) {
      job.checkCancelled();
      int[] square = squares.pop();
      if (!settle(square[0], square[1], square[2])) {
        int half = square[2] / 2;
        squares.push(new int[] {square[0], square[1], half});
        squares.push(new int[] {square[0] + half, square[1], half});
        squares.push(new int[] {square[0], square[1] + half, half});
        squares.push(new int[] {square[0] + half, square[1] + half, half});
      }
    }
  }

  /** Marks a square or gives it up; false if its quarters are worth a try. */
  private boolean settle(int left, int top, int side) {
    ExactView view = samples.view;
    if (left >= view.width() || top >= view.height()) {
      return true;
    }
    starts.place(state, 0, left + (side - view.width()) / 2.0, (view.height() - side) / 2.0 - top);
    int lasted = stepsProved(starts.radiusOfSquare(side));
    if (lasted < samples.iterations) {
      return side <= LEAST_SIDE || lasted >= MAX_STEPS || !middleLasts(PROMISING * lasted);
    }
    for (int row = top; row < Math.min(view.height(), top + side); row++) {
      int start = row * view.width();
      samples.setInside(start + left, start + Math.min(view.width(), left + side));
    }
    return true;
  }

  /** The first step at which a pixel this near the middle may be beyond 2, or else the limit. */
  private int stepsProved(double reach) {
    double x = state[DirectLanes.X];
    double y = state[DirectLanes.Y];
    double sx = reach * starts.pixelSize;
    double sy = 0;
    double rest = ROUNDING;
    double oldX = 0;
    double oldY = 0;
    double oldSx = 0;
    double oldSy = 0;
    double oldRest = 0;
    int n = starts.firstStep;
    for (int steps = Math.min(samples.iterations, MAX_STEPS); n < steps; n++) {
      double modulus = Math.sqrt(x * x + y * y);
      double moved =
          Math.abs(x - oldX) + Math.abs(y - oldY) + Math.abs(sx - oldSx) + Math.abs(sy - oldSy);
      if (moved + rest + ROUNDING < oldRest) {
        return samples.iterations;
      } else if ((n & (n - 1)) == 0) {
        rest *= ROOM;
        oldX = x;
        oldY = y;
        oldSx = sx;
        oldSy = sy;
        oldRest = rest;
      }
      double radius = Math.sqrt(sx * sx + sy * sy) + rest;
      if (!(modulus + radius + ROUNDING < 2)) {
        return n;
      }
      rest = 2 * modulus * rest + radius * radius + ROUNDING;
      double su = 2 * (x * sx - y * sy) + reach * starts.slopeOfC;
      sy = 2 * (x * sy + y * sx);
      sx = su;
      double u = x * x - y * y + state[DirectLanes.C_X];
      y = (x + x) * y + state[DirectLanes.C_Y];
      x = u;
    }
    return n;
  }

  private boolean middleLasts(int steps) {
    double x = state[DirectLanes.X];
    double y = state[DirectLanes.Y];
    for (int n = Math.min(steps + SIDE, samples.iterations); n > 0 && x * x + y * y <= 4; n--) {
      double u = x * x - y * y + state[DirectLanes.C_X];
      y = (x + x) * y + state[DirectLanes.C_Y];
      x = u;
    }
    return x * x + y * y <= 4;
  }
}
