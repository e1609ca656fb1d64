package fractallab.escape.orbit;

import static fractallab.escape.orbit.DirectLanes.C_X;
import static fractallab.escape.orbit.DirectLanes.C_Y;
import static fractallab.escape.orbit.DirectLanes.X;
import static fractallab.escape.orbit.DirectLanes.Y;

import fractallab.core.Job;
import fractallab.escape.Formula;

/**
 * Orbits in doubles, with exactly the plain loop's counts.
 *
 * <p>{@link DirectLanes} take a block of steps unchecked. An orbit that has left the bailout never
 * comes back, so one test at the end finds those that did. They go to a {@link Replay} as they were
 * before the half of the block in which they left, and new pixels take their lanes. No shortcut
 * guesses: a pixel is given up early only in the cardioid or the bulb, when its orbit repeats to
 * the last bit, or when {@link Interior} has proved it to be in the set.
 */
final class DirectKernel implements EscapeKernel {
  private static final int BLOCK = 2 * Replay.STEPS;

  /** The blocks between looks for orbits that repeat or have reached the limit. */
  private static final int BLOCKS_PER_ROUND = 3;

  private final InitialPoints starts;
  private final Samples samples;
  private final Job job;
  private final boolean skipsBulbs;
  private final DirectLanes lanes;
  private final Replay replay;
  private final double[][] beforeHalf;
  private final double[] earlier;
  private final int blocksRemembered;

  /** Lanes that are finished, in rising order. */
  private final int[] found = new int[DirectLanes.CAPACITY];

  /** The steps taken. It may wrap, since only differences matter. */
  private int clock;

  /** The next pixel, and its offset from the centre. */
  private int next;

  private double right;
  private double up;
  private int endOfRow;
  private int end;

  /** {@code skipsBulbs} is for the Mandelbrot set alone. */
  DirectKernel(InitialPoints starts, Samples samples, boolean skipsBulbs, Job job) {
    this.starts = starts;
    this.samples = samples;
    this.skipsBulbs = skipsBulbs;
    this.job = job;
    lanes = new DirectLanes(samples.wantsDistance(), starts.slopeOfC);
    replay = new Replay(samples, starts.slopeOfC, job);
    beforeHalf = new double[][] {lanes.newSnapshot(), lanes.newSnapshot()};
    earlier = lanes.newSnapshot();
    // A longer memory finds longer cycles, but finds all of them later.
    int rounds = 2 + (int) Math.sqrt((double) samples.iterations / BLOCK / BLOCKS_PER_ROUND);
    blocksRemembered = BLOCKS_PER_ROUND * rounds;
  }

  @Override
  public void compute(int from, int to) {
    next = from;
    endOfRow = from;
    end = to;
    fillLanes();
    for (long block = 1; lanes.size > 0; block++) {
      takeBlock();
      int escaped = findEscaped();
      if (!replay.hasRoomFor(escaped)) {
        replay.flush();
      }
      retireEscaped(escaped);
      if (block % BLOCKS_PER_ROUND == 0) {
        retireTrapped();
        job.checkCancelled();
      }
      if (block % blocksRemembered == 0) {
        lanes.saveTo(earlier);
      }
    }
    replay.flush();
  }

  private void fillLanes() {
    while (lanes.size < DirectLanes.CAPACITY && load(lanes.size)) {
      lanes.size++;
    }
  }

  private void takeBlock() {
    lanes.saveTo(beforeHalf[0]);
    lanes.step(Replay.STEPS);
    lanes.saveTo(beforeHalf[1]);
    lanes.step(Replay.STEPS);
    clock += BLOCK;
  }

  private void retireEscaped(int escaped) {
    // Downwards, so that the last lane, which may be moved into a gap, is not a finished one.
    for (int i = escaped - 1; i >= 0; i--) {
      int lane = found[i];
      int half = 1 - DirectLanes.beyond(beforeHalf[1], lane, samples.threshold);
      replay.add(lanes, lane, beforeHalf[half], clock - BLOCK + half * Replay.STEPS);
      refill(lane);
    }
  }

  /** The searches stand apart because a loop with no call in it compiles to much tighter code. */
  private int findEscaped() {
    double[] state = lanes.state;
    double threshold = samples.threshold;
    int size = lanes.size;
    int count = 0;
    for (int lane = 0; lane < size; lane++) {
      found[count] = lane;
      count += DirectLanes.beyond(state, lane, threshold);
    }
    return count;
  }

  private void retireTrapped() {
    for (int i = findTrapped() - 1; i >= 0; i--) {
      samples.setInside(lanes.pixel[found[i]]);
      refill(found[i]);
    }
  }

  private int findTrapped() {
    double[] state = lanes.state;
    int[] step = lanes.step;
    int size = lanes.size;
    int count = 0;
    for (int lane = 0; lane < size; lane++) {
      if (step[lane] + clock >= samples.iterations
          || (state[X + lane] == earlier[X + lane] && state[Y + lane] == earlier[Y + lane])) {
        found[count++] = lane;
      }
    }
    return count;
  }

  private void refill(int lane) {
    if (!load(lane)) {
      int last = --lanes.size;
      lanes.copy(lane, lanes, last, lanes.state);
      earlier[X + lane] = earlier[X + last];
      earlier[Y + lane] = earlier[Y + last];
    }
  }

  /** Puts the next pixel that needs a lane into this one; false if there is none. */
  private boolean load(int lane) {
    while (next < endOfRow || startRow()) {
      int pixel = next++;
      right++;
      if (!samples.isInside(pixel) && start(lane, pixel)) {
        lanes.pixel[lane] = pixel;
        lanes.step[lane] = starts.firstStep - clock;
        earlier[X + lane] = Double.NaN;
        return true;
      }
    }
    return false;
  }

  private boolean startRow() {
    int width = samples.view.width();
    int row = next / width;
    right = next % width - 1 - width / 2.0;
    up = samples.view.height() / 2.0 - row;
    endOfRow = (int) Math.min(end, (row + 1L) * width);
    return next < end;
  }

  /** Starts a pixel's orbit in a lane; false if the pixel could be settled at once. */
  private boolean start(int lane, int pixel) {
    double[] state = lanes.state;
    starts.place(state, lane, right + samples.across, up - samples.down);
    double cx = state[C_X + lane];
    double cy = state[C_Y + lane];
    if (skipsBulbs && Formula.inCardioidOrBulb(cx, cy)) {
      samples.setInside(pixel);
      return false;
    } else if (cx * cx + cy * cy > samples.threshold
        || DirectLanes.beyond(state, lane, samples.threshold) != 0) {
      // It has escaped already, or c is so large that it might come back unseen.
      replay.finish(pixel, starts.firstStep, state, lane, cx, cy);
      return false;
    }
    return true;
  }
}
