package fractallab.measure;

import fractallab.core.Job;
import fractallab.core.Limits;
import fractallab.image.Box;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * A summed-area table, which gives the mass in any box in constant time. Boxes of all sizes sweep
 * through the slices together, so only a slab of the table is held, as deep as the deepest box.
 *
 * <p>Where such a slab would be too large it is made thinner. A box that is deeper then keeps the
 * one layer at its front by itself, and reads the slices a second time to move that on.
 */
final class MassTable {
  /** The threads meet after the slices that make up about so many voxels. */
  private static final int BATCH_VOXELS = 1 << 18;

  /** A mask is quickly read again, so its slab is kept below so many bytes. */
  private static final double MASK_SLAB = 0x1p29;

  private final Masses masses;
  private final int batch;
  private final double room;

  /** A row of 0, which also stands for a whole layer before the first. */
  private final long[] zeros;

  private final List<Cursor> cursors = new ArrayList<>();

  /**
   * Entry x of row y of layer z is the mass in the columns to x, rows to y and slices to z. The
   * layer's place is z modulo their number.
   */
  private long[][] slab = {};

  /** A table whose slab takes at most so many bytes, as far as it can be made that thin. */
  MassTable(Masses masses, double bytes) {
    this.masses = masses;
    room = (masses.isMask() ? Math.min(bytes, MASK_SLAB) : bytes) / layerBytes();
    batch = (int) Math.max(1, Math.min(room / 8, BATCH_VOXELS / masses.width / masses.height));
    zeros = new long[masses.words];
  }

  /** The bytes that tables may take now. The collector may round an array up to twice its size. */
  static double spareBytes() {
    return 0.45 * Limits.freeMemory();
  }

  /** Gives the layers that lie a fixed number of slices behind the sweep. */
  private final class Cursor {
    private final int lag;
    private long[] own = zeros;
    private int reached = -1;

    Cursor(int lag) {
      this.lag = lag;
      cursors.add(this);
    }

    /** While one batch of layers is in use, the next is written. */
    int layersNeeded() {
      return (int) Math.min(masses.depth, lag + 2L * batch);
    }

    long[] layer(int step, Job job) {
      int z = Math.min(masses.depth - 1, step - lag);
      if (z < 0 || own == zeros) {
        return z < 0 ? zeros : slab[z % slab.length];
      }
      while (reached < z) {
        masses.addSlice(++reached, own, own, job);
      }
      return own;
    }
  }

  /** The boxes of one size whose last slice follows the sweep. One thread uses it at a time. */
  final class Window {
    /**
     * After {@link #band}, the box whose last column is x holds {@code line[x + box.width] −
     * line[x]}, for x up to {@code width + box.width − 2}.
     */
    final long[] line;

    private final Box box;
    private final Cursor frontCursor;
    private final Cursor backCursor;
    private long[] front = zeros;
    private long[] back = zeros;

    /** Makes boxes whose last slice is {@code lag} slices behind the sweep, before that starts. */
    Window(Box box, int lag) {
      this.box = box;
      line = new long[masses.width + 2 * box.width];
      frontCursor = new Cursor(lag + box.depth);
      backCursor = new Cursor(lag);
    }

    void moveTo(int step, Job job) {
      front = frontCursor.layer(step, job);
      back = backCursor.layer(step, job);
    }

    /** Fills {@link #line} for the boxes whose last row is y. They may reach beyond the table. */
    void band(int y) {
      int words = masses.words;
      int bottom = Math.min(masses.height - 1, y) * words;
      int top = Math.max(0, y - box.height) * words;
      long[] all = back;
      long[] before = front;
      long[] above = y < box.height ? zeros : back;
      long[] both = y < box.height ? zeros : front;
      int frontBottom = front == zeros ? 0 : bottom;
      int frontTop = front == zeros ? 0 : top;
      long[] into = line;
      int left = box.width;
      if (masses.folded) {
        for (int x = 0; x < words; x++) {
          long pair =
              all[bottom + x] - before[frontBottom + x] - above[top + x] + both[frontTop + x];
          into[left + x] = pair & 0xFFFFFFFFL;
          into[left + words + x] = pair >>> 32;
        }
      } else {
        for (int x = 0; x < words; x++) {
          into[left + x] =
              all[bottom + x] - before[frontBottom + x] - above[top + x] + both[frontTop + x];
        }
      }
      Arrays.fill(into, left + masses.width, into.length, whole());
    }

    /** The mass in all rows and slices of the last {@link #band}. */
    long whole() {
      return line[box.width + masses.width - 1];
    }
  }

  /**
   * Calls each visitor with the steps from 0 to {@code steps − 1} in turn. Step z is at slice z,
   * and may be beyond the last. The visitors run side by side, while the next slices are read.
   *
   * @param tables tables of the same block, whose windows the visitors move
   */
  static void sweep(
      List<MassTable> tables, List<? extends IntConsumer> visitors, int steps, Job job) {
    if (visitors.isEmpty()) {
      return;
    }
    int batch = tables.stream().mapToInt(table -> table.batch).min().orElse(1);
    for (MassTable table : tables) {
      table.allocate();
      table.read(0, batch, job);
    }
    for (int start = 0; start < steps; start += batch) {
      int from = start;
      int to = Math.min(steps, start + batch);
      job.part((double) from / steps, (double) to / steps)
          .forEach(
              1 + visitors.size(),
              task -> {
                if (task == 0) {
                  tables.forEach(table -> table.read(from + batch, batch, job));
                  return;
                }
                for (int step = from; step < to; step++) {
                  visitors.get((int) task - 1).accept(step);
                }
              });
    }
  }

  /** Takes the deepest slab that is of use and has room, or else the cheapest. */
  private void allocate() {
    int[] depths = cursors.stream().mapToInt(Cursor::layersNeeded).sorted().toArray();
    int best = depths[0];
    for (int layers : depths) {
      if (cost(layers) <= Math.max(room, cost(best))) {
        best = layers;
      }
    }
    Limits.requireMemory(cost(best) * layerBytes(), "A slab of this image's summed masses");
    slab = new long[best][masses.words * masses.height];
    for (Cursor cursor : cursors) {
      if (cursor.layersNeeded() > best) {
        cursor.own = new long[masses.words * masses.height];
      }
    }
  }

  /** How many cursors need a layer of their own beside such a slab. */
  private long strays(int layers) {
    return cursors.stream().filter(cursor -> cursor.layersNeeded() > layers).count();
  }

  private long cost(int layers) {
    return layers + strays(layers);
  }

  private double layerBytes() {
    return 8.0 * masses.words * masses.height;
  }

  private void read(int from, int count, Job job) {
    for (int z = from; z < Math.min(masses.depth, from + count); z++) {
      masses.addSlice(z, slab[Math.max(0, z - 1) % slab.length], slab[z % slab.length], job);
    }
  }
}
