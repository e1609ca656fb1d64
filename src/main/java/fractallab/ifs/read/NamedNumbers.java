package fractallab.ifs.read;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.text.NumberRows;
import fractallab.text.Numbers;
import fractallab.text.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Maps whose numbers carry their names: a column per map with a name before each row, or pairs such
 * as {@code a=0.5}. Either becomes a header and a line per map.
 */
final class NamedNumbers {
  private static final Pattern PAIR =
      Pattern.compile(
          "(?<![\\p{L}\\d])(\\p{L}[\\p{L}\\d_]{0,30}+)[\"']?+ *+[=:] *+([^\\s;,{}]++(?:,\\d++)?+)");

  final Header header;
  final List<TableLine> lines;

  private NamedNumbers(Header header, List<TableLine> lines) {
    this.header = header;
    this.lines = lines;
  }

  /** Returns the maps, or null if the text is in neither form. */
  static @Nullable NamedNumbers find(Source source, String letters, Job job) {
    boolean hasPairs = source.lines().stream().anyMatch(NamedNumbers::hasPairs);
    NamedNumbers pairs = hasPairs ? ofPairs(source, letters, job) : null;
    return pairs != null ? pairs : ofColumns(source, letters, job);
  }

  private static boolean hasPairs(String line) {
    return line.length() <= SpreadsheetRows.MAX_LINE
        && line.chars().filter(c -> c == '=' || c == ':').count() >= SpreadsheetRows.LEAST_NUMBERS;
  }

  private static @Nullable NamedNumbers ofPairs(Source source, String letters, Job job) {
    Header header = null;
    List<String> model = Collections.emptyList();
    List<TableLine> maps = new ArrayList<>();
    List<Integer> others = new ArrayList<>();
    int line = 0;
    for (String text : source.lines()) {
      line++;
      for (String group : text.replaceFirst("(^|\\s)(#|//).*", "").split("}")) {
        List<String> names = new ArrayList<>();
        List<String> cells = new ArrayList<>();
        for (Matcher pair = PAIR.matcher(group.replaceFirst("^\\W*\\w+ ?: (?=\\p{L}+ ?=)", ""));
            pair.find(); ) {
          names.add(pair.group(1));
          cells.add(pair.group(2));
        }
        if (cells.stream().filter(Numbers::isNumber).count() < SpreadsheetRows.LEAST_NUMBERS) {
          if (group.matches("(?s).*\\d[.,/ \t]\\d.*")) {
            others.add(line);
          }
        } else {
          model = header == null ? names : model;
          header = header == null ? new Header(names, letters) : header;
          if (!header.isUnderstood() || !names.equals(model)) {
            throw source.refuse(
                line,
                "each map needs the same names, such as a, b, c, d, e and f, not %s.",
                Refusal.quote(String.join(" ", names)));
          }
          maps.add(
              new TableLine(line, "", cells.stream().mapToDouble(Numbers::parse).toArray(), true));
        }
      }
    }
    if (header == null) {
      return null;
    }
    others.stream()
        .limit(NumberTable.MAX_WARNINGS)
        .forEach(other -> job.warn("%s is no map, and is skipped.", source.place(other)));
    return new NamedNumbers(header, maps);
  }

  private static @Nullable NamedNumbers ofColumns(Source source, String letters, Job job) {
    List<TableLine> rows = new ArrayList<>();
    List<NumberRows.Line> all =
        NumberRows.read(source.part(1, source.text().replace('=', ' ').replace(':', ' ')));
    for (NumberRows.Line line : all) {
      List<String> words = line.words();
      double[] values = words.stream().mapToDouble(Numbers::parse).toArray();
      int[] numbers =
          IntStream.range(0, values.length).filter(i -> !Double.isNaN(values[i])).toArray();
      if (numbers.length > 0 && numbers[0] > 0) {
        // A name ends at its first word, unless the next only adds an axis or a unit.
        int from =
            numbers[0] > 1 && words.get(1).matches("(?i)n/?a|nan|inf|-+|\\W*\\d.*")
                ? 1
                : numbers[0];
        String name = String.join("", words.subList(0, from));
        rows.add(
            new TableLine(
                line.number(),
                name,
                Arrays.copyOfRange(values, from, numbers[numbers.length - 1] + 1),
                false));
      }
    }
    Header header =
        new Header(rows.stream().map(row -> row.label).collect(Collectors.toList()), letters);
    if (!header.isUnderstood() || areMapsWithLetters(rows, header, source, job)) {
      return null;
    }
    Set<Integer> read = new HashSet<>();
    IntStream.range(0, rows.size())
        .filter(i -> !header.role(i).isEmpty())
        .forEach(i -> read.add(rows.get(i).line));
    int first = Collections.min(read);
    boolean totals = false;
    for (NumberRows.Line line : all) {
      List<String> words = line.words();
      if (line.number() < first
          && words.stream().noneMatch(word -> word.matches("\\W*\\d*\\.\\d+"))) {
        totals |= TableLine.isTotal(words.get(words.size() - 1));
      } else if (!read.contains(line.number()) && line.numberCount() > 0) {
        job.warn(
            "%s: %s is no coefficient, and its row is skipped.",
            source.place(line.number()), Refusal.quote(words.get(0)));
      }
    }
    return new NamedNumbers(header, transposed(rows, header, totals, source));
  }

  /** Six or seven maps that are called a, b, c and so on look just like six or seven columns. */
  private static boolean areMapsWithLetters(
      List<TableLine> rows, Header header, Source source, Job job) {
    int length = rows.get(rows.size() - 1).values.length;
    if (header.hasProbability()
        || !MapRow.isMapLength(length)
        || !header.name(0).equalsIgnoreCase("a")) {
      return false;
    }
    double sum = rows.stream().mapToDouble(row -> row.values[row.values.length - 1]).sum();
    if (rows.size() != 6 || (length == 7 && Math.abs(sum - 1) <= MapRow.SUM_TOLERANCE)) {
      return true;
    }
    job.warn(
        "%s: a to f are taken as coefficients, with a column for each map; if they name maps, remove them.",
        source.name());
    return false;
  }

  private static List<TableLine> transposed(
      List<TableLine> rows, Header header, boolean totals, Source source) {
    int least = Integer.MAX_VALUE;
    int most = 0;
    for (int i = 0; i < rows.size(); i++) {
      if (!header.role(i).isEmpty()) {
        if (Arrays.stream(rows.get(i).values).anyMatch(Double::isNaN)) {
          throw source.refuse(
              rows.get(i).line, "a value of %s is not a number.", Refusal.quote(header.name(i)));
        }
        least = Math.min(least, rows.get(i).values.length);
        most = Math.max(most, rows.get(i).values.length);
        if (most - least > (totals ? 1 : 0)) {
          throw source.refuse(
              rows.get(i).line, "one row has %d numbers and another %d.", least, most);
        }
      }
    }
    List<TableLine> maps = new ArrayList<>();
    for (int column = 0; column < (totals ? most - 1 : most); column++) {
      int map = column;
      double[] values = new double[rows.size()];
      Arrays.setAll(values, i -> header.role(i).isEmpty() ? Double.NaN : rows.get(i).values[map]);
      maps.add(new TableLine(rows.get(0).line, "", values, true));
    }
    return maps;
  }
}
