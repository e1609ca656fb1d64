package fractallab.segment;

import fractallab.core.Job;
import fractallab.core.Warning;
import fractallab.image.Threshold;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Notices when Otsu's threshold cuts off the faint ends of thin branches. It does so most in the
 * most branched cells, and can thus hide a difference between groups.
 */
final class FaintParts {
  private static final int SAMPLES = 10_000;

  /** The second threshold must lie this many standard deviations beyond the background. */
  private static final double CLEAR_OF_NOISE = 3;

  /** A structure that is wider than this on average is no branch. */
  private static final double MOST_WIDTH = 12;

  private static final double LEAST_GAIN = 0.1;

  private FaintParts() {}

  /** Compares the skeleton with that at a threshold halfway to the background's median. */
  static @Nullable Warning warning(Mask mask, Threshold threshold, Job job) {
    if (mask.source.space() == 3 || !threshold.rule.isOtsu()) {
      return null;
    }
    float[] values = mask.source.slice(0).toArray();
    int step = values.length / SAMPLES | 1;
    double[] background =
        IntStream.range(0, values.length / step)
            .mapToDouble(i -> values[i * step])
            .filter(value -> Double.isFinite(value) && !threshold.holds((float) value))
            .sorted()
            .toArray();
    if (background.length == 0) {
      return null;
    }
    double median = background[background.length / 2];
    double noise =
        1.4826
            * Arrays.stream(background)
                .map(value -> Math.abs(value - median))
                .sorted()
                .toArray()[background.length / 2];
    boolean dark = threshold.isOfDark();
    double level = (median + (dark ? threshold.high : threshold.low)) / 2;
    if (Math.abs(level - median) < CLEAR_OF_NOISE * noise) {
      return null;
    }
    double length = (double) mask.withoutSpecks(job).skeleton(job).pixels();
    if (MOST_WIDTH * length < mask.pixels()) {
      return null;
    }
    Threshold generous =
        dark
            ? Threshold.below((float) level, threshold.rule)
            : Threshold.above((float) level, threshold.rule);
    double gain =
        Mask.of(mask.source, generous, job).withoutSpecks(job).skeleton(job).pixels() / length - 1;
    return gain > LEAST_GAIN
        ? ForegroundWarning.FAINT_BRANCHES.with(
            dark ? "upper" : "lower", level, Math.round(100 * gain))
        : null;
  }
}
