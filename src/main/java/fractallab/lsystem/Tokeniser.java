package fractallab.lsystem;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.lsystem.Grammar.Dialect;
import fractallab.lsystem.Token.Action;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives a grammar's symbols their meaning in its dialect. */
public final class Tokeniser {
  private static final String TAKES_NUMBER = "\\/@c<>";

  /**
   * Fractint's number: i for reciprocal and q for root, then digits, of which a second dot ends.
   */
  private static final Pattern NUMBER = Pattern.compile("(iq|qi|i|q|)(\\d*+\\.?+\\d*+)[\\d.]*+");

  private final Grammar grammar;
  private final Map<Character, Integer> ruleOf = new HashMap<>();
  private final BitSet inHeads = new BitSet();
  private final Job job;

  /** The symbols that are rewritten are numbered in the order in which they are given. */
  public Tokeniser(Grammar grammar, Set<Character> rewritten, Job job) {
    this.grammar = grammar;
    this.job = job;
    rewritten.forEach(symbol -> ruleOf.put(symbol, ruleOf.size()));
    for (Rule rule : grammar.rules()) {
      Symbols.bare(rule.symbol + rule.left + rule.right).chars().forEach(inHeads::set);
    }
  }

  public List<Token> tokens(String symbols) {
    List<Token> tokens = new ArrayList<>();
    if (grammar.dialect() == Dialect.FRACTINT) {
      addFractint(symbols.toLowerCase(Locale.ROOT), tokens);
    } else {
      Symbols.modules(symbols).forEach(module -> tokens.add(typed(module)));
    }
    return tokens;
  }

  /** The token for a module before a rule's arrow. */
  public Token head(String module) {
    return grammar.dialect() == Dialect.FRACTINT ? fractint(module) : typed(module);
  }

  private Token typed(String module) {
    char symbol = module.charAt(0);
    boolean graftal = grammar.dialect() == Dialect.GRAFTAL;
    if (graftal ? Character.isDigit(symbol) : grammar.drawing().indexOf(symbol) >= 0) {
      return token(module, Action.DRAW, 0);
    } else if (graftal && symbol == '[') {
      return token(module, Action.BRANCH, grammar.plus());
    } else if (grammar.steering().indexOf(symbol) >= 0) {
      return spatial(module);
    } else if (!graftal && symbol == 'G') {
      job.warn("G neither draws nor moves here; if it should draw, give draws=FG.");
    } else if ("f+-|[]".indexOf(symbol) < 0 && !inHeads.get(symbol)) {
      job.warn(
          "The symbol %s means nothing to this turtle and is ignored.",
          grammar.subscripts().decode(String.valueOf(symbol)));
    }
    return symbol == 'f' ? token(module, Action.MOVE, 0) : common(module);
  }

  /** Rolls change sides with the turns, so that the key plus only mirrors a figure. */
  private Token spatial(String module) {
    switch (module.charAt(0)) {
      case '!':
        return token(module, Action.WIDTH, 0);
      case '$':
        return token(module, Action.LEVEL, 0);
      case '&':
        return token(module, Action.PITCH, -angle(module));
      case '\\':
        return token(module, Action.ROLL, left(angle(module)));
      case '/':
        return token(module, Action.ROLL, -left(angle(module)));
      default:
        return token(module, Action.PITCH, angle(module));
    }
  }

  /** The grammar's angle, or 1 for a turn that has its own. */
  private double angle(String module) {
    if (module.length() == 1 && Double.isNaN(grammar.angle())) {
      throw new Refusal("The rules have turns, so give their angle in degrees.");
    }
    return module.length() == 1 ? grammar.angle() : 1;
  }

  private double left(double degrees) {
    return grammar.plusTurnsLeft() ? degrees : -degrees;
  }

  /** Brackets pair within one string: a stray ] ends it, and its end closes what is open. */
  private void addFractint(String symbols, List<Token> tokens) {
    Matcher number = NUMBER.matcher(symbols);
    int open = 0;
    int at = 0;
    while (at < symbols.length()) {
      char symbol = symbols.charAt(at++);
      open += symbol == '[' ? 1 : symbol == ']' ? -1 : 0;
      if (open < 0) {
        job.warn("A stray ] ends %s early.", Refusal.quote(symbols));
        return;
      } else if (TAKES_NUMBER.indexOf(symbol) >= 0 && number.find(at)) {
        String text = symbols.substring(at - 1, number.end());
        at = number.end();
        if (symbols.startsWith(",", at)) {
          job.warn(
              "A comma ends the number after %s in %s; a decimal mark must be a point.",
              symbol, Refusal.quote(symbols));
        }
        tokens.add(numbered(text, value(number.group(1), number.group(2))));
      } else {
        tokens.add(fractint(String.valueOf(symbol)));
      }
    }
    for (; open > 0; open--) {
      job.warn("An open [ is closed at the end of %s.", Refusal.quote(symbols));
      tokens.add(common("]"));
    }
  }

  private static double value(String prefixes, String digits) {
    double value = Double.parseDouble("0" + digits);
    value = prefixes.contains("q") ? Math.sqrt(value) : value;
    return prefixes.contains("i") ? 1 / value : value;
  }

  private Token numbered(String text, double value) {
    switch (text.charAt(0)) {
      case '\\':
        return token(text, Action.TURN_FREE, left(value));
      case '/':
        return token(text, Action.TURN_FREE, -left(value));
      case '@':
        return token(text, Action.SCALE, value);
      case 'c':
        return token(text, Action.SET_COLOUR, value);
      default:
        return token(text, Action.ADD_COLOUR, text.charAt(0) == '<' ? value : -value);
    }
  }

  private Token fractint(String symbol) {
    Action[] actions = {
      Action.DRAW, Action.MOVE, Action.DRAW_FREE, Action.MOVE_FREE, Action.MIRROR
    };
    int index = "fgdm!".indexOf(symbol);
    return index < 0 ? common(symbol) : token(symbol, actions[index], 0);
  }

  private Token common(String module) {
    switch (module.charAt(0)) {
      case '+':
        return token(module, Action.TURN, left(angle(module)));
      case '-':
        return token(module, Action.TURN, -left(angle(module)));
      case '|':
        return token(module, Action.REVERSE, -left(grammar.reversal()));
      case '[':
        return token(module, Action.SAVE, 0);
      case ']':
        return token(module, Action.RESTORE, 0);
      default:
        return token(module, Action.NOTHING, 0);
    }
  }

  private Token token(String text, Action action, double amount) {
    int arity = grammar.dialect() == Dialect.FRACTINT ? 0 : Symbols.arguments(text).size();
    int rule = ruleOf.getOrDefault(text.charAt(0), Token.NO_RULE);
    return new Token(text, arity, action, amount, rule);
  }
}
