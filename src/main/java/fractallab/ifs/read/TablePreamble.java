package fractallab.ifs.read;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.text.Numbers;
import fractallab.text.Source;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What stands above a table's numbers: titles, equations that name the coefficients, a header. */
final class TablePreamble {
  private static final int MAX_LINES = 100;
  private static final int MAX_LENGTH = 1000;
  private static final String TERM = "([a-f]) ?[*·]? ?%s[_n{}]{0,4} ?\\+ ?";
  private static final Pattern EQUATION =
      Pattern.compile("(?i)\\b" + String.format(Locale.ROOT, TERM + TERM, "x", "y") + "([a-f])\\b");
  private static final Pattern COMMENT = Pattern.compile("^\\s*+(?:#++|%++|//++|;++(?=\\s))");
  private static final Pattern SENTENCE =
      Pattern.compile("(?i)\\b(?:the|of|by|for|from|with|and|is|in|der|die|von|de|la)\\b|[={\\[]");

  /** The letters that the file's equations give the coefficients, or the usual ones. */
  final String letters;

  private final Source source;
  private @Nullable Header header;
  private boolean byCells;
  private @Nullable Header unknown;
  private String unknownText = "";
  private int unknownLine;

  /** Reads the lines above the first row of numbers. */
  TablePreamble(Source source, List<String> lines, SpreadsheetRows cells) {
    this.source = source;
    int end = 0;
    while (end < Math.min(lines.size(), 10 * MAX_LINES) && !isRow(lines.get(end))) {
      end++;
    }
    int start = Math.max(0, end - MAX_LINES);
    letters = letters(String.join("\n", lines.subList(start, end)));
    for (int i = start; i < end; i++) {
      if (lines.get(i).length() <= MAX_LENGTH && !EQUATION.matcher(lines.get(i)).find()) {
        read(i + 1, lines.get(i), cells);
      }
    }
  }

  private static boolean isRow(String line) {
    return line.length() > SpreadsheetRows.MAX_LINE
        || (!COMMENT.matcher(line).find()
            && Arrays.stream(line.split("[\\s,;|&\"{}\\[\\]()]+"))
                    .filter(word -> Numbers.isNumber(word.replaceFirst("[fF]$", "")))
                    .count()
                >= SpreadsheetRows.LEAST_NUMBERS);
  }

  private static String letters(String text) {
    StringBuilder found = new StringBuilder();
    for (Matcher terms = EQUATION.matcher(text); found.length() < 6 && terms.find(); ) {
      found.append(terms.group(1)).append(terms.group(2)).append(terms.group(3));
    }
    String letters = found.toString().toLowerCase(Locale.ROOT);
    return letters.chars().distinct().count() == 6 ? letters : Header.USUAL_LETTERS;
  }

  /** A comment is a header only if it holds nothing else, as those that NumPy writes. */
  private void read(int line, String text, SpreadsheetRows cells) {
    Matcher comment = COMMENT.matcher(text);
    boolean isComment = comment.find();
    String bare = comment.replaceFirst("");
    Header ofCells = new Header(cells.split(bare), letters);
    Header found = ofCells.isUnderstood() ? ofCells : Header.ofWords(bare, letters);
    if (found.isUnderstood() && (!isComment || found.size() - found.knownSize() <= 2)) {
      header = found;
      byCells = found == ofCells;
    } else if (!isComment
        && !text.matches("[^\\p{L}]*+")
        && (ofCells.size() > SpreadsheetRows.LEAST_NUMBERS
            || (found.size() >= SpreadsheetRows.LEAST_NUMBERS && !SENTENCE.matcher(text).find()))) {
      unknown = ofCells.size() > SpreadsheetRows.LEAST_NUMBERS ? ofCells : found;
      unknownText = text.trim();
      unknownLine = line;
    }
  }

  /** The header that was understood, if any. */
  @Nullable Header header() {
    return header;
  }

  /** The same, if its names are set apart as the rows' cells are. */
  @Nullable Header headerOfCells() {
    return byCells ? header : null;
  }

  /** Names a line that looks like the header of rows of this length and is not understood. */
  void reportUnknown(int length, Job job) {
    if (unknown == null || (unknown.size() < length && unknown.knownSize() < 3)) {
      return;
    } else if (unknown.isPolar() && unknown.knownSize() >= 3) {
      throw source.refuse(
          unknownLine,
          "the header %s is not understood; scales and angles need the columns r s theta phi e f.",
          Refusal.quote(unknownText));
    }
    job.warn(
        "%s: the header %s is not understood, so the columns are taken as %s.",
        source.place(unknownLine),
        Refusal.quote(unknownText),
        length < 12
            ? "a b c d e f p, where x' = ax + by + e and y' = cx + dy + f"
            : "the matrix by rows, the shift and p");
  }
}
