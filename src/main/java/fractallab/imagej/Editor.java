package fractallab.imagej;

import fractallab.run.Setting;
import fractallab.text.Numbers;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Insets;
import java.io.File;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSlider;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.ListCellRenderer;
import javax.swing.ScrollPaneConstants;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** The dialog's label and widget for one setting. Values stay text, so no digit is lost. */
abstract class Editor {
  private static final int COLUMNS = 26;
  private static final int NUMBER_COLUMNS = 8;
  private static final Color STAND_IN = new Color(0x50607A);

  final Setting setting;
  final JLabel label;
  final JPanel panel = new JPanel(new BorderLayout(4, 0));
  private final JComponent widget;

  private Editor(Setting setting, JComponent widget) {
    this.setting = setting;
    this.widget = widget;
    label = new JLabel(setting.kind() == Setting.Kind.FLAG ? "" : setting.label());
    label.setFont(label.getFont().deriveFont(Font.PLAIN));
    widget.setFont(
        widget instanceof JTextArea
            ? new Font(Font.MONOSPACED, Font.PLAIN, label.getFont().getSize())
            : label.getFont());
    widget.setName(setting.key());
    widget.setToolTipText(Help.tip(setting));
    label.setToolTipText(Help.tip(setting));
    label.setLabelFor(widget);
    if (widget instanceof JTextArea) {
      // A long row is wrapped, since a scroll bar under it would take the height of a row.
      ((JTextArea) widget).setLineWrap(true);
      ((JTextArea) widget).setWrapStyleWord(true);
      JScrollPane box = new JScrollPane(widget);
      box.setVerticalScrollBarPolicy(ScrollPaneConstants.VERTICAL_SCROLLBAR_ALWAYS);
      box.setMinimumSize(new Dimension(0, box.getPreferredSize().height));
      panel.add(box);
    } else {
      panel.add(widget);
    }
  }

  /**
   * The editor that suits a setting. With {@code suggests}, text is typed or picked from a list.
   */
  static Editor of(Setting setting, boolean suggests, Runnable changed) {
    switch (setting.kind()) {
      case FLAG:
        return new Flag(setting, new JCheckBox(setting.label()), changed);
      case CHOICE:
        return new Choice(setting, new JComboBox<>(), changed);
      case LINES:
        return new Text(setting, new JTextArea(5, 2 * COLUMNS), changed);
      case FIGURES:
        String[] ways =
            Stream.of(setting.dialogText(), "selection", "manager")
                .filter(way -> !way.isEmpty())
                .distinct()
                .toArray(String[]::new);
        return new Choice(setting, new JComboBox<>(ways), changed);
      default:
        return suggests
            ? new Choice(setting, new JComboBox<>(), changed)
            : new Text(setting, new HintField(COLUMNS), changed);
    }
  }

  abstract String text();

  abstract void setText(String text);

  /** Offers these values, if the editor has a list to offer them in. */
  void suggest(List<String> values) {}

  /** Shows the value that an empty field stands for. */
  void hint(String value) {}

  /**
   * Shows what a preset puts in place of this empty field. The field counts as empty until that
   * text is edited.
   */
  void standIn(String text) {}

  /** Takes the text that stands in as if it had been typed. */
  void adoptStandIn() {}

  final void setEnabled(boolean enabled) {
    label.setEnabled(enabled);
    widget.setEnabled(enabled);
    Arrays.stream(panel.getComponents()).forEach(part -> part.setEnabled(enabled));
  }

  private static void onEdit(JTextComponent field, Runnable changed) {
    field
        .getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                changed.run();
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                changed.run();
              }

