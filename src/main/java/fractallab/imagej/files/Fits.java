package fractallab.imagej.files;

import static fractallab.imagej.files.HeaderText.number;

import fractallab.image.VoxelSize;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** Reads the first image of a FITS file, with its scale and its value for blank pixels. */
final class Fits {
  private static final int CARD = 80;
  private static final int CARDS_PER_BLOCK = 36;
  private static final int MAX_CARDS = 100_000;

  private final File file;
  private final Map<String, String> cards = new HashMap<>();

  private Fits(File file) {
    this.file = file;
  }

  static OpenedImage read(File file) throws IOException {
    try (DataInputStream in = Streams.open(file)) {
      Fits fits = new Fits(file);
      fits.readHeader(in);
      if (fits.value("NAXIS", 0) == 0 && "T".equals(fits.cards.get("EXTEND"))) {
        fits.readHeader(in);
      }
      return fits.image(in);
    }
  }

  private void readHeader(DataInputStream in) throws IOException {
    cards.clear();
    byte[] card = new byte[CARD];
    for (int count = 0; !cards.containsKey("END") || count % CARDS_PER_BLOCK != 0; count++) {
      if (count > MAX_CARDS) {
        throw Unreadable.damaged(file, "its header has no end");
      }
      in.readFully(card);
      String line = new String(card, StandardCharsets.ISO_8859_1);
      cards.put(line.substring(0, 8).trim(), line.substring(9).split("/", -1)[0].trim());
    }
  }

  private OpenedImage image(DataInputStream in) throws IOException {
    int bits = (int) value("BITPIX", 0);
    if (value("NAXIS", 0) < 2 || cards.getOrDefault("XTENSION", "").contains("TABLE")) {
      throw Unreadable.unsupported(
          file, "is a FITS table or compressed image", "Unpack it, as \"funpack\" does.");
    } else if (!String.valueOf(bits).matches("8|16|-?32|-?64")) {
      throw Unreadable.damaged(file, "its BITPIX is " + bits);
    }
    SampleType type =
        bits > 0
            ? SampleType.whole(bits, bits > 8)
            : bits == -32 ? SampleType.FLOAT32 : SampleType.FLOAT64;
    long width = (long) value("NAXIS1", 0);
    long height = (long) value("NAXIS2", 0);
    int slices = (int) Math.max(0, value("NAXIS3", 1));
    int frames = (int) Math.max(0, value("NAXIS4", 1));
    double planes = (double) slices * frames;
    Unreadable.requireSize(file, width, height, planes);
    if (!Streams.isGzip(file)) {
      Unreadable.requireLength(file, planes * width * height * type.bytes);
    }
    Unreadable.requireRoom(file, width, height, planes, type.keptBytes(), 8.0 * width);
    double scale = value("BSCALE", 1);
    double zero = value("BZERO", 0);
    // Unsigned 16-bit numbers are stored as signed ones with this offset.
    boolean unsigned = bits == 16 && scale == 1 && zero == 32768;
    boolean wide = type.keptBytes() == 4;
    StackBuilder stack = new StackBuilder();
    for (int plane = 0; plane < planes; plane++) {
      Band band = new Band(unsigned ? SampleType.UINT16 : type, (int) width, (int) height);
      readUpwards(in, type, band, wide ? scale : 1, wide || unsigned ? zero : 0);
      stack.add(band);
    }
    Streams.finish(in, 0);
    OpenedImage opened = stack.build(1, slices, frames);
    Provenance.calibrate(opened.image, unsigned ? 0 : zero, scale);
    if (!wide) {
      opened.facts().noData = value("BLANK", Double.NaN) + (unsigned ? zero : 0);
    }
    // The third axis of a cube is seldom a length, so its step is no depth.
    opened.facts().voxel = VoxelSize.ofResolution(value("CDELT1", 1), value("CDELT2", 1), "pixel");
    return opened;
  }

  /** The first row of the file is the bottom of the picture. */
  private void readUpwards(
      DataInputStream in, SampleType type, Band band, double scale, double zero)
      throws IOException {
    double blank = type.keptBytes() == 4 ? value("BLANK", Double.NaN) : Double.NaN;
    ByteBuffer row = ByteBuffer.allocate(band.width * type.bytes);
    for (int y = band.height - 1; y >= 0; y--) {
      in.readFully(row.array());
      for (int x = 0; x < band.width; x++) {
        double stored = type.read(row, x * type.bytes);
        band.set(y * band.width + x, stored == blank ? Double.NaN : zero + scale * stored);
      }
    }
  }

  /** Fortran writes the exponent of a double with a D. */
  private double value(String key, double otherwise) {
    return number(cards.getOrDefault(key, "").replace('D', 'E'), otherwise);
  }
}
