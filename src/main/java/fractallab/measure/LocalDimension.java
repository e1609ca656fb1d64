package fractallab.measure;

import fractallab.core.Job;
import fractallab.core.LeastSquares;
import fractallab.core.Refusal;
import fractallab.image.Box;
import fractallab.image.Voxel;
import fractallab.segment.Mask;
import java.util.Arrays;
import java.util.List;

/**
 * The local dimension at each foreground pixel of a plane: the slope of the log of the foreground
 * in squares about the pixel against the log of their side. The local connected dimension counts
 * only what is connected to the pixel within the largest square (Landini, Murray and Misson, IOVS
 * 36, 1995). A square that would reach beyond the image is moved inside it.
 */
public final class LocalDimension {
  private static final int PER_OCTAVE = 3;

  /** A flood of the largest square must stay a small piece of work. */
  private static final int MAX_CONNECTED_SIDE = 513;

  private final Mask mask;
  private final List<Box> boxes;

  /** What each ln(mass) is multiplied by to give the slope of the line. */
  private final double[] factors;

  private LocalDimension(Mask mask, List<Box> boxes) {
    this.mask = mask;
    this.boxes = boxes;
    double[] sizes = Box.sizes(boxes);
    double[] weights = LogLogCurve.weights(sizes, 0, Double.POSITIVE_INFINITY);
    factors = new double[sizes.length];
    for (int i = 0; i < factors.length; i++) {
      double[] unit = new double[sizes.length];
      unit[i] = 1;
      factors[i] = new LeastSquares(unit, weights, LeastSquares.logs(sizes)).slope;
    }
  }

  /**
   * Writes the dimension of each foreground pixel into a plane of the whole image's size.
   *
   * @return the sides of the smallest and the largest square, which are odd
   * @throws Refusal if the sizes leave fewer than three squares
   */
  public static SizeRange map(
      Mask mask,
      double smallest,
      double largest,
      boolean connected,
      float[] plane,
      int width,
      Job job) {
    Voxel voxel = mask.source.voxel;
    List<Box> boxes =
        Box.centred(
            voxel.spanning(
                smallest,
                Math.min(largest, 2.0 * Math.max(width, plane.length / width)),
                PER_OCTAVE),
            1);
    if (boxes.size() < 3) {
      throw new Refusal("minsize and maxsize must leave at least three odd sides between them.");
    } else if (connected && boxes.get(boxes.size() - 1).size > MAX_CONNECTED_SIDE) {
      throw Refusal.of(
          "maxsize must be at most %d pixels for method=connected.", MAX_CONNECTED_SIDE);
    }
    LocalDimension local = new LocalDimension(mask, boxes);
    SummedMask table = connected || mask.width == 0 ? null : new SummedMask(mask, job);
    job.forEach(
        mask.height,
        () -> local.new Flood(connected),
        (flood, row) -> {
          int y = (int) row;
          for (int x = mask.next(true, 0, y, 0); x < mask.width; x = mask.next(true, x + 1, y, 0)) {
            job.checkCancelled();
            int[] masses = table == null ? flood.masses(x, y) : local.masses(table, x, y);
            plane[(mask.top + y) * width + mask.left + x] = local.slope(masses);
          }
        });
    return SizeRange.of(voxel, boxes.get(0).size, boxes.get(boxes.size() - 1).size);
  }

  private int[] masses(SummedMask table, int x, int y) {
    int[] masses = new int[boxes.size()];
    for (int i = 0; i < masses.length; i++) {
      Box box = boxes.get(i);
      masses[i] = table.count(leftOf(box, x), topOf(box, y), box);
    }
    return masses;
  }

  /** Returns the first column of a square about a pixel, from the corner of the mask's box. */
  private int leftOf(Box box, int x) {
    return start(x, box.width, mask.source.left() - mask.left, mask.source.width);
  }

  private int topOf(Box box, int y) {
    return start(y, box.height, mask.source.top() - mask.top, mask.source.height);
  }

  private static int start(int centre, int side, int first, int room) {
    return Math.max(first, Math.min(first + room - side, centre - side / 2));
  }

  private float slope(int[] masses) {
    double slope = 0;
    for (int i = 0; i < masses.length; i++) {
      slope += factors[i] * Math.log(masses[i]);
    }
    return (float) slope;
  }

  /** Floods the largest square from its centre, a run at a time. Each thread has its own. */
  private final class Flood {
    private final Box window = boxes.get(boxes.size() - 1);

    /** For each pixel of the window, the flood that last reached it. */
    private final int[] reached;

    private final int[] seeds;

    /** Where each square starts in the window. */
    private final int[] lefts = new int[boxes.size()];

    private final int[] tops = new int[boxes.size()];
    private int flood;
    private int waiting;
    private int left;
    private int top;

    Flood(boolean needed) {
      reached = new int[needed ? window.width * window.height : 0];
      seeds = new int[2 * reached.length];
    }

    int[] masses(int x, int y) {
      int[] masses = new int[boxes.size()];
      flood++;
      left = leftOf(window, x);
      top = topOf(window, y);
      for (int i = 0; i < masses.length; i++) {
        lefts[i] = leftOf(boxes.get(i), x) - left;
        tops[i] = topOf(boxes.get(i), y) - top;
      }
      seeds[waiting++] = (y - top) * window.width + x - left;
      while (waiting > 0) {
        int seed = seeds[--waiting];
        if (reached[seed] != flood) {
          take(seed % window.width, seed / window.width, masses);
        }
      }
      return masses;
    }

    private void take(int column, int row, int[] masses) {
      int start = column;
      while (start > 0 && mask.get(left + start - 1, top + row, 0)) {
        start--;
      }
      int end = Math.min(window.width, mask.next(false, left + column, top + row, 0) - left);
      Arrays.fill(reached, row * window.width + start, row * window.width + end, flood);
      for (int i = 0; i < masses.length; i++) {
        Box box = boxes.get(i);
        if (row >= tops[i] && row < tops[i] + box.height) {
          masses[i] += Math.max(0, Math.min(end, lefts[i] + box.width) - Math.max(start, lefts[i]));
        }
      }
      for (int next = row - 1; next <= row + 1; next += 2) {
        boolean inRun = false;
        for (int at = Math.max(0, start - 1);
            next >= 0 && next < window.height && at <= Math.min(end, window.width - 1);
            at++) {
          boolean open =
              mask.get(left + at, top + next, 0) && reached[next * window.width + at] != flood;
          if (open && !inRun) {
            seeds[waiting++] = next * window.width + at;
          }
          inRun = open;
        }
      }
    }
  }
}
