package fractallab.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Job;
import fractallab.core.Row;
import fractallab.geometry.Bounds;
import fractallab.geometry.Viewport;
import fractallab.ifs.Extent;
import fractallab.ifs.Ifs;
import fractallab.ifs.read.IfsFile;
import fractallab.render.Picture;
import fractallab.run.Outcome;
import fractallab.text.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Growth, 3D, the polygon game, collages, point clouds and morphs. */
class IfsCommandsTest {
  private static final String SMALL = "width=64";

  /** The centre of mass {x, y, z} in the picture's calibration. */
  private static double[] centre(Picture picture) {
    Viewport view = picture.view();
    double[] sums = new double[4];
    for (int z = 0; z < picture.depth(); z++) {
      float[] slice = picture.channels().get(0).slice(z);
      for (int i = 0; i < slice.length; i++) {
        sums[0] += slice[i] * view.x(i % view.width() + 0.5);
        sums[1] += slice[i] * view.y(i / view.width() + 0.5);
        sums[2] += slice[i] * (picture.zmin() + (z + 0.5) * view.pixelSize());
        sums[3] += slice[i];
      }
    }
    return new double[] {sums[0] / sums[3], sums[1] / sums[3], sums[2] / sums[3]};
  }

  @ParameterizedTest
  @CsvSource({"fern", "menger"})
  void growthShowsOneRun(String preset) {
    float[][] stack =
        Lab.planes(Lab.run("chaos-game", "preset=" + preset, "growth=10000, 30001,3e5", SMALL));
    assertEquals(
        List.of(1e4, 30001.0, 3e5),
        List.of(Lab.sum(stack[0]), Lab.sum(stack[1]), Lab.sum(stack[2])));
    for (int i = 0; i < stack[0].length; i++) {
      assertTrue(stack[0][i] <= stack[1][i] && stack[1][i] <= stack[2][i]);
    }
    assertEquals(
        List.of("100 points", "300 points", "1000 points", "2500 points"),
        Lab.run("chaos-game", "stages", "points=2500", SMALL).stack().labels());
  }

