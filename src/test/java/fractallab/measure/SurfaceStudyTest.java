package fractallab.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Row;
import fractallab.run.Outcome;
import fractallab.run.ScriptHost;
import ij.IJ;
import ij.ImagePlus;
import ij.process.FloatProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fractal Study on height maps. */
class SurfaceStudyTest {
  @TempDir Path folder;

  /** The smooth group has pixels of 1 nm, and the rough one of 2 nm, with drifting rows. */
  @Test
  void groupsOfTablesAreComparedOverTheSameLengths() throws IOException {
    for (int i = 0; i < 4; i++) {
      boolean rough = i >= 2;
      int side = rough ? 128 : 256;
      FloatProcessor heights =
          (rough ? Fault.DRIFT : Fault.CLEAN).on(Fault.brownian(2, side, rough ? 0.3 : 0.7, i), i);
      StringBuilder text = new StringBuilder("# Width: 256 nm\n# Height: 0.256 um\n");
      for (int at = 0; at < side * side; at++) {
        text.append(heights.getf(at)).append(at % side == side - 1 ? '\n' : '\t');
      }
      Path group = Files.createDirectories(folder.resolve(rough ? "worn" : "new"));
      Files.writeString(group.resolve(i + ".txt"), text);
    }
    Path report = folder.resolve("report.html");
    Outcome study =
        Lab.command("study", "folder=" + folder, "objects=surface", "report=" + report)
            .execute(new ScriptHost(null));
    for (Row row : study.summary().rows()) {
      assertEquals(2, row.number("MinSize"), 1e-6);
      assertEquals(64, row.number("MaxSize"), 1e-6);
      assertEquals(row.text("Group").equals("worn"), row.text("Levelled").contains("row offsets"));
    }
    Row difference =
        study.details().rows().stream()
            .filter(row -> row.text("Group").equals("worn - new"))
            .findFirst()
            .orElseThrow();
    assertEquals(0.4, difference.number("Mean"), 0.05);
    assertTrue(Files.readString(report).contains("lags from 2 nm to 64 nm in all of them"));
  }

  /**
   * Two of three are rough in one half and nearly flat in the other, and all are smooth at first.
   */
  @Test
  void terrainIsFittedAlikeFromWhereAllOfItIsRough() {
    for (int i = 0; i < 3; i++) {
      FloatProcessor heights = Fault.BLUR.on(Fault.brownian(2, 256, 0.6, i), i);
      for (int at = 0; at < heights.getPixelCount() && i > 0; at++) {
        heights.setf(at, heights.getf(at) * (at % 256) / 256);
      }
      IJ.saveAsTiff(new ImagePlus("", heights), folder.resolve(i + ".tif").toString());
    }
    List<Row> alone = rows("surface-dimension");
    assertEquals("corrected", alone.get(0).text("Fit"));
    double start = alone.stream().mapToDouble(row -> row.number("MinLag")).max().orElseThrow();
    assertTrue(start > 1);
    List<Row> study = rows("study", "objects=surface");
    for (Row row : study) {
      assertEquals(start, row.number("MinSize"), 1e-6);
      assertTrue(row.number("D") > 2);
      assertEquals(study.get(0).number("D"), row.number("D"), 0.06, row::toString);
    }
    String longest = "maxsize=" + study.get(0).number("MaxSize");
    List<Row> again = rows("study", "objects=surface", "minsize=" + start, longest);
    assertEquals(study.get(0).number("D"), again.get(0).number("D"));
  }

  private List<Row> rows(String command, String... keys) {
    String[] all =
        Stream.concat(Stream.of("folder=" + folder), Stream.of(keys)).toArray(String[]::new);
    return Lab.command(command, all).execute(new ScriptHost(null)).summary().rows();
  }
}
