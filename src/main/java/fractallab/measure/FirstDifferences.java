package fractallab.measure;

import fractallab.core.Job;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Two published estimators from the mean size of z(x + k) − z(x), which grows as k^H. Both fit a
 * plain line to every whole lag of their range. A surface's rows and columns are pooled, with lags
 * in pixels along each.
 */
public final class FirstDifferences {
  /** Gneiting, Ševčíková and Percival recommend two lags, and Higuchi's users mostly take ten. */
  private static final int MADOGRAM_LAGS = 2;

  private static final int HIGUCHI_LAGS = 10;

  /** Of a longer range, evenly spaced lags are taken. */
  private static final int MOST_LAGS = 256;

  private FirstDifferences() {}

  /** Measures by the madogram, half the mean absolute difference. A lag may be NaN. */
  public static SurfaceLine madogram(Levelling levelled, double least, double most, Job job) {
    int axes = levelled.heights().axes;
    List<double[]> points = points(levelled.heights(), least, most, false, job);
    return new SurfaceLine(levelled, points, 2, slope -> axes + 1 - slope);
  }

  /** Measures by Higuchi's length of the curve (Physica D 31, 1988). A lag may be NaN. */
  public static SurfaceLine higuchi(Levelling levelled, double least, double most, Job job) {
    int axes = levelled.heights().axes;
    List<double[]> points = points(levelled.heights(), least, most, true, job);
    return new SurfaceLine(levelled, points, 2, slope -> axes - 1 - slope);
  }

  private static List<double[]> points(
      Heights heights, double least, double most, boolean asLength, Job job) {
    int first = Math.max(1, (int) least);
    double usual = (double) first * (asLength ? HIGUCHI_LAGS : MADOGRAM_LAGS);
    int longest = Math.max(heights.width, heights.height);
    int last = (int) Math.min(longest / 2.0, Double.isNaN(most) ? usual : most);
    int stride = 1 + Math.max(0, last - first) / MOST_LAGS;
    double[][] points = new double[Math.max(0, Math.floorDiv(last - first, stride) + 1)][];
    job.forEach(
        points.length,
        i -> {
          int lag = first + (int) i * stride;
          double mean = meanStep(heights, lag, asLength ? lag : 1, job);
          points[(int) i] =
              new double[] {lag, asLength ? mean * (longest - 1) / lag / lag : mean / 2, 1};
        });
    return Arrays.stream(points)
        .filter(point -> !Double.isNaN(point[1]))
        .collect(Collectors.toList());
  }

  /** Higuchi takes the mean of each series that starts at another of the first k points. */
  private static double meanStep(Heights heights, int lag, int series, Job job) {
    double[] sums = new double[series];
    double[] counts = new double[series];
    for (int y = 0; y < heights.height; y++) {
      job.checkCancelled();
      for (int x = 0; x < heights.width; x++) {
        for (int axis = 0; axis < heights.axes; axis++) {
          double next = axis == 0 ? heights.at(x + lag, y) : heights.at(x, y + lag);
          double step = Math.abs(next - heights.rows[y][x]);
          int own = (axis == 0 ? x : y) % series;
          sums[own] += Double.isNaN(step) ? 0 : step;
          counts[own] += Double.isNaN(step) ? 0 : 1;
        }
      }
    }
    return IntStream.range(0, series)
        .filter(i -> counts[i] > 0)
        .mapToDouble(i -> sums[i] / counts[i])
        .average()
        .orElse(Double.NaN);
  }
}
