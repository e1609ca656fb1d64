package fractallab.keys;

import fractallab.core.Digits;
import fractallab.core.Refusal;
import fractallab.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoublePredicate;

/** Keys that take a list of values to sweep. */
public final class Sweep {
  private Sweep() {}

  /** One or more different numbers within a range. */
  public static double[] numbers(String key, String text, double min, double max) {
    DoublePredicate allowed = value -> value >= min && value <= max;
    if (text.trim().matches("-?\\d+,\\d+")
        && Arrays.stream(Numbers.list(key, text.replace(',', ' '))).allMatch(allowed)) {
      throw Refusal.of(
          "%s %s may be one number or two; use a decimal point, or a blank between numbers.",
          key, Refusal.quote(text));
    }
    double[] values = Arrays.stream(Numbers.list(key, text)).distinct().toArray();
    if (values.length == 0 || !Arrays.stream(values).allMatch(allowed)) {
      throw Refusal.of(
          "%s must be one or more numbers from %s to %s, not %s.",
          key, Digits.exact(min), Digits.exact(max), Refusal.quote(text));
    }
    return values;
  }

  /** Every way to take one value from each list; the last changes fastest. */
  public static List<double[]> combinations(double[]... lists) {
    List<double[]> all = Collections.singletonList(new double[0]);
    for (double[] list : lists) {
      List<double[]> longer = new ArrayList<>();
      for (double[] start : all) {
        for (double value : list) {
          double[] next = Arrays.copyOf(start, start.length + 1);
          next[start.length] = value;
          longer.add(next);
        }
      }
      all = longer;
    }
    return all;
  }
}
