package fractallab.flame.draw;

import fractallab.core.RandomStream;
import fractallab.flame.Flame;
import fractallab.flame.Xform;
import java.util.Arrays;
import java.util.List;

/**
 * Assigns points to the xforms that they take next.
 *
 * <p>A random number and a table look-up for every point would cost as much as most xforms. So a
 * run of points is shuffled, by a random start and stride, and then cut into shares in proportion
 * to the weights. Each point still meets each xform with exactly its probability, whatever it met
 * before, and that is all that the picture depends on.
 */
public final class XformSelector {
  /** The running sums of the probabilities after each xform, and then those at the start. */
  private final double[][] probabilities;

  private final RandomStream random;
  private final Selection[] selections;

  XformSelector(double[][] probabilities, RandomStream random) {
    this.probabilities = probabilities;
    this.random = random;
    selections = new Selection[probabilities.length - 1];
    Arrays.setAll(selections, xform -> new Selection());
  }

  /** The probabilities for a selector. Xforms with no chaos share the last row. */
  public static double[][] probabilities(Flame flame) {
    int count = flame.xforms.size();
    double[][] probabilities = new double[count + 1][];
    double[] weights = new double[count];
    Arrays.setAll(weights, i -> flame.xforms.get(i).weight);
    Arrays.fill(probabilities, runningShares(weights.clone()));
    for (int from = 0; from < count; from++) {
      Xform xform = flame.xforms.get(from);
      if (xform.hasChaos() && !isDeadEnd(xform, flame.xforms)) {
        double[] after = new double[count];
        Arrays.setAll(after, i -> weights[i] * xform.chaos(i));
        probabilities[from] = runningShares(after);
      }
    }
    return probabilities;
  }

  /** Whether an xform's chaos lets nothing follow it. The plain weights then hold. */
  public static boolean isDeadEnd(Xform xform, List<Xform> xforms) {
    for (int i = 0; i < xforms.size(); i++) {
      if (xforms.get(i).weight * xform.chaos(i) > 0) {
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

  /** Whether the same probabilities hold after two xforms. */
  boolean alike(int first, int second) {
    return probabilities[first] == probabilities[second];
  }

  /** What an xform was assigned. */
  Selection selection(int xform) {
    return selections[xform];
  }

  /** Assigns the points at a run of places, which have all come from xforms like this one. */
  void assign(int after, int start, int count) {
    double[] shares = probabilities[after];
    double phase = random.nextDouble();
    int stride = stride(count);
    int place = random.nextInt(count);
    for (int assigned = 0; assigned < count; ) {
      int xform = firstAbove(shares, Math.min((assigned + phase) / count, Math.nextDown(1.0)));
      int end = Math.max(assigned + 1, (int) Math.ceil(shares[xform] * count - phase));
      place = selections[xform].add(start, count, place, stride, end - assigned);
      assigned = end;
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
