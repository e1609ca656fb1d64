package fractallab.lsystem.read;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.lsystem.Grammar;
import fractallab.lsystem.Grammar.Dialect;
import fractallab.lsystem.Rule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Settles what a typed grammar leaves unsaid. A recipe stores the result, so these conventions can
 * change without changing a stored image.
 */
public final class Conventions {
  /** Three thirds may be written as .33 each. */
  private static final double ROUNDED_WHOLE = 0.95;

  private Conventions() {}

  /** The grammar with its chances, the symbols that steer in space, and the letters that draw. */
  public static Grammar settle(Grammar written, Job job) {
    Grammar grammar = written.withRules(withChances(written, job));
    if (grammar.dialect() != Dialect.TEXTBOOK) {
      return grammar;
    }
    grammar = grammar.withSteering(steering(grammar));
    if (grammar.namesDrawingLetters()) {
      return grammar;
    }
    String letters = grammar.subscripts().decode(grammar.letters());
    if (letters.contains("f") && letters.chars().allMatch(Character::isLowerCase)) {
      job.warn("The rules have no capitals, so f draws as F does; draws changes that.");
      grammar = grammar.withUsualDrawing("f");
    }
    grammar = DrawingLetters.settle(grammar, job);
    warnOfInkscapesLetters(grammar, job);
    return grammar;
  }

  /** Weights are relative, but a rule that stands alone applies as often as its weight says. */
  private static List<Rule> withChances(Grammar grammar, Job job) {
    Map<String, List<Rule>> byHead = new LinkedHashMap<>();
    String used = grammar.symbols();
    for (Rule rule : grammar.rules()) {
      if (used.indexOf(rule.symbol) >= 0) {
        byHead.computeIfAbsent(rule.head(), head -> new ArrayList<>()).add(rule);
      }
    }
    List<Rule> rules = new ArrayList<>(grammar.rules());
    for (List<Rule> choices : byHead.values()) {
      Rule first = choices.get(0);
      double total = choices.stream().mapToDouble(rule -> rule.weight).sum();
      if (choices.size() == 1 && total < 1) {
        rules.add(first.giving(first.module, 1 - total));
      } else if (total < ROUNDED_WHOLE) {
        job.warn(
            "The weights for %1$s add up to %2$s and are scaled to 1; a rule %1$s -> %3$s with the"
                + " rest would leave it as it is.",
            grammar.subscripts().decode(first.head()),
            Digits.rounded(total, 3),
            grammar.subscripts().decode(first.module));
      }
    }
    return rules;
  }

  /** A symbol that has a rule without parameters is a letter like any other. */
  private static String steering(Grammar grammar) {
    StringBuilder steering = new StringBuilder();
    for (char symbol : Grammar.SPACE_SYMBOLS.toCharArray()) {
      if (grammar.uses(String.valueOf(symbol))
          && grammar.rules().stream().noneMatch(r -> r.symbol == symbol && r.alwaysApplies())) {
        steering.append(symbol);
      }
    }
    return steering.toString();
  }

  /** Where F is itself rewritten, the letters next to it are as often edges as they are buds. */
  private static void warnOfInkscapesLetters(Grammar grammar, Job job) {
    StringBuilder idle = new StringBuilder();
    for (char letter : "ABCDE".toCharArray()) {
      if (isRewritten(grammar, letter) && grammar.uses(String.valueOf(letter))) {
        idle.append(letter);
      }
    }
    if (idle.length() > 0
        && isRewritten(grammar, 'F')
        && grammar.isPlain()
        && !grammar.namesDrawingLetters()) {
      job.warn("%1$s draws nothing here; if it should, as in Inkscape, give draws=F%1$s.", idle);
    }
  }

  private static boolean isRewritten(Grammar grammar, char letter) {
    return grammar.rules().stream().anyMatch(rule -> rule.symbol == letter);
  }
}
