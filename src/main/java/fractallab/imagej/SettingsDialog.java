package fractallab.imagej;

import fractallab.command.Analysis;
import fractallab.command.Catalog;
import fractallab.command.Generator;
import fractallab.command.LabCommand;
import fractallab.command.ToneMap;
import fractallab.core.Refusal;
import fractallab.run.Setting;
import ij.IJ;
import ij.Prefs;
import ij.WindowManager;
import ij.gui.GUI;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Font;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/**
 * The dialog of any command. It does not block ImageJ, so ROIs can be drawn while it is open. What
 * was typed is remembered for the next dialog, and never for a macro.
 */
final class SettingsDialog {
  private static final int SETTLE_MILLISECONDS = 60;
  private static final Color WARNING = new Color(0x8A5A00);
  private static final Color COMPLAINT = new Color(0xB00020);

  private final Catalog entry;
  private final CompletableFuture<Optional<Map<String, String>>> answer;
  private final JDialog window;
  private final JTextArea message = note(2);
  private final Timer settle = new Timer(SETTLE_MILLISECONDS, event -> refresh());
  private final Form form;
  private final Preview preview;
  private final ImageWatch images = new ImageWatch();
  private final Timer watch = new Timer(SETTLE_MILLISECONDS, event -> watchImages());
  private final LabCommand command;

  private SettingsDialog(Catalog entry, CompletableFuture<Optional<Map<String, String>>> answer) {
    this.entry = entry;
    this.answer = answer;
    window = new JDialog(IJ.getInstance(), entry.label());
    command = entry.create();
    form = new Form(entry, this::refreshSoon);
    preview = new Preview(entry, form, sentence -> say(sentence, WARNING), this::complain);
  }

  /** Waits for the user. Gives the values to run with, or nothing after Cancel. */
  static @Nullable Map<String, String> ask(Catalog entry) {
    LabCommand command = entry.create();
    if (command.readsImages()
        && !(command instanceof Analysis)
        && WindowManager.getCurrentImage() == null) {
      throw new Refusal(entry.label() + " needs an image, and none is open.");
    }
    CompletableFuture<Optional<Map<String, String>>> answer = new CompletableFuture<>();
    if (SwingUtilities.isEventDispatchThread()) {
      new SettingsDialog(entry, answer).open(true);
    } else {
      CompletableFuture.runAsync(
              () -> new SettingsDialog(entry, answer).open(false), SwingUtilities::invokeLater)
          .join();
    }
    return answer.join().orElse(null);
  }

