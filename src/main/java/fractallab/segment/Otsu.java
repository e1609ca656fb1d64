package fractallab.segment;

import java.util.Arrays;

/** Otsu's split of a histogram into the two classes whose means differ most. */
public final class Otsu {
  /** The split explains 0.64 of a Gaussian's variance, and 0.75 of uniform noise's. */
  private static final double CLEAR_SPLIT = 0.8;

  /** The split lies 1.3 standard deviations from the mean of either half of a Gaussian. */
  private static final double CLEAR_DISTANCE = 3;

  /** The first bin of the upper class, in the middle of any gap. */
  public final int firstBright;

  /** Whether the histogram really has two classes. */
  public final boolean clear;

  private final long[] bins;

  public Otsu(long[] bins) {
    this.bins = bins;
    long total = Arrays.stream(bins).sum();
    double mean = 0;
    double square = 0;
    for (int bin = 0; bin < bins.length; bin++) {
      mean += (double) bin * bins[bin] / total;
      square += (double) bin * bin * bins[bin] / total;
    }
    double best = -1;
    int first = 1;
    int last = 1;
    long below = 0;
    double moment = 0;
    for (int bin = 1; bin < bins.length; bin++) {
      below += bins[bin - 1];
      moment += (bin - 1.0) * bins[bin - 1] / total;
      double weight = (double) below / total;
      double between = Math.pow(mean * weight - moment, 2) / (weight * (1 - weight));
      if (between > best && below < total) {
        best = between;
        first = bin;
      }
      last = between == best ? bin : last;
    }
    firstBright = (first + last + 1) >> 1;
    clear = best > 0 && best >= CLEAR_SPLIT * (square - mean * mean);
  }

  /**
   * Whether the split lies well clear of the background's noise. A thin cell on a wide background
   * passes this, although it adds little to the variance.
   */
  public boolean standsOut(boolean darkBackground) {
    double[] background = spread(darkBackground);
    return Math.abs(firstBright - 0.5 - background[0]) >= CLEAR_DISTANCE * background[1];
  }

  /** The mean and the standard deviation of one class, in bins. */
  public double[] spread(boolean dark) {
    double count = 0;
    double sum = 0;
    double squares = 0;
    for (int bin = dark ? 0 : firstBright; bin < (dark ? firstBright : bins.length); bin++) {
      count += bins[bin];
      sum += (double) bin * bins[bin];
      squares += (double) bin * bin * bins[bin];
    }
    double mean = sum / count;
    return new double[] {mean, Math.sqrt(Math.max(0, squares / count - mean * mean))};
  }
}
