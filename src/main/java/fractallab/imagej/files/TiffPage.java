package fractallab.imagej.files;

import fractallab.core.Limits;
import fractallab.imagej.files.StackBuilder.Alpha;
import fractallab.imagej.files.StackBuilder.Model;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** How one page of a TIFF lays out its samples in chunks, which are strips or tiles. */
final class TiffPage {
  static final int WHITE_IS_ZERO = 0;
  static final int RGB = 2;
  static final int PALETTE = 3;
  static final int CMYK = 5;
  static final int YCBCR = 6;
  static final int FLOAT = 3;

  private static final int MAX_SAMPLES = 4096;
  private static final int BLOCK_BYTES = 1 << 20;
  private static final String RESAVE = "Save it as a grey or RGB TIFF with LZW or no compression.";

  final TiffDirectory tags;
  final int width;
  final int height;
  final int bits;
  final int samples;
  final int format;
  final int compression;
  final int photometric;
  final int chunkWidth;
  final int chunkHeight;

  /** The samples that a chunk holds of each pixel: all of them, or one. */
  final int interleaved;

  /** Reads the layout, and refuses a page whose data do not lie within the file. */
  TiffPage(TiffDirectory tags) throws IOException {
    this.tags = tags;
    long columns = tags.number(TiffDirectory.WIDTH, 0);
    long rows = tags.number(TiffDirectory.HEIGHT, 0);
    Unreadable.requireSize(tags.file, columns, rows, 1);
    width = (int) columns;
    height = (int) rows;
    bits = within(TiffDirectory.BITS, 1, 128);
    samples = within(TiffDirectory.SAMPLES, 1, MAX_SAMPLES);
    format = (int) tags.number(TiffDirectory.SAMPLE_FORMAT, 1);
    compression = (int) Math.max(1, tags.number(TiffDirectory.COMPRESSION, 1));
    photometric = (int) tags.number(TiffDirectory.PHOTOMETRIC, samples == 3 ? RGB : 1);
    interleaved = tags.number(TiffDirectory.PLANAR, 1) == 2 ? 1 : samples;
    chunkWidth = within(TiffDirectory.TILE_WIDTH, width, 1 << 20);
    long strip = tags.number(TiffDirectory.ROWS_PER_STRIP, 0);
    chunkHeight =
        within(TiffDirectory.TILE_HEIGHT, strip < 1 || strip > rows ? rows : strip, 1 << 20);
    if (Math.min(offsets().length, lengths().length) < chunksPerBand() * (samples / interleaved)) {
      throw Unreadable.damaged(tags.file, "a page lacks some of its strips or tiles");
    }
    requireWithinFile(tags);
  }

  /** Refuses a page with a strip or tile that ends after the file does. */
  static void requireWithinFile(TiffDirectory tags) throws IOException {
    long[] offsets = either(tags, TiffDirectory.TILE_OFFSETS, TiffDirectory.STRIP_OFFSETS);
    long[] lengths = either(tags, TiffDirectory.TILE_BYTES, TiffDirectory.STRIP_BYTES);
    double end = 0;
    for (int i = 0; i < Math.min(offsets.length, lengths.length); i++) {
      end = Math.max(end, (double) offsets[i] + lengths[i]);
    }
    Unreadable.requireLength(tags.file, end);
  }

  /** Refuses a page that is sound, but of a kind that is not read. */
  void requireReadable() throws IOException {
    TiffCodecs.requireKnown(this);
    boolean mixed = Arrays.stream(tags.numbers(TiffDirectory.BITS)).anyMatch(b -> b != bits);
    boolean bytes = bits == 8 || bits == 16 || bits == 32 || bits == 64;
    boolean known =
        format == FLOAT
            ? bytes && bits > 8
            : bytes || (format != 2 && bits < 16 && (bits > 8 ? bits % 2 == 0 : 8 % bits == 0));
    String what = "";
    if (format > 4) {
      what = "holds complex numbers";
    } else if (mixed || !known || (bits < 8 && interleaved > 1)) {
      what = "has " + samples + " x " + bits + " bits to a pixel";
    } else if (photometric > YCBCR || samples < model().bands) {
      what = "has " + (photometric <= 10 ? "Lab colours" : "colours of kind " + photometric);
    } else if ((photometric == CMYK || photometric == YCBCR) && bits != 8) {
      what = "has CMYK or YCbCr colours of " + bits + " bits";
    } else if (photometric == YCBCR && interleaved != 3) {
      what = "has YCbCr colours in separate planes";
    } else if (tags.number(32997, 1) > 1) {
      what = "keeps a volume in one page";
    }
    if (!what.isEmpty()) {
      throw format > 4 || photometric > YCBCR || photometric == CMYK
          ? Unreadable.strangePixels(tags.file, what, RESAVE)
          : Unreadable.unsupported(tags.file, what, RESAVE);
    }
  }

