package fractallab.lsystem.draw;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.core.Theory;
import fractallab.lsystem.Grammar;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A grammar with its chance fixed, from which each order can be counted and grown. */
public abstract class Growth {
  /** A picture about a thousand pixels wide still shows this many segments one by one. */
  static final double CLEAR_SEGMENTS = 12_000;

  static final int HIGHEST_USUAL_ORDER = 40;
  private static final int HIGHEST_STAGED_ORDER = 1000;

  final Grammar grammar;

  Growth(Grammar grammar) {
    this.grammar = grammar;
  }

  /** Each turn is off by up to {@code noise} degrees, at most 180, evenly either way. */
  public static Growth of(Grammar grammar, long seed, double noise, Job job) {
    return grammar.isPlain()
        ? new PlainGrowth(grammar, seed, noise, job)
        : new TreeGrowth(grammar, seed, noise, job);
  }

  /** The order that the definition names, or else the highest whose segments can be told apart. */
  public final int usualOrder() {
    if (grammar.order() >= 0) {
      return grammar.order();
    }
    int best = 0;
    double most = 0;
    List<Double> counts = quickCounts(HIGHEST_USUAL_ORDER);
    for (int order = 0; order < counts.size(); order++) {
      double segments = counts.get(order);
      if (segments > most && (segments <= CLEAR_SEGMENTS || best == 0)) {
        best = order;
        most = segments;
      }
    }
    return best;
  }

  /** This order, or if that is too much for a preview, the highest that is not. */
  public int quickOrder(int order) {
    List<Double> counts = quickCounts(order);
    for (int lower = counts.size() - 1; lower >= 0 && counts.size() <= order; lower--) {
      if (counts.get(lower) > 0) {
        return lower;
      }
    }
    return order;
  }

  /** The orders up to this one that draw something. */
  public final List<Integer> ordersThatDraw(int order) {
    if (order > HIGHEST_STAGED_ORDER) {
      throw Refusal.of("stages takes an order of at most %d.", HIGHEST_STAGED_ORDER);
    }
    List<Integer> orders = new ArrayList<>();
    List<Double> counts = counts(order, Double.POSITIVE_INFINITY);
    for (int n = 0; n < counts.size(); n++) {
      if (counts.get(n) > 0) {
        orders.add(n);
      }
    }
    return orders;
  }

  /** The figure at an order. An order that is too high, or draws nothing, is refused. */
  public abstract Track track(int order, Job job);

  /** The dimension of the limit, where the grammar's growth gives one. */
  public abstract @Nullable Theory theory();

  /** The segments of each order from 0 up to one, while that takes at most so many symbols. */
  abstract List<Double> counts(int order, double symbols);

  /** The same, for the orders that are drawn in a moment. */
  abstract List<Double> quickCounts(int order);

  /** The refusal of an order, with the nearest one that draws, or -1 for none. */
  final Refusal drawsNothing(int order, int nearest) {
    if (nearest >= 0) {
      return Refusal.of("order %d draws nothing; try order %d.", order, nearest);
    }
    return Refusal.of("The rules draw nothing at any order: they never give %s.", whatDraws());
  }

  private String whatDraws() {
    switch (grammar.dialect()) {
      case FRACTINT:
        return "F or D";
      case GRAFTAL:
        return "a digit";
      default:
        return "a symbol named in draws ("
            + grammar.subscripts().decode(grammar.drawing())
            + ")"
            + (grammar.uses("0123456789") ? ". Digits draw in the command Graftal" : "");
    }
  }
}
