package fractallab.lsystem;

/** One way to rewrite a symbol. Of several for one symbol, one is picked by weight each time. */
public final class Rule {
  public final char symbol;
  public final String replacement;
  public final double weight;

  public Rule(char symbol, String replacement, double weight) {
    this.symbol = symbol;
    this.replacement = replacement;
    this.weight = weight;
  }
}
