package fractallab.command;

import fractallab.core.Digits;
import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.geometry.Affine2;
import fractallab.geometry.Figure;
import fractallab.text.NumberRows;
import fractallab.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * The value of a {@link Setting.Kind#FIGURES} key: {@code selection} for the active image's ROI,
 * {@code manager} for the ROI Manager's, or lines such as {@code polygon 0 0 1 0 0 1}, so that the
 * shell, scripts and recipes can give what a mouse can.
 */
final class Figures {
  private Figures() {}

  /** At least one figure, in the coordinates of {@link Subject#view}. */
  static List<Figure> resolve(String key, String value, Host host) {
    String word = value.trim().toLowerCase(Locale.ROOT);
    if (!word.equals("selection") && !word.equals("manager")) {
      return parse(TypedRows.of(key, value));
    }
    List<Figure> drawn = host.figures(word.equals("manager"));
    if (drawn.isEmpty()) {
      throw Refusal.of(
          "%s=%s needs a ROI, and there is none; draw one in ImageJ, or type the figures.",
          key, word);
    }
    Subject image = host.currentImage();
    Affine2 fromPixels =
        image == null ? new Affine2(1, 0, 0, -1, 0, 0) : image.view().toPixels().inverse();
    return drawn.stream().map(figure -> figure.mapped(fromPixels)).collect(Collectors.toList());
  }

  /** The text that resolves to exactly these figures. */
  static String format(List<Figure> figures) {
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

  private static List<Figure> parse(Source source) {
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
