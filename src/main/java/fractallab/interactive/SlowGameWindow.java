package fractallab.interactive;

import fractallab.core.Digits;
import fractallab.core.Refusal;
import fractallab.geometry.Bounds;
import fractallab.geometry.Viewport;
import fractallab.recipe.Recipe;
import fractallab.render.Palette;
import fractallab.text.Numbers;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JTextField;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/**
 * The window of Chaos Game Step by Step. It plays a {@link SlowGame} at the speed that is asked
 * for.
 */
final class SlowGameWindow {
  private static final List<String> POLYGONS =
      Arrays.asList("Triangle", "Square", "Pentagon", "Hexagon", "Heptagon", "Octagon");
  private static final int TICK_MILLISECONDS = 30;
  private static final int ADDRESS_LENGTH = 16;

  /** The slider's units for a tenfold speed. */
  private static final int DECADE = 10;

  /** Jumps are shown up to this many steps a second. */
  private static final double FOLLOWABLE = 30;

  final ToolWindow window = new ToolWindow("Chaos Game Step by Step");
  final PaintedPanel canvas = new PaintedPanel("canvas", 900, 540, this::paint);
  private final Timer clock = new Timer(TICK_MILLISECONDS, event -> tick());
  private final JButton play = Widgets.button("Play", "Plays or pauses (Space)", this::toggle);
  private final JButton make =
      Widgets.button("Make Image", "Draws these points as an ImageJ stack", this::makeImage);
  private final JSlider speed = new JSlider(0, 5 * DECADE, 3);
  private final JLabel rate = Widgets.label("rate", "100000 a second");
  private final JTextField fraction = new JTextField(5);
  private final JTextField avoid = new JTextField(5);
  private final JLabel story = Widgets.label("story", " ");
  private final JLabel address = Widgets.plain(new JLabel(" "));
  private SlowGame game;
  private Bounds region = Bounds.EMPTY;
  private long lastTick;

  /** The part of a step that is due but not yet taken. */
  private double due;

  /** Opens the window on a system with the steps that it avoids, or with none on the triangle. */
  SlowGameWindow(@Nullable Design own, String avoided) {
    game = own == null ? SlowGame.inPolygon(3, 0.5) : new SlowGame(own);
    game.setAvoid(own == null ? "" : avoided);
    open(own);
  }

  SlowGame game() {
    return game;
  }

  Viewport view() {
    return Viewport.covering(
        region, Math.max(1, canvas.getWidth()), Math.max(1, canvas.getHeight()));
  }

  private void open(@Nullable Design own) {
    fraction.setName("fraction");
    fraction.setToolTipText("The part of the way to the vertex, such as 1/2 or 0.618");
    fraction.addActionListener(event -> takeTyped());
    avoid.setName("avoid");
    avoid.setToolTipText(
        "Steps from the last pick that are never taken: 0 is the same, 1 -1 its neighbours");
    avoid.addActionListener(event -> takeTyped());
    speed.setName("speed");
    speed.setFocusable(false);
    speed.setPreferredSize(new Dimension(130, speed.getPreferredSize().height));
    speed.addChangeListener(event -> update());
    rate.setPreferredSize(rate.getPreferredSize());
    play.setPreferredSize(Widgets.button("Pause", "", () -> {}).getPreferredSize());
    address.setName("address");
    story.setFont(story.getFont().deriveFont(15f));
    address.setFont(story.getFont());
    JPanel footer = Widgets.column(story, address);
    footer.setBorder(BorderFactory.createEmptyBorder(6, 8, 0, 8));
    footer.setPreferredSize(new Dimension(0, 58));
    JPanel content = new JPanel(new BorderLayout());
    content.add(
        Widgets.bar(
            Widgets.row(
                games(own),
                Widgets.label("jump", " Jump:"),
                fraction,
                Widgets.label("avoiding", " Avoid:"),
                avoid,
                play,
                Widgets.button("Step", "Takes one step (Right; Left takes it back)", () -> step(1)),
                Widgets.button("Restart", "Clears the points", () -> step(-game.steps())),
                speed,
                rate),
            Widgets.row(make, window.helpButton())),
        BorderLayout.NORTH);
    content.add(canvas, BorderLayout.CENTER);
    content.add(footer, BorderLayout.SOUTH);
    Widgets.bind(canvas, this::toggle, "SPACE");
    Widgets.bind(canvas, () -> step(1), "RIGHT");
    Widgets.bind(canvas, () -> step(-1), "LEFT");
    canvas.listen(new Mouse());
    begin(game);
    window.open(content, () -> true, clock::stop);
    canvas.requestFocusInWindow();
  }

  private JComponent games(@Nullable Design own) {
    List<String> names = new ArrayList<>(POLYGONS);
    names.addAll(EditorWindow.presetTitles());
    int builtIn = names.size();
    if (own != null) {
      names.add("Your system");
    }
    JComboBox<String> games = Widgets.choice("game", names);
    games.setFocusable(false);
    games.setSelectedIndex(own == null ? 0 : builtIn);
    games.addActionListener(
        event -> {
          int index = games.getSelectedIndex();
          if (index < POLYGONS.size()) {
            begin(SlowGame.inPolygon(index + 3, SlowGame.touchingFraction(index + 3)));
          } else {
            begin(
                new SlowGame(
                    own != null && index == builtIn
                        ? own
                        : EditorWindow.preset(
                            EditorWindow.flatPresets().get(index - POLYGONS.size()))));
          }
        });
    return games;
  }

