package fractallab.imagej.files;

import fractallab.core.Refusal;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/**
 * The Info of a little-endian TIFF, which holds its recipe. ImageJ drops the high byte of many
 * characters as it reads such a file, and so garbles Cyrillic, Greek and typographic signs.
 */
final class WholeInfo {
  /** The lengths of the parts of ImageJ's metadata: its header, and then the Info. */
  private static final int PART_LENGTHS = 50838;

  private WholeInfo() {}

  /** Returns the file's Info if that is what ImageJ read as this text, and otherwise the text. */
  static String of(File file, String read) {
    try {
      TiffDirectory tags = TiffDirectory.first(file);
      long start = tags.number(PART_LENGTHS, 0);
      ByteBuffer all = tags.bytes(Tiff.IMAGEJ_METADATA);
      int length = 2 * read.length();
      if (start + length > all.capacity()) {
        return read;
      }
      String whole = new String(all.array(), (int) start, length, StandardCharsets.UTF_16LE);
      boolean same =
          whole.length() == read.length()
              && IntStream.range(0, read.length())
                  .allMatch(i -> (byte) whole.charAt(i) == (byte) read.charAt(i));
      return same ? whole : read;
    } catch (IOException | Refusal gone) {
      return read;
    }
  }
}
