package fractallab.measure;

import fractallab.core.Digits;
import fractallab.image.Voxel;
import java.io.Serializable;

/** The box sizes or lags over which a result was fitted, in the image's unit of length. */
public final class SizeRange implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The smallest size. */
  private final double min;

  /** The largest size. */
  private final double max;

  /** The unit of both. */
  private final String unit;

  private SizeRange(double min, double max, String unit) {
    this.min = min;
    this.max = max;
    this.unit = unit;
  }

  /** Returns two sizes in pixels as lengths in a voxel's unit. */
  static SizeRange of(Voxel voxel, double from, double to) {
    return new SizeRange(from * voxel.length, to * voxel.length, voxel.unit);
  }

  /** {@return the smallest size, or NaN if nothing was fitted} */
  public double min() {
    return min;
  }

  /** {@return the largest size, or NaN if nothing was fitted} */
  public double max() {
    return max;
  }

  /** {@return the unit of both sizes, which is {@code pixel} for an image with no calibration} */
  public String unit() {
    return unit;
  }

  /** Returns the range in words, such as "2 to 64 pixels". */
  @Override
  public String toString() {
    String name = unit.equals(Voxel.PIXEL) ? "pixels" : unit;
    return Digits.rounded(min, 3) + " to " + Digits.rounded(max, 3) + " " + name;
  }
}
