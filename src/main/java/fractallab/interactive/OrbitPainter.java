package fractallab.interactive;

import fractallab.escape.Point;
import fractallab.geometry.Figure;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Paints an orbit in the complex plane as dots that lines join, with the first few numbered. */
final class OrbitPainter {
  private static final int NUMBERED = 6;
  private static final Color LINE = new Color(0xA0FFFFFF, true);

  private OrbitPainter() {}

  static void paint(Graphics2D graphics, Figure orbit, Framing view) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setStroke(new BasicStroke(1));
    graphics.setColor(LINE);
    List<Point2D> points = new ArrayList<>();
    for (int n = 0; n < orbit.size(); n++) {
      points.add(
          view.pixelOf(new Point(BigDecimal.valueOf(orbit.x(n)), BigDecimal.valueOf(orbit.y(n)))));
      if (n > 0 && isNear(points.get(n - 1)) && isNear(points.get(n))) {
        graphics.draw(new Line2D.Double(points.get(n - 1), points.get(n)));
      }
    }
    for (int n = points.size() - 1; n >= 0; n--) {
      Point2D at = points.get(n);
      if (isNear(at)) {
        graphics.setColor(Color.BLACK);
        graphics.fill(ScreenGraphics.disc(at, 3.5));
        graphics.setColor(n < NUMBERED ? Color.RED : Color.WHITE);
        graphics.fill(ScreenGraphics.disc(at, 2.5));
        if (n < NUMBERED && points.subList(0, n).stream().allMatch(p -> p.distance(at) > 10)) {
          graphics.drawString(Integer.toString(n), (float) at.getX() + 5, (float) at.getY() - 4);
        }
      }
    }
  }

  /** Whether a point is within the coordinates that Java 2D draws quickly. */
  private static boolean isNear(Point2D point) {
    return Math.abs(point.getX()) + Math.abs(point.getY()) < 1e5;
  }
}
