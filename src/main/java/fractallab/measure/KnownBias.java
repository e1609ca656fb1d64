package fractallab.measure;

import fractallab.core.Job;
import fractallab.core.LeastSquares;
import fractallab.image.Box;
import fractallab.image.Threshold;
import fractallab.segment.Mask;
import fractallab.segment.Runs;
import fractallab.segment.Segments;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * A line through box counts, after the two biases are taken off that geometry alone fixes. Nothing
 * but the slope is fitted, so all objects of a study are treated alike, however small.
 *
 * <p>A diagonal step between two pixels leaves a notch that a true line would fill. That is the
 * same as a box too small by δ, the diagonal steps over the growth of the set from boxes of 1 to 2.
 * And a line of length L meets L/s + 1 boxes, so one box is taken off every count. A closed curve
 * lacks that 1.
 */
final class KnownBias {
  private static final int ROUNDS = 12;

  private KnownBias() {}

  static Estimate removed(Mask mask, MeanCounts counts, Job job) {
    LogLogCurve curve = counts.curve;
    int space = mask.source.space();
    double[] gap = new double[1];
    List<Box> pair = Collections.singletonList(new Box(2, 2, space - 1, 2));
    long grown =
        Dilation.volumes(mask, pair, (dilation, index) -> gap[0] = widestGap(dilation, job), job)[
            0];
    double offset = offset(mask, grown);
    double ends = Math.max(0, 1 - gap[0] / mask.extent());
    double[] weights = LogLogCurve.weights(curve.sizes, 0, Double.POSITIVE_INFINITY);
    double dimension = 0 - curve.line(curve.first(), curve.last()).slope;
    double[] fitted = new double[weights.length];
    for (int round = 0; round < ROUNDS; round++) {

      double[] logs = new double[weights.length];
      for (int i = 0; i < logs.length; i++) {
        double filled = counts.counts[i] * Math.pow(1 + offset / curve.sizes[i], dimension - space);
        // Every piece meets a box, so a dust keeps at least half of its count.
        logs[i] = Math.log(Math.max(filled / 2, filled - ends));
      }
      LeastSquares line = new LeastSquares(logs, weights, curve.logSizes);
      dimension = Math.min(space, 0 - line.slope);
      Arrays.setAll(fitted, i -> curve.logValues[i] - logs[i] + line.fitted(i));
    }
    return Estimate.of(dimension, counts.jackknife, offset, fitted);
  }

  /** Returns δ: 0 for a filled shape, −0.29 for a thin circle and −0.5 for a diagonal. */
  private static double offset(Mask mask, long grown) {
    long steps = 0;
    for (int z = 0; z < mask.depth; z++) {
      for (int y = 0; y < mask.height; y++) {
        for (int i = 0; i < mask.stride; i++) {
          long here = mask.word(i, y, z);
          long right = right(mask, i, y, z);
          long below = mask.word(i, y + 1, z);
          long behind = mask.word(i, y, z + 1);
          steps += diagonals(here, right, below, right(mask, i, y + 1, z));
          steps += diagonals(here, right, behind, right(mask, i, y, z + 1));
          steps += diagonals(here, below, behind, mask.word(i, y + 1, z + 1));
        }
      }
    }

    return Math.max(-0.5, 0 - (double) steps / (grown - mask.pixels()));
  }

  private static long right(Mask mask, int i, int y, int z) {
    return mask.word(i, y, z) >>> 1 | mask.word(i + 1, y, z) << 63;
  }

  /** Counts the squares of four voxels in which just two opposite corners are set. */
  private static int diagonals(long first, long beside, long other, long opposite) {
    return Long.bitCount(~(first ^ opposite) & ~(beside ^ other) & (first ^ beside));
  }

  /** Returns the extent of the widest ring in an object that was dilated by a box of 2, or 0. */
  private static double widestGap(Dilation dilation, Job job) {
    // The dilation closes the diagonal steps, and leaves a gap three voxels less than its ring.
    Mask gaps = Mask.of(dilation.asVolume(), Threshold.below(1, Threshold.Rule.GIVEN), job);
    double widest = 0;
    for (Runs gap : Segments.particles(gaps, 1, job)) {
      widest = Math.max(widest, gap.touchesEdge() ? 0 : gap.mask().extent() + 3);
    }
    return widest;
  }
}
