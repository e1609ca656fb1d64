package fractallab.imagej.files;

import fractallab.core.Content;
import fractallab.image.ImageProperties;
import ij.io.FileInfo;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;

/** What Fractal Lab stores beside the pixels of a PNG, and how it knows its own results again. */
public final class OurFiles {
  /** The signature and the header chunk, after which our text stands. */
  private static final int PNG_HEADER = 33;

  /** The chunk's name, its keyword, and the fields that say "not compressed, in no language". */
  private static final String PREFIX = "iTXtfractallab\0\0\0\0\0";

  /** The name under which the recipe stands among the properties. */
  public static final String INFO = "Info";

  private OurFiles() {}

  /** Returns a PNG with properties in a text chunk. */
  public static Content withProperties(Content png, Map<String, String> properties) {
    return out -> {
      ByteArrayOutputStream plain = new ByteArrayOutputStream();
      png.writeTo(plain);
      byte[] bytes = plain.toByteArray();
      StringBuilder text = new StringBuilder(PREFIX);
      properties.forEach(
          (name, value) ->
              text.append(name).append('=').append(value.replace("\n", "\n ")).append('\n'));
      byte[] chunk = text.toString().getBytes(StandardCharsets.UTF_8);
      CRC32 sum = new CRC32();
      sum.update(chunk);
      DataOutputStream data = new DataOutputStream(out);
      data.write(bytes, 0, PNG_HEADER);
      data.writeInt(chunk.length - 4);
      data.write(chunk);
      data.writeInt((int) sum.getValue());
      data.write(bytes, PNG_HEADER, bytes.length - PNG_HEADER);
    };
  }

  /** Returns whether a file is a TIFF or PNG of a mask, map or plot that an analysis made. */
  public static boolean isResult(File file) {
    try (RandomAccessFile in = new RandomAccessFile(file, "r")) {
      if (in.read() == 0x89) {
        return ofPng(file).containsKey(ImageProperties.RESULT);
      }
      in.seek(0);
      if (!TiffDirectory.chain(file, in, 1).get(0).has(Tiff.IMAGEJ_METADATA)) {
        return false;
      }
      FileInfo[] parts = QuietOpener.tiffInfo(file);
      return parts.length > 0
          && parts[0].properties != null
          && Arrays.asList(parts[0].properties).contains(ImageProperties.RESULT);
    } catch (IOException | RuntimeException other) {
      // What is wrong with the file is told when it is read.
      return false;
    }
  }

  /** Returns the properties that {@link #withProperties} gave a PNG; mostly none. */
  static Map<String, String> ofPng(File file) throws IOException {
    Map<String, String> properties = new LinkedHashMap<>();
    byte[] start = Streams.start(file, PNG_HEADER + 4 + PREFIX.length());
    if (new String(start, StandardCharsets.ISO_8859_1).startsWith(PREFIX, PNG_HEADER + 4)) {
      long length = ByteBuffer.wrap(start).getInt(PNG_HEADER) & 0xFFFFFFFFL;
      byte[] bytes =
          Streams.start(
              file, (int) Math.min(Math.min(file.length(), 1 << 28), PNG_HEADER + 8 + length));
      String text =
          new String(
              bytes,
              start.length,
              Math.max(0, bytes.length - start.length),
              StandardCharsets.UTF_8);
      for (String line : text.split("\n(?! )", -1)) {
        String[] parts = line.split("=", 2);
        if (parts.length == 2) {
          properties.put(parts[0], parts[1].replace("\n ", "\n"));
        }
      }
    }
    return properties;
  }
}
