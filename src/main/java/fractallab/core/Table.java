package fractallab.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A named list of {@link Row}s. Rows need not have the same columns: the table's are those of all
 * its rows, in order of first use. A table is mutable and not thread-safe.
 *
 * <pre>{@code
 * Table table = new Table("Results").add(new Row().put("D", 1.42));
 * System.out.print(table.toCsv());
 * }</pre>
 */
public final class Table {
  private final String name;
  private final List<Row> rows = new ArrayList<>();

  /**
   * Makes an empty table.
   *
   * @param name the name, which in ImageJ becomes the title of its window
   */
  public Table(String name) {
    this.name = name;
  }

  /**
   * Appends a row. It is not copied, so later changes to it show in the table.
   *
   * @param row the row
   * @return this table
   */
  public Table add(Row row) {
    rows.add(row);
    return this;
  }

  /** {@return the table's name} */
  public String name() {
    return name;
  }

  /** {@return a read-only view of the rows, in the order in which they were added} */
  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** {@return a new list with the cells of each row} */
  public List<Map<String, Object>> cells() {
    return rows.stream().map(Row::cells).collect(Collectors.toList());
  }

  /** {@return a new list of the column names, in order of first use} */
  public List<String> columns() {
    Set<String> columns = new LinkedHashSet<>();
    for (Row row : rows) {
      columns.addAll(row.cells().keySet());
    }

    return new ArrayList<>(columns);
  }

  /**
   * Returns the table as comma-separated values, quoted as in RFC 4180. A cell that a row lacks is
   * empty. Text that a spreadsheet would run as a formula gets a leading apostrophe, so that it
   * stays text.
   *
   * @return a line of column names and a line for each row, each ended by a line feed
   */
  public String toCsv() {
    List<String> columns = columns();
    StringBuilder csv = new StringBuilder();
    for (int i = 0; i < columns.size(); i++) {
      csv.append(escape(columns.get(i))).append(i + 1 < columns.size() ? ',' : '\n');
    }
    for (Row row : rows) {
      for (int i = 0; i < columns.size(); i++) {
        String text = row.text(columns.get(i));
        csv.append(row.cells().get(columns.get(i)) instanceof String ? escape(text) : text);
        csv.append(i + 1 < columns.size() ? ',' : '\n');
      }
    }
    return csv.toString();
  }

  private static String escape(String text) {
    boolean formula =
        !text.isEmpty()
            && "=+-@\t\r".indexOf(text.charAt(0)) >= 0
            && !text.matches("-\\d*\\.?\\d+([eE][-+]?\\d+)?");
    String inert = formula ? "'" + text : text;
    for (char special : ",;\"\n\r\t".toCharArray()) {
      if (inert.indexOf(special) >= 0) {
        return '"' + inert.replace("\"", "\"\"") + '"';
      }
    }
    return inert;
  }
}
