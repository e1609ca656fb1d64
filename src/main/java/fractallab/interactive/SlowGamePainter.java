package fractallab.interactive;

import fractallab.geometry.Affine2;
import fractallab.geometry.Figure;
import fractallab.geometry.Viewport;
import fractallab.render.Palette;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Paints a chaos game in progress: the points, the vertices or frames, the last jump and the
 * address.
 */
final class SlowGamePainter {
  /** Up to this many points are drawn as smooth discs. */
  private static final int FEW = 500;

  /** So many nested pieces of the address are outlined. */
  private static final int PIECES = 3;

  private final Graphics2D graphics;
  private final SlowGame game;
  private final Viewport view;

  SlowGamePainter(Graphics2D graphics, SlowGame game, Viewport view) {
    this.graphics = graphics;
    this.game = game;
    this.view = view;
  }

  /** Paints it all. A jump is left out while the steps come too fast to follow. */
  void paint(boolean withJump) {
    boolean jumped = withJump && game.steps() > 0;
    paintPoints();
    graphics.setColor(Color.GRAY);
    graphics.draw(onScreen(Affine2.IDENTITY));
    int maps = game.design().size();
    for (int map = 0; game.polygon() == null && map < maps; map++) {
      graphics.setColor(faint(map, 110));
      graphics.draw(onScreen(game.design().map(map)));
    }
    if (jumped) {
      paintAddress();
      paintJump();
    }
    double[] chances = game.chancesAfter(game.steps());
    for (int map = 0; map < maps; map++) {
      Point2D at = onScreen(game.markOf(map));
      boolean chosen = jumped && game.choice(game.steps()) == map;
      if (chosen) {
        graphics.setColor(Color.WHITE);
        graphics.fill(ScreenGraphics.disc(at, 17.5));
      }
      ScreenGraphics.badge(graphics, at, map, chosen ? 13 : 11);
      if (withJump && chances[map] == 0) {
        graphics.setColor(Color.RED);
        graphics.setStroke(new BasicStroke(2));
        graphics.draw(
            new Line2D.Double(at.getX() - 13, at.getY() + 13, at.getX() + 13, at.getY() - 13));
      }
    }
    graphics.setColor(Color.WHITE);
    graphics.setStroke(new BasicStroke(2));
    if (withJump && isNear(point(game.steps()))) {
      graphics.draw(ScreenGraphics.disc(point(game.steps()), 7));
    }
    if (game.steps() == 0) {
      graphics.drawString("start", (float) point(0).getX() + 11, (float) point(0).getY() + 5);
    }
  }

  /** The fewer the points, the larger they are. */
  private void paintPoints() {
    int count = game.steps();
    if (count <= FEW) {
      for (int step = 1; step <= count; step++) {
        if (isNear(point(step))) {
          graphics.setColor(ScreenGraphics.colourOf(game.choice(step)));
          graphics.fill(ScreenGraphics.disc(point(step), count <= 100 ? 4 : 3));
        }
      }
      return;
    }
    int side = count <= 2000 ? 4 : count <= 6000 ? 3 : count <= 30_000 ? 2 : 1;
    int width = view.width();
    int[] colours = IntStream.range(0, game.design().size()).map(Palette::distinctColour).toArray();
    BufferedImage image = new BufferedImage(width, view.height(), BufferedImage.TYPE_INT_RGB);
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    for (int step = 1; step <= count; step++) {
      double left = view.column(game.x(step)) - (side - 1) / 2.0;
      double top = view.row(game.y(step)) - (side - 1) / 2.0;
      if (left >= 0 && left < width - side && top >= 0 && top < view.height() - side) {
        for (int row = (int) top; row < (int) top + side; row++) {
          int first = row * width + (int) left;
          Arrays.fill(pixels, first, first + side, colours[game.choice(step)]);
        }
      }
    }
    graphics.drawImage(image, 0, 0, null);
  }

  private void paintAddress() {
    Affine2 piece = Affine2.IDENTITY;
    for (int map : game.address(PIECES)) {
      piece = piece.after(game.design().map(map));
      graphics.setColor(faint(map, 28));
      graphics.fill(onScreen(piece));
      graphics.setColor(faint(map, 170));
      graphics.draw(onScreen(piece));
    }
  }

  private void paintJump() {
    int step = game.steps();
    Point2D from = point(step - 1);
    Point2D to = point(step);
    if (!isNear(from) || !isNear(to)) {
      return;
    }
    if (game.polygon() != null) {
      graphics.setColor(ScreenGraphics.colourOf(game.choice(step)));
      graphics.setStroke(
          new BasicStroke(
              1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 5}, 0));
      graphics.draw(new Line2D.Double(to, onScreen(game.markOf(game.choice(step)))));
    }
    graphics.setColor(Color.WHITE);
    graphics.setStroke(new BasicStroke(2));
    graphics.draw(new Line2D.Double(from, to));
    double heading = Math.toDegrees(Math.atan2(to.getY() - from.getY(), to.getX() - from.getX()));
    Figure head =
        new Figure(Figure.Kind.POLYGON, new double[] {-6, -19, -19}, new double[] {0, -5, 5});
    if (from.distance(to) > 20) {
      graphics.fill(
          ScreenGraphics.path(head.mapped(Affine2.similitude(1, heading, to.getX(), to.getY()))));
    }
  }

  private static Color faint(int map, int opacity) {
    return new Color(opacity << 24 | Palette.distinctColour(map), true);
  }

  /** Returns whether a point is within the coordinates that Java 2D can draw. */
  private static boolean isNear(Point2D point) {
    return Math.abs(point.getX()) + Math.abs(point.getY()) < 1e5;
  }

  private Point2D point(int step) {
    return ScreenGraphics.apply(view.toPixels(), game.x(step), game.y(step));
  }

  private Point2D onScreen(Point2D point) {
    return ScreenGraphics.apply(view.toPixels(), point.getX(), point.getY());
  }

  private Path2D onScreen(Affine2 piece) {
    return ScreenGraphics.path(game.outline().mapped(view.toPixels().after(piece)));
  }
}
