package fractallab.lsystem.draw;

import fractallab.geometry.Bounds;

/** Finds the box around a turtle's lines. A piece within the box so far cannot change it. */
final class TurtleBounds implements Pen {
  private double xmin = Double.POSITIVE_INFINITY;
  private double xmax = Double.NEGATIVE_INFINITY;
  private double ymin = Double.POSITIVE_INFINITY;
  private double ymax = Double.NEGATIVE_INFINITY;

  Bounds box() {
    return new Bounds(xmin, xmax, ymin, ymax);
  }

  /**
   * A pen that takes just one point of each piece smaller than this share of the box. The box is
   * then nearly complete, and a finer walk can step over nearly everything.
   */
  Pen coarse(double share) {
    return new Pen() {
      @Override
      public void line(double x, double y, double length, Turtle turtle) {
        include(turtle.inkX, turtle.inkY);
      }

      @Override
      public boolean ignores(double x, double y, double radius) {
        return TurtleBounds.this.ignores(x, y, radius);
      }

      @Override
      public double grain() {
        return share * Math.max(xmax - xmin, ymax - ymin);
      }
    };
  }

  @Override
  public void line(double x, double y, double length, Turtle turtle) {
    include(x, y);
    include(turtle.x, turtle.y);
  }

  @Override
  public boolean ignores(double x, double y, double radius) {
    return x - radius >= xmin && x + radius <= xmax && y - radius >= ymin && y + radius <= ymax;
  }

  private void include(double x, double y) {
    if (!ignores(x, y, 0)) {
      xmin = Math.min(xmin, x);
      xmax = Math.max(xmax, x);
      ymin = Math.min(ymin, y);
      ymax = Math.max(ymax, y);
    }
  }
}
