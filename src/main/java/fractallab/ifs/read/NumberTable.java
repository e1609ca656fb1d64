package fractallab.ifs.read;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.text.NumberRows;
import fractallab.text.Numbers;
import fractallab.text.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The lines of numbers in a plain file, without the titles, labels, totals and remarks around them.
 * Where the file names its columns, the lines are put in the order a b c d e f p.
 */
final class NumberTable {
  /** The most lines that are named as skipped. */
  static final int MAX_WARNINGS = 5;

  private static final int COEFFICIENTS = 6;
  private static final Pattern COMMENT = Pattern.compile("\\s*+(#|//|%)");
  private static final Pattern MAP_TITLE =
      Pattern.compile("(?i)(?:map|transform\\w*+|function|rule|set|[wft]) ?\\d*+\\W*+");

  private final Source source;
  private final Job job;
  private final List<MapRow> lines = new ArrayList<>();
  private boolean ordered;
  private boolean cumulative;
  private int skipped;

  /** The first comment that holds a row, or 0. */
  private int commented;

  NumberTable(Source file, Job job) {
    this.job = job;
    source =
        file.part(1, NumberRows.text(file).replaceAll("(?<=\\d)[°º]| ?\\\\\\\\|\\\\hline", ""));
    List<String> text = new ArrayList<>(source.lines());
    SpreadsheetRows cells = new SpreadsheetRows(source, text);
    TablePreamble heading = new TablePreamble(source, text, cells);
    List<TableLine> rows = new ArrayList<>(cells.read(heading.headerOfCells()));
    warnOfComments(text, rows);
    Header header = heading.header();
    NamedNumbers named =
        header == null ? NamedNumbers.find(withoutNames(rows, text), heading.letters, job) : null;
    if (named != null) {
      order(named.header, named.lines);
    } else {
      rows.forEach(row -> text.set(row.line - 1, ""));
      addWords(source.part(1, String.join("\n", text)), rows);
      dropTotals(rows);
      if (header == null) {
        readUnnamed(rows, heading);
      } else {
        order(header, rows);
      }
    }
    if (lines.isEmpty()) {
      throw commented > 0
          ? source.refuse(commented, "the numbers stand in a comment, so there are no maps.")
          : source.refuse("there are no maps.");
    }
  }

  /** A row whose label starts with the mark of a comment would be lost without a word. */
  private void warnOfComments(List<String> text, List<TableLine> rows) {
    for (int i = 0; i < text.size() && skipped < MAX_WARNINGS; i++) {
      int line = i + 1;
      Matcher mark = COMMENT.matcher(text.get(i));
      if (mark.lookingAt()
          && NumberRows.split(text.get(i)).stream().filter(Numbers::isNumber).count()
              >= COEFFICIENTS
          && rows.stream().noneMatch(row -> row.line == line)) {
        job.warn("%s starts with %s, so it is a comment.", source.place(line), mark.group(1));
        skipped++;
        commented = commented > 0 ? commented : line;
      }
    }
  }

  /** The text in which only names that could be a coefficient's are left before the cells' rows. */
  private Source withoutNames(List<TableLine> rows, List<String> text) {
    List<String> plain = new ArrayList<>(text);
    rows.stream()
        .filter(row -> !row.label.matches("[\\p{L}\\p{N}_ ]++(\\(\\p{L}++\\))?"))
        .forEach(row -> plain.set(row.line - 1, ""));
    return source.part(1, String.join("\n", plain));
  }

  /** At least one line. */
  List<MapRow> lines() {
    return lines;
  }

  /** Whether a header has said what each number is. */
  boolean isInStandardOrder() {
    return ordered;
  }

  /** Whether a header calls the probabilities cumulative. */
  boolean isCumulative() {
    return cumulative;
  }

  private void readUnnamed(List<TableLine> rows, TablePreamble heading) {
    if (rows.size() > 1 && countsColumns(rows.get(0).values)) {
      job.warn("%s numbers the columns, and is no map.", source.place(rows.remove(0).line));
    }
    int length = rows.stream().mapToInt(row -> row.values.length).max().orElse(0);
    if (length >= SpreadsheetRows.LEAST_NUMBERS) {
      heading.reportUnknown(length, job);
    }
    if (!heading.letters.equals(Header.USUAL_LETTERS) && (length == 6 || length == 7)) {
      job.warn("%s: the columns are taken as a to f of the file's own equations.", source.name());
      order(Header.ofWords("a b c d e f p", heading.letters), rows);
    } else {
      rows.forEach(this::addAsWritten);
    }
  }

  private static boolean countsColumns(double[] values) {
    return values.length >= COEFFICIENTS
        && (values[0] == 0 || values[0] == 1)
        && IntStream.range(0, values.length).allMatch(i -> values[i] == values[0] + i);
  }

  /** A label such as "Leaf 2" gives a line one number too many. */
  private void addAsWritten(TableLine row) {
    double[] values = row.values;
    boolean numberInLabel =
        !row.label.isEmpty()
            && (values.length == 8 || values.length == 14)
            && values[0] == Math.rint(values[0]);
    lines.add(
        new MapRow(row.line, Arrays.copyOfRange(values, numberInLabel ? 1 : 0, values.length)));
  }

  private void order(Header header, List<TableLine> rows) {
    HeadedRows maps = new HeadedRows(source, header, rows);
    if (maps.fit() || !header.isStandard()) {
      lines.addAll(maps.inStandardOrder(job));
      ordered = true;
    } else {
      rows.forEach(this::addAsWritten);
    }
    cumulative = header.isCumulative();
  }

