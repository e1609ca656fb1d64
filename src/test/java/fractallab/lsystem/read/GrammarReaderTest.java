package fractallab.lsystem.read;

import static fractallab.lsystem.draw.WalkTest.lines;
import static fractallab.lsystem.draw.WalkTest.track;
import static fractallab.lsystem.draw.WalkTest.typed;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.RandomStream;
import fractallab.core.Refusal;
import fractallab.lsystem.CompiledGrammar;
import fractallab.lsystem.Grammar;
import fractallab.lsystem.GrammarPreset;
import fractallab.lsystem.draw.WalkTest;
import fractallab.run.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GrammarReaderTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "X=F[+X]F[-X]+X\nF=FF\nangle=20",
        "X->F[+X]F[-X]+X;F->FF;angle 20",
        "X=F[+X]F[-X]+X,F=FF,Angle: 20 degrees",
        "X=F[+X]F[-X]+X F=FF ANGLE=20,0",
        "X → F [ + X ] F [ − X ] + X\r\nF → F F\r\nangle: 20°",
        "variables : X F\nconstants : + − [ ]\nstart : X\n"
            + "rules : (X → F[+X]F[–X]+X), (F → FF)\nangle : 20°",
        "n=7, δ=20◦\nω : X\np1 : F → FF\np2 : X → F[+X]F[-X]+X",
        "A small tree\n# comment {\naxiom X // the bud\nF: FF\nX => \"F[+X]F[-X]+X\"\nangle 20",
        "n=7,δ=20◦\nX\nX →F[+X]F[-X]+X\nF →FF",
        "A tree\nfrom a book\nX\nF → FF\nX → F[+X]F[-X]+X\ndelta = 20#degrees",
        "Premise: X\nRule 1: F=FF\nRule 2: X=F[+X]F[-X]+X\nRule 3:\nAngle: 20\nGenerations: 7",
        "Variables: X, F\nConstants: +, -\nStart symbol: X\nTurning angle: 20\n"
            + "Productions: F = FF, X = F[+X]F[-X]+X",
        "Production rules:\n1. X -> F[+X]F[-X]+X\n2) F -> FF\nθ = 20",
        "P1: X → F[+X]F[-X]+X\nP2: F → FF\nangle 20",
        "'axiom': 'X',\n\"F\": \"FF\",\n“X” -> “F[+X]F[-X]+X”\n\"angle: 20\"",
        "(\"X\", \"FF\", nil, \"F[+X]F[-X]+X\", nil, 20)",
        "w: X\np: X → F[+X]F[-X]+X\nF → FF\nangle 20\nHere F means draw forward, and + turn right.",
        "axiom = \"X\"\nrules = {\"F\": \"FF\", \"X\": \"F[+X]F[-X]+X\"}\nangle = 20",
        "rules = {\n'X': 'F[+X]F[-X]+X',\n'F': 'FF',\n}\nangle = 20",
        "X -> G[+X]G[-X]+X; G -> GG; angle 20",
        "[ -> [\n] -> ]\nX ::= F[+X]F[-X]+X\nF --> FF\nangle 20",
        "(X, FF, nil, F[+X]F[-X]+X, nil, 20)",
        "[X, FF, NIL, F[+X]F[−X]+X, nil, 20°]",
        "X,FF,nil,F[+X]F[-X]+X,nil,20,0"
      })
  void everySpellingGivesTheSameTree(String text) {
    assertArrayEquals(
        lines(track(GrammarPreset.TREE2.grammar(), 3)).toArray(),
        lines(track(typed(text), 3)).toArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "F (0.25) -> FF\nF (0.75) -> Ff",
        "F(1)=FF; F(3)=Ff",
        "F -> FF : 25%\nF -> Ff : 75%",
        "F = FF (1/4), F = Ff (0,75)"
      })
  void weightsMayStandBeforeOrAfter(String text) {
    assertArrayEquals(
        new double[] {0.25, 0.75}, CompiledGrammar.of(typed(text), WalkTest.JOB).shares[0]);
  }

  @Test
  void otherSymbolsMayDrawOrBeRewritten() {
    Grammar arrowhead = typed("A -> B-A-B; B -> A+B+A; angle 60; draws AB");
    assertEquals(64, track(arrowhead, 6).bounds().width(), 1e-9);
    assertEquals(9, track(typed("F[+F]F").withAngle(30), 2).segments());
    assertEquals(-1, track(typed("axiom F+F; + -> ++; angle 45"), 1).end().y, 1e-12);
    assertEquals(2, track(typed("axiom FAF; A ->"), 1).segments());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          F -> F[+F ~ line 1: the brackets
          F -> F]F[ ~ line 1: the brackets
          F -> FF¶FF -> F ~ line 2: "FF -> F" is not a rule for one symbol
          a < bc > d -> e ~ is not a rule for one symbol
          F -> F(0.5+F ~ the parentheses
          (F, F+F, nil, 60) ~ this has 4 parts
          F (0) -> FF ~ a weight must be above 0
          F (1) -> FF¶F -> F ~ line 2: give a weight to every rule for F
          axiom F¶axiom X ~ line 2: this is a second axiom
          F -> FF¶angle wide ~ line 2: the angle must be
          F -> FF¶order 1e9 ~ line 2: the order must be
          angle 60 ~ there is no rule
          F -> F+F ~ give their angle
          A -> AB ~ never give a symbol named in draws (F)
          """)
  void faultsAreNamed(String text, String reason) {
    String message = Lab.refusal("lsystem", "rules=" + text.replace('¶', '\n'));
    assertTrue(message.contains(reason), message);
  }

  @Test
  void whatMightBeMeantOtherwiseIsWarnedOf() {
    String rules = "rules=F -> F+G; G -> F-G; G -> G?G; angle 90";
    String warnings = Lab.run("lsystem", rules, "order=3", "width=32").warnings().toString();
    assertTrue(warnings.contains("draws=FG") && warnings.contains("at random"), warnings);
    assertTrue(warnings.contains("The symbol ?"), warnings);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Fl¶Fl → Fl+Fr+¶Fr → −Fl−Fr",
        "axiom: F_l¶F_l -> F_l+F_r+¶F_r -> -F_l-F_r",
        "ω: F_{l}¶F_{l} → F_{l}+F_{r}+¶F_{r} → -F_{l}-F_{r}",
        "Fₗ → Fₗ+Fᵣ+¶Fᵣ → -Fₗ-Fᵣ",
        "FL = FL+FR+; FR = -FL-FR",
        "F1 = F1+F2+; F2 = -F1-F2",
        "F -> F+H+¶H -> -F-H",
        "A -> A+B+¶B -> -A-B",
        "axiom DX¶X -> X+YD+¶Y -> -DX-Y"
      })
  void theDragonDrawsWhateverItsEdgesAreCalled(String rules) {
    Outcome dragon = Lab.run("lsystem", "preset=dragon", "order=6", "width=64");
    Outcome typed =
        Lab.run("lsystem", "rules=" + rules.replace('¶', '\n'), "angle=90", "order=6", "width=64");
    assertEquals(64, Lab.row(typed).number("Segments"));
    assertArrayEquals(Lab.pixels(dragon), Lab.pixels(typed));
    assertEquals(rules.matches(".*[ADH].*"), !typed.warnings().isEmpty(), typed.warnings() + "");
  }

  @Test
  void drawingLettersAreWorkedOutOnlyWhereTheyAreNotGivenAndHelp() {
    String gasket = "rules=start: F-G-G; F -> F-G+F+G-F; G -> GG; angle 120";
    Outcome worked = Lab.run("lsystem", gasket, "order=3", "width=32");
    assertEquals(81, Lab.row(worked).number("Segments"));
    assertTrue(worked.warnings().get(0).contains("draws=FG is taken"));
    assertEquals(
        27,
        Lab.row(Lab.run("lsystem", gasket, "order=3", "draws=F", "width=32")).number("Segments"));
    assertEquals(8, track(typed("F -> FGF; G -> GGG"), 3).segments());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          A=[+FA]#[-FA] ~ 31 ~ The symbol #
          A="[+FA][-FA] ~ 31 ~ The symbol "
          A="[+FA]"[-FA] ~ 31 ~ The symbol "
          A=[+FA]'[-FA] ~ 31 ~ The symbol '
          A=[+FAL][-FA] ~ 31 ~ The symbol L
          A=[+FA] // [-FA] ~ 5 ~ "// [-FA]" is taken as a comment
          """)
  void noSymbolVanishesWithoutAWord(String rule, int segments, String warning) {
    Outcome tree =
        Lab.run("lsystem", "rules=axiom: FA\n" + rule, "angle=30", "order=4", "width=32");
    assertEquals(segments, Lab.row(tree).number("Segments"));
    assertTrue(tree.warnings().toString().contains(warning), tree.warnings().toString());
  }

  @Test
  void limitsAreStated() {
    assertTrue(Lab.refusal("lsystem", "rules=F=" + "F".repeat(100_000)).contains("100000"));
    assertTrue(Lab.refusal("lsystem", "rules=" + "F=F;".repeat(1001)).contains("1000 rules"));
    assertThrows(Refusal.class, () -> typed("F" + ", (".repeat(30_000)));
    String dormant = "rules=A=FA; B=" + "F".repeat(90_000);
    assertTrue(Lab.refusal("lsystem", dormant, "order=1e6").contains("highest order that works"));
  }

  @Test
  void damagedTextIsDrawnOrRefused() {
    String[] texts = {
      "start : X\nrules : (X → F[+X]f[-X]|X), (F (0.5) → FF), F -> F : 1/2\nangle : 20°\nn=2",
      "(FX, F, nil, X+YF+, -FX-Y, 90)",
      "Dragon\nn=2,δ=90\nFl\nRule 1: Fl → \"Fl+F_{r}+\" // edges\nF_r → -A-Fr\nA: B+A",
      "a { ; c\nangle 7\naxiom c3f[x]\nx=@iq3[!d\\30m/1.5<2x]|g>9\nx=+f\n}\n"
    };
    String spice = "\"'#_lr[](){}=,;:\n @iq.09-+\\/<c|!→\0\uD83D%e";
    RandomStream random = new RandomStream(1, 0);
    int drawn = 0;
    for (int trial = 0; trial < 3000; trial++) {
      StringBuilder text = new StringBuilder(texts[trial % texts.length]);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        int from = random.nextInt(spice.length());
        text.replace(at, at + random.nextInt(3), spice.substring(from, from + random.nextInt(2)));
      }
      try {
        Lab.run("lsystem", "rules=" + text, "order=3", "width=12", "tips=2");
        drawn++;
      } catch (Refusal refusal) {
        assertTrue(refusal.getMessage().matches("(?s).*[.?]"), refusal.getMessage());
      }
    }
    assertTrue(drawn > 500 && drawn < 2500, drawn + " were drawn");
  }
}
