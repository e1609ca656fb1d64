package fractallab.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Row;
import fractallab.run.Outcome;
import fractallab.run.ScriptHost;
import ij.process.FloatProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
}
