package fractallab.segment;

import fractallab.core.Job;
import fractallab.image.Region;
import fractallab.image.Volume;

/** Cuts masks, and turns them into pixels. Each call costs what the box that it works on costs. */
public final class Masks {
  /** Takes the columns from one up to another, in a row of a slice. */
  @FunctionalInterface
  public interface RunVisitor {
    /** Takes one run. */
    void visit(int start, int end, int y, int z);
  }

  private Masks() {}

  /** Visits each run of foreground, in the coordinates of the whole image. */
  public static void forEachRun(Mask mask, RunVisitor visitor) {
    for (int z = 0; z < mask.depth; z++) {
      for (int y = 0; y < mask.height; y++) {
        for (int x = mask.next(true, 0, y, z); x < mask.width; ) {
          int end = mask.next(false, x, y, z);
          visitor.visit(mask.left + x, mask.left + end, mask.top + y, mask.front + z);
          x = mask.next(true, end, y, z);
        }
      }
    }
  }

  /** Returns the mask of no pixels. */
  public static Mask none(Volume image) {
    return new Runs(image, 0).mask();
  }

  /** Returns the bounding box as {x, y, width, height}. */
  public static int[] box(Mask mask) {
    return new int[] {mask.left, mask.top, mask.width, mask.height};
  }

  /** Returns the part of a mask in a region. The region's edge is then an edge of the shape. */
  public static Mask within(Mask mask, Region region, Job job) {
    Region part = region.clipped(new Region("", box(mask), null, 0, 0));
    Runs kept = new Runs(mask.source, 0);
    for (int z = 0; z < mask.depth; z++) {
      for (int y = part.y; y < part.y + part.height; y++) {
        job.checkCancelled();
        for (int x = part.x, start = x; x <= part.x + part.width; x++) {
          if (!mask.get(x - mask.left, y - mask.top, z) || !part.holds(x, y, mask.front + z)) {
            if (x > start) {
              kept.add(start, x, y, mask.front + z);
            }
            start = x + 1;
          }
        }
      }
    }
    return kept.mask();
  }
}
