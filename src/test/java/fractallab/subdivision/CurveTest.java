package fractallab.subdivision;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Job;
import fractallab.core.RandomStream;
import fractallab.core.Row;
import fractallab.geometry.Bounds;
import fractallab.geometry.Figure;
import fractallab.run.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CurveTest {
  private static final Job JOB = Job.silent(1);
  private static final double TRIANGLE = Math.sqrt(3) / 4;

  @Test
  void theTableGivesTheClosedForms() {
    List<Row> rows = Lab.run("curve", "order=15", "width=64").details().rows();
    assertEquals(16, rows.size());
    for (int n = 0; n <= 15; n++) {
      assertEquals(3 * Math.pow(4, n), rows.get(n).number("Segments"));
      assertEquals(3 * Math.pow(4.0 / 3, n), rows.get(n).number("Length"), 1e-10);
      assertEquals(
          TRIANGLE * (8 - 3 * Math.pow(4.0 / 9, n)) / 5, rows.get(n).number("Area"), 1e-14);
    }
    assertEquals(Math.pow(4.0 / 3, 5), Curve.koch(1).row(5).number("Length"), 1e-13);
    assertEquals(Math.log(4) / Math.log(3), Curve.koch(1).theory().dimension(), 1e-14);
    assertEquals(2, Curve.dragon().theory().dimension(), 1e-14);
  }

  @Test
  void theFilledSnowflakeHasItsArea() {
    // Exact, until bumps below a sixteenth of a pixel are left out.
    for (int order : new int[] {0, 3, 14}) {
      Outcome filled = Lab.run("curve", "filled", "order=" + order, "width=300");
      double pixel = Lab.picture(filled).view().pixelSize();
      double area = Lab.sum(Lab.pixels(filled)) * pixel * pixel;
      assertEquals(Lab.row(filled).number("Area"), area, order < 14 ? 1e-7 : 5e-4);
    }
    String[] inside = {
      "filled", "order=14", "xmin=.4", "xmax=.6", "ymin=-.4", "ymax=-.2", "width=9"
    };
    assertEquals(81, Lab.sum(Lab.pixels(Lab.run("curve", inside))));
  }

  @Test
  void theBlancmangeIsHalfOfTakagisFunction() {
    Figure curve = Curve.blancmange(0.25).figure(10, false, JOB);
    for (int i = 0; i <= 1024; i++) {
      double takagi = 0;
      for (int n = 0; n < 10; n++) {
        double x = Math.scalb(i / 1024.0, n);
        takagi += Math.scalb(Math.abs(x - Math.rint(x)), -n);
      }
      assertEquals(i / 1024.0, curve.x(i));
      assertEquals(takagi / 2, curve.y(i));
    }
    assertEquals(1.0 / 3, Curve.blancmange(0.25).bounds(24, JOB).ymax, 1e-7);
    assertMatchesItsCorners(Curve.blancmange(-1.7), 9);
  }

  @Test
  void fourDragonsShareNoEdgeAndTakeAllAroundTheOrigin() {
    Set<List<Long>> middles = new HashSet<>();
    // At order 12 an edge is 1/64 long and runs along an axis.
    Tracer.trace(
        Curve.fourDragons(),
        12,
        (arm, x0, y0, x1, y1) ->
            middles.add(List.of(Math.round(64 * (x0 + x1)), Math.round(64 * (y0 + y1)))),
        JOB);
    assertEquals(4 * 4096, middles.size());
    for (long x = -30; x <= 30; x++) {
      for (long y = -30; y <= 30; y++) {
        assertEquals((x + y) % 2 != 0, middles.contains(List.of(x, y)));
      }
    }
  }

  @Property(seed = "1", tries = 100)
  void aGeneratorsTableAndBoxMatchItsCorners(@ForAll long seed, @ForAll boolean alternate) {
    RandomStream random = new RandomStream(seed, 0);
    int parts = 2 + random.nextInt(4);
    double[] xs = new double[parts + 1];
    double[] ys = new double[parts + 1];
    for (int i = 1; i <= parts; i++) {
      xs[i] = i == parts ? 1 : (i + random.nextDouble() / 2 - 0.25) / parts;
      ys[i] = i == parts ? 0 : 0.7 * random.nextDouble() - 0.35;
    }
    Figure line = new Figure(Figure.Kind.POLYLINE, xs, ys);
    assertMatchesItsCorners(Curve.of(line, 1 + random.nextInt(5), alternate), random.nextInt(6));
  }

  @Test
  void aGeneratorMayLieAnywhere() {
    // The dragon's two segments, turned a quarter, ten times the size, with a doubled point.
    Outcome own =
        Lab.run("curve", "rois=polyline 5 5 0 10 0 10 5 15", "alternate", "width=99", "order=7");
    assertArrayEquals(
        Lab.pixels(Lab.run("curve", "preset=dragon", "width=99", "order=7")), Lab.pixels(own));
    assertArrayEquals(Lab.planes(own), Lab.planes(Lab.runOn(own, "regenerate")));
  }

  @Test
  void stagesAndSvg(@TempDir Path folder) throws IOException {
    Path svg = folder.resolve("flake.svg");
    Outcome stages = Lab.run("curve", "order=2", "stages", "filled", "width=64", "svg=" + svg);
    assertEquals(List.of("order 0", "order 1", "order 2"), stages.stack().labels());
    assertEquals(48, Files.readString(svg).chars().filter(c -> c == 'L').count());
    assertEquals(0, Lab.row(Lab.run("curve", "result=mask", "measure")).number("Error"), 0.03);
  }

  @Test
  void whatHasNoLimitOrIsTooLargeIsRefused() {
    assertTrue(Lab.refusal("curve", "preset=koch", "order=30").endsWith("works is 16."));
    assertTrue(Lab.refusal("curve", "order=1e6").endsWith("works is 15."));
    assertTrue(Lab.refusal("curve", "rois=polyline 0 0 3 3 1 0").startsWith("Segment 1 of rois"));
    assertTrue(Lab.refusal("curve", "rois=polyline 0 0 3 3 0 0").contains("end apart"));
    assertTrue(Lab.refusal("curve", "rois=polyline 0 0 1 1").contains("at least 3 points"));
    assertTrue(Lab.refusal("curve", "rois=polygon 0 0 1 1 2 0").contains("polyline"));
    assertTrue(Lab.refusal("curve", "preset=four-dragons", "filled").startsWith("filled"));
    assertTrue(Lab.refusal("curve", "order=12", "roi", "width=9").startsWith("roi"));
  }

  private static void assertMatchesItsCorners(Curve curve, int order) {
    Figure corners = curve.figure(order, false, JOB);
    double length = 0;
    double area = 0;
    for (int i = 0; i < curve.segments(order); i++) {
      int j = (i + 1) % corners.size();
      length += Math.hypot(corners.x(j) - corners.x(i), corners.y(j) - corners.y(i));
      area += (corners.x(i) * corners.y(j) - corners.x(j) * corners.y(i)) / 2;
    }
    assertEquals(length, curve.row(order).number("Length"), 1e-9);
    assertEquals(Math.abs(area), curve.row(order).number("Area"), 1e-9);
    Bounds box = curve.bounds(order, JOB);
    assertEquals(corners.bounds().width(), box.width(), 1e-12);
    assertEquals(corners.bounds().height(), box.height(), 1e-12);
  }
}
