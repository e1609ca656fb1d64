package fractallab.render;

import fractallab.core.Refusal;
import java.util.function.DoubleUnaryOperator;

/** A lookup table of 256 colours, each 0xRRGGBB. */
public final class Palette {
  /** The number of colours. */
  public static final int SIZE = 256;

  private final int[] colours;

  private Palette(int[] colours) {
    this.colours = colours;
  }

  /** An even gradient through the colours; 256 of them are kept as they are. */
  public static Palette through(int... stops) {
    int[] colours = new int[SIZE];
    for (int i = 0; i < SIZE; i++) {
      double position = i * (stops.length - 1) / (SIZE - 1.0);
      int below = (int) position;
      colours[i] =
          blend(stops[below], stops[Math.min(below + 1, stops.length - 1)], position - below);
    }
    return new Palette(colours);
  }

  /** A gradient through colours at rising positions, from the first position to the last. */
  public static Palette through(double[] positions, int[] stops) {
    int[] colours = new int[SIZE];
    double length = positions[stops.length - 1] - positions[0];
    for (int i = 0, below = 0; i < SIZE; i++) {
      double position = positions[0] + length * i / (SIZE - 1);
      while (below + 2 < stops.length && positions[below + 1] <= position) {
        below++;
      }
      double share = (position - positions[below]) / (positions[below + 1] - positions[below]);
      colours[i] = blend(stops[below], stops[below + 1], share);
    }
    return new Palette(colours);
  }

  /** The nth of an endless row of bright colours, each far in hue from those before it. */
  public static int distinctColour(int n) {
    double hue = 6 * ((0.02 + n * 0.381966) % 1);
    int colour = 0;
    for (int offset : new int[] {5, 3, 1}) {
      double k = (offset + hue) % 6;
      double dimmed = Math.max(0, Math.min(1, Math.min(k, 4 - k)));
      colour = colour << 8 | (int) Math.round(255 * (1 - 0.8 * dimmed));
    }
    return colour;
  }

  /** The colour at an index from 0 to 255. */
  public int colour(int index) {
    return colours[index];
  }

  /** The colours as a recipe holds them, with six hex digits for each. */
  public String toHex() {
    StringBuilder hex = new StringBuilder();
    for (int i = 0; i < SIZE; i++) {
      hex.append(Integer.toHexString(1 << 24 | colours[i]).substring(1));
    }
    return hex.toString();
  }

  /** The inverse of {@link #toHex}. */
  public static Palette fromHex(String hex) {
    if (!hex.matches("\\p{XDigit}{" + 6 * SIZE + "}")) {
      throw new Refusal("The recipe is damaged: a palette is not 256 colours.");
    }
    int[] colours = new int[SIZE];
    for (int i = 0; i < colours.length; i++) {
      colours[i] = Integer.parseInt(hex.substring(6 * i, 6 * i + 6), 16);
    }
    return new Palette(colours);
  }

  /** This palette read along a curve from [0, 1] to [0, 1], which is how contrast is shaped. */
  Palette along(DoubleUnaryOperator curve) {
    int[] curved = new int[SIZE];
    for (int i = 0; i < SIZE; i++) {
      curved[i] = colours[(int) Math.round((SIZE - 1) * curve.applyAsDouble(i / (SIZE - 1.0)))];
    }
    return new Palette(curved);
  }

  private static int blend(int from, int to, double share) {
    int colour = 0;
    for (int shift = 16; shift >= 0; shift -= 8) {
      double level = (1 - share) * (from >> shift & 255) + share * (to >> shift & 255);
      colour |= (int) Math.round(level) << shift;
    }
    return colour;
  }
}
