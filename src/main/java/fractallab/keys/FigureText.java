package fractallab.keys;

import fractallab.core.Digits;
import fractallab.core.Names;
import fractallab.geometry.Figure;
import fractallab.text.NumberRows;
import fractallab.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Figures as lines of text, such as {@code polygon 0 0 1 0 0 1}. */
public final class FigureText {
  private FigureText() {}

  /** The text that is read as exactly these figures. */
  public static String format(List<Figure> figures) {
    StringBuilder text = new StringBuilder();
    for (Figure figure : figures) {
      text.append(Names.of(figure.kind()));
      for (int i = 0; i < figure.size(); i++) {
        text.append(' ').append(Digits.exact(figure.x(i)));
        text.append(' ').append(Digits.exact(figure.y(i)));
      }
      text.append('\n');
    }
    return text.toString();
  }

  /** Reads the value of a key, which holds at least one figure. */
  public static List<Figure> parse(String key, String value) {
    Source source = TypedRows.of(key, value);
    List<Figure> figures = new ArrayList<>();
    for (NumberRows.Line line : NumberRows.read(source)) {
      String name = line.words().get(0).toLowerCase(Locale.ROOT);
      if (!Names.all(Figure.Kind.class).contains(name)) {
        throw source.refuse(
            line.number(),
            "expected selection, manager, or one of points, polyline, polygon and oval followed by"
                + " x y pairs.");
      }
      Figure.Kind kind = Names.constant(Figure.Kind.class, name);
      if (line.words().stream().skip(1).allMatch(word -> word.contains(","))
          && line.words().size() > 1) {
        throw source.refuse(
            line.number(),
            "the commas could join x,y or mark decimals; write x y, with decimal points.");
      }
      double[] numbers = line.numbers(1);
      int points = numbers.length / 2;
      int least = kind == Figure.Kind.POINTS ? 1 : kind == Figure.Kind.POLYGON ? 3 : 2;
      if (numbers.length % 2 != 0 || points < least || (kind == Figure.Kind.OVAL && points > 2)) {
        throw source.refuse(
            line.number(),
            "%s takes %s%d x y pairs, not %d numbers.",
            name,
            kind == Figure.Kind.OVAL ? "" : "at least ",
            least,
            numbers.length);
      }
      double[] xs = new double[points];
      double[] ys = new double[points];
      for (int i = 0; i < points; i++) {
        xs[i] = numbers[2 * i];
        ys[i] = numbers[2 * i + 1];
      }
      figures.add(new Figure(kind, xs, ys));
    }
    if (figures.isEmpty()) {
      throw source.refuse("there is no figure.");
    }
    return figures;
  }
}
