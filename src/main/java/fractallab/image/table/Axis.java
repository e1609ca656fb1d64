package fractallab.image.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Coordinates that lie evenly along a line, as far as their rounding shows. */
final class Axis {
  /** With gaps, at least this share of the places must be taken. */
  private static final double LEAST_FILLED = 0.8;

  final int count;
  private final double first;
  private final double step;

  private Axis(double first, double last, int count) {
    this.first = first;
    this.count = count;
    step = (last - first) / (count - 1);
  }

  /** Returns the axis of values that rise or fall in even steps, perhaps with gaps; or null. */
  static @Nullable Axis of(double[] values) {
    if (!isMonotonic(values)) {
      return null;
    }
    double last = values[values.length - 1];
    double[] gaps = new double[values.length - 1];
    Arrays.setAll(gaps, i -> Math.abs(values[i + 1] - values[i]));
    Axis full = new Axis(values[0], last, values.length);
    if (IntStream.range(0, values.length).allMatch(i -> full.index(values[i]) == i)) {
      return full;
    }
    Arrays.sort(gaps);
    double usual = gaps[gaps.length / 2];
    double steps = Arrays.stream(gaps).map(gap -> Math.max(1, Math.rint(gap / usual))).sum();
    Axis gapped = new Axis(values[0], last, (int) steps + 1);
    boolean even =
        values.length >= LEAST_FILLED * steps
            && Arrays.stream(values)
                .map(value -> (value - gapped.first) / gapped.step)
                .allMatch(place -> Math.abs(place - Math.rint(place)) < 0.25);
    return even ? gapped : null;
  }

  /** Returns the axis on which values in any order, and with repeats, lie; or null. */
  static @Nullable Axis through(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return of(
        IntStream.range(0, sorted.length)
            .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
            .mapToDouble(i -> sorted[i])
            .toArray());
  }

  /** Returns whether there are several values, which all rise or all fall. */
  static boolean isMonotonic(double[] values) {
    double span = values.length < 2 ? 0 : values[values.length - 1] - values[0];
    return span != 0
        && IntStream.range(1, values.length).allMatch(i -> (values[i] - values[i - 1]) * span > 0);
  }

  /** Returns the place of a value, from 0. */
  int index(double value) {
    return (int) Math.round((value - first) / step);
  }

  double spacing() {
    return Math.abs(step);
  }

  /** Returns whether it only counts, from 0 or from 1. */
  boolean isCounter() {
    return step == 1 && (first == 0 || first == 1);
  }
}
