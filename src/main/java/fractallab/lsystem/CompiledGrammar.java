package fractallab.lsystem;

import fractallab.core.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A plain grammar as tokens, with its rules by number. Symbols that do nothing are dropped. */
public final class CompiledGrammar {
  public final Token[] axiom;

  /** For each rule, the strings that it chooses from. */
  public final Token[][][] choices;

  /** For each rule, the probability of each choice. */
  public final double[][] shares;

  private CompiledGrammar(Token[] axiom, Token[][][] choices, double[][] shares) {
    this.axiom = axiom;
    this.choices = choices;
    this.shares = shares;
  }

  public static CompiledGrammar of(Grammar grammar, Job job) {
    Map<Character, List<Rule>> bySymbol = bySymbol(grammar);
    Tokeniser tokeniser = new Tokeniser(grammar, bySymbol.keySet(), job);
    Token[][][] choices = new Token[bySymbol.size()][][];
    double[][] shares = new double[bySymbol.size()][];
    int index = 0;
    for (List<Rule> rules : bySymbol.values()) {
      shares[index] = shares(rules);
      choices[index++] =
          rules.stream().map(rule -> tokens(tokeniser, rule.replacement)).toArray(Token[][]::new);
    }
    return new CompiledGrammar(tokens(tokeniser, grammar.axiom()), choices, shares);
  }

  private static Token[] tokens(Tokeniser tokeniser, String symbols) {
    List<Token> tokens = tokeniser.tokens(symbols);
    tokens.removeIf(Token::isIdle);
    return tokens.toArray(new Token[0]);
  }

  /** The rules of each symbol that they can change. */
  public static Map<Character, List<Rule>> bySymbol(Grammar grammar) {
    Map<Character, List<Rule>> bySymbol = new LinkedHashMap<>();
    for (Rule rule : grammar.rules()) {
      bySymbol.computeIfAbsent(rule.symbol, symbol -> new ArrayList<>()).add(rule);
    }
    // F -> F changes nothing, but would cost a step per order for every F.
    bySymbol.values().removeIf(rules -> rules.stream().allMatch(CompiledGrammar::changesNothing));
    return bySymbol;
  }

  /** The probability of each of some rules, of which one is picked. */
  public static double[] shares(List<Rule> rules) {
    double total = rules.stream().mapToDouble(rule -> rule.weight).sum();
    return rules.stream().mapToDouble(rule -> rule.weight / total).toArray();
  }

  /** The string that a rule gives for a hash of the symbol's place. */
  public Token[] choose(int rule, long hash) {
    Token[][] strings = choices[rule];
    return strings[strings.length > 1 ? pick(shares[rule], hash) : 0];
  }

  /** The choice that a hash makes among these probabilities. */
  public static int pick(double[] shares, long hash) {
    int choice = 0;
    double rest = (hash >>> 11) * 0x1p-53;
    while (choice + 1 < shares.length && rest >= shares[choice]) {
      rest -= shares[choice++];
    }
    return choice;
  }

  public boolean isRandom() {
    return Arrays.stream(choices).anyMatch(strings -> strings.length > 1);
  }

  /** The number of strings and tokens. */
  public int size() {
    return 1
        + axiom.length
        + Arrays.stream(choices).flatMap(Arrays::stream).mapToInt(s -> 1 + s.length).sum();
  }

  private static boolean changesNothing(Rule rule) {
    return rule.replacement.equals(rule.module);
  }
}
