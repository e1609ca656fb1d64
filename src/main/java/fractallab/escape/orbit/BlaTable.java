package fractallab.escape.orbit;

import fractallab.core.Job;
import fractallab.escape.Accuracy;
import fractallab.escape.FloatExp;
import fractallab.escape.PowersOfTwo;
import java.util.Arrays;

/**
 * The {@link Bla} runs of a reference orbit, by which pixels skip steps. The table holds runs of 8,
 * 16, 32, … steps, each aligned to its length from index 1. With {@link Accuracy#FAST} it also
 * holds the longest run from index 1 for each size of δ, which takes a pixel that was just rebased
 * to its next approach to 0 in one skip.
 *
 * <p>A run is a number that indexes flat arrays: the shortest runs come first, then each longer
 * level, then the runs from index 1.
 */
final class BlaTable {
  /** The steps of the shortest run, a block. */
  static final int BLOCK = 8;

  /** What {@link #longest} returns if no run will do. */
  static final int NONE = -1;

  /** No runs, for plain perturbation. */
  static final BlaTable EMPTY = new BlaTable(0, false);

  /** Keeps radii far from overflow, and below the exponent of any δ. */
  private static final int NO_RADIUS = Integer.MIN_VALUE + 8;

  private static final int BLOCKS_PER_CANCEL_CHECK = 1 << 10;

  /** For each run, the mantissas of A and B as four numbers, and their two exponents. */
  double[] mantissas;

  int[] exponents;
  int[] steps;

  /** Twice the logarithm of each run's radius, rounded up. */
  private int[] logNorms;

  /**
   * Whether runs pass over close calls, as they must near the tip at −2, where an orbit stays
   * within a hair of the bailout circle for hundreds of steps. An escape is then final, so a pixel
   * may take a run if it lands inside the circle.
   */
  final boolean grazing;

  private final int blocks;
  private final int aligned;
  private int size;

  private BlaTable(int blocks, boolean grazing) {
    this.grazing = grazing;
    this.blocks = blocks;
    aligned = 2 * blocks - Integer.bitCount(blocks);
    size = aligned;
    mantissas = new double[4 * size];
    exponents = new int[2 * size];
    steps = new int[size];
    logNorms = new int[size];
  }

  /** The table of an orbit, for differences in c of at most 2^logDeltaC. */
  static BlaTable of(
      ReferenceOrbit orbit, double logDeltaC, Accuracy accuracy, boolean grazing, Job job) {
    BlaTable table = new BlaTable((orbit.last - 1) / BLOCK, grazing);
    table.fill(orbit, logDeltaC, accuracy, job);
    return table;
  }

  private void fill(ReferenceOrbit orbit, double logDeltaC, Accuracy accuracy, Job job) {
    Bla[] waiting = new Bla[Integer.SIZE];
    Arrays.setAll(waiting, level -> new Bla(orbit, logDeltaC, accuracy, grazing));
    Bla run = new Bla(orbit, logDeltaC, accuracy, grazing);
    Bla fromStart = new Bla(orbit, logDeltaC, accuracy, grazing);
    Bla spare = new Bla(orbit, logDeltaC, accuracy, grazing);
    for (int block = 0; block < blocks; block++) {
      if (block % BLOCKS_PER_CANCEL_CHECK == 0) {
        job.checkCancelled();
      }
      run.setSteps(1 + block * BLOCK, BLOCK);
      if (block == 0 && accuracy == Accuracy.FAST) {
        fromStart.set(run);
      } else if (fromStart.isValid()) {
        extendByBlock(fromStart, run, spare);
      }
      addAligned(block, run, waiting);
    }
    extendBySteps(fromStart, orbit.last - 1, spare);
    if (fromStart.isValid()) {
      add(fromStart);
    }
  }

