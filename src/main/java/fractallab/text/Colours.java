package fractallab.text;

import fractallab.core.Names;
import fractallab.core.Refusal;
import java.util.Arrays;
import java.util.Locale;

/**
 * Colours as people type them: {@code red}, {@code #ff8000}, {@code 0xFF8000} or {@code 1 0.5 0}.
 */
public final class Colours {
  private enum Named {
    RED(0xFF0000),
    GREEN(0x00FF00),
    BLUE(0x0000FF),
    CYAN(0x00FFFF),
    MAGENTA(0xFF00FF),
    YELLOW(0xFFFF00),
    ORANGE(0xFF8000),
    WHITE(0xFFFFFF),
    GRAY(0x808080),
    GREY(0x808080),
    BLACK(0x000000);

    final int rgb;

    Named(int rgb) {
      this.rgb = rgb;
    }
  }

  private Colours() {}

  /** The 0xRRGGBB of each name and code in a key's list. */
  public static int[] list(String key, String text) {
    return Arrays.stream(text.split("[,;\\s]+", -1))
        .filter(word -> !word.isEmpty())
        .mapToInt(word -> rgb(key, word))
        .toArray();
  }

  /** Red, green and blue from 0 to 1, of a name, a code or those three numbers. */
  public static double[] parts(String key, String text) {
    String typed = text.trim();
    if (typed.matches("\\d{6}") || !typed.matches("[-+.,;/\\d\\s]+")) {
      int rgb = rgb(key, typed);
      return new double[] {(rgb >> 16) / 255.0, (rgb >> 8 & 255) / 255.0, (rgb & 255) / 255.0};
    }
    double[] parts = Numbers.list(key, typed);
    if (parts.length != 3 || Arrays.stream(parts).anyMatch(part -> part < 0 || part > 1)) {
      throw Refusal.of(
          "%s must be a name, a code like #ff8000 or three numbers from 0 to 1, not %s.",
          key, Refusal.quote(text));
    }
    return parts;
  }

  private static int rgb(String key, String word) {
    String name = word.toLowerCase(Locale.ROOT);
    if (name.matches("(#|0x)?[0-9a-f]{6}")) {
      return Integer.parseInt(name.substring(name.length() - 6), 16);
    } else if (Names.all(Named.class).contains(name)) {
      return Names.constant(Named.class, name).rgb;
    }
    throw Refusal.of(
        "%s cannot hold %s, which is no code like #ff8000; %s",
        key, Refusal.quote(word), Names.hint(name, Names.all(Named.class)));
  }
}
