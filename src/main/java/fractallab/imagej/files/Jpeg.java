package fractallab.imagej.files;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Checks a JPEG's segments. Its decoders paint the rest of a cut-off picture grey. */
final class Jpeg {
  private static final int END = 0xD9;
  private static final int PROFILE = 0xE2;

  private Jpeg() {}

  /** Returns the file without its colour profile, which ImageJ does not apply either. */
  static ImageInputStream checked(File file) throws IOException {
    ByteArrayOutputStream kept = new ByteArrayOutputStream();
    try (DataInputStream in = Streams.open(file)) {
      int marker;
      do {
        marker = nextMarker(in, kept);
        boolean alone = marker <= 1 || (marker >= 0xD0 && marker <= END);
        byte[] body = new byte[alone ? 0 : Math.max(0, in.readUnsignedShort() - 2)];
        in.readFully(body);
        if (marker >> 4 == 0xC && (marker == 0xC0 || marker % 4 != 0) && body.length > 5) {
          checkFrame(file, marker, body);
        }
        if (marker != PROFILE) {
          kept.write(0xFF);
          kept.write(marker);
          if (!alone) {
            kept.write((body.length + 2) >> 8);
            kept.write(body.length + 2);
            kept.write(body);
          }
        }
      } while (marker != END);
    }
    return new MemoryCacheImageInputStream(new ByteArrayInputStream(kept.toByteArray()));
  }

  /** Refuses a file whose decoder warns that it had to make pixels up. */
  static void refuseLoss(File file, String warning) {
    if (warning.matches("(?is).*(premature end|truncated|bad huffman|instead of RST).*")) {
      throw Unreadable.damaged(file, "part of its JPEG data is missing or corrupt");
    }
  }

  /** Copies the coded pixels that come before the next marker, and returns that. */
  private static int nextMarker(DataInputStream in, ByteArrayOutputStream kept) throws IOException {
    int next = in.readUnsignedByte();
    for (; next != 0xFF; next = in.readUnsignedByte()) {
      kept.write(next);
    }
    while (next == 0xFF) {
      next = in.readUnsignedByte();
    }
    return next;
  }

  private static void checkFrame(File file, int marker, byte[] frame) {
    int height = (frame[1] & 0xFF) << 8 | (frame[2] & 0xFF);
    int width = (frame[3] & 0xFF) << 8 | (frame[4] & 0xFF);
    if (marker > 0xC2 || frame[0] != 8 || frame[5] == 4) {
      String remedy = "Save it as a PNG or a TIFF.";
      throw frame[5] == 4
          ? Unreadable.strangePixels(file, "is a CMYK JPEG", remedy)
          : Unreadable.unsupported(file, "is a lossless, arithmetic or 12-bit JPEG", remedy);
    }
    Unreadable.requireRoom(file, width, height, 1, frame[5] == 1 ? 2 : 10, 4.0 * file.length());
  }
}
