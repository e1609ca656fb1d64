package fractallab.escape.orbit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.command.Generator;
import fractallab.core.Cancelled;
import fractallab.core.Job;
import fractallab.escape.Accuracy;
import fractallab.escape.DeepAccuracy;
import fractallab.escape.ExactView;
import fractallab.escape.Formula;
import fractallab.escape.Location;
import fractallab.escape.Places;
import fractallab.escape.Point;
import fractallab.escape.Quantity;
import fractallab.run.Outcome;
import java.math.BigDecimal;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Reference orbits are reused, and that never shows in a pixel. */
class OrbitReuseTest {
  private static final long ROOMY = 1L << 26;
  private static final long PATIENT = TimeUnit.SECONDS.toNanos(30);

  private static float[] draw(Location place, int width, Accuracy accuracy, OrbitCache cache) {
    OrbitSource source = new OrbitSource(accuracy, null, cache);
    return Places.draw(place, place.view(width, 9), source, Quantity.SMOOTH);
  }

  @Property(seed = "1", tries = 8)
  void aPictureDoesNotDependOnThoseBeforeIt(@ForAll long seed, @ForAll boolean julia) {
    Random random = new Random(seed);
    Formula formula = julia ? Places.julia("-0.8", "0.156") : Formula.MANDELBROT;
    Location start = Places.nearTheBoundary(formula, 18, random);
    OrbitCache cache = new OrbitCache(ROOMY, PATIENT);
    for (int run = 0; run < 20; run++) {
      ExactView view = start.view(10, 10);
      Location place =
          start
              .withCentre(view.pointAt(5 + random.nextInt(2), 5))
              .withSize(view.spanOf(10 + random.nextInt(2)), BigDecimal.ZERO)
              .withIterations(start.iterations() * random.nextInt(2, 6) / 4)
              .withBailout(random.nextInt(5) == 0 ? 100 : 2);
      Accuracy accuracy = Accuracy.values()[random.nextInt(2)];
      assertArrayEquals(
          draw(place, 12, accuracy, new OrbitCache(0, 0)), draw(place, 12, accuracy, cache));
    }
    assertTrue(cache.misses() < (julia ? 40 : 20));
  }

  @Test
  void fastViewsNearbyShareAnOrbitAtAnySize() {
    OrbitCache cache = new OrbitCache(ROOMY, PATIENT);
    draw(Places.mandelbrot("0", "1", "1e-100", 900), 12, Accuracy.FAST, cache);
    draw(Places.mandelbrot("0", "1", "1e-100", 900), 200, Accuracy.FAST, cache);
    draw(Places.mandelbrot("4e-101", "1", "1e-100", 900), 12, Accuracy.FAST, cache);
    draw(Places.mandelbrot("-2e-101", "1", "4e-101", 5000), 12, Accuracy.FAST, cache);
    assertEquals(1, cache.misses());
  }

  @Test
  void aSequenceComputesAnOrbitOnlyWhenTheLastCannotServe() {
    Location place = Places.nearTheBoundary(Formula.MANDELBROT, 30, new Random(2));
    ExactView last = place.view(16, 12);
    OrbitCache forFast = new OrbitCache(0, 0);
    OrbitCache forExact = new OrbitCache(0, 0);
    OrbitSource fast = new OrbitSource(Accuracy.FAST, last.span(), forFast);
    OrbitSource exact = new OrbitSource(Accuracy.EXACT, last.span(), forExact);
    for (int frame = 0; frame <= 40; frame++) {
      ExactView view = last.approachedFrom(last.span().multiply(new BigDecimal(256)), frame / 40.0);
      float[] expected = Places.draw(place, view, exact, Quantity.COUNT);
      float[] counts = Places.draw(place, view, fast, Quantity.COUNT);
      assertTrue(DeepAccuracy.shareWithin(1e-3, counts, expected) > 0.85);
    }
    assertEquals(1, forFast.misses());
    // The exact orbit gains a bit with each doubling of the magnification.
    assertEquals(9, forExact.misses());
  }

  @Test
  void runsOfTheCommandShareOrbitsAndRegenerate() {
    String[] movie = {
      "re=0", "im=1", "span=1e-77", "width=16", "frames=5", "channels=smooth", "accuracy=fast"
    };
    Outcome made = Lab.run("mandelbrot", movie);
    int misses = OrbitCache.SHARED.misses();
    Lab.run("mandelbrot", "re=1e-78", "im=1", "span=1e-77", "width=20", "accuracy=fast");
    assertArrayEquals(Lab.planes(made), Lab.planes(Lab.runOn(made, "regenerate")));
    assertEquals(misses, OrbitCache.SHARED.misses());
  }

  @Test
  void aPreviewIsFastAndLeavesItsOrbitToTheRun() {
    ((Generator) Lab.command("mandelbrot", "re=0", "im=1", "span=1e-88")).preview(() -> false, 20);
    int misses = OrbitCache.SHARED.misses();
    Lab.run("mandelbrot", "re=0", "im=1", "span=1e-88", "width=50", "accuracy=fast");
    assertEquals(misses, OrbitCache.SHARED.misses());
  }

  @Test
  void theCacheIsBoundedAndEmptiesItself() throws InterruptedException {
    OrbitCache cache = new OrbitCache(50_000, TimeUnit.MILLISECONDS.toNanos(300));
    for (int depth = 20; depth < 30; depth++) {
      draw(Places.mandelbrot("0", "1", "1e-" + depth, 1000), 4, Accuracy.EXACT, cache);
      assertTrue(cache.bytes() <= 50_000);
    }
    draw(Places.mandelbrot("0", "1", "1e-20", 1000), 4, Accuracy.EXACT, cache);
    assertEquals(11, cache.misses());
    for (int wait = 0; wait < 1000 && cache.bytes() > 0; wait++) {
      Thread.sleep(20);
    }
    assertEquals(0, cache.bytes());
  }

  @Test
  void aCancelledOrbitIsNotKept() {
    OrbitCache cache = new OrbitCache(ROOMY, PATIENT);
    OrbitDefinition endless =
        new OrbitDefinition(
            Point.ZERO, Point.of("0", "1"), Point.ZERO, 200, 4, 4, OrbitDefinition.NO_PERIOD);
    assertThrows(Cancelled.class, () -> cache.get(endless, 1 << 30, new Job(1, () -> true)));
    assertEquals(0, cache.bytes());
  }
}
