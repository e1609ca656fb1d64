package fractallab.cli;

import static fractallab.cli.ShellTest.fractals;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.Shell;
import fractallab.command.Catalog;
import fractallab.command.FractalStudy;
import fractallab.command.LabCommand;
import fractallab.core.Refusal;
import fractallab.imagej.TestImages;
import fractallab.run.Setting;
import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.Opener;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No key that writes may replace what the run reads, nor put text in the place of an image. */
class NothingIsLostTest {
  @TempDir Path folder;

  /** A command with each key by which it writes. */
  static Stream<Arguments> writers() {
    List<Arguments> all = new ArrayList<>();
    for (Catalog entry : Catalog.all()) {
      List<String> keys = new ArrayList<>(List.of("output", "details"));
      for (Setting setting : entry.create().settings()) {
        if (setting.kind() == Setting.Kind.NEW_FILE) {
          keys.add(setting.key());
        }
      }
      keys.forEach(key -> all.add(Arguments.of(entry.name(), key)));
    }
    return all.stream();
  }

  /** Each way in which a command can be made to read the file {@code @in/a.csv}. */
  private static List<String> inputs(LabCommand command) {
    String image = command.readsImages() ? " @other.tif" : "";
    List<String> ways = new ArrayList<>(command.readsImages() ? List.of("@in/a.csv") : List.of());
    for (Setting setting : command.settings()) {
      if (setting.key().equals("macro")) {
        // A macro has the shell start ImageJ, and is a file like any other.
        assertEquals(Setting.Kind.FILE, setting.kind());
      } else if (setting.kind() == Setting.Kind.FILE || setting.key().matches("lut|original")) {
        ways.add("--" + setting.key() + " @in/a.csv" + image);
      } else if (setting.kind() == Setting.Kind.FOLDER && !(command instanceof FractalStudy)) {
        ways.add("--" + setting.key() + " @in");
      }
    }
    return ways;
  }

  @ParameterizedTest
  @MethodSource("writers")
  void noKeyWritesOverAnyInput(String name, String key) throws IOException {
    Path input =
        Files.writeString(Files.createDirectory(folder.resolve("in")).resolve("a.csv"), "mine");
    for (String way : inputs(Catalog.named(name).create())) {
      Shell run = fractals(folder, name + " " + way + " --" + key + " @in/../in/a.csv");
      assertTrue(run.status() == 1 && run.err().contains("this run reads it"), way + run.err());
      assertEquals("mine", Files.readString(input));
    }
  }

  @ParameterizedTest
  @MethodSource("writers")
  void noTextTakesTheNameOrThePlaceOfAnImage(String name, String key) throws IOException {
    Files.write(folder.resolve("IM0001"), new byte[200]);
    fractals(folder, "phantom --width 32 --output @a.tif").ok();
    String image = Catalog.named(name).create().readsImages() ? " @a.tif" : "";
    for (String target : key.equals("output") ? List.<String>of() : List.of("new.TIF", "IM0001")) {
      Shell run = fractals(folder, name + image + " --" + key + " @" + target);
      assertTrue(run.status() == 1 && run.err().contains("writes text"), run.err());
    }
    assertEquals(200, Files.size(folder.resolve("IM0001")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "local-dimension --folder @in --output @in/####.tif",
        "study --folder @in --mask --output @in/####.tif",
        "study --folder @in --report @in/0002.tif",
        "box-count --details @in/0002.tif @in/0003.tif",
        "local-dimension --output @in/0002.tif @in/0003.tif"
      })
  void aFoldersImagesStayAsTheyAre(String line) throws IOException {
    Files.createDirectory(folder.resolve("in"));
    fractals(folder, "phantom --width 64 --output @in/0002.tif --output @in/0003.tif").ok();
    byte[] image = Files.readAllBytes(folder.resolve("in/0002.tif"));
    assertEquals(1, fractals(folder, line).status());
    assertArrayEquals(image, Files.readAllBytes(folder.resolve("in/0002.tif")));
    assertEquals(2, folder.resolve("in").toFile().list().length);
  }

  @Test
  void aReportDoesNotReplaceTheFileOfAnOpenImage() throws IOException {
    Path text = Files.writeString(folder.resolve("cell.txt"), "0\t1\n1\t0\n");
    ImagePlus open = new Opener().openImage(text.toString());
    FileInfo origin = new FileInfo();
    origin.directory = folder + File.separator;
    origin.fileName = "cell.txt";
    open.setFileInfo(origin);
    Refusal refusal =
        assertThrows(
            Refusal.class, () -> Lab.runOn(TestImages.subject(open), "study", "report=" + text));
    assertTrue(refusal.getMessage().contains("this run reads it"));
  }

  @Test
  void ourMasksMapsAndPlotsAreNoSpecimens() throws IOException {
    Files.createDirectories(folder.resolve("cells/wt"));
    fractals(folder, "phantom --width 128 --output @cells/wt/a.tif --output @cells/wt/b.png").ok();
    String study =
        "study --folder @cells --mask --output @cells/wt/mask-####.tif --output @cells/wt/plot.png";
    String first = fractals(folder, study).ok().out();
    fractals(folder, "local-dimension @cells/wt/a.tif --output @cells/wt/map.png").ok();
    Shell second = fractals(folder, study).ok();
    assertEquals(first, second.out());
    assertTrue(second.err().contains("4 of the folder's files"), second.err());
  }

  @Test
  void aPercentSignInANameStaysText() {
    fractals(folder, "phantom --width 32 --output @5%dextran.csv").ok();
    assertArrayEquals(new String[] {"5%dextran.csv"}, folder.toFile().list());
  }

  @Test
  void aFullDiskUnderStandardOutputIsTold() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    StringWriter err = new StringWriter();
    String[] line = {"phantom", "--width=32"};
    assertEquals(1, Main.run(line, new PrintWriter(full), new PrintWriter(err, true)));
    assertTrue(err.toString().contains("standard output"), err::toString);
  }
}
