package fractallab.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.api.Measure;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.core.SafeFiles;
import fractallab.imagej.ImageFiles;
import fractallab.imagej.TestImages;
import fractallab.run.Outcome;
import fractallab.run.ScriptHost;
import fractallab.run.Setting;
import ij.ImagePlus;
import java.io.File;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Draw something, save it, open it again and box-count it with the defaults. */
class DrawnImagesTest {
  /** docs/accuracy.md says why no finite image of these reaches its Theory. */
  private static final Pattern OUT_OF_REACH =
      Pattern.compile(
          ".*(dragons?|levy|hilbert(-3d)?|bronchial|tetrahedron|mesh|spokes|lines|coil|tree2"
              + "|fractal-percolation|level-set)|mandelbrot .*");

  @TempDir Path folder;

  /**
   * Each generator with each of its presets. Those of flames and deep views cost much, and are
   * alike.
   */
  static Stream<String> drawings() {
    return CommandContractTest.generators()
        .flatMap(
            name -> {
              String key = name.equals("phantom") ? "shape" : "preset";
              List<String> presets = choices(name, key);
              return presets.isEmpty()
                  ? Stream.of(name)
                  : presets.stream()
                      .limit(name.matches("flame|mandelbrot|ifs-morph|ifs-report") ? 1 : 100)
                      .map(preset -> name + " " + key + "=" + preset);
            });
  }

  private static List<String> choices(String name, String key) {
    for (Setting setting : Catalog.named(name).create().settings()) {
      if (setting.key().equals(key)) {
        return setting.choices();
      }
    }
    return List.of();
  }

  private static Outcome draw(String drawing, String... more) {
    List<String> options = new ArrayList<>(List.of(drawing.split(" ")));
    String name = options.remove(0);
    options.addAll(
        switch (name) {
          case "chaos-game", "polygon-game" -> List.of("points=4e6");
          case "flame", "ifs-morph", "ifs-from-rois", "ifs-report" ->
              List.of(CommandContractTest.options(name, "width=300", "height=300"));
          default -> List.<String>of();
        });
    options.addAll(List.of(more));
    return Lab.run(name, options.toArray(String[]::new));
  }

  /** The last row of the analysis that suits what was drawn. */
  private static Row measured(Outcome drawn) {
    boolean heights = drawn.properties().get("Shows").startsWith("heights");

    List<Row> rows = Lab.runOn(drawn, heights ? "surface-dimension" : "box-count").summary().rows();
    assertEquals(drawn.stack().pictures().size(), rows.size());
    return rows.get(rows.size() - 1);
  }

  @ParameterizedTest
  @MethodSource("drawings")
  void allFormsAgreeWithEachOtherAndWithTheory(String drawing) {
    DoubleSummaryStatistics found = new DoubleSummaryStatistics();
    List<String> forms = choices(drawing.split(" ")[0], "result");
    for (String form : forms.isEmpty() ? List.of("") : forms) {
      Outcome drawn;
      try {
        drawn = form.isEmpty() ? draw(drawing) : draw(drawing, "result=" + form);
      } catch (Refusal refusal) {
        assertTrue(refusal.getMessage().matches(".*(3D|result=boundary).*"), refusal::getMessage);
        continue;
      }
      Row row = measured(drawn);
      assertTrue(
          (row.text("Foreground") + row.text("Values")).startsWith("as drawn"), row::toString);
      assertFalse(
          row.text("Warning").matches(".*(stricter|smooth the|despeckle).*"), row::toString);
      found.accept(row.number("D"));
      if (Double.isNaN(row.number("Theory"))
          && drawing.contains("=")
          && !drawing.startsWith("flame")) {
        break;
      } else if (!OUT_OF_REACH.matcher(drawing).matches() && !Double.isNaN(row.number("Theory"))) {
        assertEquals(
            0,
            row.number("Error"),
            row.number("Uncertainty") > 0.05 ? row.number("Uncertainty") : 0.05,
            () -> form + " " + row);
      }
    }
    assertTrue(found.getCount() == 0 || found.getMax() - found.getMin() <= 0.03, found::toString);
  }

  @ParameterizedTest
  @ValueSource(strings = {"density", "mask"})
  void aSkewedGasketIsFittedWhereItsPointsFilledIt(String form) {
    String maps = "maps=.5 0 0 .5 0 0 .9; .5 0 0 .5 .5 0 .05; .5 0 0 .5 0 .5 .05";
    Row row = measured(Lab.run("chaos-game", maps, "result=" + form));
    assertEquals(Math.log(3) / Math.log(2), row.number("D"), 0.1, row::toString);
    assertTrue(row.text("Foreground").contains("well sampled from"), row::toString);
  }

