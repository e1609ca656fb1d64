package fractallab.interactive;

import fractallab.command.Recipes;
import fractallab.core.Digits;
import fractallab.escape.Point;
import fractallab.geometry.Affine2;
import fractallab.geometry.Figure;
import fractallab.text.Numbers;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** The window of Fractal Explorer. It turns mouse and keys into steps of an {@link Exploration}. */
final class ExplorerWindow {
  private static final int WIDTH = 800;
  private static final int HEIGHT = 600;
  private static final double ZOOM_PER_NOTCH = Math.sqrt(2);
  private static final int PAN_PER_KEY = 60;

  /** A click may slip by this many pixels before it counts as a drag. */
  private static final int SLIP = 3;

  /** Notches of the wheel that follow within so many milliseconds are one step for Back. */
  private static final int PAUSE = 600;

  private static final String HINT = "Turn the wheel or double-click to zoom, and drag to move.";

  /** What an escape-time set can be shown as, and the same as values of the key {@code result}. */
  private static final List<String> LOOKS =
      Arrays.asList("Colours", "Escape counts", "The set", "Its boundary");

  private static final List<String> RESULTS =
      Arrays.asList("picture", "values", "mask", "boundary");

  final Exploration state;
  final JuliaCompanion julia = new JuliaCompanion(SwingUtilities::invokeLater, this::updateJulia);
  final PaintedPanel canvas = new PaintedPanel("canvas", WIDTH, HEIGHT, this::paint);
  final ToolWindow window = new ToolWindow("Fractal Explorer");

  private final PaintedPanel juliaCanvas =
      new PaintedPanel("julia", JuliaCompanion.SIDE, JuliaCompanion.SIDE, this::paintJulia);
  private final JTextArea constant = Widgets.note("constant", "");
  private final JLabel verdict = Widgets.label("verdict", " ");
  private final JLabel status = Widgets.label("status", HINT);
  private final JLabel depth = Widgets.label("depth", "");
  private final JComboBox<String> look = Widgets.choice("look", LOOKS);
  private final JCheckBox orbit = Widgets.plain(new JCheckBox("Orbit of 0"));
  private final JButton back;
  private final JButton less;
  private final JButton more;
  private final JButton mandelbrot;
  private final JButton exploreJulia;
  private final JPanel side;
  private String greeting;

  /**
   * Opens the window at a scene's home. The greeting, if any, stands until the view first moves.
   */
  ExplorerWindow(Scene scene, String greeting) {
    this.greeting = greeting;
    Exploration exploration =
        new Exploration(scene, WIDTH, HEIGHT, SwingUtilities::invokeLater, this::update);
    state = exploration;
    back = Widgets.button("Back", "Returns to the view before (Backspace)", exploration::back);
    less = Widgets.button("Less Detail", "Draws faster", () -> exploration.addDetail(-1));
    more =
        Widgets.button("More Detail", "Adds iterations or points", () -> exploration.addDetail(1));
    mandelbrot =
        Widgets.button(
            "Mandelbrot Set",
            "Goes to the Mandelbrot set",
            () -> exploration.visit(Scene.mandelbrot()));
    exploreJulia = Widgets.button("Explore This Julia Set", "Back returns here", this::enterJulia);
    side =
        Widgets.column(
            Widgets.label("heading", "Julia set of the point under the cursor"),
            juliaCanvas,
            verdict,
            exploreJulia,
            Widgets.bar(
                orbit,
                Widgets.button(
                    "As a Table",
                    "Draws this Julia set, and lists the orbit of 0",
                    this::listOrbit)),
            constant);
    open();
  }

