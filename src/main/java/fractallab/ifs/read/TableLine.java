package fractallab.ifs.read;

import java.util.regex.Pattern;

/** A line of a table: its numbers, and the words before them. */
final class TableLine {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?iu)\\W*+(?:grand |sub)?(?:totals?|totale|totaal|sum|summe|somme|suma|gesamt|Σ|∑"
              + "|mean|average)\\W*+(?:of )?(?:p|prob\\w*+)?\\W*+");

  final int line;
  final String label;
  final double[] values;

  /** Whether the values stand under the header's names one for one, with NaN for text. */
  final boolean aligned;

  TableLine(int line, String label, double[] values, boolean aligned) {
    this.line = line;
    this.label = label;
    this.values = values;
    this.aligned = aligned;
  }

  /** Whether a label is that of a spreadsheet's sums. */
  static boolean isTotal(String label) {
    return TOTAL.matcher(label).matches();
  }
}