  /** Joins runs as a binary counter carries, so that only one of each length is waiting. */
  private void addAligned(int block, Bla run, Bla[] waiting) {
    store(block, run);
    int level = 0;
    for (int levelStart = 0; (block >> level) % 2 != 0; level++) {
      run.set(waiting[level].append(run));
      levelStart += blocks >> level;
      store(levelStart + (block >> (level + 1)), run);
    }
    waiting[level].set(run);
  }

  /** Most blocks leave the radius of the run from index 1 as it is, and are appended whole. */
  private void extendByBlock(Bla fromStart, Bla block, Bla spare) {
    if (logNorm(spare.set(fromStart).append(block)) == logNorm(fromStart)) {
      fromStart.set(spare);
    } else {
      extendBySteps(fromStart, fromStart.steps + BLOCK, spare);
    }
  }

  /** Lengthens the run from index 1, and adds it to the table before each drop of its radius. */
  private void extendBySteps(Bla fromStart, int length, Bla before) {
    while (fromStart.steps < length && fromStart.isValid()) {
      before.set(fromStart);
      if (logNorm(fromStart.appendStep(1 + fromStart.steps)) < logNorm(before)) {
        add(before);
      }
    }
  }

  private void add(Bla run) {
    if (size == steps.length) {
      int room = size + 1024 + (size - aligned);
      mantissas = Arrays.copyOf(mantissas, 4 * room);
      exponents = Arrays.copyOf(exponents, 2 * room);
      steps = Arrays.copyOf(steps, room);
      logNorms = Arrays.copyOf(logNorms, room);
    }
    store(size++, run);
  }

  private void store(int at, Bla run) {
    mantissas[4 * at] = run.a.re;
    mantissas[4 * at + 1] = run.a.im;
    mantissas[4 * at + 2] = run.b.re;
    mantissas[4 * at + 3] = run.b.im;
    exponents[2 * at] = run.a.exponent;
    exponents[2 * at + 1] = run.b.exponent;
    steps[at] = run.steps;
    logNorms[at] = logNorm(run);
  }

  private static int logNorm(Bla run) {
    return Math.max(NO_RADIUS, (int) Math.ceil(2 * run.logRadius));
  }

  /** Whether blocks, and so runs, start at this index. */
  static boolean startsBlock(int index) {
    return (index & (BLOCK - 1)) == 1;
  }

  /** The |δ|² below which a block is certain to be skipped. */
  double skippedBelow(int block) {
    return block < blocks ? PowersOfTwo.power(Math.max(-2000, logNorms[block] - 4)) : 0;
  }

  /** The longest run of at most so many steps from the start of a block, for δ's exponent. */
  int longest(int index, int exponent, int maxSteps) {
    int logNorm = 2 * exponent + 3;
    if (index == 1 && size > aligned) {
      int run = longestFromStart(logNorm);
      if (run != NONE && steps[run] <= maxSteps) {
        return run;
      }
    }
    int block = index / BLOCK;
    int fitting = Math.max(0, Math.min(blocks - block, maxSteps / BLOCK));
    int levels =
        Math.min(
            Integer.SIZE - Integer.numberOfLeadingZeros(fitting),
            Integer.numberOfTrailingZeros(block) + 1);
    int found = NONE;
    // A longer run never reaches further than its first half does.
    for (int level = 0, levelStart = 0; level < levels; levelStart += blocks >> level++) {
      int run = levelStart + (block >> level);
      if (logNorms[run] <= logNorm) {
        break;
      }
      found = run;
    }
    return found;
  }

  private int longestFromStart(int logNorm) {
    int low = aligned;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (logNorms[middle] > logNorm) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low == aligned ? NONE : low - 1;
  }

  /** Takes a run: value ← A value + B shift. */
  void apply(int run, FloatExp value, FloatExp shift) {
    value
        .multiply(mantissas[4 * run], mantissas[4 * run + 1], exponents[2 * run])
        .addProduct(mantissas[4 * run + 2], mantissas[4 * run + 3], exponents[2 * run + 1], shift);
  }
}