  private void open() {
    verdict.setFont(verdict.getFont().deriveFont(Font.BOLD, 15f));
    side.setBorder(BorderFactory.createEmptyBorder(0, 8, 0, 8));
    side.setPreferredSize(new Dimension(JuliaCompanion.SIDE + 16, 0));
    side.setVisible(state.place().scene.isMandelbrot());
    orbit.setToolTipText("Draws 0, c, c² + c and so on over both pictures");
    orbit.setFocusable(false);
    orbit.addActionListener(event -> window.frame.repaint());
    look.setToolTipText("The set and its boundary are masks, ready for box counting");
    look.setFocusable(false);
    look.addActionListener(event -> state.show(RESULTS.get(look.getSelectedIndex())));
    JButton home = Widgets.button("Home", "Returns to the first view (Home)", state::home);
    JButton make =
        Widgets.button("Make Image", "Draws this view as an ImageJ image", this::makeImage);
    JPanel footer = Widgets.bar(status, depth);
    footer.setBorder(BorderFactory.createEmptyBorder(3, 6, 3, 6));
    status.setPreferredSize(new Dimension(0, status.getPreferredSize().height));
    JPanel content = new JPanel(new BorderLayout());
    content.add(
        Widgets.bar(
            Widgets.row(back, home, less, more, look, mandelbrot),
            Widgets.row(make, window.helpButton())),
        BorderLayout.NORTH);
    content.add(canvas, BorderLayout.CENTER);
    content.add(side, BorderLayout.EAST);
    content.add(footer, BorderLayout.SOUTH);
    canvas.setCursor(Cursor.getPredefinedCursor(Cursor.CROSSHAIR_CURSOR));
    canvas.listen(new Mouse());
    canvas.onResize(() -> state.resize(canvas.getWidth(), canvas.getHeight()));
    bindKeys(content);
    window.open(
        content,
        () -> true,
        () -> {
          state.close();
          julia.close();
        });
    canvas.requestFocusInWindow();
    state.start();
    if (state.place().scene.isMandelbrot()) {
      julia.show(state.place().view.centre, iterations());
    }
  }

  private void bindKeys(JComponent content) {
    Widgets.bind(content, state::back, "BACK_SPACE");
    Widgets.bind(content, state::home, "HOME");
    Widgets.bind(content, () -> zoomAtCentre(2), "typed +", "typed =");
    Widgets.bind(content, () -> zoomAtCentre(0.5), "typed -");
    Widgets.bind(content, () -> nudge(1, 0), "LEFT");
    Widgets.bind(content, () -> nudge(-1, 0), "RIGHT");
    Widgets.bind(content, () -> nudge(0, 1), "UP");
    Widgets.bind(content, () -> nudge(0, -1), "DOWN");
  }

  private void zoomAtCentre(double factor) {
    state.remember();
    state.zoom(canvas.getWidth() / 2.0, canvas.getHeight() / 2.0, factor);
  }

  private void nudge(int right, int down) {
    state.remember();
    state.pan(right * PAN_PER_KEY, down * PAN_PER_KEY);
  }

  private void makeImage() {
    ExplorerView place = state.place();
    ToolWindow.makeImage(() -> place.recipe(() -> false));
  }

  private void enterJulia() {
    Point point = julia.constant();
    if (point != null) {
      state.visit(Scene.julia(point, iterations()));
    }
  }

  private void listOrbit() {
    Point c = julia.constant();
    if (c != null) {
      ToolWindow.makeImage(
          () ->
              Recipes.of(
                  "julia",
                  "cre",
                  Digits.exact(c.re),
                  "cim",
                  Digits.exact(c.im),
                  "result",
                  "picture",
                  "table",
                  "true"));
    }
  }

  /** Returns the iteration limit of the picture on show. */
  private int iterations() {
    Pass pass = state.latest();
    return Math.max(1000, pass == null ? 0 : (int) Numbers.parse(pass.recipe.value("iterations")));
  }

  private void update() {
    Scene scene = state.place().scene;
    greeting = state.canGoBack() ? "" : greeting;
    back.setEnabled(state.canGoBack());
    less.setEnabled(!scene.detailKey().isEmpty());
    more.setEnabled(!scene.detailKey().isEmpty());
    mandelbrot.setVisible(!scene.isMandelbrot());
    side.setVisible(scene.isMandelbrot());
    look.setVisible(scene.isEscapeTime());
    if (scene.isEscapeTime() && look.getSelectedIndex() != RESULTS.indexOf(scene.result())) {
      look.setSelectedIndex(RESULTS.indexOf(scene.result()));
    }
    String sentence = state.note().isEmpty() ? greeting : state.note();
    status.setText(sentence.isEmpty() ? HINT : sentence);
    status.setToolTipText(sentence.isEmpty() ? null : " " + sentence);
    BigDecimal zoom = scene.magnification(state.place().view).stripTrailingZeros();
    String times = Math.abs(zoom.scale()) < 5 ? zoom.toPlainString() : Digits.exact(zoom);
    Pass pass = state.latest();
    String key = scene.detailKey();
    String effort =
        pass == null || pass.place.scene != scene || key.isEmpty()
            ? ""
            : ", " + key + " " + pass.recipe.value(key);
    depth.setText((state.isBusy() ? "Refining...   " : "") + scene.name + " × " + times + effort);
    canvas.repaint();
  }

