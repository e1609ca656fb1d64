package fractallab.image;

import fractallab.core.Job;
import fractallab.render.Plane;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * The values that an estimator reads: slices of equal size, with the size of a voxel. A plane is a
 * volume of one slice, and is measured in two dimensions. NaN stands for missing data.
 *
 * <p>A volume holds no values itself. It fetches a slice whenever one is needed, so a virtual stack
 * is never held whole, and the methods that return a volume give a view that is computed as it is
 * read. The values must not change while they are measured.
 */
public final class Volume {
  private static final int STRIP = 64;

  /** Takes one row of values. */
  @FunctionalInterface
  public interface Visitor<S> {
    void visit(S state, float[] row, int y, int z);
  }

  /** Changes one row of values, counted from the volume's own top. */
  @FunctionalInterface
  public interface Change {
    void apply(float[] row, int y, int z);
  }

  /** The voxels of an image that were in view. */
  @FunctionalInterface
  public interface Field {
    /** All of them. */
    Field ALL = (x, y, z) -> true;

    boolean holds(int x, int y, int z);
  }

  public final int width;
  public final int height;
  public final int depth;
  public final Voxel voxel;

  /** The part of the image that this volume is, if it was cut out. */
  private final Region region;

  private final Field field;

  private final IntFunction<Plane> slices;

  private Volume(Region region, Field field, int depth, Voxel voxel, IntFunction<Plane> slices) {
    this.width = region.width;
    this.height = region.height;
    this.depth = depth;
    this.voxel = voxel;
    this.region = region;
    this.field = field;
    this.slices = slices;
  }

  /**
   * Returns a volume over slices that are fetched on demand. Its lengths are reported in pixels.
   *
   * @param size the width, the height and the number of slices
   * @param voxelSize the width, height and depth of a voxel, of which only the proportions matter
   * @param slices gives the slice with a number from 0; it is called repeatedly, and from any
   *     thread
   */
  public static Volume of(int[] size, double[] voxelSize, IntFunction<Plane> slices) {
    return of(size, voxelSize, Voxel.PIXEL, slices);
  }

  /**
   * Returns such a volume whose voxel size is in a named unit, in which its lengths are reported.
   */
  public static Volume of(int[] size, double[] voxelSize, String unit, IntFunction<Plane> slices) {
    return new Volume(
        Region.whole(size[0], size[1]),
        Field.ALL,
        size[2],
        new Voxel(voxelSize, size[2] > 1, unit),
        slices);
  }

  /**
   * Returns a volume of cubic voxels over arrays, not copied, that each hold a slice row by row.
   */
  public static Volume of(int width, float[]... slices) {
    int[] size = {width, slices[0].length / width, slices.length};
    return of(size, new double[] {1, 1, 1}, z -> Plane.of(slices[z], width));
  }

  /** Returns a plane of square pixels as a volume of one slice. */
  public static Volume of(Plane plane) {
    return of(new int[] {plane.width(), plane.height(), 1}, new double[] {1, 1, 1}, z -> plane);
  }

  /** Returns the dimension of the space: 2 for a plane, and otherwise 3. */
  public int space() {
    return voxel.space;
  }

  /** Returns the unit of length, which is {@code pixel} if the image has no calibration. */
  public String unit() {
    return voxel.unit;
  }

  /** Returns the shortest side of a voxel in that unit. A size "in pixels" is a multiple of it. */
  public double pixelLength() {
    return voxel.length;
  }

  /** Returns the longest side of a voxel in that unit. Every box is a whole number of these. */
  public double coarsestLength() {
    return voxel.length * voxel.coarsest();
  }

  /** Returns the area of a pixel or the volume of a voxel, in that unit squared or cubed. */
  public double voxelContent() {
    double[] sides = voxel.sides();
    return sides[0] * sides[1] * sides[2] * Math.pow(voxel.length, voxel.space);
  }

  /** Returns a view whose lengths are multiplied by a factor and stated in another unit. */
  public Volume inUnit(String unit, double factor) {
    double[] sides =
        Arrays.stream(voxel.sides()).map(side -> side * voxel.length * factor).toArray();
    return new Volume(region, field, depth, new Voxel(sides, depth > 1, unit), slices);
  }

