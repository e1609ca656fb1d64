package fractallab.ifs;

import fractallab.core.Refusal;
import fractallab.text.NumberRows;
import fractallab.text.Numbers;
import fractallab.text.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The lines of numbers in a plain file, without the titles, labels and remarks around them. */
final class NumberTable {
  private static final List<String> COLUMNS = Arrays.asList("a", "b", "c", "d", "e", "f", "p");
  private static final int COEFFICIENTS = 6;

  /** A line with a word and fewer numbers than this is a title, a header or a total. */
  private static final int LEAST_NUMBERS_BESIDE_A_LABEL = 4;

  private final Source source;
  private final List<MapRow> lines = new ArrayList<>();
  private final List<String> header = new ArrayList<>();

  NumberTable(Source source) {
    this.source = source;
    for (NumberRows.Line line : NumberRows.read(source)) {
      // What precedes "=" is a C declaration.
      List<String> words =
          line.words().subList(line.words().lastIndexOf("=") + 1, line.words().size());
      if (!isProse(words)) {
        lines.add(new MapRow(line.number(), numbers(line.number(), words)));
      } else if (lines.isEmpty()) {
        noteHeader(words);
      }
    }
    if (lines.isEmpty()) {
      throw source.refuse("there are no maps; expected rows of numbers a b c d e f p.");
    }
  }

  /** At least one line. */
  List<MapRow> lines() {
    return lines;
  }

  /** A row's values in the order a b c d e f p, if a header gave them another. */
  double[] inStandardOrder(double[] values) {
    double[] ordered = values.clone();
    if (header.size() == values.length) {
      Arrays.setAll(ordered, i -> values[header.indexOf(COLUMNS.get(i))]);
    }
    return ordered;
  }

  /** Above the numbers any title goes; among them only words, so that a typo is not skipped. */
  private boolean isProse(List<String> words) {
    long numbers = words.stream().filter(Numbers::isNumber).count();
    if (numbers >= LEAST_NUMBERS_BESIDE_A_LABEL) {
      return false;
    } else if (lines.isEmpty()) {
      return numbers == 0 || isLabel(words.get(0)) || isLabel(words.get(words.size() - 1));
    }
    return words.isEmpty()
        || (isLabel(words.get(0))
            && words.stream().allMatch(w -> isLabel(w) || Numbers.isNumber(w)))
        || words.stream().allMatch(word -> word.chars().noneMatch(Character::isLetterOrDigit));
  }

  /** A row's numbers, without a label before them or a remark after them. */
  private double[] numbers(int line, List<String> words) {
    int from = 0;
    int to = words.size();
    while (isLabel(words.get(from)) && from + 1 < to) {
      from++;
    }
    while (isLabel(words.get(to - 1)) && to - from > COEFFICIENTS) {
      to--;
    }
    double[] values = new double[to - from];
    for (int i = from; i < to; i++) {
      values[i - from] = Numbers.parse(words.get(i));
      if (Double.isNaN(values[i - from])) {
        throw source.refuse(line, "%s is not a number.", Refusal.quote(words.get(i)));
      }
    }
    return values;
  }

  private void noteHeader(List<String> words) {
    List<String> names = new ArrayList<>();
    for (String word : words) {
      String name = word.toLowerCase(Locale.ROOT).replaceFirst("^(prob|weight).*", "p");
      if (COLUMNS.contains(name) && !names.contains(name)) {
        names.add(name);
      }
    }
    if (names.containsAll(COLUMNS.subList(0, COEFFICIENTS))) {
      header.clear();
      header.addAll(names);
    }
  }

  private static boolean isLabel(String word) {
    return Character.isLetter(word.charAt(0)) && !word.matches("(?i)nan|inf|infinity");
  }
}
