package fractallab.lsystem.tree;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.lsystem.Headings;
import java.util.Arrays;

/**
 * The volume of tubes, in which what they share counts once. Tubes overlap at every joint, so their
 * sum would be too large, by a third for an airway.
 *
 * <p>Points are spread evenly through a cylinder around each tube, and one counts if its own tube
 * is the first that holds it. No voxels are involved, and the result is within about 0.2%.
 */
public final class TubeVolume {
  private static final int USUAL_SAMPLES = 1 << 16;
  private static final int MAX_SAMPLES = 1 << 19;
  private static final int LEAF = 8;

  /** So many tubes, which are drawn one after the other and so lie close, share one search. */
  private static final int GROUP = 16;

  /** 2^64 over the plastic number and over its square, whose multiples fill a square evenly. */
  private static final long[] STRIDES = {0xC13FA9A902A6328FL, 0x91E10DA5C79E7B1DL};

  private final Tubes tubes;
  private final double[] positions;

  /** Each sample's tube. They rise, so neighbours in this array are neighbours in space. */
  private final int[] owners;

  private final boolean[] counts;

  /**
   * The boxes around a binary tree of runs of samples, whose node n has the children 2n, 2n + 1.
   */
  private final double[] boxes;

  /** How many samples still count below each node. */
  private final int[] left;

  private final double[] query = new double[6];

  private TubeVolume(Tubes tubes, int samples) {
    this.tubes = tubes;
    positions = new double[3 * samples];
    owners = new int[samples];
    counts = new boolean[samples];
    left = new int[2 * samples / LEAF];
    boxes = new double[6 * left.length];
  }

  /** The volume, to four digits. */
  public static double of(Tubes tubes, Job job) {
    double total = 0;
    for (int point = 0; point < tubes.tree.points(); point++) {
      total += cylinder(tubes, point);
    }
    if (!(total > 0 && Double.isFinite(total))) {
      return total;
    }
    double share = new TubeVolume(tubes, USUAL_SAMPLES).share(total, job);
    if (share < 0.25) {
      share = new TubeVolume(tubes, MAX_SAMPLES).share(total, job);
    }
    return Double.parseDouble(Digits.rounded(share * total, 4));
  }

  private static double cylinder(Tubes tubes, int point) {
    double radius = tubes.radius(point);
    return tubes.tree.parent(point) == Tree.ROOT
        ? 0
        : Math.PI * radius * radius * (tubes.tree.length(point) + 2 * radius);
  }

  private double share(double total, Job job) {
    spread(total);
    enclose(1, 0, owners.length);
    for (int first = 0; first < tubes.tree.points(); first += GROUP) {
      job.checkCancelled();
      Arrays.fill(query, 0, 3, Double.POSITIVE_INFINITY);
      Arrays.fill(query, 3, 6, Double.NEGATIVE_INFINITY);
      for (int point = first; point < Math.min(first + GROUP, tubes.tree.points()); point++) {
        for (int axis = 0; axis < 3 && tubes.tree.parent(point) != Tree.ROOT; axis++) {
          query[axis] = Math.min(query[axis], tubes.least(point, axis));
          query[3 + axis] = Math.max(query[3 + axis], tubes.most(point, axis));
        }
      }
      strike(first, 1, 0, owners.length);
    }
    return (double) left[1] / owners.length;
  }

  private void spread(double total) {
    int point = -1;
    double reached = 0;
    for (int i = 0; i < owners.length; i++) {
      double wanted = (i + 0.5) / owners.length * total;
      while (reached < wanted) {
        reached += cylinder(tubes, ++point);
      }
      double radius = tubes.radius(point);
      double along = (reached - wanted) / (Math.PI * radius * radius) - radius;
      double out = radius * Math.sqrt(((i + 1) * STRIDES[0] >>> 11) * 0x1p-53);
      double u = out * Headings.cos(i * STRIDES[1]);
      double v = out * Headings.sin(i * STRIDES[1]);
      double[][] frame = tubes.frame(point);
      for (int axis = 0; axis < 3; axis++) {
        positions[3 * i + axis] = tubes.place(point, frame, u, v, along, axis);
      }
      owners[i] = point;
      counts[i] = holds(point, i);
    }
  }

  private void enclose(int node, int from, int to) {
    Arrays.fill(boxes, 6 * node, 6 * node + 3, Double.POSITIVE_INFINITY);
    Arrays.fill(boxes, 6 * node + 3, 6 * node + 6, Double.NEGATIVE_INFINITY);
    if (to - from > LEAF) {
      enclose(2 * node, from, (from + to) / 2);
      enclose(2 * node + 1, (from + to) / 2, to);
      for (int child = 2 * node; child <= 2 * node + 1; child++) {
        include(node, boxes, 6 * child);
        include(node, boxes, 6 * child + 3);
        left[node] += left[child];
      }
    } else {
      for (int i = from; i < to; i++) {
        include(node, positions, 3 * i);
        left[node] += counts[i] ? 1 : 0;
      }
    }
  }

  private void include(int node, double[] coordinates, int start) {
    for (int axis = 0, at = 6 * node; axis < 3; axis++, at++) {
      boxes[at] = Math.min(boxes[at], coordinates[start + axis]);
      boxes[at + 3] = Math.max(boxes[at + 3], coordinates[start + axis]);
    }
  }

  /** Strikes out the samples of later tubes that a group holds, and says how many they were. */
  private int strike(int first, int node, int from, int to) {
    if (owners[to - 1] <= first || left[node] == 0) {
      return 0;
    }
    for (int axis = 0; axis < 3; axis++) {
      if (boxes[6 * node + axis] > query[3 + axis] || boxes[6 * node + 3 + axis] < query[axis]) {
        return 0;
      }
    }
    int struck = 0;
    if (to - from > LEAF) {
      int middle = (from + to) / 2;
      struck = strike(first, 2 * node, from, middle) + strike(first, 2 * node + 1, middle, to);
    } else {
      for (int i = from; i < to; i++) {
        if (counts[i] && isHeldEarlier(first, i)) {
          counts[i] = false;
          struck++;
        }
      }
    }
    left[node] -= struck;
    return struck;
  }

  private boolean isHeldEarlier(int first, int sample) {
    for (int axis = 0; axis < 3; axis++) {
      double position = positions[3 * sample + axis];
      if (position < query[axis] || position > query[3 + axis]) {
        return false;
      }
    }
    for (int point = first; point < Math.min(first + GROUP, owners[sample]); point++) {
      if (tubes.tree.parent(point) != Tree.ROOT && holds(point, sample)) {
        return true;
      }
    }
    return false;
  }

  private boolean holds(int point, int sample) {
    int at = 3 * sample;
    return tubes.holds(point, positions[at], positions[at + 1], positions[at + 2]);
  }
}
