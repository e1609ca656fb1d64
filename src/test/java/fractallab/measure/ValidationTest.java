package fractallab.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Cancelled;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.render.Picture;
import fractallab.run.Host;
import fractallab.run.Outcome;
import fractallab.run.Pieces;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Validate Measurement's sweep and statistics. */
class ValidationTest {
  private static Outcome withAnswers(Path folder, String... answers) throws IOException {
    Path macro = Files.writeString(folder.resolve("mine.ijm"), "");
    Iterator<String> next = List.of(answers).iterator();
    String[] options = {
      "macro=" + macro, "method=macro", "dimension=1.5", "size=64", "seeds=" + answers.length
    };
    return Lab.command("validate", options)
        .execute(
            new Host() {
              @Override
              public boolean cancelled() {
                return false;
              }

              @Override
              public String runMacro(File file, Picture picture) {
                assertEquals(Picture.Kind.MASK, picture.kind());
                return next.next();
              }
            });
  }

  @Test
  void theStatisticsOfKnownAnswers(@TempDir Path folder) throws IOException {
    Row row = Lab.row(withAnswers(folder, "1.5", "1.6", "NaN", "1.7"));
    assertEquals(1.6, row.number("D"), 1e-12);
    assertEquals(0.1, row.number("Bias"), 1e-12);
    assertEquals(0.1, row.number("Spread"), 1e-12);
    assertEquals(Math.sqrt(0.05 / 3), row.number("RMSE"), 1e-12);
    assertEquals(0.2, row.number("Worst"), 1e-12);
    assertEquals(1, row.number("Failed"));
    assertTrue(
        assertThrows(Refusal.class, () -> withAnswers(folder, "")).getMessage().contains("return"));
  }

  @Test
  void piecesAreTheRowsOfTheWholeAtAnyThreadCount() {
    String[] options = {"dimension=1.3 1.6", "size=100", "noise=0 0.2", "blur=1", "seeds=2"};
    Outcome whole = Lab.run("validate", options);
    var command = Lab.command("validate", options);
    command.settings().apply(Map.of("threads", "7"));
    Pieces pieces = command.split(() -> false);
    assertEquals(8, pieces.count());
    for (int i = 7; i >= 0; i--) {
      assertEquals(
          whole.summary().rows().get(i).cells(),
          Lab.row(pieces.run(i, 0, 1, outcome -> Map.of())).cells());
    }
    assertEquals(16, whole.details().rows().size());
    assertEquals("Theory", whole.chart().xLabel);
    assertEquals("classic, Noise 0", whole.chart().series().get(2).label);
  }

  @Test
  void blurMisleadsTheClassicCountAndNoiseIsWarnedAbout() {
    String[] common = {"shape=curve", "dimension=1.25", "size=512", "seeds=2"};
    List<Row> thick = rows(common, "blur=2", "threshold=0.3");
    assertTrue(thick.get(0).number("Worst") < 0.07, thick::toString);
    assertTrue(thick.get(1).number("Bias") > 0.1, thick::toString);
    List<Row> noisy = rows(common, "noise=0.16", "method=corrected,line");
    assertTrue(noisy.get(0).number("Worst") < 0.05, noisy::toString);
    assertTrue(noisy.get(1).number("Worst") > 0.1, noisy::toString);
    noisy.forEach(row -> assertEquals(2, row.number("Warned")));
    Row cleaned = rows(common, "noise=0.16", "despeckle").get(0);
    assertTrue(cleaned.number("Worst") < 0.05, cleaned::toString);
  }

  @Test
  void noAmountOfSaltMisleadsSilently() {
    String[] options = {
      "shape=gasket", "noise=0.11 0.12 0.125 0.13 0.14 0.15", "method=corrected", "seeds=2"
    };
    for (Row image : Lab.run("validate", options).details().rows()) {
      boolean warned = image.text("Warning").contains("despeckle");
      assertTrue(warned || Math.abs(image.number("Error")) < 0.04, image::toString);
    }
  }

  private static List<Row> rows(String[] common, String... more) {
    String[] all = Stream.concat(Stream.of(common), Stream.of(more)).toArray(String[]::new);
    return Lab.run("validate", all).summary().rows();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shape=cascade",
        "shape=",
        "method=macro",
        "method=ours",
        "dimension=2.5",
        "size=4",
        "size=100.5",
        "blur=-1",
        "noise=x",
        "threshold=2",
        "rotation=",
        "rotation=0,30",
      })
  void refusesByName(String option) {
    assertTrue(Lab.refusal("validate", option).startsWith(option.split("=")[0]));
  }

  @Test
  void refusesWhatCannotBeHeldAndStopsWhenCancelled() {
    assertTrue(Lab.refusal("validate", "shape=ball", "size=64 9000").contains("size 9000"));
    assertThrows(Cancelled.class, () -> Lab.command("validate").execute(() -> true));
  }
}
