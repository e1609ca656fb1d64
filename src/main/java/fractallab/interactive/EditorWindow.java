package fractallab.interactive;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.geometry.Affine2;
import fractallab.ifs.IfsPreset;
import fractallab.imagej.Workbench;
import ij.ImagePlus;
import ij.WindowManager;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.event.PopupMenuEvent;
import javax.swing.event.PopupMenuListener;
import org.jspecify.annotations.Nullable;

/**
 * The window of IFS Editor: the canvas, the table, and the buttons that act on a {@link
 * EditHistory}.
 */
final class EditorWindow {
  private static final String NO_PRESET = "Preset...";
  private static final String NO_IMAGE = "no image";
  private static final Color COMPLAINT = new Color(0xB00020);
  private static final int SIDE_WIDTH = 550;

  final ToolWindow window = new ToolWindow("IFS Editor");
  final EditHistory draft;
  final LiveAttractor attractor =
      new LiveAttractor(SwingUtilities::invokeLater, this::drawn, this::measured);
  final EditorCanvas canvas;

  private final MapTable maps;
  private final DraftFiles files;
  private final JLabel status = Widgets.label("status", EditorCanvas.HINT);
  private final JLabel name = Widgets.label("name", "");
  private final JLabel shape = Widgets.label("shape", " ");
  private final JLabel dimension = Widgets.label("dimension", " ");
  private final JTextArea assumptions = Widgets.note("assumptions", "");
  private final JCheckBox byArea = Widgets.plain(new JCheckBox("Probabilities follow the areas"));
  private final JComboBox<String> images =
      Widgets.choice("underlay", Collections.singletonList(NO_IMAGE));
  private final JButton undo = button("Undo", "Ctrl+Z", this::undo);
  private final JButton redo = button("Redo", "Ctrl+Y", this::redo);
  private final JButton send = button("Send", "Draws this system as an ImageJ image", this::send);
  private final JButton steps =
      button("Step by Step", "Plays its chaos game slowly", this::playSlowly);
  private final JButton fit =
      button("Fit to Image", "Moves the maps to fit the image under Trace", this::trace);
  private final Tracing tracing;
  private @Nullable Underlay underlay;
  private @Nullable Design followed;

  /** Opens the window on a design. */
  EditorWindow(Design design) {
    draft = new EditHistory(design, this::update);
    canvas = new EditorCanvas(draft, attractor, this::say);
    maps = new MapTable(draft, this::edit);
    tracing = new Tracing(draft, this::say, this::complain);
    files = new DraftFiles(window.frame, draft);
    open();
  }

  /** Returns the names of the presets that lie in the plane. */
  static List<String> flatPresets() {
    return Arrays.stream(IfsPreset.values())
        .filter(preset -> preset.system().dimensions() == 2)
        .map(Names::of)
        .collect(Collectors.toList());
  }

  /** Returns the same presets as a list shows them. */
  static List<String> presetTitles() {
    return flatPresets().stream().map(Workbench::presetTitle).collect(Collectors.toList());
  }

  static Design preset(String name) {
    return Design.of(name, Names.constant(IfsPreset.class, name).system());
  }

  private void open() {
    JPanel footer = Widgets.bar(status, name);
    footer.setBorder(BorderFactory.createEmptyBorder(3, 6, 3, 6));
    status.setPreferredSize(new Dimension(0, status.getPreferredSize().height));
    JPanel content = new JPanel(new BorderLayout());
    content.add(toolBar(), BorderLayout.NORTH);
    content.add(canvas.surface, BorderLayout.CENTER);
    content.add(side(), BorderLayout.EAST);
    content.add(footer, BorderLayout.SOUTH);
    Widgets.bind(content, this::undo, "control Z", "meta Z");
    Widgets.bind(content, this::redo, "control Y", "control shift Z", "meta shift Z");
    Widgets.bind(content, finished(files::save), "control S", "meta S");
    Widgets.bind(canvas.surface, this::remove, "DELETE", "BACK_SPACE");
    canvas.fit();
    update();
    window.open(
        content,
        () -> {
          maps.finishTyping();
          return files.mayDiscard();
        },
        () -> {
          attractor.close();
          tracing.close();
        });
    canvas.surface.requestFocusInWindow();
  }

