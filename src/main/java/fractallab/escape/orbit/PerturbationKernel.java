package fractallab.escape.orbit;

import static fractallab.escape.orbit.BlaTable.BLOCK;

import fractallab.core.Job;
import fractallab.escape.orbit.PixelOrbit.State;

/**
 * Computes a batch of pixels by perturbation, taking most steps in vector lanes.
 *
 * <p>Pixels skip and are rebased at different steps, but all follow the same reference. So the
 * kernel sweeps along the reference, a block at a time and again from its start. Pixels that wait
 * at the block join the {@link PerturbationLanes}. Those that need a test leave, and move by
 * themselves to the next block at which they can wait. They take turns, a move each, so that the
 * processor overlaps their work. A pixel's result does not depend on its batch.
 */
final class PerturbationKernel implements EscapeKernel {
  /** The most pixels that are computed together. */
  static final int BATCH = PerturbationLanes.CAPACITY;

  /** Fewer pixels than this are faster one at a time. */
  private static final int FEWEST_IN_LANES = 4;

  /** So many pixels take turns; their state fits in the first-level cache. */
  private static final int GROUP = 64;

  private static final int TURNS_PER_CANCEL_CHECK = 1 << 8;

  private final ViewReferences references;
  private final Job job;
  private final Perturbation single;
  private final PixelOrbit[] orbits = new PixelOrbit[BATCH];
  private final PerturbationLanes lanes;
  private final int[] leaving = new int[BATCH];

  /** Its places are the blocks of the centre's orbit and then, if it is another, the critical. */
  private final BucketQueue waiting;

  private final int firstCriticalPlace;

  /** The slots of the orbits that are taking turns, by their state. */
  private final int[] inFloatExp = new int[GROUP];

  private final int[] inDoubles = new int[GROUP];
  private int countInFloatExp;
  private int countInDoubles;
  private int turns;
  private int batch = 2 * FEWEST_IN_LANES;

  PerturbationKernel(ViewReferences references, Samples samples, Job job) {
    this.references = references;
    this.job = job;
    single = new Perturbation(references, samples);
    for (int slot = 0; slot < BATCH; slot++) {
      orbits[slot] = new PixelOrbit(references, samples.wantsDistance());
    }
    lanes = new PerturbationLanes(orbits, samples.wantsDistance(), references.slopeOfC.realPart());
    firstCriticalPlace = references.formula.isMandelbrot() ? 0 : references.centre.blocks();
    waiting = new BucketQueue(firstCriticalPlace + references.critical.blocks(), BATCH);
  }

  @Override
  public void compute(int from, int to) {
    // The first batches are small, so that HotSpot sees all stages of an orbit before it compiles
    // any. Code that is compiled for one stage is thrown away at the next.
    for (int first = from; first < to; batch = Math.min(BATCH, 2 * batch)) {
      int count = Math.min(batch, to - first);
      computeBatch(first, first + count);
      first += count;
    }
  }

  private void computeBatch(int from, int to) {
    for (int left = to - from; left > 0; ) {
      left = startGroup(from, left);
      takeTurns(true);
    }
    int place = 0;
    while (waiting.size() >= FEWEST_IN_LANES) {
      place = sweep(waiting.nextOccupied(place));
    }
    while (waiting.size() > 0) {
      place = waiting.nextOccupied(place);
      for (int slot; (slot = waiting.poll(place)) != BucketQueue.EMPTY; ) {
        inDoubles[countInDoubles++] = slot;
      }
    }
    takeTurns(false);
  }

  /**
   * Starts the last group of so many pixels, and returns how many are left. Loops over pixels stand
   * in methods of their own because HotSpot then compiles far less, which a small image notices.
   */
  private int startGroup(int firstPixel, int count) {
    int slot = count;
    do {
      slot--;
      join(slot, single.start(orbits[slot], firstPixel + slot));
    } while (slot % GROUP != 0);
    return slot;
  }

  /** Takes the last group of so many leaving pixels out of its lanes; returns how many are left. */
  private int releaseGroup(int index, int count) {
    // Downwards, so that the last lane, which is moved into a gap, is never one that must leave.
    int left = count;
    do {
      inDoubles[countInDoubles++] = lanes.remove(leaving[--left], index);
    } while (left % GROUP != 0);
    return left;
  }

  /** Steps from a place until the lanes are empty, and returns the place at which they are. */
  private int sweep(int start) {
    boolean critical = start >= firstCriticalPlace;
    PreparedOrbit reference = critical ? references.critical : references.centre;
    int first = critical ? firstCriticalPlace : 0;
    int block = start - first;
    while (board(first + block)) {
      for (int left = lanes.step(reference, block++, leaving); left > 0; ) {
        left = releaseGroup(1 + block * BLOCK, left);
        takeTurns(true);
      }
      countTurn();
    }
    return first + block;
  }

  /** Gives lanes to the pixels that wait at a place, and says whether any lane is in use. */
  private boolean board(int place) {
    for (int slot; (slot = waiting.poll(place)) != BucketQueue.EMPTY; ) {
      lanes.add(slot);
    }
    return !lanes.isEmpty();
  }

  /** Moves the group until each of its pixels is waiting or finished. */
  private void takeTurns(boolean mayWait) {
    while (countInFloatExp + countInDoubles > 0) {
      moveInFloatExp();
      moveInDoubles(mayWait);
      countTurn();
    }
  }

  private void moveInFloatExp() {
    int count = countInFloatExp;
    countInFloatExp = 0;
    for (int i = 0; i < count; i++) {
      int slot = inFloatExp[i];
      join(slot, single.move(orbits[slot]));
    }
  }

  private void moveInDoubles(boolean mayWait) {
    int count = countInDoubles;
    countInDoubles = 0;
    for (int i = 0; i < count; i++) {
      int slot = inDoubles[i];
      join(slot, orbits[slot].move(mayWait));
    }
  }

  /** Puts a pixel with the others in its state. */
  private void join(int slot, State state) {
    if (state == State.DOUBLES) {
      inDoubles[countInDoubles++] = slot;
    } else if (state == State.WAITING) {
      enqueue(slot);
    } else if (state == State.FLOAT_EXP) {
      inFloatExp[countInFloatExp++] = slot;
    }
  }

  private void countTurn() {
    if (++turns % TURNS_PER_CANCEL_CHECK == 0) {
      job.checkCancelled();
    }
  }

  private void enqueue(int slot) {
    PixelOrbit orbit = orbits[slot];
    int first = orbit.reference == references.critical ? firstCriticalPlace : 0;
    waiting.add(first + orbit.index / BLOCK, slot);
  }
}
