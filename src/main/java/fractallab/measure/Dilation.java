package fractallab.measure;

import fractallab.core.Job;
import fractallab.image.Box;
import fractallab.image.Volume;
import fractallab.render.Plane;
import fractallab.segment.Mask;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;

/**
 * Box counts averaged over every position of the grid. A box meets the mask exactly when its corner
 * lies in the mask dilated by that box, so that volume over the box's own is the mean count.
 *
 * <p>Each size follows from the one before by one shifted OR along each axis, on 64 voxels at once.
 * Rows are padded to the last size, so a whole slice shifts as one string of bits in one flat loop.
 */
public final class Dilation {
  private final Mask mask;
  private final int stride;
  private final long[][] slices;

  /** The box that the slices are dilated by so far. */
  private int width = 1;

  private int height = 1;
  private int depth = 1;

  private Dilation(Mask mask, Box largest) {
    this.mask = mask;
    stride = Mask.words(mask.width + largest.width - 1);
    slices =
        Mask.allocate(stride, mask.height + largest.height - 1, mask.depth + largest.depth - 1);
    for (int z = 0; z < mask.depth; z++) {
      for (int y = 0; y < mask.height; y++) {
        System.arraycopy(mask.slices[z], y * mask.stride, slices[z], y * stride, mask.stride);
      }
    }
  }

  /** The voxels in the mask dilated by each of the rising boxes, not clipped at any border. */
  public static long[] volumes(Mask mask, List<Box> boxes, Job job) {
    return volumes(mask, boxes, (dilation, index) -> {}, job);
  }

  /** The same, and shows the dilated mask at each box, with that box's index. */
  static long[] volumes(Mask mask, List<Box> boxes, ObjIntConsumer<Dilation> viewer, Job job) {
    long[] volumes = new long[boxes.size()];
    if (boxes.isEmpty()) {
      return volumes;
    }
    Dilation dilation = new Dilation(mask, boxes.get(boxes.size() - 1));
    for (int i = 0; i < volumes.length; i++) {
      Job step = job.part((double) i / volumes.length, (i + 1.0) / volumes.length);
      do {
        volumes[i] = dilation.growTowards(boxes.get(i), step);
      } while (!dilation.reached(boxes.get(i)));
      viewer.accept(dilation, i);
    }
    return volumes;
  }

  /**
   * Returns the dilated voxels in each of n × n blocks of the mask's bounding box, through all
   * slices. A box belongs to the block that its centre is in, or is nearest to.
   */
  long[] blocks(int n) {
    long[] counts = new long[n * n];
    int[] ends = new int[n];
    Arrays.setAll(
        ends, i -> i == n - 1 ? 64 * stride : (int) ((i + 1L) * mask.width / n) + width / 2);
    for (int z = 0; z < mask.depth + depth - 1; z++) {
      for (int y = 0; y < mask.height + height - 1; y++) {
        int band = (int) Math.max(0, Math.min(n - 1, (long) (y - height / 2) * n / mask.height));
        long before = 0;
        long whole = 0;
        for (int i = 0, word = 0; i < n; i++) {
          for (; word < ends[i] >> 6; word++) {
            whole += Long.bitCount(slices[z][y * stride + word]);
          }
          long upTo =
              whole
                  + (word == stride
                      ? 0
                      : Long.bitCount(slices[z][y * stride + word] & ~(-1L << ends[i])));
          counts[band * n + i] += upTo - before;
          before = upTo;
        }
      }
    }
    return counts;
  }

  /** Returns the dilated mask as a volume of 1 and 0. */
  Volume asVolume() {
    int across = mask.width + width - 1;
    int down = mask.height + height - 1;
    return Volume.of(
        new int[] {across, down, mask.depth + depth - 1},
        new double[] {1, 1, 1},
        z ->
            new Plane(
                across,
                down,
                (y, row) -> {
                  for (int x = 0; x < across; x++) {
                    row[x] = slices[z][y * stride + (x >> 6)] >>> x & 1;
                  }
                }));
  }

  private boolean reached(Box box) {
    return width == box.width && height == box.height && depth == box.depth;
  }

  /**
   * A side can at most double in one step, or the copies would leave a gap. A shift stays within a
   * word.
   */
  private long growTowards(Box box, Job job) {
    int dx = Math.min(Math.min(width, Long.SIZE - 1), box.width - width);
    int dy = Math.min(height, box.height - height);
    int dz = Math.min(depth, box.depth - depth);
    width += dx;
    height += dy;
    depth += dz;
    int words = (mask.height + height - 1) * stride;
    int used = mask.depth + depth - 1;
    for (int z = used - 1; z >= dz && dz > 0; z--) {
      job.checkCancelled();
      or(slices[z], slices[z - dz], words);
    }
    return job
        .forEach(
            used,
            () -> new long[1],
            (count, z) -> {
              spreadDown(slices[(int) z], words, dy * stride);
              count[0] += spreadRight(slices[(int) z], words, dx);
            })
        .stream()
        .mapToLong(count -> count[0])
        .sum();
  }

  private static void or(long[] bits, long[] other, int words) {
    for (int i = 0; i < words; i++) {
      bits[i] |= other[i];
    }
  }

  /** Works from the end, so that the word it reads is not yet changed. */
  private static void spreadDown(long[] bits, int words, int offset) {
    for (int i = words - 1; i >= offset; i--) {
      bits[i] |= bits[i - offset];
    }
  }

  /** ORs the bits with themselves moved right by less than a word, and counts them. */
  private static long spreadRight(long[] bits, int words, int shift) {
    long count = 0;
    long carry = 0;
    for (int i = 0; i < words; i++) {
      long word = bits[i];
      long spread = word | word << shift | carry;
      carry = word >>> 1 >>> ~shift;
      bits[i] = spread;
      count += Long.bitCount(spread);
    }
    return count;
  }
}