  private JComponent toolBar() {
    List<String> names = new ArrayList<>(presetTitles());
    names.add(0, NO_PRESET);
    JComboBox<String> presets = Widgets.choice("preset", names);
    presets.setFocusable(false);
    presets.addActionListener(
        event -> {
          int index = presets.getSelectedIndex();
          if (index > 0) {
            presets.setSelectedIndex(0);
            SwingUtilities.invokeLater(finished(() -> load(preset(flatPresets().get(index - 1)))));
          }
        });
    JCheckBox snap = Widgets.plain(new JCheckBox("Snap", true));
    snap.setToolTipText("Snaps to twelfths of the whole, and to steps of 15 degrees");
    snap.setFocusable(false);
    snap.addActionListener(event -> canvas.setSnapping(snap.isSelected()));
    return Widgets.bar(
        Widgets.row(
            button("New", "Starts a system from one map", () -> load(Design.blank())),
            presets,
            button("Open...", "Opens an IFS file", this::openFile),
            button("Save...", "Saves an IFS file (Ctrl+S)", () -> files.save()),
            undo,
            redo,
            button("Show All", "Shows all frames and the whole attractor", canvas::fit),
            snap,
            Widgets.label("tracing", " Trace:"),
            underlayChoice()),
        Widgets.row(steps, send, window.helpButton()));
  }

  private JComponent underlayChoice() {
    images.setPrototypeDisplayValue("a title of some length");
    images.setToolTipText("Lays an open image under the frames");
    images.setFocusable(false);
    images.addPopupMenuListener(
        new PopupMenuListener() {
          @Override
          public void popupMenuWillBecomeVisible(PopupMenuEvent event) {
            DefaultComboBoxModel<String> open =
                new DefaultComboBoxModel<>(WindowManager.getImageTitles());
            open.insertElementAt(NO_IMAGE, 0);
            open.setSelectedItem(images.getSelectedItem());
            images.setModel(open);
          }

          @Override
          public void popupMenuWillBecomeInvisible(PopupMenuEvent event) {}

          @Override
          public void popupMenuCanceled(PopupMenuEvent event) {}
        });
    images.addActionListener(event -> layUnder());
    return images;
  }

  private void layUnder() {
    int index = images.getSelectedIndex();
    // ImageJ takes a number above 0 as a place in its list of images.
    ImagePlus image = index > 0 ? WindowManager.getImage(index) : null;
    underlay = image == null ? null : new Underlay(image, draft.design().frame);
    canvas.setUnderlay(underlay);
  }

  private void trace() {
    if (underlay == null) {
      complain("First choose an open image under Trace.");
    } else {
      tracing.fit(underlay);
    }
  }

  private JComponent side() {
    byArea.setFocusable(false);
    byArea.addActionListener(
        event -> edit(() -> draft.design().withProbabilitiesByArea(byArea.isSelected())));
    dimension.setFont(dimension.getFont().deriveFont(Font.BOLD, 18f));
    assumptions.setRows(3);
    JPanel side = new JPanel(new BorderLayout(0, 4));
    JCheckBox angles = Widgets.plain(new JCheckBox("Scales and angles"));
    angles.setToolTipText("Shows each map as r, s, θ and φ in place of a, b, c and d");
    angles.setFocusable(false);
    angles.addActionListener(event -> maps.showAngles(angles.isSelected()));
    side.add(
        Widgets.column(
            Widgets.row(
                button("Add", "Adds a half-size map", () -> edit(draft.design()::withNewMap)),
                button(
                    "Copy", "Adds a copy of the selected map", () -> editMap(Design::withCopyOf)),
                button("Mirror", "Mirrors the selected map", () -> editMap(Design::withMirrored)),
                button("Remove", "Removes the selected map (Delete)", this::remove),
                fit),
            Widgets.row(angles, byArea)),
        BorderLayout.NORTH);
    side.add(new JScrollPane(maps.table), BorderLayout.CENTER);
    side.add(Widgets.column(shape, dimension, assumptions), BorderLayout.SOUTH);
    side.setBorder(BorderFactory.createEmptyBorder(0, 8, 0, 8));
    side.setPreferredSize(new Dimension(SIDE_WIDTH, 0));
    return side;
  }