  private void open(boolean modal) {
    JTextArea about = note(2);
    about.setText(command.description());
    JPanel content = new JPanel(new BorderLayout(10, 8));
    content.setBorder(BorderFactory.createEmptyBorder(10, 10, 6, 10));
    content.add(about, BorderLayout.NORTH);
    content.add(form.layOut(), BorderLayout.CENTER);
    if (command instanceof Generator || command instanceof Analysis || command instanceof ToneMap) {
      JPanel holder = new JPanel(new GridBagLayout());
      holder.add(command instanceof Analysis ? preview.input.panel : preview.view);
      content.add(holder, BorderLayout.EAST);
    }
    content.add(footer(), BorderLayout.SOUTH);
    window.setContentPane(content);
    window.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            close(Optional.empty());
          }
        });
    window
        .getRootPane()
        .registerKeyboardAction(
            event -> close(Optional.empty()),
            KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
            JComponent.WHEN_IN_FOCUSED_WINDOW);
    settle.setRepeats(false);
    form.fill(
        setting ->
            isRemembered(setting)
                ? Prefs.get(prefKey(setting.key()), firstText(setting))
                : firstText(setting));
    watch.start();
    // The note's height follows from its width. Packing twice would find that too, but the window
    // system may then answer late with the first size.
    window.addNotify();
    Insets border = content.getInsets();
    about.setSize(content.getPreferredSize().width - border.left - border.right, Short.MAX_VALUE);
    about.invalidate();
    window.pack();
    GUI.centerOnImageJScreen(window);
    window.setModal(modal);
    window.setVisible(true);
  }

  private JComponent footer() {
    JPanel left = new JPanel(new FlowLayout(FlowLayout.LEFT));
    left.add(button("Help", () -> Help.show(window, entry.label(), Help.page(entry, command))));
    left.add(button("Defaults", () -> form.fill(this::firstText)));
    JPanel right = new JPanel(new FlowLayout(FlowLayout.RIGHT));
    JButton ok = button("OK", this::accept);
    right.add(ok);
    right.add(button("Cancel", () -> close(Optional.empty())));
    window.getRootPane().setDefaultButton(ok);
    message.setName("message");
    // A long sentence must not move the buttons.
    JScrollPane box = new JScrollPane(message);
    box.setBorder(null);
    box.setPreferredSize(
        new Dimension(0, 3 * message.getFontMetrics(message.getFont()).getHeight()));
    JPanel footer = new JPanel(new BorderLayout());
    footer.add(box, BorderLayout.NORTH);
    footer.add(left, BorderLayout.WEST);
    footer.add(right, BorderLayout.EAST);
    return footer;
  }

  private String firstText(Setting setting) {
    return FirstView.dialogText(entry, setting);
  }

  private void watchImages() {
    if (form.usesRoiManager()) {
      images.keepDraggedRoi();
    }
    if ((form.usesRois() || command.readsImages()) && images.hasChanged()) {
      refreshSoon();
    }
  }

  /**
   * The timer is not restarted, so that the picture follows a drag and does not wait for its end.
   */
  private void refreshSoon() {
    if (!settle.isRunning() && !answer.isDone()) {
      settle.start();
    }
  }

  private void refresh() {
    try {
      Map<String, String> values = form.validated();
      say("Point at a field to see what it does.", Color.GRAY);
      preview.request(values);
    } catch (Refusal refusal) {
      complain(Refusal.explain(refusal));
    }
  }

  private void complain(String sentence) {
    preview.cancel();
    say(sentence, COMPLAINT);
  }

  private void say(String sentence, Color colour) {
    message.setForeground(colour);
    message.setText(Wording.sentence(sentence, command.settings()));
    message.setCaretPosition(0);
  }

  private void accept() {
    watchImages();
    try {
      Map<String, String> values = form.validated();
      remember();
      close(Optional.of(values));
    } catch (Refusal refusal) {
      complain(Refusal.explain(refusal));
    }
  }

  /**
   * A file to write is not remembered, or the next run would overwrite it unasked. Nor is a folder,
   * or the next run would measure it in place of the active image.
   */
  private void remember() {
    Map<String, String> texts = form.texts();
    for (Setting setting : entry.create().settings()) {
      if (isRemembered(setting)) {
        Prefs.set(prefKey(setting.key()), texts.get(setting.key()));
      }
    }
  }

  private static boolean isRemembered(Setting setting) {
    return setting.kind() != Setting.Kind.NEW_FILE && setting.kind() != Setting.Kind.FOLDER;
  }

  private void close(Optional<Map<String, String>> values) {
    settle.stop();
    preview.close();
    watch.stop();
    if (!values.isPresent()) {
      images.restoreRois();
    }
    window.dispose();
    answer.complete(values);
  }

  private String prefKey(String key) {
    return "fractallab." + entry.name() + "." + key;
  }

  private static JButton button(String text, Runnable action) {
    JButton button = new JButton(text);
    button.setFont(button.getFont().deriveFont(Font.PLAIN));
    button.addActionListener(event -> action.run());
    return button;
  }

  private static JTextArea note(int rows) {
    JTextArea note = new JTextArea(rows, 0);
    note.setLineWrap(true);
    note.setWrapStyleWord(true);
    note.setEditable(false);
    note.setFocusable(false);
    note.setOpaque(false);
    return note;
  }
}
