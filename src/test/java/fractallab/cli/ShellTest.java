package fractallab.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Shell;
import fractallab.command.Catalog;
import ij.IJ;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShellTest {
  @TempDir Path folder;

  /** Runs a command line in this process; {@code @} stands for the folder. */
  static Shell fractals(Path folder, String line) {
    return run(
        Arrays.stream(line.split(" "))
            .map(word -> word.replace("@", folder + "/"))
            .toArray(String[]::new));
  }

  /** Runs a command line in this process. */
  static Shell run(String... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.run(words, new PrintWriter(out), new PrintWriter(err));
    return new Shell(status, out.toString(), err.toString());
  }

  @Test
  void writesEachFormatAndPrintsTheSummary() throws IOException {
    Shell run =
        fractals(
                folder,
                "chaos-game --preset=koch --points 1e4 --width 30 --height 20 --xmin -0.5 --output @a.TIF --output @a.png --output @a.tga --output @a.csv")
            .ok();
    assertTrue(run.out().startsWith("Label,"));
    assertEquals(run.out(), Files.readString(folder.resolve("a.csv")));
    assertEquals(1e4, IJ.openImage(folder + "/a.TIF").getRawStatistics().mean * 600, 1e-6);
    BufferedImage png = ImageIO.read(folder.resolve("a.png").toFile());
    byte[] tga = Files.readAllBytes(folder.resolve("a.tga"));
    assertArrayEquals(
        new byte[] {0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 30, 0, 20, 0, 24, 32},
        Arrays.copyOf(tga, 18));
    for (int i = 0; i < 3 * 600; i++) {
      assertEquals((byte) (png.getRGB(i / 3 % 30, i / 90) >> 8 * (i % 3)), tga[18 + i]);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          chaos                                  | 2 | There is no command "chaos"
          chaos-game --pionts 5                  | 2 | did you mean "--points"?
          chaos-game --points many               | 2 | points must be a number
          chaos-game --points                    | 2 | --points
          chaos-game fern                        | 2 | Unexpected "fern"
          chaos-game --output @a.jpg             | 2 | must end in .tif
          box-count                              | 2 | needs at least one image
          chaos-game --part 3/2                  | 2 | part must be i/n
          chaos-game --resume --output @a.png    | 2 | frame-####.png
          chaos-game --output @none/a.png        | 1 | does not exist
          chaos-game --file @none.ifs            | 1 | does not exist
          regenerate @none.tif                   | 1 | does not exist
          """)
  void failsInOneLine(String line, int status, String message) {
    Shell run = fractals(folder, line);
    assertEquals(status, run.status());
    assertEquals("", run.out());
    assertTrue(run.err().contains(message) && run.err().lines().count() == 1, run.err());
  }

  @Test
  void aFailedRunLeavesAnExistingOutput() throws IOException {
    Path old = Files.writeString(folder.resolve("a.png"), "old");
    assertEquals(
        1, fractals(folder, "chaos-game --points 10 --xmin 50 --xmax 60 --output @a.png").status());
    assertEquals("old", Files.readString(old));
  }

  @Test
  void measuresARowPerImageAndGoesOnPastABadOne() throws IOException {
    fractals(folder, "chaos-game --preset koch --points 1e6 --output @a.tif --output @b.png").ok();
    Files.write(
        folder.resolve("cut.tif"),
        Arrays.copyOf(Files.readAllBytes(folder.resolve("a.tif")), 100_000));
    Files.writeString(folder.resolve("text.png"), "not an image");
    Shell run = fractals(folder, "box-count --despeckle @b.png @text.png @cut.tif @a.tif");
    List<String> rows = run.out().lines().skip(1).toList();
    assertEquals(1, run.status());
    assertEquals(
        List.of("b.png", "text.png", "cut.tif", "a.tif"),
        rows.stream().map(row -> row.split(",")[0]).toList());
    assertEquals(rows.get(0).split(",")[1], rows.get(3).split(",")[1], "the PNG shows every hit");
    assertTrue(rows.get(1).contains("damaged") && rows.get(2).contains("damaged"), run.out());
  }

  @Test
  void everyCommandHasHelp() {
    String overview = fractals(folder, "--help").ok().out();
    for (Catalog entry : Catalog.all()) {
      assertTrue(overview.contains(entry.name()));
      String help = fractals(folder, entry.name() + " --help").ok().out();
      entry.create().settings().forEach(setting -> assertTrue(help.contains("--" + setting.key())));
      assertFalse(help.contains("%%"));
    }
  }

  @Test
  void aNameInAnyScriptSurvivesItsTiff() throws IOException {
    String name = "Папоротник蕨";
    Files.writeString(
        folder.resolve("a.ifs"), name + " {\n.5 0 0 .5 0 0 .5\n.5 0 0 .5 .5 .5 .5\n}");
    fractals(folder, "chaos-game --file @a.ifs --width 32 --points 99 --output @a.tif").ok();
    assertTrue(fractals(folder, "regenerate @a.tif").ok().out().contains(name));
  }
}
