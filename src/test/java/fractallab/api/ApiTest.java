package fractallab.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.command.Catalog;
import fractallab.command.Generator;
import fractallab.core.Refusal;
import fractallab.escape.MandelbrotPreset;
import fractallab.escape.Quantity;
import fractallab.flame.FlamePreset;
import fractallab.ifs.IfsPreset;
import fractallab.inversion.CirclePreset;
import fractallab.inversion.StarPreset;
import fractallab.lsystem.GrammarPreset;
import fractallab.measure.BoxCount;
import fractallab.measure.Foreground;
import fractallab.phantom.Shape;
import fractallab.recipe.Recipe;
import fractallab.render.NamedPalette;
import fractallab.run.Outcome;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The typed calls against the commands that they run, and against closed forms. */
class ApiTest {
  private static final double GASKET = Math.log(3) / Math.log(2);
  private static final double[][] MAPS = {
    {.5, 0, 0, .5, 0, 0}, {.5, 0, 0, .5, .5, 0}, {.5, 0, 0, .5, 0, .5}
  };

  @TempDir private Path folder;

  private static float[] values(Img<FloatType> image) {
    float[] values = new float[(int) image.size()];
    int at = 0;
    for (FloatType pixel : image) {
      values[at++] = pixel.get();
    }
    return values;
  }

  @Test
  void anArrayHasItsAxesInNumPysOrder() {
    Fractal fern =
        Fractals.chaosGame(IfsPreset.FERN_3D)
            .points(1e4)
            .size(30, 20)
            .option("volume", "true")
            .draw();
    int[] shape = fern.shape();
    assertArrayEquals(new int[] {(int) fern.image().dimension(2), 20, 30}, shape);
    assertArrayEquals(values(fern.image()), fern.values());

    float[] topRow = new float[40 * 200];
    Arrays.fill(topRow, 0, 200, 1);
    assertEquals(1, Measure.ofArray(topRow, 40, 200).classic().boxCount().dimension(), 0.1);
    assertEquals(200, Measure.ofArray(topRow, 40, 200).localDimensions(false).dimension(0));
  }

  @Test
  void anArrayOfAnotherShapeOrOfColoursIsRefused() {
    for (int[] shape : new int[][] {{}, {7, 7}, {-6, -8}, {4, 4, 3}, {1, 1, 6, 8}}) {
      assertThrows(Refusal.class, () -> Measure.ofArray(new float[48], shape));
    }
  }

  @Test
  void aDrawingHasTheCommandsPixelsAndRecipe() {
    Fractal fern =
        Fractals.chaosGame(IfsPreset.FERN)
            .points(1e5)
            .size(96, 64)
            .seed(7)
            .colours(NamedPalette.EMBER)
            .view(-3, 3, 0, 4)
            .threads(2)
            .draw();
    Outcome same =
        Lab.run(
            "chaos-game",
            "points=1e5 width=96 height=64 seed=7 lut=ember xmin=-3 xmax=3 ymin=0 ymax=4"
                .split(" "));
    assertArrayEquals(Lab.pixels(same), values(fern.image()));
    assertEquals(same.info(), fern.recipe());
    assertEquals(48, fern.resized(48, 32).image().dimension(0));
  }

  @Test
  void everyGeneratorCanBeReachedAndEverySetterNamesAKey() throws Exception {
    Path flames = Path.of("src/test/resources/stored/format-1/flame.flame");
    Path systems = Path.of("src/test/resources/stored/format-1/polygon-game.ifs");
    Path place =
        Files.writeString(
            folder.resolve("place.kfr"), "Re: -0.75\nIm: 0.1\nZoom: 20\nIterations: 200\n");
    Stream<Drawing<?>> drawings =
        Stream.of(
            Fractals.chaosGame(MAPS).points(1e4).mask(),
            Fractals.chaosGame(systems, "1").points(1e4),
            Fractals.polygonGame(5, 0.618).points(1e4),
            Fractals.pointCloud(IfsPreset.KOCH, 5).points(1e3),
            Fractals.morph(IfsPreset.SIERPINSKI, IfsPreset.KOCH, 3).points(1e4),
            Fractals.fromTriangles(
                    new double[] {0, 0, 2, 0, 0, 2},
                    new double[] {0, 0, 1, 0, 0, 1},
                    new double[] {1, 0, 2, 0, 1, 1})
                .points(1e4),
            Fractals.deterministic(IfsPreset.CARPET).iterations(2).stages(),
            Fractals.deterministic(MAPS).adaptive(),
            Fractals.deterministic(MAPS).copying(ArrayImgs.floats(new float[] {1, 2, 3, 4}, 2, 2)),
            Fractals.flame(FlamePreset.values()[0]).quality(2).brightness(3).gamma(2).picture(),
            Fractals.flame(flames, "1").quality(2),
            Fractals.circleInversion(CirclePreset.APOLLONIAN).iterations(2).thickness(2).stages(),
            Fractals.starInversion(StarPreset.FLOWER).points(1e4),
            Fractals.lSystem(GrammarPreset.KOCH).order(2).thickness(2).stages(),
            Fractals.lSystem("F", "F=F-F++F-F", 60).mask(),
            Fractals.graftal("0=1[0]1[0]0; 1=11").order(3),
            Fractals.curve(0, 0, 0.5, 0.3, 1, 0).order(5),
            Fractals.landscape(0.7).amplitude(2).levels(5),
            Fractals.mandelbrot(MandelbrotPreset.WHOLE)
                .at(-0.5, 0, 3)
                .iterations(50)
                .supersample(2),
            Fractals.mandelbrot(place).fast(),
            Fractals.julia(-1, 0)
                .at(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.TEN)
                .channels(Quantity.values()),
            Fractals.phantom(Shape.DUST).dimension(1.2).rotation(10).volume(),
            Fractals.phantom(Shape.CASCADE).weights(1, 2, 3, 4));
    Set<String> reached = new TreeSet<>();
    drawings.forEach(
        drawing -> reached.add(Recipe.parse(drawing.size(40, 30).draw().recipe()).command()));
    reached.add(Recipe.parse(Fractals.report(IfsPreset.KOCH).recipe()).command());
    assertEquals(
        Catalog.all().stream()
            .filter(entry -> entry.create() instanceof Generator)
            .map(Catalog::name)
            .collect(Collectors.toCollection(TreeSet::new)),
        reached);
  }

