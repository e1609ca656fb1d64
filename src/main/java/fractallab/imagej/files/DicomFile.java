package fractallab.imagej.files;

import static fractallab.imagej.files.HeaderText.found;
import static fractallab.imagej.files.HeaderText.number;

import fractallab.image.VoxelSize;
import ij.plugin.DICOM;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One DICOM file, read by the tags that ImageJ finds in it. ImageJ's own reader fills up a cut-off
 * file, and needs its menus to apply a rescale slope.
 */
final class DicomFile {
  private static final String DEFLATED = "1.2.840.10008.1.2.1.99";
  private static final String PER_FRAME = "\n5200,9230";

  final File file;
  final int width;
  final int height;
  final int frames;
  final int colours;
  final SampleType type;
  private final String syntax;
  final String tags;
  private final long offset;

  /** Reads the tags, and refuses a file whose frames cannot be read. */
  DicomFile(File file) throws IOException {
    this.file = file;
    syntax =
        found(
            "(?s)\\x02\\x00\\x10\\x00.{4}(1[\\d.]+)",
            new String(Streams.start(file, 1024), StandardCharsets.ISO_8859_1));
    if (syntax.equals(DEFLATED)) {
      throw Unreadable.unsupported(
          file, "is a compressed DICOM file (deflated)", "Unpack it with \"gdcmconv --raw\".");
    }
    DICOM reader =
        isCompressed() ? new DICOM(DicomFragments.headerAsIfRaw(file, syntax)) : new DICOM();
    String info = QuietOpener.quietly(() -> reader.getInfo(file.getAbsolutePath()));
    tags = info == null ? "" : info;
    offset = (long) number(text("7FE0,00(?:10|08)"), 0);
    if ((offset == 0 && !isCompressed()) || text("0028,0011").isEmpty()) {
      throw Unreadable.unsupported(
          file,
          "is a DICOM file with no image, such as a report, a plan or one that is cut off",
          "Take the file that holds the pixels.");
    }
    width = (int) value("0028,0011", 0);
    height = (int) value("0028,0010", 0);
    frames = (int) Math.max(1, value("0028,0008", 1));
    int bits = (int) value("0028,0100", 16);
    colours = value("0028,0002", 1) == 3 ? 3 : 1;
    if ((bits != 8 && bits != 16 && bits != 32)
        || photometric().startsWith("YBR")
        || (hasPalette() && isCompressed())) {
      throw Unreadable.unsupported(
          file, "has " + bits + "-bit pixels of kind " + photometric(), "Save it as a TIFF.");
    }
    type = text("7FE0,0008").isEmpty() ? SampleType.whole(bits, isSigned()) : SampleType.FLOAT32;
    Unreadable.requireSize(file, width, height, frames);
    Unreadable.requireLength(file, isCompressed() ? 0 : offset + (double) frames * frameBytes());
    Unreadable.requireRoom(
        file,
        width,
        height,
        isCompressed() || hasPalette() ? frames : 1,
        colours * Math.min(4, bits / 4),
        0);
  }

  /** Returns text that is equal for files whose frames can stand in one stack. */
  String shape() {
    long[] rounded =
        Arrays.stream(numbers(text("0020,0037")))
            .mapToLong(cosine -> Math.round(50 * cosine))
            .toArray();
    return width + " " + height + " " + type + photometric() + Arrays.toString(rounded);
  }

  String series() {
    return text("0020,000E");
  }

  /** Returns the name that the series was given, or the empty string. */
  String description() {
    return text("0008,103E");
  }

  /** Returns the value of black if ImageJ's list of tags says that 0 is white, or else 0. */
  static int black(String tags) {
    int bits = (int) number(found("(?m)^0028,0101 [^:\n]*:(.*)", tags), 16);
    return found("(?m)^0028,0004 [^:\n]*:(.*)", tags).contains("MONOCHROME1")
        ? (1 << Math.min(16, bits)) - 1
        : 0;
  }

  String photometric() {
    return text("0028,0004");
  }

