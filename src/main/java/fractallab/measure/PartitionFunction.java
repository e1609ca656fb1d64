package fractallab.measure;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The partition function Z(q) = Σ μ^q of the box masses μ at one box size, averaged over the
 * positions of the grid. {@link BoxMasses} makes it.
 */
final class PartitionFunction {
  private static final int MOST_REMEMBERED = 1 << 10;

  /** For each bin that is in use, its boxes in one grid and the logarithm of their mean share. */
  private final double[] boxes;

  private final double[] logMasses;

  /** A fit asks for the same order many times. */
  private final Map<Double, double[]> known = new ConcurrentHashMap<>();

  private PartitionFunction(MassHistogram histogram, IntToDoubleFunction boxesInBin) {
    histogram.close();
    int[] bins =
        IntStream.range(0, histogram.sums.length).filter(bin -> histogram.sums[bin] > 0).toArray();
    boxes = Arrays.stream(bins).mapToDouble(boxesInBin).toArray();
    double[] means = Arrays.stream(bins).mapToDouble(histogram::mean).toArray();
    double total = IntStream.range(0, bins.length).mapToDouble(i -> boxes[i] * means[i]).sum();
    logMasses = Arrays.stream(means).map(mean -> Math.log(mean / total)).toArray();
  }

  /** From the boxes of so many whole grids. */
  static PartitionFunction ofGrids(MassHistogram histogram, double grids) {
    return new PartitionFunction(histogram, bin -> histogram.weights[bin] / grids);
  }

  /** From boxes that are weighted by the mass m at their centres; each stands for m / μ boxes. */
  static PartitionFunction ofCentres(MassHistogram histogram) {
    return new PartitionFunction(histogram, bin -> histogram.weights[bin] / histogram.mean(bin));
  }

  /** {ln Z(q), d ln Z / dq}. */
  double[] at(double q) {
    if (known.size() > MOST_REMEMBERED) {
      known.clear();
    }
    return known.computeIfAbsent(q, this::sum).clone();
  }

  private double[] sum(double q) {
    double largest = q * logMasses[q < 0 ? 0 : logMasses.length - 1];
    double sum = 0;
    double derivative = 0;
    for (int bin = 0; bin < boxes.length; bin++) {
      double term = boxes[bin] * Math.exp(q * logMasses[bin] - largest);
      sum += term;
      derivative += term * logMasses[bin];
    }
    return new double[] {largest + Math.log(sum), derivative / sum};
  }
}