  /** Returns a view of a region's bounding box, in every slice, with NaN outside the region. */
  public Volume within(Region area) {
    if (area.covers(width, height)) {
      return this;
    }
    Region part = area.clipped(width, height);
    return new Volume(part, field, depth, voxel, z -> cut(slices.apply(z), part, z));
  }

  /** Returns a view with 1 for the values within a threshold, and 0 for all others and for NaN. */
  public Volume asMask(Threshold threshold) {
    return mapped(
        (row, y, z) -> {
          for (int x = 0; x < width; x++) {
            row[x] = threshold.holds(row[x]) ? 1 : 0;
          }
        });
  }

  /** Returns a view of a whole image that ends at a field of view, with NaN outside that. */
  public Volume limitedTo(Field view) {
    return new Volume(region, view, depth, voxel, slices)
        .mapped(
            (row, y, z) -> {
              for (int x = 0; x < width; x++) {
                row[x] = view.holds(x, y, z) ? row[x] : Float.NaN;
              }
            });
  }

  /** Returns a view with 0 for the values outside a threshold. NaN stays. */
  public Volume zeroOutside(Threshold threshold) {
    return mapped(
        (row, y, z) -> {
          for (int x = 0; x < width; x++) {
            row[x] = threshold.holds(row[x]) || Float.isNaN(row[x]) ? row[x] : 0;
          }
        });
  }

  /** Returns a view with NaN in place of one value, such as a file's mark for missing data. */
  public Volume without(float value) {
    return mapped(
        (row, y, z) -> {
          for (int x = 0; x < width; x++) {
            row[x] = row[x] == value ? Float.NaN : row[x];
          }
        });
  }

  /** Returns boxes whose sides rise geometrically, up to the volume's longest side at most. */
  public List<Box> ladder(double least, double most, int perOctave) {
    return voxel.ladder(least, Math.min(most, longestCount()), perOctave);
  }

  /** Returns the greatest number of voxels along any side. */
  public int longestCount() {
    return Math.max(width, Math.max(height, depth));
  }

  public Plane slice(int z) {
    return slices.apply(z);
  }

  /** Returns the column of the image at which this volume starts. */
  public int left() {
    return region.x;
  }

  /** Returns the row of the image at which this volume starts. */
  public int top() {
    return region.y;
  }

  /** Returns whether a voxel, in the image's coordinates, is in the image and the region. */
  public boolean contains(int x, int y, int z) {
    return z >= 0 && z < depth && region.holds(x, y, z) && field.holds(x, y, z);
  }

  /** Visits every row once, in parallel, and returns the state of each thread. */
  public <S> List<S> scan(Job job, Supplier<S> newState, Visitor<S> visitor) {
    Plane only = depth == 1 ? slices.apply(0) : null;
    return job.forEach(
        only == null ? depth : (height + STRIP - 1) / STRIP,
        newState,
        (state, chunk) -> {
          int z = only == null ? (int) chunk : 0;
          int from = only == null ? 0 : (int) chunk * STRIP;
          int to = only == null ? height : Math.min(height, from + STRIP);
          Plane plane = only == null ? slices.apply(z) : only;
          float[] row = new float[width];
          for (int y = from; y < to; y++) {
            if (y % STRIP == 0) {
              job.checkCancelled();
            }
            plane.read(y, row);
            visitor.visit(state, row, y, z);
          }
        });
  }

  /** Returns a volume of this shape with other values. */
  public Volume withSlices(IntFunction<Plane> others) {
    return new Volume(region, field, depth, voxel, others);
  }

  /** Returns a view whose rows are changed as they are read. */
  public Volume mapped(Change change) {
    return new Volume(
        region,
        field,
        depth,
        voxel,
        z -> {
          Plane plane = slices.apply(z);
          return new Plane(
              width,
              height,
              (y, row) -> {
                plane.read(y, row);
                change.apply(row, y, z);
              });
        });
  }

  private static Plane cut(Plane plane, Region part, int z) {
    return new Plane(
        part.width,
        part.height,
        (y, row) -> {
          float[] whole = new float[plane.width()];
          plane.read(part.y + y, whole);
          System.arraycopy(whole, part.x, row, 0, part.width);
          if (!part.isRectangle()) {
            part.blankOutside(row, y, z);
          }
        });
  }
}
