package fractallab.image.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Digits;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.image.InputImage;
import fractallab.imagej.ImageFiles;
import fractallab.imagej.TestImages;
import fractallab.run.Outcome;
import fractallab.text.DataTable;
import ij.ImagePlus;
import ij.gui.PointRoi;
import ij.process.ByteProcessor;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Tables as instruments, spreadsheets and scripts save them. */
class TableFileTest {
  private static final int WIDTH = 70;
  private static final int HEIGHT = 24;
  private static final double[][] Z = new double[HEIGHT][WIDTH];
  private static final Path FIXTURES = Path.of("src/test/resources/surfaces");

  @TempDir Path folder;

  static {
    Random random = new Random(1);
    for (double[] row : Z) {
      Arrays.setAll(row, x -> Math.rint(5000 * random.nextGaussian()) / 1000);
    }
  }

  private static String lines(int count, IntFunction<String> line) {
    return joined(count, "\n", line) + "\n";
  }

  private static String joined(int count, String separator, IntFunction<String> cell) {
    return IntStream.range(0, count).mapToObj(cell).collect(Collectors.joining(separator));
  }

  private static String row(int y, String format, String separator) {
    return joined(WIDTH, separator, x -> String.format(Locale.ROOT, format, Z[y][x]));
  }

  private static String matrix(String format, String separator) {
    return lines(HEIGHT, y -> row(y, format, separator));
  }

  private InputImage open(String text) throws IOException {
    return ImageFiles.open(Files.writeString(folder.resolve("t.TXT"), text).toFile());
  }

  private static Row measure(String file, String command, String... options) {
    return Lab.row(Lab.runOn(ImageFiles.open(FIXTURES.resolve(file).toFile()), command, options));
  }

