package fractallab.analysis;

import fractallab.core.Refusal;
import fractallab.text.Numbers;
import java.util.Arrays;

/** The keys that give sizes in pixels. */
public final class BoxSizes {
  private static final int MOST = 1000;

  private BoxSizes() {}

  /** The key {@code sizes}: rising, without repeats, and at least so many. */
  public static int[] parse(String list, int fewest) {
    double[] values =
        Arrays.stream(Numbers.list("sizes", list.replace(',', ' '))).sorted().distinct().toArray();
    if (values.length < fewest
        || values.length > MOST
        || Arrays.stream(values).anyMatch(s -> s < 1 || s > 1e6 || s != (int) s)) {
      throw Refusal.of("sizes must be %d to %d whole numbers from 1 to 1000000.", fewest, MOST);
    }
    return Arrays.stream(values).mapToInt(size -> (int) size).toArray();
  }
}
