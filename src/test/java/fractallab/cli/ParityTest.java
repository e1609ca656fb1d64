package fractallab.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.Shell;
import fractallab.api.Measure;
import fractallab.api.Measurement;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.core.Warning;
import fractallab.imagej.ImageFiles;
import fractallab.measure.BoxCount;
import fractallab.measure.CountWarning;
import fractallab.measure.Lacunarity;
import fractallab.measure.Multifractal;
import fractallab.measure.Shapes;
import fractallab.measure.Variogram;
import fractallab.run.Outcome;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The API, a command and the shell give the same number and the same warnings. */
class ParityTest {
  @TempDir static Path folder;

  private static final Map<String, Path> FILES = new LinkedHashMap<>();

  /** What an analysis found. */
  private record Found(double value, String warnings) {
    Found(double value, List<String> warnings) {
      this(value, String.join(" ", warnings));
    }
  }

  private static void save(String name, ImagePlus image) {
    FILES.put(name, folder.resolve(FILES.size() + ".tif"));
    IJ.saveAsTiff(image, FILES.get(name).toString());
  }

  private static void draw(String name, int side, IntBinaryOperator value) {
    save(name, new ImagePlus(name, Shapes.bytes(side, side, value)));
  }

  private static void mask(String name, int side, BiPredicate<Integer, Integer> inside) {
    draw(name, side, (x, y) -> inside.test(x, y) ? 255 : 0);
  }

  /** Each name is followed by the options with which the image is measured. */
  @BeforeAll
  static void drawDoubtfulImages() {
    Random random = new Random(1);
    BiPredicate<Integer, Integer> gasket = (x, y) -> (x & y) == 0;
    mask("gasket", 64, gasket);
    mask("gasket minsize=20 maxsize=22", 64, gasket);
    mask("gasket maxsize=60", 64, gasket);
    mask("small", 32, gasket);
    mask("empty", 40, (x, y) -> false);
    mask("disc", 100, (x, y) -> Math.hypot(x - 50, y - 50) < 45);
    mask("kite", 400, (x, y) -> Math.hypot(x - 50, y - 50) < 45 || x % 97 == 0 || x.equals(y));
    mask("dots", 100, (x, y) -> x % 30 == 5 && y % 30 == 5);
    mask("points", 128, (x, y) -> Math.abs(x - y) < 30 && random.nextInt(25) == 0);
    mask("salt", 200, (x, y) -> x.equals(y) || random.nextInt(300) == 0);
    mask("salt method=line", 200, (x, y) -> x.equals(y) || random.nextInt(300) == 0);
    mask("debris", 300, (x, y) -> x.equals(y) || (x % 23 < 2 && y % 23 < 2));
    mask(
        "framed lower=1",
        100,
        (x, y) -> x % 99 == 0 || y % 99 == 0 || (Math.abs(x - 50) < 30 && x.equals(y)));
    draw("noise", 64, (x, y) -> (int) (100 + 10 * random.nextGaussian()));
    draw("pedestal", 64, (x, y) -> gasket.test(x, y) ? 120 + x : 60);
    draw("labels", 64, (x, y) -> x % 16 > 3 && y % 16 > 3 ? 1 + x / 16 + y / 16 * 4 : 0);
    draw("ramp", 64, (x, y) -> x + y);
    ImageStack stack = new ImageStack(64, 64);
    IntStream.range(0, 4).forEach(z -> stack.addSlice(Shapes.gasket(64, 0)));
    save("thin stack=volume", new ImagePlus("thin", stack));
    ImagePlus thick = new ImagePlus("thick", stack);
    thick.getCalibration().setUnit("mm");
    thick.getCalibration().pixelDepth = 4;
    save("thick stack=volume", thick);
    for (String drawing : List.of("chaos-game --points 300", "landscape", "lsystem --order 1")) {
      FILES.put(drawing.split(" ")[0], folder.resolve(FILES.size() + ".tif"));
      ShellTest.fractals(folder, drawing + " --width 100 --output @" + (FILES.size() - 1) + ".tif")
          .ok();
    }
  }

  private static List<String> options(String name) {
    return Arrays.stream(name.split(" ")).skip(1).toList();
  }

  private static Measurement request(String name) {
    Measurement request = Measure.ofFile(FILES.get(name));
    for (String option : options(name)) {
      request = request.option(option.split("=")[0], option.split("=")[1]);
    }
    return request;
  }

  private static Found typed(String analysis, Measurement request) {
    switch (analysis) {
      case "box-count":
        BoxCount count = request.boxCount();
        return new Found(count.dimension(), count.warnings());
      case "multifractal":
        Multifractal spectrum = request.multifractal();
        return new Found(
            spectrum.at(1).dimension(),
            Stream.concat(spectrum.warnings().stream(), spectrum.warnings(1).stream())
                .distinct()
                .toList());
      case "lacunarity":
        Lacunarity first = request.lacunarity().get(0);
        return new Found(first.value(), first.warning());
      case "surface-dimension":
        Variogram surface = request.surface();
        return new Found(surface.dimension(), surface.warnings());
      default:
        DoubleSummaryStatistics map = new DoubleSummaryStatistics();
        request
            .localDimensions(false)
            .forEach(pixel -> DoubleStream.of(pixel.get()).filter(Double::isFinite).forEach(map));
        return new Found(map.getCount() == 0 ? Double.NaN : map.getAverage(), request.warnings());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "box-count, D",
    "multifractal, Dq",
    "lacunarity, Lacunarity",
    "surface-dimension, D",
    "local-dimension, D"
  })
  void allThreeAgree(String analysis, String column) {
    int warned = 0;
    for (String name : FILES.keySet()) {
      List<String> words = new ArrayList<>(List.of(analysis, FILES.get(name).toString()));
      options(name).forEach(option -> words.add("--" + option));
      Shell shell = ShellTest.run(words.toArray(String[]::new));
      Outcome outcome;
      try {
        outcome =
            Lab.runOn(
                ImageFiles.open(FILES.get(name).toFile()),
                analysis,
                options(name).toArray(String[]::new));
      } catch (Refusal refusal) {
        assertNotEquals(0, shell.status(), name);
        continue;
      }
      assertEquals(outcome.summary().toCsv(), shell.out(), name);
      Row row =
          outcome.summary().rows().stream()
              .filter(one -> !one.cells().containsKey("q") || one.number("q") == 1)
              .findFirst()
              .orElseThrow();
      Found found = typed(analysis, request(name));
      assertEquals(row.number(column), found.value, 1e-6, name);
      assertEquals(row.text("Warning"), found.warnings, name);
      warned += found.warnings.isEmpty() ? 0 : 1;
    }
    assertTrue(warned >= 3);
  }

  @Test
  void theImagesRaiseEachWarningOfABoxCount() {
    Set<Warning.Kind> missing = new HashSet<>(List.of(CountWarning.values()));
    FILES
        .keySet()
        .forEach(
            name ->
                request(name).boxCount().doubts().forEach(doubt -> missing.remove(doubt.kind())));
    // An empty mask is reported by the step that made it, which knows why.
    assertEquals(Set.of(CountWarning.EMPTY), missing);
  }
}
