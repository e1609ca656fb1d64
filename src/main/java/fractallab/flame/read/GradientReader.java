package fractallab.flame.read;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.flame.Gradient;
import fractallab.flame.variation.FastMath;
import fractallab.render.NamedPalette;
import fractallab.render.Palette;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;

/** Gathers a flame's colours from whichever of the encodings it uses. */
final class GradientReader {
  private static final int MAX_COLOURS = 1 << 16;
  private static final NamedPalette OURS = NamedPalette.SPECTRUM;

  private final IntFunction<String> palettes;
  private final UnsupportedFeatures omissions;
  private final Job job;
  private final TreeMap<Integer, double[]> entries = new TreeMap<>();
  private boolean blendedBefore;

  GradientReader(IntFunction<String> palettes, UnsupportedFeatures omissions, Job job) {
    this.palettes = palettes;
    this.omissions = omissions;
    this.job = job;
  }

  /** Takes in a color, colors or palette element. */
  void read(Tag tag, Tags tags) {
    if (tag.name.equals("color")) {
      readColour(tag);
    } else if (tag.has("data")) {
      keep(hex(tag, tag.text("data"), "0RGB"));
    } else if (tag.has("index0") || tag.has("index1")) {
      keep(blendOfNumbered(tag));
    } else {
      String format = tag.text("format").equalsIgnoreCase("rgba") ? "RGBA" : "RGB";
      keep(hex(tag, tag.empty ? "" : tags.content(), format));
    }
  }

  /** The flame's colours. A numbered palette takes the place of any that were listed. */
  Gradient finish(Tag flame) {
    boolean blends = flame.text("palette_mode").equalsIgnoreCase("linear");
    double number = flame.number("palette", -1);
    if (number >= 0) {
      return new Gradient(numbered(flame, number, flame.number("hue", 0)), blends);
    } else if (entries.isEmpty()) {
      job.warn("The flame has no palette; it is drawn in ours.");
      return new Gradient(Gradient.coloursOf(OURS.palette()), blends);
    }
    double[][] colours = new double[Math.max(Palette.SIZE, entries.lastKey() + 1)][];
    Arrays.setAll(colours, i -> betweenEntries(i, colours.length));
    return new Gradient(colours, blends);
  }

  /** Gaps are filled evenly, and the last entry leads round to the first. */
  private double[] betweenEntries(int index, int size) {
    Map.Entry<Integer, double[]> below = entries.floorEntry(index);
    Map.Entry<Integer, double[]> above = entries.higherEntry(index);
    int from = below == null ? entries.lastKey() - size : below.getKey();
    int to = above == null ? entries.firstKey() + size : above.getKey();
    return Gradient.blend(
        (below == null ? entries.lastEntry() : below).getValue(),
        (above == null ? entries.firstEntry() : above).getValue(),
        (double) (index - from) / (to - from));
  }

  private void readColour(Tag tag) {
    double index = tag.number("index", -1);
    if (index < 0 || index >= MAX_COLOURS) {
      throw tag.refuse("a color needs an index from 0 to %d.", MAX_COLOURS - 1);
    }
    double[] parts = tag.has("rgba") ? tag.numbers("rgba", 4, 4) : tag.numbers("rgb", 3, 3);
    checkAlpha(parts.length == 4 ? parts[3] : tag.number("a", 255));
    double[] colour = new double[3];
    for (int part = 0; part < 3; part++) {
      colour[part] = FastMath.clamp(parts[part], 0, 255);
    }
    entries.put((int) index, colour);
  }

  /** A list of fewer than 256 colours is spread over the whole palette. */
  private void keep(double[][] colours) {
    entries.clear();
    int size = Math.max(colours.length, Palette.SIZE);
    for (int i = 0; i < colours.length; i++) {
      entries.put((int) Math.round(i * (size - 1.0) / Math.max(1, colours.length - 1)), colours[i]);
    }
  }

