package fractallab.text;

import fractallab.core.Refusal;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How a table of data is written: its separator, its columns and where its rows start. All of that
 * is decided once, from the file's first lines, and then holds for every row.
 */
final class TableLayout {
  /** The lines that are looked at. */
  private static final int HEAD_LINES = 2000;

  private static final int HEAD_CHARACTERS = 200_000;

  /** So many lines, from the second half of those, stand for the rows. */
  private static final int PROBES = 5;

  /** The start of a long line is enough to tell its separator. */
  private static final int LINE_START = 400;

  /** Of two that find equally many numbers, the earlier is taken. */
  private static final String SEPARATORS = "\t;| ,";

  /** Where a semicolon or a tab parts two numbers, a comma is within a number. */
  private static final Pattern PARTED = Pattern.compile("\\d[;\t][-+]?\\d");

  private static final Pattern NO_ROW = Pattern.compile("\\s*+(#|%|//).*|[^0-9]*+");
  private static final Pattern MISSING =
      Pattern.compile("(?i)|[-+]?(nan|inf(inity)?)|#?n/?a|null|none|--?|[.?]");

  /** A spreadsheet's error, or a number with separators, a sign or a unit about it; but no date. */
  private static final Pattern SPOILT_NUMBER =
      Pattern.compile(
          "#.*|[^\\p{L}\\p{Nd}]*\\p{Nd}+([,.' ]\\p{Nd}{3})*([.,．]\\p{Nd}+)?([eEdD][-+]?\\d+)?[^.\\p{Nd}]{0,4}");

  /** A cell with a digit before any letter, or a decimal with a letter for its first digit. */
  private static final Pattern LIKE_NUMBER = Pattern.compile("\\P{L}*?\\d.*|\\p{L}\\d*[.,]\\d+");

  private static final Pattern ONE_COMMA =
      Pattern.compile("\\s*[-+]?\\d+(,\\d+([eE][-+]?\\d+)?)?\\s*");
  private static final Pattern ONLY_DECIMAL = Pattern.compile("[^,]*|.*,0\\d.*|\\s*-0,.*|.*[eE].*");

  final char separator;
  final char mark;
  final int columns;

  /** Whether each column holds words, such as labels or dates. */
  final boolean[] worded;

  /** The lines before the first row, with their comments. */
  final List<String> preamble;

  /** The number of the last of those that has cells, if it may be a spoilt row; or else 0. */
  final int doubtfulLine;

  private final Source source;

  private TableLayout(Source source, List<String> head, List<String> probes, char separator) {
    this.source = source;
    this.separator = separator;
    List<List<String>> rows = new ArrayList<>();
    probes.forEach(line -> rows.add(cells(line)));
    rows.sort(Comparator.comparingInt(List::size));
    columns = rows.get(rows.size() / 2).size();
    rows.removeIf(row -> row.size() != columns);
    boolean points = false;
    boolean commas = false;
    worded = new boolean[columns];
    for (int column = 0; column < Math.min(columns, LINE_START); column++) {
      int words = 0;
      for (List<String> row : rows) {
        String cell = row.get(column);
        boolean number = isNumber(cell);
        words += number ? -rows.size() : isWord(cell) ? 1 : 0;
        points |= number && cell.contains(".");
        commas |= number && cell.contains(",");
      }
      worded[column] = words > 0;
    }
    mark = commas && !points ? ',' : '.';
    int first = 0;
    while (first < head.size() && !isRow(cells(head.get(first)))) {
      first++;
    }
    boolean numbered = first < head.size() && numbersTheColumns(cells(head.get(first)), rows);
    preamble = head.subList(0, numbered ? first + 1 : first);
    int above = first;
    while (above > 0 && String.join("", cells(head.get(above - 1))).isEmpty()) {
      above--;
    }
    doubtfulLine = above > 0 && !numbered && mayBeRow(cells(head.get(above - 1))) ? above : 0;
  }

  /** Returns the layout of a file, or null if it is no table of numbers. */
  static @Nullable TableLayout of(File file, Source source) throws IOException {
    List<String> head = new ArrayList<>();
    List<String> filled = new ArrayList<>();
    try (LineReader in = new LineReader(file)) {
      long size = 0;
      while (filled.size() < HEAD_LINES
          && (size < HEAD_CHARACTERS || filled.size() < 2 * PROBES)
          && in.next()) {
        String line = in.text();
        size += line.length();
        head.add(line);
        if (line.indexOf(0) >= 0) {
          return null;
        } else if (!NO_ROW.matcher(line).matches()) {
          filled.add(line);
        }
      }
    }
    List<String> probes = new ArrayList<>();
    int count = Math.min(PROBES, filled.size());
    for (int i = 0; i < count; i++) {
      probes.add(filled.get(filled.size() - 1 - i * Math.max(1, filled.size() / 2 / PROBES)));
    }
    char best = 0;
    long most = count / 2;
    boolean parted = probes.stream().allMatch(line -> PARTED.matcher(start(line)).find());
    for (char separator : (parted ? SEPARATORS.replace(",", "") : SEPARATORS).toCharArray()) {
      long numbers =
          probes.stream()
              .flatMap(line -> NumberRows.cells(start(line), separator).stream())
              .filter(TableLayout::isNumber)
              .count();
      best = numbers > most ? separator : best;
      most = Math.max(most, numbers);
    }
    if (best == ',' && hasDecimalCommas(source, filled.subList(filled.size() / 2, filled.size()))) {
      best = '\t';
    }
    TableLayout layout = best == 0 ? null : new TableLayout(source, head, probes, best);
    return layout == null || layout.isProse(probes) ? null : layout;
  }