  private void begin(SlowGame next) {
    game = next;
    fraction.setEnabled(game.polygon() != null);
    fraction.setText(game.polygon() == null ? "" : Digits.rounded(game.fraction(), 4));
    avoid.setText(game.avoid());
    frameAll();
    step(0);
  }

  private void frameAll() {
    Bounds all = game.outline().bounds().union(game.design().frame);
    region = all.grown(0.06 * Math.max(all.width(), all.height()));
  }

  /** Takes the jump and the steps to avoid as they are typed, or says why not and returns false. */
  private boolean takeTyped() {
    try {
      if (game.polygon() != null
          && !fraction.getText().equals(Digits.rounded(game.fraction(), 4))) {
        game.setFraction(Numbers.real("The jump", fraction.getText()));
        frameAll();
      }
      if (!avoid.getText().trim().equals(game.avoid())) {
        game.setAvoid(avoid.getText());
      }
      update();
      canvas.requestFocusInWindow();
      return true;
    } catch (Refusal refusal) {
      step(0);
      story.setText(Refusal.explain(refusal));
      return false;
    }
  }

  private void toggle() {
    if (clock.isRunning()) {
      clock.stop();
    } else if (!takeTyped()) {
      return;
    } else {
      game.advance(game.isOver() ? -game.steps() : 0);
      lastTick = System.nanoTime();
      due = 1;
      clock.start();
    }
    update();
  }

  private void step(int steps) {
    if (steps != 0 && !takeTyped()) {
      return;
    }
    clock.stop();
    game.advance(steps);
    update();
  }

  private void tick() {
    long now = System.nanoTime();
    due += stepsPerSecond() * (now - lastTick) / 1e9;
    lastTick = now;
    if (due >= 1) {
      game.advance((int) due);
      due %= 1;
      if (game.isOver()) {
        clock.stop();
      }
      update();
    }
  }

  private double stepsPerSecond() {
    return Math.pow(10, (double) speed.getValue() / DECADE);
  }

  private void makeImage() {
    if (takeTyped()) {
      Recipe recipe = game.recipe(view());
      ToolWindow.makeImage(() -> recipe);
    }
  }

  private void update() {
    play.setText(clock.isRunning() ? "Pause" : "Play");
    make.setEnabled(game.steps() > 0);
    rate.setText(Digits.rounded(stepsPerSecond(), 2) + " a second");
    story.setText(story());
    StringBuilder digits = new StringBuilder("<html><nobr>Address, latest pick first: ");
    for (int map : game.address(ADDRESS_LENGTH)) {
      digits.append(
          String.format(
              Locale.ROOT,
              "<b style='background:#%06x'>&nbsp;%d&nbsp;</b> ",
              Palette.distinctColour(map),
              map + 1));
    }
    address.setText(
        game.steps() == 0 ? " " : digits + (game.steps() > ADDRESS_LENGTH ? "..." : ""));
    canvas.repaint();
  }

  private String story() {
    int step = game.steps();
    if (step == 0) {
      return "Press Step or Play. Click to start elsewhere"
          + (game.polygon() == null ? "." : ", or drag a vertex.");
    } else if (game.isOver()) {
      return "Step " + step + " is the last one here. Chaos Game plots as many points as you like.";
    }
    int map = game.choice(step);
    String move =
        game.polygon() != null
            ? "vertex "
                + (map + 1)
                + " is picked, and the point jumps "
                + Digits.rounded(game.fraction(), 3)
                + " of the way to it."
            : "map "
                + (map + 1)
                + " is picked, with probability "
                + Digits.rounded(game.chancesAfter(step - 1)[map], 3)
                + ", and takes the point into its frame.";
    return "Step " + step + ": " + move;
  }

  private void paint(Graphics2D graphics) {
    new SlowGamePainter(graphics, game, view())
        .paint(!clock.isRunning() || stepsPerSecond() <= FOLLOWABLE);
  }

  private final class Mouse extends MouseAdapter {
    /** The vertex that is being dragged, or -1. */
    private int vertex = -1;

    @Override
    public void mousePressed(MouseEvent event) {
      Point2D at = inPlane(event);
      vertex =
          IntStream.range(0, game.polygon() == null ? 0 : game.design().size())
              .filter(map -> game.markOf(map).distance(at) < 14 * view().pixelSize())
              .findFirst()
              .orElse(-1);
      if (vertex < 0) {
        game.startAt(at);
        update();
      }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      if (vertex >= 0 && canvas.contains(event.getPoint())) {
        game.moveVertex(vertex, inPlane(event));
        update();
      }
    }

    private Point2D inPlane(MouseEvent event) {
      return new Point2D.Double(view().x(event.getX()), view().y(event.getY()));
    }
  }
}
