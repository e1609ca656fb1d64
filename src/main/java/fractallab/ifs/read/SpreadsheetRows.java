package fractallab.ifs.read;

import fractallab.core.Refusal;
import fractallab.ifs.Ifs;
import fractallab.text.Numbers;
import fractallab.text.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a spreadsheet's rows cell by cell, so that a column of names may hold any text: digits,
 * blanks, brackets or the marks of a comment. Tables without such a column are left to be read word
 * by word.
 */
final class SpreadsheetRows {
  /** A row has at least this many numbers, and a title or header fewer. */
  static final int LEAST_NUMBERS = 4;

  /** No longer line is a row of one map, a header or a formula. */
  static final int MAX_LINE = 100_000;

  private static final int MAX_ROWS = 2 * Ifs.MAX_MAPS;
  private static final Pattern COMMENT = Pattern.compile("\\s*+(?:#(?!\\d)|//|%|;)");
  private static final Pattern ENDS_IN_NUMBER = Pattern.compile("[\\d.][fF]?$");
  private static final Pattern STARTS_WITH_NUMBER = Pattern.compile("^[-+.\\d]");

  private final Source source;
  private final List<String> lines;
  private final Map<Integer, List<String>> rows = new TreeMap<>();
  private char delimiter = '\t';

  /** Finds the delimiter that gives the most rows of numbers. */
  SpreadsheetRows(Source source, List<String> lines) {
    this.source = source;
    this.lines = lines;
    for (char candidate : "\t;|&,".toCharArray()) {
      Map<Integer, List<String>> found = new TreeMap<>();
      for (int i = 0; i < lines.size(); i++) {
        List<String> cells = split(lines.get(i), candidate);
        if (isRow(cells) && !COMMENT.matcher(lines.get(i)).lookingAt()) {
          found.put(i + 1, cells);
        }
        if (found.size() > MAX_ROWS) {
          throw source.refuse(i + 1, "there are more maps than the limit of %d.", Ifs.MAX_MAPS);
        }
      }
      if (found.size() > rows.size()) {
        rows.clear();
        rows.putAll(found);
        delimiter = candidate;
      }
    }
  }

  private static boolean isRow(List<String> cells) {
    return cells.stream().filter(Numbers::isNumber).count() >= LEAST_NUMBERS;
  }

  /** A line's cells, cut at the rows' delimiter. */
  List<String> split(String line) {
    return split(line, delimiter);
  }

  /** Quotes at the start of a cell protect delimiters, as in CSV. */
  private static List<String> split(String line, char delimiter) {
    if (line.indexOf(delimiter) < 0 || line.length() > MAX_LINE) {
      return Collections.singletonList(line);
    }
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quotable = true;
    boolean quoted = false;
    for (char c : line.toCharArray()) {
      if (c == '"' && quotable) {
        quoted = !quoted;
      } else if (c == delimiter && !quoted) {
        cells.add(cell.toString().trim());
        cell.setLength(0);
        quotable = true;
      } else {
        cell.append(c);
        quotable &= quoted || c == ' ';
      }
    }
    cells.add(cell.toString().trim());
    while (cells.size() > 1 && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /**
   * Returns the rows that can be read by their cells.
   *
   * @param header one that was cut at the same delimiter, if there is one
   */
  List<TableLine> read(@Nullable Header header) {
    return header != null && fits(header) ? under(header) : besideNames();
  }

  private boolean fits(Header header) {
    return rows.values().stream().allMatch(cells -> cells.size() <= header.size())
        && rows.values().stream()
            .anyMatch(
                cells ->
                    IntStream.range(0, header.size())
                        .allMatch(j -> header.role(j).isEmpty() || isNumber(cells, j)));
  }

  private static boolean isNumber(List<String> cells, int column) {
    return column < cells.size() && Numbers.isNumber(cells.get(column));
  }

  private List<TableLine> under(Header header) {
    List<TableLine> read = new ArrayList<>();
    rows.forEach(
        (line, cells) -> {
          String label = cells.stream().filter(c -> !c.isEmpty()).findFirst().orElse("");
          if (label.startsWith("#") && !header.role(0).isEmpty()) {
            return;
          }
          double[] values = new double[header.size()];
          for (int j = 0; j < values.length; j++) {
            String cell = j < cells.size() ? cells.get(j) : "";
            values[j] = Numbers.parse(cell.replaceFirst("(?<=\\d)\\s+(#|//).*", ""));
            if (Double.isNaN(values[j]) && !header.role(j).isEmpty() && !TableLine.isTotal(label)) {
              throw source.refuse(
                  line,
                  "%s in the column %s is not a number.",
                  Refusal.quote(cell),
                  Refusal.quote(header.name(j)));
            }
          }
          read.add(new TableLine(line, Numbers.isNumber(label) ? "" : label, values, true));
        });
    return read;
  }

  /** The rows without their first and last columns, as far as those hold names. */
  private List<TableLine> besideNames() {
    int width = rows.values().stream().mapToInt(List::size).max().orElse(0);
    int from = 0;
    int to = width;
    while (from < to && isMostlyText(from)) {
      from++;
    }
    while (to > from && isMostlyText(to - 1)) {
      to--;
    }
    // With a place left for p, a number that is stuck to a label or a bracket may be a coefficient.
    boolean full = to - from == 7 || to - from == 13;
    if (to - from < 6
        || to - from == width
        || (!full && (allMatch(from - 1, ENDS_IN_NUMBER) || allMatch(to, STARTS_WITH_NUMBER)))) {
      return Collections.emptyList();
    }
    List<TableLine> read = new ArrayList<>();
    for (Map.Entry<Integer, List<String>> row : rows.entrySet()) {
      List<String> cells = row.getValue();
      if (IntStream.range(from, to).allMatch(j -> isNumber(cells, j))) {
        double[] values = cells.subList(from, to).stream().mapToDouble(Numbers::parse).toArray();
        read.add(
            new TableLine(row.getKey(), String.join("", cells.subList(0, from)), values, false));
      }
    }
    return read;
  }

  private boolean isMostlyText(int column) {
    return 2 * rows.values().stream().filter(cells -> isNumber(cells, column)).count()
        < rows.size();
  }

  private boolean allMatch(int column, Pattern pattern) {
    return column >= 0
        && rows.values().stream()
            .allMatch(cells -> column < cells.size() && pattern.matcher(cells.get(column)).find());
  }
}
