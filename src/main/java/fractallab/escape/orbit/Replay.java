package fractallab.escape.orbit;

import static fractallab.escape.orbit.DirectLanes.C_X;
import static fractallab.escape.orbit.DirectLanes.C_Y;
import static fractallab.escape.orbit.DirectLanes.SLOPE_X;
import static fractallab.escape.orbit.DirectLanes.SLOPE_Y;
import static fractallab.escape.orbit.DirectLanes.X;
import static fractallab.escape.orbit.DirectLanes.Y;

import fractallab.core.Job;
import java.util.Arrays;

/**
 * Finds the step at which orbits escaped. They are collected and take their last steps again, side
 * by side, this time leaving a snapshot every second step. Replaying each by itself would cost
 * about as much as all its other steps.
 */
final class Replay {
  /** An orbit that is added escapes within this many steps. */
  static final int STEPS = 32;

  /** An orbit that lingers at the bailout for longer than this is within rounding of it. */
  private static final int MAX_STEPS_TO_FAR = 64;

  private static final int STEPS_PER_SNAPSHOT = 2;
  private static final int STEPS_PER_CANCEL_CHECK = 1 << 20;

  private final Samples samples;
  private final double slopeOfC;
  private final Job job;
  private final DirectLanes lanes;
  private final double[][] history = new double[STEPS / STEPS_PER_SNAPSHOT][];

  /** For each lane, the last snapshot in which it has not escaped. */
  private final int[] lastWithin = new int[DirectLanes.CAPACITY];

  Replay(Samples samples, double slopeOfC, Job job) {
    this.samples = samples;
    this.slopeOfC = slopeOfC;
    this.job = job;
    lanes = new DirectLanes(samples.wantsDistance(), slopeOfC);
    Arrays.setAll(history, i -> lanes.newSnapshot());
  }

  /** Takes a lane as it was in a snapshot, when its owner's clock showed {@code clock}. */
  void add(DirectLanes source, int lane, double[] snapshot, int clock) {
    lanes.copy(lanes.size, source, lane, snapshot);
    lanes.step[lanes.size++] += clock;
  }

  boolean hasRoomFor(int orbits) {
    return lanes.size + orbits <= DirectLanes.CAPACITY;
  }

  /** Settles all orbits that are waiting. */
  void flush() {
    lanes.saveTo(history[0]);
    for (int i = 1; i < history.length; i++) {
      lanes.step(STEPS_PER_SNAPSHOT);
      lanes.saveTo(history[i]);
    }
    Arrays.fill(lastWithin, 0);
    for (int stride = history.length / 2; stride > 0; stride /= 2) {
      bisect(stride);
    }
    for (int lane = 0; lane < lanes.size; lane++) {
      settle(lane);
    }
    lanes.size = 0;
  }

  /** One round of a binary search in every lane, so that their waits for memory overlap. */
  private void bisect(int stride) {
    double threshold = samples.threshold;
    int size = lanes.size;
    for (int lane = 0; lane < size; lane++) {
      int probe = lastWithin[lane] + stride;
      lastWithin[lane] = probe - stride * DirectLanes.beyond(history[probe], lane, threshold);
    }
  }

  private void settle(int lane) {
    finish(
        lanes.pixel[lane],
        lanes.step[lane] + STEPS_PER_SNAPSHOT * lastWithin[lane],
        history[lastWithin[lane]],
        lane,
        lanes.state[C_X + lane],
        lanes.state[C_Y + lane]);
  }

  /** The plain loop, from a lane's state at a step up to which it has not escaped. */
  void finish(int pixel, int step, double[] snapshot, int lane, double cx, double cy) {
    double x = snapshot[X + lane];
    double y = snapshot[Y + lane];
    int n = step;
    while (n < samples.iterations && x * x + y * y <= samples.threshold) {
      double u = x * x - y * y + cx;
      y = (x + x) * y + cy;
      x = u;
      if (++n % STEPS_PER_CANCEL_CHECK == 0) {
        job.checkCancelled();
      }
    }
    if (n >= samples.iterations) {
      samples.setInside(pixel);
      return;
    }
    samples.count[pixel] = (float) n;
    if (samples.wantsDistance()) {
      followWithSlope(pixel, step, n + MAX_STEPS_TO_FAR, snapshot, lane, cx, cy);
    } else if (samples.wantsFar()) {
      follow(pixel, n, x, y, cx, cy);
    }
  }

  /** Follows an orbit on from where it escaped, until it is far. */
  private void follow(int pixel, int step, double zx, double zy, double cx, double cy) {
    double x = zx;
    double y = zy;
    int n = step;
    for (; n < step + MAX_STEPS_TO_FAR && x * x + y * y <= samples.far; n++) {
      double u = x * x - y * y + cx;
      y = (x + x) * y + cy;
      x = u;
    }
    samples.setFar(pixel, n, x * x + y * y, 0);
  }

  /** The same with its slope, for which it must start again from the snapshot. */
  private void followWithSlope(
      int pixel, int step, int limit, double[] snapshot, int lane, double cx, double cy) {
    double x = snapshot[X + lane];
    double y = snapshot[Y + lane];
    double sx = snapshot[SLOPE_X + lane];
    double sy = snapshot[SLOPE_Y + lane];
    int n = step;
    for (; n < limit && x * x + y * y <= samples.far; n++) {
      double su = 2 * (x * sx - y * sy) + slopeOfC;
      sy = 2 * (x * sy + y * sx);
      sx = su;
      double u = x * x - y * y + cx;
      y = (x + x) * y + cy;
      x = u;
    }
    samples.setFar(pixel, n, x * x + y * y, sx * sx + sy * sy);
  }
}