  SampleType type() {
    if (format == FLOAT) {
      return bits == 64 ? SampleType.FLOAT64 : SampleType.FLOAT32;
    }
    return SampleType.whole(bits, format == 2);
  }

  Model model() {
    return photometric == RGB || photometric == YCBCR
        ? Model.RGB
        : photometric == CMYK ? Model.CMYK : Model.CHANNELS;
  }

  Alpha alpha() throws IOException {
    long[] extra = tags.numbers(TiffDirectory.EXTRA_SAMPLES);
    long last = extra.length == 0 || samples <= model().bands ? 0 : extra[extra.length - 1];
    return last == 1 ? Alpha.PREMULTIPLIED : last == 2 ? Alpha.STRAIGHT : Alpha.NONE;
  }

  /** Returns the colour map as ARGB, if the page has one of up to 256 colours. */
  int @Nullable [] palette() throws IOException {
    long[] map = tags.numbers(TiffDirectory.COLOUR_MAP);
    int size = map.length / 3;
    if (photometric != PALETTE || bits > 8 || size == 0 || size > 256) {
      return null;
    }
    // Some writers fill the 16-bit entries with 8-bit values.
    int shift = Arrays.stream(map).allMatch(level -> level < 256) ? 0 : 8;
    int[] colours = new int[size];
    for (int i = 0; i < size; i++) {
      colours[i] = 0xFF;
      for (int part = 0; part < 3; part++) {
        colours[i] = colours[i] << 8 | (int) (map[part * size + i] >> shift & 0xFF);
      }
    }
    return colours;
  }

  /** Returns whether another page can stand in a stack with this one. */
  boolean isOfSameType(TiffPage other) throws IOException {
    return type() == other.type()
        && samples == other.samples
        && model() == other.model()
        && alpha() == other.alpha()
        && (photometric == WHITE_IS_ZERO) == (other.photometric == WHITE_IS_ZERO)
        && Arrays.equals(palette(), other.palette());
  }

  /** Returns whether the samples lie in the file as they are, each in whole bytes. */
  boolean isRaw() throws IOException {
    return compression == 1 && hasWholeBytes();
  }

  /** Returns whether the chunks are Deflate streams that Java can unpack as they are. */
  boolean isDeflated() throws IOException {
    return (compression == 8 || compression == 32946)
        && tags.number(TiffDirectory.FILL_ORDER, 1) == 1;
  }

  private boolean hasWholeBytes() throws IOException {
    return bits == 8 * type().bytes
        && photometric != YCBCR
        && tags.number(TiffDirectory.FILL_ORDER, 1) == 1;
  }

  /** Returns where a raw page starts if its rows follow each other with no gap, or else -1. */
  long start() throws IOException {
    long[] offsets = offsets();
    for (int i = 0; i < offsets.length; i++) {
      if (offsets[i] != offsets[0] + i * chunkHeight * rowBytes()) {
        return -1;
      }
    }
    return isRaw() && !isTiled() && interleaved == samples ? offsets[0] : -1;
  }

  long rowBytes() {
    return ((long) chunkWidth * interleaved * bits + 7) / 8;
  }

  /** Returns the memory that decoding takes besides the bands. */
  double workingBytes() throws IOException {
    double chunk = (double) chunkWidth * chunkHeight * interleaved * type().bytes;
    if (rowBytes() > Limits.MAX_ARRAY || (!isRaw() && chunk > Limits.MAX_ARRAY / 2)) {
      throw Unreadable.unsupported(tags.file, "has a strip of over 1 GB", "Save it in tiles.");
    }
    return isRaw() ? rowBytes() + BLOCK_BYTES : 4 * chunk;
  }

  /**
   * Decodes all samples. A tile that a sparse file leaves out is filled with a value.
   *
   * @param later 0, or the number of a plane that follows this raw page without tags of its own
   */
  Band[] decode(double absent, int later) throws IOException {
    try (RandomAccessFile in = new RandomAccessFile(tags.file, "r")) {
      return new TiffPage(tags.through(in)).bands(absent, later * rowBytes() * height);
    }
  }

