package fractallab.inversion.star;

import fractallab.core.Digits;
import fractallab.core.Refusal;
import fractallab.geometry.Figure;
import fractallab.inversion.Circle;
import fractallab.text.NumberRows;
import fractallab.text.Numbers;
import fractallab.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Gdawiec's .sif: the number of sets, then a row {@code C ox oy cx cy r} or {@code P ox oy n x1 y1
 * ... xn yn} for each, where (ox, oy) is the centre of inversion. The reader also takes a title, no
 * count, and rows that go on over several lines.
 */
public final class SifFormat {
  private static final String FORMS = "C ox oy cx cy r, or P ox oy n x1 y1 ... xn yn";

  /** A line with more numbers than this is a set with a wrong letter, and no title. */
  private static final int MAX_NUMBERS_IN_A_TITLE = 3;

  private SifFormat() {}

  /** The sets in a text; at least one. */
  public static List<StarSet> read(Source source) {
    List<NumberRows.Line> lines = NumberRows.read(source);
    NumberRows.Line count = null;
    int at = 0;
    for (; at < lines.size() && isHead(lines.get(at)); at++) {
      NumberRows.Line line = lines.get(at);
      if (line.words().size() == 1 && line.numberCount() == 1 && count == null) {
        count = line;
      } else if (line.numberCount() > MAX_NUMBERS_IN_A_TITLE
          || line.numberCount() == line.words().size()) {
        throw notASet(source, line);
      }
    }
    List<StarSet> sets = new ArrayList<>();
    while (at < lines.size()) {
      at = readSet(source, lines, at, sets);
    }
    if (sets.isEmpty()) {
      throw source.refuse("there are no sets; expected rows %s.", FORMS);
    } else if (count != null && count.numbers(0)[0] != sets.size()) {
      throw source.refuse(
          count.number(),
          "the count is %s, but the number of sets that follow is %d.",
          Digits.exact(count.numbers(0)[0]),
          sets.size());
    }
    return sets;
  }

  /** The text that reads back as exactly these sets. */
  public static String write(List<StarSet> sets) {
    StringBuilder text = new StringBuilder().append(sets.size()).append('\n');
    for (StarSet set : sets) {
      Circle circle = set.circle();
      append(text.append(circle == null ? 'P' : 'C'), set.centreX, set.centreY);
      if (circle == null) {
        Figure outline = set.outline();
        append(text, outline.size());
        for (int i = 0; i < outline.size(); i++) {
          append(text, outline.x(i), outline.y(i));
        }
      } else {
        append(text, circle.x, circle.y, circle.radius);
      }
      text.append('\n');
    }
    return text.toString();
  }

  /** Adds the set that starts at a line, and gives the line after it. */
  private static int readSet(
      Source source, List<NumberRows.Line> lines, int at, List<StarSet> sets) {
    NumberRows.Line first = lines.get(at);
    if (!startsSet(first)) {
      throw notASet(source, first);
    } else if (sets.size() == StarSet.MAX_SETS) {
      throw source.refuse(first.number(), "there are more than %d sets.", StarSet.MAX_SETS);
    }
    DoubleStream.Builder numbers = DoubleStream.builder();
    DoubleStream.of(first.numbers(1)).forEach(numbers);
    int next = at + 1;
    while (next < lines.size() && Numbers.isNumber(lines.get(next).words().get(0))) {
      DoubleStream.of(lines.get(next++).numbers(0)).forEach(numbers);
    }
    double[] values = numbers.build().toArray();
    try {
      sets.add(first.words().get(0).matches("[Cc].*") ? circle(values) : polygon(values));
    } catch (Refusal reason) {
      throw source.refuse(first.number(), "%s", Refusal.explain(reason));
    }
    return next;
  }

  /** Whether a line is no set, although a title may start with the word circle. */
  private static boolean isHead(NumberRows.Line line) {
    boolean prose = line.words().size() > 1 && Character.isLetter(line.words().get(1).charAt(0));
    return !startsSet(line) || (prose && line.numberCount() <= MAX_NUMBERS_IN_A_TITLE);
  }

  private static boolean startsSet(NumberRows.Line line) {
    return line.words().get(0).matches("(?i)c|p|circle|polygon");
  }

  private static Refusal notASet(Source source, NumberRows.Line line) {
    return source.refuse(
        line.number(),
        "expected %s, not %s.",
        FORMS,
        Refusal.quote(String.join(" ", line.words())));
  }

  private static StarSet circle(double[] values) {
    if (values.length != 5) {
      throw Refusal.of("a circle takes the 5 numbers ox oy cx cy r, not %d.", values.length);
    }
    return StarSet.of(values[0], values[1], Circle.checked(values[2], values[3], values[4]));
  }

  private static StarSet polygon(double[] values) {
    if (values.length < 3 || values[2] < 3 || values[2] != Math.rint(values[2])) {
      throw new Refusal("a polygon starts with ox oy n, where n is a whole number of at least 3.");
    } else if (values.length - 3 != 2 * values[2]) {
      throw Refusal.of(
          "a polygon of %s vertices takes %s coordinates, not %d.",
          Digits.exact(values[2]), Digits.exact(2 * values[2]), values.length - 3);
    }
    double[] xs = new double[(int) values[2]];
    double[] ys = new double[xs.length];
    for (int i = 0; i < xs.length; i++) {
      xs[i] = values[3 + 2 * i];
      ys[i] = values[4 + 2 * i];
    }
    return StarSet.of(values[0], values[1], new Figure(Figure.Kind.POLYGON, xs, ys));
  }

  private static void append(StringBuilder text, double... values) {
    for (double value : values) {
      text.append(' ').append(Digits.exact(value));
    }
  }
}
