package fractallab.imagej.files;

import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The tags of one page of a TIFF or BigTIFF, read when they are asked for. The libraries' readers
 * take a broken chain of pages for its end, so they cannot tell that a stack is cut off.
 */
final class TiffDirectory {
  static final int SUBFILE_TYPE = 254;
  static final int WIDTH = 256;
  static final int HEIGHT = 257;
  static final int BITS = 258;
  static final int COMPRESSION = 259;
  static final int PHOTOMETRIC = 262;
  static final int FILL_ORDER = 266;
  static final int DESCRIPTION = 270;
  static final int STRIP_OFFSETS = 273;
  static final int SAMPLES = 277;
  static final int ROWS_PER_STRIP = 278;
  static final int STRIP_BYTES = 279;
  static final int X_RESOLUTION = 282;
  static final int Y_RESOLUTION = 283;
  static final int PLANAR = 284;
  static final int RESOLUTION_UNIT = 296;
  static final int PREDICTOR = 317;
  static final int COLOUR_MAP = 320;
  static final int TILE_WIDTH = 322;
  static final int TILE_HEIGHT = 323;
  static final int TILE_OFFSETS = 324;
  static final int TILE_BYTES = 325;
  static final int EXTRA_SAMPLES = 338;
  static final int SAMPLE_FORMAT = 339;
  static final int NO_DATA = 42113;

  /** The bytes of a value of each field type. */
  private static final int[] SIZES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

  private static final int MAX_TAGS = 4096;
  private static final int MAX_VALUE_BYTES = 32 << 20;

  final File file;
  final ByteOrder order;
  final boolean big;

  /** Where in the file the directory starts. */
  final long position;

  private final RandomAccessFile in;
  private final ByteBuffer entries;
  private final int count;

  private TiffDirectory(File file, RandomAccessFile in, ByteOrder order, boolean big, long position)
      throws IOException {
    this.file = file;
    this.in = in;
    this.order = order;
    this.big = big;
    this.position = position;
    ByteBuffer head = read(in, order, position, big ? 8 : 2);
    long tags = big ? head.getLong(0) : head.getShort(0) & 0xFFFF;
    if (tags < 1 || tags > MAX_TAGS) {
      throw Unreadable.damaged(file, "a page has no valid list of tags");
    }
    count = (int) tags;
    entries = read(in, order, position + head.capacity(), count * (big ? 20 : 12) + (big ? 8 : 4));
  }

  /** Returns the pages of a file, up to a number. Once it is closed, each read opens it again. */
  static List<TiffDirectory> chain(File file, RandomAccessFile in, int most) throws IOException {
    boolean little = read(in, ByteOrder.BIG_ENDIAN, 0, 1).get(0) == 'I';
    ByteOrder order = little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    ByteBuffer header = read(in, order, 0, 16);
    boolean big = header.getShort(2) == 43;
    long next = big ? header.getLong(8) : header.getInt(4) & 0xFFFFFFFFL;
    List<TiffDirectory> pages = new ArrayList<>();
    Set<Long> seen = new HashSet<>();
    while (next != 0 && pages.size() < most) {
      if (!seen.add(next)) {
        throw Unreadable.damaged(file, "its pages are linked in a circle");
      }
      TiffDirectory page = new TiffDirectory(file, in, order, big, next);
      pages.add(page);
      next = page.offsetAt(page.count * (big ? 20 : 12));
    }
    if (pages.isEmpty()) {
      throw Unreadable.damaged(file, "it has no pages, as if its writer had been stopped");
    }
    return pages;
  }

  static TiffDirectory first(File file) throws IOException {
    try (RandomAccessFile in = new RandomAccessFile(file, "r")) {
      return chain(file, in, 1).get(0);
    }
  }

  /** Returns the same page, read through another opening of the file. */
  TiffDirectory through(RandomAccessFile other) throws IOException {
    return new TiffDirectory(file, other, order, big, position);
  }

  boolean has(int tag) {
    return find(tag) >= 0;
  }

  /** Returns a tag's first whole number. */
  long number(int tag, long otherwise) throws IOException {
    long[] values = numbers(tag);
    return values.length == 0 ? otherwise : values[0];
  }

  /** Returns a tag's whole numbers; none if it is absent. */
  long[] numbers(int tag) throws IOException {
    int at = find(tag);
    if (at < 0) {
      return new long[0];
    }
    int size = size(at);
    ByteBuffer data = bytes(tag);
    long[] values = new long[data.capacity() / size];
    SampleType type = SampleType.whole(8 * size, false);
    Arrays.setAll(values, i -> (long) type.read(data, i * size));
    return values;
  }

  /** Returns a tag's fraction, or NaN. */
  double fraction(int tag) throws IOException {
    ByteBuffer data = bytes(tag);
    return data.capacity() < 8 || entries.getShort(find(tag) + 2) != 5
        ? Double.NaN
        : SampleType.UINT32.read(data, 0) / SampleType.UINT32.read(data, 4);
  }

  /** Returns a tag's text, or the empty string. */
  String text(int tag) throws IOException {
    byte[] text = bytes(tag).array();
    String decoded = new String(text, StandardCharsets.UTF_8);
    boolean valid = decoded.indexOf(0xFFFD) < 0;
    return (valid ? decoded : new String(text, StandardCharsets.ISO_8859_1)).trim();
  }

  /** Returns a tag's value as it is stored. */
  ByteBuffer bytes(int tag) throws IOException {
    int at = find(tag);
    if (at < 0) {
      return ByteBuffer.allocate(0);
    }
    double length = (double) offsetAt(at + 4) * size(at);
    int value = at + (big ? 12 : 8);
    if (length < 0 || length > MAX_VALUE_BYTES) {
      throw Unreadable.damaged(file, "tag " + tag + " claims more than 32 MB");
    }
    return length <= (big ? 8 : 4)
        ? ByteBuffer.wrap(Arrays.copyOfRange(entries.array(), value, value + (int) length))
            .order(order)
        : read(offsetAt(value), (int) length);
  }

  /** Returns a stretch of the file. */
  ByteBuffer read(long from, int length) throws IOException {
    if (in.getFD().valid()) {
      return read(in, order, from, length);
    }
    try (RandomAccessFile again = new RandomAccessFile(file, "r")) {
      return read(again, order, from, length);
    }
  }

  private static ByteBuffer read(RandomAccessFile in, ByteOrder order, long from, int length)
      throws IOException {
    if (from < 0 || from > in.length() - length) {
      throw new EOFException();
    }
    byte[] data = new byte[length];
    in.seek(from);
    in.readFully(data);
    return ByteBuffer.wrap(data).order(order);
  }

  private int find(int tag) {
    for (int i = 0, at = 0; i < count; i++, at += big ? 20 : 12) {
      if ((entries.getShort(at) & 0xFFFF) == tag && size(at) > 0) {
        return at;
      }
    }
    return -1;
  }

  private int size(int entry) {
    int type = entries.getShort(entry + 2) & 0xFFFF;
    return type < SIZES.length ? SIZES[type] : 0;
  }

  private long offsetAt(int at) {
    return big ? entries.getLong(at) : entries.getInt(at) & 0xFFFFFFFFL;
  }
}
