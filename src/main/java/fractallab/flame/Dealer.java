package fractallab.flame;

import fractallab.core.RandomStream;
import java.util.Arrays;

/**
 * Deals points out to the xforms that they take next.
 *
 * <p>A random number and a table look-up for every point would cost as much as most xforms. So a
 * run of points is shuffled, by a random start and stride, and then cut into shares in proportion
 * to the weights. Each point still meets each xform with exactly its probability, whatever it met
 * before, and that is all that the picture depends on.
 */
final class Dealer {
  /** The running sums of the probabilities after each xform, and then those at the start. */
  private final double[][] odds;

  private final RandomStream random;
  private final Hand[] hands;

  Dealer(double[][] odds, RandomStream random) {
    this.odds = odds;
    this.random = random;
    hands = new Hand[odds.length - 1];
    Arrays.setAll(hands, xform -> new Hand());
  }

  /** The odds for a dealer. Xforms with no chaos share the last row. */
  static double[][] odds(Flame flame) {
    int count = flame.xforms.size();
    double[][] odds = new double[count + 1][];
    double[] weights = new double[count];
    Arrays.setAll(weights, i -> flame.xforms.get(i).weight);
    Arrays.fill(odds, runningShares(weights.clone()));
    for (int from = 0; from < count; from++) {
      Xform xform = flame.xforms.get(from);
      if (xform.hasChaos() && !isDeadEnd(xform, flame)) {
        double[] after = new double[count];
        Arrays.setAll(after, i -> weights[i] * xform.chaos(i));
        odds[from] = runningShares(after);
      }
    }
    return odds;
  }

  /** Whether an xform's chaos lets nothing follow it. The plain weights then hold. */
  static boolean isDeadEnd(Xform xform, Flame flame) {
    for (int i = 0; i < flame.xforms.size(); i++) {
      if (flame.xforms.get(i).weight * xform.chaos(i) > 0) {
        return false;
      }
    }
    return true;
  }

  private static double[] runningShares(double[] weights) {
    for (int i = 1; i < weights.length; i++) {
      weights[i] += weights[i - 1];
    }
    for (int i = 0; i < weights.length; i++) {
      weights[i] /= weights[weights.length - 1];
    }
    return weights;
  }

  /** Whether the same odds hold after two xforms. */
  boolean alike(int first, int second) {
    return odds[first] == odds[second];
  }

  /** What an xform was dealt. */
  Hand hand(int xform) {
    return hands[xform];
  }

  /** Deals the points at a run of places, which have all come from xforms like this one. */
  void deal(int after, int start, int count) {
    double[] shares = odds[after];
    double phase = random.nextDouble();
    int stride = stride(count);
    int place = random.nextInt(count);
    for (int dealt = 0; dealt < count; ) {
      int xform = firstAbove(shares, Math.min((dealt + phase) / count, Math.nextDown(1.0)));
      int end = Math.max(dealt + 1, (int) Math.ceil(shares[xform] * count - phase));
      place = hands[xform].add(start, count, place, stride, end - dealt);
      dealt = end;
    }
  }

  /** A random stride that visits each of so many places once. */
  private int stride(int count) {
    while (true) {
      int stride = 1 + random.nextInt(count);
      int a = count;
      int b = stride;
      while (b > 1) {
        int rest = a % b;
        a = b;
        b = rest;
      }
      if (b == 1) {
        return stride;
      }
    }
  }

  private static int firstAbove(double[] shares, double value) {
    int low = 0;
    int high = shares.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (shares[middle] > value) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
