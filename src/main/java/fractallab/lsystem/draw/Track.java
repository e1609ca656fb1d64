package fractallab.lsystem.draw;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.geometry.Bounds;
import fractallab.geometry.Figure;
import fractallab.geometry.Viewport;
import fractallab.lsystem.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * The lines that a turtle draws at one order, in the plane of the image. The first step is 1 long.
 */
public final class Track {
  private static final int MAX_ROI_SEGMENTS = 1 << 20;
  private static final int MAX_TREE_SEGMENTS = 20_000_000;

  /** Gives a pen all the lines, and returns the turtle at their end. */
  @FunctionalInterface
  interface Tracer {
    Turtle trace(Pen pen, boolean withColours, Job job);
  }

  private final Tracer tracer;
  private final boolean coloured;
  private final Turtle end;
  private final Bounds bounds;

  /** A plain grammar's lines are stored only once they are asked for as a tree. */
  private @Nullable Tree tree;

  private Track(Tracer tracer, boolean coloured, Turtle end, Bounds bounds, @Nullable Tree tree) {
    this.tracer = tracer;
    this.coloured = coloured;
    this.end = end;
    this.bounds = bounds;
    this.tree = tree;
  }

  /** The lines of a walk, which are measured but not stored. */
  static Track of(
      Walk walk,
      ExpansionTable pieces,
      ExpansionTable colouredPieces,
      boolean coloured,
      double segments,
      Job job) {
    TurtleBounds extent = new TurtleBounds();
    for (double coarseness = 1e-2;
        coarseness * segments > 1e3 && walk.isCoveredBy(pieces);
        coarseness *= 1e-2) {
      walk.run(pieces, extent.coarse(coarseness), segments, job.part(0, 0));
    }
    Turtle end = walk.run(pieces, extent, segments, job);
    if (!(end.length + end.farthest < 1e140)) {
      throw new Refusal("The step grows beyond 1e140; check the numbers after @, or the order.");
    }
    Tracer tracer =
        (pen, withColours, again) ->
            walk.run(withColours ? colouredPieces : pieces, pen, end.segments, again);
    return new Track(tracer, coloured, end, extent.box(), null);
  }

  /** The lines of a tree, as a viewer at these angles in degrees sees them. */
  static Track of(Tree tree, double azimuth, double elevation, Job job) {
    Tracer tracer = new TreeTracer(tree, azimuth, elevation);
    TurtleBounds extent = new TurtleBounds();
    Turtle end = tracer.trace(extent, false, job.part(1, 1));
    return new Track(tracer, false, end, extent.box(), tree);
  }

  /** These lines as a viewer at these angles in degrees sees them. */
  Track seenFrom(double azimuth, double elevation, Job job) {
    return of(tree(job), azimuth, elevation, job);
  }

  /** The lines in space, with how they join. */
  Tree tree(Job job) {
    if (tree == null) {
      if (segments() > MAX_TREE_SEGMENTS) {
        throw Refusal.of(
            "Tubes and branches take at most %d segments, not %d; lower the order.",
            MAX_TREE_SEGMENTS, segments());
      }
      Tree.Builder builder = new Tree.Builder((int) segments());
      trace(
          (x, y, length, at) ->
              builder.add(
                  new double[] {x, y, 0},
                  new double[] {at.x, at.y, 0},
                  length,
                  at.distance,
                  at.depth,
                  1),
          false,
          job.nested());
      tree = builder.build();
    }
    return tree;
  }

  boolean isSpatial() {
    return tree != null && tree.isSpatial();
  }

  /** The longest side of the box around the lines in space. */
  double size() {
    return tree != null ? tree.size() : Math.max(bounds.width(), bounds.height());
  }

  /** The turtle's greatest width. */
  double widest() {
    return tree != null && tree.segments() > 0 ? tree.widest() : 1;
  }

  /** The number of lines. */
  public long segments() {
    return (long) end.segments;
  }

  /** The box around the lines. */
  public Bounds bounds() {
    return bounds;
  }

  /** The columns {@code Segments}, {@code Length}, and the sides of the box around the lines. */
  public Row toRow() {
    boolean empty = segments() == 0;
    return new Row()
        .put("Segments", segments())
        .put("Length", end.length)
        .put("ExtentX", empty ? 0 : bounds.width())
        .put("ExtentY", empty ? 0 : bounds.height());
  }

  /**
   * The view that shows this track as large as fits where {@code view} shows another. Their starts
   * stay as near to each other as that allows.
   */
  public Viewport inPlaceOf(Track other, Viewport view) {
    Bounds box = other.bounds;
    double room = 1e-9 * Math.max(box.width(), box.height());
    double scale =
        Math.min(
            bounds.width() > 0 ? Math.max(room, box.width()) / bounds.width() : 1e300,
            bounds.height() > 0 ? Math.max(room, box.height()) / bounds.height() : 1e300);
    if (other == this || scale == 1e300 || scale == 0) {
      return view;
    } else if (Math.min(box.width(), box.height()) <= room) {
      scale = Math.max(box.width(), box.height()) / Math.max(bounds.width(), bounds.height());
    }
    double dx = shift(box.xmin - scale * bounds.xmin, box.xmax - scale * bounds.xmax);
    double dy = shift(box.ymin - scale * bounds.ymin, box.ymax - scale * bounds.ymax);
    return new Viewport(
        view.width(),
        view.height(),
        (view.x(0) - dx) / scale,
        (view.y(0) - dy) / scale,
        view.pixelSize() / scale,
        true);
  }

  /** The track as one line, or a refusal if it branches, has gaps or is too long. */
  public Figure polyline(Job job) {
    if (segments() > MAX_ROI_SEGMENTS) {
      throw Refusal.of(
          "roi takes at most %d segments, not %d; lower the order.", MAX_ROI_SEGMENTS, segments());
    }
    double[] xs = new double[(int) segments() + 1];
    double[] ys = new double[xs.length];
    trace(
        (x, y, length, turtle) -> {
          int i = (int) turtle.segments;
          if (i > 1 && Math.abs(x - xs[i - 1]) + Math.abs(y - ys[i - 1]) > 1e-6 * length) {
            throw new Refusal("roi needs one unbroken curve, and this one branches or has gaps.");
          }
          xs[i - 1] = x;
          ys[i - 1] = y;
          xs[i] = turtle.x;
          ys[i] = turtle.y;
        },
        false,
        job);
    return new Figure(Figure.Kind.POLYLINE, xs, ys);
  }

  /** Walks again. Without {@code withColours} the turtle's colour means nothing. */
  void trace(Pen pen, boolean withColours, Job job) {
    tracer.trace(pen, withColours, job);
  }

  /** The turtle after the walk, for its totals. */
  public Turtle end() {
    return end;
  }

  boolean isColoured() {
    return coloured;
  }

  /** The number between these two that is nearest to 0. */
  private static double shift(double least, double most) {
    return Math.max(least, Math.min(most, 0));
  }
}
