package fractallab.ifs.draw;

import fractallab.core.RandomStream;
import fractallab.core.WeightedChoice;
import fractallab.ifs.Ifs;
import fractallab.ifs.Restriction;
import java.util.Arrays;

/** One orbit's picks of maps. In a restricted game each depends on the one before. */
final class Picks {
  private final WeightedChoice[] after;
  private final int first;
  private int last;

  Picks(Ifs system) {
    after = new WeightedChoice[system.size()];
    Arrays.fill(after, new WeightedChoice(system.probabilities()));
    Restriction rule = system.restriction();
    first = rule == null ? 0 : rule.first();
    last = first;
    for (int i = 0; rule != null && i < after.length; i++) {
      double[] weights = rule.weightsAfter(i);
      after[i] = Arrays.stream(weights).sum() > 0 ? new WeightedChoice(weights) : after[i];
    }
  }

  void restart() {
    last = first;
  }

  /** Picks as {@link WeightedChoice#pick} does. */
  int next(int bits, RandomStream random) {
    last = after[last].pick(bits, random);
    return last;
  }
}
