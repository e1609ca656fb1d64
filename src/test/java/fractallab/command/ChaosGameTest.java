package fractallab.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Row;
import fractallab.geometry.Bounds;
import fractallab.geometry.Viewport;
import fractallab.run.Outcome;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChaosGameTest {
  private static final String[] UNIT_SQUARE = {"xmin=0", "xmax=1", "ymin=0", "ymax=1"};

  private static Outcome inUnitSquare(String... options) {
    String[] all = Arrays.copyOf(UNIT_SQUARE, 4 + options.length);
    System.arraycopy(options, 0, all, 4, options.length);
    return Lab.run("chaos-game", all);
  }

  /** Dimensions are log N / log(1/s); the pentaflake's ratio is 1/φ². */
  @ParameterizedTest
  @CsvSource({
    "cantor, 2, 3",
    "cantor-dust, 4, 3",
    "koch, 4, 3",
    "sierpinski, 3, 2",
    "carpet, 8, 3",
    "vicsek, 5, 3",
    "pentaflake, 6, 2.618033988749895"
  })
  void measuresBesideTheory(String preset, int copies, double shrink) {
    Outcome outcome = Lab.run("chaos-game", "preset=" + preset, "measure");
    Row row = Lab.row(outcome);
    assertEquals(Math.log(copies) / Math.log(shrink), row.number("Theory"), 1e-9);
    assertEquals(row.number("Theory"), row.number("D"), 0.02);
    assertEquals(row.number("D") - row.number("Theory"), row.number("Error"));
    assertEquals(row.number("Points"), Lab.sum(Lab.pixels(outcome)));
  }

  @Property(seed = "1", tries = 40)
  void everyPointIsCountedWhenTheViewJustHoldsTheSet(
      @ForAll @IntRange(min = 1, max = 600_000) int points,
      @ForAll @IntRange(min = 1, max = 90) int width,
      @ForAll @IntRange(min = 1, max = 90) int height) {
    for (String preset : new String[] {"preset=cantor-dust", "preset=cantor"}) {
      Outcome outcome =
          inUnitSquare(preset, "points=" + points, "width=" + width, "height=" + height);
      assertEquals(points, Lab.sum(Lab.pixels(outcome)));
    }
  }

  @Test
  void aWeightedGasketHasTheProductMeasureWithYUp() {
    String maps = "maps=.5 0 0 .5 0 0 .5; .5 0 0 .5 .5 0 .3; .5 0 0 .5 0 .5 .2";
    float[] hits = Lab.pixels(inUnitSquare(maps, "width=4", "points=4e6"));
    double[][] quarter = {{0.2, 0}, {0.5, 0.3}};
    for (int i = 0; i < 16; i++) {
      double share = quarter[i / 8][i % 4 / 2] * quarter[i / 4 % 2][i % 2];
      assertEquals(share, hits[i] / 4e6, share == 0 ? 0 : 0.002);
    }
  }

  @Test
  void aLineOnAPixelBorderStaysInOneRow() {
    float[] hits = Lab.pixels(Lab.run("chaos-game", "preset=cantor", "width=100", "points=1e5"));
    assertEquals(
        1,
        IntStream.range(0, hits.length)
            .filter(i -> hits[i] > 0)
            .map(i -> i / 100)
            .distinct()
            .count());
  }

  @ParameterizedTest
  @CsvSource({"given, .01, .85, .07", "uniform, .25, .25, .25", "determinant, .0099, .7653, .1097"})
  void eachMapsChannelHoldsItsShare(String rule, double stem, double top, double leaf) {
    String[] options = {"probabilities=" + rule, "points=2e6", "width=64", "result=per-map"};
    float[][] channels = Lab.planes(Lab.run("chaos-game", options));
    double[] shares =
        Arrays.stream(channels).limit(3).mapToDouble(plane -> Lab.sum(plane) / 2e6).toArray();
    assertArrayEquals(new double[] {stem, top, leaf}, shares, 0.0015);
    float[] total = Lab.pixels(Lab.run("chaos-game", Arrays.copyOf(options, 3)));
    for (int i = 0; i < total.length; i++) {
      assertEquals(total[i], channels[0][i] + channels[1][i] + channels[2][i] + channels[3][i]);
    }
  }

  @Test
  void theTextbookGameShowsItsWayToTheAttractor() {
    String[] options = {
      "maps=.5 0 0 .5 0 0", "startx=0.9", "starty=0.1", "width=8", "points=3", "skip=0"
    };
    float[] bottomRow = Arrays.copyOfRange(Lab.pixels(inUnitSquare(options)), 56, 64);
    assertArrayEquals(new float[] {1, 1, 0, 1, 0, 0, 0, 0}, bottomRow);
    assertEquals(
        3, Lab.pixels(inUnitSquare(Arrays.copyOf(options, 5)))[56], "21 steps are left out");
  }

  @Test
  void aLargerImageFramesTheSameViewAndAGivenViewOnlyGrows() {
    Viewport small =
        Lab.picture(Lab.run("chaos-game", "points=10", "width=640", "height=480")).view();
    Viewport large =
        Lab.picture(Lab.run("chaos-game", "points=10", "width=2560", "height=1920")).view();
    assertEquals(small.bounds().toString(), large.bounds().toString());
    Bounds grown =
        Lab.picture(inUnitSquare("preset=carpet", "points=10", "width=200", "height=100"))
            .view()
            .bounds();
    assertEquals("x -0.5 to 1.5, y 0.0 to 1.0", grown.toString());
  }

  @Test
  void theSeedSelectsThePoints() {
    float[] first = Lab.pixels(Lab.run("chaos-game", "points=1e4", "width=64"));
    assertArrayEquals(first, Lab.pixels(Lab.run("chaos-game", "points=1e4", "width=64", "seed=1")));
    assertFalse(
        Arrays.equals(
            first, Lab.pixels(Lab.run("chaos-game", "points=1e4", "width=64", "seed=2"))));
  }

  @Test
  void tooFewPointsAreCalledOut() {
    Row row = Lab.row(Lab.run("chaos-game", "preset=carpet", "points=2000", "measure"));
    assertTrue(row.text("Warning").contains("undersampled"), row.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          points=0                          | points must be from 1
          points=1.5                        | points must be a whole number
          points=10,000                     | no separators
          preset=sierpinsky                 | did you mean "sierpinski"?
          xmin=2&xmax=1                     | xmin (2) must be less than xmax (1)
          xmin=NaN                          | xmin must be a number
          xmin=50&xmax=60&points=100        | Nothing of the fractal lies in the view
          preset=fern&maps=.5 0 0 .5 0 0    | Give only one of preset and maps
          file=no such file.ifs             | does not exist
          maps=2 0 0 2 1 1; 3 0 0 3 0 1     | infinity
          """)
  void refusesInOneSentence(String options, String expected) {
    String sentence = Lab.refusal("chaos-game", options.split("&"));
    assertTrue(sentence.contains(expected), sentence);
  }
}
