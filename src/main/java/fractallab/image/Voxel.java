package fractallab.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The shape of a voxel, and the boxes of whole voxels that come nearest to being cubes. */
public final class Voxel {
  public static final String PIXEL = "pixel";
  private static final double MAX_SIDE = 1e9;

  /** The image's unit of length, and the shortest side in that unit. */
  public final String unit;

  public final double length;

  /** The number of axes: 2 or 3. */
  public final int space;

  /** The sides along those axes, in units of the shortest. All lengths here are in that unit. */
  private final double[] sides;

  /** Sides that are not positive numbers are taken as equal. */
  public Voxel(double[] size, boolean solid) {
    this(size, solid, PIXEL);
  }

  /** The same, with sides in a named unit. */
  Voxel(double[] size, boolean solid, String name) {
    space = solid ? 3 : 2;
    double[] given = Arrays.stream(size, 0, space).map(Math::abs).toArray();
    boolean usable = Arrays.stream(given).allMatch(side -> side > 0 && Double.isFinite(side));
    double least = Arrays.stream(given).min().orElse(1);
    boolean calibrated = usable && !name.trim().matches("(?i)(pixels?|px)?");
    unit = calibrated ? name.trim() : PIXEL;
    length = calibrated ? least : 1;

    sides =
        Arrays.stream(given)
            .map(side -> usable ? snapped(Math.min(MAX_SIDE, side / least)) : 1)
            .toArray();
  }

  /** Files round the sides, and not each in the same way. That must not change a box. */
  private static double snapped(double ratio) {
    return Math.abs(ratio / Math.rint(ratio) - 1) < 1e-3
        ? Math.rint(ratio)
        : Math.rint(ratio * 1e5) / 1e5;
  }

  /** The sides along x, y and z; in a plane the last is 1. */
  public double[] sides() {
    return new double[] {sides[0], sides[1], space == 3 ? sides[2] : 1};
  }

  /** The longest side. */
  public double coarsest() {
    return Math.max(sides[0], Math.max(sides[1], sides[space - 1]));
  }

  /** The longest side of a block of so many voxels. */
  public double longest(int... counts) {
    double length = 0;
    for (int axis = 0; axis < space; axis++) {
      length = Math.max(length, counts[axis] * sides[axis]);
    }
    return length;
  }

  /** The shortest side of a block of so many voxels. */
  public double shortest(int... counts) {
    double length = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < space; axis++) {
      length = Math.min(length, counts[axis] * sides[axis]);
    }
    return length;
  }

  /** The box that is nearest to a cube of this side. */
  public Box box(double side) {
    int[] counts = {1, 1, 1};
    double content = 1;
    for (int axis = 0; axis < space; axis++) {
      counts[axis] = (int) Math.max(1, Math.round(side / sides[axis]));
      content *= counts[axis] * sides[axis];
    }
    double size = space == 2 ? Math.sqrt(content) : Math.cbrt(content);
    return new Box(counts[0], counts[1], counts[2], Math.rint(size * 1e6) / 1e6);
  }

  /** The boxes nearest to two sides, and those of the ladder between them. */
  public List<Box> spanning(double least, double most, int perOctave) {
    double from = Math.max(1, Math.round(least / coarsest())) * coarsest();
    double to = Math.round(most / coarsest()) * coarsest();
    List<Box> boxes = new ArrayList<>();
    if (from < to) {
      boxes.add(box(from));
      boxes.addAll(ladder(from + coarsest() / 2, to - coarsest() / 2, perOctave));
      boxes.add(box(to));
    }
    return boxes;
  }

  /** Rising boxes, evenly spaced in the logarithm, each a whole number of the longest side. */
  public List<Box> ladder(double least, double most, int perOctave) {
    List<Box> boxes = new ArrayList<>();
    double last = 0;
    for (int step = 0; last <= most; step++) {
      double side = Math.round(StrictMath.pow(2, (double) step / perOctave)) * coarsest();
      if (side > last && side >= least && side <= most) {
        boxes.add(box(side));
      }
      last = side;
    }
    return boxes;
  }
}
