package fractallab.inversion.circle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.core.Job;
import fractallab.geometry.Bounds;
import fractallab.geometry.Viewport;
import fractallab.inversion.Circle;
import fractallab.inversion.CirclePreset;
import fractallab.inversion.Lengths;
import fractallab.text.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PackingTest {
  private static final Job JOB = Job.silent(1);
  private static final Arrangement FIVE =
      CirclePreset.FIVE_CIRCLES.arrangement(0, Arrangement.TOLERANCE);

  private record Found(Circle circle, int round) {}

  private static Arrangement typed(String rows) {
    return CircleFormat.read(new Source("circles", rows.replace(';', '\n')), Arrangement.TOLERANCE);
  }

  private static List<Found> list(CircleOrbit images, int lastRound, Bounds window) {
    List<Found> found = new ArrayList<>();
    images.visit(lastRound, window, JOB, (circle, round) -> found.add(new Found(circle, round)));
    return found;
  }

  private static List<Found> textbook(Arrangement arrangement, int iterations) {
    return TextbookCircles.rounds(arrangement, iterations).stream()
        .map(made -> new Found(new Circle(made.x(), made.y(), made.r()), made.round()))
        .toList();
  }

  /** Pairs the circles off one to one; each must agree to a millionth of its radius. */
  private static void assertSameCircles(List<Found> expected, List<Found> actual) {
    assertEquals(expected.size(), actual.size());
    Comparator<Found> byPlace =
        Comparator.comparingDouble(
            f -> f.circle.x + Math.PI * f.circle.y + Math.E * f.circle.radius);
    List<Found> left = new ArrayList<>(actual.stream().sorted(byPlace.reversed()).toList());
    for (Found wanted : expected.stream().sorted(byPlace).toList()) {
      int at = left.size() - 1;
      while (at >= 0 && !isTwin(wanted, left.get(at))) {
        at--;
      }
      assertTrue(at >= 0, () -> "missing " + wanted);
      left.remove(at);
    }
  }

  private static boolean isTwin(Found a, Found b) {
    Circle probe = new Circle(0.3, 0.7, 1);
    boolean lines = a.circle.isLine() && b.circle.isLine();
    return a.round == b.round
        && (lines
            ? Math.abs(Math.abs(a.circle.cosine(probe)) - Math.abs(b.circle.cosine(probe))) < 1e-9
            : a.circle.isSame(b.circle, 1e-6));
  }

  /**
   * Circles that lie apart, some touching, perhaps in one that encloses them; then start circles.
   */
  private static Arrangement randomTiling(long seed, double scale) {
    Random random = new Random(seed);
    List<Circle> circles = new ArrayList<>();
    while (circles.size() < 6) {
      double x = random.nextDouble(-1, 1) * scale;
      double y = random.nextDouble(-1, 1) * scale;
      double room = 0.6 * scale;
      for (Circle other : circles) {
        room = Math.min(room, Lengths.of(x - other.x, y - other.y) - other.radius);
      }
      if (room > 0.2 * scale) {
        circles.add(new Circle(x, y, room));
      }
    }
    List<Circle> mirrors = new ArrayList<>(circles.subList(0, 4));
    if (random.nextBoolean()) {
      mirrors.set(3, new Circle(0, 0, 2.1 * scale));
    }
    return new Arrangement(mirrors, circles.subList(4, 6), Arrangement.TOLERANCE);
  }

  @Test
  void bothWaysGiveTheTextbooksCirclesWithRoundedRadii() {
    List<Found> expected = textbook(FIVE, 5);
    assertSameCircles(expected, list(new ChamberWalk(Tiling.of(FIVE), 0), 6, null));
    // Rounds drops what it has seen, so this also shows that all are distinct.
    assertSameCircles(expected, list(new Rounds(FIVE, 6, 0, 1_000_000, JOB), 6, null));
  }

  @Property(seed = "1", tries = 40)
  void theWalkGivesTheTextbooksCirclesAtAnyScale(@ForAll long seed) {
    for (double scale : new double[] {1e-6, 1, 1e6}) {
      Arrangement arrangement = randomTiling(seed, scale);
      assertSameCircles(
          textbook(arrangement, 3), list(new ChamberWalk(Tiling.of(arrangement), 0), 4, null));
    }
  }

  @Property(seed = "1", tries = 60)
  void pruningLosesNoVisibleCircle(@ForAll long seed) {
    Random random = new Random(seed);
    Arrangement arrangement =
        switch (random.nextInt(5)) {
          case 0 -> CirclePreset.RING.arrangement(random.nextInt(3, 5), Arrangement.TOLERANCE);
          case 1 ->
              CirclePreset.KALEIDOSCOPE.arrangement(random.nextInt(3, 6), Arrangement.TOLERANCE);
          case 2 -> typed("I 1 1 1; I -1 1 1; I 1 -1 1; I -1 -1 1");
          default -> randomTiling(seed, 1);
        };
    Bounds window =
        Bounds.EMPTY
            .including(random.nextDouble(-1, 1), random.nextDouble(-1, 1))
            .grown(random.nextDouble(0.2, 1));
    double least = Math.pow(10, random.nextDouble(-3.5, -1.5));
    Tiling tiling = Tiling.of(arrangement);
    List<Found> all = list(new ChamberWalk(tiling, 0), 7, null);
    all.removeIf(f -> !f.circle.meets(window) || (f.round > 0 && f.circle.radius < least));
    assertSameCircles(all, list(new ChamberWalk(tiling, least), 7, window));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 7})
  void crossingMirrorsGiveEachCircleOnce(int count) {
    Arrangement arrangement = CirclePreset.KALEIDOSCOPE.arrangement(count, Arrangement.TOLERANCE);
    int rounds = 24 / count + 1;
    assertSameCircles(
        list(new Rounds(arrangement, rounds, 0, 1_000_000, JOB), rounds, null),
        list(new ChamberWalk(Tiling.of(arrangement), 0), rounds, null));
  }

  @ParameterizedTest
  @CsvSource({"1.4142135624, 4", "1.7320508076, 6", "1.732, 6", "1.8477590650, 8"})
  void twoMirrorsAtAFractionOfAHalfTurnGiveADihedralGroup(double distance, int order) {
    Arrangement arrangement = typed("I 0 0 1; I " + distance + " 0 1; S 0.3 2 0.4");
    assertEquals(order, list(new ChamberWalk(Tiling.of(arrangement), 0), 50, null).size());
    assertEquals(order, list(new Rounds(arrangement, 50, 0, 1000, JOB), 50, null).size());
  }

  @Test
  void aCircleThroughACentreBecomesALineAndComesBack() {
    Arrangement arrangement = typed("I 0 0 2; I -1.2 0 0.5; S 0.5 0 0.5");
    List<Found> walked = list(new ChamberWalk(Tiling.of(arrangement), 0), 4, null);
    assertSameCircles(list(new Rounds(arrangement, 4, 0, 1000, JOB), 4, null), walked);
    Circle line =
        walked.stream().map(Found::circle).filter(Circle::isLine).findFirst().orElseThrow();
    assertEquals(0, line.heightOf(4, 123), 1e-12);
    assertTrue(line.invertedIn(new Circle(0, 0, 2)).isSame(new Circle(0.5, 0, 0.5), 1e-12));
  }

  @Test
  void aStartCircleInsideAMirrorIsHandledByTheRounds() {
    Arrangement arrangement = typed("I 0 0 1; I 3 0 1; I 1 3 1; S 0.5 0 0.2");
    assertNull(Tiling.of(arrangement));
    assertSameCircles(
        textbook(arrangement, 5), list(new Rounds(arrangement, 6, 0, 1000, JOB), 6, null));
  }

  @Property(seed = "1", tries = 200)
  void invertingACircleTwiceReturnsIt(@ForAll long seed) {
    for (double scale : new double[] {1e-6, 1, 1e6}) {
      double[] v = new Random(seed).doubles(6, 0.1 * scale, 2 * scale).toArray();
      Circle circle = new Circle(v[0], v[1], v[2]);
      Circle mirror = new Circle(v[3], v[4], v[5]);
      assertTrue(circle.isSame(circle.invertedIn(mirror).invertedIn(mirror), 1e-7));
      assertTrue(mirror.isSame(mirror.invertedIn(mirror), 1e-12));
    }
  }

  @Test
  void theGasketHasTheCurvaturesOfDescartesTheorem() {
    double inner = 1 + 2 / Math.sqrt(3);
    long expected = 4 + 3 * descartes(-1, inner, inner, inner) + descartes(inner, inner, inner, -1);
    Viewport view = Viewport.covering(new Bounds(-1, 1, -1, 1), 2000, 2000);
    Packing packing =
        new Packing(
            CirclePreset.APOLLONIAN.arrangement(0, Arrangement.TOLERANCE), null, 0.5, view, JOB);
    assertEquals(expected, packing.circles(packing.lastRound()));
  }

  /** The circles of curvature up to 2000 in the gap of a, b and c that lies away from d. */
  private static long descartes(double a, double b, double c, double d) {
    double next = 2 * (a + b + c) - d;
    return next > 2000
        ? 0
        : 1 + descartes(a, b, next, c) + descartes(a, c, next, b) + descartes(b, c, next, a);
  }

  @ParameterizedTest
  @CsvSource({
    "400, 400, 420",
    "423.7, 427.9, 20",
    "400, 200, 20",
    "400, 200, 1e-3",
    "458.58, 458.58, 0.5",
    "573.2050807568877, 500, 1e-6"
  })
  void workFollowsWhatIsVisible(double x, double y, double span) {
    // The walk looks at the cancel flag once for every 256 chambers.
    AtomicLong looks = new AtomicLong();
    Job counting = new Job(1, () -> looks.incrementAndGet() < 0);
    Viewport view = Viewport.covering(new Bounds(x, x, y, y).grown(span / 2), 1024, 1024);
    assertNotNull(Tiling.of(FIVE));
    Packing packing = new Packing(FIVE, 10_000, 0.5, view, counting);
    long circles = packing.circles(packing.lastRound());
    // In a point of contact it may also follow the two chains of touching discs to their end.
    long allowed = 10 * circles + (span < 0.01 && x == 400 ? 2 * Packing.MAX_ROUNDS : 0) + 5000;
    assertTrue(circles > 0 && 256 * looks.get() < allowed, looks + " looks for " + circles);
  }
}
