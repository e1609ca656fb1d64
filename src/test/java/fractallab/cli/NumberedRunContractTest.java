package fractallab.cli;

import static fractallab.cli.ShellTest.fractals;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import fractallab.Shell;
import fractallab.command.Analysis;
import fractallab.command.Catalog;
import fractallab.command.Generator;
import fractallab.command.LabCommand;
import fractallab.run.Setting;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every command of the catalog gives, in numbered pieces and in parts, all the rows and files of a
 * plain run. Each is tried as it is, and with each key that it has for drawing a series.
 */
class NumberedRunContractTest {
  private static final String DETAILS = "details.csv";
  private static final List<String> SERIES = List.of("stages=true", "frames=3", "growth=100,1000");

  /** Values that keep a run short, for the commands that have these keys. */
  private static final List<String> SMALL =
      List.of("width=48", "height=32", "points=2000", "order=3", "address=213", "seeds=2");

  @TempDir static Path images;
  @TempDir Path folder;

  @BeforeAll
  static void drawImages() {
    fractals(images, "phantom --width 128 --output @a.tif").ok();
    fractals(images, "phantom --width 128 --shape gasket --output @b.tif").ok();
    fractals(images, "chaos-game --width 48 --growth 100,1000 --output @drawn.tif").ok();
    ImagePlus drawn = IJ.openImage(images + "/drawn.tif");
    drawn.setRoi(12, 12, 24, 24);
    IJ.saveAsTiff(drawn, images + "/drawn.tif");
  }

  static List<String> runs() {
    List<String> runs = new ArrayList<>();
    for (Catalog entry : Catalog.all()) {
      runs.add(entry.name());
      SERIES.stream()
          .filter(option -> has(entry.create(), option))
          .forEach(option -> runs.add(entry.name() + " " + option));
    }
    runs.add("validate size=64 dimension=1.3,1.7");
    runs.remove("validate");
    return runs;
  }

  private static boolean has(LabCommand command, String option) {
    for (Setting setting : command.settings()) {
      if (option.startsWith(setting.key() + "=")) {
        return true;
      }
    }
    return false;
  }

  /** The command line of a run, without outputs. */
  private static List<String> line(String run) throws IOException {
    List<String> words = List.of(run.split(" "));
    LabCommand command = Catalog.named(words.get(0)).create();
    Path needed = Path.of("src/test/resources/contract", words.get(0) + ".txt");
    Map<String, String> options = new LinkedHashMap<>();
    Stream.of(Files.exists(needed) ? Files.readAllLines(needed) : List.<String>of(), SMALL, words)
        .flatMap(List::stream)
        .filter(option -> has(command, option))
        .forEach(option -> options.put(option.split("=")[0], "--" + option));
    if (options.containsKey("growth")) {
      options.remove("points");
    }
    List<String> line = new ArrayList<>(List.of(words.get(0)));
    line.addAll(options.values());
    if (command instanceof Analysis) {
      line.addAll(List.of(images + "/a.tif", images + "/b.tif"));
    } else if (command.readsImages()) {
      line.add(images + "/drawn.tif");
    }
    return line;
  }

  private Shell run(List<String> line, String stem, List<String> endings, String... more) {
    List<String> words = new ArrayList<>(line);
    for (String ending : endings) {
      words.add(ending.equals(DETAILS) ? "--details" : "--output");
      words.add(folder + "/" + stem + "." + ending);
    }
    words.addAll(List.of(more));
    return ShellTest.run(words.toArray(String[]::new));
  }

  @ParameterizedTest
  @MethodSource("runs")
  void piecesAndPartsGiveAllThatAPlainRunGives(String run) throws IOException {
    List<String> line = line(run);
    LabCommand command = Catalog.named(line.get(0)).create();
    Shell plain = run(line, "plain", List.of("csv"));
    assumeTrue(
        plain.status() == 0 || command instanceof Generator || command instanceof Analysis,
        () -> "it needs more than a shell gives: " + plain.err());
    plain.ok();
    List<String> endings = new ArrayList<>(List.of("tif", "png", DETAILS));
    endings.addAll(command.exportFormats());
    endings.removeIf(ending -> run(line, "plain", List.of(ending)).status() != 0);
    endings.add("csv");

    String rows = run(line, "whole-##", endings).ok().out();
    assertEquals(plain.out(), rows.replaceAll("(?m)^(Number|\\d+),", ""));
    for (String ending : endings) {
      assertHoldThePlainFile(ending, new ArrayList<>(files("whole", ending).values()));
    }

    run(line, "part-##", endings, "--part", "2/2").ok();
    run(line, "part-##", endings, "--part", "1/2").ok();
    assertEquals(rows, run(line, "part-##", endings, "--resume").ok().out());
    for (String ending : endings) {
      Map<String, Path> whole = files("whole", ending);
      Map<String, Path> parts = files("part", ending);
      assertEquals(whole.keySet(), parts.keySet());
      for (String number : whole.keySet()) {
        assertEquals(-1, Files.mismatch(whole.get(number), parts.get(number)), number + ending);
      }
    }
  }

  private Map<String, Path> files(String stem, String ending) throws IOException {
    Map<String, Path> byNumber = new TreeMap<>();
    try (Stream<Path> all = Files.list(folder)) {
      all.filter(path -> path.getFileName().toString().matches(stem + "-\\d+\\." + ending))
          .forEach(path -> byNumber.put(path.getFileName().toString().replace(stem, ""), path));
    }
    return byNumber;
  }

  private void assertHoldThePlainFile(String ending, List<Path> pieces) throws IOException {
    Path plain = folder.resolve("plain." + ending);
    assertFalse(pieces.isEmpty(), ending);
    if (ending.equals("tif")) {
      assertTrue(Objects.deepEquals(planes(List.of(plain)), planes(pieces)));
    } else if (ending.endsWith("csv")) {
      assertEquals(cells(List.of(plain)), cells(pieces), ending);
    } else if (!ending.equals("png") || pieces.size() == 1) {
      assertArrayEquals(
          Files.readAllBytes(plain), Files.readAllBytes(pieces.get(pieces.size() - 1)), ending);
    }
  }

  private static Object[] planes(List<Path> files) {
    List<Object> planes = new ArrayList<>();
    for (Path file : files) {
      ImageStack stack = IJ.openImage(file.toString()).getStack();
      planes.addAll(Arrays.asList(stack.getImageArray()).subList(0, stack.size()));
    }
    return planes.toArray();
  }

  /** The filled cells of each row, sorted, since a piece has only the columns that it fills. */
  private static List<List<String>> cells(List<Path> files) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    for (Path file : files) {
      Files.readAllLines(file).stream()
          .skip(1)
          .forEach(row -> rows.add(Stream.of(row.split(",+")).sorted().toList()));
    }
    return rows;
  }
}
