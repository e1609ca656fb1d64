package fractallab.analysis;

import fractallab.phantom.Imaging;
import fractallab.phantom.Model;
import java.util.Arrays;
import java.util.List;

/** One row of a validation: a phantom, how it is imaged, and how it is measured. */
public final class Condition {
  /** The ways in which a validation can measure a phantom. */
  public enum Method {
    /** Ours: the corrected box count, or for a surface the variogram with its nugget. */
    CORRECTED,
    /** A plain line through the same counts, or through the variogram. */
    LINE,
    /** ImageJ's box count, or for a surface a straight line through the variogram. */
    CLASSIC,
    /** Differential box counting, for a surface. */
    DBC,
    /** The user's own. */
    MACRO
  }

  /** The names of the numbers that can be swept. */
  public static final List<String> SWEPT =
      Arrays.asList("Size", "Rotation", "Blur", "Noise", "Threshold", "SliceThickness");

  public final Model phantom;
  public final Imaging imaging;
  public final Method method;
  private final double[] values;

  /** Takes the values in the order of {@link #SWEPT}. */
  public Condition(Model upright, double[] values, Method method) {
    this.phantom = upright.turned(values[1], values[1]);
    this.imaging = new Imaging((int) values[0], values[2], values[3], values[4], (int) values[5]);
    this.method = method;
    this.values = values;
  }

  /** Returns one of the swept values. */
  public double value(int index) {
    return values[index];
  }

  /** Returns the phantom's dimension, which for a tree is NaN. */
  public double theory() {
    return phantom.dimension();
  }
}