  private Band[] bands(double absent, long shift) throws IOException {
    Band[] bands = Band.of(samples, type(), width, height);
    long[] offsets = offsets();
    long[] lengths = lengths();
    boolean zipped =
        isDeflated() && hasWholeBytes() && tags.number(TiffDirectory.PREDICTOR, 1) == 1;
    TiffCodecs codecs = isRaw() || zipped ? null : new TiffCodecs(this);
    int chunk = 0;
    for (int first = 0; first < samples; first += interleaved) {
      Band[] filled = Arrays.copyOfRange(bands, first, first + interleaved);
      for (int y = 0; y < height; y += chunkHeight) {
        for (int x = 0; x < width; x += chunkWidth, chunk++) {
          if (offsets[chunk] == 0 && lengths[chunk] == 0) {
            fill(filled, x, y, absent);
          } else if (zipped) {
            inflate(tags.read(offsets[chunk], (int) lengths[chunk]).array(), filled, x, y);
          } else if (codecs == null) {
            copy(offsets[chunk] + shift, filled, x, y);
          } else {
            codecs.decode(tags.read(offsets[chunk], (int) lengths[chunk]).array(), filled, x, y);
          }
        }
      }
    }
    return bands;
  }

  boolean isTiled() {
    return tags.has(TiffDirectory.TILE_WIDTH);
  }

  int columnsFrom(int x) {
    return Math.min(chunkWidth, width - x);
  }

  int rowsFrom(int y) {
    return Math.min(chunkHeight, height - y);
  }

  private void copy(long offset, Band[] bands, int x, int y) throws IOException {
    int step = (int) Math.max(1, BLOCK_BYTES / rowBytes());
    for (int top = 0; top < rowsFrom(y); top += step) {
      int rows = Math.min(step, rowsFrom(y) - top);
      ByteBuffer block = tags.read(offset + top * rowBytes(), (int) (rows * rowBytes()));
      for (int row = 0; row < rows; row++) {
        int at = (y + top + row) * width + x;
        for (int b = 0; b < interleaved; b++) {
          bands[b].copy(block, row * chunkWidth * interleaved + b, interleaved, at, columnsFrom(x));
        }
      }
    }
  }

  private void inflate(byte[] chunk, Band[] bands, int x, int y) {
    ByteBuffer row = ByteBuffer.allocate((int) rowBytes()).order(tags.order);
    try (DataInputStream in = Streams.inflating(chunk)) {
      for (int line = y; line < y + rowsFrom(y); line++) {
        in.readFully(row.array());
        for (int b = 0; b < interleaved; b++) {
          bands[b].copy(row, b, interleaved, line * width + x, columnsFrom(x));
        }
      }
      Streams.finish(in, chunkHeight * rowBytes());
    } catch (IOException e) {
      throw undecodable(y, e);
    }
  }

  /** Returns the refusal of a chunk that starts at this row. */
  Unreadable undecodable(int y, Exception failure) {
    String cause =
        failure instanceof EOFException ? "they end too soon" : ImageFormats.cause(failure);
    return Unreadable.damaged(
        tags.file, "its compressed pixels from row " + y + " do not decode (" + cause + ")");
  }

  private void fill(Band[] bands, int x, int y, double value) {
    for (Band band : bands) {
      for (int row = y; row < y + rowsFrom(y); row++) {
        for (int column = x; column < x + columnsFrom(x); column++) {
          band.set(row * width + column, value);
        }
      }
    }
  }

  private long chunksPerBand() {
    return (width + chunkWidth - 1L) / chunkWidth * ((height + chunkHeight - 1L) / chunkHeight);
  }

  private long[] offsets() throws IOException {
    return either(tags, TiffDirectory.TILE_OFFSETS, TiffDirectory.STRIP_OFFSETS);
  }

  /** Old writers leave out the lengths of raw strips, which the reading then checks. */
  private long[] lengths() throws IOException {
    long[] given = either(tags, TiffDirectory.TILE_BYTES, TiffDirectory.STRIP_BYTES);
    return given.length == 0 && isRaw() ? new long[offsets().length] : given;
  }

  private static long[] either(TiffDirectory tags, int ofTiles, int ofStrips) throws IOException {
    return tags.numbers(tags.has(ofTiles) ? ofTiles : ofStrips);
  }

  private int within(int tag, long otherwise, int most) throws IOException {
    long value = tags.number(tag, otherwise);
    if (value < 1 || value > most) {
      throw Unreadable.damaged(tags.file, "tag " + tag + " has the impossible value " + value);
    }
    return (int) value;
  }
}
