package fractallab.imagej.files;

import fractallab.image.ImageWarning;
import fractallab.imagej.files.StackBuilder.Alpha;
import fractallab.imagej.files.StackBuilder.Model;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.nio.ByteOrder;

/** Reads PBM, PGM and PPM, as text or binary. Values of up to 8 bits are stretched to 255. */
final class Pnm {
  private final File file;
  private final DataInputStream in;

  private Pnm(File file, DataInputStream in) {
    this.file = file;
    this.in = in;
  }

  static OpenedImage read(File file) throws IOException {
    try (DataInputStream in = Streams.open(file)) {
      return new Pnm(file, in).image();
    }
  }

  private OpenedImage image() throws IOException {
    int kind = (in.readUnsignedShort() & 0xFF) - '0';
    boolean bitmap = kind % 3 == 1;
    int colours = kind % 3 == 0 ? 3 : 1;
    long width = number(false);
    long height = number(false);
    long top = bitmap ? 1 : number(false);
    if (top < 1 || top > 0xFFFF) {
      throw Unreadable.damaged(file, "its greatest value is given as " + top);
    }
    SampleType type = top > 255 ? SampleType.UINT16 : SampleType.UINT8;
    Unreadable.requireSize(file, width, height, 1);
    Unreadable.requireLength(file, (double) width * height * colours / (kind == 4 ? 8 : 1));
    Unreadable.requireRoom(file, width, height, 1, colours == 3 ? 7 : type.bytes, 0);
    Band[] bands = Band.of(colours, type, (int) width, (int) height);
    int count = (int) (width * height);
    if (kind == 4) {
      readBits(bands[0]);
    } else if (kind > 4) {
      Band.readAll(in, ByteOrder.BIG_ENDIAN, bands);
    } else {
      for (int i = 0; i < count; i++) {
        for (Band band : bands) {
          band.set(i, bitmap ? 1 - number(true) : Math.min(top, number(false)));
        }
      }
    }
    for (Band band : bands) {
      for (int i = 0; top < 255 && i < count; i++) {
        band.set(i, Math.min(255, 255 * (long) band.get(i) / top));
      }
    }
    StackBuilder stack = new StackBuilder();
    stack.add(bands, colours == 3 ? Model.RGB : Model.CHANNELS, Alpha.NONE);
    if (kind > 3 && in.read() == 'P') {
      stack.facts.warn(ImageWarning.OTHER_IMAGES);
    }
    return stack.build();
  }

  /** A set bit is black, and each row starts in a new byte. */
  private void readBits(Band band) throws IOException {
    byte[] row = new byte[(band.width + 7) / 8];
    for (int y = 0; y < band.height; y++) {
      in.readFully(row);
      for (int x = 0; x < band.width; x++) {
        band.set(y * band.width + x, ~row[x / 8] >> (7 - x % 8) & 1);
      }
    }
  }

  /** Reads a number after any blanks and comments. A bitmap's digits need nothing between them. */
  private long number(boolean oneDigit) throws IOException {
    int next = in.read();
    for (boolean comment = false; comment || next <= ' ' || next == '#'; next = in.read()) {
      if (next < 0) {
        throw new EOFException();
      }
      comment = next == '#' || (comment && next != '\n' && next != '\r');
    }
    if (oneDigit && (next == '0' || next == '1')) {
      return next - '0';
    }
    long value = 0;
    for (; next > ' '; next = in.read()) {
      if (oneDigit || next < '0' || next > '9' || value > Integer.MAX_VALUE) {
        throw Unreadable.damaged(file, "it has other text where a number belongs");
      }
      value = 10 * value + next - '0';
    }
    return value;
  }
}
