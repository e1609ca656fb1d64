package fractallab.text;

import fractallab.core.Limits;
import fractallab.core.Refusal;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A table of measurements in a text file, of any size up to the limits. It is read as a stream, by
 * the rules of {@link NumberRows}, and a missing value is NaN.
 *
 * <p>A wide table takes 4 bytes a number. Its first rows and its first column, which may be axes,
 * keep the digits of a double, and so does all of a narrow one.
 */
public final class DataTable {
  private static final long MAX_BYTES = 2L << 30;
  private static final int MAX_NUMBERS = 100_000_000;
  private static final String NO_ROWS = "it has no rows of numbers.";
  private static final int NARROW = 64;
  private static final int EXACT_ROWS = 3;
  private static final int SHIFT = 15;
  private static final int BLOCK = 1 << SHIFT;

  /** For refusals, which name the file. */
  public final Source source;

  private final TableLayout layout;
  private final int exactCells;
  private final List<double[]> exact = new ArrayList<>();
  private final List<float[]> rounded = new ArrayList<>();
  private double[] firstColumn = new double[1];
  private final BitSet filled = new BitSet();
  private int rows;
  private int headingLine;
  private int doubtfulEnd;

  private DataTable(Source source, TableLayout layout) {
    this.source = source;
    this.layout = layout;

    exactCells =
        layout.columns <= NARROW
            ? MAX_NUMBERS
            : (int) Math.min(MAX_NUMBERS, ((long) EXACT_ROWS * layout.columns / BLOCK + 1) * BLOCK);
  }

  /** Returns whether a file's first lines are those of a table of numbers. */
  public static boolean isIn(File file) throws IOException {
    return TableLayout.of(file, new Source(file.getName(), "")) != null;
  }

  /**
   * Reads a file.
   *
   * @throws Refusal if it is no table or is past the limits, or a row does not go with the others
   */
  public static DataTable read(File file) throws IOException {
    Source source = new Source(file.getName(), "");
    TableLayout layout = TableLayout.of(file, source);
    if (layout == null) {
      throw source.refuse(NO_ROWS);
    } else if (file.length() > MAX_BYTES) {
      throw source.refuse("a table can have at most %d GB; save it as a TIFF.", MAX_BYTES >> 30);
    }
    DataTable table = new DataTable(source, layout);
    try (LineReader in = new LineReader(file)) {
      table.readRows(in);
    }
    if (table.columns().length == 0) {
      throw source.refuse(NO_ROWS);
    }
    return table;
  }

  public int rows() {
    return rows;
  }

  /** Returns the columns that hold any number, counted from 0. */
  public int[] columns() {
    return filled.stream().toArray();
  }

  /** Returns the number in a cell, or NaN. */
  public double get(int row, int column) {
    int at = row * layout.columns + column;
    if (at < exactCells) {
      return exact.get(at >> SHIFT)[at & (BLOCK - 1)];
    }
    return column == 0
        ? firstColumn[row]
        : rounded.get((at - exactCells) >> SHIFT)[at & (BLOCK - 1)];
  }

  /** Returns the lines before the first row. */
  public List<String> preamble() {
    return Collections.unmodifiableList(layout.preamble);
  }

  /** Returns each column's heading, which may be empty. */
  public String[] names() {
    return layout.names();
  }

  /** Returns the first row's line if that lacks its first number, as a heading does; or else 0. */
  public int headingLine() {
    return headingLine;
  }

  /** Returns the lines above and below the rows that may be spoilt rows; each is 0 if not. */
  public int[] doubtfulLines() {
    return new int[] {layout.doubtfulLine, doubtfulEnd};
  }

  private void readRows(LineReader in) throws IOException {
    PlainRow plain = new PlainRow(layout.separator, layout.mark);
    double[] values = new double[layout.columns];

    Refusal afterTheEnd = null;
    while (in.next()) {
      if (in.number <= layout.preamble.size()) {
        in.text();
        continue;
      }
      if (in.isInComment() || !plain.read(in, values)) {
        List<String> cells = layout.cells(in.text());
        if (cells.stream().allMatch(String::isEmpty)) {
          continue;
        } else if (cells.stream().noneMatch(TableLayout::isNumber)
            && cells.stream().anyMatch(TableLayout::isWord)
            && !isMissingRow(cells)) {
          doubtfulEnd = afterTheEnd == null && layout.mayBeRow(cells) ? in.number : doubtfulEnd;
          String word = Refusal.quote(String.join(" ", cells).trim());
          afterTheEnd =
              afterTheEnd != null
                  ? afterTheEnd
                  : source.refuse(in.number, "%s is not a number, and more rows follow.", word);
          continue;
        }
        parse(cells, in.number, values);
      }
      if (afterTheEnd != null) {
        throw afterTheEnd;
      }
      add(values);
    }
  }

  /** A row may have its date or label, and no value. */
  private boolean isMissingRow(List<String> cells) {
    return cells.size() == layout.columns
        && IntStream.range(0, cells.size())
            .allMatch(column -> layout.worded[column] || !TableLayout.isWord(cells.get(column)));
  }

  private void parse(List<String> cells, int line, double[] values) {
    while (cells.size() > values.length && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    if (rows == 0 && cells.size() == values.length - 1) {
      cells.add(0, "");
      headingLine = line;
    } else if (rows == 0 && !layout.worded[0] && TableLayout.isWord(cells.get(0))) {
      cells.set(0, "");
      headingLine = line;
    }
    if (cells.size() != values.length) {
      throw source.refuse(
          line,
          "this row has %d cells and the others have %d.%s",
          cells.size(),
          values.length,
          cells.size() < values.length
              ? " The file may be cut off; write NaN for a missing value."
              : "");
    }
    Arrays.setAll(values, i -> layout.worded[i] ? Double.NaN : layout.value(cells.get(i), line));
  }

  private void add(double[] values) {
    if ((rows + 1L) * values.length > MAX_NUMBERS) {
      throw source.refuse("a table can have at most %d numbers; save it as a TIFF.", MAX_NUMBERS);
    }
    for (int done = 0, count; done < values.length; done += count) {
      int at = rows * values.length + done;
      count = Math.min(values.length - done, BLOCK - at % BLOCK);
      if (at % BLOCK == 0) {
        grow(at < exactCells);
      }
      if (at < exactCells) {
        System.arraycopy(values, done, exact.get(exact.size() - 1), at % BLOCK, count);
      } else {
        round(values, done, rounded.get(rounded.size() - 1), at % BLOCK, count);
      }
    }
    for (int column = filled.nextClearBit(0);
        column < values.length;
        column = filled.nextClearBit(column + 1)) {
      filled.set(column, !Double.isNaN(values[column]));
    }
    if (values.length > NARROW) {
      firstColumn = rows < firstColumn.length ? firstColumn : Arrays.copyOf(firstColumn, 2 * rows);
      firstColumn[rows] = values[0];
    }
    rows++;
  }

  private static void round(double[] values, int from, float[] block, int to, int count) {
    for (int i = 0; i < count; i++) {
      block[to + i] = (float) values[from + i];
    }
  }

  private void grow(boolean isExact) {
    Limits.requireMemory(64.0 * BLOCK, "The rest of " + source.name());
    if (isExact) {
      exact.add(new double[BLOCK]);
    } else {
      rounded.add(new float[BLOCK]);
    }
  }
}
