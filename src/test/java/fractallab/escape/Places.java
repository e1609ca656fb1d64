package fractallab.escape;

import fractallab.core.Job;
import fractallab.escape.draw.EscapeTime;
import fractallab.escape.orbit.OrbitCache;
import fractallab.escape.orbit.OrbitSource;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;

/** Short ways to name and draw a place. */
public final class Places {
  public static final Job JOB = Job.silent(2);

  private Places() {}

  public static Location at(Formula formula, String re, String im, String span, int iterations) {
    return new Location(formula, Point.of(re, im), new BigDecimal(span), BigDecimal.ZERO)
        .withIterations(iterations);
  }

  public static Location mandelbrot(String re, String im, String span, int iterations) {
    return at(Formula.MANDELBROT, re, im, span, iterations);
  }

  public static Formula julia(String re, String im) {
    return Formula.julia(Point.of(re, im));
  }

  public static float[] draw(Location place, ExactView view, Method method, Quantity quantity) {
    return draw(new EscapeTime(place, view, method, JOB), quantity);
  }

  /** Draws by bilinear approximation at the source's accuracy. */
  public static float[] draw(
      Location place, ExactView view, OrbitSource source, Quantity quantity) {
    return draw(new EscapeTime(place, view, Method.BILINEAR, source, JOB), quantity);
  }

  private static float[] draw(EscapeTime set, Quantity quantity) {
    return set.values(List.of(quantity), 1, null, JOB).channels().get(0).slice(0);
  }

  /** A source that has seen no orbit, and keeps none for others. */
  public static OrbitSource source(Accuracy accuracy) {
    return new OrbitSource(accuracy, null, new OrbitCache(0, 0));
  }

  /** A place so many decades deep, found by zooming in on the slowest pixel that escapes. */
  public static Location nearTheBoundary(Formula formula, int decades, Random random) {
    Location place = at(formula, "-0.3", "0", "3", 300);
    for (int decade = 0; decade < decades; decade++) {
      ExactView view = place.view(random.nextInt(10, 16), random.nextInt(8, 12));
      float[] counts = draw(place, view, Method.AUTO, Quantity.COUNT);
      int best = 0;
      float most = 0;
      for (int i = 0; i < counts.length; i++) {
        if (counts[i] < place.iterations() && counts[i] > most) {
          best = i;
          most = counts[i];
        }
      }
      place =
          place
              .withCentre(view.pointAt(best % view.width() + 0.5, best / view.width() + 0.5))
              .withSize(view.span().movePointLeft(1), BigDecimal.ZERO)
              .withIterations((int) Math.min(10_000, 1.5 * most + 100));
    }
    return place;
  }
}
