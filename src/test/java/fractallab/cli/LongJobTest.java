package fractallab.cli;

import static fractallab.cli.ShellTest.fractals;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Shell;
import ij.IJ;
import ij.ImageStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LongJobTest {
  private static final String MORPH = "ifs-morph --frames 5 --points 1e4 --width 48";

  @TempDir Path folder;

  private float[] pixels(String name) {
    return (float[]) IJ.openImage(folder + "/" + name).getProcessor().getPixels();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {MORPH, "mandelbrot --preset minibrot --frames 5 --width 48 --channels count"})
  void partsGiveTheFramesOfTheWholeAndEachRegenerates(String job) {
    fractals(folder, job + " --output @whole.tif").ok();
    fractals(folder, job + " --output @f-##.tif --part 2/2 --threads 1").ok();
    assertFalse(Files.exists(folder.resolve("f-01.tif")));
    fractals(folder, job + " --output @f-##.tif --part 1/2 --threads 3").ok();
    ImageStack whole = IJ.openImage(folder + "/whole.tif").getStack();
    for (int frame = 1; frame <= 5; frame++) {
      assertArrayEquals((float[]) whole.getPixels(frame), pixels("f-0" + frame + ".tif"));
    }
    fractals(folder, "regenerate @f-03.tif --output @again.tif").ok();
    assertArrayEquals(pixels("f-03.tif"), pixels("again.tif"));
  }

  @Test
  void resumeRedoesOnlyWhatIsMissingOrWasDrawnOtherwise() throws IOException {
    String job = MORPH + " --output @f%d.png --resume";
    String table = fractals(folder, job).ok().out();
    Path kept = Files.writeString(folder.resolve("f2.png"), "kept");
    Files.delete(folder.resolve("f4.png"));
    assertEquals(table, fractals(folder, job + " --threads 1").ok().out());
    assertEquals(4, Files.size(kept));
    assertTrue(Files.exists(folder.resolve("f4.png")));
    fractals(folder, job + " --seed 2").ok();
    assertNotEquals(4, Files.size(kept));
  }

  @Test
  void aSweepsRowsAreTheSameInParts() {
    String job = "validate --size 128 --seeds 2 --dimension 1.3,1.5,1.7";
    String whole = fractals(folder, job + " --part 1/1").ok().out();
    fractals(folder, job + " --output @row-##.csv --part 3/3").ok();
    fractals(folder, job + " --output @row-##.csv --part 1/3").ok();
    assertEquals(whole, fractals(folder, job + " --output @row-##.csv --resume").ok().out());
    assertEquals(7, whole.lines().count());
  }

  @Test
  void imagesAreMeasuredInPartsAndAnUnreadableOneIsTriedAgain() throws IOException {
    fractals(folder, "phantom --width 256 --output @a.tif").ok();
    Files.writeString(folder.resolve("b.tif"), "damaged");
    String job = "box-count @a.tif @b.tif --output @plot##.png --output @row##.csv --resume";
    assertEquals(2, fractals(folder, job + " --part 1/2").ok().out().lines().count());
    Shell damaged = fractals(folder, job);
    assertEquals(1, damaged.status());
    assertTrue(damaged.out().contains("2,b.tif,NaN"), damaged.out());
    assertEquals(1, fractals(folder, job).status());
    fractals(folder, "phantom --width 256 --shape gasket --output @b.tif").ok();
    assertTrue(fractals(folder, job).ok().out().contains("2,b.tif,1."));
    fractals(folder, "box-count @b.tif --output @alone.png").ok();
    assertEquals(-1, Files.mismatch(folder.resolve("alone.png"), folder.resolve("plot02.png")));
  }

  @Test
  void aLibrarysBadEntryGetsARowAndNoFile() throws IOException {
    Files.writeString(
        folder.resolve("lib.ifs"),
        "bad {\n1 2 3\n}\ngood {\n.5 0 0 .5 0 0 .5\n.5 0 0 .5 1 1 .5\n}\n");
    String rows =
        fractals(folder, "chaos-game --file @lib.ifs --entry * --points 100 --output @e##.png")
            .ok()
            .out();
    assertTrue(rows.contains("2,good,ok"), rows);
    assertFalse(Files.exists(folder.resolve("e01.png")));
    assertTrue(Files.exists(folder.resolve("e02.png")));
  }
}
