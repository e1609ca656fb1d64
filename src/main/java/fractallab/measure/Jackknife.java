package fractallab.measure;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.moment.Variance;

/**
 * The block jackknife: the error of a statistic, from how it changes when one block is left out.
 */
final class Jackknife {
  /** An image is cut into so many blocks across, and as many down. */
  static final int ACROSS = 4;

  static final int BLOCKS = ACROSS * ACROSS;

  private Jackknife() {}

  /**
   * Returns the standard error, or 0 if fewer than two blocks hold data.
   *
   * @param without gives the statistic without one block
   */
  static double error(IntPredicate holdsData, IntToDoubleFunction without) {
    double[] values =
        IntStream.range(0, BLOCKS)
            .filter(holdsData)
            .mapToDouble(without)
            .filter(Double::isFinite)
            .toArray();
    return values.length < 2
        ? 0
        : Math.sqrt((values.length - 1) * new Variance(false).evaluate(values));
  }
}