  private void updateJulia() {
    Point point = julia.constant();
    if (point != null) {
      String sign = point.im.signum() < 0 ? "\n      − " : "\n      + ";
      constant.setText(
          "c = "
              + shortened(point.re)
              + sign
              + shortened(point.im.abs())
              + " i\n\nClick a point to hold it while you reach for the button.");
    }
    verdict.setText(julia.verdict() + " ");
    juliaCanvas.repaint();
    if (orbit.isSelected()) {
      canvas.repaint();
    }
  }

  private static String shortened(BigDecimal number) {
    String digits = number.toPlainString();
    return digits.length() < 24
        ? digits
        : digits.substring(0, 12) + "..." + digits.substring(digits.length() - 8);
  }

  private void paint(Graphics2D graphics) {
    Framing view = state.place().view;
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    for (Pass pass : state.layers()) {
      Affine2 placed = pass.into(view);
      if (Math.abs(placed.e) + Math.abs(placed.f) < 1e6) {
        graphics.drawImage(pass.image, ScreenGraphics.transform(placed), null);
      }
    }
    paintOrbit(graphics, view);
    Point held = julia.held();
    if (held != null && state.place().scene.isMandelbrot()) {
      Point2D at = view.pixelOf(held);
      if (Math.abs(at.getX()) + Math.abs(at.getY()) < 1e6) {
        graphics.setRenderingHint(
            RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setColor(Color.BLACK);
        graphics.draw(ScreenGraphics.disc(at, 6));
        graphics.setColor(Color.WHITE);
        graphics.draw(ScreenGraphics.disc(at, 5));
      }
    }
  }

  private void paintJulia(Graphics2D graphics) {
    BufferedImage image = julia.image();
    if (image != null) {
      graphics.drawImage(image, 0, 0, null);
    }
    paintOrbit(graphics, julia.view());
  }

  private void paintOrbit(Graphics2D graphics, @Nullable Framing view) {
    Figure path = julia.orbit();
    if (path != null && view != null && orbit.isSelected() && state.place().scene.isMandelbrot()) {
      OrbitPainter.paint(graphics, path, view);
    }
  }

  private final class Mouse extends MouseAdapter {
    private Point2D last = new Point2D.Double();
    private boolean dragging;
    private long lastNotch;

    @Override
    public void mousePressed(MouseEvent event) {
      last = event.getPoint();
      dragging = false;
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      if (!dragging && last.distance(event.getPoint()) <= SLIP) {
        return;
      } else if (!dragging) {
        dragging = true;
        state.remember();
      }
      state.pan(event.getX() - last.getX(), event.getY() - last.getY());
      last = event.getPoint();
    }

    @Override
    public void mouseReleased(MouseEvent event) {
      if (dragging) {
        return;
      } else if (event.getClickCount() > 0 && event.getClickCount() % 2 == 0) {
        boolean out = event.isShiftDown() || SwingUtilities.isRightMouseButton(event);
        state.remember();
        state.zoom(event.getX() + 0.5, event.getY() + 0.5, out ? 0.25 : 4);
      } else if (state.place().scene.isMandelbrot()) {
        julia.hold(pointAt(event));
        canvas.repaint();
      }
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
      if (event.getWhen() - lastNotch > PAUSE) {
        state.remember();
      }
      lastNotch = event.getWhen();
      double factor = Math.pow(ZOOM_PER_NOTCH, -event.getPreciseWheelRotation());
      state.zoom(event.getX() + 0.5, event.getY() + 0.5, factor);
    }

    @Override
    public void mouseMoved(MouseEvent event) {
      if (state.place().scene.isMandelbrot()) {
        julia.show(pointAt(event), iterations());
      }
    }

    @Override
    public void mouseExited(MouseEvent event) {
      Point held = julia.held();
      if (held != null && state.place().scene.isMandelbrot()) {
        julia.show(held, iterations());
      }
    }

    private Point pointAt(MouseEvent event) {
      return state.place().view.pointAt(event.getX() + 0.5, event.getY() + 0.5);
    }
  }
}
