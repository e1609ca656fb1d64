package fractallab.lsystem.read;

import fractallab.core.Refusal;
import fractallab.lsystem.Expression;
import fractallab.lsystem.Grammar;
import fractallab.text.Source;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A grammar's {@code #define}, {@code #ignore} and {@code #consider}. */
final class Directives {
  private static final String NAME = "[\\p{L}_][\\p{L}\\p{N}_]*+";
  private static final Pattern DEFINE = Pattern.compile("define (" + NAME + ")(?: ?= ?| )(.+)");
  private static final Pattern CONTEXT = Pattern.compile("(?i)(ignore|consider) ?:(.*)");
  private static final Pattern MARKED_DEFINE =
      Pattern.compile("(^|;)\\s*+#(?=define\\s++" + NAME + "[\\s=]++[^;])");
  private static final Pattern MARKED_CONTEXT =
      Pattern.compile("(^|;)\\s*+#(ignore|consider)\\b\\s*+:?");

  private final Source source;
  private final Map<String, Double> constants = new LinkedHashMap<>();
  private final StringBuilder ignored = new StringBuilder();
  private final StringBuilder considered = new StringBuilder();

  /** To a grammar without formulas, a line that starts with #define is only a comment. */
  private @Nullable Refusal badConstant;

  Directives(Source source) {
    this.source = source;
  }

  /** A line without the # of its directives, which would make them comments. */
  static String unmarked(String line) {
    String plain = MARKED_DEFINE.matcher(line).replaceAll("$1");
    return MARKED_CONTEXT.matcher(plain).replaceAll("$1$2:");
  }

  static boolean isOne(String statement) {
    return DEFINE.matcher(statement).matches() || CONTEXT.matcher(statement).matches();
  }

  /** Takes a statement that {@link #isOne}. */
  void read(int line, String statement) {
    Matcher define = DEFINE.matcher(statement);
    Matcher context = CONTEXT.matcher(statement);
    if (define.matches()) {
      try {
        constants.put(define.group(1), value(Expression.ascii(define.group(2))));
      } catch (Refusal refusal) {
        String reason = Refusal.explain(refusal);
        badConstant = badConstant != null ? badConstant : source.refuse(line, "%s", reason);
      }
    } else if (context.matches()) {
      boolean ignore = context.group(1).equalsIgnoreCase("ignore");
      (ignore ? ignored : considered).append(context.group(2));
    }
  }

  private double value(String formula) {
    double value = Expression.of(formula, Collections.emptyList(), constants).at(new double[0]);
    if (!Double.isFinite(value)) {
      throw Refusal.of("%s is no number.", Refusal.quote(formula));
    }
    return value;
  }

  /** The grammar with these constants and ignored symbols. */
  Grammar appliedTo(Grammar grammar) {
    if (badConstant != null && grammar.hasParameters()) {
      throw badConstant;
    }
    String kept = listed(considered, grammar);
    StringBuilder symbols = new StringBuilder(listed(ignored, grammar));
    for (char symbol : (grammar.symbols() + "Ff+-|" + Grammar.SPACE_SYMBOLS).toCharArray()) {
      if (!kept.isEmpty() && kept.indexOf(symbol) < 0) {
        symbols.append(symbol);
      }
    }
    boolean contexts = grammar.rules().stream().anyMatch(rule -> rule.hasContext());
    return grammar.withConstants(constants).withIgnored(contexts ? symbols.toString() : "");
  }

  private static String listed(StringBuilder typed, Grammar grammar) {
    return grammar.subscripts().encode(typed.toString()).replaceAll("[ ,()]", "");
  }
}
