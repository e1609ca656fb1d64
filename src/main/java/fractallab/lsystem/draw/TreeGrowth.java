package fractallab.lsystem.draw;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.core.Theory;
import fractallab.lsystem.Grammar;
import fractallab.lsystem.grow.Derivation;
import fractallab.lsystem.tree.Tree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The growth of a grammar that cannot be counted from its rules, so that each order is tried. */
final class TreeGrowth extends Growth {
  private static final double QUICK_MODULES = 5e5;

  private final Derivation derivation;

  /** Through which counting can be cancelled. */
  private final Job counting;

  TreeGrowth(Grammar grammar, long seed, double noise, Job job) {
    super(grammar);
    derivation = new Derivation(grammar, seed, noise, job);
    counting = job;
  }

  @Override
  public Track track(int order, Job job) {
    Tree tree = derivation.tree(order, job);
    if (tree.segments() == 0) {
      List<Double> counts = quickCounts(Math.min(order, Grammar.MAX_RULES) + HIGHEST_USUAL_ORDER);
      int nearest = -1;
      for (int n = 0; n < counts.size() && nearest <= order; n++) {
        nearest = counts.get(n) > 0 ? n : nearest;
      }
      if (nearest < 0 && grammar.uses(grammar.drawing())) {
        throw Refusal.of(
            "order %d draws nothing: with this axiom and seed, no rule that draws has applied.",
            order);
      }
      throw drawsNothing(order, nearest);
    }
    return Track.of(tree, 0, 0, job);
  }

  @Override
  public @Nullable Theory theory() {
    double dimension = derivation.dimension();
    return Double.isNaN(dimension)
        ? null
        : new Theory(dimension, "similarity", "growth never ends and the pieces do not overlap");
  }

  @Override
  List<Double> counts(int order, double symbols) {
    return derivation.segments(order, symbols, counting);
  }

  @Override
  List<Double> quickCounts(int order) {
    return counts(order, QUICK_MODULES);
  }
}
