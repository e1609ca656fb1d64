package fractallab.lsystem;

import java.util.function.UnaryOperator;

/**
 * One way to rewrite a symbol: {@code left < symbol(parameters) > right : condition ->
 * replacement}. Parts that it lacks are empty. Of several with one {@link #head}, one is picked by
 * weight each time.
 */
public final class Rule {
  public final char symbol;

  /** The symbol with the names of its parameters, as in {@code A(x,y)}. */
  public final String module;

  public final String left;
  public final String right;
  public final String condition;
  public final String replacement;
  public final double weight;

  /** A rule that always applies. */
  public Rule(char symbol, String replacement, double weight) {
    this("", String.valueOf(symbol), "", "", replacement, weight);
  }

  public Rule(
      String left,
      String module,
      String right,
      String condition,
      String replacement,
      double weight) {
    this.symbol = module.charAt(0);
    this.module = module;
    this.left = left;
    this.right = right;
    this.condition = condition;
    this.replacement = replacement;
    this.weight = weight;
  }

  /** A rule with the same head. */
  public Rule giving(String otherReplacement, double otherWeight) {
    return new Rule(left, module, right, condition, otherReplacement, otherWeight);
  }

  /** This rule with its contexts and its replacement spelled in another way. */
  public Rule respelled(UnaryOperator<String> change) {
    return new Rule(
        change.apply(left),
        module,
        change.apply(right),
        condition,
        change.apply(replacement),
        weight);
  }

  /** All that stands before the arrow. */
  public String head() {
    return (left.isEmpty() ? "" : left + " < ")
        + module
        + (right.isEmpty() ? "" : " > " + right)
        + (condition.isEmpty() ? "" : " : " + condition);
  }

  public boolean hasContext() {
    return !left.isEmpty() || !right.isEmpty();
  }

  /** Whether the head is just a symbol. */
  public boolean alwaysApplies() {
    return module.length() == 1 && !hasContext() && condition.isEmpty();
  }
}
