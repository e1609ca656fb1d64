package fractallab.imagej.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.api.Study;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.image.Folders;
import fractallab.image.InputImage;
import fractallab.imagej.ImageFiles;
import fractallab.imagej.TestImages;
import fractallab.run.ScriptHost;
import ij.IJ;
import ij.ImagePlus;
import ij.process.FloatProcessor;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.imglib2.img.array.ArrayImgs;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Paths become the images that a lab means by them. samples/make.py wrote the files. */
class SamplesTest {
  static final Path SAMPLES = Path.of("src/test/resources/samples").toAbsolutePath();
  static final Path VOLUME = SAMPLES.resolve("volume");

  @TempDir private Path folder;

  static Row whole() {
    return Lab.row(Lab.runOn(open("volume/whole.tif"), "box-count", "stack=volume"));
  }

  private static InputImage open(String path) {
    return ImageFiles.open(SAMPLES.resolve(path).toFile());
  }

  private static List<Row> run(String command, Path in, String... options) {
    String[] all =
        Stream.concat(Stream.of("folder=" + in), Stream.of(options)).toArray(String[]::new);
    return Lab.command(command, all).execute(new ScriptHost(null)).summary().rows();
  }

  private static List<String> column(List<Row> rows, String name) {
    return rows.stream().map(row -> row.text(name)).toList();
  }

  private Path copy(String from, String to) throws IOException {
    Path target = Files.createDirectories(folder.resolve(to));
    for (File file : SAMPLES.resolve(from).toFile().listFiles()) {
      Files.copy(file.toPath(), target.resolve(file.getName()));
    }
    return target;
  }

  private static String volumeWarning(Path in, String... options) {
    String[] all =
        Stream.concat(Stream.of("stack=volume"), Stream.of(options)).toArray(String[]::new);
    List<Row> rows = run("box-count", in, all);
    assertEquals(1, rows.size());
    return rows.get(0).text("Warning");
  }

  @ParameterizedTest
  @CsvSource({
    "., match=whole.nii.gz",
    "., match=frames.dcm",
    "dicom, match=*",
    "ome, match=*",
    "ome, match=b.*",
    "slices, voxel=0.5x0.5x1mm",
    "slices, 'voxel=1,1,2'",
    "slices, 'voxel=0,5 × 0,5 × 1 µm'",
    "slices, voxel=500nm 500nm 1um"
  })
  void oneVolumeInAnyFormGivesOneRow(String in, String option) {
    List<Row> rows = run("box-count", VOLUME.resolve(in), "stack=volume", option);
    assertEquals(1, rows.size());
    assertEquals(4 * 1024, rows.get(0).number("Pixels"), rows.toString());
    assertEquals(whole().number("D"), rows.get(0).number("D"), 1e-9);
    assertEquals(whole().text("Warning"), rows.get(0).text("Warning"));
  }

  @Test
  void planesBehindOnePageAndInManyFilesAreAllThere() {
    float[][] expected = Fixtures.planes(open("volume/whole.tif"));
    assertArrayEquals(expected, Fixtures.planes(open("volume/truncated.tif")));
    assertArrayEquals(expected, Fixtures.planes(open("volume/ome/a.ome.tif")));
  }

  @Test
  void inAStudyEachFolderOfSlicesIsAnImage() throws IOException {
    copy("volume/dicom", "sham/rat 1");
    copy("volume/ome", "sham/rat 2");
    copy("volume/dicom", "treated/rat 3/left");
    List<Row> rows = run("study", folder, "stack=volume");
    assertEquals(
        List.of("sham/rat 1", "sham/rat 2/c.ome.tif", "treated/rat 3/left"), column(rows, "File"));
    assertEquals(List.of("rat 1", "rat 2", "rat 3"), column(rows, "Subject"));
    assertEquals(List.of("4096", "4096", "4096"), column(rows, "Pixels"));
  }

