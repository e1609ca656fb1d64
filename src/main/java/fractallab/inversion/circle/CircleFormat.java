package fractallab.inversion.circle;

import fractallab.core.Digits;
import fractallab.core.Refusal;
import fractallab.inversion.Circle;
import fractallab.text.NumberRows;
import fractallab.text.Numbers;
import fractallab.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Circles as text: rows {@code inversion x y r} and {@code start x y r}, or {@code I} and {@code S}
 * for short. The word holds for the numbers that follow, also on later lines; before any word they
 * are inversion circles. A title may come first, and a header may reorder the columns or add some
 * at the end.
 */
public final class CircleFormat {
  private static final String FORMS = "inversion x y r, or start x y r";

  private final List<Circle> mirrors = new ArrayList<>();
  private final List<Circle> starts = new ArrayList<>();
  private List<Circle> current = mirrors;

  /** The order of x, y and r in a row. */
  private String columns = "xyr";

  /** How many of a row's words count, if the header names others after them. */
  private int width = Integer.MAX_VALUE;

  private int headings;

  private CircleFormat() {}

  /**
   * The arrangement in a text.
   *
   * @param tolerance as in {@link Arrangement}
   */
  public static Arrangement read(Source source, double tolerance) {
    CircleFormat reader = new CircleFormat();
    for (NumberRows.Line line : NumberRows.read(source)) {
      try {
        reader.take(line);
      } catch (Refusal reason) {
        throw source.refuse(line.number(), "%s", Refusal.explain(reason));
      }
    }
    if (reader.mirrors.isEmpty()) {
      throw source.refuse("there is no inversion circle; expected rows %s.", FORMS);
    }
    return new Arrangement(reader.mirrors, reader.starts, tolerance);
  }

  /** The text that reads back as exactly this arrangement. */
  public static String write(Arrangement arrangement) {
    StringBuilder text = new StringBuilder();
    arrangement.mirrors().forEach(circle -> append(text, "inversion", circle));
    if (arrangement.hasOwnStarts()) {
      arrangement.starts().forEach(circle -> append(text, "start", circle));
    }
    return text.toString();
  }

  private void take(NumberRows.Line line) {
    List<String> words = line.words();
    if (line.numberCount() == 0) {
      boolean header = takeHeader(words);
      if (takeKind(words.get(0)) || header) {
        return;
      }
    }
    // One number beside words is a title; two are a circle with a slip in it.
    boolean prose = line.numberCount() <= 1 && words.size() > line.numberCount();
    if (prose && mirrors.isEmpty() && starts.isEmpty()) {
      return;
    }
    if (hasMoreColumns(words)) {
      words.subList(width, words.size()).forEach(this::takeKind);
      words = words.subList(0, width);
    }
    int last = words.size() - 1;
    if (takeKind(words.get(0))) {
      add(words.subList(1, last + 1));
    } else if (takeKind(words.get(last))) {
      add(words.subList(0, last));
    } else if (Character.isLetter(words.get(0).charAt(0))) {
      throw Refusal.of("expected %s, not %s.", FORMS, Refusal.quote(words.get(0)));
    } else {
      add(words);
    }
  }

  /** Whether a row is one circle and then the header's further columns, and not several circles. */
  private boolean hasMoreColumns(List<String> words) {
    return words.size() > width
        && words.stream().limit(width).filter(Numbers::isNumber).count() == 3
        && (words.size() == headings || !Numbers.isNumber(words.get(width)));
  }

  private boolean takeHeader(List<String> words) {
    StringBuilder named = new StringBuilder();
    int end = 0;
    for (int i = 0; i < words.size(); i++) {
      String name = words.get(i).toLowerCase(Locale.ROOT);
      if (name.matches("c?[xy]|r|radius")) {
        named.append(name.replace("c", "").charAt(0));
        end = i + 1;
      }
    }
    boolean header = named.toString().matches("xyr|xry|yxr|yrx|rxy|ryx");
    columns = header ? named.toString() : columns;
    width = header && end < words.size() ? end : width;
    headings = header ? words.size() : headings;
    return header;
  }

  private boolean takeKind(String word) {
    List<Circle> named =
        word.matches("(?i)(i|c|inversions?):?")
            ? mirrors
            : word.matches("(?i)(s|starts?):?") ? starts : null;
    current = named == null ? current : named;
    return named != null;
  }

  private void add(List<String> words) {
    double[] numbers = new double[words.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = Numbers.parse(words.get(i));
      if (Double.isNaN(numbers[i])) {
        throw Refusal.of("%s is not a number.", Refusal.quote(words.get(i)));
      }
    }
    if (numbers.length % 3 != 0) {
      throw Refusal.of("a circle takes the 3 numbers x y r, not %d.", numbers.length);
    } else if (current.size() + numbers.length / 3 > Arrangement.MAX_CIRCLES) {
      throw Refusal.of("there are more than %d circles of one kind.", Arrangement.MAX_CIRCLES);
    }
    for (int i = 0; i < numbers.length; i += 3) {
      current.add(
          Circle.checked(
              numbers[i + columns.indexOf('x')],
              numbers[i + columns.indexOf('y')],
              numbers[i + columns.indexOf('r')]));
    }
  }

  private static void append(StringBuilder text, String kind, Circle circle) {
    text.append(
        String.join(
            " ",
            kind,
            Digits.exact(circle.x),
            Digits.exact(circle.y),
            Digits.exact(circle.radius)));
    text.append('\n');
  }
}
