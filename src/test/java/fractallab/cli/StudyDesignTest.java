package fractallab.cli;

import static fractallab.cli.ShellTest.fractals;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.api.Findings;
import fractallab.api.Study;
import fractallab.core.Refusal;
import fractallab.core.Row;
import ij.IJ;
import ij.ImagePlus;
import ij.process.ShortProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A study's groups, subjects and differences, from its folders or from a sheet. */
class StudyDesignTest {
  /** For each image, the sides of its squares. */
  private static final String NESTED =
      """
      control/m1/a 20 22 30, control/m1/b 24, control/m2/a 18 26, control/m2/b 21 21, control/m2/c 35, control/m3/a 28,
      high/m1/a 40 12, high/m1/b 33, high/m2/a 38 36 31 30,
      low/m1/a 25, low/m1/b 27, low/m2/a 15 19, low/m3/a 29 30, low/m3/b 22, low/m4/a 33, low/m4/b 17 20""";

  @TempDir Path folder;

  private Path save(String images) throws IOException {
    for (String image : images.split(",\\s")) {
      String[] words = image.split(" ");
      ShortProcessor labels = new ShortProcessor(200, 50);
      for (int k = 1; k < words.length; k++) {
        labels.setColor(k);
        labels.fillRect(45 * k - 40, 3, Integer.parseInt(words[k]), Integer.parseInt(words[k]));
      }
      Path file = folder.resolve("study/" + words[0] + ".tif");
      Files.createDirectories(file.getParent());
      IJ.saveAsTiff(new ImagePlus("", labels), file.toString());
    }
    return folder.resolve("study");
  }

  private static void assertArea(Findings found, String group, String columns, double... expected) {
    Row row =
        found.groups().rows().stream()
            .filter(any -> any.text("Measure").equals("Area") && any.text("Group").equals(group))
            .findFirst()
            .orElseThrow();
    assertArrayEquals(
        expected, Stream.of(columns.split(" ")).mapToDouble(row::number).toArray(), 1e-6, group);
  }

  private Study withSheet(String text) throws IOException {
    return Study.ofFolder(folder.resolve("study"))
        .labels()
        .sheet(Files.writeString(folder.resolve("sheet.csv"), text));
  }

  private static List<String> places(Findings found) {
    return found.objects().rows().stream()
        .map(row -> row.text("Group") + "|" + row.text("Subject") + "|" + row.text("File"))
        .toList();
  }

