package fractallab.text;

import fractallab.core.Refusal;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * The options string of a macro's {@code run}. ImageJ's own parser finds keys by substring and cuts
 * values at the first bracket, so it is not used.
 *
 * <p>An option is {@code key=value}, or a bare key for true. A value is a word, or text in brackets
 * that nest, or text in single quotes with any quote in it doubled. {@code key=&name} takes a macro
 * variable.
 */
public final class MacroOptions {
  private final String text;
  private int at;

  private MacroOptions(String text) {
    this.text = text;
  }

  /** The values by key, in order. {@code variables} gives a macro variable's value by its name. */
  public static Map<String, String> parse(String options, UnaryOperator<String> variables) {
    return new MacroOptions(options).read(variables);
  }

  /** The options that parse back to exactly these values. */
  public static String format(Map<String, String> values) {
    StringBuilder options = new StringBuilder();
    values.forEach(
        (key, value) -> options.append(key).append('=').append(quoted(value)).append(' '));
    return options.length() == 0 ? " " : options.substring(0, options.length() - 1);
  }

  /** A string literal of this text, in the macro language. */
  public static String literal(String text) {
    return '"'
        + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n").replace("\r", "\\r")
        + '"';
  }

  private static String quoted(String value) {
    if (value.matches("[\\w.+/,:*-]++")) {
      return value;
    }
    String bracketed = "[" + value + "]";
    return closingBracket(bracketed, 0) == bracketed.length() - 1
        ? bracketed
        : "'" + value.replace("'", "''") + "'";
  }

  private Map<String, String> read(UnaryOperator<String> variables) {
    Map<String, String> values = new LinkedHashMap<>();
    while (at < text.length()) {
      if (isBreak(at)) {
        at++;
        continue;
      }
      int start = at;
      while (!isBreak(at) && text.charAt(at) != '=') {
        at++;
      }
      String key = text.substring(start, at).toLowerCase(Locale.ROOT);
      if (key.isEmpty()) {
        throw new Refusal("Options are written key=value, with no blank around the = sign.");
      } else if (values.put(key, isBreak(at) ? "true" : value(key, variables)) != null) {
        throw Refusal.of("The key %s is given twice.", Refusal.quote(key));
      }
    }
    return values;
  }

  private String value(String key, UnaryOperator<String> variables) {
    int start = ++at;
    if (text.startsWith("'", start)) {
      return inQuotes(key);
    } else if (text.startsWith("[", start)) {
      int close = closingBracket(text, start);
      if (close < 0) {
        throw Refusal.of("The [ after %s= is never closed; put such a value in 'quotes'.", key);
      } else if (isBreak(close + 1)) {
        at = close + 1;
        return text.substring(start + 1, close);
      }
    }
    while (!isBreak(at)) {
      at++;
    }
    String word = text.substring(start, at);
    return word.matches("&[A-Za-z_]\\w*") ? variables.apply(word.substring(1)) : word;
  }

  private String inQuotes(String key) {
    int start = ++at;
    while ((at = text.indexOf('\'', at)) >= 0 && text.startsWith("''", at)) {
      at += 2;
    }
    if (at < 0 || !isBreak(at + 1)) {
      throw Refusal.of("The quotes after %s= do not close at the end of the value.", key);
    }
    return text.substring(start, at++).replace("''", "'");
  }

  private boolean isBreak(int index) {
    return index >= text.length() || Character.isWhitespace(text.charAt(index));
  }

  private static int closingBracket(String text, int open) {
    int depth = 0;
    for (int i = open; i < text.length(); i++) {
      depth += text.charAt(i) == '[' ? 1 : text.charAt(i) == ']' ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    return -1;
  }
}
