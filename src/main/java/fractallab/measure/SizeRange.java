package fractallab.measure;

import fractallab.core.Digits;
import fractallab.image.Voxel;

/** The box sizes or lags over which a result was fitted, in the image's unit of length. */
public final class SizeRange {
  private final double min;
  private final double max;
  private final String unit;

  public SizeRange(double min, double max, String unit) {
    this.min = min;
    this.max = max;
    this.unit = unit;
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
