package fractallab.imagej.files;

import fractallab.core.Limits;
import fractallab.core.Refusal;
import java.io.File;
import java.util.Locale;

/** The refusal of an image file. Its sentence names the file, the cause and a way out. */
final class Unreadable extends Refusal {
  private static final long serialVersionUID = 1L;
  private static final String UNSUPPORTED = "%s %s, which Fractal Lab cannot read. %s";
  private static final int MAX_SIDE = 1_000_000;
  static final int MAX_PLANES = 100_000;

  /** What Java takes for a plane besides its pixels. */
  private static final int BYTES_PER_PLANE = 100;

  /** Whether the file may be sound, so that another reader is worth a try. */
  final boolean mayBeSound;

  private Unreadable(boolean mayBeSound, String format, Object... arguments) {
    super(String.format(Locale.ROOT, format, arguments));
    this.mayBeSound = mayBeSound;
  }

  static Unreadable cutOff(File file) {
    return new Unreadable(
        false,
        "%s is damaged: it is cut off after %d bytes, before the image ends. Copy or save it again.",
        file,
        file.length());
  }

  static Unreadable damaged(File file, String cause) {
    return new Unreadable(false, "%s is damaged: %s. Copy or save it again.", file, cause);
  }

  /** Takes a predicate, such as "is compressed with LERC", and a sentence with the way out. */
  static Unreadable unsupported(File file, String what, String remedy) {
    return new Unreadable(true, UNSUPPORTED, file, what, remedy);
  }

  /** The same for pixels that mean something which other readers would silently get wrong. */
  static Unreadable strangePixels(File file, String what, String remedy) {
    return new Unreadable(false, UNSUPPORTED, file, what, remedy);
  }

  static Unreadable unknown(File file) {
    return new Unreadable(
        true,
        "%s is no image of a known format, or is damaged. Fractal Lab reads TIFF, PNG,"
            + " JPEG, GIF, BMP, PNM, DICOM, FITS, NIfTI and tables of numbers, and in Fiji what Bio-Formats does.",
        file);
  }

  /** Refuses a file that is shorter than its header says. */
  static void requireLength(File file, double bytes) {
    if (bytes > file.length()) {
      throw cutOff(file);
    }
  }

  /** Refuses a size that is impossible or past the limits. */
  static void requireSize(File file, long width, long height, double planes) {
    if (width < 1 || height < 1 || planes < 1) {
      throw damaged(file, "its header gives it no pixels");
    } else if (Math.max(width, height) > MAX_SIDE
        || width * height > Limits.MAX_ARRAY
        || planes > MAX_PLANES) {
      throw new Unreadable(
          false,
          "%s is too large, at %s: the limits are %d pixels a side, 2^31 a plane and %d planes."
              + " Crop it, or split it into tiles.",
          file,
          size(width, height, planes),
          MAX_SIDE,
          MAX_PLANES);
    }
  }

  /**
   * Refuses an image that is past the limits or does not fit in memory.
   *
   * @param kept the bytes that a pixel of each plane takes
   * @param working the further bytes that decoding takes for a while
   */
  static void requireRoom(
      File file, long width, long height, double planes, double kept, double working) {
    requireSize(file, width, height, planes);
    double bytes = (kept * width * height + BYTES_PER_PLANE) * planes + working;
    try {
      Limits.requireMemory(bytes, "It");
    } catch (Refusal tooMuch) {
      throw new Unreadable(
          false,
          "%s is too large, at %s: holding "
              + (planes > 1 ? "all its planes" : "one plane")
              + " needs %.0f MB of memory, and %d MB are free. Crop it, or give"
              + " Java more.",
          file,
          size(width, height, planes),
          Math.ceil(bytes / (1 << 20)),
          (long) (0.9 * Limits.freeMemory()) >> 20);
    }
  }

  private static String size(long width, long height, double planes) {
    return width + " x " + height + (planes > 1 ? " x " + (long) planes : "") + " pixels";
  }
}
