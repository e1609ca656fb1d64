package fractallab.core;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One row of a {@link Table}. It holds numbers and text under column names, in the order in which
 * they were first put. Names are case-sensitive, and docs/columns.md lists those that the commands
 * use.
 *
 * <pre>{@code
 * Row row = new Row().put("Label", "cell 1").put("D", 1.42);
 * double d = row.number("D");
 * }</pre>
 *
 * <p>Asking for a column that the row lacks is no error, and gives NaN or the empty string. A row
 * is mutable and not thread-safe.
 */
public final class Row implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The cells by column. */
  private final Map<String, Object> cells = new LinkedHashMap<>();

  /** Makes a row with no cells. */
  public Row() {}

  /**
   * Sets a cell to a measured value, in place of what it held.
   *
   * @param column the column's name
   * @param value the value, or NaN if there is none
   * @return this row
   */
  public Row put(String column, double value) {
    cells.put(column, value);
    return this;
  }

  /**
   * Sets a cell to a whole number, in place of what it held.
   *
   * @param column the column's name
   * @param value the number
   * @return this row
   */
  public Row put(String column, long value) {
    cells.put(column, value);
    return this;
  }

  /**
   * Sets a cell to text, in place of what it held.
   *
   * @param column the column's name
   * @param value the text
   * @return this row
   */
  public Row put(String column, String value) {
    cells.put(column, value);
    return this;
  }

  /**
   * Copies all cells of another row into this one, in place of any of the same name.
   *
   * @param other the row to copy from
   * @return this row
   */
  public Row putAll(Row other) {
    cells.putAll(other.cells);
    return this;
  }

  /** {@return a read-only view of the cells by column, each a Double, a Long or a String} */
  public Map<String, Object> cells() {
    return Collections.unmodifiableMap(cells);
  }

  /**
   * Returns the number in a column.
   *
   * @param column the column's name
   * @return the number, or NaN if the cell holds text or the row has no such column
   */
  public double number(String column) {
    Object cell = cells.get(column);
    return cell instanceof Number ? ((Number) cell).doubleValue() : Double.NaN;
  }

  /**
   * Returns a cell as text. A number is written alike in every locale, with the digits that are
   * needed to read it back exactly.
   *
   * @param column the column's name
   * @return the text, or the empty string if the row has no such column
   */
  public String text(String column) {
    Object cell = cells.get(column);
    return cell instanceof Double
        ? Digits.exact((Double) cell)
        : cell == null ? "" : cell.toString();
  }

  @Override
  public String toString() {
    return cells.toString();
  }
}
