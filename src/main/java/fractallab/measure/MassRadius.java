package fractallab.measure;

import fractallab.segment.Mask;
import fractallab.segment.Masks;
import java.util.Arrays;

/**
 * The mass-radius dimension: the slope of ln M(r) against ln r, where M is the foreground within r
 * of its centre of mass. The radii run from an eighth of the radius of gyration up to that radius,
 * at which even a square still fills the disc.
 */
public final class MassRadius {
  private static final int RADII = 13;
  private static final double RATIO = 8;

  /** Smaller discs are too coarse on the pixel grid. */
  private static final double LEAST_RADIUS = 3;

  private static final int BINS_PER_PIXEL = 8;

  private MassRadius() {}

  /** Returns the dimension, or NaN if the object is too small or its centre lies outside it. */
  public static double of(Mask mask) {
    double[] sides = mask.source.voxel.sides();
    double[] sums = new double[5];
    Masks.forEachRun(
        mask,
        (start, end, y, z) -> {
          double count = end - start;
          double[] middle = {(start + end - 1) / 2.0 * sides[0], y * sides[1], z * sides[2]};
          sums[3] += count;
          sums[4] += count * (count * count - 1) / 12 * sides[0] * sides[0];
          for (int axis = 0; axis < 3; axis++) {
            sums[axis] += count * middle[axis];
            sums[4] += count * middle[axis] * middle[axis];
          }
        });
    double[] centre = {sums[0] / sums[3], sums[1] / sums[3], sums[2] / sums[3]};
    double most = Math.sqrt(sums[4] / sums[3] - Arrays.stream(centre).map(at -> at * at).sum());
    double rim = mask.source.voxel.coarsest();
    double least = Math.max(LEAST_RADIUS * rim, most / RATIO);
    if (!(most >= 2 * least)) {
      return Double.NaN;
    }
    double[] bins = distances(mask, centre, sides, most + rim);
    double[] radii = new double[RADII];
    double[] masses = new double[RADII];
    int inner = 0;
    double within = 0;
    for (int i = 0; i < RADII; i++) {
      radii[i] = least * Math.pow(most / least, i / (RADII - 1.0));
      for (; inner + 0.5 <= (radii[i] - rim / 2) * BINS_PER_PIXEL; inner++) {
        within += bins[inner];
      }
      masses[i] = within;
      for (int bin = inner; bin + 0.5 < (radii[i] + rim / 2) * BINS_PER_PIXEL; bin++) {
        // A pixel on the rim counts by the share of it that lies inside.
        masses[i] +=
            bins[bin] * Ramp.of((bin + 0.5) / BINS_PER_PIXEL - radii[i], rim / 2, -rim / 2);
      }
    }
    double slope = masses[0] > 0 ? new LogLogCurve(radii, masses).evenLine().slope : Double.NaN;
    // Mass outgrows the disc only where the centre lies in a gap.
    return slope <= mask.source.space() + 0.1 ? slope : Double.NaN;
  }

  private static double[] distances(Mask mask, double[] centre, double[] sides, double reach) {
    double[] bins = new double[(int) (reach * BINS_PER_PIXEL) + 1];
    Masks.forEachRun(
        mask,
        (start, end, y, z) -> {
          double dy = y * sides[1] - centre[1];
          double dz = z * sides[2] - centre[2];
          for (int x = start; x < end; x++) {
            double dx = x * sides[0] - centre[0];
            int bin = (int) (Math.sqrt(dx * dx + dy * dy + dz * dz) * BINS_PER_PIXEL);
            if (bin < bins.length) {
              bins[bin]++;
            }
          }
        });
    return bins;
  }
}
