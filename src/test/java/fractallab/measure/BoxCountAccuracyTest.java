package fractallab.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Row;
import fractallab.imagej.TestImages;
import fractallab.run.Outcome;
import ij.ImagePlus;
import ij.io.Opener;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The box count against known dimensions, and its classic mode against ImageJ. */
class BoxCountAccuracyTest {
  private record Phantom(Path file, double dimension, double imagej) {
    ImagePlus open() {
      return new Opener().openImage(file.toString());
    }
  }

  private static List<Phantom> phantoms(String folder, String names) throws IOException {
    Path root = Path.of("src/test/resources/phantoms", folder);
    List<Phantom> phantoms = new ArrayList<>();
    for (String line : Files.readAllLines(root.resolve("truth.tsv"))) {
      String[] cells = line.split("\t");
      if (cells[0].matches(names + "\\.png")) {
        phantoms.add(
            new Phantom(
                root.resolve(cells[0]),
                Double.parseDouble(cells[1]),
                Double.parseDouble(cells[2])));
      }
    }
    return phantoms;
  }

  @Test
  void cleanPhantomsAreRightAndTheClassicModeGivesImageJsFigures() throws IOException {
    DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
    int covered = 0;
    for (Phantom phantom : phantoms("clean", ".*")) {
      ImagePlus image = phantom.open();
      Row row = Shapes.count(image);
      double error = Math.abs(row.number("D") - phantom.dimension);
      errors.accept(error);
      covered += error <= row.number("Uncertainty") ? 1 : 0;
      assertEquals(phantom.dimension == 2, row.text("Warning").contains("is solid"));
      assertEquals(phantom.dimension < 2, row.text("Warning").isEmpty());
      // The table has four decimals.
      assertEquals(phantom.imagej, Shapes.count(image, "method=classic").number("D"), 1e-4);
    }
    assertTrue(covered >= 33, "Uncertainty holds the truth in " + covered);
    assertEquals(36, errors.getCount());
    assertTrue(errors.getAverage() <= 0.007 && errors.getMax() <= 0.035, errors::toString);
  }

  @ParameterizedTest
  @ValueSource(strings = {"thick5", "blocky4", "sparse", "crop"})
  void degradedPhantomsStayClose(String kind) throws IOException {
    DoubleSummaryStatistics errors =
        phantoms("degraded", ".*_" + kind).stream()
            .mapToDouble(p -> Math.abs(Shapes.count(p.open()).number("D") - p.dimension))
            .summaryStatistics();
    assertEquals(6, errors.getCount());
    assertTrue(errors.getAverage() <= 0.035, errors::toString);
  }

  @Test
  void everyNoisyPhantomIsWarnedAboutAndDespecklingHelps() throws IOException {
    List<Phantom> noisy = phantoms("degraded", ".*_noise");
    assertEquals(6, noisy.size());
    for (Phantom phantom : noisy) {
      ImagePlus image = phantom.open();
      assertTrue(Shapes.count(image).text("Warning").contains("noise"), image.getTitle());
      assertEquals(phantom.dimension, Shapes.count(image).number("D"), 0.035);
      assertEquals(phantom.dimension, Shapes.count(image, "despeckle").number("D"), 0.05);
    }
  }

  /** Each has copies of one ratio at the given places. They were among the tuning images. */
  @Test
  void otherShapesAreRightOnAverage() {
    DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
    for (double angle : new double[] {0, 0.6}) {
      errors.accept(error(0.308, polygon(7), angle));
      errors.accept(error(0.2929, polygon(8), angle));
      errors.accept(error(0.45, polygon(3), angle));
      errors.accept(error(0.4, polygon(4), angle));
      errors.accept(error(0.35, polygon(5), angle));
      errors.accept(error(0.4, polygon(2), angle));
      errors.accept(error(1 / 3.0, cells("#..", "#..", "###"), angle));
      errors.accept(error(1 / 3.0, cells("###", ".#.", "#.#"), angle));
      errors.accept(error(1 / 3.0, cells(".#.", "#.#", ".#."), angle));
      errors.accept(error(1 / 3.0, cells("##.", "###", ".##"), angle));
    }
    assertTrue(errors.getAverage() <= 0.01 && errors.getMax() <= 0.05, errors::toString);
  }

