package fractallab.inversion;

import fractallab.core.Theory;
import fractallab.inversion.circle.Tiling;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Recognises the inversion circles whose limit set has a known dimension, wherever they lie. */
public final class LimitSets {
  /** From Vytnova and Wormell, "Hausdorff dimension of the Apollonian gasket" (2024). */
  private static final double APOLLONIAN = 1.3056867280498772;

  private LimitSets() {}

  public static @Nullable Theory theory(List<Circle> mirrors, double tolerance) {
    int count = mirrors.size();
    int fewest = count;
    int most = 0;
    for (int i = 0; i < count; i++) {
      int touching = 0;
      for (int j = 0; j < count; j++) {
        double cosine = Math.abs(mirrors.get(i).cosine(mirrors.get(j)));
        if (j != i
            && (cosine < 1 - tolerance || mirrors.get(i).isSame(mirrors.get(j), tolerance))) {
          return null;
        }
        touching += j != i && cosine <= 1 + tolerance ? 1 : 0;
      }
      fewest = Math.min(fewest, touching);
      most = Math.max(most, touching);
    }
    if (count == 4 && fewest == 3 && !isNested(mirrors)) {
      return new Theory(
          APOLLONIAN, "Hausdorff", "four inversion circles all touch: an Apollonian gasket");
    } else if (fewest == 2
        && most == 2
        && !isNested(mirrors)
        && shareAnOrthogonal(mirrors, tolerance)) {
      return new Theory(1, "Hausdorff", "the inversion circles form a closed chain along a circle");
    }
    return null;
  }

  /** Whether some circles lie in one, and others outside it or in each other. */
  private static boolean isNested(List<Circle> mirrors) {
    return Tiling.orientations(mirrors, 0.5) == null;
  }

  /** Whether one point has the same positive power with respect to all the circles. */
  private static boolean shareAnOrthogonal(List<Circle> mirrors, double tolerance) {
    Circle first = mirrors.get(0);
    Circle second = mirrors.get(mirrors.size() / 3);
    Circle third = mirrors.get(2 * mirrors.size() / 3);
    double ax = second.x - first.x;
    double ay = second.y - first.y;
    double bx = third.x - first.x;
    double by = third.y - first.y;
    double own = first.radius * first.radius;
    double a = (ax * ax + ay * ay + own - second.radius * second.radius) / 2;
    double b = (bx * bx + by * by + own - third.radius * third.radius) / 2;
    double x = (a * by - b * ay) / (ax * by - ay * bx);
    double y = (b * ax - a * bx) / (ax * by - ay * bx);
    Circle common = new Circle(first.x + x, first.y + y, Math.sqrt(x * x + y * y - own));
    return !common.isLine()
        && mirrors.stream().allMatch(mirror -> Math.abs(common.cosine(mirror)) <= tolerance);
  }
}
