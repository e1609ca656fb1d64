package fractallab.measure;

import fractallab.core.Job;
import fractallab.core.Limits;
import fractallab.image.Volume;
import fractallab.image.Voxel;
import java.util.Arrays;
import java.util.BitSet;

/** A working copy of a height map or a profile, in which NaN stands for no data. */
public final class Heights {
  /** 1 for a profile, and 2 for a surface. */
  public final int axes;

  public final int width;
  public final int height;
  final Voxel voxel;
  final float[][] rows;

  private Heights(float[][] rows, int width, Voxel voxel) {
    this.rows = rows;
    this.width = width;
    this.voxel = voxel;
    height = rows.length;
    axes = height == 1 ? 1 : 2;
  }

  /** Copies a plane. One of a single row or column is a profile. */
  public static Heights of(Volume plane, Job job) {
    Limits.requireMemory(4.5 * plane.width * plane.height, "Measuring this image");
    float[][] rows = new float[plane.height][];
    plane.scan(job, () -> rows, (all, values, y, z) -> all[y] = finite(values));
    if (Math.min(plane.width, plane.height) != 1) {
      return new Heights(rows, plane.width, plane.voxel);
    }
    float[] profile = plane.height == 1 ? rows[0] : finite(plane.slice(0).toArray());
    double step = plane.voxel.sides()[plane.height == 1 ? 0 : 1] * plane.voxel.length;
    Voxel square = Volume.of(1, new float[1]).inUnit(plane.unit(), step).voxel;
    return new Heights(new float[][] {profile}, profile.length, square);
  }

  /** Returns the root mean square distance of the heights from their mean. */
  public double rms() {
    double count = 0;
    double sum = 0;
    double squares = 0;
    double origin = Double.NaN;
    for (float[] row : rows) {
      for (float value : row) {
        if (!Float.isNaN(value)) {
          origin = count++ == 0 ? value : origin;
          sum += value - origin;
          squares += (value - origin) * (value - origin);
        }
      }
    }
    return Math.sqrt(Math.max(0, squares / count - sum * sum / count / count));
  }

  /** Returns these heights with NaN at some pixels, numbered row by row. Other rows are shared. */
  Heights without(BitSet pixels) {
    float[][] kept = rows.clone();
    for (int at = pixels.nextSetBit(0); at >= 0; at = pixels.nextSetBit(at + 1)) {
      int y = at / width;
      kept[y] = kept[y] == rows[y] ? rows[y].clone() : kept[y];
      kept[y][at % width] = Float.NaN;
    }
    return new Heights(kept, width, voxel);
  }

  /** Returns the height at a place, or NaN if that lies outside. */
  public float at(int x, int y) {
    return x >= 0 && x < width && y >= 0 && y < height ? rows[y][x] : Float.NaN;
  }

  /** Returns a copy of a row (axis 0) or of a column (axis 1). */
  double[] line(int axis, int index) {
    double[] line = new double[axis == 0 ? width : height];
    Arrays.setAll(line, i -> axis == 0 ? rows[index][i] : rows[i][index]);
    return line;
  }

  /** Returns the number of rows (axis 0) or of columns (axis 1). */
  int lines(int axis) {
    return axis == 0 ? height : width;
  }

  /** Returns the longer side, in units of a pixel's shorter one. */
  double extent() {
    return voxel.longest(width, height);
  }

  private static float[] finite(float[] values) {
    float[] copy = values.clone();
    for (int x = 0; x < copy.length; x++) {
      copy[x] = Float.isInfinite(copy[x]) ? Float.NaN : copy[x];
    }
    return copy;
  }
}
