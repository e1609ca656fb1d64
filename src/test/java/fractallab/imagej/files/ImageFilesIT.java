package fractallab.imagej.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Shell;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.FloatProcessor;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reading files in a process of its own, with a small heap. */
class ImageFilesIT {
  private static final String JAR = Path.of("target/fractals.jar").toAbsolutePath().toString();
  private static final short SIDE = 30000;

  @TempDir private Path folder;

  @Test
  void eachFormatIsRefusedFromItsHeaderInASmallHeap() throws Exception {
    resize("mask.png", png -> png.order(ByteOrder.BIG_ENDIAN).putInt(16, 40000).putInt(20, 40000));
    resize("mask-magick-plain.gif", gif -> gif.putShort(6, SIDE).putShort(8, SIDE));
    resize("mask-magick-runs.bmp", bmp -> bmp.putInt(18, SIDE).putInt(22, SIDE));
    resize("mask-nibabel-2.nii", nii -> nii.putLong(24, SIDE).putLong(32, SIDE));
    resize(
        "mask-magick-grey.jpg",
        jpeg ->
            jpeg.order(ByteOrder.BIG_ENDIAN)
                .putInt(find(jpeg, "\u00FF\u00C0") + 5, SIDE * 0x10001));
    resize(
        "mask-pydicom-ct.dcm",
        dicom -> {
          dicom.putShort(find(dicom, "(\0\u0010\0US") + 8, SIDE);
          dicom.putShort(find(dicom, "(\0\u0011\0US") + 8, SIDE);
        });
    for (String tiff : List.of("mask-tifffile-int8.tif", "mask-tifffile-imagej.tif")) {
      resize(
          tiff,
          bytes -> {
            for (String tag : List.of("\0\1\4\0", "\1\1\4\0", "\u0016\1\4\0")) {
              bytes.putInt(find(bytes, tag) + 8, SIDE);
            }
          });
    }
    Files.writeString(folder.resolve("a.pgm"), "P5 30000 30000 255\n");
    Files.writeString(
        folder.resolve("a.fits"),
        "%-80s%-80s%-80s%-80s%-80s%-80s"
            .formatted(
                "SIMPLE  = T",
                "BITPIX  = 8",
                "NAXIS   = 2",
                "NAXIS1  = 30000",
                "NAXIS2  = 30000",
                "END"));
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("a.nii.gz")))) {
      Files.copy(folder.resolve("mask-nibabel-2.nii"), out);
    }
    // These take no room on disk, and are long enough not to be cut off.
    for (String raw : List.of("a.pgm", "a.fits", "mask-nibabel-2.nii", "mask-pydicom-ct.dcm")) {
      try (RandomAccessFile file = new RandomAccessFile(folder.resolve(raw).toFile(), "rw")) {
        file.setLength(2_000_000_000);
      }
    }
    Shell run =
        Shell.run(
            folder, List.of(Shell.java(), "-Xmx256m", "-jar", JAR, "box-count", "--folder", "."));
    assertEquals(1, run.status());
    assertEquals(
        11, run.out().lines().filter(row -> row.contains("is too large, at")).count(), run.out());
  }

  /** Each volume takes 64 MB, which is more than the heap. */
  @Test
  void aVolumeIsReadAPlaneAtATime() throws Exception {
    int side = 256;
    ImageStack stack = new ImageStack(side, side);
    ByteBuffer nifti = ByteBuffer.allocate(352 + 4 * side * side * side);
    nifti
        .putInt(348)
        .putShort(40, (short) 3)
        .putShort(70, (short) 16)
        .putFloat(108, 352)
        .put(344, "n+1".getBytes())
        .position(352);
    IntStream.of(42, 44, 46).forEach(at -> nifti.putShort(at, (short) side));
    Path slices = Files.createDirectory(folder.resolve("slices"));
    for (int z = 0; z < side; z++) {
      FloatProcessor slice = new FloatProcessor(side, side);
      for (int i = 0; i < side * side; i++) {
        slice.setf(i, (i % side & i / side) == 0 && ((i % side | i / side) & z) == 0 ? 1 : 0);
        nifti.putFloat(slice.getf(i));
      }
      stack.addSlice(slice);
      IJ.saveAsTiff(new ImagePlus("", slice), slices + "/" + z + ".tif");
    }
    IJ.saveAsTiff(new ImagePlus("", stack), folder + "/whole.tif");
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("whole.nii.gz")))) {
      out.write(nifti.array());
    }
    Shell run =
        Shell.run(
            folder,
            List.of(
                Shell.java(),
                "-Xmx48m",
                "-jar",
                JAR,
                "box-count",
                "whole.tif",
                "whole.nii.gz",
                "--folder",
                "slices",
                "--stack",
                "volume"));
    List<String> rows =
        run.ok().out().lines().skip(1).map(row -> row.substring(row.indexOf(','))).toList();
    assertEquals(Collections.nCopies(3, rows.get(0)), rows);
    assertTrue(rows.get(0).contains(",65536,"), rows.get(0));
  }

  private void resize(String name, Consumer<ByteBuffer> change) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(Fixtures.file(name).toPath()));
    change.accept(bytes.order(ByteOrder.LITTLE_ENDIAN));
    if (name.endsWith(".png")) {
      CRC32 sum = new CRC32();
      sum.update(bytes.array(), 12, 17);
      bytes.putInt(29, (int) sum.getValue());
    }
    Files.write(folder.resolve(name), bytes.array());
  }

  private static int find(ByteBuffer bytes, String latin1) {
    return new String(bytes.array(), StandardCharsets.ISO_8859_1).indexOf(latin1);
  }
}
