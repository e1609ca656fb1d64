package fractallab.geometry;

/** A closed rectangle with sides along the axes. It may have no width or no height. */
public final class Bounds {
  /** Holds no point; {@link #including} grows it. */
  public static final Bounds EMPTY =
      new Bounds(
          Double.POSITIVE_INFINITY,
          Double.NEGATIVE_INFINITY,
          Double.POSITIVE_INFINITY,
          Double.NEGATIVE_INFINITY);

  public final double xmin;
  public final double xmax;
  public final double ymin;
  public final double ymax;

  /** The rectangle [xmin, xmax] × [ymin, ymax]. */
  public Bounds(double xmin, double xmax, double ymin, double ymax) {
    this.xmin = xmin;
    this.xmax = xmax;
    this.ymin = ymin;
    this.ymax = ymax;
  }

  /** The extent along x. */
  public double width() {
    return xmax - xmin;
  }

  /** The extent along y. */
  public double height() {
    return ymax - ymin;
  }

  /** The smallest bounds that hold these and a point. */
  public Bounds including(double x, double y) {
    return new Bounds(Math.min(xmin, x), Math.max(xmax, x), Math.min(ymin, y), Math.max(ymax, y));
  }

  /** The smallest bounds that hold both. */
  public Bounds union(Bounds other) {
    return new Bounds(
        Math.min(xmin, other.xmin),
        Math.max(xmax, other.xmax),
        Math.min(ymin, other.ymin),
        Math.max(ymax, other.ymax));
  }

  /** These bounds with a border of this width on every side. */
  public Bounds grown(double border) {
    return new Bounds(xmin - border, xmax + border, ymin - border, ymax + border);
  }

  /** Whether a disc lies wholly inside. */
  public boolean holdsDisc(double x, double y, double radius) {
    return x - radius >= xmin && x + radius <= xmax && y - radius >= ymin && y + radius <= ymax;
  }

  /** Whether a disc lies wholly beyond one of the sides. */
  public boolean missesDisc(double x, double y, double radius) {
    return x + radius < xmin || x - radius > xmax || y + radius < ymin || y - radius > ymax;
  }

  @Override
  public String toString() {
    return "x " + xmin + " to " + xmax + ", y " + ymin + " to " + ymax;
  }
}
