package fractallab.inversion.star;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.geometry.Affine2;
import fractallab.geometry.Figure;
import fractallab.inversion.Circle;
import fractallab.inversion.Drawn;
import fractallab.inversion.star.TextbookStarGame.Point;
import fractallab.text.Source;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class StarSetTest {
  private static final double[] SCALES = {1e-6, 1, 1e6};

  /** A circle with an off-centre point, or a concave polygon that runs either way. */
  private static StarSet randomSet(long seed, double scale) {
    Random random = new Random(seed);
    double x = scale * random.nextDouble(-3, 3);
    double y = scale * random.nextDouble(-3, 3);
    if (random.nextInt(4) == 0) {
      Affine2 aside =
          Affine2.similitude(scale * random.nextDouble(0.95), random.nextDouble(360), x, y);
      return StarSet.of(aside.applyX(1, 0), aside.applyY(1, 0), new Circle(x, y, scale));
    }
    double[] xs = new double[random.nextInt(3, 40)];
    double[] ys = new double[xs.length];
    double turn = (random.nextBoolean() ? 360.0 : -360.0) / xs.length;
    // Half of the polygons have vertices on the axes, where the table of directions has its seams.
    double jitter = random.nextBoolean() ? 0.4 : 0;
    for (int i = 0; i < xs.length; i++) {
      double radians = Math.toRadians(turn * (i + jitter * random.nextDouble()));
      double radius = scale * random.nextDouble(0.2, 1);
      xs[i] = x + radius * (float) Math.cos(radians);
      ys[i] = y + radius * (float) Math.sin(radians);
    }
    return StarSet.of(x, y, new Figure(Figure.Kind.POLYGON, xs, ys));
  }

  private static Point randomPoint(long seed, StarSet set, double scale) {
    Random random = new Random(~seed);
    Affine2 away =
        Affine2.similitude(
            scale * random.nextDouble(0.05, 4), random.nextDouble(360), set.centreX, set.centreY);
    return new Point(away.applyX(1, 0), away.applyY(1, 0));
  }

  private static Point step(Step step, StarSet set, Point p) {
    double gauge = set.gaugeAt(p.x(), p.y());
    double factor = step.factor(1 / (gauge * gauge));
    return new Point(
        set.centreX + factor * (p.x() - set.centreX), set.centreY + factor * (p.y() - set.centreY));
  }

  private static Point invert(StarSet set, Point p) {
    return step(new Step(Scheme.MANN, 1, 0, 0), set, p);
  }

  /** Steep edges and a centre near the outline magnify rounding errors up to a million times. */
  private static void assertNear(Point expected, Point actual, double scale) {
    assertEquals(expected.x(), actual.x(), 1e-8 * scale);
    assertEquals(expected.y(), actual.y(), 1e-8 * scale);
  }

  @Property(seed = "1", tries = 300)
  void invertingTwiceReturnsThePoint(@ForAll long seed) {
    for (double scale : SCALES) {
      StarSet set = randomSet(seed, scale);
      Point p = randomPoint(seed, set, scale);
      assertNear(p, invert(set, invert(set, p)), scale);
    }
  }

  @Property(seed = "1", tries = 300)
  void theOutlineStaysPut(@ForAll long seed) {
    double share = new Random(seed).nextDouble();
    for (double scale : SCALES) {
      StarSet set = randomSet(seed, scale);
      Figure outline = set.outline();
      for (int i = 0, j = outline.size() - 1; i < outline.size(); j = i++) {
        Circle circle = set.circle();
        Point p =
            circle != null
                ? new Point(
                    circle.x + scale * Math.cos(7 * share + i),
                    circle.y + scale * Math.sin(7 * share + i))
                : new Point(
                    outline.x(i) + share * (outline.x(j) - outline.x(i)),
                    outline.y(i) + share * (outline.y(j) - outline.y(i)));
        assertNear(p, invert(set, p), scale);
      }
    }
  }

  @Property(seed = "1", tries = 300)
  void aRayThroughAVertexHits(@ForAll long seed) {
    for (double scale : SCALES) {
      StarSet set = randomSet(seed, scale);
      for (int i = 0; set.circle() == null && i < set.outline().size(); i++) {
        double ux = set.outline().x(i) - set.centreX;
        double uy = set.outline().y(i) - set.centreY;
        for (double times : new double[] {0.25, 1, 3, 1e9}) {
          assertEquals(times, set.gauge.at(times * ux, times * uy), 1e-11 * times);
          assertEquals(
              times,
              set.gauge.at(Math.nextUp(times * ux), Math.nextDown(times * uy)),
              1e-11 * times);
        }
      }
    }
  }

  @Property(seed = "1", tries = 300)
  void resultsDoNotDependOnScale(@ForAll long seed) {
    StarSet unit = randomSet(seed, 1);
    Point expected = invert(unit, randomPoint(seed, unit, 1));
    for (double scale : SCALES) {
      StarSet set = randomSet(seed, scale);
      Point image = invert(set, randomPoint(seed, set, scale));
      assertNear(expected, new Point(image.x() / scale, image.y() / scale), 1);
    }
  }

  @Property(seed = "1", tries = 300)
  void theGaugeAgreesWithTheEvenOddRule(@ForAll long seed) {
    StarSet set = randomSet(seed, 1);
    Point p = randomPoint(seed, set, 0.3);
    assertEquals(TextbookStarGame.contains(set, p), set.gaugeAt(p.x(), p.y()) < 1);
  }

  @Property(seed = "1", tries = 600)
  void oneRayGivesWhatEachStageOfASchemeWould(@ForAll long seed, @ForAll Scheme scheme) {
    StarSet set = randomSet(seed, 1);
    Point p = randomPoint(seed, set, 1);
    double[] w = new Random(seed).doubles(3).toArray();
    assertNear(
        TextbookStarGame.step(scheme, w[0], w[1], w[2], set, p),
        step(new Step(scheme, w[0], w[1], w[2]), set, p),
        1);
  }

  @Property(seed = "1", tries = 200)
  void theMiddleOfTheKernelSeesTheOutline(@ForAll long seed) {
    StarSet set = randomSet(seed, 1);
    StarSet drawn = Drawn.sets("rois", List.of(set.outline())).get(0);
    Point p = randomPoint(seed, set, 0.3);
    assertTrue(TextbookStarGame.contains(set, new Point(drawn.centreX, drawn.centreY)));
    assertEquals(TextbookStarGame.contains(set, p), drawn.gaugeAt(p.x(), p.y()) < 1);
  }

  @Test
  void aSquareGivesTheClosedFormAlongTheAxesAndWithSignedZeros() {
    StarSet square = SifFormat.read(new Source("s", "P 0 0 5 1 -1 1 1 -1 1 -1 -0 -1 -1")).get(0);
    double[] values = {-3, -2, -0.0, 0, 2, 3};
    for (double x : values) {
      for (double y : values) {
        assertEquals(Math.max(Math.abs(x), Math.abs(y)), square.gauge.at(x, y), 1e-15);
      }
    }
  }

  @Test
  void aCentreInLineWithAnEdgeMakesAStepInTheOutline() {
    StarSet ell = SifFormat.read(new Source("s", "P 0.5 1 6 0 0 2 0 2 1 1 1 1 2 0 2")).get(0);
    assertEquals(2, ell.gaugeAt(3.5, 1 - 1e-9), 1e-12);
    assertEquals(6, ell.gaugeAt(3.5, 1 + 1e-9), 1e-12);
  }
}
