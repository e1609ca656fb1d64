package fractallab.imagej;

import fractallab.core.Digits;
import fractallab.image.Threshold;
import fractallab.report.AnalysisPreview;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridLayout;
import java.util.HashMap;
import java.util.Map;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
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
  private final JLabel rule = label("rule");
  private final JLabel result = label("result");
  private final JLabel remark = label("remark");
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
    dark.setToolTipText("Takes the values below the threshold as foreground.");
    dark.addActionListener(event -> moved());
    automatic.setToolTipText("Goes back to the automatic threshold.");
    automatic.addActionListener(event -> set("", "", "auto"));
    dark.setFont(dark.getFont().deriveFont(Font.PLAIN));
    automatic.setFont(dark.getFont());
    rule.setFont(dark.getFont());
    remark.setFont(dark.getFont());
    JPanel controls = new JPanel(new BorderLayout());
    controls.add(dark, BorderLayout.WEST);
    controls.add(slider, BorderLayout.CENTER);
    controls.add(automatic, BorderLayout.EAST);
    JPanel below = new JPanel(new GridLayout(0, 1));
    if (form.texts().containsKey("lower")) {
      below.add(controls);
      below.add(rule);
    }
    below.add(result);
    below.add(remark);
    panel.add(input, BorderLayout.NORTH);
    panel.add(picture, BorderLayout.CENTER);
    panel.add(below, BorderLayout.SOUTH);
    clear();
  }

  void show(AnalysisPreview preview) {
    shown = preview;
    write(input, "Input: " + preview.input());
    // A remark in brackets gets a line of its own, as one line would not hold both.
    String[] lines = preview.result().split(" (?=\\()", 2);
    write(result, lines[0]);
    write(remark, lines.length > 1 ? lines[1] : " ");
    Threshold threshold = preview.threshold();
    write(rule, threshold == null ? " " : "Counted, in red: " + preview.counted());
    setEnabled(threshold != null);
    if (threshold != null && !slider.getValueIsAdjusting()) {
      double[] range = preview.range();
      float[] limits = {threshold.low, threshold.high};
      boolean below = limits[0] <= range[0] && limits[1] < range[1];
      adjusting = true;
      dark.setSelected(below);
      slider.setValue(
          (int) Math.round(STEPS * (limits[below ? 1 : 0] - range[0]) / (range[1] - range[0])));
      adjusting = false;
    }
  }

  /** Shows that there is nothing to measure with the values given. */
  void clear() {
    write(input, shown == null ? "Input: none" : input.getText());
    write(result, "No result");
    write(remark, " ");
  }

  private void setEnabled(boolean enabled) {
    slider.setEnabled(enabled);
    dark.setEnabled(enabled);
    automatic.setEnabled(enabled);
  }

  private void moved() {
    if (!adjusting && shown != null) {
      double[] range = shown.range();
      double step = (range[1] - range[0]) / STEPS;
      double level = range[0] + step * slider.getValue();
      String text = Digits.rounded(step > 0.1 ? Math.rint(level) : level, 6);
      set(dark.isSelected() ? "" : text, dark.isSelected() ? text : "", shown.reading());
    }
  }

  private void set(String lower, String upper, String values) {
    Map<String, String> texts = new HashMap<>();
    texts.put("lower", lower);
    texts.put("upper", upper);
    texts.put("values", values);
    form.set(texts);
  }

  /** Each text starts with words of ours, so that Swing never takes a title for HTML. */
  private static void write(JLabel label, String text) {
    label.setText(text);
    label.setToolTipText(text);
  }

  private static JLabel label(String name) {
    JLabel label = new JLabel(" ");
    label.setName(name);
    // A long name must not widen the dialog.
    label.setPreferredSize(new Dimension(100, label.getPreferredSize().height));
    return label;
  }
}
