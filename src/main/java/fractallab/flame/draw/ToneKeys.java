package fractallab.flame.draw;

import fractallab.core.Digits;
import fractallab.flame.Control;
import fractallab.flame.Look;
import fractallab.text.Colours;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What Fractal Flame and Tone Map Fractal share. Each declares the fields itself, since SciJava
 * finds them only on a command's own classes.
 */
public final class ToneKeys {
  public static final String BRIGHTNESS = "The factor on the logarithm of the density.";
  public static final String GAMMA = "Higher values bring out the faint parts.";
  public static final String VIBRANCY =
      "1 keeps colours strong; 0 applies gamma to red, green and blue apart, which pales them.";
  public static final String THRESHOLD =
      "The level below which gamma gives way to a straight line, which hides stray dots.";
  public static final String HIGHLIGHT =
      "From 0 up, colours that are too bright keep their hue and fade to white; at -1 they clip.";
  public static final String BACKGROUND =
      "A name such as white, a code such as #ff8000, or red, green and blue from 0 to 1.";
  public static final String FILTER = "The radius over which the picture is smoothed everywhere.";
  public static final String ESTIMATOR =
      "How far a lone hit is spread; denser parts are spread less. 0 turns this off.";

  private ToneKeys() {}

  /** A look on the background that was typed, if one was. */
  public static Look onBackground(Look look, @Nullable String colour) {
    if (colour == null) {
      return look;
    }
    double[] parts = Colours.parts("background", colour);
    return look.withBackground(parts[0], parts[1], parts[2]);
  }

  /** Hands over a look's value for each key that Fractal Flame and Tone Map Fractal share. */
  public static void describe(Look look, BiConsumer<String, String> values) {
    BiConsumer<String, Control> put =
        (key, control) -> values.accept(key, Digits.exact(look.get(control)));
    put.accept("brightness", Control.BRIGHTNESS);
    put.accept("gamma", Control.GAMMA);
    put.accept("vibrancy", Control.VIBRANCY);
    put.accept("threshold", Control.GAMMA_THRESHOLD);
    put.accept("highlight", Control.HIGHLIGHT_POWER);
    put.accept("filter", Control.FILTER);
    put.accept("estimator", Control.ESTIMATOR_RADIUS);
  }
}