  List<String> cells(String line) {
    return NumberRows.cells(line, separator);
  }

  /** Returns a cell's number, NaN if it says that there is none, or else a refusal. */
  double value(String cell, int line) {
    if (!isNumber(cell) && MISSING.matcher(cell).matches()) {
      return Double.NaN;
    } else if (!isNumber(cell)) {
      throw source.refuse(line, "%s is not a number.", Refusal.quote(cell));
    } else if (cell.indexOf(mark == '.' ? ',' : '.') >= 0
        && cell.matches("-?[1-9]\\d{0,2}[.,]\\d{3}")) {
      throw source.refuse(
          line, "%s could mean two things; save the table with no separator of thousands.", cell);
    }
    return Numbers.parse(cell);
  }

  /** Returns each column's heading, joined from the last lines of the preamble; or empty ones. */
  String[] names() {
    String[] names = new String[columns];
    Arrays.fill(names, "");
    for (String line : preamble.subList(Math.max(0, preamble.size() - 3), preamble.size())) {
      String bare = line.replaceFirst("^\\s*(#+|%|//) *", "");
      List<String> cells =
          cells(separator == ' ' ? bare.replaceAll("(?<=\\w) (?=[(\\[])", "") : bare);
      int lacking = columns - cells.size();
      for (int i = 0;
          (lacking == 0 || lacking == 1) && !line.contains(":") && i < cells.size();
          i++) {
        names[i + lacking] = (names[i + lacking] + " " + cells.get(i)).trim();
      }
    }
    return names;
  }

  /**
   * Returns whether a line that is passed over may be a spoilt row. One of another length must hold
   * only numbers, and not just the whole ones that give a table's size.
   */
  boolean mayBeRow(List<String> cells) {
    if (cells.size() == columns) {
      return IntStream.range(0, columns)
          .anyMatch(i -> !worded[i] && LIKE_NUMBER.matcher(cells.get(i)).matches());
    }
    return cells.stream().allMatch(cell -> cell.isEmpty() || isNumber(cell))
        && cells.stream().anyMatch(cell -> cell.indexOf(mark) >= 0);
  }

  static boolean isNumber(String cell) {
    return !cell.endsWith(",") && Numbers.isNumber(cell);
  }

  static boolean isWord(String cell) {
    return !isNumber(cell)
        && !MISSING.matcher(cell).matches()
        && !SPOILT_NUMBER.matcher(cell).matches();
  }

  private static String start(String line) {
    return line.substring(0, Math.min(LINE_START, line.length()));
  }

  /** Sentences hold a number here and there. */
  private boolean isProse(List<String> probes) {
    List<String> cells =
        probes.stream().flatMap(line -> cells(start(line)).stream()).collect(Collectors.toList());
    return separator == ' '
        && 3 * cells.stream().filter(TableLayout::isWord).count() > 2L * cells.size();
  }

  /** A row may be faulty, and is refused later. A title, or a line that gives a size, is no row. */
  private boolean isRow(List<String> cells) {
    long wanted = IntStream.range(0, columns).filter(column -> !worded[column]).count();
    long numbers =
        cells.stream().filter(cell -> !isWord(cell) && !MISSING.matcher(cell).matches()).count();
    long words = cells.stream().filter(TableLayout::isWord).count() - (columns - wanted);
    return cells.size() == columns
        ? numbers > Math.max(0, words)
        : numbers > PROBES && numbers > words;
  }

  /** pandas heads the columns 0, 1, 2 and so on. A matrix's own test of its axes finds that too. */
  private boolean numbersTheColumns(List<String> cells, List<List<String>> rows) {
    int corner = cells.get(0).isEmpty() ? 1 : 0;
    return IntStream.range(corner, cells.size())
            .allMatch(i -> cells.get(i).equals("" + (i - corner)))
        && (corner > 0
            || rows.stream().flatMap(List::stream).anyMatch(cell -> cell.indexOf(mark) >= 0));
  }

  /** Lines such as {@code 12,345} are one column of decimals, or two of whole numbers. */
  private static boolean hasDecimalCommas(Source source, List<String> lines) {
    if (2 * lines.stream().filter(line -> ONE_COMMA.matcher(line).matches()).count()
        <= lines.size()) {
      return false;
    } else if (lines.stream()
        .anyMatch(
            line -> ONE_COMMA.matcher(line).matches() && ONLY_DECIMAL.matcher(line).matches())) {
      return true;
    } else if (lines.stream().allMatch(line -> line.matches(".*,\\d\\s*"))) {
      throw source.refuse(
          "%s could be one number or two; save the table with decimal points, or with tabs.",
          Refusal.quote(lines.get(0)));
    }
    return false;
  }
}
