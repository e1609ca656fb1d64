package fractallab.segment;

import fractallab.core.Job;
import fractallab.core.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * The connected pieces of a mask, whose voxels touch at a face, an edge or a corner. They are found
 * by union-find over the runs of each row, so the cost follows the number of runs.
 */
public final class Components {
  private final Mask mask;

  /** The runs of row z · height + y are those from this index up to the next row's. */
  private final int[] firstRun;

  private final int[] starts;
  private final int[] ends;

  /** For each run, an earlier run of its piece; in the end the first. */
  private final int[] parents;

  /** For the first run of a piece, its number of voxels. */
  private final long[] sizes;

  public Components(Mask mask, Job job) {
    this.mask = mask;
    long runs = countRuns(mask);
    Limits.requireMemory(
        20.0 * runs + 4.0 * mask.height * mask.depth, "Finding this mask's connected pieces");
    firstRun = new int[mask.height * mask.depth + 1];
    starts = new int[Math.toIntExact(runs)];
    ends = new int[starts.length];
    parents = new int[starts.length];
    sizes = new long[starts.length];
    Arrays.setAll(parents, run -> run);
    for (int row = 0; row + 1 < firstRun.length; row++) {
      job.checkCancelled();
      readRuns(row);
      int y = row % mask.height;
      if (y > 0) {
        join(row, row - 1);
      }
      for (int dy = -1; dy <= 1 && row >= mask.height; dy++) {
        if (y + dy >= 0 && y + dy < mask.height) {
          join(row, row - mask.height + dy);
        }
      }
    }
    for (int run = 0; run < parents.length; run++) {
      parents[run] = parents[parents[run]];
      sizes[parents[run]] += ends[run] - starts[run];
    }
  }

  /** Returns the number of voxels in the largest piece. */
  public long largest() {
    return Arrays.stream(sizes).max().orElse(0);
  }

  /** Returns the mask of the pieces that have more than so many voxels. */
  public Mask largerThan(long voxels, Job job) {
    return keeping(piece -> sizes[piece] > voxels, job);
  }

  /** Returns the mask of the pieces that share a voxel with another mask over the same box. */
  Mask touching(Mask seeds, Job job) {
    BitSet touched = new BitSet();
    for (int row = 0; row + 1 < firstRun.length; row++) {
      for (int run = firstRun[row]; run < firstRun[row + 1]; run++) {
        if (seeds.next(true, starts[run], row % mask.height, row / mask.height) < ends[run]) {
          touched.set(parents[run]);
        }
      }
    }
    return keeping(touched::get, job);
  }

  /** Takes a test of a piece's first run. */
  private Mask keeping(IntPredicate test, Job job) {
    Mask kept = mask.blank();
    for (int row = 0; row + 1 < firstRun.length; row++) {
      for (int run = firstRun[row]; run < firstRun[row + 1]; run++) {
        if (test.test(parents[run])) {
          kept.fill(starts[run], ends[run], row % mask.height, row / mask.height);
        }
      }
    }
    return kept.cropped(job);
  }

  /** Returns the pieces that have at least so many voxels, in the order of their first rows. */
  List<Runs> pieces(double least) {
    List<Runs> pieces = new ArrayList<>();
    int[] places = new int[parents.length];
    for (int row = 0; row + 1 < firstRun.length; row++) {
      for (int run = firstRun[row]; run < firstRun[row + 1]; run++) {
        if (sizes[parents[run]] < least) {
          continue;
        } else if (parents[run] == run) {
          places[run] = pieces.size();
          pieces.add(new Runs(mask.source, pieces.size() + 1L));
        }
        pieces
            .get(places[parents[run]])
            .add(
                mask.left + starts[run],
                mask.left + ends[run],
                mask.top + row % mask.height,
                mask.front + row / mask.height);
      }
    }
    return pieces;
  }

  private static long countRuns(Mask mask) {
    long runs = 0;
    for (long[] slice : mask.slices) {
      for (int at = 0; at < slice.length; at++) {
        long carry = at % mask.stride == 0 ? 0 : slice[at - 1] >>> 63;
        runs += Long.bitCount(slice[at] & ~(slice[at] << 1 | carry));
      }
    }
    return runs;
  }

  private void readRuns(int row) {
    int y = row % mask.height;
    int z = row / mask.height;
    int run = firstRun[row];
    for (int x = mask.next(true, 0, y, z); x < mask.width; run++) {
      starts[run] = x;
      ends[run] = mask.next(false, x, y, z);
      x = mask.next(true, ends[run], y, z);
    }
    firstRun[row + 1] = run;
  }

  private void join(int row, int earlier) {
    int run = firstRun[row];
    int other = firstRun[earlier];
    while (run < firstRun[row + 1] && other < firstRun[earlier + 1]) {
      if (starts[run] <= ends[other] && starts[other] <= ends[run]) {
        int a = root(run);
        int b = root(other);
        parents[Math.max(a, b)] = Math.min(a, b);
      }
      if (ends[run] < ends[other]) {
        run++;
      } else {
        other++;
      }
    }
  }

  private int root(int run) {
    int at = run;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