  @Test
  void everyEstimatorGivesItsClosedForm() {
    Fractal gasket = Fractals.chaosGame(MAPS).points(3e6).size(512, 512).draw();
    assertEquals(GASKET, gasket.theory(), 1e-9);
    assertEquals(GASKET, Measure.boxCount(gasket.image()).dimension(), 0.02);
    assertEquals(GASKET, Measure.multifractal(gasket.image()).at(2).dimension(), 0.05);
    Img<FloatType> terrain =
        Fractals.phantom(Shape.SURFACE).dimension(2.3).size(200, 200).draw().image();
    assertEquals(2.3, Measure.surface(terrain).dimension(), 0.03);
    float[] quarter = new float[64];
    Arrays.fill(quarter, 0, 16, 1);
    assertEquals(
        4,
        Measure.of(ArrayImgs.floats(quarter, 8, 8))
            .foreground(Foreground.BRIGHT)
            .lacunarity()
            .get(0)
            .value(),
        1e-12);
    Img<FloatType> sponge = Fractals.phantom(Shape.SPONGE).size(100, 100).draw().image();
    assertEquals(2.727, Measure.boxCount(sponge).dimension(), 0.08);
  }

  @Test
  void aMeasurementHasTheCommandsSettingsAndWarnings() {
    Fractal disc = Fractals.phantom(Shape.DISC).size(400, 400).draw();
    assertTrue(Measure.boxCount(disc.image()).warnings().get(0).contains("solid"));
    BoxCount edge =
        Measure.of(disc.image())
            .voxelSize(0.5, 0.5, 1, "um")
            .threshold(1, Double.POSITIVE_INFINITY)
            .despeckle()
            .outline()
            .line()
            .sizes(4, 20, "um")
            .boxCount();
    assertEquals(1, edge.dimension(), 0.02);
    assertEquals("4 to 20 um", edge.range().toString());
    Path tiff = folder.resolve("disc.tif");
    disc.saveTiff(tiff);
    assertEquals(
        Measure.of(disc.image()).classic().boxCount().dimension(),
        Measure.ofFile(tiff).classic().boxCount().dimension());
    Fractal sparse = Fractals.chaosGame(MAPS).points(1e3).draw();
    assertTrue(Measure.boxCount(sparse.image()).warnings().get(0).contains("undersampled"));
  }

  @Test
  void whatCannotBeMeantIsRefused() {
    Img<FloatType> stages =
        Fractals.lSystem(GrammarPreset.KOCH).order(5).stages().size(300, 300).draw().image();
    for (Runnable call :
        List.<Runnable>of(
            () -> Measure.boxCount(stages),
            () -> Measure.of(stages).plane(0, 9, 0),
            () -> Measure.of(stages).plane(0, 1, 0).skeleton().lacunarity(),
            () -> Fractals.chaosGame(MAPS).points(2.5).draw(),
            () -> Fractals.chaosGame(MAPS).option("pionts", "5").draw(),
            () -> Fractals.landscape(Double.NaN).draw())) {
      assertThrows(Refusal.class, call::run);
    }
    assertEquals(1.26, Measure.of(stages).plane(0, 5, 0).boxCount().dimension(), 0.04);
  }

  @Test
  void aSurfaceKeepsTheWarningAboutMissingData() {
    float[] heights =
        Lab.pixels(Lab.run("phantom", "shape=surface", "dimension=2.4", "width=128", "height=128"));
    Arrays.fill(heights, 0, 2000, -9999);
    assertTrue(
        Measure.surface(ArrayImgs.floats(heights, 128, 128))
            .warnings()
            .toString()
            .contains("-9999"));
  }

  @Test
  void aMethodThatTheCallDoesNotUseIsRefused() {
    float[] line = new float[64 * 64];
    Arrays.fill(line, 32 * 64, 33 * 64, 1);
    Img<FloatType> image = ArrayImgs.floats(line, 64, 64);
    assertThrows(Refusal.class, () -> Measure.of(image).option("method", "dbc").surface());
    assertThrows(Refusal.class, () -> Measure.of(image).classic().localDimensions(false));
    assertEquals(1, Measure.of(image).localDimensions(true).getAt(32, 32).get(), 1e-6);
  }
}