  @Test
  void aScannersPreviewAndLogAreNoSlices() throws IOException {
    Path scan = copy("volume/slices", "scan");
    Files.copy(scan.resolve("s1.png"), scan.resolve("s_preview.png"));
    Files.writeString(scan.resolve("s.log"), "Image Pixel Size (um)=5");
    Row row = run("box-count", scan, "stack=volume").get(0);
    assertEquals(4096, row.number("Pixels"));
    assertTrue(row.text("Warning").contains("slices: s_preview.png."), row.toString());
  }

  @Test
  void slicesThatMakeNoVolumeAreNamed() throws IOException {
    Path scan = copy("volume/slices", "scan");
    Files.delete(scan.resolve("s9.png"));
    assertTrue(volumeWarning(scan).contains("skip from s8.png to s10.png"));
    Files.writeString(scan.resolve("s9.png"), "");
    assertTrue(volumeWarning(scan).contains("s9.png is damaged"));
    Files.write(scan.resolve("s9.png"), Files.readAllBytes(Fixtures.file("mask.png").toPath()));
    assertTrue(volumeWarning(scan).contains("s9.png differs from s1.png"));

    Path channels = Files.createDirectory(folder.resolve("channels"));
    for (String name : List.of("z1c1", "z1c2", "z2c1", "z2c2")) {
      Files.copy(scan.resolve("s1.png"), channels.resolve(name + ".png"));
    }
    assertTrue(volumeWarning(channels).contains("several channels"));

    Path series = copy("volume/dicom", "series");
    Files.delete(series.resolve("I13"));
    assertTrue(volumeWarning(series).contains("but 2 mm between"), volumeWarning(series));
    assertFalse(volumeWarning(series, "voxel=0.5x0.5x1mm").contains("mm between"));

    Path set = copy("volume/ome", "set");
    Files.delete(set.resolve("a.ome.tif"));
    assertTrue(volumeWarning(set).contains("put a.ome.tif beside it"), volumeWarning(set));
    assertTrue(volumeWarning(VOLUME.resolve("dicom-jpeg")).contains("gdcmconv"));
  }

  @Test
  void eachSeriesIsAnImageAndASetOfFilesIsOne() {
    List<Row> fields = run("study", SAMPLES, "match=fields.*");
    assertEquals(
        List.of("fields.ome.tif - left", "fields.ome.tif - middle", "fields.ome.tif - right"),
        column(fields, "Label"));
    assertEquals(List.of("972", "324", "108"), column(fields, "Pixels"));
    assertEquals(
        List.of("2187", "11664"), column(run("box-count", SAMPLES.resolve("odd/pos")), "Pixels"));
    List<Row> described = run("box-count", SAMPLES.resolve("odd/comp"), "stack=volume");
    assertEquals(List.of("1", "2"), column(described, "Channel"));
    assertEquals("0.1 x 0.1 x 0.4 µm", described.get(0).text("Voxel"));
  }

  @Test
  void noFileOfASetIsWrittenOver() throws IOException {
    Path set = copy("odd/comp", "set");
    String said =
        assertThrows(
                Refusal.class,
                () -> run("study", set, "match=*.tif", "report=" + set.resolve("b.companion.ome")))
            .getMessage();
    assertTrue(said.contains("this run reads it"), said);
  }

