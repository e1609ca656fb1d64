package fractallab.lsystem;

import fractallab.core.Refusal;
import fractallab.text.Source;

/** Checks typed strings of symbols, and drops their blanks. */
public final class Symbols {
  private Symbols() {}

  public static String axiom(Source source, int line, String typed) {
    String axiom = replacement(source, line, ' ', typed);
    if (axiom.isEmpty()) {
      throw source.refuse(line, "the axiom is empty.");
    }
    return axiom;
  }

  /**
   * What replaces a symbol. Its brackets must pair up, apart from the one that it replaces, so that
   * they pair up at every order.
   */
  public static String replacement(Source source, int line, char symbol, String typed) {
    String symbols = typed.replaceAll("\\s", "");
    int open = symbol == ']' ? 1 : 0;
    for (int i = 0; i < symbols.length() && open >= 0; i++) {
      char c = symbols.charAt(i);
      if (c == '(' || c == ')') {
        throw source.refuse(
            line,
            "%s has parentheses, and symbols cannot take parameters.",
            Refusal.quote(symbols));
      } else if ("=,;:→".indexOf(c) >= 0 || Character.isSurrogate(c)) {
        throw source.refuse(
            line,
            "%s holds %s, which cannot be a symbol.",
            Refusal.quote(symbols),
            Refusal.quote(new String(Character.toChars(symbols.codePointAt(i)))));
      }
      open += c == '[' ? 1 : c == ']' ? -1 : 0;
    }
    if (open != (symbol == '[' ? 1 : 0)) {
      throw source.refuse(line, "the brackets of %s do not pair up.", Refusal.quote(symbols));
    }
    return symbols.equalsIgnoreCase("nil") || symbols.equals("ε") ? "" : symbols;
  }
}
