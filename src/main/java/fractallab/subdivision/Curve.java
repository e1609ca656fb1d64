package fractallab.subdivision;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.core.Theory;
import fractallab.geometry.Bounds;
import fractallab.geometry.Figure;
import org.jspecify.annotations.Nullable;

/** Segments of length 1, each of which is split again and again in the same way. */
public final class Curve {
  private static final double MAX_SEGMENTS = 1e10;
  private static final double USUAL_SEGMENTS = 17_000;
  private static final int MAX_ROI_SEGMENTS = 1 << 20;

  private final Splitting splitting;

  /** Each is {x0, y0, x1, y1}. */
  private final double[][] arms;

  private final boolean oneLine;

  private Curve(Splitting splitting, double[][] arms, boolean oneLine) {
    this.splitting = splitting;
    this.arms = arms;
    this.oneLine = oneLine;
  }

  /** Koch's curve on one side from (0, 0) to (1, 0), or outward on each side of a polygon. */
  public static Curve koch(int sides) {
    double[] xs = {0, 1.0 / 3, 0.5, 2.0 / 3, 1};
    double[] ys = {0, 0, Math.sqrt(3) / 6, 0, 0};
    return new Curve(new Motif(xs, ys, false), polygon(sides), true);
  }

  /** The blancmange on [0, 1]. */
  public static Curve blancmange(double fraction) {
    return new Curve(new Blancmange(fraction), polygon(1), true);
  }

  /** Heighway's dragon from (0, 0) to (1, 0). */
  public static Curve dragon() {
    return new Curve(dragonMotif(), polygon(1), true);
  }

  /** Four dragons that start at the origin, a quarter turn apart. */
  public static Curve fourDragons() {
    double[][] arms = {{0, 0, 1, 0}, {0, 0, 0, 1}, {0, 0, -1, 0}, {0, 0, 0, -1}};
    return new Curve(dragonMotif(), arms, false);
  }

  /**
   * Replaces every segment by this line, starting from one side or from a polygon.
   *
   * @param alternate whether every other segment gets the line's mirror image
   */
  public static Curve of(Figure line, int sides, boolean alternate) {
    return new Curve(Motif.of(line, alternate), polygon(sides), true);
  }

  /** The highest order whose segments can be told apart in a picture of the usual size. */
  public int usualOrder() {
    return Math.max(1, highestOrder(USUAL_SEGMENTS * (oneLine ? 1 : 2)));
  }

  /** The highest order that has at most so many segments. */
  public int highestOrder(double segments) {
    int order = 0;
    while (segments(order + 1) <= segments) {
      order++;
    }
    return order;
  }

  /** Refuses an order that has too many segments. */
  public void requireOrder(int order) {
    if (segments(order) > MAX_SEGMENTS) {
      throw Refusal.of(
          "order %d gives %s segments, over the limit of %s; the highest order that works is %d.",
          order,
          segments(order) < 1e300 ? Digits.rounded(segments(order), 3) : "more than 1e300",
          Digits.exact(MAX_SEGMENTS),
          highestOrder(MAX_SEGMENTS));
    }
  }

  /** {@code Order}, {@code Segments}, {@code Length}, and for one line the {@code Area} within. */
  public Row row(int order) {
    Row row =
        new Row()
            .put("Order", order)
            .put("Segments", (long) segments(order))
            .put("Length", arms.length * splitting.length(order));
    return oneLine ? row.put("Area", area(order)) : row;
  }

  /** The dimension of the limit, if it is known. */
  public @Nullable Theory theory() {
    return splitting.theory();
  }

  /** Whether the arms follow each other, so that the curve can be filled or selected. */
  public boolean isOneLine() {
    return oneLine;
  }

  /** The box around the curve at this order and all lower ones. */
  public Bounds bounds(int order, Job job) {
    Extent extent = new Extent();
    // Corners stay where they are, so a coarse box lets the finer orders skip nearly everything.
    for (int coarse = order % 2; coarse <= order; coarse += 2) {
      Tracer.trace(this, coarse, extent, job.part(0, coarse == order ? 1 : 0));
    }
    return extent.box;
  }

  /** The corners as a polygon if the curve is closed or {@code filled}, and else as a polyline. */
  public Figure figure(int order, boolean filled, Job job) {
    if (segments(order) > MAX_ROI_SEGMENTS) {
      throw Refusal.of(
          "roi takes at most %d segments; the highest order that works is %d.",
          MAX_ROI_SEGMENTS, highestOrder(MAX_ROI_SEGMENTS));
    }
    double[] xs = new double[(int) segments(order) + (arms.length == 1 ? 1 : 0)];
    double[] ys = new double[xs.length];
    int[] count = {0};
    Tracer.trace(
        this,
        order,
        (arm, x0, y0, x1, y1) -> {
          xs[++count[0] % xs.length] = x1;
          ys[count[0] % xs.length] = y1;
        },
        job);
    return new Figure(
        filled || arms.length > 1 ? Figure.Kind.POLYGON : Figure.Kind.POLYLINE, xs, ys);
  }

  Splitting splitting() {
    return splitting;
  }

  double[][] arms() {
    return arms;
  }

  /** The side that an arm's first replacement bulges to. */
  int side(int arm) {
    return oneLine ? splitting.side(arm, 1) : 1;
  }

  double segments(int order) {
    return arms.length * StrictMath.pow(splitting.parts(), order);
  }

  /** An open curve is closed by its chord; a part that is circled the other way counts against. */
  private double area(int order) {
    double area = 0;
    for (int i = 0; i < arms.length; i++) {
      double[] arm = arms[i];
      area += (arm[2] * arm[1] - arm[0] * arm[3]) / 2 + splitting.area(order, side(i));
    }
    return Math.abs(area);
  }

  private static Motif dragonMotif() {
    return new Motif(new double[] {0, 0.5, 1}, new double[] {0, 0.5, 0}, true);
  }

  /** A regular polygon that runs clockwise from the origin to (1, 0), so that left is outside. */
  private static double[][] polygon(int sides) {
    double[][] arms = new double[sides][];
    double x = 0;
    double y = 0;
    for (int i = 0; i < sides; i++) {
      boolean closes = i > 0 && i == sides - 1;
      double turn = -2 * Math.PI * i / sides;
      arms[i] =
          new double[] {
            x, y, closes ? 0 : x + StrictMath.cos(turn), closes ? 0 : y + StrictMath.sin(turn)
          };
      x = arms[i][2];
      y = arms[i][3];
    }
    return arms;
  }

  /** Finds the box. What lies within the box so far cannot change it. */
  private static final class Extent implements Tracer.Pen {
    private Bounds box = Bounds.EMPTY.including(0, 0);

    @Override
    public void line(int arm, double x0, double y0, double x1, double y1) {
      box = isCoarseEnough(x1, y1, 0) ? box : box.including(x1, y1);
    }

    @Override
    public boolean isCoarseEnough(double x, double y, double radius) {
      return box.holdsDisc(x, y, radius);
    }
  }
}
