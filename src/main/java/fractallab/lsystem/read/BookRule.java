package fractallab.lsystem.read;

import fractallab.lsystem.Expression;
import fractallab.lsystem.Subscripts;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a rule that has more before its arrow than a symbol, as The Algorithmic Beauty of
 * Plants prints it: {@code p1 : A(x) < B(y) > C : x > y → ...}, or {@code F .33 → ...}. Parts that
 * it lacks are empty, and so are those that are a star.
 */
final class BookRule {
  private static final int MAX_HEAD = 1200;

  private static final Pattern ARROW = Pattern.compile("-{1,3}>|=>|::=|-?[→⟶⇒↦]");
  private static final String LABEL =
      "(?:(?i:(?:production )?rules?|productions?|p|r) ?\\d{0,3} ?: ?|\\d{1,3}[.)] )?\\(?";
  private static final String CONTEXT = "[^<>:=→]{1,200}?";
  private static final Pattern HEAD =
      Pattern.compile(
          LABEL
              + "(?:(?<left>"
              + CONTEXT
              + ") ?< ?)?(?<symbol>"
              + Subscripts.SYMBOL
              + "|[^ ,;()])(?: ?(?<parameters>\\( ?[\\p{L}_][^()]*+\\)))?(?: ?> ?(?<right>"
              + CONTEXT
              + "))?(?: ?: ?(?<condition>[^→]+)"
              + "| ?(?<chance>\\d?\\.\\d++)| ?\\( ?(?<weight>[\\d.][\\d.,/%]*+) ?\\))?");

  final String left;
  final String symbol;

  /** With their parentheses. */
  final String parameters;

  final String right;
  final String condition;
  final String weight;
  final String replacement;

  private BookRule(Matcher head, String replacement) {
    left = part(head, "left");
    symbol = head.group("symbol");
    parameters = part(head, "parameters");
    right = part(head, "right");
    condition = Expression.ascii(part(head, "condition"));
    weight = part(head, "chance") + part(head, "weight");
    this.replacement = replacement;
  }

  /** The rule that a statement is, or null if it is a plain rule or anything else. */
  static @Nullable BookRule in(String statement) {
    int start = statement.lastIndexOf('=');
    int end = start + 1;
    for (Matcher arrow = ARROW.matcher(statement); arrow.find(); ) {
      start = arrow.start();
      end = arrow.end();
    }
    if (start < 1 || start > MAX_HEAD) {
      return null;
    }
    Matcher head = HEAD.matcher(statement.substring(0, start).trim());
    return head.matches() && hasMore(head) ? new BookRule(head, statement.substring(end)) : null;
  }

  /** A colon after a bare symbol is a plain rule's arrow, unless a star follows. */
  private static boolean hasMore(Matcher head) {
    return head.group("left") != null
        || head.group("right") != null
        || head.group("parameters") != null
        || head.group("chance") != null
        || (head.group("condition") != null && part(head, "condition").isEmpty());
  }

  private static String part(Matcher head, String name) {
    String part = head.group(name) == null ? "" : head.group(name).replace(" ", "");
    return part.equals("*") || part.equals("∗") ? "" : part;
  }
}
