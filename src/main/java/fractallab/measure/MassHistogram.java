package fractallab.measure;

/**
 * Tallies the masses of boxes, so that the pass over an image takes no power or logarithm and
 * serves every order q. A bin is about 1% wide, by the leading bits of the mass, and keeps its
 * mean. Where boxes hold little, each mass is first counted by itself, which takes one addition.
 *
 * <p>The methods take a line of running sums, in which box x holds line[x + side] − line[x].
 */
final class MassHistogram {
  private static final int SHIFT = 17;
  private static final int FIRST = Float.floatToRawIntBits(1) >>> SHIFT;
  private static final int BINS = (Float.floatToRawIntBits(0x1p63f) >>> SHIFT) - FIRST;
  private static final int MOST_COUNTED = 1 << 19;

  /** For each bin, the sum of its boxes' weights, and that of weight times mass. */
  final double[] weights = new double[BINS];

  final double[] sums = new double[BINS];

  /** The weight of each mass, unless masses may be too large for that. */
  private final long[] counts;

  /** Takes the most that a box can hold. */
  MassHistogram(double most) {
    counts = new long[most < MOST_COUNTED ? (int) most + 1 : 0];
  }

  /** Adds the boxes from one to before another, each with weight 1. */
  void addAll(long[] line, int side, int from, int to) {
    long[] tally = counts;
    if (tally.length > 0) {
      for (int x = from; x < to; x++) {
        tally[(int) (line[x + side] - line[x])]++;
      }
    } else {
      for (int x = from; x < to; x++) {
        add(line[x + side] - line[x], 1);
      }
    }
  }

  /** Adds boxes from the first on, with weight 1 where their bits are set. */
  void addChosen(long[] line, int side, int first, long[] chosen) {
    for (int i = 0, x = first; i < chosen.length; i++, x += 64) {
      for (long left = chosen[i]; left != 0; ) {
        // The carry runs through the lowest run of set bits.
        long carried = left + (left & -left);
        int from = x + Long.numberOfTrailingZeros(left);
        addAll(line, side, from, x + Long.numberOfTrailingZeros(carried));
        left &= carried;
      }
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
      add(mass, (double) counts[mass]);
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
