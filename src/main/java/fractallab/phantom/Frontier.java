package fractallab.phantom;

import fractallab.core.Job;
import fractallab.core.RandomStream;
import java.util.BitSet;

/**
 * The outer edge of a closed random walk on a square lattice. It has dimension 4/3 (Lawler, Schramm
 * and Werner, 2001).
 */
final class Frontier {
  private static final int STEPS = 1 << 22;
  private static final int[] DX = {1, 0, -1, 0};
  private static final int[] DY = {0, 1, 0, -1};

  private Frontier() {}

  /** Lays the edge so that it just fits in the unit square. */
  static void lay(long seed, Network.Links links, Job job) {
    // Equally many steps each way, in random order, close the walk.
    RandomStream random = new RandomStream(seed, 0);
    int[] left = {STEPS / 4, STEPS / 4, STEPS / 4, STEPS / 4};
    short[] xs = new short[STEPS + 1];
    short[] ys = new short[STEPS + 1];
    int[] box = new int[4];
    int start = 0;
    for (int i = 1; i <= STEPS; i++) {
      int way = 0;
      for (int pick = random.nextInt(STEPS + 1 - i); pick >= left[way]; way++) {
        pick -= left[way];
      }
      left[way]--;
      xs[i] = (short) (xs[i - 1] + DX[way]);
      ys[i] = (short) (ys[i - 1] + DY[way]);
      start = ys[i] < box[1] ? i : start;
      box[0] = Math.min(box[0], xs[i]);
      box[1] = Math.min(box[1], ys[i]);
      box[2] = Math.max(box[2], xs[i]);
      box[3] = Math.max(box[3], ys[i]);
    }
    job.checkCancelled();
    int width = box[2] - box[0] + 3;
    int height = box[3] - box[1] + 3;
    BitSet visited = new BitSet(width * height);
    for (int i = 0; i < STEPS; i++) {
      visited.set((ys[i] - box[1] + 1) * width + xs[i] - box[0] + 1);
    }
    trace(visited, width, height, (xs[start] - box[0] + 1) + width, links);
  }

  /** Goes round with the outside on the right, from a site of the lowest row. */
  private static void trace(BitSet visited, int width, int height, int first, Network.Links links) {
    double side = Math.max(width, height);
    int at = first;
    int way = 0;
    for (int firstWay = -1; ; ) {
      way = (way + 3) % 4;
      while (!visited.get(at + DY[way] * width + DX[way])) {
        way = (way + 1) % 4;
      }
      if (at == first && way == firstWay) {
        return;
      }
      firstWay = firstWay < 0 ? way : firstWay;
      double x = (at % width - width / 2.0) / side;
      double y = (at / width - height / 2.0) / side;
      links.add(x, y, x + DX[way] / side, y + DY[way] / side);
      at += DY[way] * width + DX[way];
    }
  }
}
