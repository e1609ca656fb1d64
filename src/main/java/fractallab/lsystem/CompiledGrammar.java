package fractallab.lsystem;

import fractallab.core.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A grammar as tokens, with its rules by number. */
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
    Map<Character, List<Rule>> bySymbol = new LinkedHashMap<>();
    for (Rule rule : grammar.rules()) {
      bySymbol.computeIfAbsent(rule.symbol, symbol -> new ArrayList<>()).add(rule);
    }
    // F -> F changes nothing, but would cost a step per order for every F.
    bySymbol.values().removeIf(rules -> rules.stream().allMatch(CompiledGrammar::changesNothing));
    Map<Character, Integer> ruleOf = new HashMap<>();
    bySymbol.keySet().forEach(symbol -> ruleOf.put(symbol, ruleOf.size()));
    Tokeniser tokeniser = new Tokeniser(grammar, ruleOf, job);
    Token[][][] choices = new Token[bySymbol.size()][][];
    double[][] shares = new double[bySymbol.size()][];
    int index = 0;
    for (List<Rule> rules : bySymbol.values()) {
      double total = rules.stream().mapToDouble(rule -> rule.weight).sum();
      shares[index] = rules.stream().mapToDouble(rule -> rule.weight / total).toArray();
      choices[index++] =
          rules.stream().map(rule -> tokeniser.tokens(rule.replacement)).toArray(Token[][]::new);
    }
    return new CompiledGrammar(tokeniser.tokens(grammar.axiom()), choices, shares);
  }

  /** The string that a rule gives for a hash of the symbol's place. */
  public Token[] choose(int rule, long hash) {
    Token[][] strings = choices[rule];
    int choice = 0;
    if (strings.length > 1) {
      double rest = (hash >>> 11) * 0x1p-53;
      while (choice + 1 < strings.length && rest >= shares[rule][choice]) {
        rest -= shares[rule][choice++];
      }
    }
    return strings[choice];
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
    return rule.replacement.equals(String.valueOf(rule.symbol));
  }
}
