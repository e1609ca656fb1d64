package fractallab.flame;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import fractallab.core.Job;
import fractallab.flame.read.FlameFile;
import fractallab.text.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads a file that flam3 itself writes, in the form in which Electric Sheep are passed around. */
class Flam3GenomeTest {
  private static final int FLAMES = 8;

  @Test
  void everyFlameThatFlam3BreedsIsReadWhole(@TempDir Path folder)
      throws IOException, InterruptedException {
    assumeTrue(Flam3.isInstalled(), "skipped: flam3 is not installed");
    Path flock = folder.resolve("flock.flam3");
    ProcessBuilder breeder = new ProcessBuilder("flam3-genome");
    breeder
        .environment()
        .putAll(Map.of("repeat", "" + FLAMES, "tries", "1", "seed", "1", "isaac_seed", "flock"));
    breeder.redirectOutput(flock.toFile()).redirectError(ProcessBuilder.Redirect.DISCARD);
    assertEquals(0, breeder.start().waitFor());

    String[] texts = Files.readString(flock).split("</flame>");
    FlameFile file = new FlameFile(Source.read(flock.toFile()));
    assertEquals(FLAMES, file.names().size());
    for (int i = 0; i < FLAMES; i++) {
      Job job = Job.silent(1);
      int xforms = file.read(i, number -> "", job).xformCount();
      assertEquals(List.of(), job.warnings(), texts[i]);
      int written = texts[i].split("<xform ").length - 1;
      // A symmetry element stands for further xforms.
      assertTrue(texts[i].contains("<symmetry") ? xforms >= written : xforms == written, texts[i]);
    }
  }
}
