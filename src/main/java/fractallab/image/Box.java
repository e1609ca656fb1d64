package fractallab.image;

import java.util.ArrayList;
import java.util.List;

/** A box of whole voxels that stands for a square or a cube. */
public final class Box {
  public static final Box UNIT = new Box(1, 1, 1, 1);

  public final int width;
  public final int height;
  public final int depth;

  /** The side of the square or cube of the same content, in units of a voxel's shortest side. */
  public final double size;

  public Box(int width, int height, int depth, double size) {
    this.width = width;
    this.height = height;
    this.depth = depth;
    this.size = size;
  }

  /** The number of voxels. */
  public double voxels() {
    return (double) width * height * depth;
  }

  public static double[] sizes(List<Box> boxes) {
    return boxes.stream().mapToDouble(box -> box.size).toArray();
  }

  /** The boxes from a size up, grown to odd sides so that each has a voxel at its centre. */
  public static List<Box> centred(List<Box> boxes, double least) {
    List<Box> odd = new ArrayList<>();
    for (Box box : boxes) {
      Box grown = new Box(box.width | 1, box.height | 1, box.depth | 1, 0);
      double size =
          box.size * Math.pow(grown.voxels() / box.voxels(), box.depth > 1 ? 1.0 / 3 : 0.5);
      size = Math.rint(size * 1e6) / 1e6;
      if (size >= least && (odd.isEmpty() || size > odd.get(odd.size() - 1).size)) {
        odd.add(new Box(grown.width, grown.height, grown.depth, size));
      }
    }
    return odd;
  }
}
