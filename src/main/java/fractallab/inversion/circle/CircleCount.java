package fractallab.inversion.circle;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.geometry.Bounds;
import fractallab.geometry.Viewport;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Counts the circles of a {@link Packing}, and forecasts whether they would be too many. */
final class CircleCount {
  /** The most circles that are drawn. */
  private static final double MAX_CIRCLES = 1e8;

  /** A trial with this many circles is large enough to forecast from. */
  private static final int ENOUGH_FOR_A_FORECAST = 50_000;

  private final Viewport view;
  private final @Nullable Bounds window;
  private final int roundLimit;

  /** Given a window, only the circles that pass through it count. */
  CircleCount(Viewport view, @Nullable Bounds window, int roundLimit) {
    this.view = view;
    this.window = window;
    this.roundLimit = roundLimit;
  }

  /** Refuses too many circles at once, from how their number grows in small trials. */
  void requireBearable(Tiling tiling, double minRadius, Job job) {
    int works = lastBearableRound(tiling, job);
    if (works >= roundLimit) {
      return;
    } else if (minRadius == 0) {
      throw Refusal.of(
          "iterations=%d with minradius=0 makes more than the limit of 1e8 circles; at most %d"
              + " works, or raise minradius.",
          roundLimit - 1, works - 1);
    }
    double before = 0;
    for (double radius = 0.5; radius > 2 * minRadius; radius /= 2) {
      CircleOrbit trial = new ChamberWalk(tiling, radius * view.pixelSize());
      double count = (double) Arrays.stream(perRound(trial, job)).sum();
      if (before > ENOUGH_FOR_A_FORECAST) {
        double halvings = Math.log(MAX_CIRCLES / count) / Math.log(count / before);
        double least = radius * Math.pow(0.5, halvings);
        if (minRadius < least) {
          throw Refusal.of(
              "minradius=%s makes more than the limit of 1e8 circles; about %s works, or give fewer iterations.",
              Digits.exact(minRadius), Digits.rounded(1.1 * least, 2));
        }
        return;
      }
      before = count;
    }
  }

  /** The last round before all circles, however small, would be too many. */
  private int lastBearableRound(Tiling tiling, Job job) {
    CircleOrbit all = new ChamberWalk(tiling, 0);
    double[] last = new double[2];
    double total = 0;
    for (int round = 1; round <= roundLimit; round++) {
      // Where no mirrors cross, each round is the same multiple of the last.
      boolean counted =
          round <= 2
              || (tiling.hasCrossings() && total < ENOUGH_FOR_A_FORECAST / 10.0 && round < 40);
      long[] tally = new long[1];
      int current = round;
      if (counted) {
        all.visit(round, null, job, (circle, made) -> tally[0] += made == current ? 1 : 0);
      }
      double count = counted || last[0] == 0 ? (double) tally[0] : last[1] * last[1] / last[0];
      last[0] = last[1];
      last[1] = count;
      total += count;
      if (total > MAX_CIRCLES) {
        return round - 1;
      }
    }
    return roundLimit;
  }

  /** The number of circles in each round, up to the last that has any. */
  long[] perRound(CircleOrbit circles, Job job) {
    long[] perRound = new long[roundLimit + 1];
    long[] total = new long[1];
    circles.visit(
        roundLimit,
        window,
        job,
        (circle, round) -> {
          perRound[round]++;
          if (++total[0] > 2 * MAX_CIRCLES) {
            throw new Refusal(
                "There are more than 1e8 circles; give fewer iterations, or raise minradius.");
          }
        });
    int last = roundLimit;
    while (last > 0 && perRound[last] == 0) {
      last--;
    }
    return Arrays.copyOf(perRound, last + 1);
  }
}
