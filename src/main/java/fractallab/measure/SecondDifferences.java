package fractallab.measure;

import fractallab.core.Job;
import fractallab.image.Box;
import fractallab.image.Voxel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The mean square of z(x − h) − 2z(x) + z(x + h) at each lag h. The sums are kept apart for rows
 * and columns, and for the blocks of the jackknife, which in a profile are stretches.
 */
final class SecondDifferences {

  final Voxel voxel;
  final int axes;

  /** The lags that have any sample, as boxes and as lengths. */
  final List<Box> lags = new ArrayList<>();

  final double[] sizes;
  final double[] squares;
  final double[] samples;
  private final List<Sums> sums = new ArrayList<>();

  SecondDifferences(Heights heights, List<Box> wanted, Job job) {
    voxel = heights.voxel;
    axes = heights.axes;
    Sums[] found = new Sums[wanted.size()];
    job.forEach(found.length, i -> found[(int) i] = new Sums(heights, wanted.get((int) i), job));
    for (int i = 0; i < found.length; i++) {
      if (total(found[i].counts, (axis, block) -> true) > 0) {
        lags.add(wanted.get(i));
        sums.add(found[i]);
      }
    }
    sizes = Box.sizes(lags);
    squares = squares((axis, block) -> true);
    samples = sums.stream().mapToDouble(lag -> total(lag.counts, (axis, block) -> true)).toArray();
  }

  /** Returns the mean squares along rows (axis 0) or along columns (axis 1) alone. */
  double[] along(int wanted) {
    return squares((axis, block) -> axis == wanted);
  }

  /**
   * Returns the jackknife's standard error of a statistic, which takes the choice of the sums that
   * are kept. It is 0 if fewer than two blocks hold data.
   */
  double error(ToDoubleFunction<Choice> statistic) {
    return Jackknife.error(
        left -> total(sums.get(0).counts, (axis, block) -> block == left) > 0,
        left -> statistic.applyAsDouble((axis, block) -> block != left));
  }

  /** Returns the mean squares of the chosen sums. */
  double[] squares(Choice choice) {
    return sums.stream()
        .mapToDouble(lag -> total(lag.squares, choice) / total(lag.counts, choice))
        .toArray();
  }

  /** Returns about how far, as a share of itself, chance moves the mean square at a lag. */
  double chance(int lag) {
    return Math.sqrt(Math.pow(sizes[lag] / voxel.coarsest(), axes) * axes / samples[0]);
  }

  /** Chooses among the sums. */
  @FunctionalInterface
  interface Choice {
    boolean takes(int axis, int block);
  }

  private static double total(double[][] parts, Choice choice) {
    double total = 0;
    for (int axis = 0; axis < parts.length; axis++) {
      for (int block = 0; block < Jackknife.BLOCKS; block++) {
        total += choice.takes(axis, block) ? parts[axis][block] : 0;
      }
    }
    return total;
  }

  /** The sums of one lag, by axis and block. */
  private static final class Sums {
    final double[][] squares = new double[2][Jackknife.BLOCKS];
    final double[][] counts = new double[2][Jackknife.BLOCKS];

    Sums(Heights heights, Box lag, Job job) {
      float[][] rows = heights.rows;
      int down = heights.axes == 1 ? 1 : Jackknife.ACROSS;
      int across = Jackknife.BLOCKS / down;
      for (int y = 0; y < rows.length; y++) {
        job.checkCancelled();
        for (int part = 0; part < across; part++) {
          int block = (int) ((long) y * down / rows.length) * across + part;
          int from = (int) ((long) part * heights.width / across);
          int to = (int) ((part + 1L) * heights.width / across);
          int[] inner = {Math.max(from, lag.width), Math.min(to, heights.width - lag.width)};
          add(rows[y], rows[y], rows[y], lag.width, inner, block);
          if (y >= lag.height && y < rows.length - lag.height) {
            add(
                rows[y - lag.height],
                rows[y],
                rows[y + lag.height],
                0,
                new int[] {from, to},
                block);
          }
        }
      }
    }

    private void add(float[] before, float[] at, float[] after, int shift, int[] span, int block) {
      double sum = 0;
      int count = 0;
      for (int x = span[0]; x < span[1]; x++) {
        double difference = before[x - shift] - 2.0 * at[x] + after[x + shift];
        if (!Double.isNaN(difference)) {
          sum += difference * difference;
          count++;
        }
      }
      squares[shift > 0 ? 0 : 1][block] += sum;
      counts[shift > 0 ? 0 : 1][block] += count;
    }
  }
}
