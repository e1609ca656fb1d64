package fractallab.flame;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import fractallab.Lab;
import fractallab.flame.read.FlameFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Our pictures beside flam3-render's. */
class Flam3Test {
  private static final String GASKET =
      """
      <xform weight="1" color="0" linear="1" coefs="0.6 0 0 0.6 -0.4 -0.3" %s/>
      <xform weight="1" color="0.5" linear="0.9" swirl="0.1" coefs="0.6 0 0 0.6 0.4 -0.3"/>
      <xform weight="2" color="1" linear="1" coefs="0.5 0.3 -0.3 0.5 0 0.4"/>
      """;

  @TempDir Path folder;

  @BeforeEach
  void needsFlam3() {
    assumeTrue(Flam3.isInstalled(), "skipped: flam3-render is not installed");
  }

  private void assertMatches(String xml) throws Exception {
    Flam3.Comparison result = Flam3.compare(Files.writeString(folder.resolve("a.flam3"), xml));
    assertFalse(result.warned());
    assertTrue(result.excess() < 0.6, result.toString());
  }

  @ParameterizedTest
  @EnumSource(names = {"MANDALA", "NAUTILUS", "LACE", "JULIA"})
  void presetsMatch(FlamePreset preset) throws Exception {
    assertMatches(Flam3.resized(FlameFile.write("ours", preset.flame()), 128, 40));
  }

  /** Attributes of the flame, attributes of its first xform, and further elements. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "rotate='30' zoom='0.4' center='0.2 0.1' hue='0.3'|post='0.9 0.1 0 1 0.2 0' symmetry='0.5'|",
        "supersample='3' filter='1.2' palette_mode='linear'|chaos='0 3 0.5' opacity='0.6'|",
        "vibrancy='0.4' background='0.1 0.3 0.6' gamma_threshold='0.2'||<symmetry kind='-3'/>",
        "brightness='60' highlight_power='0.7' estimator_minimum='1.5'|plotmode='off'|",
        "brightness='60' highlight_power='-0.4' gamma='2'||"
            + "<finalxform color='1' color_speed='0.3' opacity='0.6' bubble='1.5'/>",
        "estimator_radius='0'|chaos='1 0 2'|<xform weight='2' linear='1e11' chaos='0 1 0 5'/>"
      })
  void everyPartOfTheModelMatches(String parts) throws Exception {
    String[] part = parts.split("\\|", -1);
    assertMatches(
        "<flame size='128 96' scale='45' quality='40' palette='15' %s>%s%s</flame>"
            .formatted(part[0], GASKET.formatted(part[1]), part[2]));
  }

  /** A slice of what {@code AGREEMENT=1 scripts/benchmark flame} compares. */
  @ParameterizedTest
  @ValueSource(ints = {8, 38, 67, 137, 158, 249, 328, 365, 570, 1146, 1337})
  void randomFlamesMatch(int number) throws Exception {
    Path file = Files.writeString(folder.resolve("a.flam3"), RandomFlames.flame(number, 60));
    Flam3.Comparison result = Flam3.compare(file);
    assertTrue(result.excess() < 1, result + " for " + Files.readString(file));
  }

  @Test
  void ngonMayHaveNegativeSides() throws Exception {
    assertMatches(
        "<flame size='64 64' scale='15' quality='100' palette='15'>%s"
                .formatted(GASKET.formatted(""))
            + "<finalxform linear='0.6' ngon='0.1' ngon_sides='-3' ngon_power='1.5'/></flame>");
  }

  @Test
  void flam3ReadsWhatWasSavedFromJwildfire() throws Exception {
    String xml =
        "<flame version='JWildfire V8' size='64 64' scale='25' quality='100'>%s%s</flame>"
            .formatted(GASKET.formatted("linear#1#='0.1' opacity='0.5'"), Flames.WHITE);
    assertMatches(FlameFile.write("", Flames.read(xml)));
  }

  /** With all points in one cell there is no noise, so the blur must match pixel for pixel. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "quality='0.003' filter='0'",
        "quality='0.15' supersample='2'",
        "quality='5' filter='0'",
        "quality='5' supersample='3' estimator_minimum='2'",
        "quality='5' supersample='2' filter='2.3' filter_shape='bspline'"
      })
  void onePointSpreadsAsInFlam3(String attributes) throws Exception {
    String xml =
        "<flame size='32 32' scale='16' brightness='0.1' gamma_threshold='0' palette='1' %s>"
            + "<xform weight='1' color='0.3' color_speed='1' linear='1' coefs='0 0 0 0 .02 .02'/>"
            + "</flame>";
    Path file = Files.writeString(folder.resolve("a.flam3"), xml.formatted(attributes));
    int[] ours = Lab.picture(Lab.run("flame", "file=" + file)).displayed();
    int[] theirs = Flam3.render(file, 1);
    for (int i = 0; i < ours.length; i++) {
      assertEquals(theirs[i] >> 8 & 255, ours[i] >> 8 & 255, 1, "pixel " + i);
    }
  }
}
