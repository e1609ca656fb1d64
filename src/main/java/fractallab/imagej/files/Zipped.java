package fractallab.imagej.files;

import fractallab.core.Limits;
import fractallab.core.Refusal;
import fractallab.image.ImageWarning;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * Reads the TIFF or DICOM file that comes first in a zip archive, as File › Save As › ZIP makes.
 */
final class Zipped {
  private Zipped() {}

  static OpenedImage read(File file) throws IOException {
    try (ZipFile zip = open(file)) {
      ZipEntry first = zip.size() == 0 ? new ZipEntry("") : zip.entries().nextElement();
      if (!first.getName().matches("(?i).*[.](tiff?|dcm)")) {
        throw Unreadable.unsupported(file, "is a zip archive", "Unpack it first.");
      }
      Limits.requireMemory(first.getSize(), "The image in " + file);
      // A TIFF is read out of order, which an archive does not allow.
      Path copy = Files.createTempFile("fractal-lab", ".tif");
      try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(first), new CRC32())) {
        Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
        if (in.getChecksum().getValue() != first.getCrc()) {
          throw Unreadable.damaged(file, "a checksum does not fit its data");
        }
        OpenedImage opened = ImageFormats.read(copy.toFile());
        PlaneStack planes = opened.planes();
        if (planes != null && !planes.isHeld()) {
          Limits.requireMemory(planes.bytes(), "Holding the image in the archive " + file);
          planes.hold();
        }
        if (zip.size() > 1) {
          opened.facts().warn(ImageWarning.OTHER_ENTRIES);
        }
        // ImageJ's own image asks its file for the facts, which must happen while the copy is
        // there.
        opened.facts();
        return opened;
      } catch (Refusal refusal) {
        throw new Refusal(Refusal.explain(refusal).replace(copy.toString(), file.toString()));
      } finally {
        Files.deleteIfExists(copy);
      }
    }
  }

  /** An archive's list of files is at its end. */
  private static ZipFile open(File file) throws IOException {
    try {
      return new ZipFile(file);
    } catch (ZipException e) {
      throw Unreadable.cutOff(file);
    }
  }
}
