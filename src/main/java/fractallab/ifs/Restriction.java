package fractallab.ifs;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.core.Roots;
import fractallab.text.Numbers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Which picks may follow which in a restricted chaos game. The vertices or maps stand in a ring,
 * and some steps round it from the last pick are forbidden. The game begins as if the first one
 * that can be picked just had been.
 */
public final class Restriction {
  /** Each map has a table of its own for the pick that follows it. */
  private static final int MAX_MAPS = 256;

  /** The weight with which each map follows each; a map that is never reached has none. */
  private final double[][] next;

  private final int first;

  private Restriction(double[] weights, BitSet forbidden) {
    int size = weights.length;
    next = new double[size][size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        next[from][to] = forbidden.get(Math.floorMod(to - from, size)) ? 0 : weights[to];
      }
    }
    first = IntStream.range(0, size).filter(i -> weights[i] > 0).findFirst().orElse(0);
  }

  /**
   * Reads the key {@code avoid}: whole steps, where 0 is the same map and −1 the one before. A game
   * that could get stuck, or be caught in a part of the maps, is refused.
   */
  static Restriction of(String avoid, double[] weights, Job job) {
    int size = weights.length;
    if (size > MAX_MAPS) {
      throw Refusal.of("avoid works with at most %d vertices or maps, not %d.", MAX_MAPS, size);
    }
    BitSet forbidden = new BitSet();
    for (String word : avoid.trim().split("[\\s,;]+", -1)) {
      long step = Numbers.whole("avoid", word);
      if (step <= -size || step >= size) {
        throw Refusal.of("avoid takes steps from %d to %d here, not %d.", 1 - size, size - 1, step);
      }
      forbidden.set(Math.floorMod((int) step, size));
    }
    Restriction rule = new Restriction(weights, forbidden);
    BitSet reached = rule.linked(true);
    BitSet returning = rule.linked(false);
    if (reached.isEmpty() || !reached.stream().allMatch(returning::get)) {
      throw Refusal.of("avoid leaves the game no way back to vertex or map %d.", rule.first + 1);
    } else if (reached.cardinality() < Arrays.stream(weights).filter(w -> w > 0).count()) {
      job.warn(
          "With these steps avoided, only %d of the %d are ever picked.",
          reached.cardinality(), size);
    }
    IntStream.range(0, size)
        .filter(i -> !reached.get(i))
        .forEach(i -> Arrays.fill(rule.next[i], 0));
    return rule;
  }

  /** Returns the index of the map that counts as the last pick when the game begins. */
  public int first() {
    return first;
  }

  /** Returns the maps' weights after a pick, which are all 0 if that pick is never made. */
  public double[] weightsAfter(int last) {
    return next[last].clone();
  }

  /**
   * The dimension, from the matrix of allowed steps with each weighted by its map's ratio. For
   * equal ratios r and the spectral radius ρ of the bare matrix, it is log ρ / log (1 / r).
   */
  double dimension(double[] ratios) {
    return Roots.mauldinWilliams(
        d -> {
          double[][] steps = new double[next.length][next.length];
          for (int to = 0; to < next.length; to++) {
            double scale = StrictMath.pow(ratios[to], d);
            for (int from = 0; from < next.length; from++) {
              steps[from][to] = next[from][to] > 0 ? scale : 0;
            }
          }
          return steps;
        },
        64);
  }

  /** The maps that some steps lead to from the first, or else from which they lead to it. */
  private BitSet linked(boolean forwards) {
    BitSet found = new BitSet();
    for (int before = -1; before < found.cardinality(); ) {
      before = found.cardinality();
      for (int i = 0; i < next.length; i++) {
        for (int j = 0; j < next.length && (i == first || found.get(i)); j++) {
          if ((forwards ? next[i][j] : next[j][i]) > 0) {
            found.set(j);
          }
        }
      }
    }
    return found;
  }
}