  boolean hasPalette() {
    return photometric().startsWith("PALETTE");
  }

  /** Returns how far each frame lies along the normal of the slices, in mm, or NaN. */
  double[] positions() {
    double[] axes = numbers(text("0020,0037"));
    double[] a = axes.length == 6 ? axes : new double[] {1, 0, 0, 0, 1, 0};
    double[] normal = {
      a[1] * a[5] - a[2] * a[4], a[2] * a[3] - a[0] * a[5], a[0] * a[4] - a[1] * a[3]
    };
    return ofFrames("0020,0032").stream()
        .map(DicomFile::numbers)
        .mapToDouble(
            at ->
                at.length == 3
                    ? at[0] * normal[0] + at[1] * normal[1] + at[2] * normal[2]
                    : Double.NaN)
        .toArray();
  }

  /** Returns a number for each frame. */
  double[] values(String tag, double otherwise) {
    return ofFrames(tag).stream().mapToDouble(text -> number(text, otherwise)).toArray();
  }

  /**
   * Takes the distance between slices, or NaN to go by the tags. The spacing of the rows comes
   * first.
   */
  VoxelSize voxel(double depth) {
    double[] spacing = numbers(text("0028,0030").isEmpty() ? text("0018,1164") : text("0028,0030"));
    double stated = value("0018,0088", value("0018,0050", Double.NaN));
    double[] sides = {
      spacing[spacing.length - 1], spacing[0], Double.isNaN(depth) ? stated : depth
    };
    return VoxelSize.of(sides, "mm", "mm", "mm");
  }

  /** Returns the means to decode each frame to its stored numbers. */
  IntFunction<Band[]> decoder() throws IOException {
    List<Band[]> unpacked = isCompressed() ? DicomFragments.decode(this, syntax) : null;
    if (unpacked == null) {
      return frame -> masked(ImageFormats.decoding(file, () -> raw(frame)));
    }
    return frame -> masked(unpacked.get(frame));
  }

  private Band[] raw(int frame) throws IOException {
    ByteOrder order = syntax.endsWith(".1.2.2") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    Band[] bands = Band.of(colours, type, width, height);
    try (DataInputStream in = Seekable.of(file, 0).from(offset + frame * frameBytes())) {
      Band.readAll(in, order, value("0028,0006", 0) != 1, bands);
    }
    return bands;
  }

  /** The bits above the high bit are free, and need not repeat the sign. */
  private Band[] masked(Band[] bands) {
    int used = (int) value("0028,0102", value("0028,0101", 0) - 1) + 1;
    if (colours == 1 && type != SampleType.FLOAT32 && used > 0 && used < 8 * type.bytes) {
      bands[0].keepBits(used, isSigned());
    }
    return bands;
  }

  private boolean isCompressed() {
    return DicomFragments.areUsedBy(syntax);
  }

  private boolean isSigned() {
    return value("0028,0103", 0) == 1;
  }

  private long frameBytes() {
    return (long) width * height * colours * type.bytes;
  }

  /** Returns each frame's own text of a tag, or else that of the whole file. */
  private List<String> ofFrames(String tag) {
    List<String> own = new ArrayList<>();
    int from = tags.indexOf(PER_FRAME);
    Matcher next =
        Pattern.compile("(?m)^" + tag + " [^:\n]*:(.*)")
            .matcher(from < 0 ? "" : tags.substring(from));
    while (next.find()) {
      own.add(next.group(1).trim());
    }
    return own.size() == frames ? own : Collections.nCopies(frames, text(tag));
  }

  private double value(String tag, double otherwise) {
    return number(text(tag), otherwise);
  }

  /** Returns a tag of the image itself, or else one in a sequence, which ImageJ marks with ">". */
  private String text(String tag) {
    String own = found("(?m)^" + tag + " +[^>:\n]*:(.*)", tags);
    return own.isEmpty() ? found("(?m)^" + tag + " [^:\n]*:(.*)", tags) : own;
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split("\\\\", -1))
        .mapToDouble(part -> number(part, Double.NaN))
        .toArray();
  }
}
