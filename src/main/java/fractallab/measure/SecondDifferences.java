package fractallab.measure;

import fractallab.core.Job;
import fractallab.core.Limits;
import fractallab.image.Box;
import fractallab.image.Volume;
import fractallab.image.Voxel;
import java.util.ArrayList;
import java.util.List;

/** The mean square of z(x − h) − 2z(x) + z(x + h), along rows and columns, at each lag h. */
final class SecondDifferences {
  final Voxel voxel;

  /** The lags that have any sample, as boxes and as lengths. */
  final List<Box> lags = new ArrayList<>();

  final double[] sizes;
  final double[] squares;
  final double[] samples;

  /** Sums over a plane, leaving out its values that are not finite. */
  SecondDifferences(Volume plane, List<Box> wanted, Job job) {
    Limits.requireMemory(4.0 * plane.width * plane.height, "Measuring this image");
    voxel = plane.voxel;
    float[][] rows = new float[plane.height][];
    plane.scan(job.part(0, 0.1), () -> rows, (all, values, y, z) -> all[y] = values.clone());
    double[][] sums = new double[wanted.size()][2];
    job.part(0.1, 1).forEach(sums.length, i -> sum(rows, wanted.get((int) i), sums[(int) i], job));
    List<double[]> kept = new ArrayList<>();
    for (int i = 0; i < sums.length; i++) {
      if (sums[i][1] > 0) {
        lags.add(wanted.get(i));
        kept.add(sums[i]);
      }
    }
    sizes = Box.sizes(lags);
    squares = kept.stream().mapToDouble(sum -> sum[0] / sum[1]).toArray();
    samples = kept.stream().mapToDouble(sum -> sum[1]).toArray();
  }

  private static void sum(float[][] rows, Box lag, double[] sums, Job job) {
    for (int y = 0; y < rows.length; y++) {
      job.checkCancelled();
      add(rows[y], rows[y], rows[y], lag.width, sums);
      if (y >= lag.height && y < rows.length - lag.height) {
        add(rows[y - lag.height], rows[y], rows[y + lag.height], 0, sums);
      }
    }
  }

  private static void add(float[] before, float[] at, float[] after, int shift, double[] sums) {
    double sum = 0;
    int count = 0;
    for (int x = shift; x < at.length - shift; x++) {
      double difference = before[x - shift] - 2.0 * at[x] + after[x + shift];
      double square = difference * difference;
      if (square < Double.POSITIVE_INFINITY) {
        sum += square;
        count++;
      }
    }
    sums[0] += sum;
    sums[1] += count;
  }
}
