package fractallab.inversion.circle;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Row;
import fractallab.geometry.Viewport;
import fractallab.inversion.Circle;
import fractallab.render.Channel;
import fractallab.render.Picture;
import fractallab.run.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class CircleInversionTest {
  private static final String NAME = "circle-inversion";
  private static final String TYPED =
      "circles=I 200 200 200; I 600 200 200; I 200 600 200; I 600 600 200; I 400 400 82.85;"
          + "S 400 400 200; S 400 282.85 82.85; S 400 517.15 82.85; S 282.85 400 82.85;"
          + "S 517.15 400 82.85";

  private static String[] small(String... options) {
    return Stream.concat(Stream.of("width=200"), Stream.of(options)).toArray(String[]::new);
  }

  private static Outcome run(String... options) {
    return Lab.run(NAME, small(options));
  }

  private static int pixel(Picture picture, double x, double y) {
    Viewport view = picture.view();
    return (int) view.row(y) * view.width() + (int) view.column(x);
  }

  @ParameterizedTest
  @CsvSource({"0, 14", "1, 50", "2, 194", "3, 770", "4, 3074", "5, 12290"})
  void fiveCirclesHasTheRightCounts(int iterations, long circles) {
    for (String source : List.of("preset=five-circles", TYPED)) {
      Outcome outcome = run(source, "iterations=" + iterations, "minradius=0");
      assertEquals(circles, Lab.row(outcome).number("Circles"));
      assertEquals(circles, outcome.details().rows().size());
      assertEquals(List.of(), outcome.warnings());
    }
  }

  @ParameterizedTest
  @CsvSource({"400, 400, 34.321", "259.827, 294.870, 24.783"})
  void theFirstRoundHoldsTheRightCircles(double x, double y, double radius) {
    Row nearest =
        run("iterations=0").details().rows().stream()
            .filter(row -> row.number("Generation") == 1)
            .filter(row -> Math.hypot(row.number("X") - x, row.number("Y") - y) < 1e-3)
            .findFirst()
            .orElseThrow();
    assertEquals(radius, nearest.number("Radius"), 5e-4);
  }

  @Test
  void eachStageIsTheRunThatStopsThere() {
    Outcome stages = run("iterations=2", "minradius=0", "stages");
    assertEquals(List.of("start", "round 1", "round 2", "round 3"), stages.stack().labels());
    assertEquals(
        List.of("5", "14", "50", "194"),
        stages.summary().rows().stream().map(row -> row.text("Circles")).toList());
    assertArrayEquals(Lab.pixels(run("iterations=1", "minradius=0")), Lab.planes(stages)[2]);
  }

  @Test
  void channelsHoldTheirOwnCirclesInTheCoursesColours() {
    Outcome outcome =
        run("iterations=1", "channels=inversion, start,generation", "width=400", "thickness=3");
    Picture picture = Lab.picture(outcome);
    assertEquals(
        List.of("coverage", "inversion", "start", "generation"),
        picture.channels().stream().map(Channel::name).toList());
    int[] shown = picture.displayed();
    int[] finished =
        Lab.picture(run("iterations=1", "result=picture", "width=400", "thickness=3")).displayed();
    int[] at = {
      pixel(picture, 0, 200),
      pixel(picture, 400, 365.7 - 165.7),
      pixel(picture, 259.827, 294.87 - 24.783)
    };
    float[][] planes = Lab.planes(outcome);
    assertArrayEquals(
        new float[] {0, 1, 0}, new float[] {planes[0][at[0]], planes[1][at[0]], planes[2][at[0]]});
    assertArrayEquals(
        new float[] {1, 1, 0}, new float[] {planes[0][at[1]], planes[2][at[1]], planes[3][at[1]]});
    assertArrayEquals(
        new float[] {1, 0, 1}, new float[] {planes[0][at[2]], planes[2][at[2]], planes[3][at[2]]});
    assertEquals(CircleSketch.BLUE, shown[at[0]]);
    assertArrayEquals(
        new int[] {CircleSketch.BLUE, CircleSketch.GREEN, CircleSketch.RED},
        new int[] {finished[at[0]], finished[at[1]], finished[at[2]]});
  }

  @Test
  void bandsLeaveNoSeamAtAnyThreadCount() {
    Outcome outcome = run("iterations=3", "minradius=0", "thickness=2.5", "threads=3");
    float[] whole = new float[200 * 200];
    CircleStrokes rings =
        new CircleStrokes(
            Lab.picture(outcome).view(),
            0,
            200,
            2.5,
            (pixel, share) -> whole[pixel] = Math.max(whole[pixel], share));
    outcome
        .details()
        .rows()
        .forEach(
            row ->
                rings.stroke(new Circle(row.number("X"), row.number("Y"), row.number("Radius"))));
    assertArrayEquals(whole, Lab.pixels(outcome), 1e-6f);
    assertArrayEquals(
        Lab.pixels(outcome),
        Lab.pixels(run("iterations=3", "minradius=0", "thickness=2.5", "threads=1")));
  }

  @Test
  void theImageDoesNotDependOnScale() {
    float[] unit = Lab.pixels(run(TYPED));
    for (String exponent : List.of("e-6", "e6")) {
      assertArrayEquals(unit, Lab.pixels(run(TYPED.replaceAll("[\\d.]+", "$0" + exponent))), 1e-5f);
    }
  }

  @Test
  void aStartCircleThatCrossesAskewIsNamedWithItsAngle() {
    assertEquals(
        List.of(
            "Start circle 2 (1, 0, 1) crosses inversion circle 1 (0, 0, 1) at 60 degrees, not 90,"
                + " and is not inverted in it."),
        run("circles=I 0 0 1; I 5 0 1; S 0 4 1; S 1 0 1").warnings());
  }

  @Test
  void mirrorsAtAnOddAngleAreNamedAndTheRoundsStop() {
    Outcome outcome = run("circles=I 0 0 1; I 1.7 0 1; I 1 1.7 0.9", "width=64");
    assertTrue(outcome.warnings().get(0).contains("1 and 2 cross at 63.58 degrees"));
    assertTrue(outcome.warnings().get(1).startsWith("The circles stop at iterations="));
  }

  @Test
  void concentricMirrorsGiveAGeometricSeries() {
    List<Row> rows =
        run("circles=I 0 0 1; I 0 0 2; S 1.5 0 .3", "iterations=99", "minradius=0")
            .details()
            .rows();
    assertEquals(201, rows.size());
    double largest = rows.stream().mapToDouble(row -> row.number("Radius")).max().orElseThrow();
    assertEquals(1, largest / (0.3 * Math.pow(4, 50)), 1e-9);
  }

  @Test
  void withoutStartCirclesTheMirrorsAreInvertedInEachOther() {
    // Two mirrors at 60 degrees have one more through their common points.
    assertEquals(3, Lab.row(run("circles=I 0 0 1; I 1.732 0 1")).number("Circles"));
    assertTrue(run("circles=I 0 0 1").warnings().get(0).startsWith("No circle is made"));
  }

  @Test
  void aLineIsDrawnListedAndExported(@TempDir Path folder) throws Exception {
    Path svg = folder.resolve("a.svg");
    Outcome outcome =
        run("circles=I 0 0 2; S 0 0.5 0.5", "xmin=-5", "xmax=5", "ymin=-5", "ymax=5", "svg=" + svg);
    Row line = outcome.details().rows().get(1);
    assertEquals(
        List.of("4", "Infinity", "0"),
        List.of(line.text("Y"), line.text("Radius"), line.text("Direction")));
    // y = 4 is the border of rows 19 and 20.
    assertEquals(0.5, Lab.pixels(outcome)[19 * 200], 1e-6);
    assertEquals(0.5, Lab.pixels(outcome)[20 * 200 + 199], 1e-6);
    assertTrue(Files.readString(svg).matches("(?s).*<path d=\"M[-\\d]+ 20L[-\\d]+ 20\".*"));
  }

  @Test
  void filesHoldTheCirclesAndTheRecipeNeedsNone(@TempDir Path folder) throws Exception {
    Path svg = folder.resolve("a.svg");
    Path text = folder.resolve("a <b>.txt");
    Outcome preset = run("preset=ring", "n=5", "save=" + text);
    Outcome read = run("file=" + text, "svg=" + svg);
    assertArrayEquals(Lab.pixels(preset), Lab.pixels(read));
    Document drawing =
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(svg.toFile());
    assertEquals(
        Lab.row(read).number("Circles"), drawing.getElementsByTagName("circle").getLength());
    Files.delete(text);
    assertArrayEquals(Lab.pixels(read), Lab.pixels(Lab.runOn(read, "regenerate")));
  }

  @Test
  void ovalsAreCircles() {
    assertArrayEquals(
        Lab.pixels(run("circles=I 1 1 1; I 3 1 1; S 2 3 0.5")),
        Lab.pixels(run("rois=oval 0 0 2 2; oval 2 0 4 2; oval 1.5 2.5 2.5 3.5", "inversions=2")));
  }

  @Test
  void theGasketMeasuresAsTheorySays() {
    Row row = Lab.row(run("preset=apollonian", "width=1024", "measure"));
    assertEquals(1.305686728, row.number("Theory"), 1e-9);
    assertEquals(0, row.number("Error"), 0.02);
    assertEquals("", Lab.row(run()).text("Theory"));
    // Any four circles that all touch will do, here with one around the others.
    assertEquals(
        row.text("Theory"),
        Lab.row(run("circles=I 0 0 6; I -3 0 3; I 3 0 3; I 0 4 2")).text("Theory"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          minradius=0 | seed=1 | give iterations too
          minradius=0 | iterations=30 | at most 11 works
          minradius=1e-9 | seed=1 | minradius=1e-9 makes more than the limit of 1e8 circles; about
          channels=strat | seed=1 | did you mean "start"
          rois=oval 0 0 1 2 | seed=1 | rois, figure 1: the oval is 1 wide and 2 high
          rois=polygon 0 0 1 2 2 0 | seed=1 | only ovals
          rois=oval 0 0 1 1 | inversions=2 | inversions must be at most
          """)
  void refusesInASentence(String first, String second, String part) {
    String message = Lab.refusal(NAME, small(first, second));
    assertTrue(message.contains(part), message);
  }
}
