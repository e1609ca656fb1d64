package fractallab.ifs.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.imagej.TestImages;
import fractallab.run.Outcome;
import ij.ImagePlus;
import ij.process.ByteProcessor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command, from an image to what a user does with the maps. */
class FitIfsTest {
  @Test
  void aTurnedJpegGivesMapsThatChaosGameDrawsOverIt(@TempDir Path folder) throws Exception {
    ImagePlus image = TurnedJpeg.of("sierpinski", 300, 23);
    Path file = folder.resolve("fit.ifs");
    Outcome fit = TurnedJpeg.fit(image, "save=" + file);
    Row row = Lab.row(fit);
    assertEquals(List.of(), fit.warnings());
    assertEquals(3, row.number("Maps"));
    assertEquals(Math.log(3) / Math.log(2), row.number("Theory"), 0.01);
    assertEquals(
        Lab.row(Lab.runOn(TestImages.subject(image), "box-count")).text("Foreground"),
        row.text("Foreground"));
    for (Row map : fit.details().rows()) {
      assertEquals(
          0.5, map.number("a"), 0.005, "of a symmetric figure's maps, those that do not turn");
    }
    Path table = Files.writeString(folder.resolve("maps.csv"), fit.details().toCsv());
    float[] overlay = Lab.pixels(fit);
    for (Path saved : List.of(file, table)) {
      List<String> keys = new ArrayList<>(List.of(row.text("View").split(" ")));
      keys.addAll(List.of("file=" + saved, "points=2e5"));
      Outcome game = Lab.run("chaos-game", keys.toArray(String[]::new));
      assertEquals(List.of(), game.warnings());
      float[] hits = Lab.pixels(game);
      assertTrue(shareOn(hits, overlay, 2) > 0.98, "on the attractor");
      assertTrue(shareOn(hits, overlay, 1) > 0.8, "on the foreground");
    }
  }

  @Test
  void oneOfOurPicturesGetsItsOwnCoordinatesBack() {
    Outcome drawn = Lab.run("chaos-game", "preset=koch", "width=400", "points=1e5");
    Outcome fit = Lab.runOn(drawn, "fit-ifs", "maps=4", "similarities", "result=chaos-game");
    Row last = fit.details().rows().get(3);
    assertEquals(1.0 / 3, last.number("a"), 0.003);
    assertEquals(2.0 / 3, last.number("e"), 0.003);
    assertEquals(Lab.picture(drawn).view().x(7), Lab.picture(fit).view().x(7), 1e-12);
    assertEquals(Lab.picture(drawn).view().y(7), Lab.picture(fit).view().y(7), 1e-12);
    assertTrue(fit.info().contains("chaos-game"));
  }

  @Test
  void aDiscIsAPoorMatchWithNoTheory() {
    ByteProcessor disc = new ByteProcessor(200, 200);
    disc.setValue(255);
    disc.fillOval(20, 20, 160, 160);
    Outcome fit = TurnedJpeg.fit(new ImagePlus("disc", disc), "maps=3");
    assertEquals(3, fit.details().rows().size());
    assertTrue(Lab.row(fit).text("Warning").startsWith("The match is poor"));
    assertFalse(Lab.row(fit).cells().containsKey("Theory"));
  }

  @Test
  void aSpeckHasNoMapsToSave(@TempDir Path folder) {
    ByteProcessor speck = new ByteProcessor(64, 64);
    speck.setValue(255);
    speck.fillRect(9, 9, 5, 5);
    ImagePlus image = new ImagePlus("speck", speck);
    assertTrue(Lab.row(TurnedJpeg.fit(image)).text("Warning").contains("at least 32 pixels"));
    Path file = folder.resolve("none.ifs");
    assertThrows(Refusal.class, () -> TurnedJpeg.fit(image, "save=" + file));
    assertFalse(Files.exists(file));
  }

  private static double shareOn(float[] hits, float[] overlay, int bit) {
    return IntStream.range(0, hits.length)
            .mapToDouble(i -> ((int) overlay[i] & bit) == 0 ? 0 : hits[i])
            .sum()
        / Lab.sum(hits);
  }
}
