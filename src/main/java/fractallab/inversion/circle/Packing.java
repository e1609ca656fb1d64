package fractallab.inversion.circle;

import fractallab.core.Job;
import fractallab.core.Limits;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.core.Table;
import fractallab.geometry.Bounds;
import fractallab.geometry.Viewport;
import fractallab.inversion.Circle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The circles of a circle inversion fractal. Round 0 is the start circles. Round 1 inverts each in
 * every inversion circle that it does not cross. Each later round inverts the circles of the last
 * in every inversion circle, except the one that made it and those orthogonal to it.
 *
 * <p>With a least radius, only circles that reach it and pass through the view belong.
 */
public final class Packing {
  /** The most rounds. Only a zoom into a point where two circles touch comes near it. */
  static final int MAX_ROUNDS = 10_001;

  /** The most circles where they must all be held, and by default where they overlap endlessly. */
  private static final int MAX_HELD = 1_000_000;

  private static final int MAX_IRREGULAR = 5000;

  private static final int BYTES_PER_ROW = 800;

  /** Circles this many pixels outside the view still count, since a stroke could reach in. */
  private static final double BORDER = 0.5;

  private final Arrangement arrangement;
  private final Viewport view;
  private final int roundLimit;
  private final CircleOrbit images;
  private final @Nullable Bounds window;
  private final long[] counts;

  /**
   * Checks the work and counts the circles.
   *
   * @param iterations the rounds after the first, or null for as many as {@code minRadius} leaves
   * @param minRadius in pixels; 0 keeps all circles, also outside the view
   */
  public Packing(
      Arrangement arrangement,
      @Nullable Integer iterations,
      double minRadius,
      Viewport view,
      Job job) {
    this.arrangement = arrangement;
    this.view = view;
    roundLimit = iterations == null ? MAX_ROUNDS : iterations + 1;
    window = minRadius > 0 ? view.bounds().grown(BORDER * view.pixelSize()) : null;
    CircleCount census = new CircleCount(view, window, roundLimit);
    Tiling tiling = Tiling.of(arrangement);
    // The walk loses the curvature of circles a million times too large, unless a view stops it.
    if (tiling == null || (window == null && tiling.isEnclosed())) {
      images = rounds(iterations != null, minRadius, job);
    } else {
      census.requireBearable(tiling, minRadius, job);
      images = new ChamberWalk(tiling, minRadius * view.pixelSize());
    }
    counts = census.perRound(images, job);
    if (iterations == null && lastRound() == MAX_ROUNDS) {
      job.warn("The circles stop at the limit of %d iterations, above minradius.", MAX_ROUNDS - 1);
    }
  }

  /** The last round that holds a circle. */
  public int lastRound() {
    return counts.length - 1;
  }

  /** The number of circles up to and with a round. */
  public long circles(int round) {
    return Arrays.stream(counts, 0, round + 1).sum();
  }

  /** Refuses a table of the circles that memory could not hold. */
  public void requireRoomForTable() {
    long rows = circles(lastRound());
    Limits.requireMemory((double) BYTES_PER_ROW * rows, "A table of " + rows + " circles");
  }

  /**
   * A row per circle, in order of {@code Generation}, which is its round. A line has an infinite
   * {@code Radius}, a point on it for {@code X} and {@code Y}, and a {@code Direction} in degrees.
   */
  public Table table(Job job) {
    requireRoomForTable();
    List<Row> rows = new ArrayList<>();
    images.visit(roundLimit, window, job, (circle, round) -> rows.add(row(circle, round)));
    rows.sort(Comparator.comparingDouble(row -> row.number("Generation")));
    Table table = new Table("Circles");
    rows.forEach(table::add);
    return table;
  }

  Arrangement arrangement() {
    return arrangement;
  }

  Viewport view() {
    return view;
  }

  CircleOrbit images() {
    return images;
  }

  private static Row row(Circle circle, int round) {
    Row row =
        new Row()
            .put("Generation", round)
            .put("X", circle.x)
            .put("Y", circle.y)
            .put("Radius", circle.radius);
    return circle.isLine()
        ? row.put(
            "Direction",
            (StrictMath.atan2(circle.normalY, circle.normalX) * 180 / Math.PI + 270) % 180)
        : row;
  }

  private Rounds rounds(boolean iterationsGiven, double minRadius, Job job) {
    int most = iterationsGiven || arrangement.isRegular() ? MAX_HELD : MAX_IRREGULAR;
    Limits.requireMemory(
        (double) Rounds.BYTES_PER_CIRCLE * most, "Holding the circles of such an arrangement");
    Rounds rounds = new Rounds(arrangement, roundLimit, minRadius * view.pixelSize(), most, job);
    int works = Math.max(0, rounds.lastRound() - 1);
    if (rounds.isCutShort() && iterationsGiven) {
      throw Refusal.of(
          "iterations=%d makes more than %d circles, the limit for such an arrangement; at most %d"
              + " works, or raise minradius.",
          roundLimit - 1, most, works);
    } else if (rounds.isCutShort()) {
      job.warn(
          "The circles stop at iterations=%d, since one more would pass %d of them.", works, most);
    }
    return rounds;
  }
}
