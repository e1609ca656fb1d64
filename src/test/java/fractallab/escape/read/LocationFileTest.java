package fractallab.escape.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.escape.ExactView;
import fractallab.escape.FractintColours;
import fractallab.escape.Location;
import fractallab.escape.Point;
import fractallab.text.Source;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LocationFileTest {
  private static final String KFR =
      """
      Re: -1.25000000000000000000000000000000000000007
      Im: 0.00300
      Zoom: 2E1086
      Iterations: 600
      Rotate: 0.000000
      Colors: 0,0,0,
      real: 1
      """;
  private static final String PAR =
      """
      Re: my pictures
      frm:other { z = 0: z = z*z + pixel, |z| < 4 }
      First { ; with {braces} in a comment
        reset=1920 type=MANDEL passes=g float=y
        center-mag=-0.74\\
          89/0.0584/2.5e+014/1/4\\
          2.5 params=0/0 maxiter=375 inside=2 logmap=yes bailout=100
        colors=000z00<2>00z#102\\
          030
        }
      Second { reset type=juliafp corners=-1/1/-0.5/0.5/-0.9/-0.6 params=0.1/-0.2 }
      """;

  private final Job job = Job.silent(1);

  private Location read(String text, int index) {
    return new LocationFile(new Source("f", text)).read(index, map -> null, job);
  }

  private Location par(String options) {
    return read("a { reset " + options + " }", 0);
  }

  private static void assertAt(double re, double im, Point point) {
    assertEquals(re, point.re.doubleValue(), 1e-6);
    assertEquals(im, point.im.doubleValue(), 1e-6);
  }

  @Test
  void aKfrKeepsEveryDigitAndIsFourOverZoomHigh() {
    Location place = read(KFR, 0);
    assertEquals("-1.25000000000000000000000000000000000000007", Digits.exact(place.centre().re));
    assertEquals("0.00300", Digits.exact(place.centre().im));
    assertEquals(new BigDecimal("4e-1086"), place.view(200, 100).span());
    assertEquals(600, place.iterations());
    assertEquals(List.of("f: these options are not honoured: Colors, real."), job.warnings());
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r", "\r\r\n", "  \n\n"})
  void aParIsJoinedEvenWithinNumbers(String lineEnd) {
    String text = PAR.replace("\n", lineEnd) + "\u001a";
    assertEquals(List.of("First", "Second"), new LocationFile(new Source("f", text)).names());
    Location place = read(text, 0);
    assertEquals("-0.7489", Digits.exact(place.centre().re));
    assertEquals(8e-15, place.view(100, 100).span().doubleValue() * 0.75, 1e-28);
    assertEquals(42.5, place.orientation().rotation);
    assertEquals(375, place.iterations());
    assertEquals(10, place.bailout());
    assertEquals(List.of("First: these options are not honoured: logmap."), job.warnings());
  }

  @Test
  void coloursFollowFractintsCount() {
    FractintColours colours = read(PAR, 0).colours();
    // Fractint's count is one less than ours.
    assertEquals(0xFF0000, colours.outside(2));
    assertEquals(0xAA0055, colours.outside(3));
    assertEquals(0x0000FF, colours.outside(5));
    assertEquals(0x102030, colours.outside(6));
    assertEquals(0xFF0000, colours.outside(257));
    assertEquals(0xAA0055, colours.inside());
    assertEquals(0x929696, FractintColours.decode("_``").colour(0));
  }

  @Test
  void damagedColoursLoseOnlyThemselves() {
    assertEquals(9, par("type=mandel maxiter=9 colors=000<x>zzz").iterations());
    assertTrue(job.warnings().get(0).contains("colors is damaged at \"<x>zzz\""));
  }

  @Test
  void defaultsAreFractints() {
    Location mandel = par("type=mandel");
    assertEquals(150, mandel.iterations());
    assertAt(-2.5, 1.5, mandel.view(4, 3).pointAt(0, 0));
    assertAt(0.3, 0.6, par("type=julia").formula().constant());
    assertFalse(par("type=mandel params=0.1/0").formula().isMandelbrot());
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 0", "1, 30, 0", "1, -100, 20", "-1, 15, -35", "2, 200, 10"})
  void centreAndMagnificationGiveFractintsCorners(double xmag, double rotation, double skew) {
    String region = "center-mag=0.1/-0.2/4/" + xmag + "/" + rotation + "/" + skew;
    ExactView view = par("type=mandel " + region).view((int) (400 / Math.abs(xmag)), 300);
    double cos = Math.cos(Math.toRadians(rotation));
    double sin = Math.sin(Math.toRadians(rotation));
    for (int right : new int[] {-1, 1}) {
      for (int up : new int[] {-1, 1}) {
        double v = up / 4.0;
        double u = right / 4.0 / (0.75 * xmag) + v * Math.tan(Math.toRadians(skew));
        assertAt(
            0.1 + u * cos + v * sin,
            -0.2 - u * sin + v * cos,
            view.pointAt(right < 0 ? 0 : view.width(), up < 0 ? 300 : 0));
      }
    }
  }

  /** Each region has sides of 4 and 3, the second measured at right angles to the first. */
  @ParameterizedTest
  @CsvSource({
    "-2, 2, -1, 2, -2, -1",
    "2, -2, -1, 2, 2, -1",
    "-1, 2, -1, 2, -2, -1",
    "-3, 0, 4, 0, 0, 0",
    "-1.8, 3.2, 2.4, 2.4, 0, 0",
    "3, 0, 4, 1, 0, 0"
  })
  void cornersLandOnTheImagesCorners(
      double xmin, double xmax, double ymin, double ymax, double x3, double y3) {
    String corners = xmin + "/" + xmax + "/" + ymin + "/" + ymax + "/" + x3 + "/" + y3;
    ExactView view = par("type=julia corners=" + corners).view(400, 300);
    assertAt(xmin, ymax, view.pointAt(0, 0));
    assertAt(xmax, ymin, view.pointAt(400, 300));
    assertAt(x3, y3, view.pointAt(0, 300));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a {\\n type=newton }                  | f, line 2: "a" has type "newton"
          a { center-mag=0/0/1.#INF }           | line 1: center-mag must be a number
          a { center-mag=0/0/0 }                | a magnification other than 0
          a { center-mag=0/0/1/1/0/90 }         | a skew within
          a { corners=0/0/0/1 }                 | corners enclose no area
          a { corners=0/1/0 }                   | 4 or 6 numbers
          a { corners=0/1e-999999/0/1 }         | decimal places
          a { type=mandel maxiter=-4 }          | maxiter must be at least 1
          a { colors=000 }                      | has no type and no view
          Re: 0\\nIm: 0                         | Zoom is missing
          Re: 0\\nIm: 0\\nZoom: 0               | line 3: Zoom must be above 0
          Re: 0\\nIm: 0\\nZoom: 1e99999         | line 3: The height, 4/Zoom, must be from
          Re: 0\\nIm: 0\\nZoom: 1\\nPower: 3    | line 4: Power "3" is not the Mandelbrot set
          Re: 0\\nFractalType: 1                | FractalType "1" is not
          Re: 0\\nRe: 1                         | line 2: Re is given a second time
          hello                                 | found neither
          """)
  void refusesByNameAndLine(String text, String expected) {
    String message =
        assertThrows(Refusal.class, () -> read(text.replace("\\n", "\n"), 0)).getMessage();
    assertTrue(message.contains(expected), message);
  }

  @Test
  void damageGivesALocationOrARefusal() {
    Random random = new Random(1);
    String[] pieces = "/ \\ \n { } = < > # - 0 e 9999 e-9999 e9999 . @ : % reset".split(" ");
    int read = 0;
    for (int round = 0; round < 4000; round++) {
      StringBuilder text = new StringBuilder(round % 3 == 0 ? KFR : PAR);
      for (int edit = random.nextInt(4); edit >= 0; edit--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(3), pieces[random.nextInt(pieces.length)]);
      }
      read += readable(new Source("f", text.toString()));
    }
    assertTrue(read > 2000, "only " + read);
  }

  @Test
  void filesAreReadFromDiskAsDosWroteThem(@TempDir Path folder) throws IOException {
    String text = (PAR + "Other { reset type=newton } ; café\n").replace("\n", "\r\n") + "\u001a";
    Path par = Files.writeString(folder.resolve("MINE.PAR"), text, StandardCharsets.ISO_8859_1);
    assertEquals(2, readable(Source.read(par.toFile())));
    assertEquals(1, readable(Source.read(Lab.definition("spiral.kfr").toFile())));
  }

  @Test
  void realFilesAreRead() throws IOException {
    assertEquals(5, readableIn("samples/mandel/kfr"));
    assertEquals(81, readableIn("samples/fractint/par"));
  }

  private int readableIn(String folder) throws IOException {
    try (Stream<Path> files = Files.walk(Lab.shared(folder))) {
      return files
          .filter(Files::isRegularFile)
          .mapToInt(f -> readable(Source.read(f.toFile())))
          .sum();
    }
  }

  private int readable(Source source) {
    int count = 0;
    for (int index = 0, entries = 1; index < entries; index++) {
      try {
        LocationFile file = new LocationFile(source);
        entries = file.names().size();
        assertTrue(file.read(index, map -> null, job).view(40, 30).viewport().pixelSize() > 0);
        count++;
      } catch (Refusal refusal) {
        assertTrue(refusal.getMessage().endsWith("."), refusal.getMessage());
      }
    }
    return count;
  }
}