  @Test
  void aVolumeIsCalibratedInTheSystemsCoordinates() {
    double[] centroid = {0.5, Math.sqrt(6) / 12, Math.sqrt(3) / 6};
    Outcome game = Lab.run("chaos-game", "preset=tetrahedron", "volume", "points=1e6", SMALL);
    assertArrayEquals(centroid, centre(Lab.picture(game)), 0.003);
    assertEquals(2, Lab.row(game).number("Theory"));
    assertArrayEquals(Lab.planes(game), Lab.planes(Lab.runOn(game, "regenerate")));
    Outcome exact =
        Lab.run("deterministic-ifs", "mode=adaptive", "preset=tetrahedron", "volume", SMALL);
    assertArrayEquals(centroid, centre(Lab.picture(exact)), 0.003);
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 1, 2", "90, 0, -3, 2", "180, 0, -1, 2", "0, 90, 1, -3"})
  void aProjectionIsWhatTheViewerSees(int azimuth, int elevation, double x, double y) {
    // A short segment along the diagonal, about the point (1, 2, 3).
    String maps = "maps=.5 0 0 0 .5 0 0 0 .5 .45 .95 1.45; .5 0 0 0 .5 0 0 0 .5 .55 1.05 1.55";
    Outcome seen =
        Lab.run(
            "chaos-game",
            maps,
            "azimuth=" + azimuth,
            "elevation=" + elevation,
            "points=1e5",
            SMALL);
    assertEquals(x, centre(Lab.picture(seen))[0], 0.003);
    assertEquals(y, centre(Lab.picture(seen))[1], 0.003);
    assertEquals("upper bound", Lab.row(seen).text("Kind"));
  }

  @Test
  void thePolygonGamesCentreIsItsVerticesWeightedMean() {
    Outcome game =
        Lab.run(
            "polygon-game",
            "rois=points 0 0 4 0 0 2",
            "probabilities=5 3 2",
            "fraction=0.6",
            "points=1e6",
            "width=256");
    assertEquals(1.2, centre(Lab.picture(game))[0], 0.01);
    assertEquals(0.4, centre(Lab.picture(game))[1], 0.01);
    assertEquals(Math.log(3) / Math.log(2.5), Lab.row(game).number("Theory"), 1e-11);
    assertEquals("0.5 0.3 0.2", Lab.row(game).text("Weights"));
    Row hexagon =
        Lab.row(Lab.run("polygon-game", "vertices=6", "fraction=2/3", "points=1e3", SMALL));
    assertEquals("similarity", hexagon.text("Kind"));
    assertEquals(Math.log(6) / Math.log(3), hexagon.number("Theory"), 1e-11);
  }

  @Test
  void aCollageIsSavedInsideFractintsWindow(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("my {leaf}.ifs");
    // In a photo's pixels: a half, a half turned by a right angle, and a mirrored quarter.
    String triangles =
        "rois=polygon 100 100 500 100 100 500; polygon 100 100 300 100 100 300;"
            + " points 500 100 500 300 300 100; polygon 200 400 100 400 200 500";
    Outcome drawn =
        Lab.run("ifs-from-rois", triangles, "points=1e4", "overlay", "save=" + file, SMALL);
    assertEquals(4, Lab.picture(drawn).overlay().size());
    IfsFile saved = new IfsFile(Source.read(file.toFile()));
    assertEquals(List.of("my__leaf_"), saved.names());
    Ifs system = saved.read(0, Job.silent(1));
    assertEquals(0.5, system.maps().get(1).c, 1e-14);
    assertEquals(-0.25, system.maps().get(2).a, 1e-14);
    assertArrayEquals(new double[] {4 / 9.0, 4 / 9.0, 1 / 9.0}, system.probabilities(), 1e-14);
    Bounds box = Extent.of(system, Job.silent(1)).bounds();
    assertTrue(
        box.xmin > -8 && box.xmax < 8 && box.ymin > -1 && box.ymax < 11 && box.height() > 10);
    assertTrue(Files.readAllLines(file).stream().allMatch(line -> line.length() < 200));
  }

  @Test
  void aCloudStartsAsNoiseInTheCentralNinetyPercentAndThenLeavesTheHole() {
    float[][] stack =
        Lab.planes(
            Lab.run(
                "point-cloud",
                "maps=.5 0 0 .5 0 0; .5 0 0 .5 .5 0; .5 0 0 .5 0 .5",
                "iterations=1",
                "stages",
                "width=20",
                "points=32400"));
    for (int i = 0; i < 400; i++) {
      int x = i % 20;
      int row = i / 20;
      boolean inSquare = x >= 1 && x <= 18 && row >= 1 && row <= 18;
      assertEquals(inSquare ? 100 : 0, stack[0][i], inSquare ? 45 : 0);
      assertEquals(inSquare && (x < 10 || row >= 10), stack[1][i] > 0);
    }
  }

  @Test
  void aMorphHasASteadyViewAndADimensionPerFrame() {
    Outcome morph =
        Lab.run(
            "ifs-morph",
            "maps=.2 0 0 .2 0 0; .2 0 0 .2 1 0",
            "tomaps=.4 0 0 .4 0 0; .4 0 0 .4 1 0; .3 0 0 .3 0 2",
            "frames=3",
            "points=1e4",
            SMALL);
    assertEquals(3, morph.stack().frames());
    assertTrue(morph.stack().hasSteadyView());
    List<Row> rows = morph.summary().rows();
    assertEquals(Math.log(2) / Math.log(5), rows.get(0).number("Theory"), 1e-11);
    assertEquals(Math.log(3) / -Math.log(0.3), rows.get(1).number("Theory"), 1e-11);
    double last = rows.get(2).number("Theory");
    assertEquals(1, 2 * Math.pow(0.4, last) + Math.pow(0.3, last), 1e-11);
    for (float[] frame : Lab.planes(morph)) {
      assertEquals(1e4, Lab.sum(frame));
    }
  }

  @Test
  void adaptiveProbabilitiesDoNotWakeAMorphsPadding() {
    Outcome morph =
        Lab.run(
            "ifs-morph",
            "preset=cantor",
            "probabilities=adaptive",
            "frames=2",
            "points=1e4",
            SMALL);
    assertEquals(Math.log(2) / Math.log(3), Lab.row(morph).number("Theory"), 1e-11);
  }

  @Test
  void aMorphCanMatchSizesAndLeaveThePlane() {
    Outcome morph = Lab.run("ifs-morph", "topreset=carpet", "fit", "frames=2", "points=1e5", SMALL);
    assertEquals(4.999, centre(morph.stack().pictures().get(1))[1], 0.05);
    Outcome solid =
        Lab.run(
            "ifs-morph",
            "preset=carpet",
            "topreset=menger",
            "volume",
            "frames=3",
            "points=1e4",
            "width=16");
    assertEquals(16, solid.stack().slices());
    assertEquals(Math.log(20) / Math.log(3), solid.summary().rows().get(2).number("Theory"), 1e-11);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "chaos-game|growth=10,000 30,000|growth must be a whole number with no separators",
        "chaos-game|growth=100 0|growth must list numbers from 1",
        "chaos-game|preset=menger&volume&zmin=2|zmin (2) must be less than zmax",
        "chaos-game|preset=menger&volume&width=4000|passes 2^31 voxels",
        "point-cloud|preset=menger|needs a 2D system",
        "point-cloud|points=1e12&iterations=1000|points times iterations",
        "polygon-game|fraction=0|fraction must be between 0 and 2",
        "polygon-game|probabilities=1 2|probabilities has 2 numbers for 3 vertices",
        "polygon-game|probabilities=1 2 -1|probabilities must be from 0",
        "polygon-game|rois=oval 0 0 1 1|has no vertices",
        "ifs-from-rois|rois=polygon 0 0 1 0 0 1|rois must hold the whole's triangle",
        "ifs-from-rois|rois=polygon 0 0 1 1 2 2; polygon 0 0 1 0 0 1|is flat",
        "ifs-from-rois|rois=polygon 0 0 1 0 0 1; polygon 0 0 1 0 1 1 0 1|Figure 2 of rois is of 4 points",
        "ifs-morph|tomaps=2 0 0 2 1 1&frames=3|flies off to infinity",
        "ifs-morph|tomaps=1 2|tomaps, line 1",
        "ifs-morph|tomaps=x&tofile=y|only one of tofile and tomaps",
      })
  void badInputIsRefusedByName(String command, String options, String reason) {
    String sentence = Lab.refusal(command, options.split("&"));
    assertTrue(sentence.contains(reason), sentence);
  }
}
