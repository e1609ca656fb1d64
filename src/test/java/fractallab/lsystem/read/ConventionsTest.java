package fractallab.lsystem.read;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Row;
import fractallab.run.Outcome;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Definitions as other programs and books write them. */
class ConventionsTest {
  private static Outcome run(String rules, String... keys) {
    String[] all = Arrays.copyOf(keys, keys.length + 2);
    all[keys.length] = "rules=" + rules.replace('¶', '\n');
    all[keys.length + 1] = "width=24";
    return Lab.run("lsystem", all);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          Axiom: F(1)¶derivation length: 3¶production:¶F(x) --> F(x/3)+(60)F(x/3)-(120)F(x/3)+(60)F(x/3)¶endlsystem ~ 64 ~ 2.37037 ~
          axiom: BAAAA¶B < A -> B¶B -> F¶order 3 ~ 3 ~ 3 ~
          axiom: BAAAA¶B < A -> B¶B -> F¶order 9 ~ 5 ~ 5 ~
          n=4, δ=24°¶ω : F¶p1 : F .6 → F[+F]F¶p2 : F .4 → F[−F]F ~ 81 ~ 81 ~
          iters: 3¶angle: 60¶start: "f++f++f"¶f: "f-f++f-f" ~ 192 ~ 192 ~ so f draws
          x -> -yf+xfx+fy-; y -> +xf-yfy-fx+; angle 90; order 3 ~ 63 ~ 63 ~ so f draws
          axiom f-g-g; f -> f-g+f+g-f; g -> gg; angle 120; order 3 ~ 81 ~ 81 ~ draws=fg is taken
          Axiom: F¶Rules: F=FF[+B][-B];B=B+F-B;¶Angle: 25¶Order: 3 ~ 20 ~ 20 ~ give draws=FB
          Axiom: F¶Rules: F=FF[+B][-B];B=B+F-B;¶Angle: 25¶Order: 3¶draws FB ~ 48 ~ 48 ~
          let zigzag = {¶ axiom: "F",¶ rules: {¶ F: "F+F-F",¶ },¶ angle: 120,¶ iterations: 5,¶}; ~ 243 ~ 243 ~
          const zigzag = {¶ axiom: "F",¶ F: "F+F-F",¶ angle: 120,¶ iterations: 5¶} ~ 243 ~ 243 ~
          F (0.3) -> FF; F (0.3) -> F+F; angle 9; order 2 ~ 4 ~ 4 ~ add up to 0.6
          F -> F+F¶-F¶angle 60¶order 2 ~ 9 ~ 9 ~ line 2 is taken to continue
          #define the rules¶#ignore this line¶F -> F+F; angle 60; order 2 ~ 4 ~ 4 ~
          axiom F&; & -> +F&; angle 60; order 2 ~ 3 ~ 3 ~
          axiom FA(1,5); A(x) -> F(x) ~ 1 ~ 1 ~ "A(1,5)" is never rewritten
          """)
  void aDefinitionGivesItsFigure(String rules, int segments, double length, String warning) {
    Outcome outcome = run(rules);
    assertEquals(segments, Lab.row(outcome).number("Segments"));
    assertEquals(length, Lab.row(outcome).number("Length"), 1e-5);
    assertEquals("", Lab.row(outcome).text("ExtentZ"));
    String warnings = String.join(" ", outcome.warnings());
    assertTrue(warning == null ? warnings.isEmpty() : warnings.contains(warning), warnings);
    PlainGrammarTest.assertRegenerates(outcome);
  }

  @Test
  void pitchesAndRollsLeaveThePlane() {
    Row row = Lab.row(run("n=3, δ=30°¶ω : A¶p1 : A → F[&A]////[&A]////[&A]"));
    assertEquals(13, row.number("Segments"));
    assertEquals(1 + Math.sqrt(0.75) + 0.875, row.number("ExtentY"), 1e-12);
    assertTrue(row.number("ExtentZ") > 2);
  }

  @Test
  void aTupleMayHaveALabel() {
    assertArrayEquals(
        Lab.pixels(Lab.run("lsystem", "preset=tree2", "order=4", "width=24")),
        Lab.pixels(run("tree2: (X, FF, nil, F[+X]F[-X]+X, nil, 20)", "order=4")));
  }

  @Test
  void digitsThatDrawNothingPointToGraftal() {
    String rules = "rules=variables : 0, 1\naxiom : 0\nrules : (1 → 11), (0 → 1[0]1[0]0)";
    assertTrue(Lab.refusal("lsystem", rules).contains("Graftal"));
    assertEquals(211, Lab.row(Lab.run("graftal", rules, "order=4", "width=24")).number("Segments"));
  }
}
