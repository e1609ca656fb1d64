package fractallab.imagej.files;

import static fractallab.imagej.files.HeaderText.found;
import static fractallab.imagej.files.HeaderText.number;

import fractallab.core.Refusal;
import fractallab.image.VoxelSize;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/** Reads the first image of a FITS file, with its scale and its value for blank pixels. */
final class Fits {
  private static final int CARD = 80;
  private static final int CARDS_PER_BLOCK = 36;
  private static final int BLOCK = CARD * CARDS_PER_BLOCK;
  private static final int MAX_AXES = 999;
  private static final int MAX_CARDS = 100_000;

  private final File file;
  private final Map<String, String> cards = new HashMap<>();

  /** Where the data that the cards describe start. */
  private long start;

  /** Reads the headers up to that of the first image. */
  private Fits(File file) throws IOException {
    this.file = file;
    try (PushbackInputStream ahead = new PushbackInputStream(Streams.open(file))) {
      DataInputStream in = new DataInputStream(ahead);
      readHeader(in);
      while (!isImage()) {
        if ("T".equals(cards.get("ZIMAGE"))) {
          throw Unreadable.unsupported(
              file, "is a compressed FITS image", "Unpack it, as \"funpack\" does.");
        }
        double bytes =
            value("NAXIS", 0) == 0
                ? 0
                : Math.abs(value("BITPIX", 8)) / 8 * (extents(1) + value("PCOUNT", 0));
        long length = (long) Math.ceil(bytes / BLOCK) * BLOCK;
        Streams.skip(in, length);
        start += length;
        int next = ahead.read();
        if (next != 'X') {
          throw Refusal.of("%s is a FITS file with tables or spectra, and no image.", file);
        }
        ahead.unread(next);
        readHeader(in);
      }
    }
  }

  static OpenedImage read(File file) throws IOException {
    return new Fits(file).image();
  }

  static boolean isPlane(File file) throws IOException {
    return new Fits(file).extents(3) == 1;
  }

  private boolean isImage() {
    return value("NAXIS", 0) >= 2 && cards.getOrDefault("XTENSION", "IMAGE").contains("IMAGE");
  }

  /** Returns the product of the extents along the axes from this one on. */
  private double extents(int from) {
    double product = 1;
    for (int axis = from; axis <= Math.min(MAX_AXES, value("NAXIS", 0)); axis++) {
      product *= Math.max(0, value("NAXIS" + axis, 1));
    }
    return product;
  }

  private void readHeader(DataInputStream in) throws IOException {
    cards.clear();
    byte[] card = new byte[CARD];
    for (int count = 0; !cards.containsKey("END") || count % CARDS_PER_BLOCK != 0; count++) {
      if (count > MAX_CARDS) {
        throw Unreadable.damaged(file, "its header has no end");
      }
      in.readFully(card);
      start += CARD;
      String line = new String(card, StandardCharsets.ISO_8859_1);
      cards.put(line.substring(0, 8).trim(), line.substring(9).split("/", -1)[0].trim());
    }
  }

  private OpenedImage image() throws IOException {
    int bits = (int) value("BITPIX", 0);
    if (!String.valueOf(bits).matches("8|16|-?32|-?64")) {
      throw Unreadable.damaged(file, "its BITPIX is " + bits);
    }
    double scale = value("BSCALE", 1);
    double zero = value("BZERO", 0);
    // Unsigned numbers are stored as signed ones with this offset.
    boolean unsigned = bits > 8 && scale == 1 && zero == Math.pow(2, bits - 1.0);
    SampleType type =
        bits > 0
            ? SampleType.whole(bits, bits > 8 && !unsigned)
            : bits == -32 ? SampleType.FLOAT32 : SampleType.FLOAT64;
    long width = (long) value("NAXIS1", 0);
    long height = (long) value("NAXIS2", 0);
    Unreadable.requireSize(file, width, height, extents(3));
    Unreadable.requireRoom(file, width, height, 1, type.keptBytes(), 8.0 * width);
    long planeBytes = width * height * type.bytes;
    Seekable bytes = Seekable.of(file, start + extents(3) * planeBytes);
    boolean wide = type.keptBytes() == 4;
    double offset = unsigned ? 0 : zero;
    double blank = value("BLANK", Double.NaN) + (unsigned ? zero : 0);
    int frames = (int) extents(4);
    StackBuilder stack = new StackBuilder();
    OpenedImage opened =
        stack.build(
            file,
            1,
            (int) extents(3) / frames,
            frames,
            page -> {
              Band band = new Band(type, (int) width, (int) height);
              try (DataInputStream in = bytes.from(start + page * planeBytes)) {
                readUpwards(
                    in,
                    band,
                    unsigned,
                    stored ->
                        !wide ? stored : stored == blank ? Double.NaN : offset + scale * stored);
              }
              stack.add(band);
            });
    Provenance.calibrate(opened.image, offset, scale);
    opened.facts().noData = wide ? Double.NaN : blank;
    // The third axis of a cube is seldom a length, so its step is no depth.
    double aspect =
        quantity(1).equals(quantity(2))
            ? value("CDELT2", Double.NaN) / value("CDELT1", Double.NaN)
            : 1;
    opened.facts().voxel = VoxelSize.ofResolution(1, aspect, "pixel");
    return opened;
  }

  /** Returns text that is equal for two axes whose steps can be compared. */
  private String quantity(int axis) {
    String kind =
        found(
            "^'(WAV|AWAV|FREQ|ENER|VEL|V[RO]|TIME|STOKES)", cards.getOrDefault("CTYPE" + axis, ""));
    return kind + cards.getOrDefault("CUNIT" + axis, "").replaceAll("[' ]", "");
  }

  /** The first row of the file is the bottom of the picture. */
  private static void readUpwards(
      DataInputStream in, Band band, boolean flipSign, DoubleUnaryOperator meaning)
      throws IOException {
    ByteBuffer row = ByteBuffer.allocate(band.width * band.type.bytes);
    for (int y = band.height - 1; y >= 0; y--) {
      in.readFully(row.array());
      for (int x = 0, at = 0; x < band.width; x++, at += band.type.bytes) {
        if (flipSign) {
          row.put(at, (byte) (row.get(at) ^ 0x80));
        }
        band.set(y * band.width + x, meaning.applyAsDouble(band.type.read(row, at)));
      }
    }
  }

  /** Fortran writes the exponent of a double with a D. */
  private double value(String key, double otherwise) {
    return number(cards.getOrDefault(key, "").replace('D', 'E'), otherwise);
  }
}
