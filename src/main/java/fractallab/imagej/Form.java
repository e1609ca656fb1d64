package fractallab.imagej;

import fractallab.command.Catalog;
import fractallab.command.LabCommand;
import fractallab.command.PresetTexts;
import fractallab.core.Refusal;
import fractallab.run.Setting;
import java.awt.BorderLayout;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;

/** A command's settings as tabs of editors. It lives on the event thread. */
final class Form {
  private final Catalog entry;
  private final Map<String, Editor> editors = new LinkedHashMap<>();
  private final Runnable changed;
  private boolean adjusting;

  /** The chosen preset, written out by key. It stands in the fields that are empty. */
  private Map<String, String> preset = Collections.emptyMap();

  Form(Catalog entry, Runnable changed) {
    this.entry = entry;
    this.changed = changed;
    LabCommand command = entry.create();
    for (Setting setting : command.settings()) {
      boolean suggests =
          setting.key().endsWith("entry") || !command.suggestions(setting.key()).isEmpty();
      editors.put(setting.key(), Editor.of(setting, suggests, () -> edited(setting)));
    }
  }

  /** The tabs: the command's own first, and the common ones last. */
  JComponent layOut() {
    Map<String, List<Editor>> groups = new LinkedHashMap<>();
    for (Editor editor : editors.values()) {
      groups.computeIfAbsent(editor.setting.group(), group -> new ArrayList<>()).add(editor);
    }
    for (String common : new String[] {"View", "Output"}) {
      List<Editor> members = groups.remove(common);
      if (members != null) {
        groups.put(common, members);
      }
    }
    JTabbedPane tabs = new JTabbedPane();
    tabs.setFont(tabs.getFont().deriveFont(Font.PLAIN));
    groups.forEach((name, members) -> tabs.addTab(name.isEmpty() ? "Main" : name, page(members)));
    return tabs;
  }

  /** Sets every editor. */
  void fill(Function<Setting, String> values) {
    adjust(() -> editors.values().forEach(editor -> editor.setText(values.apply(editor.setting))));
    changed.run();
  }

  /** Sets some of the editors. */
  void set(Map<String, String> texts) {
    adjust(
        () ->
            editors.forEach(
                (key, editor) -> Optional.ofNullable(texts.get(key)).ifPresent(editor::setText)));
    changed.run();
  }

  /** What is typed, by key. */
  Map<String, String> texts() {
    Map<String, String> texts = new LinkedHashMap<>();
    editors.forEach((key, editor) -> texts.put(key, editor.text()));
    return texts;
  }

  /**
   * The values to run with, or a refusal. Keys that do not apply are greyed out and left out, so
   * that a remembered value cannot get in the way.
   */
  Map<String, String> validated() {
    Map<String, String> values = texts();
    LabCommand command = entry.create();
    try {
      command.settings().apply(values);
    } catch (Refusal refusal) {
      // The bad value may be in a field that is greyed out.
      editors.values().forEach(editor -> editor.setEnabled(true));
      throw refusal;
    }
    editors.forEach((key, editor) -> editor.setEnabled(command.applies(key)));
    preset = PresetTexts.of(command);
    editors.forEach(
        (key, editor) -> {
          if (preset.containsKey(key) && !isConstant(editor)) {
            editor.standIn(preset.get(key));
          }
        });
    values.keySet().removeIf(key -> !command.applies(key));
    return values;
  }

  void suggest(Map<String, List<String>> suggestions) {
    adjust(
        () ->
            editors.forEach(
                (key, editor) -> editor.suggest(suggestions.getOrDefault(key, new ArrayList<>()))));
  }

  /**
   * Shows the values that a preview worked out. A constant may come from a point, not the preset.
   */
  void hint(UnaryOperator<String> valueOfKey) {
    editors.forEach(
        (key, editor) -> {
          String value = valueOfKey.apply(key);
          editor.hint(value);
          if (isConstant(editor)) {
            editor.standIn(value.isEmpty() ? preset.getOrDefault(key, "") : value);
          }
        });
  }

  /** Whether a value is taken from ROIs, and so changes when they do. */
  boolean usesRois() {
    return editors.values().stream()
        .anyMatch(e -> e.setting.kind() == Setting.Kind.FIGURES && !e.text().isEmpty());
  }

  /** Whether figures are taken from the ROI Manager. */
  boolean usesRoiManager() {
    Editor rois = editors.get("rois");
    return rois != null && rois.text().matches("(?i)manager|auto");
  }

  /** Whether a field holds one part of a preset's constant. */
  private boolean isConstant(Editor editor) {
    return preset.containsKey(editor.setting.key()) && editor.setting.kind() == Setting.Kind.EXACT;
  }

  /**
   * Filling in one source empties the others. Editing a part of a constant keeps the other part.
   */
  private void edited(Setting setting) {
    Editor source = editors.get(setting.key());
    if (adjusting || source == null) {
      return;
    } else if (setting.isSource() && !source.text().trim().isEmpty()) {
      adjust(
          () ->
              editors.values().stream()
                  .filter(
                      other -> other != source && (other.setting.isSource() || isConstant(other)))
                  .forEach(other -> other.setText("")));
    } else if (isConstant(source)) {
      editors.values().stream().filter(this::isConstant).forEach(Editor::adoptStandIn);
    } else if (setting.key().equals("volume")) {
      // The width that suits a picture on this screen would take gigabytes as a volume's.
      Editor width = editors.get("width");
      if (width != null && width.text().equals(FirstView.dialogText(entry, width.setting))) {
        adjust(() -> width.setText(width.setting.dialogText()));
      }
    }
    changed.run();
  }

  private void adjust(Runnable edits) {
    adjusting = true;
    try {
      edits.run();
    } finally {
      adjusting = false;
    }
  }

  private static JComponent page(List<Editor> members) {
    JPanel grid = new JPanel(new GridBagLayout());
    GridBagConstraints cell = new GridBagConstraints();
    cell.insets = new Insets(3, 4, 3, 4);
    cell.gridy = 0;
    for (Editor editor : members) {
      cell.anchor = GridBagConstraints.EAST;
      cell.fill = GridBagConstraints.NONE;
      cell.weightx = 0;
      grid.add(editor.label, cell);
      cell.fill = GridBagConstraints.HORIZONTAL;
      cell.weightx = 1;
      grid.add(editor.panel, cell);
      cell.gridy++;
    }
    JPanel page = new JPanel(new BorderLayout());
    page.setBorder(BorderFactory.createEmptyBorder(8, 6, 6, 6));
    page.add(grid, BorderLayout.NORTH);
    return page;
  }
}
