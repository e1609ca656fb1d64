package fractallab.imagej.files;

import static fractallab.imagej.files.Fixtures.open;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Row;
import fractallab.image.Folders;
import fractallab.image.InputImage;
import fractallab.imagej.ImageFiles;
import fractallab.imagej.TestImages;
import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileSaver;
import ij.io.Opener;
import ij.measure.Calibration;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import ij.process.LUT;
import ij.process.ShortProcessor;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pixels are taken by what they mean, in files and in open images. */
class PixelMeaningTest {
  private static final int FIGURE = 243;

  private static Row count(InputImage image, String... options) {
    return Lab.row(Lab.runOn(image, "box-count", options));
  }

  private static ImagePlus byImageJ(String name) {
    return new Opener().openImage(Fixtures.file(name).getAbsolutePath());
  }

  /** A CT of bone at 1200 in tissue at 40, with a row of air at -1000 Hounsfield units. */
  private static ImagePlus ct(int storedZero) {
    ImageProcessor pixels = new ShortProcessor(43, 45);
    for (int i = 0; i < 43 * 45; i++) {
      pixels.set(i, storedZero + (Fixtures.mask(i % 43, i / 43) ? 1200 : i < 43 ? -1000 : 40));
    }
    ImagePlus image = new ImagePlus("ct", pixels);
    image
        .getCalibration()
        .setFunction(Calibration.STRAIGHT_LINE, new double[] {-storedZero, 1}, "HU");
    return image;
  }

  @ParameterizedTest
  @CsvSource({
    "33792, lower=300, calibrated",
    "33792, lower=34092 values=stored, stored",
    "1024, lower=300, calibrated",
    "1024, lower=300 values=meant, calibrated",
    "1024, lower=1324 values=stored, stored"
  })
  void aThresholdMayBeInHounsfieldUnitsOrAsStored(int zero, String options, String values) {
    Row row = count(TestImages.subject(ct(zero)), options.split(" "));
    assertEquals(FIGURE, row.number("Pixels"));
    assertEquals(values, row.text("Values"));
    assertFalse(row.text("Warning").contains("values="), row.toString());
  }

  @Test
  void aThresholdInStoredNumbersThatTakesNothingPointsToItsKey() {
    Row row = count(TestImages.subject(ct(1024)), "lower=1324");
    assertEquals(0, row.number("Pixels"));
    assertTrue(row.text("Warning").contains("values=stored"), row.toString());
  }

  @Test
  void imageJsThresholdSelectsTheSamePixelsUnderAnyCalibration() {
    ImagePlus image = ct(1024);
    image.getProcessor().setThreshold(1324, 65535, ImageProcessor.NO_LUT_UPDATE);
    assertEquals("threshold: 300 to 64511", count(TestImages.subject(image)).text("Foreground"));
    image.getCalibration().setFunction(Calibration.STRAIGHT_LINE, new double[] {7, -0.1}, "a.u.");
    assertEquals(FIGURE, count(TestImages.subject(image)).number("Pixels"));
  }

  @Test
  void anUnsignedCtIsStillAMassButImageJsOffsetIsNone() {
    Row unsigned = Lab.row(Lab.runOn(TestImages.subject(ct(1024)), "lacunarity"));
    assertEquals("stored", unsigned.text("Values"));
    assertTrue(unsigned.number("Lacunarity") > 1.05, unsigned.toString());
    Row signed = Lab.row(Lab.runOn(TestImages.subject(ct(33792)), "lacunarity"));
    assertTrue(signed.text("Warning").contains("negative"), signed.toString());
  }

