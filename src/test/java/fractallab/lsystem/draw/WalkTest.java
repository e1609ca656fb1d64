package fractallab.lsystem.draw;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.core.RandomStream;
import fractallab.core.Refusal;
import fractallab.geometry.Bounds;
import fractallab.geometry.Figure;
import fractallab.lsystem.Grammar;
import fractallab.lsystem.GrammarPreset;
import fractallab.lsystem.Headings;
import fractallab.lsystem.read.DrawingLetters;
import fractallab.lsystem.read.GrammarReader;
import fractallab.text.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares the walk with a textbook turtle, and holds helpers for the tests of the readers. */
public class WalkTest {
  public static final Job JOB = Job.silent(1);

  public static Grammar typed(String text) {
    return GrammarReader.read(new Source("rules", text), JOB);
  }

  public static Track track(Grammar grammar, int order) {
    return new PlainGrowth(DrawingLetters.settle(grammar, JOB), 1, 0, JOB).track(order, JOB);
  }

  /** Each segment as {x0, y0, x1, y1, colour}. */
  public static List<double[]> lines(Track track) {
    List<double[]> lines = new ArrayList<>();
    track.trace(
        (x, y, length, at) -> lines.add(new double[] {x, y, at.x, at.y, at.colour}), true, JOB);
    return lines;
  }

  private static Grammar preset(String name) {
    return Names.constant(GrammarPreset.class, name).grammar();
  }

  @ParameterizedTest
  @CsvSource({
    "koch, 4, 256, 81, 23.3827",
    "snowflake, 4, 768, 0,",
    "dragon, 10, 1024, 32,",
    "hilbert, 4, 255, 15, 15",
    "arrowhead, 6, 729, 64,",
    "islands, 2, 1296, 0, 64",
    "tree1, 5, 3125, 243, 243",
    "tree2, 7, 4118, , 248.9342",
    "tree3, 4, 4096, , 55.8983"
  })
  void presetsGiveTheirKnownFigures(
      String name, int order, int segments, Double end, Double height) {
    PlainGrowth growth = new PlainGrowth(preset(name), 1, 0, JOB);
    Track track = growth.track(order, JOB);
    assertEquals(segments, growth.count(order));
    assertEquals(segments, track.segments());
    assertEquals(segments, lines(track).size());
    if (end != null) {
      assertEquals(end, Math.hypot(track.end().x, track.end().y), 1e-10);
    }
    if (height != null) {
      assertEquals(height, track.bounds().height(), 5e-5);
    }
  }

  @Test
  void variantsOfThePresets() {
    assertEquals(1023, track(preset("dragon").withAxiom("X"), 10).segments());
    assertEquals(64, track(preset("islands"), 2).bounds().width());
    assertEquals(0, track(preset("koch"), 3).bounds().ymin, 1e-12);
    assertEquals(0, track(preset("koch").withPlusTurningLeft(true), 3).bounds().ymax, 1e-12);
  }

  @Test
  void hilbertVisitsEachPointOnceAndItsMisprintDoesNot() {
    Figure curve = track(preset("hilbert"), 4).polyline(JOB);
    assertEquals(256, curve.size());
    assertEquals(256, points(curve).size());
    assertEquals(15, curve.bounds().width());
    Grammar misprint = typed("(X, F, nil, YF+XFX+FY-, +XF-YFY-FX+, 90)");
    assertEquals(95, points(track(misprint, 4).polyline(JOB)).size());
  }

  @ParameterizedTest
  @CsvSource({
    "koch, 4, 3", "snowflake, 4, 3", "dragon, 4, 2", "hilbert, 4, 2",
    "arrowhead, 3, 2", "islands, 18, 6", "tree1, 5, 3", "tree2, 3, 2"
  })
  void growthGivesTheSimilarityDimension(String name, int copies, int scale) {
    double dimension = new PlainGrowth(preset(name), 1, 0, JOB).theory().dimension();
    assertEquals(Math.log(copies) / Math.log(scale), dimension, 1e-6);
  }

  @Test
  void noDimensionIsClaimedWhereGrowthGivesNone() {
    assertNull(
        new PlainGrowth(preset("tree3"), 1, 0, JOB).theory(), "8 copies at half size overlap");
    assertNull(new PlainGrowth(preset("random-tree"), 1, 0, JOB).theory());
    assertNull(new PlainGrowth(preset("koch"), 1, 5, JOB).theory());
    assertNull(new PlainGrowth(typed("A -> F+A; angle 90"), 1, 0, JOB).theory());
  }

