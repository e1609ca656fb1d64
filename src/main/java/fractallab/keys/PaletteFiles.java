package fractallab.keys;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.render.Palette;
import fractallab.text.Source;
import java.nio.charset.StandardCharsets;

/**
 * Reads ImageJ's binary .lut files and tables of colours, which are told apart by their content.
 */
public final class PaletteFiles {
  private static final int MAX_BYTES = 1 << 20;
  private static final int RAW_LENGTH = 3 * Palette.SIZE;

  /** The same table with a trailer, as some programs save it. */
  private static final int PADDED_RAW_LENGTH = 970;

  private static final int NIH_HEADER = 32;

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
    return new ColourRows(Source.decode(name, bytes)).spread(job);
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
}