  /** Adds the lines that were not read by their cells, and sorts all by their place in the file. */
  private void addWords(Source rest, List<TableLine> rows) {
    int first = rows.isEmpty() ? Integer.MAX_VALUE : rows.get(0).line;
    int last = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).line;
    List<NumberRows.Line> prose = new ArrayList<>();
    for (NumberRows.Line line : NumberRows.read(rest)) {
      // What precedes "=" is a C declaration.
      List<String> words =
          line.words().subList(line.words().lastIndexOf("=") + 1, line.words().size());
      if (isProse(words, line.number() < first)) {
        prose.add(line);
      } else {
        rows.add(numbers(line.number(), words));
        first = words.size() > 1 ? Math.min(first, line.number()) : first;
        last = Math.max(last, line.number());
      }
    }
    rows.sort(Comparator.comparingInt(row -> row.line));
    for (NumberRows.Line line : prose) {
      String text = String.join(" ", line.words());
      boolean doubtful =
          line.numberCount() > 0 || (line.number() < last && text.matches(".*\\p{L}.*"));
      if (line.number() > first
          && doubtful
          && !TableLine.isTotal(line.words().get(0))
          && !MAP_TITLE.matcher(text).matches()
          && skipped++ < MAX_WARNINGS) {
        job.warn(
            "%s: %s is no map, and is skipped.", source.place(line.number()), Refusal.quote(text));
      }
    }
  }

  /** Above the numbers any title goes; among them only words, so that a typo is not skipped. */
  private static boolean isProse(List<String> words, boolean above) {
    long numbers = words.stream().filter(Numbers::isNumber).count();
    if (words.stream().allMatch(word -> word.chars().noneMatch(Character::isLetterOrDigit))) {
      return true;
    } else if (numbers >= SpreadsheetRows.LEAST_NUMBERS) {
      return false;
    } else if (TableLine.isTotal(words.get(0))) {
      return true;
    } else if (2 * numbers > words.size()
        && (!above || String.join(" ", words).matches(".*\\.\\d.*"))) {
      return false;
    } else if (above) {
      return numbers == 0 || isLabel(words.get(0)) || isLabel(words.get(words.size() - 1));
    }
    return isLabel(words.get(0))
        && words.stream().allMatch(w -> !w.matches("[-+.]*\\d.*") || Numbers.isNumber(w));
  }

  /** A row's numbers, without a label before them or a remark after them. */
  private TableLine numbers(int line, List<String> words) {
    int from = 0;
    int to = words.size();
    while (from + 1 < to && (isLabel(words.get(from)) || isOrdinal(words.get(from)))) {
      from++;
    }
    int lastWord = to - 1;
    while (lastWord >= 0 && Numbers.isNumber(words.get(lastWord))) {
      lastWord--;
    }
    // Before a map with its probability there is no room for a mistyped number.
    if ((to - lastWord == 8 || to - lastWord == 14) && !Numbers.isNumber(words.get(0))) {
      from = lastWord + 1;
    }
    int end = from;
    while (end < to && Numbers.isNumber(words.get(end))) {
      end++;
    }
    // A remark starts with a word. One letter before more numbers is a typo.
    boolean remark =
        end - from >= COEFFICIENTS
            && end < to
            && isLabel(words.get(end))
            && (words.get(end).length() > 1 || end + 1 == to || isLabel(words.get(end + 1)));
    if (end < to && !remark) {
      throw source.refuse(line, "%s is not a number.", Refusal.quote(words.get(end)));
    }
    double[] values = words.subList(from, end).stream().mapToDouble(Numbers::parse).toArray();
    return new TableLine(line, String.join(" ", words.subList(0, from)), values, false);
  }

  private static boolean isOrdinal(String word) {
    return word.matches("\\d{1,4}(?::|st|nd|rd|th)");
  }

  private static boolean isLabel(String word) {
    return Character.isLetter(word.charAt(0)) && !word.matches("(?i)nan|inf|infinity");
  }

  /** Drops the rows of sums under a spreadsheet's maps, with or without a label. */
  private void dropTotals(List<TableLine> rows) {
    for (int i = rows.size() - 1; i > 0; i--) {
      TableLine row = rows.get(i);
      boolean named = TableLine.isTotal(row.label);
      if (!named && i < rows.size() - 1) {
        continue;
      }
      List<TableLine> above = new ArrayList<>(rows.subList(0, i));
      above.removeIf(other -> other.values.length < SpreadsheetRows.LEAST_NUMBERS);
      boolean sums = above.size() > 1 && holdsSums(row.values, above);
      double p = row.values[row.values.length - 1];
      boolean whole =
          row.values.length != COEFFICIENTS
              && Math.min(Math.abs(p - 1), Math.abs(p / 100 - 1)) <= MapRow.SUM_TOLERANCE;
      if (named || (sums && whole)) {
        rows.remove(i);
        if (!(named && sums) && row.values.length > 1 && skipped++ < MAX_WARNINGS) {
          job.warn("%s is taken as a total, and is no map.", source.place(row.line));
        }
      }
      if (skipped > MAX_WARNINGS && named) {
        throw source.refuse(row.line, "there are many totals; give one system at a time.");
      }
    }
  }

  /** Compares the columns from the right, since a total has no number of its own. */
  private static boolean holdsSums(double[] total, List<TableLine> above) {
    for (int back = 1; back <= Math.min(total.length, COEFFICIENTS); back++) {
      double sum = 0;
      for (TableLine row : above) {
        sum += back <= row.values.length ? row.values[row.values.length - back] : 0;
      }
      if (Math.abs(sum - total[total.length - back]) > MapRow.SUM_TOLERANCE) {
        return false;
      }
    }
    return true;
  }
}
