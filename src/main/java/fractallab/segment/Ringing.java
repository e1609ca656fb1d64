package fractallab.segment;

import static fractallab.segment.ValueHistogram.LAST;

import fractallab.core.Job;
import fractallab.image.Threshold;
import fractallab.image.Volume;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a mask or drawing that was saved as a JPEG. Its background is still flat, but faint
 * ripples fill every block that holds an edge, and they can outnumber the figure's own pixels.
 *
 * <p>A density has faint values too. It differs in that its faint parts lie anywhere, and not only
 * in the blocks of its strong ones.
 */
public final class Ringing {
  private static final int BLOCK = 32;
  private static final int FAINT = LAST * 15 / 100;
  private static final int MIDDLE = LAST * 35 / 100;
  private static final int STRONG = LAST * 65 / 100;

  private Ringing() {}

  /** Returns the threshold between background and figure, if the image rings. */
  public static @Nullable Threshold threshold(ValueHistogram histogram, Volume volume, Job job) {
    boolean ink = histogram.all[LAST] > histogram.all[0];
    long[] bins = new long[LAST + 1];
    Arrays.setAll(bins, bin -> histogram.all[ink ? LAST - bin : bin]);
    double faint = ValueHistogram.share(bins, 1, FAINT);
    double middle = ValueHistogram.share(bins, MIDDLE, STRONG);
    double strong = ValueHistogram.share(bins, STRONG, LAST + 1);
    double background = ValueHistogram.share(bins, 0, 1);
    if (background < faint / 2
        || !isEightBit(histogram)
        || Arrays.stream(bins, 1, FAINT).filter(count -> count > 0).count() < 3) {
      return null;
    }
    float level = histogram.min / 2 + histogram.max / 2;
    Threshold.Rule name = Threshold.Rule.BINARY_JPEG;
    if (faint < 0.05 * (1 - background) || faint < 1.5 * middle || strong < middle) {
      // Thin smoothed lines and colours make no peak at the far end, but ripples outnumber them.
      if (faint < (1 - background) / 2) {
        return null;
      }
      name = Threshold.Rule.OTSU_JPEG;
      long[] rest = histogram.all.clone();
      rest[ink ? LAST : 0] = 0;
      level = histogram.level(new Otsu(rest).firstBright);
    }
    Threshold figure = ink ? Threshold.below(level, name) : Threshold.above(level, name);
    Threshold all =
        ink ? Threshold.below(histogram.max, name) : Threshold.above(histogram.min, name);
    return blocks(volume, all, job) <= 2 * blocks(volume, figure, job) ? figure : null;
  }

  private static boolean isEightBit(ValueHistogram histogram) {
    return histogram.min >= 0 && histogram.max <= 255 && histogram.max - histogram.min >= 32;
  }

  private static double blocks(Volume volume, Threshold threshold, Job job) {
    return (double) Grid.count(Mask.of(volume, threshold, job), BLOCK);
  }
}
