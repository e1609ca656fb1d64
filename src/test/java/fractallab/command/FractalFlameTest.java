package fractallab.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.geometry.Viewport;
import fractallab.render.Picture;
import fractallab.run.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FractalFlameTest {
  private static final String GASKET =
      """
      <flame name="%s" size="64 48" scale="30" center="0.1 0" rotate="25" quality="50" gamma="3">
      <xform weight="1" color="0" linear="1" coefs="0.5 0 0 0.5 -0.4 -0.3"/>
      <xform weight="1" color="0.5" linear="1" coefs="0.5 0 0 0.5 0.4 -0.3"/>
      <xform weight="1" color="1" linear="1" coefs="0.5 0 0 0.5 0 0.4"/>
      %s<palette>FF4000 0040FF</palette></flame>
      """;

  @TempDir Path folder;

  private String file(String text) throws IOException {
    return "file=" + Files.writeString(folder.resolve("a.flame"), text);
  }

  private static double meanLevel(int[] pixels) {
    return Arrays.stream(pixels)
            .map(c -> (c >> 16) + (c >> 8 & 255) + (c & 255))
            .average()
            .orElse(0)
        / 3;
  }

  private static int[] shown(Outcome outcome) {
    return Lab.picture(outcome).displayed();
  }

  /** Where flam3 puts the point (1.05, 0.55). */
  @ParameterizedTest
  @CsvSource({"'', 30, 25, 1600", "rotate=90, 14, 30, 1600", "zoom=-1, 25, 22, 400"})
  void theCameraIsFlam3s(String camera, int column, int row, int points) throws IOException {
    String xml =
        "<flame size='40 40' scale='10' %s ><xform weight='1' linear='1' coefs='0 0 0 0 1.05 0.55'/></flame>";
    Outcome outcome = Lab.run("flame", file(xml.formatted(camera)));
    assertEquals(points, Lab.pixels(outcome)[row * 40 + column], 1e-3);
    assertFalse(Lab.picture(outcome).view().yUp());
  }

  @Test
  void aRectangleOfTheCalibrationIsRedrawnThoughTheCameraIsTurned() throws IOException {
    String file = file(GASKET.formatted("a", ""));
    Outcome whole = Lab.run("flame", file);
    Viewport view = Lab.picture(whole).view();
    Outcome part =
        Lab.run(
            "flame",
            file,
            "width=32",
            "height=24",
            "quality=200",
            "xmin=" + view.x(20),
            "xmax=" + view.x(52),
            "ymin=" + view.y(4),
            "ymax=" + view.y(28));
    for (int i = 0; i < 32 * 24; i++) {
      assertEquals(Lab.pixels(whole)[(4 + i / 32) * 64 + 20 + i % 32], Lab.pixels(part)[i], 1);
    }
  }

  @Test
  void sizeAndPreviewKeepFramingAndBrightness() throws IOException {
    String file = file(GASKET.formatted("a", "<symmetry kind='-3'/>"));
    Picture large = Lab.picture(Lab.run("flame", file, "width=250"));
    Picture preview =
        ((Generator) Lab.command("flame", file, "width=250")).preview(() -> false, 180);
    assertEquals(64 / 30.0, large.view().bounds().width(), 1e-12);
    assertEquals(1, meanLevel(preview.displayed()) / meanLevel(large.displayed()), 0.05);
  }

  @Test
  void aFinalXformCanGiveEveryPointTheLastColour() throws IOException {
    String last = "<finalxform color='1' color_speed='1' linear='1'/>";
    float[][] planes = Lab.planes(Lab.run("flame", file(GASKET.formatted("a", last))));
    for (int i = 0; i < planes[0].length; i++) {
      assertEquals(0, planes[1][i]);
      assertEquals(planes[0][i] > 0 ? 1 : 0, planes[3][i], 1e-6);
    }
  }

  @Test
  void aCutOffFlameCostsOneMessageAndNoOtherFlame() throws IOException {
    String file =
        file(GASKET.formatted("a", "") + GASKET.formatted("b", "") + GASKET.substring(0, 120));
    assertEquals(List.of("a", "b", "*"), Lab.command("flame", file).suggestions("entry"));
    assertEquals(
        List.of("a.flame, line 11: the flame that starts here is cut off, and cannot be drawn."),
        Lab.run("flame", file, "entry=B").warnings());
    Outcome all = Lab.run("flame", file, "entry=*", "width=40");
    assertEquals("ok", all.summary().rows().get(1).text("Status"));
    assertTrue(all.summary().rows().get(2).text("Status").contains("line 11"));
  }

  @ParameterizedTest
  @CsvSource({"2", "*"})
  void theRecipeNeedsNoFile(String entry) throws IOException {
    String numbered = GASKET.formatted("b", "").replace("gamma", "palette='15' gamma");
    Outcome first =
        Lab.run("flame", file(GASKET.formatted("a", "") + numbered), "entry=" + entry, "width=40");
    Files.delete(folder.resolve("a.flame"));
    assertTrue(first.info().contains("<palette>") && !first.info().contains("palette="));
    assertArrayEquals(Lab.planes(first), Lab.planes(Lab.runOn(first, "regenerate")));
  }

  @Test
  void anIfsStandsUprightAndKeepsItsDimension() {
    Outcome gasket = Lab.run("flame", "ifs=sierpinski", "width=512", "quality=10", "measure");
    assertEquals(Math.log(3) / Math.log(2), Lab.row(gasket).number("D"), 0.03);
    float[] hits = Lab.pixels(gasket);
    assertEquals(1 / 3.0, Lab.sum(Arrays.copyOf(hits, hits.length / 2)) / Lab.sum(hits), 0.01);
  }

  @Test
  void anIfsFileTakesVariationsAndIsSavedAsAFlame() throws IOException {
    Path saved = folder.resolve("saved.flame");
    String maps = file(".5 0 0 .5 0 0\n.5 0 0 .5 .5 0\n.5 0 0 .5 0 .5\n");
    Outcome bent =
        Lab.run(
            "flame",
            maps,
            "variations=swirl; linear=0,5, julian 0.3 julian_power=5",
            "width=48",
            "save=" + saved);
    String xml = Files.readString(saved);
    assertEquals(3, xml.split("swirl=\"1\"", -1).length);
    assertTrue(xml.contains("linear=\"0.5\" julian=\"0.3\" julian_power=\"5\""));
    assertArrayEquals(Lab.pixels(bent), Lab.pixels(Lab.run("flame", "file=" + saved, "width=48")));
  }

  @ParameterizedTest
  @CsvSource({
    "variations=swril, did you mean \"swirl\"",
    "variations=julian julian_pwer=2, did you mean \"julian_power\"",
    "variations=linear=0, needs a variation",
    "ifs=tetrahedron, A flame",
    "background=pink, background cannot hold",
    "quality=1e9, the limit is 1e13",
    "xmin=1e6, must be less than"
  })
  void badInputIsRefused(String option, String words) {
    String sentence = Lab.refusal("flame", option);
    assertTrue(sentence.contains(words), sentence);
  }

  @Test
  void toneMapRedoesAFlameFromItsTiff() throws IOException {
    String file = file(GASKET.formatted("a", "").replace("scale=\"30\"", "scale=\"20\""));
    Outcome density = Lab.run("flame", file, "brightness=2");
    int[] again = shown(Lab.runOn(density, "tone-map", "gamma=2", "background=#203040"));
    int[] drawn =
        shown(
            Lab.run(
                "flame", file, "brightness=2", "gamma=2", "background=#203040", "result=picture"));
    IntStream.range(0, 3 * drawn.length)
        .forEach(
            i ->
                assertEquals(
                    drawn[i / 3] >> 8 * (i % 3) & 255, again[i / 3] >> 8 * (i % 3) & 255, 1));
  }

  @Test
  void toneMapGivesEachEntryOfALibraryItsOwnTone() throws IOException {
    String dim = GASKET.formatted("b", "").replace("gamma", "brightness='0.2' gamma");
    Outcome library =
        Lab.run("flame", file(GASKET.formatted("a", "") + dim), "entry=*", "width=64");
    List<Picture> again = Lab.runOn(library, "tone-map").stack().pictures();
    for (int i = 0; i < 2; i++) {
      assertEquals(
          meanLevel(library.stack().pictures().get(i).displayed()),
          meanLevel(again.get(i).displayed()),
          0.3);
    }
  }

  @Test
  void toneMapTakesTheChaosGamesHits() {
    Outcome game = Lab.run("chaos-game", "width=64", "points=1e5");
    float[] hits = Lab.pixels(game);
    double most = IntStream.range(0, hits.length).mapToDouble(i -> hits[i]).max().orElseThrow();
    int[] grey = shown(Lab.runOn(game, "tone-map", "lut=grays", "gamma=2"));
    for (int i = 0; i < hits.length; i++) {
      assertEquals(255 * Math.sqrt(Math.log1p(hits[i]) / Math.log1p(most)), grey[i] & 255, 0.51);
    }
    Outcome perMap = Lab.run("chaos-game", "width=64", "points=1e5", "result=per-map");
    assertArrayEquals(grey, shown(Lab.runOn(perMap, "tone-map", "lut=grays", "gamma=2")));
    assertEquals(0xFFFFFF, shown(Lab.runOn(perMap, "tone-map", "background=white"))[0]);
  }

  @Test
  void toneMapRedoesAStarInversion() {
    Outcome density =
        Lab.run("star-inversion", "width=64", "points=1e5", "gamma=3", "result=density");
    assertArrayEquals(shown(density), shown(Lab.runOn(density, "tone-map")));
  }
}
