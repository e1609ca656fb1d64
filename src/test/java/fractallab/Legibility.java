package fractallab;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.ArrayList;
import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.DefaultCellEditor;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JSlider;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JViewport;

/** Finds what is too small to use or is cut off in a window on a screen of 1366 × 768. */
public final class Legibility {
  /** What a task bar and a title bar leave of the screen. */
  private static final Dimension ROOM = new Dimension(1366, 700);

  private static final int SCROLL_BAR = 18;

  private final List<String> faults = new ArrayList<>();
  private final Window window;

  private Legibility(Window window) {
    this.window = window;
  }

  /** Returns the faults on all tabs. It must run on the event thread. */
  public static List<String> faults(Window window) {
    Legibility check = new Legibility(window);
    check.require(
        window.getWidth() <= ROOM.width && window.getHeight() <= ROOM.height, window, "too large");
    check.visibleParts();
    for (Component part : Swing.parts(window).toList()) {
      if (part instanceof JTabbedPane tabs) {
        for (int tab = tabs.getTabCount() - 1; tab >= 0; tab--) {
          tabs.setSelectedIndex(tab);
          check.visibleParts();
        }
      }
    }
    return check.faults.stream().distinct().toList();
  }

  private void visibleParts() {
    window.validate();
    Swing.parts(window)
        .filter(part -> part.isShowing() && part instanceof JComponent)
        .toList()
        .forEach(part -> check((JComponent) part));
  }

  private void check(JComponent part) {
    Rectangle seen = part.getVisibleRect();
    if (part instanceof JLabel label && !isBlank(label.getText())) {
      requireRoom(part, label.getUI().getPreferredSize(label), label.getText());
    } else if (part instanceof AbstractButton button && !isBlank(button.getText())) {
      requireRoom(part, button.getUI().getPreferredSize(button), button.getText());
    } else if (part instanceof JTextField field) {
      int digit = part.getFontMetrics(part.getFont()).charWidth('0');
      int width =
          Math.max(5 * digit, part.getFontMetrics(part.getFont()).stringWidth(field.getText()));
      requireRoom(part, new Dimension(width, part.getFont().getSize()), field.getText());
    } else if (part instanceof JTextArea area && part.getParent() instanceof JViewport port) {
      int rows = area.isEditable() ? 4 : 2;
      require(
          port.getVisibleRect().height >= rows * part.getFontMetrics(part.getFont()).getHeight(),
          part,
          "too low");
      require(part.getWidth() <= port.getWidth() && port.getWidth() > 200, part, "too narrow");
    } else if (part instanceof JTextArea area && !isBlank(area.getText())) {
      require(seen.height >= area.getUI().getPreferredSize(area).height, part, area.getText());
    } else if (part instanceof JSlider) {
      require(seen.width >= 80, part, "too short");
    } else if (part instanceof JComboBox<?> box) {
      requireItems(box, seen.width);
    } else if (part instanceof JTable table) {
      checkCells(table);
    }
  }

  private void checkCells(JTable table) {
    for (int column = 0; column < table.getColumnCount(); column++) {
      int width = table.getColumnModel().getColumn(column).getWidth();
      for (int row = 0; row < table.getRowCount(); row++) {
        Component cell = table.prepareRenderer(table.getCellRenderer(row, column), row, column);
        require(cell.getPreferredSize().width < width, table, "cell " + row + ", " + column);
      }
      if (table.getCellEditor(0, column) instanceof DefaultCellEditor editor
          && editor.getComponent() instanceof JComboBox<?> box) {
        requireItems(box, width);
      }
    }
  }

  private <T> void requireItems(JComboBox<T> box, int width) {
    for (int i = 0; i < box.getItemCount(); i++) {
      Component item =
          box.getRenderer()
              .getListCellRendererComponent(new JList<>(), box.getItemAt(i), i, false, false);
      int needed = item.getFontMetrics(box.getFont()).stringWidth(((JLabel) item).getText());
      require(needed + SCROLL_BAR <= width, box, ((JLabel) item).getText());
    }
  }

  private void requireRoom(JComponent part, Dimension needed, String text) {
    Rectangle seen = part.getVisibleRect();
    require(seen.width >= needed.width && seen.height >= needed.height, part, text);
  }

  private void require(boolean holds, Component part, String what) {
    if (!holds) {
      faults.add(part.getClass().getSimpleName() + " " + part.getName() + ": " + what);
    }
  }

  private static boolean isBlank(String text) {
    return text == null || text.isBlank();
  }
}
