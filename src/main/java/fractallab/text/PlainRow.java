package fractallab.text;

import java.util.stream.IntStream;

/**
 * The fast way through a row of plain decimals. It makes no strings, and gives up at anything else,
 * which {@link NumberRows#cells} and {@link Numbers#parse} then read. Its numbers are theirs to
 * within two units in the last place of a double.
 */
final class PlainRow {
  private static final int MOST_EXPONENT = 300;
  private static final long MOST_DIGITS = Long.MAX_VALUE / 10 - 1;
  private static final double[] TENS =
      IntStream.rangeClosed(0, MOST_EXPONENT)
          .mapToDouble(i -> Double.parseDouble("1e" + i))
          .toArray();

  private final char separator;
  private final char mark;
  private char[] chars = {};
  private int at;
  private int end;

  /** Takes the separator, where a blank stands for any run of blanks, and the decimal mark. */
  PlainRow(char separator, char mark) {
    this.separator = separator;
    this.mark = mark;
  }

  /** Fills the values, and returns true, if the line holds just so many plain or empty cells. */
  boolean read(LineReader line, double[] values) {
    chars = line.chars;
    at = line.start;
    end = line.end;
    for (int i = 0; i < values.length; i++) {
      int before = at;
      skipBlanks();
      if (i > 0 && (separator == ' ' ? at == before : !take(separator))) {
        return false;
      }
      skipBlanks();
      boolean empty = i > 0 && separator != ' ' && (at == end || chars[at] == separator);
      values[i] = empty ? Double.NaN : number();
      if (!empty && Double.isNaN(values[i])) {
        return false;
      }
    }
    skipBlanks();
    take(separator);
    return at == end;
  }

  private void skipBlanks() {
    while (at < end && (chars[at] == ' ' || (chars[at] == '\t' && separator == ' '))) {
      at++;
    }
  }

  private boolean take(char wanted) {
    boolean found = at < end && chars[at] == wanted;
    at += found ? 1 : 0;
    return found;
  }

  /** The sign takes no branch, since it is as good as random in heights. */
  private double number() {
    char[] text = chars;
    int minus = at < end ? ((text[at] ^ '-') - 1) >>> 31 : 0;
    int first = at + minus;
    int point = -1;
    long digits = 0;
    int exponent = 0;
    int i = first;
    for (int last = end; i < last; i++) {
      int digit = text[i] - '0';
      if (digit < 0 || digit > 9) {
        if (text[i] != mark || point >= 0) {
          break;
        }
        point = i;
      } else if (digits < MOST_DIGITS) {
        digits = 10 * digits + digit;
      } else {
        exponent++;
      }
    }
    if (i == first || point == i - 1) {
      return Double.NaN;
    }
    at = i;
    exponent += (point < 0 ? 0 : point + 1 - i) + (take('e') || take('E') ? exponent() : 0);
    if (Math.abs(exponent) > MOST_EXPONENT - 20) {
      return Double.NaN;
    }
    return (1 - 2 * minus) * (exponent < 0 ? digits / TENS[-exponent] : digits * TENS[exponent]);
  }

  /** Returns one that is too large if there is no digit. */
  private int exponent() {
    boolean negative = !take('+') && take('-');
    int first = at;
    int value = 0;
    while (at < end && chars[at] >= '0' && chars[at] <= '9' && value < MOST_EXPONENT) {
      value = 10 * value + chars[at++] - '0';
    }
    return at == first ? Integer.MAX_VALUE / 2 : negative ? -value : value;
  }
}
