package fractallab.render;

import fractallab.core.Job;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * Writes 24-bit PNG. ImageIO moves a sample at a time, compresses on one core and has to load AWT;
 * the benchmark image-files compares the two. Here strips of rows are compressed side by side and
 * flushed to a byte boundary, so that they join into one zlib stream.
 */
final class Png {
  private static final long SIGNATURE = 0x89504E470D0A1A0AL;
  private static final byte[] ZLIB_HEADER = {0x78, 0x5E};
  private static final byte[] LAST_BLOCK = {3, 0};
  private static final int STRIP_BYTES = 1 << 18;
  private static final int STRIPS_AT_ONCE = 32;
  private static final int LEVEL = 4;

  private Png() {}

  static void write(Raster raster, OutputStream stream, Job job) throws IOException {
    DataOutputStream out = new DataOutputStream(stream);
    out.writeLong(SIGNATURE);
    // Eight bits a sample, red, green and blue.
    chunk(
        out,
        "IHDR",
        ByteBuffer.allocate(13)
            .putInt(raster.width)
            .putInt(raster.height)
            .put((byte) 8)
            .put((byte) 2)
            .array());
    chunk(out, "IDAT", ZLIB_HEADER);
    Adler32 checksum = new Adler32();
    int rows = Math.max(1, STRIP_BYTES / (3 * raster.width));
    for (int top = 0; top < raster.height; top += rows * STRIPS_AT_ONCE) {
      int first = top;
      byte[][] plain =
          new byte[Math.min(STRIPS_AT_ONCE, (raster.height - top + rows - 1) / rows)][];
      byte[][] packed = new byte[plain.length][];
      job.forEach(
          plain.length,
          strip -> {
            int i = (int) strip;
            plain[i] =
                scanlines(
                    raster, first + i * rows, Math.min(raster.height, first + (i + 1) * rows));
            packed[i] = deflate(plain[i]);
          });
      for (int i = 0; i < plain.length; i++) {
        checksum.update(plain[i]);
        chunk(out, "IDAT", packed[i]);
      }
    }
    chunk(
        out,
        "IDAT",
        ByteBuffer.allocate(6).put(LAST_BLOCK).putInt((int) checksum.getValue()).array());
    chunk(out, "IEND", new byte[0]);
  }

  /** Rows with no filter, which suits pictures of few colours best. */
  private static byte[] scanlines(Raster raster, int from, int to) {
    int length = 1 + 3 * raster.width;
    byte[] bytes = new byte[(to - from) * length];
    for (int y = from; y < to; y++) {
      copyRow(raster.pixels(), y * raster.width, raster.width, bytes, (y - from) * length + 1);
    }
    return bytes;
  }

  private static void copyRow(int[] pixels, int from, int count, byte[] bytes, int to) {
    for (int x = 0; x < count; x++) {
      int colour = pixels[from + x];
      bytes[to + 3 * x] = (byte) (colour >> 16);
      bytes[to + 3 * x + 1] = (byte) (colour >> 8);
      bytes[to + 3 * x + 2] = (byte) colour;
    }
  }

  private static byte[] deflate(byte[] plain) {
    Deflater deflater = new Deflater(LEVEL, true);
    deflater.setInput(plain);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    byte[] block = new byte[1 << 16];
    int length;
    do {
      length = deflater.deflate(block, 0, block.length, Deflater.SYNC_FLUSH);
      packed.write(block, 0, length);
    } while (length == block.length || !deflater.needsInput());
    deflater.end();
    return packed.toByteArray();
  }

  private static void chunk(DataOutputStream out, String type, byte[] data) throws IOException {
    byte[] name = type.getBytes(StandardCharsets.US_ASCII);
    CRC32 crc = new CRC32();
    crc.update(name);
    crc.update(data);
    out.writeInt(data.length);
    out.write(name);
    out.write(data);
    out.writeInt((int) crc.getValue());
  }
}
