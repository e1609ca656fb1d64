package fractallab.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.api.Fractal;
import fractallab.api.Fractals;
import fractallab.recipe.Recipe;
import fractallab.run.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A recipe holds a definition as it was understood, and draws the same from it. */
class PlainRecipeTest {
  @TempDir Path folder;

  private static Outcome regenerated(Outcome made) {
    Outcome again = Lab.runOn(made, "regenerate");
    assertArrayEquals(Lab.planes(made), Lab.planes(again));
    assertEquals(made.info(), again.info());
    return again;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          chaos-game       | maps       | f(z) = z/2; f(z) = z/2 + i | #fractallab maps~0.5 0 0 0.5 0 0 0.5~0.5 0 0 0.5 0 1 0.5
          ifs-morph        | tomaps     | two { 1/2 0 0 .5 0 0 .25 .5 0 0 .5 1 1 .75 } | #fractallab two~0.5 0 0 0.5 0 0 0.25~0.5 0 0 0.5 1 1 0.75
          flame            | variations | Julian 1/2, julian-power: 3; swirl | julian=0.5 julian_power=3; swirl=1
          circle-inversion | circles    | i -3/2 0 1.5; 1.5 0 1.5; S 0 2.5 .5 | inversion -1.5 0 1.5~inversion 1.5 0 1.5~start 0 2.5 0.5
          star-inversion   | sets       | circle 0 0 0 0 1/2; c 1 0 1 0 .5 | 2~C 0 0 0 0 0.5~C 1 0 1 0 0.5
          """)
  void aTypedKeyIsStoredInPlainForm(String command, String key, String typed, String plain) {
    Outcome made = Lab.run(command, key + "=" + typed, "width=16");
    assertEquals(plain.replace('~', '\n'), Recipe.parse(made.info()).value(key).trim());
    regenerated(made);
  }

  @Property(tries = 30, seed = "1")
  void probabilitiesKeepEveryBit(
      @ForAll @Size(min = 2, max = 9) List<@IntRange(min = 1, max = 999) Integer> weights) {
    StringBuilder maps = new StringBuilder("maps=");
    weights.forEach(weight -> maps.append("0.3 0 0 0.3 " + weight + " 1 " + weight + "/997\n"));
    regenerated(Lab.run("chaos-game", maps.toString(), "points=100", "width=8"));
  }

  @Test
  void aProgramsWeightsAreNeverCumulative() {
    double[][] maps = {
      {0.5, 0, 0, 0.5, 0, 0, 0.25}, {0.5, 0, 0, 0.5, 0.5, 0, 0.5}, {0.5, 0, 0, 0.5, 0, 0.5, 1}
    };
    for (Fractal drawn :
        List.of(
            Fractals.chaosGame(maps).points(100).size(8, 8).draw(),
            Fractals.deterministic(maps).size(8, 8).draw())) {
      for (double share : new double[] {1 / 7.0, 2 / 7.0, 4 / 7.0}) {
        assertTrue(drawn.recipe().contains(" " + share + "\\n"), drawn.recipe());
      }
    }
  }

  @Test
  void aLibraryKeepsItsNamesAndItsRefusals() throws IOException {
    String text = "bad {\n1 2\n}\ngood {\n.5 0 0 .5 0 0 .5\n.5 0 0 .5 1 1 .5\n}\n";
    Path file = Files.writeString(folder.resolve("a.ifs"), text);
    Outcome made = Lab.run("chaos-game", "file=" + file, "entry=*", "points=100", "width=8");
    assertEquals(made.summary().cells(), regenerated(made).summary().cells());
  }

  /** Format 1 holds the palettes that a user's text refers to beside that text. */
  @Test
  void anOldRecipesPalettesBecomePartOfItsDefinition() {
    String old =
        "format=1~key.file=a~key.width=8~key.result=picture~".replace("~", "\nfractallab.");
    String flame =
        "command=flame~text.file=<flame palette='7'><xform weight='1' blur='1'/></flame>"
            + "~text.palette7="
            + "00123456".repeat(256);
    String place =
        "command=julia~text.file=a {\\ntype=julia center-mag=0.1/0.1/1 colors=@b\\n}~text.colors="
            + "18 52 86\\n".repeat(256);
    for (String rest : List.of(flame, place)) {
      String recipe = "fractallab." + old + rest.replace("~", "\nfractallab.");
      Outcome drawn = Lab.run("regenerate", "recipe=" + recipe);
      assertTrue(drawn.info().contains("123456".repeat(256)), drawn.info());
      regenerated(drawn);
    }
  }

  /** Each writer has its own opacities, tone, palette placing and depth. */
  @ParameterizedTest
  @ValueSource(strings = {"", "Apophysis 7X", "EMBER-WIN-25", "JWildfire V9.00"})
  void aFlameOfAnyWriterIsKeptExactly(String version) throws IOException {
    String xml =
        """
        <flame version="%s" size="24 24" scale="8" quality="5" new_linear="1" palette_mode="linear">
        <xform weight="1" color="0" opacity="0.7" linear="0.3" linear#1#="0.3" hemisphere="0.4" coefs="0.5 -0 0.2 0.5 0 0"/>
        <xform weight="2" color="1" var_color="0.5" pre_blur="0.1" polar="1" coefs="-0.5 0.3 0 0.5 0.4 0" chaos="2 1"/>
        <symmetry kind="3"/><finalxform cylinder="1"/>
        <palette format="RGB">%s</palette></flame>
        """
            .formatted(version, "FF8000 0010FF 33CC99".repeat(100));
    Path file = Files.writeString(folder.resolve("a.flame"), xml);
    regenerated(Lab.run("flame", "file=" + file));
    regenerated(
        Lab.run(
            "flame", "file=" + file, "entry=*", "width=24", "variations=dc_linear zcone rotate_x"));
  }
}
