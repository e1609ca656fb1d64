package fractallab.interactive;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.flame.Flame;
import fractallab.geometry.Affine2;
import fractallab.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.DefaultCellEditor;
import javax.swing.JComboBox;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.ListSelectionModel;
import javax.swing.SwingConstants;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;

/** The editor's table: a row of numbers for each map, which can be typed over. */
final class MapTable {
  private static final String[] COLUMNS = {"#", "a", "b", "c", "d", "e", "f", "p", "Variations"};
  private static final String[] ANGLES = {
    "#", "r", "s", "θ (°)", "φ (°)", "e", "f", "p", "Variations"
  };
  private static final int PROBABILITY = 7;
  private static final int VARIATIONS = 8;

  final JTable table;
  private final EditHistory draft;
  private final Consumer<Supplier<Design>> edit;
  private List<double[]> rows;
  private boolean updating;
  private boolean angles;

  /** Many scales and angles give one map. Those that were typed stay, so that typing can go on. */
  private final Map<Affine2, double[]> typedAngles = new WeakHashMap<>();

  /** Creates a table that hands its edits, which may refuse, to {@code edit}. */
  MapTable(EditHistory draft, Consumer<Supplier<Design>> edit) {
    this.draft = draft;
    this.edit = edit;
    rows = draft.design().rows();
    table = new JTable(new Model());
    table.setName("maps");
    table.setRowHeight(22);
    table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    table.putClientProperty("terminateEditOnFocusLost", true);
    table.getTableHeader().setReorderingAllowed(false);
    table
        .getTableHeader()
        .setToolTipText(
            "x' = ax + by + e and y' = cx + dy + f, with probability p;"
                + " a = r cos θ, b = −s sin φ, c = r sin θ and d = s cos φ");
    table.getColumnModel().getColumn(0).setMaxWidth(34);
    List<String> names = new ArrayList<>(Flame.variationNames());
    Collections.sort(names);
    names.remove("linear");
    names.add(0, "linear");
    JComboBox<String> variations = Widgets.choice("variations", names);
    // The list is as wide as the column, which must hold the longest name beside a scroll bar.
    table.getColumnModel().getColumn(VARIATIONS).setMinWidth(variations.getPreferredSize().width);
    variations.setEditable(true);
    table.getColumnModel().getColumn(VARIATIONS).setCellEditor(new DefaultCellEditor(variations));
    JTextField number = new JTextField();
    table.setDefaultEditor(Object.class, new DefaultCellEditor(number));
    // What is typed takes the place of the old number.
    table.addPropertyChangeListener("tableCellEditor", event -> number.selectAll());
    DefaultTableCellRenderer cell = new DefaultTableCellRenderer();
    cell.putClientProperty("html.disable", true);
    table.setDefaultRenderer(
        Object.class,
        (owner, value, selected, focused, row, column) -> {
          cell.setBackground(column == 0 ? ScreenGraphics.colourOf(row) : null);
          cell.setHorizontalAlignment(
              column % VARIATIONS == 0 ? SwingConstants.CENTER : SwingConstants.RIGHT);
          Object shown = column % VARIATIONS == 0 ? value : brief(rows.get(row)[column - 1]);
          return cell.getTableCellRendererComponent(
              owner, shown, selected && column > 0, focused, row, column);
        });
    table
        .getSelectionModel()
        .addListSelectionListener(
            event -> {
              if (!updating && table.getSelectedRow() >= 0) {
                draft.select(table.getSelectedRow());
              }
            });
  }

  /** Shows the draft as it is now. */
  void update() {
    updating = true;
    int before = rows.size();
    rows = draft.design().rows();
    for (int i = 0; angles && i < rows.size(); i++) {
      Affine2 map = draft.design().map(i);
      System.arraycopy(
          typedAngles.getOrDefault(map, ScalesAndAngles.of(map)), 0, rows.get(i), 0, 6);
    }
    if (rows.size() != before) {
      ((AbstractTableModel) table.getModel()).fireTableDataChanged();
    }
    if (table.getSelectedRow() != draft.selected()) {
      table.setRowSelectionInterval(draft.selected(), draft.selected());
      table.scrollRectToVisible(table.getCellRect(draft.selected(), 0, true));
    }
    table.repaint();
    updating = false;
  }

  /** Switches between the matrix's entries and {@link ScalesAndAngles}. */
  void showAngles(boolean on) {
    finishTyping();
    angles = on;
    for (int column = 0; column < COLUMNS.length; column++) {
      table.getColumnModel().getColumn(column).setHeaderValue(heading(column));
    }
    table.getTableHeader().repaint();
    update();
  }

  private String heading(int column) {
    return (angles ? ANGLES : COLUMNS)[column];
  }

  /** Takes a cell that is still being typed in, so that a button acts on what the user sees. */
  void finishTyping() {
    if (table.isEditing()) {
      table.getCellEditor().stopCellEditing();
    }
  }

  /** At most about six characters, which is what a column holds. */
  private static String brief(double value) {
    double size = Math.abs(value);
    if (size < 1e-12) {
      return "0";
    } else if (size < 1e-3 || size >= 1e5) {
      return String.format(Locale.ROOT, "%.0e", value).replaceFirst("e\\+?(-?)0?", "e$1");
    }
    return size < 1 ? Digits.exact(Math.rint(1000 * value) / 1000) : Digits.rounded(value, 4);
  }

  private Design typed(int row, int column, String text) {
    Design design = draft.design();
    if (column == VARIATIONS) {
      Design bent = design.withVariations(row, text);
      bent.flame(Job.silent(1));
      return bent;
    }
    double value = Numbers.real(heading(column), angles ? text.replace("°", "") : text);
    if (column == PROBABILITY) {
      return design.withProbability(row, value);
    }
    double[] v = rows.get(row).clone();
    v[column - 1] = value;
    Affine2 map =
        angles ? ScalesAndAngles.toMap(v) : new Affine2(v[0], v[1], v[2], v[3], v[4], v[5]);
    if (angles) {
      typedAngles.put(map, v);
    }
    return design.withMap(row, map);
  }

  private final class Model extends AbstractTableModel {
    private static final long serialVersionUID = 1L;

    @Override
    public int getRowCount() {
      return rows.size();
    }

    @Override
    public int getColumnCount() {
      return COLUMNS.length;
    }

    @Override
    public String getColumnName(int column) {
      return heading(column);
    }

    @Override
    public boolean isCellEditable(int row, int column) {
      return column > 0;
    }

    @Override
    public Object getValueAt(int row, int column) {
      if (column == VARIATIONS) {
        String list = draft.design().variations(row);
        return list.isEmpty() ? "linear" : list;
      }
      return column == 0 ? Integer.toString(row + 1) : Digits.exact(rows.get(row)[column - 1]);
    }

    @Override
    public void setValueAt(Object value, int row, int column) {
      if (!getValueAt(row, column).equals(value)) {
        edit.accept(() -> typed(row, column, String.valueOf(value)));
      }
    }
  }
}
