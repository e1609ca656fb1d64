package fractallab.inversion.circle;

import fractallab.core.Job;
import fractallab.geometry.Bounds;
import fractallab.inversion.Circle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The textbook's rounds, for any arrangement: each circle of the last round is inverted in each
 * mirror, except the one that made it and those orthogonal to it. A circle that is too small, or
 * was made before, ends its line. Every circle is held, and the view saves no work.
 */
final class Rounds implements CircleOrbit {
  /** What a circle costs to hold, with its place in the index. */
  static final int BYTES_PER_CIRCLE = 100;

  private static final int CANCEL_MASK = 255;

  private final List<Circle> circles = new ArrayList<>();

  /** For each round, the index after its last circle. */
  private final List<Integer> ends = new ArrayList<>();

  private boolean cutShort;

  /** Makes whole rounds up to {@code lastRound}, while they hold at most {@code most} circles. */
  Rounds(Arrangement arrangement, int lastRound, double minRadius, int most, Job job) {
    KnownCircles known = new KnownCircles(arrangement);
    arrangement.starts().forEach(known::add);
    circles.addAll(arrangement.starts());
    ends.add(circles.size());
    List<Circle> mirrors = arrangement.mirrors();
    int[] makers = new int[circles.size()];
    for (int round = 1, from = 0; round <= lastRound; round++) {
      int to = circles.size();
      for (int i = from; i < to && circles.size() <= most; i++) {
        job.checkCancelled();
        Circle circle = circles.get(i);
        if (makers.length < circles.size() + mirrors.size()) {
          makers = Arrays.copyOf(makers, 2 * circles.size() + mirrors.size());
        }
        for (int m = 0; m < mirrors.size(); m++) {
          Circle mirror = mirrors.get(m);
          boolean inverts =
              round == 1
                  ? arrangement.invertsStart(circle, mirror)
                  : m != makers[i] && !arrangement.isOrthogonal(circle, mirror);
          Circle image = circle.invertedIn(mirror);
          if (inverts && image.isAtLeast(minRadius) && known.add(image)) {
            makers[circles.size()] = m;
            circles.add(image);
          }
        }
      }
      cutShort = circles.size() > most;
      if (cutShort || circles.size() == to) {
        circles.subList(to, circles.size()).clear();
        break;
      }
      ends.add(circles.size());
      from = to;
    }
  }

  /** Whether a round was left out because it held too many circles. */
  boolean isCutShort() {
    return cutShort;
  }

  int lastRound() {
    return ends.size() - 1;
  }

  @Override
  public void visit(
      int lastRound, @Nullable Bounds window, Job job, ObjIntConsumer<Circle> visitor) {
    int at = 0;
    for (int round = 0; round <= Math.min(lastRound, lastRound()); round++) {
      for (int end = ends.get(round); at < end; at++) {
        if ((at & CANCEL_MASK) == 0) {
          job.checkCancelled();
        }
        if (window == null || circles.get(at).meets(window)) {
          visitor.accept(circles.get(at), round);
        }
      }
    }
  }
}
