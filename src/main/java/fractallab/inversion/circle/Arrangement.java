package fractallab.inversion.circle;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.core.Theory;
import fractallab.geometry.Bounds;
import fractallab.inversion.Circle;
import fractallab.inversion.LimitSets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The inversion circles, called mirrors in this package, and the start circles that they invert.
 *
 * <p>People type rounded radii, so two circles count as orthogonal when the cosine of their angle
 * is within a tolerance of 0, and as touching when it is within that of ±1.
 */
public final class Arrangement {
  /** The usual tolerance, which admits 83 for a radius of 82.84. */
  public static final double TOLERANCE = 0.005;

  /** The most circles of each kind. */
  static final int MAX_CIRCLES = 128;

  /** Circles that differ by less than this share of their radius are one. */
  private static final double SAME = 1e-9;

  /** Mirrors that cross at a multiple of π/n, up to this n, give the same images again. */
  private static final int MAX_DENOMINATOR = 12;

  private static final int TRIAL_ROUNDS = 8;
  private static final int TRIAL_CIRCLES = 4000;

  private final List<Circle> mirrors;
  private final List<Circle> starts;
  private final boolean ownStarts;
  private final double tolerance;

  /** Without start circles, the mirrors are inverted in each other. */
  public Arrangement(List<Circle> mirrors, List<Circle> starts, double tolerance) {
    if (mirrors.isEmpty()) {
      throw new Refusal("There is no inversion circle; give at least one.");
    }
    this.mirrors = distinct("inversion", mirrors);
    ownStarts = !starts.isEmpty();
    this.starts = ownStarts ? distinct("start", starts) : this.mirrors;
    this.tolerance = tolerance;
  }

  /** Warns of each pair that crosses at an angle that spoils the fractal, with that angle. */
  public void warnOfCrossings(Job job) {
    for (int s = 0; ownStarts && s < starts.size(); s++) {
      for (int m = 0; m < mirrors.size(); m++) {
        if (crossesAskew(starts.get(s), mirrors.get(m))) {
          job.warn(
              "Start circle %d %s crosses inversion circle %d %s at %s degrees, not 90, and is not"
                  + " inverted in it.",
              s + 1, starts.get(s), m + 1, mirrors.get(m), degrees(starts.get(s), mirrors.get(m)));
        }
      }
    }
    if (starts.stream()
        .noneMatch(start -> mirrors.stream().anyMatch(m -> invertsStart(start, m)))) {
      job.warn("No circle is made, since no start circle lies clear of an inversion circle.");
    }
    int[] pair = irregularPair();
    if (pair != null) {
      job.warn(
          "Inversion circles %d and %d cross at %s degrees, which is no simple fraction of 180, so"
              + " the images overlap without end.",
          pair[0] + 1, pair[1] + 1, degrees(mirrors.get(pair[0]), mirrors.get(pair[1])));
    }
  }

  /**
   * The box around the first rounds, short of circles that run far off, and perhaps the mirrors.
   */
  public Bounds extent(boolean withMirrors, Job job) {
    Bounds given = boundsOf(mirrors).union(boundsOf(starts));
    Bounds near = given.grown(Math.max(given.width(), given.height()));
    List<Circle> shown = new ArrayList<>(withMirrors ? mirrors : starts);
    new Rounds(this, TRIAL_ROUNDS, 0, TRIAL_CIRCLES, job)
        .visit(
            TRIAL_ROUNDS,
            null,
            job,
            (circle, round) -> {
              Bounds both = near.union(circle.bounds());
              if (both.width() == near.width() && both.height() == near.height()) {
                shown.add(circle);
              }
            });
    return boundsOf(shown);
  }

  /** The dimension of the limit set, where mathematics gives it. */
  public @Nullable Theory theory() {
    return LimitSets.theory(mirrors, tolerance);
  }

  public List<Circle> mirrors() {
    return mirrors;
  }

  List<Circle> starts() {
    return starts;
  }

  boolean hasOwnStarts() {
    return ownStarts;
  }

  double tolerance() {
    return tolerance;
  }

  boolean crosses(Circle circle, Circle mirror) {
    return Math.abs(circle.cosine(mirror)) < 1 - tolerance;
  }

  boolean isOrthogonal(Circle circle, Circle mirror) {
    return Math.abs(circle.cosine(mirror)) <= tolerance;
  }

  boolean crossesAskew(Circle circle, Circle mirror) {
    return crosses(circle, mirror) && !isOrthogonal(circle, mirror);
  }

  /** Whether the first round inverts a start circle in a mirror. */
  boolean invertsStart(Circle start, Circle mirror) {
    return !(ownStarts ? crosses(start, mirror) : isOrthogonal(start, mirror))
        && !start.isSame(mirror, SAME);
  }

  /** Whether the images of the circles stay apart or repeat, and do not fill the plane. */
  boolean isRegular() {
    return irregularPair() == null;
  }

  /** How far rounding has moved the cosines of mirrors that cross at simple angles. */
  double roughness() {
    double worst = 0;
    for (Circle a : mirrors) {
      for (Circle b : mirrors) {
        double gap = crosses(a, b) ? misfit(a.cosine(b)) : 0;
        worst = gap > worst ? gap : worst;
      }
    }
    return worst;
  }

  private static Bounds boundsOf(List<Circle> circles) {
    return circles.stream().map(Circle::bounds).reduce(Bounds.EMPTY, Bounds::union);
  }

  private int @Nullable [] irregularPair() {
    for (int i = 0; i < mirrors.size(); i++) {
      for (int j = i + 1; j < mirrors.size(); j++) {
        if (crosses(mirrors.get(i), mirrors.get(j))
            && Double.isNaN(misfit(mirrors.get(i).cosine(mirrors.get(j))))) {
          return new int[] {i, j};
        }
      }
    }
    return null;
  }

  /** How far a cosine is from that of the first simple angle within the tolerance, or NaN. */
  private double misfit(double cosine) {
    double turns = StrictMath.acos(cosine) / Math.PI;
    for (int n = 2; n <= MAX_DENOMINATOR; n++) {
      double gap = Math.abs(StrictMath.cos(Math.PI * Math.rint(turns * n) / n) - cosine);
      if (gap <= tolerance) {
        return gap;
      }
    }
    return Double.NaN;
  }

  /** The acute angle between two outlines that cross. */
  private static String degrees(Circle a, Circle b) {
    return Digits.rounded(StrictMath.acos(Math.abs(a.cosine(b))) * 180 / Math.PI, 4);
  }

  private static List<Circle> distinct(String kind, List<Circle> circles) {
    if (circles.size() > MAX_CIRCLES) {
      throw Refusal.of(
          "There are %d %s circles; the limit is %d.", circles.size(), kind, MAX_CIRCLES);
    }
    for (int i = 0; i < circles.size(); i++) {
      for (int j = i + 1; j < circles.size(); j++) {
        if (circles.get(i).isSame(circles.get(j), SAME)) {
          throw Refusal.of(
              "The %s circles %d and %d are both %s; leave one out.",
              kind, i + 1, j + 1, circles.get(i));
        }
      }
    }
    return Collections.unmodifiableList(new ArrayList<>(circles));
  }
}
