package fractallab.geometry;

import java.util.List;

/**
 * A shape that a user drew or typed, or that we draw over an image: an ImageJ ROI without ImageJ.
 */
public final class Figure {
  /** How the points are joined. */
  public enum Kind {
    /** Not at all. */
    POINTS,
    /** As an open line. */
    POLYLINE,
    /** As a closed outline; a rectangle is one of these. */
    POLYGON,
    /** Two opposite corners of the box around an ellipse. */
    OVAL
  }

  private final Kind kind;
  private final double[] xs;
  private final double[] ys;

  /** A figure through the points (xs[i], ys[i]). */
  public Figure(Kind kind, double[] xs, double[] ys) {
    this.kind = kind;
    this.xs = xs.clone();
    this.ys = ys.clone();
  }

  /** One point. */
  public static Figure point(double x, double y) {
    return new Figure(Kind.POINTS, new double[] {x}, new double[] {y});
  }

  /** The oval that is this circle. */
  public static Figure circle(double x, double y, double radius) {
    return new Figure(
        Kind.OVAL, new double[] {x - radius, x + radius}, new double[] {y - radius, y + radius});
  }

  /** The polygon that is this rectangle. */
  public static Figure rectangle(Bounds box) {
    return new Figure(
        Kind.POLYGON,
        new double[] {box.xmin, box.xmax, box.xmax, box.xmin},
        new double[] {box.ymin, box.ymin, box.ymax, box.ymax});
  }

  /** How the points are joined. */
  public Kind kind() {
    return kind;
  }

  /** The number of points. */
  public int size() {
    return xs.length;
  }

  /** The x of point i. */
  public double x(int i) {
    return xs[i];
  }

  /** The y of point i. */
  public double y(int i) {
    return ys[i];
  }

  /** The box around the points. */
  public Bounds bounds() {
    Bounds box = Bounds.EMPTY;
    for (int i = 0; i < xs.length; i++) {
      box = box.including(xs[i], ys[i]);
    }
    return box;
  }

  /** The box around some figures. */
  public static Bounds boundsOf(List<Figure> figures) {
    return figures.stream().map(Figure::bounds).reduce(Bounds.EMPTY, Bounds::union);
  }

  /** The figure through the images of the points. An oval needs a map that keeps the axes. */
  public Figure mapped(Affine2 map) {
    double[] us = new double[xs.length];
    double[] vs = new double[xs.length];
    for (int i = 0; i < xs.length; i++) {
      us[i] = map.applyX(xs[i], ys[i]);
      vs[i] = map.applyY(xs[i], ys[i]);
    }
    return new Figure(kind, us, vs);
  }
}
