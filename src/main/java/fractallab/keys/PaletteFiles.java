package fractallab.keys;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.render.Palette;
import fractallab.text.NumberRows;
import fractallab.text.Numbers;
import fractallab.text.Source;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads Fractint's .map files and ImageJ's .lut files, which are told apart by their content. */
public final class PaletteFiles {
  private static final int MAX_BYTES = 1 << 20;
  private static final int RAW_LENGTH = 3 * Palette.SIZE;

  /** The same table with a trailer, as some programs save it. */
  private static final int PADDED_RAW_LENGTH = 970;

  private static final int NIH_HEADER = 32;

  /** The grey that Fractint's successor gives to the colours that a short map leaves out. */
  private static final int MISSING = 0x282828;

  private PaletteFiles() {}

  public static Palette read(String name, byte[] bytes, Job job) {
    if (bytes.length > MAX_BYTES) {
      throw Refusal.of("%s is over the limit of 1 MB for a palette.", name);
    } else if (bytes.length >= NIH_HEADER
        && new String(bytes, 0, 4, StandardCharsets.ISO_8859_1).equals("ICOL")) {
      int count = (bytes[6] & 255) << 8 | (bytes[7] & 255);
      if (count < 1 || count > Palette.SIZE || bytes.length < NIH_HEADER + 3 * count) {
        throw Refusal.of("%s is a damaged NIH Image LUT.", name);
      }
      return planar(bytes, NIH_HEADER, count);
    } else if ((bytes.length == RAW_LENGTH || bytes.length == PADDED_RAW_LENGTH)
        && !isText(bytes)) {
      return planar(bytes, 0, Palette.SIZE);
    }
    return read(Source.decode(name, bytes), job);
  }

  /** Text has lines, many digits and no control characters, which no table of colours has. */
  private static boolean isText(byte[] bytes) {
    int digits = 0;
    int controls = 0;
    boolean lines = false;
    for (byte b : bytes) {
      lines |= b == '\n' || b == '\r';
      digits += b >= '0' && b <= '9' ? 1 : 0;
      controls += b > 0 && b < ' ' && "\t\n\r\u001A".indexOf(b) < 0 ? 1 : 0;
    }
    return controls == 0 && digits > bytes.length / 8 && lines;
  }

  /** All reds, then all greens, then all blues. */
  private static Palette planar(byte[] bytes, int start, int count) {
    int[] colours = new int[count];
    for (int i = 0; i < 3 * count; i++) {
      colours[i % count] = colours[i % count] << 8 | (bytes[start + i] & 255);
    }
    return Palette.through(colours);
  }

  /** Reads a table of colours. */
  public static Palette read(Source source, Job job) {
    List<NumberRows.Line> lines = NumberRows.read(source);
    List<double[]> rows = new ArrayList<>();
    for (NumberRows.Line line : lines) {
      double[] row = leadingNumbers(line);
      if (row.length >= 3 && rows.size() < Palette.SIZE) {
        rows.add(row);
      } else if (!rows.isEmpty()) {
        break;
      }
    }
    if (rows.isEmpty()) {
      throw source.refuse("there is no line of three numbers, red green blue.");
    }
    int[] colours = colours(rows);
    if (colours.length < Palette.SIZE) {
      job.warn(
          "%s has only %d of 256 colours; the others are dark grey, as in Fractint.",
          source.name(), colours.length);
    }
    int[] filled = Arrays.copyOf(colours, Palette.SIZE);
    Arrays.fill(filled, colours.length, Palette.SIZE, MISSING);
    return Palette.through(filled);
  }

  /** A map's line may go on with a remark. */
  private static double[] leadingNumbers(NumberRows.Line line) {
    List<String> words = line.words();
    double[] row = new double[Math.min(words.size(), RAW_LENGTH)];
    for (int i = 0; i < row.length; i++) {
      row[i] = Numbers.parse(words.get(i));
      if (Double.isNaN(row[i])) {
        return Arrays.copyOf(row, i);
      }
    }
    return row;
  }

  private static int[] colours(List<double[]> rows) {
    boolean oneLine = rows.size() == 1;
    boolean indexed = !oneLine;
    boolean fractions = false;
    double largest = 0;
    for (int i = 0; i < rows.size(); i++) {
      indexed &= rows.get(i).length == 4 && rows.get(i)[0] == rows.get(0)[0] + i;
    }
    double[] levels = new double[3 * (oneLine ? rows.get(0).length / 3 : rows.size())];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = oneLine ? rows.get(0)[i] : rows.get(i / 3)[i % 3 + (indexed ? 1 : 0)];
      fractions |= levels[i] != Math.rint(levels[i]);
      largest = Math.max(largest, levels[i]);
    }
    double scale = fractions && largest <= 1 ? 255 : 1;
    int[] colours = new int[levels.length / 3];
    for (int i = 0; i < levels.length; i++) {
      // Fractint takes values modulo 256, and some maps count on it.
      colours[i / 3] = colours[i / 3] << 8 | (int) (Math.round(scale * levels[i]) & 255);
    }
    return colours;
  }
}
