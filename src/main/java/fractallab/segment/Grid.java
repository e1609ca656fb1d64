package fractallab.segment;

import fractallab.geometry.Bounds;
import fractallab.image.Box;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;

/** Boxes on one grid, laid from the corner of the foreground's bounding box as ImageJ lays it. */
public final class Grid {
  private Grid() {}

  /** How many squares of this side hold foreground, in a plane. */
  public static long count(Mask mask, int size) {
    return count(mask, new Box(size, size, 1, size));
  }

  /** Those squares, in the plane's pixel coordinates. */
  public static List<Bounds> boxes(Mask mask, int size) {
    List<Bounds> boxes = new ArrayList<>();
    visit(
        mask,
        new Box(size, size, 1, size),
        0,
        (x, y) -> {
          boxes.add(new Bounds(x, (double) x + size, y, (double) y + size));
          return 1;
        });
    return boxes;
  }

  /** How many boxes hold foreground. */
  public static long count(Mask mask, Box box) {
    return visit(mask, box, 0, (x, y) -> 1);
  }

  /** How many boxes hold nothing but foreground. */
  public static long countFull(Mask mask, Box box) {
    int width = mask.width - mask.width % box.width;
    int height = mask.height - mask.height % box.height;
    long whole = (long) (width / box.width) * (height / box.height) * (mask.depth / box.depth);
    return whole - visit(mask, box, -1, (x, y) -> x - mask.left < width ? 1 : 0);
  }

  /**
   * Sums a function of the corners of the boxes that hold foreground. With {@code flip} -1 it takes
   * those that hold background, and leaves out boxes that reach past the last row or slice.
   */
  private static long visit(Mask mask, Box box, long flip, IntBinaryOperator corner) {
    int height = flip == 0 ? mask.height : mask.height - mask.height % box.height;
    int depth = flip == 0 ? mask.depth : mask.depth - mask.depth % box.depth;
    long sum = 0;
    long[] band = new long[mask.stride];
    for (int z = 0; z < depth; z += box.depth) {
      for (int y = 0; y < height; y += box.height) {
        Arrays.fill(band, 0);
        for (int slice = z; slice < Math.min(depth, z + box.depth); slice++) {
          merge(mask.slices[slice], y, Math.min(height, y + box.height), flip, band);
        }
        for (int x = nextBit(band, 0); x >= 0; x = nextBit(band, x + box.width)) {
          x -= x % box.width;
          sum += corner.applyAsInt(mask.left + x, mask.top + y);
        }
      }
    }
    return sum;
  }

  private static void merge(long[] slice, int fromRow, int toRow, long flip, long[] band) {
    for (int at = fromRow * band.length; at < toRow * band.length; at += band.length) {
      for (int i = 0; i < band.length; i++) {
        band[i] |= slice[at + i] ^ flip;
      }
    }
  }

  private static int nextBit(long[] bits, int from) {
    for (int i = from >> 6; i < bits.length; i++) {
      long word = i == from >> 6 ? bits[i] & -1L << from : bits[i];
      if (word != 0) {
        return 64 * i + Long.numberOfTrailingZeros(word);
      }
    }
    return -1;
  }
}
