package fractallab.image;

import fractallab.core.Refusal;
import fractallab.render.Plane;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Carries the numbers of a label image through floats, which hold only 24 bits. Each large number
 * gets a code that a float does hold.
 */
public final class LabelNumbers {
  private static final int FIRST_CODE = 1 << 23;

  private final Sample sample;
  private final Map<Long, Integer> codes = new ConcurrentHashMap<>();
  private final Map<Integer, Long> numbers = new ConcurrentHashMap<>();
  private final AtomicInteger next = new AtomicInteger(FIRST_CODE);

  private volatile boolean rounded;

  /** Starts with no codes. */
  public LabelNumbers(Sample sample) {
    this.sample = sample;
  }

  /** Returns a view of the sample's whole plane or volume with codes for its large numbers. */
  public Volume coded(Volume whole) {
    return whole.withSlices(z -> coded(whole.slice(z), sample.exact(z)));
  }

  /** Returns the number that a value of that view stands for. */
  public long number(long value) {
    return numbers.getOrDefault((int) value, value);
  }

  /** Returns whether a number that was read had passed through a float too short for it. */
  public boolean mayHaveMerged() {
    return rounded;
  }

  private Plane coded(Plane plane, double @Nullable [] exact) {
    int width = plane.width();
    return new Plane(
        width,
        plane.height(),
        (y, row) -> {
          plane.read(y, row);
          double latest = 0;
          int code = 0;
          for (int x = 0; x < width; x++) {
            double number = exact == null ? row[x] : exact[y * width + x];
            if (number >= FIRST_CODE && !Float.isNaN(row[x])) {
              code = number == latest ? code : codes.computeIfAbsent((long) number, this::newCode);
              latest = number;
              row[x] = code;
              if (exact == null && number > 2 * FIRST_CODE) {
                rounded = true;
              }
            }
          }
        });
  }

  private int newCode(long number) {
    int code = next.getAndIncrement();
    if (code >= 2 * FIRST_CODE) {
      throw Refusal.of(
          "%s has more than %d labels, and is no label image.", sample.image.label(), FIRST_CODE);
    }
    numbers.put(code, number);
    return code;
  }
}