  private JButton button(String text, String tip, Runnable action) {
    return Widgets.button(text, tip, finished(action));
  }

  private Runnable finished(Runnable action) {
    return () -> {
      maps.finishTyping();
      action.run();
    };
  }

  private void undo() {
    maps.finishTyping();
    draft.undo();
  }

  private void redo() {
    maps.finishTyping();
    draft.redo();
  }

  private void remove() {
    editMap(Design::without);
  }

  private void send() {
    ToolWindow.makeImage(draft.design()::recipe);
  }

  private void playSlowly() {
    new SlowGameWindow(draft.design(), "");
  }

  private void editMap(BiFunction<Design, Integer, Design> change) {
    edit(() -> change.apply(draft.design(), draft.selected()));
  }

  private void edit(Supplier<Design> change) {
    try {
      boolean wasFlame = draft.design().isFlame();
      draft.edit(change.get());
      say(EditorCanvas.HINT);
      if (draft.design().isFlame() && !wasFlame) {
        canvas.fit();
      }
    } catch (Refusal refusal) {
      complain(Refusal.explain(refusal));
    }
  }

  private void openFile() {
    Job job = Job.silent(1);
    Design design = files.open(job);
    if (design != null) {
      load(design);
      job.warnings().forEach(this::complain);
    }
  }

  private void load(Design design) {
    if (files.mayDiscard()) {
      draft.load(design);
      canvas.fit();
      layUnder();
    }
  }

  private void update() {
    Design design = draft.design();
    // An attractor's new picture comes so soon that the frames can wait for it, which saves a
    // paint.
    if (design == followed || design.isFlame()) {
      canvas.surface.repaint();
    }
    if (design != followed) {
      followed = design;
      attractor.follow(design, canvas.view());
    }
    maps.update();
    undo.setEnabled(draft.canUndo());
    redo.setEnabled(draft.canRedo());
    byArea.setSelected(design.byArea);
    steps.setEnabled(!design.isFlame());
    fit.setEnabled(!design.isFlame());
    send.setText(design.isFlame() ? "Send to Fractal Flame" : "Send to Chaos Game");
    name.setText(design.name + (draft.isSaved() ? "" : " (not saved)"));
    shape.setText("Map " + (draft.selected() + 1) + " " + inWords(design.map(draft.selected())));
  }

  /** Returns what a map does to shapes, as the end of a sentence. */
  static String inWords(Affine2 map) {
    String most = Digits.rounded(map.largestStretch(), 3);
    String least = Digits.rounded(map.smallestStretch(), 3);
    boolean mirrors = map.determinant() < 0;
    // This is the rotation of the polar decomposition, after mirroring left to right if need be.
    double turn =
        mirrors
            ? Math.atan2(-map.c - map.b, map.d - map.a)
            : Math.atan2(map.c - map.b, map.a + map.d);
    double degrees = Math.rint(10 * Math.toDegrees(turn)) / 10;
    return (mirrors ? "mirrors, " : "")
        + "scales by "
        + (most.equals(least) ? most : least + " to " + most)
        + " and turns by "
        + Digits.exact(degrees)
        + "°.";
  }

  private void measured() {
    String[] lines = attractor.dimension().split("\n", 2);
    dimension.setText(lines.length > 1 ? lines[0] : " ");
    if (!assumptions.getText().equals(lines[lines.length - 1])) {
      assumptions.setText(lines[lines.length - 1]);
    }
  }

  private void drawn() {
    if (!attractor.failure().isEmpty()) {
      complain(attractor.failure());
    }
    canvas.surface.repaint();
  }

  private void say(String sentence) {
    status.setForeground(Color.DARK_GRAY);
    status.setText(sentence);
  }

  private void complain(String sentence) {
    status.setForeground(COMPLAINT);
    status.setText(sentence);
  }
}