  @Test
  void theFernHasItsAffinityDimensionAsAnUpperBound() {
    Row row = measured(Lab.run("chaos-game", "points=1e6", "width=256"));
    assertEquals(1.835, row.number("Theory"), 0.001);
    assertEquals("upper bound", row.text("Kind"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"julia preset=rabbit", "star-inversion", "circle-inversion"})
  void measureATiffAPngAndTheApiGiveOneNumber(String drawing) throws IOException {
    Outcome drawn = draw(drawing, "width=300", "result=picture", "measure");
    double own = Lab.row(drawn).number("D");
    assertEquals(own, measured(drawn).number("D"));
    assertEquals(own, Measure.boxCount(ScriptHost.image(drawn, drawn.stack())).dimension());
    File png = folder.resolve("drawn.png").toFile();
    SafeFiles.write(png, ImageFiles.png(drawn, drawn.stack(), 1));
    assertEquals(own, Measure.ofFile(png.toPath()).boxCount().dimension());
    // An image that has only its recipe is compared with what that draws.
    ImagePlus plain = TestImages.reopened(drawn);
    plain.setProp("Shows", null);
    assertEquals(own, Measure.ofImagePlus(plain).boxCount().dimension());
  }

  @Test
  void changedPixelsAThresholdOrAChannelAreMeasuredAsTheyAre() {
    Outcome rabbit = Lab.run("julia", "preset=rabbit", "width=200");
    ImagePlus changed = TestImages.reopened(rabbit);
    changed.getProcessor().setf(7, 7, 1234);
    ImagePlus thresholded = TestImages.reopened(rabbit);
    thresholded.getProcessor().setThreshold(100, 1e9);
    for (Outcome outcome :
        List.of(
            Lab.runOn(TestImages.subject(changed), "box-count"),
            Lab.runOn(TestImages.subject(thresholded), "box-count"),
            Lab.runOn(rabbit, "box-count", "lower=100"),
            Lab.runOn(rabbit, "box-count", "channel=1"))) {
      Row row = Lab.row(outcome);
      assertTrue(row.text("Foreground").endsWith("pixels as they are"), row::toString);
      assertTrue(row.number("D") > 1.6, row::toString);
    }
  }

  @Test
  void aSliceThatWasCopiedOutOfItsStackIsStillKnown() {
    Outcome stages = Lab.run("circle-inversion", "width=200", "stages", "measure");
    ImagePlus stack = TestImages.reopened(stages);
    ImagePlus third = new ImagePlus("third", stack.getStack().getProcessor(3));
    third.setProperty("Info", stack.getInfoProperty());
    third.setProperties(stack.getPropertiesAsArray());
    assertEquals(
        stages.summary().rows().get(2).number("D"),
        Measure.ofImagePlus(third).boxCount().dimension());
  }

  @Test
  void everyAnalysisTakesTheDensityBehindAPicture() {
    Outcome density = Lab.run("star-inversion", "width=128", "points=1e5");
    Outcome picture = Lab.run("star-inversion", "width=128", "points=1e5", "result=picture");
    for (String analysis : List.of("multifractal", "lacunarity", "local-dimension", "study")) {
      assertEquals(
          Lab.runOn(density, analysis).summary().toCsv(),
          Lab.runOn(picture, analysis).summary().toCsv());
    }
  }

  @Test
  void aLandscapePointsToSurfaceDimension() {
    Outcome land = Lab.run("landscape", "width=128");
    for (String analysis : List.of("box-count", "multifractal", "study")) {
      Row row = Lab.row(Lab.runOn(land, analysis));
      assertTrue(row.text("Warning").contains("Surface Dimension"), row::toString);
      assertEquals(Double.NaN, row.number(analysis.equals("multifractal") ? "Dq" : "D"));
    }
    assertFalse(Double.isNaN(Lab.row(Lab.runOn(land, "box-count", "lower=0")).number("D")));
  }

  @ParameterizedTest
  @MethodSource("fractallab.command.CommandContractTest#generators")
  void resultIsOnTheFirstTab(String name) {
    for (Setting setting : Catalog.named(name).create().settings()) {
      assertTrue(!setting.key().equals("result") || setting.group().isEmpty());
    }
  }

  @Test
  void anImageThatIsDroppedTakesItsPixelsWithIt() {
    Outcome drawn = Lab.run("phantom", "width=64");
    WeakReference<float[]> pixels = new WeakReference<>(Lab.pixels(drawn));
    ScriptHost.image(drawn, drawn.stack());
    drawn = null;
    System.gc();
    assertNull(pixels.get());
  }
}
