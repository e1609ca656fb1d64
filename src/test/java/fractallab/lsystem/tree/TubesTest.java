package fractallab.lsystem.tree;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Job;
import fractallab.core.Row;
import fractallab.image.Threshold;
import fractallab.image.Volume;
import fractallab.measure.Skeleton;
import fractallab.run.Outcome;
import fractallab.segment.Mask;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TubesTest {
  private static final Job JOB = Job.silent(0);

  private static double voxelVolume(Outcome outcome) {
    double count = Arrays.stream(Lab.planes(outcome)).mapToDouble(Lab::sum).sum();
    return count * Math.pow(Lab.picture(outcome).view().pixelSize(), 3);
  }

  private static int skeletonEnds(Outcome outcome) {
    Volume volume = Volume.of(Lab.picture(outcome).view().width(), Lab.planes(outcome));
    return new Skeleton(Mask.of(volume, Threshold.POSITIVE, JOB), 1, JOB).ends();
  }

  @ParameterizedTest
  @ValueSource(strings = {"bronchial", "vascular", "root", "conifer"})
  void aPresetsVoxelsHoldItsVolumeAndItsTips(String preset) {
    Outcome tree = Lab.run("lsystem", "preset=" + preset, "volume");
    assertEquals(List.of(), tree.warnings());
    assertEquals(1, voxelVolume(tree) / Lab.row(tree).number("Volume"), 0.03);
    assertEquals(Lab.row(tree).number("Tips") + 1, skeletonEnds(tree), "the root is an end too");
  }

  @Property(tries = 6, seed = "2")
  void anyPlantsVoxelsHoldItsVolume(@ForAll long seed) {
    Outcome tree =
        Lab.run(
            "lsystem",
            "preset=vascular",
            "seed=" + seed,
            "noise=20",
            "order=6",
            "volume",
            "width=96");
    assertEquals(1, voxelVolume(tree) / Lab.row(tree).number("Volume"), 0.03);
  }

  /** In units of π: a cylinder with a ball; two that cross share Steinmetz's 16/3. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          axiom !(2)F(10) ~ 10 ~ 1 ~ 0
          axiom !(2)[F(10)]F(10) ~ 10 ~ 1 ~ 0
          axiom !(2)&(20)F(10); F(x) -> F(x/2)F(x/2); order 7 ~ 10 ~ 1 ~ 0
          axiom !(2)[F(5)][|F(5)][&(90)F(5)][^(90)F(5)] ~ 20 ~ 2 ~ 1
          """)
  void whatTubesShareCountsOnce(String rules, double length, int balls, int crossings) {
    double exact = Math.PI * (length + balls * 4.0 / 3) - crossings * 16.0 / 3;
    Row row = Lab.row(Lab.run("lsystem", "rules=" + rules, "width=16"));
    assertEquals(1, row.number("Volume") / exact, 0.002);
  }

  @Test
  void thinTubesStayConnectedAndAreWarnedOf() {
    Outcome thin =
        Lab.run("lsystem", "preset=bronchial", "order=3", "volume", "diameter=0.1", "width=96");
    assertEquals(9, skeletonEnds(thin));
    assertTrue(thin.warnings().get(0).contains("more than Volume"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "/(0)"})
  void branchesRunFromForkToFork(String spatial) {
    String rules = "rules=axiom FF[+F[+F]F][-FF]F[+fF]" + spatial + "; angle 50";
    Outcome tree = Lab.run("lsystem", rules, "diameter=0.5", "table", "width=16");
    assertEquals(5, Lab.row(tree).number("Tips"));
    assertEquals(2, Lab.row(tree).number("BranchPoints"));
    double[][] expected = {
      {0, 1, 2, 2},
      {1, 2, 2, 1},
      {2, 3, 1, 1},
      {2, 3, 1, 1},
      {1, 2, 1, 2},
      {1, 2, 1, 1},
      {0, 1, 1, 1}
    };
    List<Row> rows = tree.details().rows();
    assertEquals(expected.length, rows.size());
    for (int i = 0; i < expected.length; i++) {
      double[] row =
          List.of("Parent", "Order", "Strahler", "Length").stream()
              .mapToDouble(rows.get(i)::number)
              .toArray();
      assertArrayEquals(expected[i], row, 1e-12);
      assertEquals(0.25, rows.get(i).number("Radius"), 1e-12);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"bronchial", "vascular"})
  void everyForkKeepsMurraysLaw(String preset) {
    List<Row> rows = Lab.run("lsystem", "preset=" + preset, "width=16").details().rows();
    double[] cubes = new double[rows.size() + 1];
    rows.forEach(row -> cubes[(int) row.number("Parent")] += Math.pow(row.number("Radius"), 3));
    assertTrue(rows.size() > 60);
    for (int i = 1; i < cubes.length; i++) {
      double own = Math.pow(rows.get(i - 1).number("Radius"), 3);
      assertEquals(1, cubes[i] == 0 ? 1 : cubes[i] / own, 1e-6);
    }
  }

  @Test
  void theMeshIsClosedAndTheSwcKnowsParents(@TempDir Path folder) throws IOException {
    Path obj = folder.resolve("tree.obj");
    Path swc = folder.resolve("tree.swc");
    String rules = "rules=axiom !(2)F(4)!(1)[&(90)F(3)]-(90)F(5)";
    Lab.run("lsystem", rules, "obj=" + obj, "swc=" + swc, "width=16");
    assertEquals(
        List.of("1 0 0 0 0 1.0 -1", "2 0 0 4 0 1.0 1", "3 0 0 4 -3 0.5 2", "4 0 -5 4 0 0.5 2"),
        Files.readAllLines(swc).subList(2, 6));
    List<double[]> v = new ArrayList<>();
    double volume = 0;
    for (String line : Files.readAllLines(obj)) {
      String[] words = line.split(" ");
      if (words[0].equals("v")) {
        v.add(Arrays.stream(words, 1, 4).mapToDouble(Double::parseDouble).toArray());
      }
      for (int i = 3; words[0].equals("f") && i < words.length; i++) {
        double[] a = v.get(Integer.parseInt(words[1]) - 1);
        double[] b = v.get(Integer.parseInt(words[i - 1]) - 1);
        double[] c = v.get(Integer.parseInt(words[i]) - 1);
        for (int k = 0; k < 3; k++) {
          volume += a[k] * (b[(k + 1) % 3] * c[(k + 2) % 3] - b[(k + 2) % 3] * c[(k + 1) % 3]) / 6;
        }
      }
    }
    // A regular 12-gon has the area 3 r², and each cone adds a third of r to the length.
    assertEquals(3 * (4 + 2.0 / 3) + 0.75 * (8 + 2.0 / 3), volume, 1e-5);
  }

  @Test
  void aProjectionShowsTheTubesTrueWidths() {
    String rules = "rules=axiom !(2)&(60)F(10)";
    Outcome side = Lab.run("lsystem", rules, "azimuth=0", "elevation=0", "width=200");
    double pixel = Lab.picture(side).view().pixelSize();
    assertEquals(2 * 5 + Math.PI, Lab.sum(Lab.pixels(side)) * pixel * pixel, 0.02);
    Outcome turned = Lab.run("lsystem", rules, "azimuth=60", "elevation=0", "width=200");
    pixel = Lab.picture(turned).view().pixelSize();
    assertEquals(2 * 10 + Math.PI, Lab.sum(Lab.pixels(turned)) * pixel * pixel, 0.04);
  }

  @Test
  void aVolumeRegeneratesAndRefusesWhatNeedsAPlane() {
    Outcome volume = Lab.run("lsystem", "preset=tree1", "order=2", "volume", "width=40");
    assertArrayEquals(
        Lab.planes(volume), Lab.planes(Lab.run("regenerate", "recipe=" + volume.info())));
    assertTrue(Lab.refusal("lsystem", "volume", "stages").startsWith("stages needs a projection"));
    assertTrue(Lab.refusal("lsystem", "preset=root", "volume", "width=4000").contains("2^31"));
  }
}
