package fractallab.ifs.read;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Job;
import fractallab.ifs.Ifs;
import fractallab.ifs.Systems;
import fractallab.run.Outcome;
import fractallab.text.Source;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Texts that are easily taken for another system. ¶ is a line end. */
class MisreadSystemsTest {
  private static String file(String name) {
    return "file=" + Lab.definition("ifs/" + name);
  }

  @ParameterizedTest
  @CsvSource({
    "seven_rows_of_six.ifs, 1, Flake, 7, 0.3333",
    "rows_of_six.ifs, gasket, Gasket, 3, 0.5",
    "two_word_names.ifs, Corner Gasket, Corner Gasket, 3, 0.5",
    "two_word_names.ifs, corner, Corner Dust, 3, 0.3"
  })
  void aLineIsAMapAndANameMayHaveBlanks(
      String name, String entry, String label, int maps, double ratio) {
    Outcome drawn = Lab.run("chaos-game", file(name), "entry=" + entry, "points=100", "width=8");
    assertEquals(label, Lab.row(drawn).text("Label"));
    assertEquals(Math.log(maps) / -Math.log(ratio), Lab.row(drawn).number("Theory"), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "shift_third.txt, every map is flat",
    "three_blocks.txt, a line a b c d e f p for each map",
    "c_arrays.txt, a line a b c d e f p for each map"
  })
  void aRefusalShowsTheWayOut(String name, String words) {
    String refusal = Lab.refusal("chaos-game", file(name));
    assertTrue(refusal.contains(words), refusal);
  }

  @Test
  void aHeaderSettlesTheOrderAndACantorSetNeedsNone() throws IOException {
    assertEquals(
        Systems.of(Files.readString(Lab.definition("ifs/right.txt"))).maps().toString(),
        Systems.of("a b e c d f p\n" + Files.readString(Lab.definition("ifs/shift_third.txt")))
            .maps()
            .toString());
    assertEquals(2, Systems.of("1/3 0 0 0 -2/3 0\n1/3 0 0 0 2/3 0").size());
  }

  @Test
  void headingsGiveProbabilitiesThatSumToAHundred() throws IOException {
    String text = Files.readString(Lab.definition("ifs/ifs_subscripts.txt"));
    Job job = Job.silent(1);
    Ifs system = Systems.read(new Source("f", text), job);
    assertArrayEquals(new double[] {0.2, 0.3, 0.5}, system.probabilities(), 1e-15);
    assertTrue(job.warnings().isEmpty(), job.warnings().toString());
    system =
        Systems.read(new Source("f", text.replaceAll("picked in \\d+%", "scaled to 50%")), job);
    assertEquals(1 / 3.0, system.probability(0), 1e-15);
    assertTrue(job.warnings().get(0).contains("not taken as a probability"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          // fern {0, 0, 0, 0.16, 0, 0, 0.01},¶{0.85, 0.04, -0.04, 0.85, 0, 1.6, 0.99} ~ line 1 starts with //
          e {¶.5 0 0 .5 0 0¶.5 0 0 .5 1 0 .5 .5¶} ~ line 3 holds parts of two maps
          e {¶.5 0 0 .5 0 0 .5 .5¶0 0 .5 1 0 .5¶} ~ line 2 holds parts of two maps
          """)
  void aDoubtfulLineIsNamed(String text, String warning) {
    Job job = Job.silent(1);
    Systems.read(new Source("f", text.replace('¶', '\n')), job);
    assertTrue(job.warnings().toString().contains(warning), job.warnings().toString());
  }

  @ParameterizedTest
  @CsvSource({"5, in lines of 5", "8, in lines of 8", "12, needs (3D)", "13, needs (3D)"})
  void sevenLinesOfAnotherLengthAreNotCutIntoSevens(int length, String words) {
    String entry = "e {\n" + ("0.1 ".repeat(length) + "\n").repeat(7) + "}";
    String refusal = Lab.refusal("chaos-game", "maps=" + entry);
    assertTrue(refusal.contains(words), refusal);
  }
}
