package fractallab.escape.read;

import fractallab.text.Source;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Migrates the Fraktaler 3 file in a recipe of format 1, which need not be valid TOML: a string may
 * be broken over lines or lack its quotes, and a key may be repeated. That text was checked when it
 * was drawn, so only the keys that move a pixel are kept.
 */
final class StoredToml {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?m)#.*|(?<close>})|^[ \\t]*+\\[++(?<table>[\\w.\"' \\t]{1,200}+)]"
              + "|(?<key>[\\w.\"' \\t-]{1,200}+)=[ \\t]*+(?:\\[\\s*+)*+(?:(?<open>\\{)"
              + "|(?<quote>\"\"\"|'''|[\"'])(?<string>(?s:\\\\.|(?!\\k<quote>).)*+)\\k<quote>?"
              + "|(?<bare>(?:[^\\n#,\\]}]|,\\d)*+))");
  private static final Pattern KEPT =
      Pattern.compile(
          "location\\.(?:real|imag|zoom)|bailout\\.(?:iterations|escape_radius)"
              + "|transform\\.(?:rotate|reflect)");

  private StoredToml() {}

  /** Returns the same location as valid TOML. */
  static Source migrate(Source source) {
    Map<String, String> values = new LinkedHashMap<>();
    String table = "";
    Deque<String> inline = new ArrayDeque<>();
    for (Matcher token = TOKEN.matcher(source.text()); token.find(); ) {
      if (token.group("table") != null) {
        table = name(token.group("table")) + ".";
      } else if (token.group("close") != null) {
        inline.poll();
      } else if (token.group("key") != null) {
        String key = (inline.isEmpty() ? table : inline.peek()) + name(token.group("key"));
        if (token.group("open") != null) {
          // No kept key lies deeper than this.
          inline.push(inline.isEmpty() ? key + "." : "?");
        } else if (KEPT.matcher(key).matches()) {
          String value = token.group(token.group("quote") == null ? "bare" : "string");
          values.put(key, value.replaceAll("\\n\\s*+|\\\\\\s*+|[_']", ""));
        }
      }
    }
    StringBuilder text = new StringBuilder("program = 'fraktaler-3'\n");
    values.forEach((key, value) -> text.append(key + " = '" + value + "'\n"));
    return source.part(1, text.toString());
  }

  private static String name(String written) {
    return written.replaceAll("[\\s\"']", "").toLowerCase(Locale.ROOT);
  }
}
