package fractallab.interactive;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.geometry.Affine2;
import fractallab.geometry.Bounds;
import fractallab.geometry.Figure;
import fractallab.geometry.Viewport;
import fractallab.ifs.Extent;
import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** The editor's picture: the attractor under the maps' frames, which the mouse takes hold of. */
final class EditorCanvas {
  static final String HINT =
      "Drag a frame or its handles. The wheel zooms, and dragging the background moves the view.";

  private static final int WIDTH = 750;
  private static final int HEIGHT = 600;
  private static final double MARGIN = 0.09;
  private static final Color GRID = new Color(0x303030);

  /** The letter that shows which way a frame faces, on the unit square. */
  private static final Figure LETTER =
      new Figure(
          Figure.Kind.POLYLINE, new double[] {0.06, 0.06, 0.16}, new double[] {0.22, 0.06, 0.06});

  final PaintedPanel surface = new PaintedPanel("canvas", WIDTH, HEIGHT, this::paint);
  private final EditHistory draft;
  private final LiveAttractor attractor;
  private final Consumer<String> hint;
  private Viewport view = Viewport.covering(new Bounds(0, 1, 0, 1), WIDTH, HEIGHT);
  private @Nullable Underlay underlay;
  private boolean snaps = true;

  /** Creates a canvas that tells {@code hint} what the mouse can do where it is. */
  EditorCanvas(EditHistory draft, LiveAttractor attractor, Consumer<String> hint) {
    this.draft = draft;
    this.attractor = attractor;
    this.hint = hint;
    surface.listen(new Mouse());
    surface.onResize(this::resized);
  }

  Viewport view() {
    return view;
  }

  void setSnapping(boolean on) {
    snaps = on;
    surface.repaint();
  }

  void setUnderlay(@Nullable Underlay image) {
    underlay = image;
    surface.repaint();
  }

  /** Shows all frames, and all of the attractor or flame. */
  void fit() {
    Design design = draft.design();
    Bounds all = design.frame;
    for (int i = 0; i < design.size(); i++) {
      all = all.union(design.outline(i).bounds());
    }
    try {
      all = all.union(extent(design));
    } catch (Refusal refusal) {
      hint.accept(Refusal.explain(refusal));
    }
    Bounds roomy = all.grown(MARGIN * Math.max(all.width(), all.height()));
    look(Viewport.covering(roomy, view.width(), view.height()));
  }

  private static Bounds extent(Design design) {
    if (!design.isFlame()) {
      return Extent.of(design.system(), Job.silent(1)).bounds();
    }
    Bounds box = design.flame(Job.silent(1)).camera().framing(HEIGHT, HEIGHT);
    return new Bounds(box.xmin, box.xmax, -box.ymax, -box.ymin);
  }

  private void look(Viewport other) {
    view = other;
    attractor.follow(draft.design(), view);
    surface.repaint();
  }

  /** Keeps the middle, and the height in the plane. */
  private void resized() {
    int width = Math.max(1, surface.getWidth());
    int height = Math.max(1, surface.getHeight());
    double pixel = view.pixelSize() * view.height() / height;
    double left = view.x(view.width() / 2.0) - pixel * width / 2;
    look(new Viewport(width, height, left, view.y(0), pixel, true));
  }

  /** Returns the map from the unit square to a map's frame on the screen. */
  Affine2 onScreen(int index) {
    return view.toPixels().after(draft.design().map(index)).after(draft.design().whole());
  }

  private void paint(Graphics2D graphics) {
    Design design = draft.design();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    LiveAttractor.Shown shown = attractor.shown();
    // A flame's picture is opaque, so all else goes over it.
    boolean flame = shown != null && shown.design.isFlame();
    if (shown != null && flame) {
      paintImage(graphics, shown.image, shown.view.bounds(), Affine2.IDENTITY, 1);
    }
    if (underlay != null) {
      paintImage(graphics, underlay.image, underlay.place, Affine2.IDENTITY, 0.5f);
      paintImage(graphics, underlay.image, underlay.place, design.map(draft.selected()), 0.35f);
    }
    paintWhole(graphics, design, snaps && !flame && underlay == null);
    if (shown != null && !flame) {
      paintImage(graphics, shown.image, shown.view.bounds(), Affine2.IDENTITY, 1);
    }
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    for (int i = 0; i < design.size(); i++) {
      if (i != draft.selected()) {
        paintFrame(graphics, i, false);
      }
    }
    paintFrame(graphics, draft.selected(), true);
  }

  private void paintImage(
      Graphics2D graphics, BufferedImage image, Bounds place, Affine2 map, float opacity) {
    double across = place.width() / image.getWidth();
    double down = place.height() / image.getHeight();
    Affine2 placed =
        view.toPixels().after(map).after(new Affine2(across, 0, 0, -down, place.xmin, place.ymax));
    if (isModest(placed) && Math.abs(placed.determinant()) > 1e-6) {
      boolean same =
          Math.abs(placed.a - 1) + Math.abs(placed.d - 1) + Math.abs(placed.b) + Math.abs(placed.c)
              < 1e-9;
      graphics.setComposite(AlphaComposite.SrcOver.derive(opacity));
      if (same) {
        graphics.drawImage(image, (int) Math.round(placed.e), (int) Math.round(placed.f), null);
      } else {
        graphics.drawImage(image, ScreenGraphics.transform(placed), null);
      }
      graphics.setComposite(AlphaComposite.SrcOver);
    }
  }

