package fractallab.lsystem.grow;

import fractallab.core.Limits;
import fractallab.lsystem.Token;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The contexts of a string's modules, as in section 1.8 of The Algorithmic Beauty of Plants. The
 * left context runs towards the root. The right one follows the module's own axis past its
 * branches, and enters one only where it has a bracket itself.
 */
final class Neighbours {
  private static final int NONE = -1;

  private final Word word;
  private final Token[] kinds;
  private final boolean[] ignored;

  /** Where each module's parameters start. */
  private final int[] starts;

  /** For each module, the nearest one towards the root that counts. */
  private final int[] before;

  /** The first module that counts from each position on, on the same axis. */
  private final int[] onward;

  private final int[] closing;

  Neighbours(Word word, Token[] kinds, String ignoredSymbols) {
    this.word = word;
    this.kinds = kinds;
    ignored = new boolean[kinds.length];
    for (int kind = 0; kind < kinds.length; kind++) {
      char symbol = kinds[kind].symbol();
      ignored[kind] = symbol != '[' && symbol != ']' && ignoredSymbols.indexOf(symbol) >= 0;
    }
    int size = word.kinds.length;
    Limits.requireMemory(16.0 * size, "The contexts of a string of this order");
    starts = new int[size + 1];
    before = new int[size];
    closing = new int[size];
    onward = new int[size + 1];
    linkBackwards();
    onward[size] = NONE;
    for (int i = size - 1; i >= 0; i--) {
      if (symbol(i) == '[') {
        onward[i] = onward[closing[i] + 1];
      } else {
        onward[i] = symbol(i) == ']' ? NONE : ignored[word.kinds[i]] ? onward[i + 1] : i;
      }
    }
  }

  private void linkBackwards() {
    Deque<Integer> open = new ArrayDeque<>();
    int last = NONE;
    for (int i = 0; i < before.length; i++) {
      starts[i + 1] = starts[i] + kinds[word.kinds[i]].arity;
      before[i] = last;
      if (symbol(i) == '[') {
        open.push(i);
      } else if (symbol(i) == ']') {
        last = before[open.peek()];
        closing[open.pop()] = i;
      } else if (!ignored[word.kinds[i]]) {
        last = i;
      }
    }
  }

  /**
   * Whether a module has these contexts. If so, their parameters are put into the variables, after
   * the module's own.
   */
  boolean match(int module, char[] left, char[] right, double[] variables) {
    int end = kinds[word.kinds[module]].arity;
    for (char kind : left) {
      end += kinds[kind].arity;
    }
    for (int i = left.length - 1, at = module, to = end; i >= 0; i--) {
      at = before[at];
      to -= kinds[left[i]].arity;
      if (!bind(at, left[i], variables, to)) {
        return false;
      }
    }
    return matchRight(module + 1, right, variables, end);
  }

  private boolean matchRight(int from, char[] right, double[] variables, int firstVariable) {
    int at = from;
    int to = firstVariable;
    int[] ends = new int[right.length / 2];
    int depth = 0;
    for (char kind : right) {
      if (kinds[kind].symbol() == '[') {
        while (at < before.length && ignored[word.kinds[at]]) {
          at++;
        }
        if (at == before.length || symbol(at) != '[') {
          return false;
        }
        ends[depth++] = closing[at];
      } else if (kinds[kind].symbol() == ']') {
        at = ends[--depth];
      } else {
        at = onward[at];
        if (!bind(at, kind, variables, to)) {
          return false;
        }
      }
      to += kinds[kind].arity;
      at++;
    }
    return true;
  }

  private boolean bind(int module, char kind, double[] variables, int to) {
    if (module == NONE || word.kinds[module] != kind) {
      return false;
    }
    System.arraycopy(word.values, starts[module], variables, to, kinds[kind].arity);
    return true;
  }

  private char symbol(int module) {
    return kinds[word.kinds[module]].symbol();
  }
}
