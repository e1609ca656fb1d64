package fractallab.measure;

import fractallab.image.Box;
import fractallab.image.Voxel;
import fractallab.segment.Mask;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Says in a few words whether box counts are those of a fractal, and over which sizes. */
final class Verdict {
  /** A steady slope this near to a whole number is that of an ordinary shape. */
  private static final double NEARLY_WHOLE = 0.03;

  /** Boxes that are occupied in this share of all places see a uniform texture. */
  private static final double FULL = 0.98;

  private Verdict() {}

  static String of(Mask mask, LogLogCurve counts, Correction correction) {
    Voxel voxel = mask.source.voxel;
    double filling = fillingSize(mask, counts);
    if (filling < Math.min(counts.last() / 2, 10 * counts.first())) {
      return "not a fractal: space-filling from " + SizeRange.of(voxel, filling, counts.last());
    }
    int whole = (int) Math.max(0, Math.round(correction.dimension));
    String[] shapes = {"point-like", "line-like", "surface-like"};
    String shape = whole >= voxel.space ? "space-filling" : shapes[whole];
    boolean ordinary = Math.abs(correction.dimension - whole) < NEARLY_WHOLE;
    return LocalSlopes.of(explained(counts, correction), slope -> -slope)
        .verdict(voxel, correction.dimension, ordinary ? shape : "");
  }

  /** Returns the least size at which nearly every box that meets the mask's own box is occupied. */
  private static double fillingSize(Mask mask, LogLogCurve counts) {
    boolean thin = Math.min(mask.width, mask.height) < counts.last();
    for (int i = 0; i < counts.sizes.length && !thin; i++) {
      Box box = mask.source.voxel.box(counts.sizes[i]);
      double places =
          (mask.width + box.width - 1.0)
              * (mask.height + box.height - 1)
              * (mask.depth + box.depth - 1);
      if (Math.exp(counts.logValues[i]) * box.voxels() > FULL * places) {
        return counts.sizes[i];
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Returns the counts less the bend that the corrections explain, from twice the thickness up. A
   * thickly drawn fractal is then still one, above the width of its lines.
   */
  private static LogLogCurve explained(LogLogCurve counts, Correction correction) {
    double from = Math.min(2 * Math.abs(correction.thickness), counts.last() / 2);
    int[] kept =
        IntStream.range(0, counts.sizes.length)
            .filter(i -> counts.sizes[i] >= from && Double.isFinite(correction.logCounts[i]))
            .toArray();
    return kept.length < 2
        ? counts
        : new LogLogCurve(
            Arrays.stream(kept).mapToDouble(i -> counts.sizes[i]).toArray(),
            Arrays.stream(kept)
                .mapToDouble(
                    i ->
                        Math.exp(
                            counts.logValues[i]
                                - correction.logCounts[i]
                                - correction.dimension * counts.logSizes[i]))
                .toArray());
  }
}
