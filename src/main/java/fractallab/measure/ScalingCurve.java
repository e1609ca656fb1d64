package fractallab.measure;

import fractallab.image.Voxel;
import java.io.Serializable;
import java.util.Arrays;

/** What an estimator found at each size, with its fit: the numbers behind a log-log plot. */
public final class ScalingCurve implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The box sides or lags, in pixels. No array here may be changed. */
  public final double[] sizes;

  /** The count or mean square at each size. */
  public final double[] values;

  /** The fitted value at each size. */
  public final double[] fitted;

  /** The dimension of the octave that starts at each size, or NaN. */
  public final double[] slopes;

  /** The least dimension of any octave. */
  public final double leastSlope;

  /** The greatest dimension of any octave. */
  public final double greatestSlope;

  /** The length of a pixel. */
  public final double pixel;

  /** The unit of that length. */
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
