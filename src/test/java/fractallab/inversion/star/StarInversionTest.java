package fractallab.inversion.star;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.command.LabCommand;
import fractallab.core.Refusal;
import fractallab.geometry.Figure;
import fractallab.geometry.Viewport;
import fractallab.inversion.StarPreset;
import fractallab.render.Channel;
import fractallab.render.Palette;
import fractallab.render.Picture;
import fractallab.run.Outcome;
import fractallab.text.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class StarInversionTest {
  private static final String NAME = "star-inversion";

  private static String[] small(String... options) {
    return Stream.concat(Stream.of("width=64", "points=100000"), Stream.of(options))
        .toArray(String[]::new);
  }

  private static Outcome run(String... options) {
    return Lab.run(NAME, small(options));
  }

  @Test
  void anOrbitStartsWhereItIsTold() {
    // (0, 0) lies in the first circle, and the second takes it to 4 − 1/4.
    String[] keys = {
      "sets=C 0 0 0 0 1; C 4 0 4 0 1",
      "startx=0",
      "skip=0",
      "points=1",
      "width=100",
      "height=1",
      "xmin=0.02",
      "xmax=10.02",
      "ymin=-0.05",
      "ymax=0.05"
    };
    Outcome first = Lab.run(NAME, keys);
    assertEquals(1, Lab.pixels(first)[37]);
    assertEquals(0, Lab.row(first).number("Restarts"));
    assertTrue(
        Lab.refusal(NAME, "sets=C 0 0 0 0 1; C 1 0 1 0 1", "startx=0.5").startsWith("startx"));
  }

  /** The share of the hits that would have to move to turn one density into the other. */
  private static double distance(float[] a, float[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += Math.abs(a[i] - b[i]);
    }
    return sum / (Lab.sum(a) + Lab.sum(b));
  }

  @ParameterizedTest
  @CsvSource({"true, 1", "true, 0.8", "true, 0.6", "false, 0.7"})
  void agreesWithTheTextbookAsWellAsWithAnotherSeed(boolean mixed, double alpha) {
    String text = mixed ? TextbookStarGame.MIXED : SifFormat.write(StarPreset.STARS.sets());
    List<StarSet> sets = SifFormat.read(new Source("sets", text));
    String[] options = {"sets=" + text, "alpha=" + alpha, "points=1e6", "seed=1", "width=128"};
    Outcome ours = run(options);
    options[3] = "seed=2";
    double noise = distance(Lab.pixels(ours), Lab.pixels(run(options)));
    int[] colours = IntStream.range(0, sets.size()).map(Palette::distinctColour).toArray();
    float[][] theirs =
        TextbookStarGame.play(sets, colours, alpha, 1_000_000, Lab.picture(ours).view());
    double gap = distance(Lab.pixels(ours), theirs[0]);
    // Between seeds the distance itself varies by about a fifth.
    assertTrue(noise < 0.04 && gap < 1.5 * noise, gap + " against noise of " + noise);
    // The textbook's last colour is one draw from what our mean averages; over 100 pixels it is
    // even.
    for (int part = 1; part <= 3; part++) {
      double bias = 0;
      int shared = 0;
      for (int i = 0; i < theirs[0].length; i++) {
        if (theirs[0][i] > 20) {
          bias += Lab.picture(ours).channels().get(part).slice(0)[i] - theirs[part][i];
          shared++;
        }
      }
      assertEquals(0, bias / shared, 0.02);
    }
  }

  @Test
  void fourCirclesConvergeOnTheCircleThroughTheirPointsOfContact() {
    Outcome outcome = run("preset=four-circles", "width=512");
    Viewport view = Lab.picture(outcome).view();
    float[] hits = Lab.pixels(outcome);
    for (int i = 0; i < hits.length; i++) {
      if (hits[i] > 0) {
        double radius = Math.hypot(view.x(i % 512 + 0.5) - 400, view.y(i / 512 + 0.5) - 400);
        assertEquals(200, radius, 0.71 * view.pixelSize());
      }
    }
    assertEquals(100_000, Lab.sum(hits));
    assertEquals(1, Lab.row(outcome).number("Theory"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1e6})
  void theImageDoesNotDependOnScale(double scale) {
    String sets =
        "sets=C .4@ 3.2@ 0 3@ 2@; P -2@ -.6@ 3 -4.6@ -1@ -1.6@ 1.7@ 0 -2.6@; C 2.5@ -1@ 2.2@ -.8@ 2@";
    float[] unit = Lab.pixels(run(sets.replace("@", ""), "alpha=0.9"));
    float[] scaled = Lab.pixels(run(sets.replace("@", scale > 1 ? "e6" : "e-6"), "alpha=0.9"));
    assertEquals(0, distance(unit, scaled), 1e-4);
  }

  @ParameterizedTest
  @EnumSource(Blend.class)
  void allChannelsAreTheSameAtAnyThreadCount(Blend blend) {
    String[] options = {"points=1500000", "alpha=0.7", "blend=" + blend, "threads=1"};
    float[][] one = Lab.planes(run(options));
    options[3] = "threads=5";
    assertArrayEquals(one, Lab.planes(run(options)));
  }

  @Test
  void countsAndColoursAreExactPastTheReachOfTheirPackedSums() {
    // In two sets the orbit alternates, so its colour tends to 2/3 of one and 1/3 of the other.
    Outcome outcome =
        run(
            "sets=C -2 0 -2 0 1; C 2 0 2 0 1",
            "colours=white #0000ff",
            "width=2",
            "height=1",
            "points=9437184",
            "threads=1");
    float[][] planes = Lab.planes(outcome);
    assertEquals(9437184, Lab.sum(planes[0]));
    assertEquals(9437184 / 2, planes[0][0], 600);
    assertArrayEquals(new float[] {2 / 3f, 1 / 3f}, planes[1], 0.002f);
    assertArrayEquals(planes[1], planes[2], 1e-4f);
    assertArrayEquals(new float[] {1, 1}, planes[3], 0.002f);
  }

  @Test
  void thePictureIsTheColourTimesTheLogAndGammaOfTheHits() {
    Picture values = Lab.picture(run("blend=last"));
    assertEquals(
        List.of("density", "red", "green", "blue"),
        values.channels().stream().map(Channel::name).toList());
    float[] hits = values.channels().get(0).slice(0);
    double most = 0;
    for (float count : hits) {
      most = Math.max(most, count);
    }
    float[][] picture = Lab.planes(run("blend=last", "result=picture", "gamma=4"));
    float[] mask = Lab.pixels(run("result=mask"));
    for (int i = 0; i < hits.length; i++) {
      double light = Math.pow(Math.log(1 + hits[i]) / Math.log(1 + most), 0.25);
      for (int part = 0; part < 3; part++) {
        assertEquals(
            255 * light * values.channels().get(1 + part).slice(0)[i], picture[part][i], 0.501);
      }
      assertEquals(hits[i] > 0 ? 255 : 0, mask[i]);
    }
  }

  @Test
  void aSweepIsTheSingleRunsInOneView() {
    Outcome sweep = run("sweep", "overlay");
    assertEquals(
        List.of("alpha=1", "alpha=0.9", "alpha=0.8", "alpha=0.7", "alpha=0.6"),
        sweep.stack().labels());
    assertArrayEquals(
        Lab.pixels(run("alpha=0.7", "overlay")),
        sweep.stack().pictures().get(3).channels().get(0).slice(0));
    assertEquals(18, Lab.picture(sweep).overlay().size());
  }

  @ParameterizedTest
  @EnumSource(StarPreset.class)
  void aPresetFitsItsViewAndNeverRestarts(StarPreset preset) {
    Outcome outcome = run("preset=" + preset, "points=500000", "seed=5");
    assertEquals(500_000, Lab.sum(Lab.pixels(outcome)), 5);
    assertEquals(List.of(), outcome.warnings());
  }

  @Test
  void schemesReduceToMannAndOtherwiseDiffer() {
    float[] mann = Lab.pixels(run("alpha=0.8"));
    for (String scheme : List.of("ishikawa", "noor", "sp")) {
      assertArrayEquals(
          mann, Lab.pixels(run("alpha=0.8", "scheme=" + scheme, "beta=0", "delta=0")));
      assertTrue(distance(mann, Lab.pixels(run("alpha=0.8", "scheme=" + scheme))) > 0.2, scheme);
    }
  }

  @Test
  void theoryIsGivenOnlyForPlainInversionAboutTheMiddles() {
    assertEquals(1.305686728, Lab.row(run("preset=apollonian")).number("Theory"), 1e-9);
    assertEquals("", Lab.row(run("preset=apollonian", "alpha=0.9")).text("Theory"));
    assertEquals("", Lab.row(run("preset=five-circles")).text("Theory"));
    String square = "sets=C 1 1 1 1 1; C -1 1 -1 1 1; C 1 -1 1 -1 1; C -1 -1 -1 -1 1";
    assertEquals("1", Lab.row(run(square)).text("Theory"));
    assertEquals("", Lab.row(run(square.replace("C 1 1 1", "C 1.2 1 1"))).text("Theory"));
  }

  @Test
  void anOrbitWithNoLegalMoveStartsAgain() {
    Outcome outcome =
        run("sets=C 0 0 0 0 1.15; C 2 0 2 0 1.15; C 1 1.732 1 1.732 1.15", "alpha=0.6", "overlay");
    assertTrue(Lab.row(outcome).number("Restarts") > 0);
    assertTrue(outcome.warnings().get(0).contains("no legal move"));
    assertEquals(100_000, Lab.sum(Lab.pixels(outcome)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sets=C 0 0 0 0 1 | One set leaves no legal move
          sets=C 0 0 0 0 1; C 1 0 1 0 1 | The sets leave no legal move
          sets=C 0 0 0 0 1; C 0 0 0 0 2 | The sets leave no legal move
          sets=C 0 0 0 0 1; C 0 0 0 0 1; C 0 0 0 0 1 | The sets leave no legal move
          rois=oval 0 0 1 1; polyline 2 2 3 3 | rois, figure 2: a line encloses nothing
          rois=oval 0 0 1 1; oval 2 2 3 3; points 9 9 | rois, figure 3: the centre of inversion (9, 9) lies in no set
          rois=oval 0 0 2 2; oval 2 2 3 3; points 1 1 1 1.2 | second centre for set 1
          rois=oval 0 0 0 0; oval 2 2 3 3 | rois, figure 1: the radius must be above 0
          colours=red gren | did you mean "green"
          alpha=0 | alpha must be from 0.001 to 1
          """)
  void refusesInASentence(String option, String part) {
    String message = Lab.refusal(NAME, small(option));
    assertTrue(message.contains(part), message);
  }

  @Test
  void aLongWarmUpDoesNotDelayTheRefusal() {
    AtomicLong looks = new AtomicLong();
    LabCommand command = Lab.command(NAME, "sets=C 0 0 0 0 1; C 1 0 1 0 1", "skip=1e5");
    assertThrows(Refusal.class, () -> command.execute(() -> looks.incrementAndGet() > 10_000));
  }

  @Test
  void refusesABadSweep() {
    assertTrue(Lab.refusal(NAME, "sweep", "alphas=1 1.5").startsWith("alphas must be"));
  }

  @Test
  void drawnSetsAreSavedAndRedrawnWithTheFileGone(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("my sets.sif");
    Outcome drawn =
        run(
            "rois=oval 0 0 2 2; points 1.5 1; polygon 2 0 4 0 4 1 3 1 3 2 2 2; oval 0 2 4 4",
            "save=" + file);
    List<StarSet> sets = SifFormat.read(Source.read(file.toFile()));
    assertTrue(Files.readString(file).startsWith("3\nC 1.5 1 1 1 1\nP 2.5 0.5 6 2 0 4 0 "));
    assertEquals(Figure.Kind.POLYGON, sets.get(2).outline().kind());
    assertEquals(2, sets.get(2).gaugeAt(2 + 4 * Math.cos(1), 3 + 2 * Math.sin(1)), 2e-4);
    Outcome read = run("file=" + file);
    assertArrayEquals(Lab.planes(drawn), Lab.planes(read));
    Files.delete(file);
    assertArrayEquals(Lab.planes(read), Lab.planes(Lab.runOn(read, "regenerate")));
    assertFalse(Files.exists(file));
    assertNotEquals(0, Lab.sum(Lab.pixels(read)));
  }
}
