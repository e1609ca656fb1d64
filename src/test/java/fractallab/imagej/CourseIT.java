package fractallab.imagej;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Shell;
import ij.io.FileSaver;
import ij.io.Opener;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs every macro of the course from its menu entry, and checks what it prints. */
class CourseIT {
  @Test
  void everyExampleRunsFromTheMenu(@TempDir Path folder) throws Exception {
    StringBuilder macro = new StringBuilder();
    for (String file : Arrays.stream(new File("macros").list()).sorted().toList()) {
      String label = file.substring(2, file.length() - ".ijm".length()).replace('_', ' ');
      macro.append("run('").append(label).append("'); close('*');\n");
    }
    String log = Shell.macro(folder, macro.toString()).ok().out();
    assertPairsAgree(log, "D = ([\\d.]+), theory ([\\d.]+)", 11, 0.04);
    assertPairsAgree(log, "([\\d.]+) of the area, in theory ([\\d.]+)", 6, 0.001);
    assertTrue(log.contains("Measured 22 presets"), log);
    assertTrue(log.contains("Frame 21: dimension 1.2618"), log);
    assertTrue(after(log, "ramified: mean D ") > after(log, "activated: mean D ") + 0.05, log);
    // Each of the three numbers is rounded to three decimals.
    assertEquals(
        after(log, "ramified: mean D ") - after(log, "activated: mean D "),
        after(log, "ramified - activated: difference in D "),
        0.0015);
    assertFalse(log.contains("NaN"), log);
    assertEquals(1.5, after(log, "Trabeculae: classic dimension "), 0.2);
  }

  @Test
  void theBatchExampleKeepsAUsersFilesAndRows(@TempDir Path folder) throws Exception {
    Path own = Files.createDirectory(folder.resolve("own"));
    Path image = own.resolve("mine.tif");
    new FileSaver(new Opener().openImage("src/test/resources/phantoms/clean/koch_1024_al.png"))
        .saveAsTiff(image.toString());
    String example =
        Files.readString(Path.of("macros/6_Batch_over_a_Folder.ijm"))
            .replace("folder = \"\";", "folder = \"" + own + "\";");
    Shell run =
        Shell.macro(
                folder,
                "setResult('Mine', 0, 7); updateResults();\n"
                    + example
                    + "print('mine=' + getResult('Mine', 0)); print('rows=' + nResults);")
            .ok();
    assertTrue(Files.exists(image));
    assertTrue(run.out().contains("mine.tif: D = 1.2"), run.out());
    assertEquals(7, run.number("mine"));
    assertEquals(2, run.number("rows"));
  }

  @Test
  void noExampleDeletesAFileOrClearsResults() throws Exception {
    Pattern harm = Pattern.compile("File\\.(delete|rename)|Clear Results|Table\\.(reset|delete)");
    for (File example : new File("macros").listFiles()) {
      assertFalse(harm.matcher(Files.readString(example.toPath())).find(), example.getName());
    }
  }

  private static double after(String log, String words) {
    int start = log.indexOf(words) + words.length();
    return Double.parseDouble(log.substring(start, start + 5));
  }

  private static void assertPairsAgree(String log, String pattern, int count, double tolerance) {
    List<MatchResult> pairs = Pattern.compile(pattern).matcher(log).results().toList();
    assertEquals(count, pairs.size(), log);
    for (MatchResult pair : pairs) {
      assertEquals(
          Double.parseDouble(pair.group(2)), Double.parseDouble(pair.group(1)), tolerance, log);
    }
  }
}
