package fractallab.lsystem;

import fractallab.core.Refusal;
import fractallab.text.Source;
import java.util.ArrayList;
import java.util.List;

/**
 * Typed strings of symbols. A symbol with its parameters, as in {@code A(x/2,1)}, is a module.
 * Fractint's strings have no modules.
 */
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
   * What replaces a symbol, checked and without blanks. Its brackets must pair up, apart from the
   * one that it replaces, so that they pair up at every order.
   */
  public static String replacement(Source source, int line, char symbol, String typed) {
    String symbols = typed.replaceAll("\\s", "");
    StringBuilder checked = new StringBuilder();
    int open = symbol == ']' ? 1 : 0;
    for (String module : modules(symbols)) {
      char c = module.charAt(0);
      if (c == '(' || c == ')' || depth(module) != 0) {
        throw source.refuse(
            line,
            "the parentheses of %s must pair up and follow a symbol, as in F(2).",
            Refusal.quote(symbols));
      } else if ("=,;:→".indexOf(c) >= 0 || Character.isSurrogate(c)) {
        throw source.refuse(
            line,
            "%s holds %s, which cannot be a symbol.",
            Refusal.quote(symbols),
            Refusal.quote(new String(Character.toChars(symbols.codePointAt(symbols.indexOf(c))))));
      }
      checked.append(c).append(module.length() < 4 ? "" : Expression.ascii(module.substring(1)));
      open += open < 0 ? 0 : c == '[' ? 1 : c == ']' ? -1 : 0;
    }
    if (open != (symbol == '[' ? 1 : 0)) {
      throw source.refuse(line, "the brackets of %s do not pair up.", Refusal.quote(symbols));
    }
    return symbols.equalsIgnoreCase("nil") || symbols.equals("ε") ? "" : checked.toString();
  }

  /** A string's modules, in order. */
  public static List<String> modules(String symbols) {
    List<String> modules = new ArrayList<>();
    for (int start = 0, end; start < symbols.length(); start = end) {
      end = start + 1;
      for (int open = 0; end < symbols.length() && (open > 0 || symbols.charAt(end) == '('); ) {
        open += step(symbols.charAt(end++));
        if (open == 0) {
          break;
        }
      }
      modules.add(symbols.substring(start, end));
    }
    return modules;
  }

  /** A string without its parameters. */
  public static String bare(String symbols) {
    if (symbols.indexOf('(') < 0) {
      return symbols;
    }
    StringBuilder bare = new StringBuilder();
    modules(symbols).forEach(module -> bare.append(module.charAt(0)));
    return bare.toString();
  }

  /** What a module has between its parentheses, comma by comma. */
  public static List<String> arguments(String module) {
    return module.length() < 4
        ? new ArrayList<>()
        : split(module.substring(2, module.length() - 1));
  }

  /** A text cut at the commas that are outside parentheses. */
  public static List<String> split(String text) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int i = 0, open = 0; i < text.length(); i++) {
      open += step(text.charAt(i));
      if (open == 0 && text.charAt(i) == ',') {
        parts.add(text.substring(start, i));
        start = i + 1;
      }
    }
    parts.add(text.substring(start));
    return parts;
  }

  /** How many more parentheses a text opens than it closes. */
  public static int depth(String text) {
    return text.chars().map(Symbols::step).sum();
  }

  private static int step(int c) {
    return c == '(' ? 1 : c == ')' ? -1 : 0;
  }
}
