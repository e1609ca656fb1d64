package fractallab.cli;

import static fractallab.cli.ShellTest.fractals;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the shell writes, and what it leaves alone. */
class OutputsTest {
  @TempDir Path folder;

  /** Each fails only as its last file is made. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "curve --preset koch --order 13 --width 32 --output @new.png --output @kept.svg",
        "curve --order 1 --width 70000 --height 1 --svg @kept.svg --output @wide.tga",
        "polygon-game --points 100 --save @kept.svg --details @none.csv"
      })
  void noFileIsReplacedUnlessAllAreWritten(String line) throws IOException {
    Path kept = Files.writeString(folder.resolve("kept.svg"), "old");
    assertEquals(1, fractals(folder, line).status());
    assertEquals("old", Files.readString(kept));
    assertArrayEquals(new String[] {"kept.svg"}, folder.toFile().list());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "chaos-game --file @maps.csv --output @maps.csv",
        "chaos-game --file @maps.csv --output @link.csv",
        "flame --file @maps.csv --save @maps.csv",
        "box-count @image.png --output @image.png",
        "box-count @image.png --details @image.png"
      })
  void aFileThatIsReadIsNotWrittenOver(String line) throws IOException {
    Path maps = Files.writeString(folder.resolve("maps.csv"), ".5 0 0 .5 0 0\n.5 0 0 .5 1 1\n");
    Files.createSymbolicLink(folder.resolve("link.csv"), maps);
    fractals(folder, "phantom --width 64 --output @image.png").ok();
    byte[] image = Files.readAllBytes(folder.resolve("image.png"));
    Shell refused = fractals(folder, line);
    assertTrue(refused.status() == 1 && refused.err().contains("this run reads it"), refused.err());
    assertTrue(Files.readString(maps).startsWith(".5 0"));
    assertArrayEquals(image, Files.readAllBytes(folder.resolve("image.png")));
  }

  @Test
  void aLibraryOfWhichNothingDrawsGivesItsReasonsAndNoImage() throws IOException {
    Files.writeString(folder.resolve("lib.ifs"), "short {\n1 2 3\n}\nempty {\n}\n");
    Shell run =
        fractals(folder, "chaos-game --file @lib.ifs --entry * --output @a.png --output @a.csv");
    assertEquals(1, run.status());
    assertTrue(run.err().contains("No entry of lib.ifs can be drawn"), run.err());
    assertTrue(run.out().contains("3 numbers") && run.out().contains("holds no maps"), run.out());
    assertEquals(run.out(), Files.readString(folder.resolve("a.csv")));
    assertFalse(Files.exists(folder.resolve("a.png")));
  }

  @Test
  void aFlamesPictureAndRowAreTheSameWithOrWithoutItsTiff() throws IOException {
    String job = "flame --width 64 --quality 5 --measure --lut ocean --output ";
    String alone = fractals(folder, job + "@alone.png").ok().out();
    assertEquals(alone, fractals(folder, job + "@both.png --output @both.tif").ok().out());
    assertEquals(-1, Files.mismatch(folder.resolve("alone.png"), folder.resolve("both.png")));
  }

  @Test
  void aWarningFromMakingAFileIsShown() {
    Shell run =
        fractals(folder, "polygon-game --vertices 70 --fraction .97 --points 100 --output @a.ifs");
    assertTrue(run.ok().err().contains("Fractint reads 63"), run.err());
  }
}