  static Stream<Arguments> matrices() {
    String plain = matrix("%.3f", "\t");
    String counted = joined(WIDTH, ",", x -> "" + x) + "\n";
    String axis = joined(WIDTH, ";", x -> "" + (4_500_000 + 0.25 * x)) + "\n";
    String esri = "NCOLS 70\nNROWS 24\nxllcorner 1\nyllcorner 2\ncellsize 5\nNODATA_value -9999\n";
    IntFunction<String> xyz =
        i -> i / HEIGHT * 0.5 + " " + 0.5 * (i % HEIGHT) + " " + Z[i % HEIGHT][i / HEIGHT];
    return Stream.of(
        Arguments.of(plain, "1 pixel"),
        Arguments.of(matrix("%.18e", " "), "1 pixel"),
        Arguments.of(matrix("%12.3f", "").replace("\n", "\r"), "1 pixel"),
        Arguments.of("\uFEFF" + matrix("%.3f", ",").replace("\n", ",\r\n"), "1 pixel"),
        Arguments.of(matrix("%.3f", ";").replace('.', ','), "1 pixel"),
        Arguments.of(matrix("%.3f", " ").replace('.', ','), "1 pixel"),
        Arguments.of(matrix("\"%.3f\"", ";").replace('.', ',').replace(';', ','), "1 pixel"),
        Arguments.of(plain.replace('-', '\u2212').trim(), "1 pixel"),
        Arguments.of("[" + lines(HEIGHT, y -> "[" + row(y, "%.3f", ", ") + "],") + "]", "1 pixel"),
        Arguments.of(
            "Scan 7 of 2024\n70 24\n\n/* a\n1 2 */\n" + plain + "\nEnd of data\n", "1 pixel"),
        Arguments.of(counted + matrix("%.3f", ","), "1 pixel"),
        Arguments.of("," + counted + lines(HEIGHT, y -> y + "," + row(y, "%.3f", ",")), "1 pixel"),
        Arguments.of(
            joined(WIDTH, " ", x -> "\"V" + x + '"')
                + "\n"
                + lines(HEIGHT, y -> "\"" + (y + 1) + "\" " + row(y, "%.3f", " ")),
            "1 pixel"),
        Arguments.of(lines(HEIGHT, y -> "row" + y + "\t" + row(y, "%.3f", "\t")), "1 pixel"),
        Arguments.of(
            "y\\x;" + axis + lines(HEIGHT, y -> -0.25 * y + ";" + row(y, "%.3f", ";")),
            "0.25 unit"),
        Arguments.of(axis + lines(HEIGHT, y -> 0.25 * y + ";" + row(y, "%.3f", ";")), "0.25 unit"),
        Arguments.of("# Width: 7.0 µm\n# Height: 2400 nm\n" + plain, "0.1 µm"),
        Arguments.of(esri + matrix("%.3f", " "), "5 unit"),
        Arguments.of("x (nm) y (nm) z (nm)\n" + lines(WIDTH * HEIGHT, xyz), "0.5 nm"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("matrices")
  void everyFormOfAMatrixGivesTheSameHeights(String text, String pixel) throws IOException {
    InputImage image = open(text);
    assertArrayEquals(new int[] {WIDTH, HEIGHT, 1, 1, 1}, image.size());
    float[] heights = image.plane(0, 0, 0).toArray();
    for (int i = 0; i < heights.length; i++) {
      assertEquals((float) Z[i / WIDTH][i % WIDTH], heights[i], 0);
    }
    assertEquals(pixel, Digits.rounded(image.voxelSize()[1], 6) + " " + image.unit());
    assertEquals(List.of(), image.warnings(false));
  }

  static Stream<Arguments> profiles() {
    double[] z = Z[0];
    return Stream.of(
        Arguments.of(lines(WIDTH, i -> "" + z[i]), "1 pixel"),
        Arguments.of(lines(WIDTH, i -> "" + z[i]).replace('.', ','), "1 pixel"),
        Arguments.of("0\n" + lines(WIDTH, i -> "" + z[i]), "1 pixel"),
        Arguments.of(",0\n" + lines(WIDTH, i -> i + "," + z[i]), "1 pixel"),
        Arguments.of(row(0, "%.3f", ","), "1 pixel"),
        Arguments.of("z;x (mm)\n" + lines(WIDTH, i -> z[i] + ";" + 3 * i), "3 mm"),
        Arguments.of(lines(WIDTH, i -> (10 + i % 9) + ".02.2020 " + z[i]), "1 pixel"),
        Arguments.of(joined(WIDTH, " ", i -> "" + 2 * i) + "\n" + row(0, "%.3f", " "), "2 unit"),
        Arguments.of(
            "date,level\n" + lines(WIDTH, i -> LocalDate.of(2020, 1, 1).plusDays(i) + "," + z[i]),
            "1 pixel"),
        Arguments.of(
            "Distance_(microns),Gray_Value\n" + lines(WIDTH, i -> 0.5 * i + "," + z[i]),
            "0.5 microns"),
        Arguments.of(
            "Profile 1\nx y\n[m] [m]\n" + lines(WIDTH, i -> 1e-8 * i + " " + z[i]), "1e-8 m"),
        Arguments.of(
            ",t (s),v\n" + lines(WIDTH, i -> i + "," + (1.7e9 + i / 4.0) + "," + z[i]), "0.25 s"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("profiles")
  void everyFormOfAProfileGivesTheSameHeights(String text, String pixel) throws IOException {
    InputImage image = open(text);
    assertArrayEquals(new int[] {WIDTH, 1, 1, 1, 1}, image.size());
    float[] heights = image.plane(0, 0, 0).toArray();
    IntStream.range(0, WIDTH).forEach(x -> assertEquals((float) Z[0][x], heights[x]));
    assertEquals(List.of(), image.warnings(false));
    assertEquals(pixel, Digits.rounded(image.voxelSize()[0], 6) + " " + image.unit());
  }

  @Test
  void whatIsMissingKeepsItsPlace() throws IOException {
    for (String gap : List.of("", "NaN", "#N/A", "NA")) {
      String text =
          lines(HEIGHT, y -> row(y, "%.3f", ";"))
              .replaceFirst("\n[^;]*;[^;]*", "\n" + gap + ";" + gap);
      float[] heights = open(text).plane(0, 0, 0).toArray();
      assertEquals(Float.NaN, heights[WIDTH + 1]);
      assertEquals((float) Z[1][2], heights[WIDTH + 2]);
    }
    float[] skipped =
        open(lines(WIDTH, i -> i == 9 ? "" : i / 10.0 + " " + Z[0][i])).plane(0, 0, 0).toArray();
    assertEquals(Float.NaN, skipped[9]);
    assertEquals((float) Z[0][10], skipped[10]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1|1.2.3|true",
        "1|l.25|true",
        "2|0,error|true",
        "2|O.5,1.25|true",
        "2|0,1.25,3.5|true",
        "3|0,1.25|true",
        "3|0,a,b|true",
        "3|x,1.25,3.5|true",
        "8|0,1.5,2,3,4,5,6|true",
        "1|Scan 7|false",
        "1|z1|false",
        "2|V1,V2|false",
        "3|70,1|false",
        "3|Scan 7 of 2024|false"
      })
  void aFirstLineThatMayBeASpoiltRowIsNamed(int columns, String first, boolean named)
      throws IOException {
    String rows =
        lines(
            WIDTH,
            i ->
                joined(
                    columns, ",", x -> x == 0 && columns > 1 ? 0.5 * (i + 1) + "" : Z[x][i] + ""));
    InputImage image = open(first + "\n" + rows);
    assertArrayEquals(open(rows).plane(0, 0, 0).toArray(), image.plane(0, 0, 0).toArray());
    assertEquals(named, image.warnings(false).toString().contains("Line 1 was taken for a title"));
  }

  @Test
  void soIsALastLine() throws IOException {
    String rows = lines(WIDTH, i -> "" + Z[0][i]);
    assertTrue(open(rows + "1.2.3\n").warnings(false).toString().contains("Line 71 was"));
    assertEquals(List.of(), open(rows + "End of data\n").warnings(false));
  }

  @Test
  void utf16IsRead() throws IOException {
    Path file =
        Files.writeString(folder.resolve("u.csv"), matrix("%.3f", "\t"), StandardCharsets.UTF_16);
    assertEquals("matrix of 70 x 24", ImageFiles.open(file.toFile()).meaning());
  }

  static Stream<Arguments> faulty() {
    String plain = matrix("%.3f", "\t");
    return Stream.of(
        Arguments.of(plain.substring(0, plain.length() - 100), "line 24: this row has"),
        Arguments.of("ncols 70\nnrows 25\n" + plain, "nrows 25, but it has 24"),
        Arguments.of(
            plain.replaceFirst("\n[^\t]*", "\n#DIV/0!"), "line 2: \"#DIV/0!\" is not a number"),
        Arguments.of(plain.replaceFirst("\n[^\t]*", "\n(1.5)"), "\"(1.5)\" is not a number"),
        Arguments.of(plain.replaceFirst("\n[^\t]*", "\n1,234"), "could mean two things"),
        Arguments.of(
            plain + "Channel two\n" + plain, "line 25: \"Channel two\" is not a number, and more"),
        Arguments.of(joined(WIDTH, "\t", x -> "" + x * x) + "\n" + plain, "uneven steps"),
        Arguments.of(
            lines(WIDTH, i -> i + ",25;3.741," + (100 + i)), "\"3.741,100\" is not a number"),
        Arguments.of(lines(WIDTH, i -> i + "," + Z[0][i] + " nm"), " nm\" is not a number"),
        Arguments.of(lines(50, i -> i * 7 % 13 + "," + (1 + i % 9)), "could be one number or two"),
        Arguments.of(
            "These are 2 lines of notes,\nwritten on day 3 of 4.\n", "no image of a known format"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faulty")
  void aFaultIsNamed(String text, String cause) {
    String said = assertThrows(Refusal.class, () -> open(text)).getMessage();
    assertTrue(said.contains(cause), said);
  }

  @Property(seed = "1", tries = 100)
  void theFastWayReadsNumbersAsJavaDoes(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String format = "%." + random.nextInt(22) + (random.nextBoolean() ? "e" : "f");
    double scale = Math.pow(10, random.nextInt(60) - 30);
    String text =
        lines(20, i -> String.format(Locale.ROOT, format, scale * random.nextGaussian() + 1e-30));
    Path file = Files.writeString(Files.createTempFile("table", ".txt"), "z\n1\n" + text);
    DataTable table = DataTable.read(file.toFile());
    Files.delete(file);
    double[] expected = text.lines().mapToDouble(Double::parseDouble).toArray();
    for (int i = 0; i < expected.length; i++) {
      assertEquals(expected[i], table.get(i + 1, 0), 2 * Math.ulp(expected[i]));
    }
  }

  /** The figures are those of R's fractaldim 0.8-5, and for Higuchi of his formula in NumPy. */
  @ParameterizedTest
  @CsvSource({
    "method=madogram, level=auto, 1.296739911, 1e-6",
    "method=madogram, maxlag=8, 1.294616859, 1e-6",
    "method=variogram, maxlag=2, 1.285959320, 1e-6",
    "method=variogram, level=auto, 1.294470686, 0.02",
    "method=higuchi, level=auto, 1.291330631, 1e-6"
  })
  void aProfileHasTheDimensionThatOtherProgramsGive(
      String method, String key, double expected, double within) {
    assertEquals(
        expected,
        measure("series_column.txt", "surface-dimension", method, key).number("D"),
        within);
  }

  @Test
  void grainsAndColoursDoNotPassForHeights() {
    assertEquals(
        measure("surface_clean.tif", "surface-dimension").number("D"),
        measure("surface_dust.tif", "surface-dimension").number("D"),
        0.005);
    Refusal refusal =
        assertThrows(Refusal.class, () -> measure("surface_false_colour.png", "surface-dimension"));
    assertTrue(refusal.getMessage().contains("colours are not heights"));
  }

  @Test
  void pointsAreCountedOverTheSizesThatTheyFill() {
    double gasket = Math.log(3) / Math.log(2);
    Row row = measure("points_xy.txt", "box-count");
    assertEquals(gasket, row.number("D"), 0.03);
    assertEquals("5000 points in a plane", row.text("Values"));
    assertEquals(
        gasket, measure("points_xy.txt", "multifractal", "qmin=2", "qmax=2").number("Dq"), 0.05);
  }

  @Test
  void pointsInSpaceAreOneVolume() throws IOException {
    Random random = new Random(1);
    double[] at = new double[3];
    IntFunction<String> next =
        i -> {
          int corner = random.nextInt(4);
          Arrays.setAll(at, axis -> (at[axis] + (corner == axis || corner == 3 ? 1 : 0)) / 2);
          return i + 1 + ",7," + at[0] + "," + at[1] + "," + at[2];
        };
    Outcome outcome =
        Lab.runOn(open("id,frame,x [nm],y [nm],z [nm]\n" + lines(30_000, next)), "box-count");
    assertEquals(1, outcome.summary().rows().size());
    assertEquals(2, Lab.row(outcome).number("D"), 0.1);
    assertEquals("nm", Lab.row(outcome).text("Unit"));
  }

  /** No two of these points share a pixel, and yet they are a sample and no mask. */
  @Test
  void selectedPointsAreMeasuredInPlaceOfThePixels() {
    Random random = new Random(1);
    List<Integer> pixels = IntStream.range(0, 256 * 256).boxed().collect(Collectors.toList());
    Collections.shuffle(pixels, random);
    PointRoi points = new PointRoi();
    pixels.subList(0, 4000).forEach(at -> points.addPoint(at % 256, at / 256));
    ImagePlus image = new ImagePlus("", new ByteProcessor(256, 256));
    image.setRoi(points);
    Row row = Lab.row(Lab.runOn(TestImages.subject(image), "box-count"));
    assertEquals("4000 selected points", row.text("Values"));
    assertEquals(2, row.number("D"), 0.1);
    Outcome spectrum = Lab.runOn(TestImages.subject(image), "multifractal", "qmin=2", "qmax=2");
    assertEquals(2, Lab.row(spectrum).number("Dq"), 0.15);
  }

  @Test
  void whatCouldBeTwoThingsSaysSo() throws IOException {
    InputImage uneven = open(lines(WIDTH, i -> i * i + " " + Z[0][i]));
    assertEquals(TableWarning.UNEVEN_PROFILE, uneven.warnings(false).get(0).kind());
    assertTrue(
        assertThrows(Refusal.class, () -> Lab.runOn(uneven, "surface-dimension"))
            .getMessage()
            .contains("box-count"));
    assertEquals(
        "profile", Lab.row(Lab.runOn(uneven, "surface-dimension", "channel=2")).text("Geometry"));
    InputImage numbered = open(lines(WIDTH, i -> i + " " + Z[0][i] + " " + Z[1][i]));
    assertEquals(TableWarning.NUMBERED_POINTS, numbered.warnings(false).get(0).kind());
    assertEquals(2, Lab.runOn(numbered, "surface-dimension").summary().rows().size());
    assertTrue(
        assertThrows(Refusal.class, () -> Lab.runOn(numbered, "box-count"))
            .getMessage()
            .contains("is a profile"));
  }
}
