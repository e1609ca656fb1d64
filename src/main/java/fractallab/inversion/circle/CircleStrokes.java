package fractallab.inversion.circle;

import fractallab.geometry.Viewport;
import fractallab.inversion.Circle;
import fractallab.inversion.Lengths;

/**
 * Strokes circles and lines as the exact share of each pixel that lies within half the stroke's
 * width of them, at any radius. A circle far below a pixel is a dot as wide as the stroke.
 */
final class CircleStrokes {
  /**
   * Above this radius in pixels, a circle is taken as straight within each pixel. That is wrong by
   * 1/(24r), and the exact areas would by now lose as much to rounding.
   */
  private static final double STRAIGHT = 3e4;

  /** A share below this is rounding noise. */
  private static final double NOISE = 1e-6;

  /** Takes the share of a pixel that a stroke covers. */
  @FunctionalInterface
  interface Ink {
    void cover(int pixel, float share);
  }

  private final Viewport view;
  private final int firstRow;
  private final int endRow;
  private final double half;
  private final Ink ink;
  private final DiscArea outer = new DiscArea();
  private final DiscArea inner = new DiscArea();

  /** Draws on the rows from {@code firstRow} to before {@code endRow}; the width is in pixels. */
  CircleStrokes(Viewport view, int firstRow, int endRow, double width, Ink ink) {
    this.view = view;
    this.firstRow = firstRow;
    this.endRow = endRow;
    this.half = width / 2;
    this.ink = ink;
  }

  void stroke(Circle circle) {
    double x = view.column(circle.x);
    double y = view.row(circle.y);
    if (circle.isLine()) {
      line(x, y, circle.normalX, view.yUp() ? -circle.normalY : circle.normalY);
    } else {
      ring(x, y, circle.radius / view.pixelSize());
    }
  }

  private void ring(double x, double y, double radius) {
    int end = (int) Math.min(endRow, Math.ceil(y + radius + half));
    for (int row = (int) Math.max(firstRow, y - radius - half); row < end; row++) {
      double top = row - y;
      double nearest = top > 0 ? top : top < -1 ? -1 - top : 0;
      double reach = halfChord(radius + half, nearest);
      double hole = halfChord(radius - half, top > -0.5 ? top + 1 : -top);
      outer.setStrip(radius + half, top);
      inner.setStrip(radius - half, top);
      int leftEnd = column(Math.ceil(x - hole));
      arc(row, column(x - reach), leftEnd, x, top, radius);
      arc(row, Math.max(leftEnd, column(x + hole)), column(Math.ceil(x + reach)), x, top, radius);
    }
  }

  private void arc(int row, int from, int to, double x, double top, double radius) {
    boolean exact = radius < STRAIGHT;
    double before = from < to && exact ? outer.upTo(from - x) - inner.upTo(from - x) : 0;
    for (int column = from; column < to; column++) {
      if (exact) {
        double after = outer.upTo(column + 1 - x) - inner.upTo(column + 1 - x);
        cover(row, column, after - before);
        before = after;
      } else {
        double dx = column + 0.5 - x;
        double distance = Lengths.of(dx, top + 0.5);
        cover(row, column, band(distance - radius, dx / distance, (top + 0.5) / distance));
      }
    }
  }

  private void line(double x, double y, double normalX, double normalY) {
    double spread = (half + 1) / Math.abs(normalX);
    for (int row = firstRow; row < endRow; row++) {
      double heightAtLeft = (0.5 - x) * normalX + (row + 0.5 - y) * normalY;
      double middle = -heightAtLeft / normalX;
      boolean level = spread > 1e9;
      int end = level ? view.width() : column(middle + spread + 1);
      for (int column = level ? 0 : column(middle - spread); column < end; column++) {
        cover(row, column, band(heightAtLeft + column * normalX, normalX, normalY));
      }
    }
  }

  /** The share of a pixel in a straight stroke whose middle is {@code height} from its centre. */
  private double band(double height, double normalX, double normalY) {
    double wide = Math.max(Math.abs(normalX), Math.abs(normalY));
    double narrow = Math.min(Math.abs(normalX), Math.abs(normalY));
    return shareBelow(height + half, wide, narrow) - shareBelow(height - half, wide, narrow);
  }

  /** The area, signed, between a pixel's centre line and a parallel at this height. */
  private static double shareBelow(double height, double wide, double narrow) {
    double toCorner = (wide + narrow) / 2 - Math.abs(height);
    double share =
        toCorner <= 0
            ? 0.5
            : toCorner < narrow
                ? 0.5 - toCorner * toCorner / (2 * wide * narrow)
                : Math.abs(height) / wide;
    return Math.copySign(share, height);
  }

  private void cover(int row, int column, double share) {
    if (share > NOISE) {
      ink.cover(row * view.width() + column, (float) (share < 1 ? share : 1));
    }
  }

  private int column(double x) {
    return x > 0 ? (int) Math.min(x, view.width()) : 0;
  }

  private static double halfChord(double radius, double distance) {
    return radius > distance ? Math.sqrt((radius - distance) * (radius + distance)) : 0;
  }

  /** The area of a disc about the origin within one row of pixels. */
  private static final class DiscArea {
    private double radius;
    private double top;
    private double underTop;
    private double underBottom;

    void setStrip(double discRadius, double stripTop) {
      boolean nextRow = discRadius == radius && stripTop == top + 1;
      radius = discRadius;
      top = stripTop;
      if (radius > 0) {
        underTop = nextRow ? underBottom : underArc(top);
        underBottom = underArc(top + 1);
      }
    }

    /** The area between the vertical axis and x, negative on the left. */
    double upTo(double x) {
      if (radius <= 0) {
        return 0;
      }
      double under = underArc(x);
      double area = corner(x, top + 1, under + underBottom) - corner(x, top, under + underTop);
      return x < 0 ? -area : area;
    }

    /** The area within the box from the origin to (|x|, y), with the sign of y. */
    private double corner(double x, double y, double underBoth) {
      boolean inside = x * x + y * y <= radius * radius;
      return Math.copySign(inside ? x * y : underBoth - Math.PI / 4 * radius * radius, y);
    }

    /** The area of a quarter of the disc that lies within this distance of an axis. */
    private double underArc(double distance) {
      double sine = Math.abs(distance) / radius;
      double twice =
          sine >= 1
              ? Math.PI / 2
              : sine * Math.sqrt((1 - sine) * (1 + sine)) + StrictMath.asin(sine);
      return twice * radius * radius / 2;
    }
  }
}
