package fractallab.escape;

import fractallab.core.Refusal;
import fractallab.render.Palette;
import java.util.Arrays;

/** The palette of a Fractint parameter file, which gives each count a colour and then repeats. */
public final class FractintColours {
  private static final String LEVELS =
      "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_`abcdefghijklmnopqrstuvwxyz";
  private static final int UNSET = 0xA2A2A2;

  final Palette colours;
  final int inside;
  final int stepsAhead;

  /** Fractint does not count the first {@code stepsAhead} steps of an orbit. */
  public FractintColours(Palette colours, int inside, int stepsAhead) {
    this.colours = colours;
    this.inside = inside;
    this.stepsAhead = stepsAhead;
  }

  /**
   * The 256 colours of a {@code colors} option; {@code <n>} stands for n between its neighbours.
   */
  public static Palette decode(String text) {
    int[] colours = new int[Palette.SIZE];
    Arrays.fill(colours, UNSET);
    int size = 0;
    int gap = 0;
    for (int at = 0; at < text.length() && size < Palette.SIZE; ) {
      if (text.charAt(at) == '<') {
        int close = text.indexOf('>', at);
        if (size == 0
            || gap > 0
            || close < 0
            || !text.substring(at + 1, close).matches("\\d{1,3}")) {
          throw damaged(text, at);
        }
        gap = Integer.parseInt(text.substring(at + 1, close));
        at = close + 1;
        continue;
      }
      boolean hex = text.charAt(at) == '#';
      int colour = hex ? hexColour(text, at) : packedColour(text, at);
      int before = colours[Math.max(0, size - 1)];
      for (int i = 1; i <= gap + 1 && size < Palette.SIZE; i++) {
        colours[size++] = between(before, colour, i / (gap + 1.0));
      }
      gap = 0;
      at += hex ? 7 : 3;
    }
    return Palette.through(colours);
  }

  private static int packedColour(String text, int at) {
    int colour = 0;
    for (int i = at; i < at + 3; i++) {
      int level = i < text.length() ? LEVELS.indexOf(text.charAt(i)) : -1;
      if (level < 0) {
        throw damaged(text, at);
      }
      colour = colour << 8 | Math.round(level * 255f / 63);
    }
    return colour;
  }

  private static int hexColour(String text, int at) {
    String digits = text.substring(at + 1, Math.min(text.length(), at + 7));
    if (!digits.matches("\\p{XDigit}{6}")) {
      throw damaged(text, at);
    }
    return Integer.parseInt(digits, 16);
  }

  private static int between(int from, int to, double share) {
    return Palette.through(from, to).colour((int) Math.round(share * (Palette.SIZE - 1)));
  }

  private static Refusal damaged(String text, int at) {
    return new Refusal("colors is damaged at " + Refusal.quote(text.substring(at)) + ".");
  }

  /** The colour of one of our counts. Colour 0 is left out as the others repeat. */
  public int outside(int count) {
    return colours.colour((Math.max(1, count - stepsAhead) - 1) % (Palette.SIZE - 1) + 1);
  }

  public int inside() {
    return colours.colour(inside);
  }
}