  /** The figure has the indices 1 and 3, and 81 of its pixels the latter. */
  @ParameterizedTest
  @CsvSource({"lower=128, 243", "values=stored lower=3 upper=3, 81", "values=stored lower=3, 81"})
  void aPalettesThresholdIsInBrightnessOrPicksAnIndex(String options, int pixels) {
    Row row = count(open("mask-pillow-palette.png"), options.split(" "));
    assertEquals(pixels, row.number("Pixels"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mask-pillow-palette.png",
        "mask-pillow-palette.tif",
        "mask-pillow-palette.bmp",
        "mask-magick-red-on-green.png",
        "mask-magick-red-on-green-palette.png",
        "mask-gdal-nodata-0.tif",
        "mask-pydicom-ct.dcm"
      })
  void anImageThatImageJOpenedMeansTheSame(String name) {
    assertEquals(FIGURE, count(TestImages.subject(byImageJ(name))).number("Pixels"));
  }

  @ParameterizedTest
  @CsvSource({
    "mask-magick-clear.png, dropped the file's transparency",
    "height-gdal-predictor-3.tif, decodes this kind of TIFF wrongly",
    "volume-tzc.ome.tif, time points or series for slices"
  })
  void whatImageJMisreadIsWarnedOf(String name, String warning) {
    String said = count(TestImages.subject(byImageJ(name))).text("Warning");
    assertTrue(said.contains(warning), said);
  }

  @ParameterizedTest
  @CsvSource({
    "slices-300-dpi.tif, 1, 1, 1",
    "slices-no-depth.tif, 0.2, 0.2, 0.2",
    "volume-imagej.tif, 0.2, 0.3, 0.5",
    "volume-tzc.ome.tif, 0.2, 0.3, 0.5"
  })
  void anOpenVolumeHasItsFilesVoxelUntilTheUserSetsOne(String name, double x, double y, double z) {
    ImagePlus image = byImageJ(name);
    assertArrayEquals(new double[] {x, y, z}, TestImages.subject(image).voxelSize(), 1e-6);
    Calibration own = new Calibration();
    own.setUnit("mm");
    own.pixelDepth = 3;
    image.setCalibration(own);
    assertArrayEquals(new double[] {1, 1, 3}, TestImages.subject(image).voxelSize());
  }

  @Test
  void aPrintResolutionIsNoVoxelEvenWithoutItsFile() {
    ImagePlus image = new ImagePlus("scan", ImageStack.create(4, 4, 4, 8));
    image.getCalibration().setUnit("inch");
    image.getCalibration().pixelWidth = image.getCalibration().pixelHeight = 1 / 300.0;
    assertArrayEquals(new double[] {1, 1, 1}, TestImages.subject(image).voxelSize());
  }

  @Test
  void aLookupTableChangesNoValue(@TempDir Path folder) {
    byte[] ramp = new byte[256];
    byte[] falling = new byte[256];
    for (int i = 0; i < 256; i++) {
      ramp[i] = (byte) i;
      falling[i] = (byte) (255 - i);
    }
    ImagePlus image = new ImagePlus("ramp", new ByteProcessor(16, 16, ramp.clone()));
    float[] stored = TestImages.subject(image).plane(0, 0, 0).toArray();
    String grey = folder.resolve("grey.png").toString();
    new FileSaver(image).saveAsPng(grey);

    image.setLut(new LUT(ramp, falling, new byte[256]));
    File smooth = folder.resolve("smooth.png").toFile();
    new FileSaver(image).saveAsPng(smooth.getPath());
    assertArrayEquals(stored, ImageFiles.open(smooth).plane(0, 0, 0).toArray());

    ImagePlus labels = new Opener().openImage(grey);
    new Random(1).nextBytes(falling);
    labels.setLut(new LUT(falling, falling, ramp));
    assertArrayEquals(stored, TestImages.subject(labels).plane(0, 0, 0).toArray());
  }

  @Test
  void aBatchLeavesOutWhatAccompaniesAnImage(@TempDir Path folder) throws IOException {
    for (String name :
        "a.tif a.tfw a.tif.aux.xml b.nii.gz b.json c.hdr c.img d.json e.img".split(" ")) {
      Files.createFile(folder.resolve(name));
    }
    assertEquals(
        List.of("a.tif", "b.nii.gz", "c.hdr", "d.json", "e.img"),
        Folders.files(folder.toFile(), "*").stream().map(File::getName).toList());
  }

  /** Bone is stored as 2224, and tissue as 1064. */
  @ParameterizedTest
  @CsvSource({"1065, 2224, 243", "1064, 2223, 1649", "1064, 2224, 1892"})
  void aCalibratedThresholdEndsWhereImageJsOwnMaskDoes(double from, double to, int pixels) {
    ImagePlus image = ct(1024);
    image.getProcessor().setThreshold(from, to, ImageProcessor.NO_LUT_UPDATE);
    Row row = count(TestImages.subject(image));
    ImageProcessor stored = image.getProcessor();
    assertEquals(stored.createMask().getHistogram()[255], row.number("Pixels"));
    assertEquals(pixels, row.number("Pixels"));
  }

  @Test
  void aThresholdThatStartsAtTheNoDataValueLeavesItOut() {
    ImagePlus image = byImageJ("mask-gdal-nodata-0.tif");
    image.getProcessor().setThreshold(0, 255, ImageProcessor.NO_LUT_UPDATE);
    Row row = count(TestImages.subject(image));
    assertEquals(FIGURE, row.number("Pixels"));
    assertEquals("without 0", row.text("Values"));
  }
}
