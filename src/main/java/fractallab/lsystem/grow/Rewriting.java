package fractallab.lsystem.grow;

import fractallab.core.Job;
import fractallab.core.Limits;
import fractallab.core.RandomStream;
import fractallab.lsystem.CompiledGrammar;
import fractallab.lsystem.Expression;
import fractallab.lsystem.grow.Productions.Production;
import fractallab.lsystem.grow.Productions.Successor;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One step from a string to the next. The rules are chosen first, so the next string's size is
 * known before any memory is taken for it.
 */
final class Rewriting {
  private static final int BATCH = (1 << 12) - 1;

  private final Productions productions;
  private final Word word;
  private final @Nullable Neighbours neighbours;
  private final double[] variables;

  /** For each module, which of its kind's productions applies, counted from 1; 0 for none. */
  private final char[] chosen;

  private long modules;
  private long parameters;
  private long segments;
  private int longest = 1;
  private boolean changes;

  /** The next module to be written out, and where its parameters start. */
  private int cursor;

  private int cursorStart;

  Rewriting(Productions productions, Word word, String ignored, Job job) {
    this.productions = productions;
    this.word = word;
    neighbours = productions.contexts ? new Neighbours(word, productions.kinds, ignored) : null;
    variables = new double[productions.variables];
    chosen = new char[word.kinds.length];
    for (int i = 0, start = 0; i < chosen.length; i++) {
      if ((i & BATCH) == 0) {
        job.checkCancelled();
      }
      choose(i, start);
      start += productions.kinds[word.kinds[i]].arity;
    }
  }

  /** The string at order 0. */
  static Word first(Successor axiom, long seed, boolean random) {
    Word word = new Word(axiom.kinds.length, axiom.values.length, random);
    write(axiom, new double[0], new RandomStream(seed, 0).nextLong(), word, 0, 0);
    return word;
  }

  /** The length of the next string. */
  long modules() {
    return modules;
  }

  /** Whether any rule applies. */
  boolean changes() {
    return changes;
  }

  /** How many modules of the next string draw. */
  long segments() {
    return segments;
  }

  /** The next string, which must have few enough {@link #modules} for an array. */
  Word result(Job job) {
    boolean random = word.places.length > 0;
    Limits.requireMemory(
        (random ? 10.0 : 2.0) * modules + (parameters > Limits.MAX_ARRAY ? 1e9 : 8.0) * parameters,
        "The string of this order");
    Word next = new Word((int) modules, (int) parameters, random);
    fill(next, job);
    return next;
  }

  /** Hands the next string over in parts, each with its length, so that it is never held whole. */
  void stream(ObjIntConsumer<Word> reader, Job job) {
    int arity = Arrays.stream(productions.kinds).mapToInt(kind -> kind.arity).max().orElse(0);
    int room = BATCH + longest + arity;
    Word part = new Word(room, room, word.places.length > 0);
    while (cursor < chosen.length) {
      reader.accept(part, fill(part, job));
      job.progress((double) cursor / chosen.length);
    }
  }

  /** Writes as much more of the next string as fits, and returns the number of modules. */
  private int fill(Word next, Job job) {
    int to = 0;
    for (int toValue = 0; cursor < chosen.length; cursor++) {
      if ((cursor & BATCH) == 0) {
        job.checkCancelled();
      }
      char kind = word.kinds[cursor];
      int arity = productions.kinds[kind].arity;
      if (chosen[cursor] == 0) {
        if (to == next.kinds.length || toValue + arity > next.values.length) {
          break;
        } else if (next.places.length > 0) {
          next.places[to] = word.places[cursor];
        }
        next.kinds[to++] = kind;
        for (int k = 0; k < arity; k++) {
          next.values[toValue++] = word.values[cursorStart + k];
        }
      } else {
        Production production = productions.byKind[kind][chosen[cursor] - 1];
        Successor successor = successor(production, cursor);
        if (to + successor.kinds.length > next.kinds.length
            || toValue + successor.values.length > next.values.length) {
          break;
        }
        bind(production, cursor, cursorStart);
        write(successor, variables, hash(cursor), next, to, toValue);
        to += successor.kinds.length;
        toValue += successor.values.length;
      }
      cursorStart += arity;
    }
    return to;
  }

  private void choose(int module, int start) {
    Production[] candidates = productions.byKind[word.kinds[module]];
    for (int i = 0; i < candidates.length; i++) {
      Expression condition = candidates[i].condition;
      if (bind(candidates[i], module, start)
          && (condition == null || Math.abs(condition.at(variables)) > 0)) {
        Successor successor = successor(candidates[i], module);
        chosen[module] = (char) (i + 1);
        modules += successor.kinds.length;
        parameters += successor.values.length;
        segments += successor.segments;
        longest = Math.max(longest, successor.kinds.length + successor.values.length);
        changes = true;
        return;
      }
    }
    modules++;
    segments += productions.kinds[word.kinds[module]].draws() ? 1 : 0;
    parameters += productions.kinds[word.kinds[module]].arity;
  }

  /** Sets the production's variables, and says whether the module has its contexts. */
  private boolean bind(Production production, int module, int start) {
    for (int k = productions.kinds[word.kinds[module]].arity - 1; k >= 0; k--) {
      variables[k] = word.values[start + k];
    }
    return neighbours == null
        || neighbours.match(module, production.left, production.right, variables);
  }

  private Successor successor(Production production, int module) {
    return production.successors.get(CompiledGrammar.pick(production.shares, hash(module)));
  }

  private long hash(int module) {
    return word.places.length > 0 ? RandomStream.mix(word.places[module]) : 0;
  }

  private static void write(
      Successor successor, double[] variables, long hash, Word word, int to, int toValue) {
    System.arraycopy(successor.kinds, 0, word.kinds, to, successor.kinds.length);
    for (int k = 0; k < successor.values.length; k++) {
      word.values[toValue + k] = successor.values[k].at(variables);
    }
    for (int k = 0; k < successor.offsets.length && word.places.length > 0; k++) {
      word.places[to + k] = hash + successor.offsets[k];
    }
  }
}