  /**
   * The numbers are SciPy 1.17's, from t.interval and ttest_ind(equal_var=False) of the subjects'
   * means.
   */
  @Test
  void aNestedDesignWithUnequalGroupsGivesSciPysTable() throws IOException {
    Findings found = Study.ofFolder(save(NESTED)).labels().run();
    String own = "n Objects Mean SD CILow CIHigh";
    assertArea(found, "control", own, 3, 10, 697.1111111, 101.6449886, 444.6109618, 949.6112605);
    assertArea(found, "high", own, 2, 7, 1065.375, 120.0313761, -13.0641270, 2143.8141270);
    assertArea(found, "low", own, 4, 10, 591, 199.5429152, 273.4826934, 908.5173066);
    String difference = "Mean DF CILow CIHigh";
    assertArea(
        found, "high - control", difference, 368.2638889, 1.9606373, -84.3683571, 820.8961348);
    assertArea(
        found, "low - control", difference, -106.1111111, 4.6076365, -411.4429082, 199.2206860);
    assertEquals("control|m2|control/m2/a.tif", places(found).get(4));
    assertTrue(
        found.methods().contains("The subject was the unit of analysis (control: n = 3"),
        found.methods());

    Study again = Study.ofFolder(folder.resolve("study")).labels();
    assertArea(
        again.against("low").run(),
        "control - low",
        difference,
        106.1111111,
        4.6076365,
        -199.2206860,
        411.4429082);
    assertTrue(
        assertThrows(Refusal.class, again.against("sham")::run)
            .getMessage()
            .contains("control, high, low"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "File,Group,Subject\nb.tif,wild,1\nx/a.tif,\"mutant, old\",2\ny/a.tif,wild,1\n",
        "\uFEFFsubject;Weight;FILE;Group\r\n1;20,5;B;wild\r\n2;21,5;x\\a.tif;mutant, old\r\n1;19,0;./y/a;Wild\r\n;;;\r\n",
        "Mice of May\t\t\n\nFile\tGroup\tSubject\n b.tif \twild\t1\nstudy/x/a.tif\tmutant, old\t2\ny/a.tif\twild\t1",
        "\"File\",\"Group\",\"Subject\"\r\"b.tif\",\"wild\",1\r\"x/a.tif\",\"mutant, old\",2\r\"y/a.tif\",\"wild\",1\r",
        "File,Group,Subject,Note\nb.tif,wild,1,\nx/a.tif,\"mutant, old\",2,\ny/a.tif,wild,1,\"two\nlines\"\n",
        "File,Group,Subject,Weight\n,,,g\nb.tif,wild,1,2\nx/a.tif,\"mutant, old\",2,2\ny/a.tif,wild,1,2\nTotal,,,6\n",
        "sep=;\nFile;Group;Subject\nb.tif;wild;1\nx/a.tif;mutant, old;2\ny/a.tif;wild;1\n"
      })
  void aSheetIsReadAsAnySpreadsheetSavesIt(String sheet) throws IOException {
    save("b 20, x/a 30, y/a 40");
    Findings found = withSheet(sheet).run();
    assertEquals(List.of("wild|1|b.tif", "wild|1|y/a.tif", "mutant, old|2|x/a.tif"), places(found));
    assertArea(found, "mutant, old - wild", "n Mean", 2, 900 - (400 + 1600) / 2.0);
  }

  @Test
  void whatASheetLacksOrLeavesOpenIsNamed() throws IOException {
    save("b 20, x/a 30, y/a 40");
    Findings found = withSheet("File,Group\nb.tif,wild\nx/a.tif,wild\ngone.tif,wild\n").run();
    assertEquals(List.of("wild|b.tif|b.tif", "wild|x/a.tif|x/a.tif"), places(found));
    assertTrue(
        found.warnings().get(0).endsWith("does not name them: y/a.tif."),
        found.warnings().toString());
    assertTrue(found.warnings().get(1).endsWith("among the images: gone.tif."));
    Map<String, String> refused =
        Map.of(
            "File,Group\na.tif,wild",
            "line 2: \"a.tif\" may mean x/a.tif, y/a.tif",
            "File,Group\nb.tif,wild\nx/a.tif,",
            "line 3: its Group is empty",
            "File,Group\nb.tif,wild\n\nb,mutant",
            "line 4: b.tif has another group or subject in line 2",
            "File,Group\nb.tif,wild\n,wild",
            "line 3: its File is empty",
            "File,Group\nc.tif,wild",
            "names none of the images",
            "Name,Group\nb.tif,wild",
            "headings File, Group and Subject");
    for (Map.Entry<String, String> sheet : refused.entrySet()) {
      String said = assertThrows(Refusal.class, withSheet(sheet.getKey())::run).getMessage();
      assertTrue(said.contains(sheet.getValue()), said);
    }
  }

  @Test
  void aLabelThatTheEdgeCutsKeepsItsRowAndStaysOutOfTheMean() throws IOException {
    Findings found = Study.ofFolder(save("a/cells 20 30 40 49")).labels().run();
    assertEquals(
        List.of("0", "0", "0", "1"),
        found.objects().rows().stream().map(row -> row.text("OnEdge")).toList());
    assertArea(found, "a", "Objects Mean", 3, (400 + 900 + 1600) / 3.0);
    assertTrue(
        found.methods().contains("1 object that the edge of the image cut was left out"),
        found.methods());
  }

  @Test
  void withAFixedRangeResumingRedoesOnlyWhatChanged() throws IOException {
    save("a/2 20, a/3 30, b/4 40, b/5 35");
    String plain =
        "study --folder @study --objects labels --minsize 2 --maxsize 8 --details @groups.csv";
    String job = plain + " --output @rows-##.csv --resume";
    fractals(folder, job).ok();
    for (int i = 1; i <= 4; i++) {
      Files.writeString(folder.resolve("rows-0" + i + ".csv"), "kept " + i);
    }
    save("a/1 25, b/4 44");
    Files.setLastModifiedTime(folder.resolve("study/b/4.tif"), FileTime.fromMillis(0));
    String resumed = fractals(folder, job + " --against b").ok().out();
    List<String> starts = new ArrayList<>();
    for (int i = 1; i <= 5; i++) {
      starts.add(Files.readString(folder.resolve("rows-0" + i + ".csv")).substring(0, 6));
    }
    assertEquals(List.of("Group,", "kept 1", "kept 2", "Group,", "kept 4"), starts);
    String groups = Files.readString(folder.resolve("groups.csv"));
    assertEquals(
        fractals(folder, plain + " --against b").out(),
        resumed.replaceAll("(?m)^(Number|\\d+),", ""));
    assertEquals(groups, Files.readString(folder.resolve("groups.csv")));
  }

  @Test
  void withAnOpenRangeAChangedImageRedoesAll() throws IOException {
    save("a/2 20, a/3 30");
    String job = "study --folder @study --objects labels --output @rows-##.csv --resume";
    fractals(folder, job).ok();
    Files.writeString(folder.resolve("rows-01.csv"), "kept");
    save("a/4 40");
    fractals(folder, job).ok();
    assertTrue(Files.readString(folder.resolve("rows-01.csv")).startsWith("Group,"));
  }
}
