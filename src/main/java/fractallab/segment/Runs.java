package fractallab.segment;

import fractallab.image.Volume;
import java.util.Arrays;

/**
 * One object of an image as runs along its rows. It costs what its own outline costs, so that all
 * objects of an image can be held at once, and each made into a mask when its turn comes.
 */
public final class Runs {
  private final Volume source;
  private final long number;
  private final VoxelBounds span = new VoxelBounds();

  /** Four numbers for each run: its first column, the column after it, its row and its slice. */
  private int[] runs = new int[16];

  private int used;

  Runs(Volume source, long number) {
    this.source = source;
    this.number = number;
  }

  /** Adds a run, in the coordinates of the whole image. */
  void add(int start, int end, int y, int z) {
    if (used == runs.length) {
      runs = Arrays.copyOf(runs, 2 * used);
    }
    runs[used++] = start;
    runs[used++] = end;
    runs[used++] = y;
    runs[used++] = z;
    span.include(start, y, z);
    span.include(end - 1, y, z);
  }

  Runs addAll(Runs other) {
    for (int at = 0; at < other.used; at += 4) {
      add(other.runs[at], other.runs[at + 1], other.runs[at + 2], other.runs[at + 3]);
    }
    return this;
  }

  /** Returns the object's label, or for a particle its place in the order of the rows, from 1. */
  public long number() {
    return number;
  }

  /** Returns whether the object reaches the edge of the image, or of the box of its region. */
  public boolean touchesEdge() {
    int[] first = {source.left(), source.top(), 0};
    int[] sizes = {source.width, source.height, source.depth};
    for (int axis = 0; axis < source.space(); axis++) {
      if (span.start(axis) == first[axis]
          || span.start(axis) + span.size(axis) == first[axis] + sizes[axis]) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether its pixels lie mostly alone and far apart, as those of one grey level do. */
  public boolean isScattered() {
    long voxels = 0;
    for (int at = 0; at < used; at += 4) {
      voxels += runs[at + 1] - runs[at];
    }
    return voxels < used / 2 && 2 * span.size(0) > source.width && 2 * span.size(1) > source.height;
  }

  /** Returns the object by itself, in its own bounding box. */
  public Mask mask() {
    Mask mask = Mask.blank(source, span);
    for (int at = 0; at < used; at += 4) {
      mask.fill(
          runs[at] - mask.left,
          runs[at + 1] - mask.left,
          runs[at + 2] - mask.top,
          runs[at + 3] - mask.front);
    }
    return mask;
  }
}
