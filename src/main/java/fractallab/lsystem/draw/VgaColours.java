package fractallab.lsystem.draw;

import fractallab.render.Palette;

/**
 * The 256 colours that a VGA card starts with, which Fractint's colour numbers were chosen for.
 * Most of those from 16 on are so dim that a thin line would vanish on black, so they are
 * brightened.
 */
final class VgaColours {
  private static final int[] FIRST = {
    0x000000, 0x0000AA, 0x00AA00, 0x00AAAA, 0xAA0000, 0xAA00AA, 0xAA5500, 0xAAAAAA,
    0x555555, 0x5555FF, 0x55FF55, 0x55FFFF, 0xFF5555, 0xFF55FF, 0xFFFF55, 0xFFFFFF
  };
  private static final int[] GREYS = {0, 5, 8, 11, 14, 17, 20, 24, 28, 32, 36, 40, 45, 50, 56, 63};

  /** The five levels, out of 63, of each of nine circles of hues. */
  private static final int[][] CIRCLES = {
    {0, 16, 31, 47, 63}, {31, 39, 47, 55, 63}, {45, 49, 54, 58, 63},
    {0, 7, 14, 21, 28}, {14, 17, 21, 24, 28}, {20, 22, 24, 26, 28},
    {0, 4, 8, 12, 16}, {8, 10, 12, 14, 16}, {11, 12, 13, 15, 16}
  };

  private static final int HUES = 24;
  private static final int DIMMEST = 0xAA;

  private VgaColours() {}

  static Palette palette() {
    int[] colours = new int[Palette.SIZE];
    int at = 0;
    for (int colour : FIRST) {
      colours[at++] = colour;
    }
    for (int grey : GREYS) {
      colours[at++] = 0x010101 * eightBits(grey);
    }
    for (int[] levels : CIRCLES) {
      for (int hue = 0; hue < HUES; hue++) {
        colours[at++] =
            level(levels, hue) << 16 | level(levels, hue + 16) << 8 | level(levels, hue + 8);
      }
    }
    for (int i = FIRST.length; i < colours.length; i++) {
      colours[i] = visible(colours[i]);
    }
    return Palette.through(colours);
  }

  /** The colour itself, or if that is dim, the same hue just bright enough. */
  private static int visible(int colour) {
    int brightest = Math.max(colour >> 16, Math.max(colour >> 8 & 255, colour & 255));
    int scaled = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      scaled |= (brightest == 0 ? DIMMEST : (colour >> shift & 255) * DIMMEST / brightest) << shift;
    }
    return brightest < DIMMEST ? scaled : colour;
  }

  /** Red's level at a hue: it rises from blue, stays, falls towards green and rests. */
  private static int level(int[] levels, int hue) {
    int phase = hue % HUES;
    return eightBits(levels[Math.max(0, Math.min(4, Math.min(phase, 16 - phase)))]);
  }

  private static int eightBits(int level) {
    return (level * 255 + 31) / 63;
  }
}
