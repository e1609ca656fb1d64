package fractallab.text;

import fractallab.core.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts a table of numbers into rows of words, whether it was typed, saved by a spreadsheet or
 * pasted from C.
 *
 * <p>Blanks, tabs, semicolons, bars, quotes, brackets and a comma before a blank separate words.
 * Any other comma is a decimal mark if every comma in the row stands between two digits, once per
 * word, the row has several words and none has a point; otherwise commas separate. A comment starts
 * at {@code #}, {@code //}, a leading {@code %} or {@code ;}, or a semicolon before a word; C's
 * block comments count too.
 */
public final class NumberRows {
  /** The most words in one source. */
  static final int MAX_WORDS = 200_000;

  private static final int MAX_LINES = 50_000;
  private static final int MAX_CHARACTERS = 2_000_000;

  private static final String SEPARATORS = " \t;|\"'{}[]()";
  private static final Pattern COMMENT = Pattern.compile("#|//|^\\s*+[%;]|;\\s++(?=\\p{L})");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[^,.]*\\d,\\d[^,.]*|[^,.]*");
  private static final Pattern QUOTED_COMMA = Pattern.compile("\"([-+]?\\d++),(\\d[-+\\deE%]*+)\"");
  private static final Pattern LOOSE_COMMA = Pattern.compile(",(?!\\S)");
  private static final Pattern NEXT_GROUP = Pattern.compile("[}\\]]\\s*+,?+\\s*+(?=[{\\[])");
  private static final Pattern C_FLOAT = Pattern.compile("[-+.\\deE]*[\\d.][fF]");

  private static final Pattern CELL_ERROR =
      Pattern.compile("#(?:DIV/0!|N/A|NAME\\?|NULL!|NUM!|REF!|VALUE!|WERT!|ZAHL!|NV\\b)");

  /** One number in round brackets, unless it is a function's argument or numbers the row. */
  private static final Pattern BRACKETED =
      Pattern.compile("(?<!\\p{L})(?!^\\(\\d++\\))\\((?:\\d*+\\.)?\\d++\\)");

  private NumberRows() {}

  /** A line that holds something other than a comment. */
  public static final class Line {
    private final Source source;
    private final int number;
    private final List<String> words;

    Line(Source source, int number, List<String> words) {
      this.source = source;
      this.number = number;
      this.words = Collections.unmodifiableList(words);
    }

    /** The line's number in its source, from 1. */
    public int number() {
      return number;
    }

    /** The words, numbers or not. */
    public List<String> words() {
      return words;
    }

    /** How many of the words are numbers. */
    public int numberCount() {
      return (int) words.stream().filter(Numbers::isNumber).count();
    }

    /** The words from index {@code from} on as numbers, or a refusal that names the line. */
    public double[] numbers(int from) {
      double[] values = new double[words.size() - from];
      for (int i = 0; i < values.length; i++) {
        values[i] = Numbers.parse(words.get(from + i));
        if (Double.isNaN(values[i])) {
          throw source.refuse(number, "%s is not a number.", Refusal.quote(words.get(from + i)));
        }
      }
      return values;
    }
  }

  /** The lines that hold words. Several {@code {...}} groups on a line are several rows. */
  public static List<Line> read(Source source) {
    return rows(source, text(source));
  }

  /**
   * Returns a table's text with its block comments blanked out.
   *
   * @throws Refusal if it is over the limits of a table
   */
  public static String text(Source source) {
    if (source.text().length() > MAX_CHARACTERS) {
      throw source.refuse("a table of numbers can have at most %d characters.", MAX_CHARACTERS);
    } else if (source.text().chars().filter(c -> c == '\n').count() > MAX_LINES) {
      throw source.refuse("a table of numbers can have at most %d lines.", MAX_LINES);
    }
    return withoutBlockComments(source.text());
  }

  private static List<Line> rows(Source source, String text) {
    List<Line> rows = new ArrayList<>();
    int number = 0;
    int total = 0;
    for (int start = 0, end; start < text.length(); start = end + 1) {
      end = text.indexOf('\n', start);
      end = end < 0 ? text.length() : end;
      number++;
      String line = text.substring(start, end);
      Matcher comment = COMMENT.matcher(line);
      int cut = comment.find() ? comment.start() : line.length();
      refuseSpreadsheetSpellings(source, number, line, cut);
      line = line.substring(0, cut);
      for (String group : NEXT_GROUP.split(line, -1)) {
        List<String> words = split(group);
        total += words.size();
        if (total > MAX_WORDS) {
          throw source.refuse(number, "there are more than %d numbers.", MAX_WORDS);
        } else if (!words.isEmpty()) {
          rows.add(new Line(source, number, words));
        }
      }
    }
    return rows;
  }

  /**
   * Returns the cells of a line of a table whose separator is known, so that an empty cell keeps
   * its place. A blank stands for any run of blanks and tabs. A comment is left out.
   */
  static List<String> cells(String line, char separator) {
    Matcher comment = COMMENT.matcher(line);
    int end = line.length();
    while (end == line.length() && comment.find()) {
      boolean isCell =
          line.charAt(comment.end() - 1) != '#'
              ? separator == ';' && comment.group().contains(";")
              : CELL_ERROR.matcher(line).region(comment.start(), end).lookingAt();
      end = isCell ? end : comment.start();
    }
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    for (int i = 0, start = 0; i <= end; i++) {
      char c = i < end ? line.charAt(i) : separator;
      quoted = i < end && quoted != (c == '"');
      if (!quoted && (c == separator || (separator == ' ' && c == '\t'))) {
        String cell = bare(line.substring(start, i));
        if (separator != ' ' || !cell.isEmpty()) {
          cells.add(cell);
        }
        start = i + 1;
      }
    }
    return cells;
  }

  /** Takes off blanks and quotes, and the brackets that go round a row or a table. */
  private static String bare(String cell) {
    String text = cell.trim();
    boolean word = text.chars().anyMatch(c -> Character.isLetter(c) && (c | ' ') != 'e');
    String around =
        " \"'" + (word ? "" : "[]{};") + (text.contains("(") && text.contains(")") ? "" : "()");
    int start = 0;
    int end = text.length();
    while (start < end && around.indexOf(text.charAt(start)) >= 0) {
      start++;
    }
    while (start < end && around.indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Two things that a spreadsheet writes would pass as a comment and as a positive number. */
  private static void refuseSpreadsheetSpellings(
      Source source, int number, String line, int comment) {
    Matcher error = CELL_ERROR.matcher(line).region(comment, line.length());
    Matcher bracketed = BRACKETED.matcher(line).region(0, comment);
    if (error.lookingAt()) {
      throw source.refuse(number, "%s is a spreadsheet's error, not a number.", error.group());
    } else if (line.indexOf('(') >= 0
        && bracketed.find()
        && split(line.substring(0, comment)).stream().filter(Numbers::isNumber).count() > 2) {
      throw source.refuse(
          number, "%s could be negative; write a minus sign or no brackets.", bracketed.group());
    }
  }

  /** The words of one row. */
  public static List<String> split(String row) {
    if (row.indexOf(',') < 0) {
      return words(row, SEPARATORS);
    }
    String unquoted =
        LOOSE_COMMA.matcher(QUOTED_COMMA.matcher(row).replaceAll("$1.$2")).replaceAll(" ");
    List<String> words = words(unquoted, SEPARATORS);
    boolean decimalCommas = words.size() > 1;
    for (String word : words) {
      decimalCommas &= word.length() < 400 && DECIMAL_COMMA.matcher(word).matches();
    }
    return decimalCommas || isLoneFraction(words) ? words : words(unquoted, SEPARATORS + ",");
  }

  /** A probability alone on its line, as in MIT's form: {@code 0,33}. */
  private static boolean isLoneFraction(List<String> words) {
    return words.size() == 1 && words.get(0).matches("-?0,\\d+|1,0+");
  }

  private static List<String> words(String row, String separators) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= row.length(); i++) {
      if (i == row.length() || separators.indexOf(row.charAt(i)) >= 0) {
        if (i > start) {
          String word = row.substring(start, i);
          boolean suffix =
              (row.charAt(i - 1) | ' ') == 'f'
                  && word.length() < 40
                  && C_FLOAT.matcher(word).matches();
          words.add(suffix ? word.substring(0, word.length() - 1) : word);
        }
        start = i + 1;
      }
    }
    return words;
  }

  /** Blanks out C's block comments but keeps their line ends, so that line numbers hold. */
  private static String withoutBlockComments(String text) {
    char[] chars = text.toCharArray();
    for (int open = text.indexOf("/*"); open >= 0; ) {
      int close = text.indexOf("*/", open + 2);
      if (close < 0) {
        break;
      }
      for (int i = open; i < close + 2; i++) {
        chars[i] = chars[i] == '\n' ? '\n' : ' ';
      }
      open = text.indexOf("/*", close + 2);
    }
    return new String(chars);
  }
}