  /** Two hex digits for each letter of the format, for each colour. */
  private double[][] hex(Tag tag, String text, String format) {
    String digits = text.replace(" ", "").replace("\n", "").replace("\t", "");
    // Web pages shorten a palette with dots.
    digits = digits.replace("...", "").replace("\u2026", "");
    int count = digits.length() / (2 * format.length());
    if (count > MAX_COLOURS) {
      throw tag.refuse("the palette has more than %d colours.", MAX_COLOURS);
    } else if (digits.length() % (2 * format.length()) != 0 || count < tag.number("count", 0)) {
      if (count == 0) {
        throw tag.refuse("the palette breaks off before its first colour.");
      }
      job.warn("The palette breaks off after %d colours; they are spread over its length.", count);
    }
    double[][] colours = new double[count][3];
    for (int i = 0; i < count * format.length(); i++) {
      int high = Character.digit(digits.charAt(2 * i), 16);
      int low = Character.digit(digits.charAt(2 * i + 1), 16);
      char part = format.charAt(i % format.length());
      if (high < 0 || low < 0) {
        String pair = Refusal.quote(digits.substring(2 * i, 2 * i + 2));
        throw tag.refuse("the palette holds %s, which is not hexadecimal.", pair);
      } else if (part == 'A') {
        checkAlpha(16 * high + low);
      } else if (part != '0') {
        colours[i / format.length()]["RGB".indexOf(part)] = 16 * high + low;
      }
    }
    return colours;
  }

  private void checkAlpha(double alpha) {
    if (alpha != 255) {
      omissions.feature("transparent palette colours");
    }
  }

  private double[][] numbered(Tag tag, double number, double hue) {
    double[][] colours =
        hex(
            tag,
            number >= 0 && number <= NumberedPalettes.HIGHEST ? palettes.apply((int) number) : "",
            "0RGB");
    if (colours.length < Palette.SIZE) {
      job.warn(
          "Palette %d is not in flam3's palette file, or that is not installed (the variable %s"
              + " can name it); the flame is drawn in ours.",
          (int) number, NumberedPalettes.VARIABLE);
      return Gradient.coloursOf(OURS.palette());
    }
    double[][] turned = new double[Palette.SIZE][];
    for (int i = 0; i < turned.length; i++) {
      double[] hsv = toHsv(colours[i]);
      hsv[0] += 6 * hue;
      turned[i] = hue == 0 ? colours[i] : toRgb(hsv);
    }
    return turned;
  }

  private double[][] blendOfNumbered(Tag tag) {
    if (blendedBefore) {
      throw tag.refuse("the flame has a second blend of numbered palettes.");
    }
    blendedBefore = true;
    double[][] first = numbered(tag, tag.number("index0", -1), tag.number("hue0", 0));
    double[][] second = numbered(tag, tag.number("index1", -1), tag.number("hue1", 0));
    double share = Math.max(0, Math.min(1, tag.number("blend", 0.5)));
    double[][] colours = new double[Palette.SIZE][];
    for (int i = 0; i < colours.length; i++) {
      double[] from = toHsv(first[i]);
      double[] to = toHsv(second[i]);
      // The shorter way round the hues.
      to[0] -= 6 * Math.rint((to[0] - from[0]) / 6);
      colours[i] = toRgb(Gradient.blend(from, to, share));
    }
    return colours;
  }

  /** Hue in sixths of a turn, saturation to 1, and value to 255. */
  private static double[] toHsv(double[] rgb) {
    int top = rgb[0] >= rgb[1] && rgb[0] >= rgb[2] ? 0 : rgb[1] >= rgb[2] ? 1 : 2;
    double range = rgb[top] - Math.min(rgb[0], Math.min(rgb[1], rgb[2]));
    if (range == 0) {
      return new double[] {0, 0, rgb[top]};
    }
    double hue = 2 * top + (rgb[(top + 1) % 3] - rgb[(top + 2) % 3]) / range;
    return new double[] {hue, range / rgb[top], rgb[top]};
  }

  private static double[] toRgb(double[] hsv) {
    double[] rgb = new double[3];
    for (int part = 0; part < 3; part++) {
      double away = Math.abs(Math.IEEEremainder(hsv[0] - 2 * part, 6));
      rgb[part] = hsv[2] * (1 - hsv[1] * Math.max(0, Math.min(1, away - 1)));
    }
    return rgb;
  }
}
