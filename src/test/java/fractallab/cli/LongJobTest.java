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
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
    String job = MORPH + " --output @f%01d.png --resume";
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

  @ParameterizedTest
  @CsvSource({
    "curve, order, svg, 3",
    "lsystem --preset koch, order, svg, 3",
    "deterministic-ifs, iterations, svg, 3",
    "circle-inversion, iterations, svg, 4",
    "landscape, levels, obj, 3"
  })
  void aStagesExportShowsThatStage(String command, String key, String format, int piece)
      throws IOException {
    String job = command + " --width 64 --" + key;
    fractals(folder, job + " 3 --stages --output @s-##." + format).ok();
    fractals(folder, job + " 2 --output @two." + format).ok();
    assertEquals(
        shapes(folder.resolve("two." + format)),
        shapes(folder.resolve("s-0" + piece + "." + format)));
    assertNotEquals(
        shapes(folder.resolve("two." + format)),
        shapes(folder.resolve("s-0" + (piece + 1) + "." + format)));
  }

  private static long shapes(Path file) throws IOException {
    return Pattern.compile("L|<circle|\\nf ").matcher(Files.readString(file)).results().count();
  }

  @Test
  void aKeysOwnFileComesWithTheLastPieceAndIsResumed() throws IOException {
    String job = "curve --width 32 --order 2 --stages --svg @";
    fractals(folder, job + "plain.svg").ok();
    fractals(folder, job + "k.svg --output @k##.png --part 2/2").ok();
    assertFalse(Files.exists(folder.resolve("k.svg")));
    for (int round = 0; round < 2; round++) {
      fractals(folder, job + "k.svg --output @k##.png --resume").ok();
      assertEquals(-1, Files.mismatch(folder.resolve("plain.svg"), folder.resolve("k.svg")));
      Files.delete(folder.resolve("k.svg"));
    }
  }

  @Test
  void whatFailsAsAWholeFailsInPieces() throws IOException {
    Files.writeString(folder.resolve("lib.ifs"), "bad {\n1 2 3\n}\nworse {\n}\n");
    String library = "chaos-game --file @lib.ifs --entry * --output @e##.png --resume";
    assertTrue(fractals(folder, library).err().contains("No entry of lib.ifs can be drawn"));
    assertEquals(1, fractals(folder, library).status());
    Shell blank = fractals(folder, MORPH + " --xmin 90 --xmax 91 --output @b##.png");
    assertTrue(blank.status() == 1 && blank.err().contains("Nothing of the"), blank.err());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--output @s.csv --details @s.csv",
        "--output @s.csv --details @./s.csv",
        "--output @s.csv --details @link/s.csv",
        "--output @s##.csv --details @s%02d.csv",
        "--svg @s.csv --output @s.csv",
        "--svg @s.csv --details @s.csv",
        "--svg @s.svg --save @s.svg",
        "--save @s.svg --output @s.svg"
      })
  void twoResultsCannotShareAFile(String outputs) throws IOException {
    Files.createSymbolicLink(folder.resolve("link"), folder);
    Shell run = fractals(folder, "circle-inversion --width 32 " + outputs);
    assertTrue(run.status() == 1 && run.err().contains("would both be written"), run.err());
    assertArrayEquals(new String[] {"link"}, folder.toFile().list());
  }

  @Test
  void oneResultMayBeNamedTwice() {
    fractals(
            folder,
            "circle-inversion --width 32 --svg @a.svg --output @a.svg --output @a.svg"
                + " --save @a.txt --output @a.txt")
        .ok();
    assertEquals(2, folder.toFile().list().length);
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
