package fractallab.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Row;
import fractallab.run.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IfsLibraryTest {
  private static final String LIBRARY =
      """
      Line { ; one
        .5 0 0 .5 0 0 .5   .5 0 0 .5 1 1 .5
      }
      empty { }
      solid (3D) {
        .5 0 0 0 .5 0 0 0 .5 0 0 0 .5
        .5 0 0 0 .5 0 0 0 .5 1 1 1 .5
      }
      loose {
        .5 0 0 .5 1 0 .7   0 -1.1 1.1 0 0 0 .3
      }
      wild {
        3 0 0 3 1 0 1
      }
      """;

  @TempDir Path folder;

  private String file() throws IOException {
    return "file=" + Files.writeString(folder.resolve("MY.IFS"), LIBRARY);
  }

  @ParameterizedTest
  @CsvSource({
    "chaos-game, points=1e4, ok",
    "deterministic-ifs, mode=adaptive, ok",
    "ifs-report, depth=2, ok",
    "deterministic-ifs, iterations=3, needs a 2D system",
    "point-cloud, points=1e3, needs a 2D system",
  })
  void everyEntryDrawsOrGivesItsReason(String command, String option, String solid)
      throws IOException {
    Outcome all = Lab.run(command, file(), "entry=*", "width=32", option);
    List<Row> rows = all.summary().rows();
    assertEquals(List.of("Line", "empty", "solid", "loose", "wild"), all.stack().labels());
    assertEquals("ok", rows.get(0).text("Status"));
    assertEquals("MY.IFS, line 4: the entry holds no maps.", rows.get(1).text("Status"));
    assertTrue(rows.get(2).text("Status").contains(solid));
    assertEquals("ok", rows.get(3).text("Status"));
    assertTrue(rows.get(3).text("Warning").startsWith("Not every map contracts"));
    assertTrue(rows.get(4).text("Status").contains("infinity"));
    Files.delete(folder.resolve("MY.IFS"));
    assertArrayEquals(Lab.planes(all), Lab.planes(Lab.runOn(all, "regenerate")));
  }

  @Test
  void aRecipeKeepsJustTheEntriesThatWereDrawn() throws IOException {
    Outcome morph =
        Lab.run(
            "ifs-morph",
            file(),
            "entry=3",
            "to" + file(),
            "toentry=LINE",
            "frames=2",
            "points=1e4",
            "width=32");
    assertEquals("solid to Line", morph.title());
    assertFalse(morph.info().contains("loose"));
    assertEquals(
        List.of("Line", "empty", "solid", "loose", "wild", "*"),
        Lab.command("chaos-game", file()).suggestions("entry"));
    Files.delete(folder.resolve("MY.IFS"));
    assertArrayEquals(Lab.planes(morph), Lab.planes(Lab.runOn(morph, "regenerate")));
  }

  @Test
  void aLibraryDrawsInFullWithItsDimensions() {
    String file = "file=" + Lab.definition("systems.ifs");
    Outcome all = Lab.run("chaos-game", file, "entry=*", "width=64", "points=2e4");
    double[] dimensions = {
      Math.log(4) / Math.log(3), Math.log((1 + Math.sqrt(5)) / 2) / Math.log(2), 2
    };
    assertEquals(List.of("corners", "golden", "tetrahedron"), all.stack().labels());
    for (int i = 0; i < dimensions.length; i++) {
      assertEquals(2e4, Lab.sum(Lab.planes(all)[i]));
      Row report = Lab.row(Lab.run("ifs-report", file, "entry=" + (i + 1), "width=32"));
      assertEquals(dimensions[i], report.number("Theory"), 1e-6, report::toString);
    }
  }

  @ParameterizedTest
  @CsvSource({"fractint/fractint.ifs, 20", "manpwin/MANPWIN.IFS, 20", "nelson/96_msg_2.ifs, 1"})
  void realLibrariesDrawInFull(String path, int entries) {
    String file = "file=" + Lab.shared("samples/fractint/ifs/" + path);
    Outcome all = Lab.run("chaos-game", file, "entry=*", "width=64", "points=2e4");
    assertEquals(entries, all.stack().slices());
    for (int i = 0; i < entries; i++) {
      assertEquals("ok", all.summary().rows().get(i).text("Status"));
      assertTrue(Lab.sum(Lab.planes(all)[i]) > 1.95e4);
    }
  }
}