              @Override
              public void changedUpdate(DocumentEvent event) {
                changed.run();
              }
            });
  }

  private static final class Flag extends Editor {
    private final JCheckBox box;

    Flag(Setting setting, JCheckBox box, Runnable changed) {
      super(setting, box);
      this.box = box;
      box.addItemListener(event -> changed.run());
    }

    @Override
    String text() {
      return Boolean.toString(box.isSelected());
    }

    @Override
    void setText(String text) {
      box.setSelected(Boolean.parseBoolean(text));
    }
  }

  private static final class Choice extends Editor {
    private final JComboBox<String> box;
    private List<String> offered = Collections.emptyList();

    Choice(Setting setting, JComboBox<String> box, Runnable changed) {
      super(setting, box);
      this.box = box;
      box.setMaximumRowCount(20);
      box.setPrototypeDisplayValue("a name of usual length");
      // A file's entry may be named <html>, and must stay text.
      ((JComponent) box.getRenderer()).putClientProperty("html.disable", true);
      if (setting.kind() == Setting.Kind.CHOICE) {
        if (setting.isSource() || setting.defaultText().isEmpty()) {
          box.addItem(unset());
        }
        setting.choices().forEach(box::addItem);
        ListCellRenderer<? super String> plain = box.getRenderer();
        box.setRenderer(
            (list, token, index, selected, focused) -> {
              boolean known = setting.choices().contains(token);
              String words = known ? Wording.choice(setting.key(), token) : token;
              return plain.getListCellRendererComponent(list, words, index, selected, focused);
            });
        box.addActionListener(event -> changed.run());
      } else {
        box.setEditable(true);
        onEdit((JTextComponent) box.getEditor().getEditorComponent(), changed);
      }
    }

    @Override
    String text() {
      Object item = box.isEditable() ? box.getEditor().getItem() : box.getSelectedItem();
      return item == null || item.equals(unset()) ? "" : item.toString().trim();
    }

    @Override
    void setText(String text) {
      box.setSelectedItem(text.isEmpty() && !box.isEditable() ? unset() : text);
      if (box.isEditable()) {
        box.getEditor().setItem(text);
      }
    }

    /** The item that stands for no value. */
    private String unset() {
      return setting.isSource() ? " " : "(automatic)";
    }

    @Override
    void suggest(List<String> values) {
      if (box.isEditable() && setting.kind() == Setting.Kind.TEXT && !values.equals(offered)) {
        offered = values;
        DefaultComboBoxModel<String> model =
            new DefaultComboBoxModel<>(values.toArray(new String[0]));
        model.setSelectedItem(text());
        box.setModel(model);
      }
    }
  }

  private static final class Text extends Editor {
    private final JTextComponent field;
    private final Color ink;
    private final @Nullable SliderScale scale;
    private final JSlider slider = new JSlider();
    private String hint = "";
    private boolean standsIn;

    /** Whether the field or the slider is being changed to match, and not by the user. */
    private boolean following;

    Text(Setting setting, JTextComponent field, Runnable changed) {
      super(setting, field);
      this.field = field;
      ink = field.getForeground();
      scale = SliderScale.of(setting);
      onEdit(
          field,
          () -> {
            if (!following) {
              adoptStandIn();
              moveSlider();
              changed.run();
            }
          });
      if (scale != null && field instanceof JTextField) {
        addSlider(scale, (JTextField) field);
        hint("");
      }
      Setting.Kind kind = setting.kind();
      if (kind == Setting.Kind.FILE
          || kind == Setting.Kind.NEW_FILE
          || kind == Setting.Kind.FOLDER) {
        JButton browse = new JButton("Browse...");
        browse.setFont(label.getFont());
        browse.setMargin(new Insets(0, 4, 0, 4));
        browse.addActionListener(event -> browse());
        panel.add(browse, BorderLayout.EAST);
      }
    }

    @Override
    String text() {
      return standsIn ? "" : field.getText();
    }

    @Override
    void setText(String text) {
      adoptStandIn();
      field.setText(text);
      field.setCaretPosition(0);
    }

    @Override
    void hint(String value) {
      hint = value;
      if (field instanceof HintField) {
        ((HintField) field).setHint(value.isEmpty() && isAutomatic() ? "auto" : value);
      }
      moveSlider();
    }

    @Override
    void standIn(String text) {
      // A user who has just emptied the field is about to type in it.
      boolean free = standsIn || (field.getText().isEmpty() && !field.hasFocus());
      if (free && !text.equals(field.getText())) {
        following = true;
        setText(text);
        following = false;
        standsIn = !text.isEmpty();
        field.setForeground(standsIn ? STAND_IN : ink);
      }
    }

    @Override
    void adoptStandIn() {
      standsIn = false;
      field.setForeground(ink);
    }

    /** Whether the empty field leaves the value to the command, so that its slider says nothing. */
    private boolean isAutomatic() {
      return scale != null && setting.defaultText().isEmpty() && !setting.isSource();
    }

    private void addSlider(SliderScale values, JTextField number) {
      number.setColumns(NUMBER_COLUMNS);
      slider.setName(setting.key() + " slider");
      slider.setMaximum(values.end());
      slider.setValue(values.position(0));
      slider.setFocusable(false);
      slider.setToolTipText(number.getToolTipText());
      slider.addChangeListener(
          event -> {
            if (!following) {
              setText(values.text(slider.getValue()));
            }
          });
      panel.add(number, BorderLayout.WEST);
      panel.add(slider, BorderLayout.CENTER);
    }

    private void moveSlider() {
      double value = Numbers.parse(field.getText().isEmpty() ? hint : field.getText());
      if (scale != null && !Double.isNaN(value) && !slider.getValueIsAdjusting()) {
        following = true;
        slider.setValue(scale.position(value));
        following = false;
      }
    }

    private void browse() {
      JFileChooser chooser = new JFileChooser();
      chooser.setSelectedFile(text().isEmpty() ? null : new File(text()));
      if (setting.kind() == Setting.Kind.FOLDER) {
        chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
      }
      boolean saving = setting.kind() == Setting.Kind.NEW_FILE;
      if ((saving ? chooser.showSaveDialog(panel) : chooser.showOpenDialog(panel))
          == JFileChooser.APPROVE_OPTION) {
        field.setText(chooser.getSelectedFile().getPath());
      }
    }
  }
}
