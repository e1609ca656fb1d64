package fractallab.segment;

import fractallab.core.Job;
import fractallab.image.Volume;
import fractallab.render.Plane;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Histograms of a volume's values, and of those on the border of its slices. The first and the last
 * bin hold only the extremes themselves.
 */
public final class ValueHistogram {
  public static final int LAST = 257;

  /** The border is this share of the shorter side wide. */
  private static final double BORDER = 0.02;

  private static final int SAMPLED_ROWS = 32;

  /** The least and the greatest finite value. */
  public final float min;

  public final float max;
  public final long[] all = new long[LAST + 1];
  public final long[] border = new long[LAST + 1];

  private ValueHistogram(float min, float max) {
    this.min = min;
    this.max = max;
  }

  public static ValueHistogram of(Volume volume, Job job) {
    ValueHistogram mask = ofTwoValues(volume, job);
    if (mask != null) {
      return mask;
    }
    float min = Float.POSITIVE_INFINITY;
    float max = Float.NEGATIVE_INFINITY;
    float[] none = {min, max};
    for (float[] range :
        volume.scan(job.part(0, 0.5), none::clone, (range, row, y, z) -> widen(range, row))) {
      min = Math.min(min, range[0]);
      max = Math.max(max, range[1]);
    }
    ValueHistogram total = new ValueHistogram(min, max);
    total.count(volume, total::count, job.part(0.5, 1));
    return total;
  }

  /**
   * Most planes that are measured are masks. A few rows show their two values, and one pass then
   * both counts them and proves that there is no other. Returns none for any other image.
   */
  private static @Nullable ValueHistogram ofTwoValues(Volume volume, Job job) {
    if (volume.depth > 1 || volume.height < 4 * SAMPLED_ROWS) {
      return null;
    }
    Plane plane = volume.slice(0);
    float[][] rows = new float[SAMPLED_ROWS][volume.width];
    float[] range = {Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY};
    for (int i = 0; i < rows.length; i++) {
      plane.read((int) ((i + 0.5) * volume.height / rows.length), rows[i]);
      widen(range, rows[i]);
    }
    ValueHistogram guess = new ValueHistogram(range[0], range[1]);
    long[] sampled = new long[LAST + 1];
    for (float[] row : rows) {
      guess.countExtremes(row, 0, row.length, sampled);
    }
    if (!(range[0] < range[1]) || sampled[0] + sampled[LAST] < (long) rows.length * volume.width) {
      return null;
    }
    guess.count(volume, guess::countExtremes, job.part(0, 0));
    return guess.numbers() == (long) volume.width * volume.height ? guess : null;
  }

  /** How many values are not NaN. */
  public long numbers() {
    return Arrays.stream(all).sum();
  }

  /** The value at which a bin starts. */
  public float level(int bin) {
    return (float) (min + (bin - 1) * ((double) max - min) / (LAST - 1));
  }

  /** The share of a histogram in the bins from one up to, but not with, another. */
  public static double share(long[] bins, int from, int to) {
    return (double) Arrays.stream(bins, from, to).sum() / Arrays.stream(bins).sum();
  }

  private static void widen(float[] range, float[] row) {
    float min = range[0];
    float max = range[1];
    for (float value : row) {
      if (value < min && value > Float.NEGATIVE_INFINITY) {
        min = value;
      }
      if (value > max && value < Float.POSITIVE_INFINITY) {
        max = value;
      }
    }
    range[0] = min;
    range[1] = max;
  }

  private void count(Volume volume, Tally tally, Job job) {
    int width = volume.width;
    int rim = (int) Math.ceil(BORDER * Math.min(width, volume.height));
    Volume.Visitor<ValueHistogram> counter =
        (part, row, y, z) -> {
          tally.add(row, 0, width, part.all);
          int left = y < rim || y >= volume.height - rim ? width : rim;
          tally.add(row, 0, left, part.border);
          tally.add(row, Math.max(left, width - rim), width, part.border);
        };
    for (ValueHistogram part : volume.scan(job, () -> new ValueHistogram(min, max), counter)) {
      Arrays.setAll(all, bin -> all[bin] + part.all[bin]);
      Arrays.setAll(border, bin -> border[bin] + part.border[bin]);
    }
  }

  private void count(float[] row, int from, int to, long[] bins) {
    double scale = (LAST - 1) / ((double) max - min);
    int lowest = 0;
    int highest = 0;
    for (int x = from; x < to; x++) {
      if (row[x] <= min) {
        lowest++;
      } else if (row[x] >= max) {
        highest++;
      } else if (!Float.isNaN(row[x])) {
        bins[Math.min(LAST - 1, 1 + (int) (((double) row[x] - min) * scale))]++;
      }
    }
    bins[0] += lowest;
    bins[LAST] += highest;
  }

  private void countExtremes(float[] row, int from, int to, long[] bins) {
    int low = Float.floatToRawIntBits(min);
    int high = Float.floatToRawIntBits(max);
    int lowest = 0;
    int highest = 0;
    for (int x = from; x < to; x++) {
      int bits = Float.floatToRawIntBits(row[x]);
      lowest += bits == low ? 1 : 0;
      highest += bits == high ? 1 : 0;
    }
    bins[0] += lowest;
    bins[LAST] += highest;
  }

  /** Adds a stretch of a row to a histogram. */
  private interface Tally {
    void add(float[] row, int from, int to, long[] bins);
  }
}
