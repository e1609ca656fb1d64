package fractallab.escape.read;

import fractallab.core.Refusal;
import fractallab.text.Source;

/**
 * Reads the TOML that Fraktaler 3 writes as a flat list of dotted keys. The members of an array all
 * come under the array's key.
 */
final class Toml {
  /** Takes each value that is no table or array. */
  @FunctionalInterface
  interface Listener {
    void accept(String key, String value, int line);
  }

  private static final int MAX_DEPTH = 10;
  private static final int MAX_KEY = 200;

  private final Source source;
  private final String text;
  private final Listener listener;
  private int at;
  private int line = 1;

  private Toml(Source source, Listener listener) {
    this.source = source;
    this.listener = listener;
    text = source.text();
  }

  /** Lines of words before the first key are a title. */
  static void read(Source source, Listener listener) {
    Toml toml = new Toml(source, listener);
    String table = "";
    boolean started = false;
    while (toml.skip(" \t\n")) {
      if (toml.take("[")) {
        toml.take("[");
        table = toml.key(']') + ".";
        toml.take("]");
      } else if (started || toml.restOfLine().contains("=")) {
        toml.value(table + toml.key('='), 0);
      } else {
        toml.at += toml.restOfLine().length();
        continue;
      }
      started = true;
    }
  }

  /** Passes comments and these characters, and returns whether anything is left. */
  private boolean skip(String blanks) {
    while (at < text.length()) {
      if (text.charAt(at) == '#') {
        at += restOfLine().length();
      } else if (blanks.indexOf(text.charAt(at)) >= 0) {
        next();
      } else {
        return true;
      }
    }
    return false;
  }

  private char next() {
    if (at >= text.length()) {
      throw source.refuse(line, "the file ends in the middle of a value, so it is cut off.");
    }
    line += text.charAt(at) == '\n' ? 1 : 0;
    return text.charAt(at++);
  }

  private boolean take(String token) {
    boolean found = text.startsWith(token, at);
    at += found ? token.length() : 0;
    return found;
  }

  private String restOfLine() {
    int end = text.indexOf('\n', at);
    return text.substring(at, end < 0 ? text.length() : end);
  }

  private String key(char end) {
    int start = at;
    while (at < text.length()
        && at - start < MAX_KEY
        && ("\n" + end).indexOf(text.charAt(at)) < 0) {
      at++;
    }
    String key = text.substring(start, at);
    if (!take(String.valueOf(end))) {
      throw source.refuse(line, "%s is not key = value.", Refusal.quote(key));
    }
    return key.replaceAll("[\\s\"']", "");
  }

  private void value(String key, int depth) {
    skip(" \t");
    int first = line;
    if (depth > MAX_DEPTH) {
      throw source.refuse(line, "values are nested more than %d deep.", MAX_DEPTH);
    } else if (take("[")) {
      while (more("]")) {
        value(key, depth + 1);
      }
    } else if (take("{")) {
      while (more("}")) {
        value(key + "." + key('='), depth + 1);
      }
    } else {
      listener.accept(key, scalar(depth > 0 ? "\n#,]}" : "\n#"), first);
    }
  }

  private boolean more(String end) {
    if (!skip(" \t\n,")) {
      next();
    }
    return !take(end);
  }

  private String scalar(String ends) {
    for (String quote : new String[] {"\"\"\"", "'''", "\"", "'"}) {
      if (take(quote)) {
        return string(quote);
      }
    }
    int start = at;
    while (at < text.length() && ends.indexOf(text.charAt(at)) < 0) {
      at++;
    }
    if (at == start) {
      throw source.refuse(line, "a value is missing.");
    }
    return text.substring(start, at).replace("_", "").trim();
  }

  /** Line ends are dropped, since long numbers are wrapped, with a backslash or by e-mail. */
  private String string(String quote) {
    StringBuilder value = new StringBuilder();
    while (!take(quote)) {
      char c = next();
      boolean escape = c == '\\' && quote.startsWith("\"");
      c = escape ? next() : c;
      if (c == '\n' || (escape && c <= ' ')) {
        while (at < text.length() && text.charAt(at) <= ' ') {
          next();
        }
      } else {
        value.append(c);
      }
    }
    return value.toString().trim();
  }
}