  private void paintWhole(Graphics2D graphics, Design design, boolean withGrid) {
    Affine2 whole = view.toPixels().after(design.whole());
    if (!isModest(whole)) {
      return;
    }
    graphics.setColor(GRID);
    for (int line = 1; withGrid && line < FrameDrag.GRID; line++) {
      double at = (double) line / FrameDrag.GRID;
      graphics.draw(
          new Line2D.Double(
              ScreenGraphics.apply(whole, at, 0), ScreenGraphics.apply(whole, at, 1)));
      graphics.draw(
          new Line2D.Double(
              ScreenGraphics.apply(whole, 0, at), ScreenGraphics.apply(whole, 1, at)));
    }
    graphics.setColor(Color.GRAY);
    graphics.draw(ScreenGraphics.path(Figure.rectangle(design.frame).mapped(view.toPixels())));
  }

  private void paintFrame(Graphics2D graphics, int index, boolean selected) {
    Affine2 onScreen = onScreen(index);
    if (!isModest(onScreen)) {
      return;
    }
    graphics.setColor(ScreenGraphics.colourOf(index));
    graphics.setStroke(new BasicStroke(selected ? 2 : 1));
    graphics.draw(outline(index));
    graphics.draw(ScreenGraphics.path(LETTER.mapped(onScreen)));
    graphics.setStroke(new BasicStroke(1));
    if (selected) {
      graphics.draw(
          new Line2D.Double(Handle.TOP.position(onScreen), Handle.TURN.position(onScreen)));
      graphics.setColor(Color.WHITE);
      for (Handle handle : Handle.values()) {
        Point2D at = handle.position(onScreen);
        graphics.fill(
            handle.isCorner()
                ? new Rectangle2D.Double(at.getX() - 4, at.getY() - 4, 8, 8)
                : ScreenGraphics.disc(at, handle == Handle.TURN ? 6 : 3.5));
      }
    }
    ScreenGraphics.badge(graphics, Handle.MOVE.position(onScreen), index, Handle.REACH + 1);
  }

  /** Returns whether a map stays within the coordinates that Java 2D can draw. */
  private static boolean isModest(Affine2 map) {
    return Arrays.stream(map.coefficients()).allMatch(value -> Math.abs(value) < 1e6);
  }

  private Path2D outline(int index) {
    return ScreenGraphics.path(draft.design().outline(index).mapped(view.toPixels()));
  }

  /** Returns the map whose number is at a point, or else the smallest frame there, or else -1. */
  private int mapAt(Point2D cursor) {
    int found = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < draft.design().size(); i++) {
      boolean onNumber = Handle.MOVE.position(onScreen(i)).distance(cursor) <= Handle.REACH;
      double area = onNumber ? -1 : Math.abs(onScreen(i).determinant());
      boolean better = area < least || (area == least && found != draft.selected());
      if (better && outline(i).intersects(cursor.getX() - 3, cursor.getY() - 3, 6, 6)) {
        found = i;
        least = area;
      }
    }
    return found;
  }

  private @Nullable Handle handleAt(Point2D cursor) {
    Handle handle = Handle.at(onScreen(draft.selected()), cursor);
    return handle == null && mapAt(cursor) >= 0 ? Handle.MOVE : handle;
  }

  private final class Mouse extends MouseAdapter {
    private @Nullable FrameDrag drag;
    private Point2D last = new Point2D.Double();
    private boolean moved;

    @Override
    public void mousePressed(MouseEvent event) {
      last = event.getPoint();
      moved = false;
      Handle handle = SwingUtilities.isLeftMouseButton(event) ? handleAt(last) : null;
      if (handle != null && Handle.at(onScreen(draft.selected()), last) == null) {
        draft.select(mapAt(last));
      }
      double pixel = snaps ? view.pixelSize() : 0;
      drag =
          handle == null
              ? null
              : new FrameDrag(draft.design(), draft.selected(), handle, inPlane(event), pixel);
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      if (drag == null) {
        double left = view.x(last.getX() - event.getX());
        double top = view.y(last.getY() - event.getY());
        last = event.getPoint();
        look(new Viewport(view.width(), view.height(), left, top, view.pixelSize(), true));
      } else if (moved) {
        draft.amend(draft.design().withMap(draft.selected(), drag.to(inPlane(event))));
      } else if (last.distance(event.getPoint()) > 2) {
        // A click that slips a little only selects.
        moved = true;
        draft.edit(draft.design().withMap(draft.selected(), drag.to(inPlane(event))));
      }
    }

    @Override
    public void mouseMoved(MouseEvent event) {
      Handle handle = handleAt(event.getPoint());
      int shape =
          handle == null
              ? Cursor.DEFAULT_CURSOR
              : handle == Handle.MOVE ? Cursor.MOVE_CURSOR : Cursor.HAND_CURSOR;
      surface.setCursor(Cursor.getPredefinedCursor(shape));
      hint.accept(handle == null ? HINT : handle.hint());
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
      double pixel = view.pixelSize() * Math.pow(1.2, event.getPreciseWheelRotation());
      Bounds frame = draft.design().frame;
      double framePixels = Math.max(frame.width(), frame.height()) / pixel;
      if (pixel > view.pixelSize() ? framePixels > 10 : framePixels < 1e5) {
        double left = view.x(event.getX()) - event.getX() * pixel;
        double top = view.y(event.getY()) + event.getY() * pixel;
        look(new Viewport(view.width(), view.height(), left, top, pixel, true));
      }
    }

    private Point2D inPlane(MouseEvent event) {
      return new Point2D.Double(view.x(event.getX()), view.y(event.getY()));
    }
  }
}
