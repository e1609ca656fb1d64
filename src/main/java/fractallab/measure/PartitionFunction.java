package fractallab.measure;

import fractallab.core.Job;
import fractallab.image.Box;
import java.util.Arrays;

/**
 * The partition function Z(q) = Σ μ^q of the box masses μ at one box size, averaged over every
 * position of the grid.
 *
 * <p>The masses go into bins 1% wide, by the leading bits of their floats, and each bin keeps its
 * mean. The pass over the image then takes no power or logarithm, and serves every q.
 */
final class PartitionFunction {
  private static final int SHIFT = 17;
  private static final int FIRST = Float.floatToRawIntBits(1) >>> SHIFT;
  private static final int BINS = (Float.floatToRawIntBits(0x1p63f) >>> SHIFT) - FIRST;

  private final double[] weights = new double[BINS];
  private final double[] sums = new double[BINS];
  private final double[] logMasses = new double[BINS];
  private final double total;

  /** How many grids the boxes make up. */
  private final double grids;

  private PartitionFunction(MassTable table, double grids) {
    this.total = (double) table.total();
    this.grids = grids;
  }

  /** From all boxes that hold mass. Those that just graze it make this useless for q below 0. */
  static PartitionFunction gliding(MassTable table, Box box, Job job) {
    PartitionFunction moments = new PartitionFunction(table, box.voxels());
    long[] line = new long[table.width + 1];
    for (int z = 1 - box.depth; z < table.depth; z++) {
      for (int y = 1 - box.height; y < table.height; y++) {
        job.checkCancelled();
        table.band(y, z, box, line);
        moments.addAll(line, box.width);
      }
    }
    return moments.closed();
  }

  /** From boxes centred on the mass, as Σ m·μ^(q−1) over voxels of mass m: the sandbox method. */
  static PartitionFunction centred(MassTable table, Box box, Job job) {
    PartitionFunction moments = new PartitionFunction(table, 1);
    long[] line = new long[table.width + 1];
    long[] own = new long[table.width + 1];
    for (int z = 0; z < table.depth; z++) {
      for (int y = 0; y < table.height; y++) {
        job.checkCancelled();
        table.band(y, z, Box.UNIT, own);
        if (own[table.width] > 0) {
          table.band(y - box.height / 2, z - box.depth / 2, box, line);
          moments.addCentred(line, own, box.width);
        }
      }
    }
    return moments.closed();
  }

  /** {ln Z(q), d ln Z / dq}. */
  double[] at(double q) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int bin = 0; bin < BINS; bin++) {
      if (weights[bin] > 0) {

        largest = Math.max(largest, q * logMasses[bin]);
      }
    }
    double sum = 0;
    double derivative = 0;
    for (int bin = 0; bin < BINS; bin++) {
      if (weights[bin] > 0) {
        double term = weights[bin] * Math.exp(q * logMasses[bin] - largest);
        sum += term;
        derivative += term * logMasses[bin];
      }
    }
    return new double[] {largest + Math.log(sum / grids), derivative / sum};
  }

  private PartitionFunction closed() {
    Arrays.setAll(logMasses, bin -> Math.log(sums[bin] / weights[bin] / total));
    return this;
  }

  private void addAll(long[] line, int side) {
    int width = line.length - 1;
    for (int end = 1; end < width + side; end++) {
      long mass = line[Math.min(width, end)] - line[Math.max(0, end - side)];
      if (mass > 0) {
        add((double) mass, 1);
      }
    }
  }

  private void addCentred(long[] line, long[] own, int side) {
    int width = line.length - 1;
    for (int x = 0, start = -(side / 2); x < width; x++, start++) {
      if (own[x + 1] > own[x]) {
        double mass = (double) (line[Math.min(width, start + side)] - line[Math.max(0, start)]);
        add(mass, (own[x + 1] - own[x]) / mass);
      }
    }
  }

  private void add(double mass, double weight) {
    int bin = (Float.floatToRawIntBits((float) mass) >>> SHIFT) - FIRST;
    weights[bin] += weight;
    sums[bin] += weight * mass;
  }
}
