package fractallab.inversion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Refusal;
import fractallab.inversion.circle.Arrangement;
import fractallab.inversion.circle.CircleFormat;
import fractallab.inversion.star.SifFormat;
import fractallab.text.Source;
import java.time.Duration;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
  private static final String SETS = "2\nC 0.5 0 0 0 1.5\nP 3 -1 3 2 -2 5 -2 3 1\n";
  private static final String CIRCLES = "inversion 0 0 1.5\ninversion 4 -1 2\nstart 0.5 3 1\n";

  private static String sif(String text) {
    return SifFormat.write(SifFormat.read(new Source("a.sif", text)));
  }

  private static String circles(String text) {
    return CircleFormat.write(CircleFormat.read(new Source("a.txt", text), Arrangement.TOLERANCE));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        SETS,
        "C 1/2 0 0 0 3/2\r\n\r\np 3 −1 3 2 −2 5 −2 3 1\u001a",
        "\uFEFFMy 2 sets\n2 # count\ncircle\t0,5\t0\t0\t0\t1,5\nPolygon 3 -1 3\n 2 -2\n 5 -2\n 3 1",
        "Circle and triangle, 2024\n2,,,\nC,.5,0,0,0,1.5,,\nP,3,-1,3,2,-2,5,-2,3,1",
        "2\nkind;ox;oy\nC;0,5;0;0;0;1,5\nP;3;-1;3;2;-2;5;-2;3;1",
      })
  void readsSetsHoweverTheyWereSaved(String text) {
    assertEquals(SETS, sif(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CIRCLES,
        "3 circles\nx y r\n0 0 3/2\n4 −1 2\nStart circles:\nx y r\n.5 3 1",
        "Inversion fractal 2\nI;0;0;1,5\nS;0,5;3;1\nI;4;-1;2",
        "kind,x,y,r\nINVERSION,0,0,1.5\nINVERSION,4,-1,2\nSTART,0.5,3,1",
        "Radius,Y,X,Kind\n1.5,0,0,inversion\n2,-1,4,inversion\n1,3,0.5,start",
        "Inversion: (0, 0, 1.5), (4, -1, 2)\nStart: (0.5, 3, 1)",
      })
  void readsCirclesHoweverTheyWereSaved(String text) {
    assertEquals(CIRCLES, circles(text));
  }

  @ParameterizedTest
  @EnumSource(StarPreset.class)
  void savedSetsReadBackWithEveryDigit(StarPreset preset) {
    String text = SifFormat.write(preset.sets());
    assertEquals(text, sif(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3~C 0 0 0 0 1~C 3 0 3 0 1 | a.sif, line 1: the count is 3, but the number of sets that follow is 2.
          1~C 0 0 0 0 1~C 3 0 3 0 1 | line 1: the count is 1,
          1~C 0 0 0 0 0 | line 2: the radius must be above 0, not 0.
          C 0 0 0 0 -1 | the radius must be above 0
          C 0 0 0 0 1e40 | beyond the limit
          C 1e9 0 1e9 0 1e-9 | too small to compute with
          C 1 0 0 0 1 | the centre of inversion (1, 0) must lie inside its circle (0, 0, 1).
          C 0 0 1 | a circle takes the 5 numbers ox oy cx cy r, not 3.
          C 0 0 0 0 x | "x" is not a number.
          Q 0 0 0 0 1 | line 1: expected C ox oy cx cy r
          P 0 0 4 -1 -1 1 -1 0 1 | a polygon of 4 vertices takes 8 coordinates, not 6.
          P 0 0 1e18 1 1 | takes 2e18 coordinates
          P 0 0 2 1 1 2 2 | at least 3
          P 0 0 3 1 1 1 1 1 1 | 3 different vertices
          P 1 1 3 0 0 1 1 2 2 | the polygon has no area.
          P 1.5 .5 6 0 0 2 0 2 1 1 1 1 2 0 2 | (1.5, 0.5) does not see the polygon's whole outline from inside; (0.5, 0.5) does.
          P 9 9 4 0 0 1 0 1 1 0 1 | does not see
          P .5 0 4 0 0 1 0 1 1 0 1 | does not see
          P 0 0 4 0 0 1 0 1 1 0 1 | does not see
          P .5 .5 8 0 0 3 0 3 3 2 3 2 1 1 1 1 3 0 3 | not star-shaped
          P .2 1 4 0 0 2 2 2 0 0 2 | the polygon crosses itself at (1, 1).
          P 0 0 5 0 10 6 -8 -9 3 9 3 -6 -8 | the polygon crosses itself
          only words | there are no sets
          """)
  void refusesBadSetsByLine(String text, String part) {
    String message = assertThrows(Refusal.class, () -> sif(text.replace('~', '\n'))).getMessage();
    assertTrue(message.contains(part), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          I 0 0 1~S 3 3 0 | a.txt, line 2: the radius must be above 0, not 0.
          I 0 0 1~S 3 3 | line 2: a circle takes the 3 numbers x y r, not 2.
          I 0 0~I 3 3 1 | line 1: a circle takes the 3 numbers
          I 0 0 1~strat 3 3 1 | line 2: expected inversion x y r, or start x y r, not "strat".
          I 0 0 1~I x 3 3 1 | line 2: "x" is not a number.
          0 0 l~3 3 1 | line 1: "l" is not a number.
          I NaN 0 1~I 3 3 1 | line 1: "NaN" is not a number.
          S 0 0 1 | there is no inversion circle
          I 0 0 1~I 0 0 1 | inversion circles 1 and 2 are both (0, 0, 1)
          """)
  void refusesBadCirclesByLine(String text, String part) {
    String message =
        assertThrows(Refusal.class, () -> circles(text.replace('~', '\n'))).getMessage();
    assertTrue(message.contains(part), message);
  }

  @Test
  void refusesMoreThanItsLimits() {
    assertThrows(Refusal.class, () -> sif("C 0 0 0 0 1\n".repeat(257)));
    assertThrows(Refusal.class, () -> sif("P 0 0 5000" + " 1 2 3 4".repeat(2500)));
    assertThrows(Refusal.class, () -> circles("0 0 1 ".repeat(129)));
  }

  /** Whatever is read is also drawn, since a strange arrangement is the likelier hang. */
  @ParameterizedTest
  @CsvSource({"star-inversion, sets, points=500", "circle-inversion, circles, minradius=1"})
  void damagedTextIsDrawnOrRefused(String command, String key, String option) {
    Random random = new Random(1);
    String[] junk = {
      "", "0", "1", "-", "9", "e9", "e-9", ".", ",", " ", "\n", "P", "C", "S", "/", "#"
    };
    int drawn = 0;
    for (int run = 0; run < 150; run++) {
      StringBuilder text = new StringBuilder(key.equals("sets") ? SETS : CIRCLES);
      for (int edits = random.nextInt(1, 3); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(2), junk[random.nextInt(junk.length)]);
      }
      drawn +=
          assertTimeoutPreemptively(
              Duration.ofMinutes(1),
              () -> draws(command, key + "=" + text, option),
              text::toString);
    }
    assertTrue(drawn > 15, "drawn: " + drawn);
  }

  private static int draws(String command, String source, String option) {
    try {
      assertTrue(
          Double.isFinite(Lab.sum(Lab.pixels(Lab.run(command, source, option, "width=24")))),
          source);
      return 1;
    } catch (Refusal refusal) {
      return 0;
    }
  }
}
