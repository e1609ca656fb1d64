package fractallab.segment;

import fractallab.image.Volume;
import fractallab.render.Plane;

/** Replaces each pixel by the mean of those in the square of 5 × 5 about it that have data. */
final class Smoothing {
  private static final int REACH = 2;

  private Smoothing() {}

  /** Returns a view in which each slice is smoothed by itself. NaN stays. */
  static Volume of(Volume values) {
    return values.withSlices(z -> of(values.slice(z)));
  }

  private static Plane of(Plane plane) {
    int width = plane.width();
    return new Plane(
        width,
        plane.height(),
        (y, row) -> {
          double[] sums = new double[width];
          int[] counts = new int[width];
          for (int j = Math.max(0, y - REACH); j <= Math.min(plane.height() - 1, y + REACH); j++) {
            plane.read(j, row);
            for (int x = 0; x < width; x++) {
              sums[x] += Float.isFinite(row[x]) ? row[x] : 0;
              counts[x] += Float.isFinite(row[x]) ? 1 : 0;
            }
          }
          plane.read(y, row);
          for (int x = 0; x < width; x++) {
            double sum = 0;
            int count = 0;
            for (int i = Math.max(0, x - REACH); i <= Math.min(width - 1, x + REACH); i++) {
              sum += sums[i];
              count += counts[i];
            }
            row[x] = Float.isFinite(row[x]) ? (float) (sum / count) : row[x];
          }
        });
  }
}
