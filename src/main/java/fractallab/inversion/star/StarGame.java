package fractallab.inversion.star;

import fractallab.core.Job;
import fractallab.core.RandomStream;
import fractallab.core.Refusal;
import fractallab.core.Theory;
import fractallab.geometry.Bounds;
import fractallab.geometry.Viewport;
import fractallab.inversion.Circle;
import fractallab.inversion.LimitSets;
import fractallab.inversion.circle.Arrangement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Gdawiec's random game. A point starts outside all sets, or where it is told. Each step picks
 * evenly among the sets that were not used last and do not contain it, moves it towards its
 * inversion in that set, and moves its colour halfway to the set's. An orbit with no set to pick
 * starts again.
 *
 * <p>Time is in proportion to the points and memory to the pixels. A run with fewer points is the
 * start of one with more.
 */
public final class StarGame {
  private static final int CHUNK = 1 << 19;
  private static final int TRIAL_POINTS = 1 << 17;

  /** A fractal that spans less than this share of its sets is shown with them. */
  private static final double SPECK = 0.02;

  private final List<StarSet> sets;
  private final int[] colours;
  private final Step step;
  private final int skip;
  private double @Nullable [] origin;

  /** What a game leaves on the image. */
  public static final class Hits {
    private final float[][] planes;
    private final long restarts;

    private Hits(float[][] planes, long restarts) {
      this.planes = planes;
      this.restarts = restarts;
    }

    /** The points in each pixel. */
    public float[] density() {
      return planes[0];
    }

    /** Each pixel's red (part 0), green or blue, from 0 to 1. */
    public float[] colour(int part) {
      return planes[1 + part];
    }

    /** How often an orbit had no legal move and started again. */
    public long restarts() {
      return restarts;
    }
  }

  /**
   * A game in these sets, with a colour 0xRRGGBB for each.
   *
   * @param skip how many of an orbit's first steps are not plotted
   */
  public StarGame(List<StarSet> sets, int[] colours, Step step, int skip) {
    if (sets.size() < 2) {
      throw new Refusal(
          "One set leaves no legal move, since no set is used twice in a row; give at least two"
              + " sets.");
    }
    this.sets = new ArrayList<>(sets);
    this.colours = Arrays.stream(colours).map(ColourHistogram::fromRgb).toArray();
    this.step = step;
    this.skip = skip;
  }

  /** Makes every orbit start at this point. One that lies in all sets is refused. */
  public void startAt(double x, double y) {
    if (sets.stream().noneMatch(set -> set.gaugeAt(x, y) >= 1)) {
      throw new Refusal("startx and starty give a point in every set, which leaves no legal move.");
    }
    origin = new double[] {x, y};
  }

  /** The box around a short trial game, which does not depend on the seed. */
  public Bounds extent(Job job) {
    StarOrbits walkers = walkers();
    Bounds[] box = {Bounds.EMPTY};
    walkers.start(new RandomStream(0, 0));
    walk(
        walkers,
        TRIAL_POINTS,
        job,
        listed -> {
          for (int i = 0; i < listed; i++) {
            box[0] = grownTo(box[0], walkers.xs[walkers.listed[i]], walkers.ys[walkers.listed[i]]);
          }
        });
    Bounds all = StarSet.boundsOf(sets);
    return box[0].width() + box[0].height() < SPECK * (all.width() + all.height()) ? all : box[0];
  }

  /** Plots so many points, in the view or outside it. */
  public Hits play(long points, long seed, Viewport view, Blend blend, Job job) {
    ColourHistogram histogram = new ColourHistogram(view, blend);
    List<Worker> workers =
        job.forEach(
            (points + CHUNK - 1) / CHUNK,
            () -> new Worker(walkers(), histogram.sheet()),
            (worker, chunk) -> {
              worker.walkers.start(new RandomStream(seed, chunk));
              walk(
                  worker.walkers,
                  (int) Math.min(CHUNK, points - chunk * CHUNK),
                  job,
                  listed -> worker.sheet.add(worker.walkers, listed, chunk));
            });
    long restarts = workers.stream().mapToLong(worker -> worker.walkers.restarts()).sum();
    return new Hits(histogram.toPlanes(), restarts);
  }

  /** The limit set's dimension, if the game is plain inversion in circles for which it is known. */
  public @Nullable Theory theory() {
    List<Circle> circles = new ArrayList<>();
    for (StarSet set : sets) {
      Circle circle = set.circle();
      if (circle == null || circle.x != set.centreX || circle.y != set.centreY) {
        return null;
      }
      circles.add(circle);
    }
    return step.isPlain() ? LimitSets.theory(circles, Arrangement.TOLERANCE) : null;
  }

  private StarOrbits walkers() {
    return new StarOrbits(sets, colours, step, skip, origin);
  }

  private static void walk(StarOrbits walkers, int points, Job job, IntConsumer batch) {
    for (int left = points; left > 0; ) {
      job.checkCancelled();
      int listed = Math.min(left, walkers.advance());
      batch.accept(listed);
      left -= listed;
    }
  }

  private static Bounds grownTo(Bounds box, double x, double y) {
    return box.holdsDisc(x, y, 0) ? box : box.including(x, y);
  }

  private static final class Worker {
    final StarOrbits walkers;
    final ColourHistogram.Sheet sheet;

    Worker(StarOrbits walkers, ColourHistogram.Sheet sheet) {
      this.walkers = walkers;
      this.sheet = sheet;
    }
  }
}
