package fractallab.lsystem.grow;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.core.RandomStream;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.core.Table;
import fractallab.lsystem.Grammar;
import fractallab.lsystem.Token;
import fractallab.lsystem.tree.Tree;
import java.util.ArrayList;
import java.util.List;

/**
 * A grammar's strings, order by order, with its chance fixed. Chance comes from a module's place
 * just as in a plain grammar's walk, so the strings are those of the plant that is drawn.
 */
public final class Derivation {
  /** The most modules in a string. */
  private static final int MAX_MODULES = 20_000_000;

  /** The most modules in all strings up to the last, which keeps a refusal within seconds. */
  private static final int MAX_WORK = 100_000_000;

  private static final int MAX_SHOWN_CHARACTERS = 10_000;
  private static final int MAX_SHOWN_ORDER = 1000;
  private static final int SHOWN_DIGITS = 6;

  private final Grammar grammar;
  private final Productions productions;
  private final long seed;
  private final double noise;

  /** Each turn is off by up to {@code noise} degrees, evenly either way. */
  public Derivation(Grammar grammar, long seed, double noise, Job job) {
    this.grammar = grammar;
    this.seed = seed;
    this.noise = noise;
    productions = new Productions(grammar, job);
  }

  /** The segments of each order from 0 up to one, for as long as the strings are short enough. */
  public List<Double> segments(int order, double mostModules, Job job) {
    List<Double> counts = new ArrayList<>();
    Word word = first();
    counts.add((double) productions.axiom.segments);
    for (long work = 0; counts.size() <= order && work <= MAX_WORK; work += word.kinds.length) {
      Rewriting step = rewriting(word, job);
      if (step.modules() > Math.min(mostModules, MAX_MODULES)) {
        break;
      }
      word = step.result(job);
      counts.add((double) step.segments());
    }
    return counts;
  }

  /** What the turtle draws at an order. Growth beyond the limits is refused. */
  public Tree tree(int order, Job job) {
    SpaceTurtle turtle = new SpaceTurtle(grammar.heading());
    if (order == 0) {
      Tree.Builder tree = new Tree.Builder(productions.axiom.segments);
      read(first(), productions.axiom.kinds.length, turtle, tree);
      return tree.build();
    }
    Rewriting last = lastStep(order, job.part(0, 0.3));
    Tree.Builder tree = new Tree.Builder((int) last.segments());
    last.stream((part, modules) -> read(part, modules, turtle, tree), job.part(0.3, 1));
    return tree.build();
  }

  private void read(Word word, int modules, SpaceTurtle turtle, Tree.Builder tree) {
    for (int i = 0, start = 0; i < modules; i++) {
      Token token = productions.kinds[word.kinds[i]];
      double value = token.arity > 0 ? word.values[start] : 1;
      start += token.arity;
      if (token.action != Token.Action.NOTHING && !isUsable(token, value)) {
        throw Refusal.of(
            "%s has the value %s, which the turtle cannot use.",
            Refusal.quote(name(token)), Digits.rounded(value, SHOWN_DIGITS));
      } else if (token.draws()) {
        turtle.draw(value, tree);
      } else {
        double wobble = noise > 0 ? (RandomStream.mix(~word.places[i]) >> 32) * 0x1p-31 * noise : 0;
        turtle.obey(token, value, wobble);
      }
    }
  }

  private static boolean isUsable(Token token, double value) {
    return Math.abs(value) < 1e100 && (value >= 0 || token.action != Token.Action.WIDTH);
  }

  /** The similarity dimension of the limit, or NaN if the rules do not fix one. */
  public double dimension() {
    return noise > 0 ? Double.NaN : SimilarityDimension.dimension(productions);
  }

  /** A row with the string of each order up to one, for as long as the strings can be read. */
  public Table strings(int order, Job job) {
    Table table = new Table("Strings");
    Word word = first();
    String text = text(word);
    while (text.length() <= MAX_SHOWN_CHARACTERS) {
      int n = table.rows().size();
      table.add(new Row().put("Order", n).put("Symbols", word.kinds.length).put("String", text));
      Rewriting step = rewriting(word, job);
      if (n == Math.min(order, MAX_SHOWN_ORDER) || step.modules() > MAX_SHOWN_CHARACTERS) {
        break;
      }
      word = step.result(job);
      text = text(word);
    }
    if (table.rows().size() <= order) {
      job.warn(
          "The table leaves out the strings from order %d on: it ends at %d characters or order %d.",
          table.rows().size(), MAX_SHOWN_CHARACTERS, MAX_SHOWN_ORDER);
    }
    return table;
  }

  /** The string as it would be typed, or more than {@link #MAX_SHOWN_CHARACTERS} of its start. */
  private String text(Word word) {
    StringBuilder text = new StringBuilder();
    for (int i = 0, at = 0; i < word.kinds.length && text.length() <= MAX_SHOWN_CHARACTERS; i++) {
      Token token = productions.kinds[word.kinds[i]];
      text.append(name(token));
      for (int k = 0; k < token.arity; k++) {
        text.append(k == 0 ? '(' : ',').append(Digits.rounded(word.values[at++], SHOWN_DIGITS));
      }
      text.append(token.arity > 0 ? ")" : "");
    }
    return text.toString();
  }

  private String name(Token token) {
    return grammar.subscripts().decode(token.arity > 0 ? token.text.substring(0, 1) : token.text);
  }

  /** The step that gives the string of an order from 1. */
  private Rewriting lastStep(int order, Job job) {
    Rewriting step = rewriting(first(), job);
    long work = 0;
    for (int n = 1; ; n++) {
      work += step.modules();
      if (step.modules() > MAX_MODULES || work > MAX_WORK) {
        throw Refusal.of(
            "order %d passes the limit of %d symbols in a string, or %d in all its strings; the"
                + " highest order that works is %d.",
            order, MAX_MODULES, MAX_WORK, n - 1);
      } else if (n == order || !step.changes()) {
        return step;
      }
      job.progress((double) n / order);
      step = rewriting(step.result(job), job);
    }
  }

  private Word first() {
    return Rewriting.first(productions.axiom, seed, productions.random || noise > 0);
  }

  private Rewriting rewriting(Word word, Job job) {
    return new Rewriting(productions, word, grammar.ignored(), job);
  }
}
