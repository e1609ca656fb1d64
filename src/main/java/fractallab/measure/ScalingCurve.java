package fractallab.measure;

import fractallab.image.Voxel;
import java.io.Serializable;
import java.util.Arrays;

/** What an estimator found at each size, with its fit: the numbers behind a log-log plot. */
public final class ScalingCurve implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The box sides or lags, in pixels. No array here may be changed. */
  public final double[] sizes;

  public final double[] values;
  public final double[] fitted;

  /** The dimension of the octave that starts at each size, or NaN. */
  public final double[] slopes;

  /** The least and the greatest dimension of any octave. */
  public final double leastSlope;

  public final double greatestSlope;

  /** The length of a pixel, and its unit. */
  public final double pixel;

  public final String unit;

  ScalingCurve(Voxel voxel, double[] sizes, double[] values, double[] fitted, LocalSlopes local) {
    this.sizes = sizes;
    this.values = values;
    this.fitted = fitted;
    slopes = Arrays.stream(sizes).map(local::from).toArray();
    leastSlope = local.min();
    greatestSlope = local.max();
    pixel = voxel.length;
    unit = voxel.unit;
  }
}
