package fractallab.inversion.circle;

import fractallab.core.Job;
import fractallab.geometry.Bounds;
import fractallab.inversion.Circle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the circles of a {@link Tiling} with work in proportion to those that are visible, and
 * holds none of them.
 *
 * <p>The textbook applies each new inversion last, which throws a circle's descendants all over the
 * plane. Applying it first gives the same circles, but as a walk from chamber to chamber, and all
 * that lies beyond a mirror stays inside that mirror's disc. So a disc that is too small or outside
 * the view is never entered, and a deep zoom costs about what the whole picture does.
 *
 * <p>Where mirrors cross, a chamber can be reached in several ways. Its mirrors of negative
 * curvature are those that lead back towards the first chamber, and the walk enters only through
 * the first of these.
 */
final class ChamberWalk implements CircleOrbit {
  private static final int CANCEL_MASK = 255;

  private final Tiling tiling;
  private final double minRadius;

  /** Beyond this nothing is large enough, even if rounded mirrors overlap a little. */
  private final double maxCurvature;

  /** A chamber on the way, with the mirror that it was entered by and the next to try. */
  private static final class Stop {
    final Chamber chamber;
    int entry = -1;
    int next;

    Stop(Chamber chamber) {
      this.chamber = chamber;
    }
  }

  ChamberWalk(Tiling tiling, double minRadius) {
    this.tiling = tiling;
    this.minRadius = minRadius;
    maxCurvature = (1.01 + 10 * tiling.tolerance) / Math.max(Circle.MIN_RADIUS, minRadius);
  }

  @Override
  public void visit(
      int lastRound, @Nullable Bounds window, Job job, ObjIntConsumer<Circle> visitor) {
    for (int start = tiling.mirrors; start < tiling.circles; start++) {
      if (window == null || tiling.start(start).meets(window)) {
        visitor.accept(tiling.start(start), 0);
      }
    }
    List<Stop> way = new ArrayList<>();
    way.add(new Stop(tiling.firstChamber()));
    int entered = 0;
    for (int depth = lastRound > 0 ? 0 : -1; depth >= 0; ) {
      Stop from = way.get(depth);
      int mirror = from.next++;
      if (mirror == tiling.mirrors) {
        depth--;
      } else if (leadsOn(from, mirror)
          && (window == null || from.chamber.discMeets(mirror, window))) {
        if ((entered++ & CANCEL_MASK) == 0) {
          job.checkCancelled();
        }
        if (way.size() == depth + 1) {
          way.add(new Stop(tiling.firstChamber()));
        }
        Stop to = way.get(depth + 1);
        to.chamber.reflect(from.chamber, mirror, tiling.cosines[mirror]);
        to.entry = mirror;
        to.next = 0;
        visitStarts(to, depth + 1, window, visitor);
        depth += depth + 1 < lastRound && holdsMore(to) ? 1 : 0;
      }
    }
  }

  /** Whether the chamber across a mirror is new, and its disc large enough. */
  private boolean leadsOn(Stop from, int mirror) {
    double curvature = from.chamber.curvature(mirror);
    if (leadsBack(from, mirror) || !(Math.abs(curvature) <= maxCurvature)) {
      return false;
    }
    // Mirrors that touch only roughly overlap in a sliver, in which the discs would grow again.
    boolean apart = from.entry >= 0 && tiling.cosines[mirror][from.entry] <= tiling.tolerance - 1;
    double around = apart ? -from.chamber.curvature(from.entry) : 0;
    if (minRadius > 0 && around > 0 && curvature < around * (1 - 1e-9)) {
      return false;
    }
    for (int earlier = 0; tiling.hasCrossings() && earlier < mirror; earlier++) {
      if (from.chamber.curvature(earlier) < 2 * tiling.cosines[mirror][earlier] * curvature) {
        return false;
      }
    }
    return true;
  }

  private boolean leadsBack(Stop stop, int mirror) {
    return tiling.hasCrossings() ? stop.chamber.curvature(mirror) < 0 : mirror == stop.entry;
  }

  private void visitStarts(
      Stop stop, int round, @Nullable Bounds window, ObjIntConsumer<Circle> visitor) {
    for (int start = tiling.mirrors; start < tiling.circles; start++) {
      if (Math.abs(stop.chamber.curvature(start)) <= maxCurvature && isNew(stop, start)) {
        Circle circle = stop.chamber.circle(start);
        if (circle.isAtLeast(minRadius) && (window == null || circle.meets(window))) {
          visitor.accept(circle, round);
        }
      }
    }
  }

  /** Whether no step back leaves a start circle's image where it is. */
  private boolean isNew(Stop stop, int start) {
    for (int mirror = 0; tiling.hasCrossings() && mirror < tiling.mirrors; mirror++) {
      if (tiling.skips[mirror][start] && leadsBack(stop, mirror)) {
        return false;
      }
    }
    return !tiling.skips[stop.entry][start];
  }

  /**
   * Whether a circle beyond this chamber can be large enough. Towards a point where two mirrors
   * touch, discs shrink as 1/n but circles as 1/n², so the discs alone would stop the walk far too
   * late. Inside a disc no curvature falls on the way, and an inversion adds the mirror's, times
   * twice the cosine, to a start circle's: that bounds all that are to come.
   */
  private boolean holdsMore(Stop stop) {
    Chamber chamber = stop.chamber;
    if (tiling.hasCrossings() || chamber.curvature(stop.entry) >= 0) {
      return true;
    }
    for (int start = tiling.mirrors; start < tiling.circles; start++) {
      if (!tiling.avoidsMirrors[start]) {
        return true;
      }
      double room = maxCurvature - chamber.curvature(start);
      for (int mirror = 0; room >= 0 && mirror < tiling.mirrors; mirror++) {
        if (!tiling.skips[mirror][start]
            && 2 * Math.abs(tiling.cosines[mirror][start] * chamber.curvature(mirror)) <= room) {
          return true;
        }
      }
    }
    return false;
  }
}
