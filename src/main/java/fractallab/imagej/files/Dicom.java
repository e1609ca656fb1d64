package fractallab.imagej.files;

import static fractallab.imagej.files.HeaderText.found;
import static fractallab.imagej.files.HeaderText.number;

import fractallab.image.VoxelSize;
import fractallab.imagej.files.StackBuilder.Alpha;
import fractallab.imagej.files.StackBuilder.Model;
import ij.plugin.DICOM;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * Reads an uncompressed DICOM file by the tags that ImageJ finds in it. ImageJ's own reader fills
 * up a cut-off file, and needs its menus to apply a rescale slope.
 */
final class Dicom {
  private final File file;
  private final String tags;

  private Dicom(File file) {
    this.file = file;
    String info = QuietOpener.quietly(() -> new DICOM().getInfo(file.getAbsolutePath()));
    tags = info == null ? "" : info;
  }

  static OpenedImage read(File file) throws IOException {
    return new Dicom(file).image();
  }

  private OpenedImage image() throws IOException {
    // ImageJ gives no tags at all for a deflated file.
    String start = new String(Streams.start(file, 1024), StandardCharsets.ISO_8859_1);
    String syntax = found("(?s)\\x02\\x00\\x10\\x00.{4}(1[\\d.]+)", start);
    if (syntax.matches("1\\.2\\.840\\.10008\\.1\\.2\\.(4.*|5|1\\.99)")) {
      throw Unreadable.unsupported(
          file,
          "is a compressed DICOM file (transfer syntax " + syntax + ")",
          "Measure it in Fiji, which has Bio-Formats, or unpack it with \"gdcmconv --raw\".");
    }
    long offset = (long) number(text("7FE0,00(?:10|08)"), 0);
    if (offset == 0 || text("0028,0011").isEmpty()) {
      throw Unreadable.unsupported(
          file,
          "is a DICOM file with no image, such as a report, a plan or one that is cut off",
          "Take the file that holds the pixels.");
    }
    long width = (long) value("0028,0011", 0);
    long height = (long) value("0028,0010", 0);
    double frames = Math.max(1, Math.floor(value("0028,0008", 1)));
    int bits = (int) value("0028,0100", 16);
    int colours = value("0028,0002", 1) == 3 ? 3 : 1;
    String photometric = text("0028,0004");
    if ((bits != 8 && bits != 16 && bits != 32) || photometric.startsWith("YBR")) {
      throw Unreadable.unsupported(
          file, "has " + bits + "-bit pixels of kind " + photometric, "Save it as a TIFF.");
    }
    Unreadable.requireSize(file, width, height, frames);
    Unreadable.requireLength(file, offset + frames * width * height * colours * bits / 8);
    Unreadable.requireRoom(file, width, height, frames, colours * Math.min(4, bits / 4), 0);
    if (photometric.startsWith("PALETTE")) {
      return OpenedImage.of(QuietOpener.read(file, (long) frames));
    }
    SampleType type =
        text("7FE0,0008").isEmpty()
            ? SampleType.whole(bits, value("0028,0103", 0) == 1)
            : SampleType.FLOAT32;
    ByteOrder order = syntax.endsWith(".1.2.2") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    double slope = value("0028,1053", 1);
    double intercept = value("0028,1052", 0);
    // As in ImageJ, only a plain offset of whole numbers is kept apart from the stored values.
    boolean scaled = colours == 1 && (slope != 1 || type.keptBytes() == 4);
    StackBuilder stack = new StackBuilder();
    try (DataInputStream in = Streams.open(file)) {
      Streams.skip(in, offset);
      for (int frame = 0; frame < frames; frame++) {
        Band[] bands = Band.of(colours, type, (int) width, (int) height);
        if (value("0028,0006", 0) == 1) {
          for (Band band : bands) {
            Band.readAll(in, order, band);
          }
        } else {
          Band.readAll(in, order, bands);
        }
        bands[0] = scaled ? bands[0].scaled(slope, intercept) : bands[0];
        stack.add(bands, colours == 3 ? Model.RGB : Model.CHANNELS, Alpha.NONE);
      }
    }
    OpenedImage opened = stack.build();
    Provenance.calibrate(opened.image, intercept, 1);
    opened.facts().voxel = voxel();
    opened.facts().black = black(tags);
    return opened;
  }

  /** Returns the value of black if ImageJ's list of tags says that 0 is white, or else 0. */
  static int black(String tags) {
    int bits = (int) number(found("(?m)^0028,0101 [^:\n]*:(.*)", tags), 16);
    return found("(?m)^0028,0004 [^:\n]*:(.*)", tags).contains("MONOCHROME1")
        ? (1 << Math.min(16, bits)) - 1
        : 0;
  }

  /** The spacing of the rows comes first, and that of the slices is not always their thickness. */
  private VoxelSize voxel() {
    String spacing = text("0028,0030").isEmpty() ? text("0018,1164") : text("0028,0030");
    String[] parts = spacing.split("\\\\", -1);
    double[] sides = {
      number(parts[parts.length - 1], Double.NaN),
      number(parts[0], Double.NaN),
      value("0018,0088", value("0018,0050", Double.NaN))
    };
    return VoxelSize.of(sides, "mm", "mm", "mm");
  }

  private double value(String tag, double otherwise) {
    return number(text(tag), otherwise);
  }

  /** Returns a tag of the image itself, or else one in a sequence, which ImageJ marks with ">". */
  private String text(String tag) {
    String own = found("(?m)^" + tag + " +[^>:\n]*:(.*)", tags);
    return own.isEmpty() ? found("(?m)^" + tag + " [^:\n]*:(.*)", tags) : own;
  }
}
