package fractallab.image;

import fractallab.text.Length;

/** The sides of a voxel in one unit, from a calibration that may mix units or lack a depth. */
public final class VoxelSize {

  private static final double CM_PER_INCH = 2.54;

  /** No printer or flatbed scanner has finer dots than a 4800th of an inch. */
  private static final double FINEST_PRINT = 4800;

  private final double width;
  private final double height;

  /** NaN if it is not known. */
  private final double depth;

  private final String unit;

  private VoxelSize(double width, double height, double depth, String unit) {
    boolean known = isLength(width);
    this.width = known ? Math.abs(width) : 1;
    this.height = known && isLength(height) ? Math.abs(height) : this.width;
    this.depth = known && isLength(depth) ? Math.abs(depth) : Double.NaN;
    this.unit = known && !unit.trim().isEmpty() ? unit : Voxel.PIXEL;
  }

  /**
   * Returns the voxel with sides {x, y, z}, each in its own unit. An empty unit is that of x, and a
   * side that is no positive number is unknown.
   */
  public static VoxelSize of(double[] sides, String xUnit, String yUnit, String zUnit) {
    double height = sides[1] * (yUnit.isEmpty() ? 1 : Length.ratio(yUnit, xUnit));
    double depth = sides[2] * (zUnit.isEmpty() ? 1 : Length.ratio(zUnit, xUnit));
    // ImageJ leaves the depth at 1 when it takes a file's dots per inch for a calibration.
    return depth == 1 && sides[0] < 0.1 && xUnit.matches("inch|cm")
        ? ofResolution(sides[0], height, xUnit)
        : new VoxelSize(sides[0], height, depth, xUnit);
  }

  /** Returns the voxel of a file's resolution, which says nothing of its depth. */
  public static VoxelSize ofResolution(double width, double height, String unit) {
    VoxelSize size = new VoxelSize(width, height, Double.NaN, unit);
    long dots = Math.round(size.dotsPerInch());
    if (dots == 72 || dots == 96 || unit.equals(Voxel.PIXEL)) {
      return size.inPixels();
    }
    return unit.equals("cm") && width <= 1e-3
        ? new VoxelSize(1e4 * width, 1e4 * height, Double.NaN, "µm")
        : size;
  }

  /** Returns this voxel for a stack of slices, where a resolution for print is no size at all. */
  public VoxelSize inStack() {
    return Double.isNaN(depth) && dotsPerInch() <= FINEST_PRINT ? inPixels() : this;
  }

  /** Returns the voxel of a lone plane, to which ImageJ gives the depth 1 when it knows none. */
  public VoxelSize withoutUsualDepth() {
    return depth == 1 ? new VoxelSize(width, height, Double.NaN, unit) : this;
  }

  /** Returns the sides {x, y, z}. An unknown depth is taken to equal the shorter other side. */
  public double[] sides() {
    return new double[] {width, height, Double.isNaN(depth) ? Math.min(width, height) : depth};
  }

  /** Returns the unit of all three sides, which is {@code pixel} if there is none. */
  public String unit() {
    return unit;
  }

  /** Returns whether the pixels have a real size but the distance between slices was assumed. */
  public boolean lacksDepth() {
    return Double.isNaN(depth) && !unit.equals(Voxel.PIXEL);
  }

  private VoxelSize inPixels() {
    double least = Math.min(width, height);
    return new VoxelSize(width / least, height / least, Double.NaN, Voxel.PIXEL);
  }

  private double dotsPerInch() {
    return (unit.equals("inch") ? 1 : unit.equals("cm") ? CM_PER_INCH : Double.NaN) / width;
  }

  private static boolean isLength(double side) {
    return side != 0 && Double.isFinite(side);
  }
}