  @Property(seed = "1", tries = 300)
  void theWalkEqualsReadingTheExpandedString(@ForAll long seed) {
    RandomStream random = new RandomStream(seed, 0);
    Map<Character, String> rules = Map.of('F', word(random), 'X', word(random), 'f', word(random));
    String axiom = word(random);
    double angle = random.nextInt(3600) / 10.0;
    int order = random.nextInt(5);
    List<double[]> expected = new ArrayList<>();
    TextbookTurtle.walk(
        TextbookTurtle.expand(axiom, rules, order),
        angle,
        10,
        (x0, y0, x1, y1) -> expected.add(new double[] {x0, y0, x1, y1, 15}));
    StringBuilder text = new StringBuilder("axiom " + axiom);
    rules.forEach((symbol, string) -> text.append("\n" + symbol + "=" + string));
    Track track = track(typed(text.toString()).withAngle(angle).withHeading(10), order);
    List<double[]> lines = lines(track);
    assertEquals(expected.size(), track.segments());
    Bounds box = Bounds.EMPTY;
    for (int i = 0; i < expected.size(); i++) {
      double[] line = expected.get(i);
      assertArrayEquals(line, lines.get(i), 1e-7);
      box = box.including(line[0], line[1]).including(line[2], line[3]);
    }
    assertArrayEquals(sides(box), sides(track.bounds()), 1e-7);
  }

  @Property(seed = "1", tries = 500)
  void headingsAreAsExactAsTheLibrary(@ForAll long seed) {
    long heading = RandomStream.mix(seed);
    assertEquals(Math.sin(heading * 0x1p-63 * Math.PI), Headings.sin(heading), 1e-15);
    assertEquals(Math.cos(heading * 0x1p-63 * Math.PI), Headings.cos(heading), 1e-15);
  }

  @Test
  void billionsOfSegmentsKeepTheirClosedForm() {
    Track track = track(preset("koch"), 16);
    assertEquals(1L << 32, track.segments());
    assertEquals(1, track.bounds().width() / Math.pow(3, 16), 1e-12);
    assertEquals(Math.sqrt(3) / 6, track.bounds().height() / Math.pow(3, 16), 1e-12);
  }

  @Test
  void aVeryDeepSystemNeedsNoCallStack() {
    assertEquals(1_000_000, track(typed("A -> AF"), 1_000_000).bounds().width());
    Track nested = track(typed("A -> [F+A]; F -> F; angle 1"), 200_000);
    assertEquals(200_000, nested.end().deepest);
    Grammar deeper = typed("A -> [[[FA]]]");
    assertTrue(
        assertThrows(Refusal.class, () -> track(deeper, 400_000)).getMessage().contains("nest"));
  }

  @Test
  void rulesArePickedByWeightAndByPlace() {
    Grammar grammar = typed("axiom A; A -> BA; B (1) -> F; B (3) -> f");
    Track track = track(grammar, 40_001);
    // Four standard deviations of a binomial count.
    assertEquals(10_000, track.segments(), 4 * Math.sqrt(40_000 * 0.25 * 0.75));
    assertEquals(10_000, new PlainGrowth(grammar, 1, 0, JOB).count(40_001));
    List<double[]> young = lines(track(grammar, 100));
    assertArrayEquals(young.toArray(), lines(track).subList(0, young.size()).toArray());
    assertNotEquals(
        track.segments(), new PlainGrowth(grammar, 2, 0, JOB).track(40_001, JOB).segments());
  }

  @Test
  void noiseIsEvenWithinItsBounds() {
    Track track =
        new PlainGrowth(typed("A -> [+F]A; angle 0; heading 0"), 1, 10, JOB).track(5000, JOB);
    double[] turns =
        lines(track).stream()
            .mapToDouble(l -> Math.toDegrees(Math.atan2(l[3], l[2])))
            .sorted()
            .toArray();
    for (int i = 0; i < turns.length; i++) {
      // Kolmogorov's bound at 0.1% is 1.95 / sqrt(n) of the range.
      assertEquals(-10 + 20.0 * i / turns.length, turns[i], 20 * 1.95 / Math.sqrt(5000));
      assertTrue(Math.abs(turns[i]) <= 10);
    }
  }

  @Test
  void aGraftalBranchesLeftAndRightInTurn() {
    Grammar classic = GrammarReader.readGraftal(new Source("rules", "0→1[0]1[0]0, 1→11"), JOB);
    double r = Math.sqrt(0.5);
    double[][] ends = {{0, 1}, {-r, 1 + r}, {0, 2}, {r, 2 + r}, {0, 3}};
    List<double[]> lines = lines(track(classic, 1));
    for (int i = 0; i < ends.length; i++) {
      assertArrayEquals(ends[i], new double[] {lines.get(i)[2], lines.get(i)[3]}, 1e-12);
    }
    // 3^n zeros and 2 (3^n - 2^n) ones.
    assertEquals(3 * 729 - 2 * 64, track(classic, 6).segments());
  }

  private static String word(RandomStream random) {
    StringBuilder word = new StringBuilder();
    for (int i = random.nextInt(5); i >= 0; i--) {
      char symbol = "FFfX+-|".charAt(random.nextInt(7));
      word.append(random.nextInt(4) == 0 ? "[-X" + symbol + "]" : symbol);
    }
    return word.insert(0, 'F').toString();
  }

  private static double[] sides(Bounds box) {
    return new double[] {box.xmin, box.xmax, box.ymin, box.ymax};
  }

  private static Set<List<Double>> points(Figure curve) {
    Set<List<Double>> points = new HashSet<>();
    for (int i = 0; i < curve.size(); i++) {
      points.add(List.of(curve.x(i) + 0.0, curve.y(i) + 0.0));
    }
    return points;
  }
}
