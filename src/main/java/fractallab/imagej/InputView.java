package fractallab.imagej;

import fractallab.core.Digits;
import fractallab.image.Threshold;
import fractallab.report.AnalysisPreview;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;

/**
 * What stands around the picture in the dialog of an analysis: the name of the input, a threshold
 * slider and the result. The slider only fills in the fields, so a run and its recording need
 * nothing else.
 */
final class InputView {
  private static final int STEPS = 1000;

  final JPanel panel = new JPanel(new BorderLayout(0, 4));
  private final Form form;
  private final JLabel input = label("input");
  private final JTextArea rule = lines("rule", 2);
  private final JTextArea result = lines("result", 3);
  private final JSlider slider = new JSlider(0, STEPS);
  private final JCheckBox dark = new JCheckBox("Dark");
  private final JButton automatic = new JButton("Auto");
  private @Nullable AnalysisPreview shown;
  private boolean adjusting;

  InputView(JLabel picture, Form form) {
    this.form = form;
    slider.setName("threshold slider");
    slider.setToolTipText("Sets the threshold of the foreground.");
    slider.setPreferredSize(new Dimension(100, slider.getPreferredSize().height));
    slider.addChangeListener(event -> moved());
    dark.setName("dark side");
    dark.setToolTipText("Takes the dark side of the threshold as foreground.");
    dark.addActionListener(event -> flipped());
    automatic.setToolTipText("Goes back to the automatic threshold.");
    automatic.addActionListener(event -> set("", "", "auto", "auto"));
    dark.setFont(dark.getFont().deriveFont(Font.PLAIN));
    automatic.setFont(dark.getFont());
    rule.setFont(dark.getFont());
    JPanel controls = new JPanel(new BorderLayout());
    controls.add(dark, BorderLayout.WEST);
    controls.add(slider, BorderLayout.CENTER);
    controls.add(automatic, BorderLayout.EAST);
    JPanel below = new JPanel(new BorderLayout());
    if (form.texts().containsKey("lower")) {
      below.add(controls, BorderLayout.NORTH);
      below.add(rule, BorderLayout.CENTER);
    }
    below.add(result, BorderLayout.SOUTH);
    panel.add(input, BorderLayout.NORTH);
    panel.add(picture, BorderLayout.CENTER);
    panel.add(below, BorderLayout.SOUTH);
    clear();
  }

  void show(AnalysisPreview preview) {
    shown = preview;
    write(input, "Input: " + preview.input());
    result.setText(preview.result());
    Threshold threshold = preview.threshold();
    rule.setText(threshold == null ? " " : "Counted, in red: " + preview.counted());
    setEnabled(threshold != null);
    if (threshold != null && !slider.getValueIsAdjusting()) {
      double[] range = preview.range();
      // A flattened background has no one level, so the slider shows the threshold over its middle.
      double ground = threshold.isFlattened() ? preview.median() : 0;
      double[] limits = {ground + threshold.low, ground + threshold.high};
      boolean below = threshold.isOfDark() || (limits[0] <= range[0] && limits[1] < range[1]);
      adjusting = true;
      dark.setSelected(below != preview.isMinIsWhite());
      slider.setValue(
          (int) Math.round(STEPS * (limits[below ? 1 : 0] - range[0]) / (range[1] - range[0])));
      adjusting = false;
    }
  }

  /** Shows that there is nothing to measure with the values given. */
  void clear() {
    write(input, shown == null ? "Input: none" : input.getText());
    result.setText("No result");
  }

  private void setEnabled(boolean enabled) {
    slider.setEnabled(enabled);
    dark.setEnabled(enabled);
    automatic.setEnabled(enabled);
  }

  /** An automatic threshold stays automatic, and the user's own keeps its level. */
  private void flipped() {
    Threshold threshold = shown == null ? null : shown.threshold();
    if (threshold != null
        && (threshold.rule == Threshold.Rule.GIVEN || threshold.rule == Threshold.Rule.SET)) {
      moved();
    } else {
      form.set(Collections.singletonMap("foreground", dark.isSelected() ? "dark" : "bright"));
    }
  }

  private void moved() {
    if (!adjusting && shown != null) {
      double[] range = shown.range();
      double step = (range[1] - range[0]) / STEPS;
      double level = range[0] + step * slider.getValue();
      String text = Digits.rounded(step > 0.1 ? Math.rint(level) : level, 6);
      boolean below = dark.isSelected() != shown.isMinIsWhite();
      set(below ? "" : text, below ? text : "", shown.reading(), "auto");
    }
  }

  private void set(String lower, String upper, String values, String side) {
    Map<String, String> texts = new HashMap<>();
    texts.put("lower", lower);
    texts.put("upper", upper);
    texts.put("values", values);
    texts.put("foreground", side);
    form.set(texts);
  }

  /** Each text starts with words of ours, so that Swing never takes a title for HTML. */
  private static void write(JLabel label, String text) {
    label.setText(text);
    label.setToolTipText(text);
  }

  /** Returns a label whose text wraps, with room for so many lines and more if it needs them. */
  private static JTextArea lines(String name, int rows) {
    JTextArea text = new JTextArea(rows, 1);
    text.setName(name);
    text.setLineWrap(true);
    text.setWrapStyleWord(true);
    text.setEditable(false);
    text.setFocusable(false);
    text.setOpaque(false);
    text.setFont(new JLabel().getFont());
    return text;
  }

  private static JLabel label(String name) {
    JLabel label = new JLabel(" ");
    label.setName(name);
    // A long name must not widen the dialog.
    label.setPreferredSize(new Dimension(100, label.getPreferredSize().height));
    return label;
  }
}
