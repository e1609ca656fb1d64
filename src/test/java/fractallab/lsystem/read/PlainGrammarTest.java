package fractallab.lsystem.read;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.recipe.Recipe;
import fractallab.run.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlainGrammarTest {
  /** Regenerating gives the same pixels, rows and recipe. */
  static void assertRegenerates(Outcome first) {
    Outcome again = Lab.run("regenerate", "recipe=" + first.info());
    assertArrayEquals(Lab.planes(first), Lab.planes(again));
    assertEquals(first.summary().toCsv(), again.summary().toCsv());
    assertEquals(first.info(), again.info());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          lsystem ~ rules=(FX, F, nil, X+YF+, -FX-Y, 90) # secret ~ plus=left
          lsystem ~ rules=A_l → A_l+A_r+ // secret¶A_r → −A_l−A_r ~ angle=85
          lsystem ~ rules=F (1/3) -> F[+F]F; F (2/3) -> F[-G]|F; G ->; angle 20 ~ draws=F, G
          lsystem ~ rules=Odd { ; secret¶angle 5¶axiom c3f|f¶f=f+@.9f|!f¶} ~ entry=Odd
          lsystem ~ rules=Odd {¶angle 5¶axiom f|f¶f=f+f|f¶} ~ angle=72
          lsystem ~ rules=Ж → FЖ+FЖ ~ angle=85
          lsystem ~ rules=: (0.9) -> F+F ~ angle=85
          lsystem ~ preset=koch ~ axiom="F++F"
          graftal ~ rules=0=1[0]0 # secret¶1=11 ~ axiom=0[0]
          """)
  void aRecipeHoldsWhatWasUnderstood(String command, String source, String key) {
    Outcome first = Lab.run(command, source.replace('¶', '\n'), key, "order=3", "width=32");
    assertTrue(Recipe.parse(first.info()).value("rules").startsWith("Fractal Lab grammar\n"));
    assertFalse(first.info().contains("secret"));
    assertTrue(first.info().chars().allMatch(c -> c < 128));
    assertRegenerates(first);
  }

  @Test
  void aLibraryKeepsItsNamesAndItsRefusals(@TempDir Path folder) throws IOException {
    String text = Files.readString(Lab.definition("curves.l")) + "Broken {\nangle 4\n}\n";
    String file = "file=" + Files.writeString(folder.resolve("all.l"), text);
    Outcome all = Lab.run("lsystem", file, "entry=*", "order=2", "width=24");
    assertFalse(all.info().contains("golden"));
    assertTrue(all.summary().toCsv().contains("has no axiom"));
    assertRegenerates(all);
    assertRegenerates(Lab.run("lsystem", file, "entry=Branched", "order=2", "width=24"));
  }

  /** Stored images hold texts like this one, so it must always mean the same. */
  @Test
  void theFormIsFixed() {
    String stored =
        """
        Fractal Lab grammar
        name rules
        dialect textbook
        axiom Al
        angle 90
        plus right
        heading 0
        draws Al Ar
        rule Al -> Al + Ar +
        rule Ar -> - Al - Ar
        end""";
    Outcome typed =
        Lab.run("lsystem", "rules=Al=Al+Ar+, Ar=-Al-Ar", "angle=90", "order=6", "width=32");
    assertEquals(stored, Recipe.parse(typed.info()).value("rules"));
    assertArrayEquals(
        Lab.pixels(Lab.run("lsystem", "preset=dragon", "order=6", "width=32")),
        Lab.pixels(Lab.run("lsystem", "rules=" + stored, "order=6", "width=32")));
    assertTrue(Lab.refusal("lsystem", "rules=" + stored.replace("+ Ar", "] Ar")).contains("pair"));
    assertTrue(Lab.refusal("lsystem", "rules=" + stored.replace("plus", "p")).contains("line 6"));
  }
}
