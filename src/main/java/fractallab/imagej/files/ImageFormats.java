package fractallab.imagej.files;

import fractallab.core.Limits;
import fractallab.core.Refusal;
import ij.ImagePlus;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Tells a file's format from its first bytes, and hands it to the reader for that. */
public final class ImageFormats {
  private static final int START = 256;

  /** Where the header of an AVI gives its number of frames. */
  private static final int AVI_FRAMES = 48;

  private ImageFormats() {}

  /**
   * Returns the whole image in a file.
   *
   * @throws Refusal with the cause and a way out, if any part of it cannot be read
   */
  public static OpenedImage read(File file) {
    if (!file.isFile()) {
      throw Refusal.of("The image %s %s.", file, file.exists() ? "is a folder" : "does not exist");
    } else if (!file.canRead()) {
      throw Refusal.of("The image %s may not be read; check its permissions.", file);
    } else if (file.length() == 0) {
      throw Unreadable.damaged(file, "it is empty");
    }
    try {
      return byContent(file);
    } catch (Unreadable refusal) {
      ImagePlus image = refusal.mayBeSound ? QuietOpener.readWithPlugins(file) : null;
      if (image == null) {
        throw refusal;
      }
      return new OpenedImage(image, new FileFacts());
    } catch (EOFException e) {
      throw Unreadable.cutOff(file);
    } catch (Refusal refusal) {
      throw refusal;
    } catch (IOException | RuntimeException e) {
      // Decoders meet corrupt data with any kind of exception.
      if (root(e) instanceof OutOfMemoryError) {
        throw (OutOfMemoryError) root(e);
      }
      throw Unreadable.damaged(file, "its pixels do not decode (" + cause(e) + ")");
    }
  }

  /** Returns a decoder's own words for a failure. */
  static String cause(Exception failure) {
    Throwable root = root(failure);
    return root instanceof IOException && root.getMessage() != null
        ? root.getMessage().replaceAll("\\p{Cntrl}", " ")
        : "the data contradict the header";
  }

  private static Throwable root(Throwable failure) {
    return failure.getCause() == null ? failure : root(failure.getCause());
  }

  private static OpenedImage byContent(File file) throws IOException {
    byte[] bytes = Streams.start(file, START);
    String start = new String(bytes, StandardCharsets.ISO_8859_1);
    String name = file.getName().toLowerCase(Locale.ROOT);
    File header = Nifti.partner(file, ".img", ".hdr");
    if (name.matches(".*[.]img([.]gz)?")
        && header.isFile()
        && Nifti.starts(Streams.start(header, 4))) {
      return Nifti.read(header);
    } else if (start.startsWith("DICM", 128) && !Streams.isGzip(file)) {
      // What comes before this mark is free, and may be the header of a TIFF or NIfTI.
      return Dicom.read(file);
    } else if (Nifti.starts(bytes)) {
      return Nifti.read(file);
    } else if (start.startsWith("SIMPLE ")) {
      return Fits.read(file);
    } else if (Streams.isGzip(file)) {
      throw Unreadable.unsupported(file, "is a gzip archive", "Unpack it first.");
    } else if (start.matches("(?s)(II[*+]\\x00|MM\\x00[*+]).*")) {
      return tiff(file, name);
    } else if (start.startsWith("PNG\r\n", 1)) {
      return WebImage.png(file);
    } else if (start.matches("(?s)\\xFF\\xD8\\xFF.*")) {
      return WebImage.jpeg(file);
    } else if (start.startsWith("GIF8")) {
      return Gif.read(file);
    } else if (start.matches("(?s)BM.{13}\\x00{3}.*")) {
      return WebImage.bmp(file);
    } else if (start.matches("(?s)P[1-6]\\s.*")) {
      return Pnm.read(file);
    } else if (start.startsWith("PK") && name.endsWith(".zip")) {
      return Zipped.read(file);
    } else if (start.matches("(?s)[\\x02\\x08]\\x00.\\x00.*") && !name.endsWith(".spe")) {
      return Dicom.read(file);
    }
    return byImageJ(file, name, bytes, start);
  }

  /** Bio-Formats knows what the makers of microscopes add to a TIFF, and joins sets of files. */
  private static OpenedImage tiff(File file, String name) throws IOException {
    boolean special = name.contains(".ome.") || !name.matches(".*[.](tiff?|stk)|[^.]*");
    if (special && QuietOpener.hasBioFormats()) {
      if (name.contains(".ome.")) {
        Tiff.requireWhole(file);
      }
      ImagePlus image = QuietOpener.readWithPlugins(file);
      if (image != null) {
        return new OpenedImage(image, new FileFacts());
      }
    }
    return Tiff.read(file);
  }

  /** ImageJ reads a text image and an AVI. */
  private static OpenedImage byImageJ(File file, String name, byte[] bytes, String start)
      throws IOException {
    long frames = 1;
    if (start.startsWith("AVI ", 8)) {
      ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
      Unreadable.requireLength(file, header.getInt(4) & 0xFFFFFFFFL);
      frames = header.getInt(AVI_FRAMES);
    } else if (name.endsWith(".txt")) {
      Limits.requireMemory(2.0 * file.length(), "The image in " + file);
    } else {
      throw ForeignFormats.refusal(file, start);
    }
    return new OpenedImage(QuietOpener.read(file, frames), new FileFacts());
  }
}
