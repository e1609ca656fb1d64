package fractallab.lsystem.read;

import static fractallab.lsystem.draw.WalkTest.JOB;
import static fractallab.lsystem.draw.WalkTest.lines;
import static fractallab.lsystem.draw.WalkTest.track;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.geometry.Figure;
import fractallab.lsystem.Grammar;
import fractallab.lsystem.draw.PlainGrowth;
import fractallab.lsystem.draw.Track;
import fractallab.render.Picture;
import fractallab.run.Outcome;
import fractallab.text.FractintEntry;
import fractallab.text.Source;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FractintGrammarTest {
  private static final String LIBRARY =
      """
      { A note, in a block with no name }
      Comment { not an entry }
      Steps(plain) { ; café {
        Angle=4;
        Axiom X
        AXIOM F
        F = F+F
        f -F",
        }
      Broken {
        angle 4
        axiom f
        f=f@.
      5f
      }
      Red {
        angle 4
        axiom c4f+f
      }
      """;

  private static Grammar entry(String body) {
    Source source = new Source("a.l", "a {" + body.replace('¶', '\n') + "\n}");
    return FractintGrammar.read(FractintGrammar.entries(source).get(0), JOB);
  }

  /** The last segment's end and colour, worked out from the dialect's definition. */
  @ParameterizedTest
  @CsvSource({
    "4, F+f, 1, 1, 15",
    "4, g-f, 1, -1, 15",
    "4, !+f, 0, -1, 15",
    "4, +d, 1, 0, 15",
    "4, \\90f, 1, 0, 15",
    "4, \\90m/45@q2d, 1, 2, 15",
    "4, !\\90d\\, 0, -1, 15",
    "4, |f, -1, 0, 15",
    "3, |f, -0.5, -0.8660254, 15",
    "3, !|f, -0.5, -0.8660254, 15",
    "4, @IQ4f@QI4f@i.5f, 1.25, 0, 15",
    "4, @2.5.1f, 2.5, 0, 15",
    "4, [+!@2c3\\90f]+fd, 1, 1, 15",
    "4, c260f, 1, 0, 4",
    "4, c9<3>1f, 1, 0, 11",
    "4, c255<1f, 1, 0, 1",
    "4, c1>1f, 1, 0, 255",
    "4, f]f, 1, 0, 15",
    "4, f[+f, 1, 1, 15",
    "4, ff=a(4)f, 3, 0, 15"
  })
  void eachSymbolDoesWhatTheDialectSays(int angle, String axiom, double x, double y, int colour) {
    List<double[]> lines = lines(track(entry("angle " + angle + "¶axiom " + axiom), 0));
    double[] last = lines.get(lines.size() - 1);
    assertArrayEquals(new double[] {x, y, colour}, new double[] {last[2], last[3], last[4]}, 1e-7);
  }

  @Test
  void numbersAreNotRewrittenAndRulesMayBeEmpty() {
    Track track = track(entry("angle 4¶axiom @iq4f\"x¶i=fff¶q=fff¶4=fff¶\"=f¶x=f¶f="), 1);
    assertEquals(2, track.segments());
    assertEquals(1, track.end().x);
  }

  @ParameterizedTest
  @CsvSource({
    "axiom f, line 1: the entry has no angle",
    "angle 4¶axiom, line 1: the entry has no axiom",
    "angle 60¶axiom f, line 1: angle divides the circle",
    "angle 4¶axiom f¶f=f f, line 3: there is extra text",
    "angle 4¶axiom f¶<=, line 3: the symbol < is reserved",
    "angle 4¶axiom @if, The step grows beyond"
  })
  void faultsAreNamed(String body, String reason) {
    String message = assertThrows(Refusal.class, () -> track(entry(body), 1)).getMessage();
    assertTrue(message.contains(reason), message);
  }

  @Test
  void aLibraryIsListedDrawnAndStoredInEveryEncoding(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("MINE.L");
    for (String end : List.of("\n", "\r\n", "\r\r\n")) {
      Files.writeString(file, LIBRARY.replace("\n", end) + "\u001a", StandardCharsets.ISO_8859_1);
      assertEquals(
          List.of("Steps", "Broken", "Red", "*"),
          Lab.command("lsystem", "file=" + file).suggestions("entry"));
      List<Row> rows =
          Lab.run("lsystem", "file=" + file, "entry=*", "order=2", "width=32").summary().rows();
      assertEquals(9, rows.get(0).number("Segments"));
      assertTrue(rows.get(1).text("Status").startsWith("MINE.L, line 14: \"5f\" is not"));
      assertEquals("ok", rows.get(2).text("Status"));
    }
    Outcome red = Lab.run("lsystem", "file=" + file, "entry=red", "width=32", "thickness=3");
    Files.delete(file);
    assertEquals(Picture.Kind.RGB, Lab.picture(red).kind());
    assertEquals(0xAA0000, Arrays.stream(Lab.picture(red).displayed()).max().getAsInt());
    assertArrayEquals(Lab.planes(red), Lab.planes(Lab.runOn(red, "regenerate")));
  }

  @Test
  void aParameterFileOffersOnlyItsLSystems() {
    String par = "rules=view { type=lsystem }\nlsys:one {\nangle 4\naxiom f\n}";
    assertEquals("one", Lab.row(Lab.run("lsystem", par, "width=16")).text("Label"));
  }

  @Test
  void aNameMayLookLikeARule() {
    assertEquals(
        "n=4",
        Lab.row(Lab.run("lsystem", "rules=n=4 {\nangle 4\naxiom f\n}", "width=16")).text("Label"));
  }

  @Test
  void realLibrariesDrawOrGiveALine() throws IOException {
    int entries = 0;
    int drawn = 0;
    for (Path file : libraries()) {
      for (Row row :
          Lab.run("lsystem", "file=" + file, "entry=*", "order=2", "width=24").summary().rows()) {
        entries++;
        drawn += row.text("Status").equals("ok") ? 1 : 0;
        assertTrue(row.text("Status").matches("ok|.*, line \\d+: .*"), row::toString);
      }
    }
    assertTrue(entries > 1000 && drawn > 0.97 * entries, drawn + " of " + entries);
  }

  @ParameterizedTest
  @CsvSource({
    "Gosper, 7, 2.6457513111",
    "Pentagonal, 6, 2.6180339887",
    "FreeAngles, 4, 3",
    "Shrinking, 2, 1",
    "Mirrored, 2, 1.4142135624",
    "Branched, 3, 2"
  })
  void aCurveOfALibrarySpansWhatItsGeneratorSays(String name, int steps, double span) {
    Source source = Source.read(Lab.definition("curves.l").toFile());
    FractintEntry entry =
        FractintGrammar.entries(source).stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow();
    List<double[]> lines = lines(track(FractintGrammar.read(entry, JOB), 3));
    double[] last = lines.get(lines.size() - 1);
    assertEquals(Math.pow(span, 3), Math.hypot(last[2], last[3]), 1e-8);
    Row row =
        Lab.row(
            Lab.run(
                "lsystem",
                "file=" + Lab.definition("curves.l"),
                "entry=" + name,
                "order=3",
                "width=24"));
    assertEquals(Math.pow(steps, 3), row.number("Segments"));
  }

  @Test
  void shortcutsChangeNoCurvesExtent() {
    assertShortcutsChangeNothing(Lab.definition("curves.l"));
  }

  @Test
  void shortcutsChangeNoRealEntrysExtent() {
    assertShortcutsChangeNothing(Lab.shared("samples/fractint/l/fractint/fractint.l"));
  }

  /** Stepping over pieces must agree with the walk that noise of almost 0 forces. */
  private static void assertShortcutsChangeNothing(Path library) {
    Source source = Source.read(library.toFile());
    for (FractintEntry entry : FractintGrammar.entries(source)) {
      Grammar grammar = FractintGrammar.read(entry, JOB);
      PlainGrowth growth = new PlainGrowth(grammar, 1, 0, JOB);
      int order = growth.usualOrder();
      Row quick = growth.track(order, JOB).toRow();
      Row plain = new PlainGrowth(grammar, 1, 1e-30, JOB).track(order, JOB).toRow();
      for (String column : plain.cells().keySet()) {
        assertEquals(plain.number(column), quick.number(column), 1e-6, entry.name() + column);
      }
    }
  }

  @Test
  void gospersFlowsnakeAndPenrosesRhombsHaveTheirGeometry() {
    String library = "file=" + Lab.shared("samples/fractint/l/fractint/fractint.l");
    Figure snake =
        Lab.picture(Lab.run("lsystem", library, "entry=FlowSnake", "order=3", "roi", "width=64"))
            .selection();
    assertEquals(Math.pow(7, 1.5), Math.hypot(snake.x(343), snake.y(343)), 1e-9);
    Source source = Source.read(Lab.shared("samples/fractint/l/fractint/penrose.l").toFile());
    List<double[]> edges =
        lines(track(FractintGrammar.read(FractintGrammar.entries(source).get(0), JOB), 3));
    for (double[] a : edges) {
      for (double[] b : edges) {
        // Corners coincide or are at least a thin rhomb's short diagonal apart.
        double apart = Math.hypot(a[2] - b[2], a[3] - b[3]);
        assertTrue(apart < 1e-9 || apart > 0.618);
      }
    }
  }

  private static List<Path> libraries() throws IOException {
    try (Stream<Path> files = Files.walk(Lab.shared("samples/fractint/l"))) {
      return files.filter(Files::isRegularFile).toList();
    }
  }
}
