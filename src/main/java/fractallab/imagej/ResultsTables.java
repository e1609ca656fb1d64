package fractallab.imagej;

import fractallab.core.Row;
import fractallab.core.Table;
import ij.gui.GUI;
import ij.macro.Variable;
import ij.measure.ResultsTable;
import ij.text.TextWindow;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts our rows into ImageJ's tables. */
final class ResultsTables {
  /** The columns that stand first in the Results table, in this order. */
  private static final List<String> LEADING =
      Arrays.asList(
          "Group", "Subject", "Channel", "ROI", "Object", "D", "Theory", "Error", "DLow", "DHigh");

  private ResultsTables() {}

  /** Adds rows to the Results table, and shows it. */
  static void addToResults(Table table) {
    ResultsTable results = ResultsTable.getResultsTable();
    if (results.getColumnHeading(0) == null) {
      // Analyze › Measure writes by column number, so its columns are set aside before ours.
      results.setDefaultHeadings();
    }
    append(table, results);
    if (table.columns().contains("D")) {
      arrange(results);
    }
    results.show("Results");
  }

  /** Brings the window of the Results table to the front, and out from under another. */
  static void raise(@Nullable Window other) {
    TextWindow window = GraphicsEnvironment.isHeadless() ? null : ResultsTable.getResultsWindow();
    if (window == null) {
      return;
    }
    if (other != null && other.getBounds().intersects(window.getBounds())) {
      Rectangle screen = GUI.getMaxWindowBounds(other);
      int lowest = screen.y + screen.height - window.getHeight();
      window.setLocation(
          window.getX(), Math.max(screen.y, Math.min(lowest, other.getY() + other.getHeight())));
    }
    window.toFront();
  }

  static ResultsTable append(Table table, ResultsTable results) {
    // A missing Theory must not read as a dimension of 0.
    results.setNaNEmptyCells(true);
    for (Row row : table.rows()) {
      results.incrementCounter();
      for (int column = 0; column <= results.getLastColumn(); column++) {
        if (results.columnExists(column)
            && !row.cells().containsKey(results.getColumnHeading(column))) {
          blankLastRow(results, column);
        }
      }
      for (String column : row.cells().keySet()) {
        String text = row.text(column).replaceAll("\\p{Cntrl}", " ");
        if (column.equals("Label")) {
          results.addLabel(text);
        } else if (row.cells().get(column) instanceof String) {
          results.addValue(column, text);
        } else {
          results.addValue(column, row.number(column));
        }
      }
    }
    return results;
  }

  /** Left alone, a column of text would show NaN, and one that Analyze › Measure made 0. */
  private static void blankLastRow(ResultsTable results, int column) {
    int row = results.size() - 1;
    if (Double.isNaN(results.getValueAsDouble(column, 0))
        && !results.getStringValue(column, 0).equals("NaN")) {
      results.setValue(column, row, "");
    } else {
      results.setValue(column, row, Double.NaN);
    }
  }

  /** ImageJ can move a column only to the end, so each is moved there in turn. */
  private static void arrange(ResultsTable results) {
    List<String> columns = new ArrayList<>(Arrays.asList(results.getHeadings()));
    columns.removeIf(name -> results.getColumnIndex(name) <= ResultsTable.LAST_HEADING);
    List<String> wanted = new ArrayList<>(columns);
    wanted.sort(
        Comparator.comparingInt(
            name -> LEADING.contains(name) ? LEADING.indexOf(name) : LEADING.size()));
    if (wanted.equals(columns)) {
      return;
    }
    for (String name : wanted) {
      Variable[] cells = results.getColumnAsVariables(name);
      results.deleteColumn(name);
      results.setColumn(name, cells);
    }
  }
}
