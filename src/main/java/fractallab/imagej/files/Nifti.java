package fractallab.imagej.files;

import fractallab.core.Refusal;
import fractallab.image.VoxelSize;
import fractallab.imagej.files.StackBuilder.Alpha;
import fractallab.imagej.files.StackBuilder.Model;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Locale;

/**
 * Reads NIfTI-1 and NIfTI-2, in one file or as a .hdr and .img pair, gzipped or not, and the older
 * Analyze 7.5. Voxels stay in the file's order, as no rotation changes a dimension.
 */
final class Nifti {
  private static final int FIRST_HEADER = 348;
  private static final int SECOND_HEADER = 540;
  private static final int RGB = 128;
  private static final int RGBA = 2304;

  /** The code of each {@link SampleType}. */
  private static final int[] TYPES = {2, 256, 512, 4, 768, 8, 1280, 1024, 16, 64};

  private static final String[] UNITS = {"pixel", "m", "mm", "µm"};

  private final File file;
  private final ByteBuffer header;
  private final boolean second;

  private Nifti(File file, ByteBuffer header) {
    this.file = file;
    this.header = header;
    second = header.capacity() == SECOND_HEADER;
  }

  /** Returns whether a file that starts with these bytes has such a header. */
  static boolean starts(byte[] start) {
    return headerLength(start, ByteOrder.BIG_ENDIAN) + headerLength(start, ByteOrder.LITTLE_ENDIAN)
        > 0;
  }

  /** Returns the other file of a pair, which need not exist. */
  static File partner(File file, String from, String to) {
    String name = file.getName();
    int at = Math.max(name.lastIndexOf(from), name.lastIndexOf(upper(from)));
    String ending = name.startsWith(from, at) ? to : upper(to);
    return new File(
        file.getParentFile(),
        at < 0 ? name + to : name.substring(0, at) + ending + name.substring(at + from.length()));
  }

  static OpenedImage read(File file) throws IOException {
    try (DataInputStream in = Streams.open(file)) {
      byte[] start = new byte[4];
      in.readFully(start);
      boolean big = headerLength(start, ByteOrder.BIG_ENDIAN) > 0;
      ByteOrder order = big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
      byte[] header = Arrays.copyOf(start, headerLength(start, order));
      in.readFully(header, 4, header.length - 4);
      return new Nifti(file, ByteBuffer.wrap(header).order(order)).image();
    }
  }

  private OpenedImage image() throws IOException {
    int magic = second ? 4 : 344;
    boolean analyze = header.get(magic) != 'n';
    boolean single = !analyze && header.get(magic + 1) == '+';
    File data = single ? file : partner(file, ".hdr", ".img");
    if (!data.isFile()) {
      throw Refusal.of(
          "%s is only a header; put %s, which holds its voxels, beside it.", file, data.getName());
    }
    double stated = second ? header.getLong(168) : header.getFloat(108);
    long offset = (long) Math.max(stated, single ? header.capacity() + 4 : 0);
    double slope = analyze ? 0 : real(112, 176, 0);
    double intercept = Double.isFinite(real(112, 176, 1)) ? real(112, 176, 1) : 0;
    boolean scaled = Double.isFinite(slope) && slope != 0 && (slope != 1 || intercept != 0);
    OpenedImage opened = voxels(data, offset, scaled ? slope : 1, scaled ? intercept : 0);
    double[] sides = {real(76, 104, 1), real(76, 104, 2), real(76, 104, 3)};
    int code = analyze ? 2 : (second ? header.getInt(500) : header.get(123)) & 7;
    String unit = UNITS[code < UNITS.length ? code : 0];
    opened.facts().voxel = VoxelSize.of(sides, unit, unit, unit);
    return opened;
  }

  private OpenedImage voxels(File data, long offset, double slope, double intercept)
      throws IOException {
    int code = header.getShort(second ? 12 : 70);
    int colours = code == RGB ? 3 : code == RGBA ? 4 : 1;
    SampleType type = colours > 1 ? SampleType.UINT8 : type(code);
    boolean scaled = colours == 1 && (slope != 1 || intercept != 0);
    long width = extent(1);
    long height = extent(2);
    double planes = 1;
    for (int axis = 3; axis <= 7; axis++) {
      planes *= Math.max(0, extent(axis));
    }
    Unreadable.requireSize(file, width, height, planes);
    double pixels = (double) width * height;
    double pageBytes = pixels * colours * type.bytes;
    int kept = scaled || colours > 1 ? 4 : type.keptBytes();
    Unreadable.requireRoom(file, width, height, 1, kept, kept == 4 ? 4 * pixels : 0);
    Seekable bytes = Seekable.of(data, offset + planes * pageBytes);
    int slices = (int) extent(3);
    int frames = (int) extent(4);
    PageOrder order = PageOrder.of("ZTC", (int) planes / slices / frames, slices, frames);
    StackBuilder stack = new StackBuilder();
    return stack.build(
        data,
        order.channels,
        slices,
        frames,
        page -> {
          Band[] bands = Band.of(colours, type, (int) width, (int) height);
          try (DataInputStream in = bytes.from(offset + order.pages[page] * (long) pageBytes)) {
            Band.readAll(in, header.order(), bands);
          }
          bands[0] = scaled ? bands[0].scaled(slope, intercept, Double.NaN) : bands[0];
          stack.add(
              bands,
              colours > 1 ? Model.RGB : Model.CHANNELS,
              colours == 4 ? Alpha.STRAIGHT : Alpha.NONE);
        });
  }

  private SampleType type(int code) {
    for (int i = 0; i < TYPES.length; i++) {
      if (TYPES[i] == code) {
        return SampleType.values()[i];
      }
    }
    boolean complex = code == 32 || code == 1792 || code == 2048;
    throw Unreadable.strangePixels(
        file,
        complex ? "holds complex numbers" : "has voxels of NIfTI type " + code,
        "Save it with whole or real numbers.");
  }

  /** Returns the extent along an axis from 1 to 7. */
  private long extent(int axis) {
    long axes = second ? header.getLong(16) : header.getShort(40);
    if (axes < 1 || axes > 7) {
      throw Unreadable.damaged(file, "its header gives it " + axes + " axes");
    }
    long stated = second ? header.getLong(16 + 8 * axis) : header.getShort(40 + 2 * axis);
    // Analyze's writers often count an axis of time that they leave at 0.
    return axis > axes || (axis > 3 && stated == 0) ? 1 : stated;
  }

  /** Returns an element of an array that is of floats in NIfTI-1 and of doubles in NIfTI-2. */
  private double real(int inFirst, int inSecond, int index) {
    return second
        ? header.getDouble(inSecond + 8 * index)
        : Double.parseDouble(Float.toString(header.getFloat(inFirst + 4 * index)));
  }

  private static int headerLength(byte[] start, ByteOrder order) {
    int length = start.length < 4 ? 0 : ByteBuffer.wrap(start).order(order).getInt();
    return length == FIRST_HEADER || length == SECOND_HEADER ? length : 0;
  }

  private static String upper(String ending) {
    return ending.toUpperCase(Locale.ROOT);
  }
}
