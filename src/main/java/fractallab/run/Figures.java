package fractallab.run;

import fractallab.core.Refusal;
import fractallab.geometry.Affine2;
import fractallab.geometry.Figure;
import fractallab.image.InputImage;
import fractallab.keys.FigureText;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * The value of a {@link Setting.Kind#FIGURES} key: {@code selection} for the active image's ROI,
 * {@code manager} for the ROI Manager's, or lines such as {@code polygon 0 0 1 0 0 1}, so that the
 * shell, scripts and recipes can give what a mouse can.
 */
public final class Figures {
  private Figures() {}

  /** At least one figure, in the coordinates of {@link InputImage#view}. */
  public static List<Figure> resolve(String key, String value, Host host) {
    String word = value.trim().toLowerCase(Locale.ROOT);
    if (!word.equals("selection") && !word.equals("manager")) {
      return FigureText.parse(key, value);
    }
    List<Figure> drawn = host.figures(word.equals("manager"));
    if (drawn.isEmpty()) {
      throw Refusal.of(
          "%s=%s needs a ROI, and there is none; draw one in ImageJ, or type the figures.",
          key, word);
    }
    InputImage image = host.currentImage();
    Affine2 fromPixels =
        image == null ? new Affine2(1, 0, 0, -1, 0, 0) : image.view().toPixels().inverse();
    return drawn.stream().map(figure -> figure.mapped(fromPixels)).collect(Collectors.toList());
  }
}
