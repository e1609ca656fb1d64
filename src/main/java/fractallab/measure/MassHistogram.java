package fractallab.measure;

/**
 * Tallies the masses of boxes, so that the pass over an image takes no power or logarithm and
 * serves every order q. A bin is about 1% wide, by the leading bits of the mass, and keeps its
 * mean. Where boxes hold little, each mass is first counted by itself, which takes one addition.
 *
 * <p>A row of boxes comes as a line of running sums, in which box x holds line[x + side] − line[x],
 * or as the steps from each box's mass to the next.
 */
final class MassHistogram {
  private static final int SHIFT = 17;
  private static final int FIRST = Float.floatToRawIntBits(1) >>> SHIFT;
  private static final int BINS = (Float.floatToRawIntBits(0x1p63f) >>> SHIFT) - FIRST;
  private static final int MOST_COUNTED = 1 << 19;

  /** Neighbouring boxes that can hold less than this are often equal. */
  private static final int OFTEN_EQUAL = 1 << 12;

  /** For each bin, the sum of its boxes' weights, and that of weight times mass. */
  final double[] weights = new double[BINS];

  final double[] sums = new double[BINS];

  /** The weight of each mass, unless masses may be too large for that. */
  private final long[] counts;

  /**
   * Four tallies that boxes take in turn, so that a count need not wait for the one before. They
   * are all {@link #counts} where that is rare.
   */
  private final long[][] turns = new long[4][];

  /** Takes the most that a box can hold. */
  MassHistogram(double most) {
    counts = new long[most < MOST_COUNTED ? (int) most + 1 : 0];
    for (int i = 0; i < turns.length; i++) {
      turns[i] = most < OFTEN_EQUAL ? new long[counts.length] : counts;
    }
  }

  /** Adds so many boxes, each with weight 1. */
  void addAll(long[] line, int side, int boxes) {
    long[] tally = counts;
    if (tally.length > 0) {
      for (int x = 0; x < boxes; x++) {
        tally[(int) (line[x + side] - line[x])]++;
      }
    } else {
      for (int x = 0; x < boxes; x++) {
        add(line[x + side] - line[x], 1);
      }
    }
  }

  /** Adds so many boxes of mass 1. */
  void addUnits(long boxes) {
    counts[1] += boxes;
  }

  /** Adds a box for each step, with a weight of 1 or 0. Their number is a multiple of 4. */
  void addSteps(int[] steps, int[] chosen) {
    if (counts.length == 0) {
      long mass = 0;
      for (int x = 0; x < steps.length; x++) {
        mass += steps[x];
        add(mass * chosen[x], 1);
      }
      return;
    }
    long[] first = turns[0];
    long[] second = turns[1];
    long[] third = turns[2];
    long[] fourth = turns[3];
    for (int x = 0, mass = 0; x < steps.length; x += 4) {
      first[mass += steps[x]] += chosen[x];
      second[mass += steps[x + 1]] += chosen[x + 1];
      third[mass += steps[x + 2]] += chosen[x + 2];
      fourth[mass += steps[x + 3]] += chosen[x + 3];
    }
  }

  /** Adds boxes from the first on, with the weights whose running sums are {@code own}. */
  void addWeighted(long[] line, int side, int first, long[] own, int boxes) {
    long[] tally = counts;
    for (int x = 0; x < boxes; x++) {
      long mass = line[first + x + side] - line[first + x];
      if (tally.length > 0) {
        tally[(int) mass] += own[x + 1] - own[x];
      } else {
        add(mass, (double) (own[x + 1] - own[x]));
      }
    }
  }

  /** Brings {@link #weights} and {@link #sums} up to date, once all boxes are added. */
  void close() {
    for (int mass = 1; mass < counts.length; mass++) {
      long apart =
          turns[0] == counts
              ? 0
              : turns[0][mass] + turns[1][mass] + turns[2][mass] + turns[3][mass];
      add(mass, (double) (counts[mass] + apart));
    }
  }

  double mean(int bin) {
    return sums[bin] / weights[bin];
  }

  private void add(long mass, double weight) {
    if (mass > 0) {
      double value = (double) mass;
      int bin = (Float.floatToRawIntBits((float) value) >>> SHIFT) - FIRST;
      weights[bin] += weight;
      sums[bin] += weight * value;
    }
  }
}