  @Test
  void labelsKeepAll32BitsAlsoOnceImageJHasRoundedThem() {
    File file = SAMPLES.resolve("labels.tif").toFile();
    for (InputImage image :
        List.of(ImageFiles.open(file), TestImages.subject(IJ.openImage(file.getPath())))) {
      List<Row> rows = Lab.runOn(image, "study", "objects=labels").summary().rows();
      assertEquals(
          List.of("7", "16777216", "16777217", "4294967294", "4294967295"), column(rows, "Object"));
      assertEquals(List.of("400", "360", "320", "280", "240"), column(rows, "Pixels"));
    }
    InputImage copy =
        TestImages.subject(new ImagePlus("", new FloatProcessor(new float[][] {{3e7f}})));
    assertTrue(Lab.runOn(copy, "study", "objects=labels").warnings().toString().contains("merged"));
    int[] numbers = new int[64];
    numbers[18] = -1;
    numbers[19] = -2;
    assertEquals(
        List.of("4294967294", "4294967295"),
        column(
            Study.of(ArrayImgs.unsignedInts(numbers, 8, 8)).labels().run().objects().rows(),
            "Object"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "signed12.dcm",
        "cdelt1.fits",
        "ax5.fits",
        "u64.fits",
        "tablefirst.fits",
        "gdal_scale_i4.tif",
        "rgb.ome.tif",
        "u32.ome.tif"
      })
  void aGasketInARareFormIsTheGasket(String name) {
    Row gasket = Lab.row(Lab.runOn(open("odd/pos/p_Pos0.ome.tif"), "box-count"));
    Row row = Lab.row(Lab.runOn(open("odd/" + name), "box-count"));
    assertEquals(2187, row.number("Pixels"));
    assertEquals(gasket.number("D"), row.number("D"), 1e-9);
  }

  @Test
  void rareFormsKeepTheirValuesAndAxes() {
    assertEquals(
        2187,
        Lab.row(Lab.runOn(open("odd/signed12.dcm"), "box-count", "lower=300")).number("Pixels"));
    float[] scaled = open("odd/gdal_scale_i4.tif").plane(0, 0, 0).toArray();
    assertEquals(100 * 128 * 128 + 100 * 2187, Lab.sum(scaled), 1e-3);
    assertEquals(2, open("odd/ax5.fits").size()[4]);
    assertTrue(
        assertThrows(Refusal.class, () -> open("odd/vol.mgz")).getMessage().contains("NIfTI"));
    assertEquals(
        Lab.row(Lab.runOn(open("odd/exact_voxel.ome.tif"), "box-count", "stack=volume"))
            .number("D"),
        Lab.row(Lab.runOn(open("odd/rounded_voxel.ome.tif"), "box-count", "stack=volume"))
            .number("D"));
  }

  @Test
  void theUsersCalibrationWinsOverTheFiles() {
    ImagePlus image = IJ.openImage(SAMPLES.resolve("odd/depth.ome.tif").toString());
    assertArrayEquals(open("odd/depth.ome.tif").voxelSize(), TestImages.subject(image).voxelSize());
    image.getCalibration().setUnit("um");
    assertArrayEquals(new double[] {1, 1, 1}, TestImages.subject(image).voxelSize());

    Row row =
        Lab.row(Lab.runOn(open("volume/whole.tif"), "box-count", "stack=volume", "voxel=20um"));
    assertEquals("20 x 20 x 20 um", row.text("Voxel"));
    assertTrue(row.text("Warning").contains("own pixel size, 0.5 mm"), row.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"1x2", "0um", "-1", "2 apples", "1um x 1um x 3", "big", "1x1x"})
  void aVoxelThatIsNoneIsRefused(String text) {
    assertTrue(Lab.refusal("box-count", "voxel=" + text).startsWith("voxel"));
  }

  @Property(tries = 50, seed = "1")
  void namesAreInTheOrderOfTheirNumbers(
      @ForAll @IntRange(max = 2000) int first,
      @ForAll @IntRange(min = 1, max = 20_000) int step,
      @ForAll @IntRange(min = 1, max = 6) int digits) {
    String padded = ("S%0" + digits + "d.tif").formatted(first);
    assertTrue(Folders.NATURAL_ORDER.compare(padded, "s" + (first + step) + ".tif") < 0);
  }

  @Test
  void aGivenVoxelKeepsTheChoiceOfAColour() {
    InputImage vessels = ImageFiles.open(new File("src/test/resources/foreground/artery_vein.png"));
    Row red = Lab.row(Lab.runOn(vessels, "box-count", "channel=red"));
    Row scaled = Lab.row(Lab.runOn(vessels, "box-count", "channel=red", "voxel=2um"));
    assertEquals(red.number("Pixels"), scaled.number("Pixels"));
    assertEquals("red um", scaled.text("Values") + " " + scaled.text("Unit"));
  }
}
