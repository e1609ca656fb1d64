package fractallab.lsystem.grow;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.lsystem.CompiledGrammar;
import fractallab.lsystem.Expression;
import fractallab.lsystem.Grammar;
import fractallab.lsystem.Rule;
import fractallab.lsystem.Symbols;
import fractallab.lsystem.Token;
import fractallab.lsystem.Tokeniser;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A grammar compiled for rewriting whole strings. Modules are of one kind if they have the same
 * symbol and the same number of parameters, and a rule applies only to its own kind.
 */
final class Productions {
  /** What replaces a module. */
  static final class Successor {
    final char[] kinds;

    /** The formulas for the parameters of all its modules, one after the other. */
    final Expression[] values;

    /** What each module adds to the hash of its place, as in a plain grammar's walk. */
    final int[] offsets;

    int segments;

    Successor(int modules, Expression[] values) {
      kinds = new char[modules];
      offsets = new int[modules];
      this.values = values;
    }
  }

  /** The rules that share a head. Its variables are the module's, the left's, then the right's. */
  static final class Production {
    final char[] left;
    final char[] right;
    final @Nullable Expression condition;
    final List<Successor> successors = new ArrayList<>();
    final double[] shares;

    Production(char[] left, char[] right, @Nullable Expression condition, double[] shares) {
      this.left = left;
      this.right = right;
      this.condition = condition;
      this.shares = shares;
    }
  }

  final Token[] kinds;
  final Successor axiom;

  /** For each kind, the productions in the order in which they are tried. */
  final Production[][] byKind;

  /** The most variables that a production has. */
  int variables;

  boolean random;
  boolean contexts;

  private final Grammar grammar;
  private final Tokeniser tokeniser;
  private final Map<String, Character> numbers = new HashMap<>();
  private final List<Token> found = new ArrayList<>();
  private final Set<Character> produced = new HashSet<>();

  Productions(Grammar grammar, Job job) {
    this.grammar = grammar;
    Map<Character, List<Rule>> bySymbol = CompiledGrammar.bySymbol(grammar);
    tokeniser = new Tokeniser(grammar, bySymbol.keySet(), job);
    Map<String, List<Rule>> byHead = new LinkedHashMap<>();
    bySymbol.values().stream()
        .flatMap(List::stream)
        .sorted(Comparator.comparing(rule -> !rule.hasContext()))
        .forEach(rule -> byHead.computeIfAbsent(rule.head(), head -> new ArrayList<>()).add(rule));
    if (grammar.rules().stream().anyMatch(rule -> isTakenForAxiom(rule, grammar))) {
      throw new Refusal("The first rule has parameters, so give an axiom, such as A(1).");
    }
    axiom = successor(grammar.axiom(), Collections.emptyList());
    Map<Character, List<Production>> all = new HashMap<>();
    for (List<Rule> rules : byHead.values()) {
      char kind = kind(tokeniser.head(rules.get(0).module));
      all.computeIfAbsent(kind, key -> new ArrayList<>()).add(production(rules));
    }
    kinds = found.toArray(new Token[0]);
    byKind = new Production[kinds.length][];
    for (char kind = 0; kind < kinds.length; kind++) {
      byKind[kind] = all.getOrDefault(kind, Collections.emptyList()).toArray(new Production[0]);
      if (byKind[kind].length == 0 && produced.contains(kind)) {
        checkUnmatched(kinds[kind], job);
      }
    }
  }

  /** Without an axiom, the first rule's module stands in, and its names are no values. */
  private static boolean isTakenForAxiom(Rule rule, Grammar grammar) {
    return rule.module.equals(grammar.axiom())
        && rule.module.length() > 1
        && !grammar.constants().keySet().containsAll(Symbols.arguments(rule.module));
  }

  /** A wrong number of parameters, as a decimal comma gives, must not pass in silence. */
  private void checkUnmatched(Token kind, Job job) {
    String module = Refusal.quote(grammar.subscripts().decode(kind.text));
    if (kind.action != Token.Action.NOTHING && kind.arity > 1) {
      throw Refusal.of(
          "%s has %d parameters, but no rule takes that many; a decimal mark must be a point.",
          module, kind.arity);
    } else if (kind.action == Token.Action.NOTHING && kind.rule != Token.NO_RULE) {
      job.warn("%s is never rewritten: its rules take another number of parameters.", module);
    }
  }

  private Production production(List<Rule> rules) {
    Rule head = rules.get(0);
    List<String> names = new ArrayList<>();
    for (String module : Symbols.modules(head.module + head.left + head.right)) {
      names.addAll(Symbols.arguments(module));
    }
    if (!names.stream().allMatch(name -> name.matches("[\\p{L}_][\\p{L}\\p{N}_]*"))
        || new HashSet<>(names).size() < names.size()) {
      throw Refusal.of(
          "Before its arrow, the rule for %s must give each parameter a name of its own.",
          Refusal.quote(grammar.subscripts().decode(head.head())));
    }
    Production production =
        new Production(
            pattern(head.left),
            pattern(head.right),
            head.condition.isEmpty()
                ? null
                : Expression.of(head.condition, names, grammar.constants()),
            CompiledGrammar.shares(rules));
    rules.forEach(rule -> production.successors.add(successor(rule.replacement, names)));
    variables = Math.max(variables, names.size());
    random |= rules.size() > 1;
    contexts |= head.hasContext();
    return production;
  }

  private char[] pattern(String context) {
    StringBuilder pattern = new StringBuilder();
    Symbols.modules(context).forEach(module -> pattern.append(kind(tokeniser.head(module))));
    return pattern.toString().toCharArray();
  }

  private Successor successor(String symbols, List<String> names) {
    List<Token> tokens = tokeniser.tokens(symbols);
    Expression[] values =
        tokens.stream()
            .filter(token -> token.arity > 0)
            .flatMap(token -> Symbols.arguments(token.text).stream())
            .map(formula -> Expression.of(formula, names, grammar.constants()))
            .toArray(Expression[]::new);
    Successor successor = new Successor(tokens.size(), values);
    for (int i = 0, offset = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      offset += token.isIdle() ? 0 : 1;
      successor.kinds[i] = kind(token);
      successor.offsets[i] = offset;
      successor.segments += token.draws() ? 1 : 0;
      produced.add(successor.kinds[i]);
    }
    return successor;
  }

  private char kind(Token token) {
    String name = token.arity > 0 ? token.symbol() + "(" + token.arity : token.text;
    if (!numbers.containsKey(name)) {
      if (found.size() == Character.MAX_VALUE) {
        throw new Refusal("The rules have more than 65535 different symbols.");
      }
      numbers.put(name, (char) found.size());
      found.add(token);
    }
    return numbers.getOrDefault(name, '\0');
  }
}
