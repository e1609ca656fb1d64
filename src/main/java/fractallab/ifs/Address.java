package fractallab.ifs;

import fractallab.core.Refusal;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A string of map numbers. The finite s₁s₂…sₖ names the piece w_s₁ ∘ … ∘ w_sₖ(A); with a tail in
 * parentheses, which repeats for ever, it names a point.
 */
public final class Address {
  private static final int MAX_SYMBOLS = 1000;
  private static final int LARGEST_DIGIT = 9;
  private static final Pattern FORM = Pattern.compile("([\\d .,-]*+)(?:\\(([\\d .,-]++)\\))?+");

  private final Ifs system;
  private final int[] head;
  private final int[] tail;

  /** The symbols are indices of maps, from 0. */
  Address(Ifs system, int[] head, int... tail) {
    this.system = system;
    this.head = head;
    this.tail = tail;
  }

  /**
   * Reads {@code 213}, {@code 2.1.3} or {@code 2(13)}. Above nine maps, symbols need separators.
   */
  public static Address parse(Ifs system, String text) {
    Matcher form = FORM.matcher(text.trim());
    if (text.length() > 5 * MAX_SYMBOLS || !form.matches() || !text.matches("(?s).*\\d.*")) {
      throw Refusal.of(
          "address must be up to %d map numbers, such as 213, 2.1.3 or 2(13), not %s.",
          MAX_SYMBOLS, Refusal.quote(text));
    }
    String tail = form.group(2);
    return new Address(
        system, symbols(system, form.group(1)), symbols(system, tail == null ? "" : tail));
  }

  /** The composition of the symbols before any repeating tail. */
  Affine3 map() {
    return compose(head);
  }

  /** The piece's share of the measure. */
  double probability() {
    return Arrays.stream(head).mapToDouble(system::probability).reduce(1, (p, q) -> p * q);
  }

  /** Whether there is a repeating tail. */
  boolean isEndless() {
    return tail.length > 0;
  }

  /** The point that is named; a finite address is taken to repeat as a whole. */
  public double[] point() {
    return isEndless() ? map().apply(compose(tail).fixedPoint()) : map().fixedPoint();
  }

  @Override
  public String toString() {
    return text(head) + (isEndless() ? "(" + text(tail) + ")" : "");
  }

  private String text(int[] symbols) {
    return Arrays.stream(symbols)
        .mapToObj(symbol -> Integer.toString(symbol + 1))
        .collect(Collectors.joining(system.size() > LARGEST_DIGIT ? " " : ""));
  }

  private Affine3 compose(int[] symbols) {
    return Arrays.stream(symbols).mapToObj(system::map).reduce(Affine3.IDENTITY, Affine3::after);
  }

  private static int[] symbols(Ifs system, String text) {
    String[] words = text.split(system.size() > LARGEST_DIGIT ? "\\D+" : "\\D*", -1);
    return Arrays.stream(words)
        .filter(word -> !word.isEmpty())
        .mapToInt(
            word -> {
              int number = word.length() > LARGEST_DIGIT ? 0 : Integer.parseInt(word);
              if (number < 1 || number > system.size()) {
                throw Refusal.of(
                    "address has the symbol %s, but the maps are numbered from 1 to %d.",
                    Refusal.quote(word), system.size());
              }
              return number - 1;
            })
        .toArray();
  }
}