  private static List<double[]> polygon(int corners) {
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < corners; i++) {
      double turn = 2 * Math.PI * i / corners;
      points.add(new double[] {Math.cos(turn), Math.sin(turn)});
    }
    return points;
  }

  private static List<double[]> cells(String... rows) {
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < 9; i++) {
      if (rows[i / 3].charAt(i % 3) == '#') {
        points.add(new double[] {0.7 * (i % 3 - 1), 0.7 * (i / 3 - 1)});
      }
    }
    return points;
  }

  /** Plays a chaos game towards points within the unit circle. */
  private static double error(double ratio, List<double[]> targets, double angle) {
    ByteProcessor image = new ByteProcessor(1400, 1400);
    Random random = new Random(1);
    double cos = 690 * Math.cos(angle);
    double sin = 690 * Math.sin(angle);
    double x = targets.get(0)[0];
    double y = targets.get(0)[1];
    for (int i = 0; i < 3_000_000; i++) {
      double[] target = targets.get(random.nextInt(targets.size()));
      x = target[0] + ratio * (x - target[0]);
      y = target[1] + ratio * (y - target[1]);
      image.set((int) (700.3 + cos * x - sin * y), (int) (700.6 + sin * x + cos * y), 255);
    }
    return Math.abs(Shapes.count(image).number("D") + Math.log(targets.size()) / Math.log(ratio));
  }

  @Property(seed = "1", tries = 60)
  void classicCountsEqualImageJs(@ForAll long seed) throws ReflectiveOperationException {
    Random random = new Random(seed);
    ImageProcessor image = new ByteProcessor(70 + random.nextInt(150), 70 + random.nextInt(150));
    image.setColor(255);
    for (int i = 0; i < 6; i++) {
      image.drawOval(random.nextInt(60), random.nextInt(60), 5 + random.nextInt(150), 60);
    }
    int[] sizes = {1, 2, 3, 7, 16, 33, 64, 65};
    Row row = Shapes.count(image, "method=classic", "sizes=1,2,3,7,16,33,64,65", "lower=255");
    int[] theirs = ImageJCounter.counts(image, sizes);
    for (int i = 0; i < sizes.length; i++) {
      assertEquals(theirs[i], row.number("C" + sizes[i]), "size " + sizes[i]);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sierpinski", "carpet"})
  void aShortChaosGameIsRightOrWarnedAbout(String preset) {
    for (String points : List.of("30", "1e3", "3e4", "3e5", "1e6", "1e7")) {
      for (String result : List.of("density", "mask")) {
        Outcome game =
            Lab.run(
                "chaos-game",
                "preset=" + preset,
                "points=" + points,
                "result=" + result,
                "measure");
        Row measured = Shapes.count(TestImages.shown(game));
        for (Row row : List.of(Lab.row(game), measured)) {
          boolean warned = row.text("Warning").contains("undersampled");
          boolean narrowed = row.text("Foreground").contains("well sampled from");
          assertTrue(
              warned || Math.abs(row.number("Error")) <= (narrowed ? 0.05 : 0.02), row::toString);
          assertFalse(points.equals("1e7") && !row.text("Warning").isEmpty(), row::toString);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"dragon", "levy"})
  void aPlaneFillingSetWithARaggedEdgeIsWarnedAbout(String preset) {
    Outcome game = Lab.run("chaos-game", "preset=" + preset, "points=1e7", "measure");
    Row row = Shapes.count(TestImages.shown(game));
    assertTrue(row.number("D") > 1.7 && row.text("Warning").contains("ragged"), row::toString);
    assertTrue(Lab.row(game).text("Warning").contains("ragged"));
  }
}
