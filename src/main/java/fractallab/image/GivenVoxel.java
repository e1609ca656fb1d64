package fractallab.image;

import fractallab.core.Refusal;
import fractallab.core.Warning;
import fractallab.text.Length;

/** The value of the key {@code voxel}: one side, or the width, height and depth. */
public final class GivenVoxel {
  private static final String KEY = "voxel";
  private static final String BETWEEN = "(\\s*[xX×*;]\\s*|,?\\s+)(?=[\\d.])";

  private final double[] sides = new double[3];
  private final String unit;

  /**
   * Reads text such as {@code 19.5um} or {@code 0.2 x 0.2 x 1 um}. A side with no unit has the last
   * one's.
   */
  public GivenVoxel(String text) {
    String[] parts = text.trim().split(BETWEEN, -1);
    parts = parts.length == 1 && text.matches("[^,]*,[^,]*,[^,]*") ? text.split(",", -1) : parts;
    if (parts.length != 1 && parts.length != 3) {
      throw Refusal.of(
          "voxel must be one side, as in 19.5um, or three, as in 0.2x0.2x1um, not %s.",
          Refusal.quote(text));
    }
    Length last = Length.parse(KEY, parts[parts.length - 1]);
    unit = last.isInPixels() ? Voxel.PIXEL : last.unit();
    for (int axis = 0; axis < sides.length; axis++) {
      Length side = Length.parse(KEY, parts[axis % parts.length]);
      if (!side.isInPixels()
          && Double.isNaN(Length.ratio(side.unit(), unit) * Length.ratio(unit, "m"))) {
        throw Refusal.of(
            "voxel needs a unit of length, such as nm, um or mm, or none, not %s.",
            Refusal.quote(text));
      }
      sides[axis] = side.in(side.isInPixels() ? Voxel.PIXEL : unit);
    }
  }

  /** Returns an image with this voxel, and with a warning if it had pixels of another size. */
  public InputImage applyTo(InputImage image) {
    double own = image.voxelSize()[0];
    boolean contradicts =
        Math.abs(own * Length.ratio(image.unit(), unit) / sides[0] - 1) > 0.01
            && !unit.equals(Voxel.PIXEL);
    Warning replaced = ImageWarning.REPLACED_VOXEL.with(own, image.unit());
    return new Recalibrated(image, sides, unit, contradicts ? replaced : null);
  }
}
