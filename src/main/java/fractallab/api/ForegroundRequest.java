package fractallab.api;

import fractallab.core.Digits;
import fractallab.measure.Foreground;

/**
 * The settings that say which pixels are counted, and in boxes of which sizes. The pixels that
 * belong to the object are called the foreground. Without these settings it is found by the
 * automatic rules in docs/measuring.md.
 *
 * @param <R> the type of the builder, which each setter returns
 */
public abstract class ForegroundRequest<R extends ForegroundRequest<R>> extends Request<R> {
  ForegroundRequest() {}

  /**
   * Takes the pixels between two values as foreground, in place of the automatic rules. Both limits
   * are included.
   *
   * @param lower the lowest value of the foreground, or negative infinity for no limit
   * @param upper the highest value, or positive infinity for no limit
   * @return this builder
   */
  public R threshold(double lower, double upper) {
    return set("lower", lower == Double.NEGATIVE_INFINITY ? "" : lower)
        .set("upper", upper == Double.POSITIVE_INFINITY ? "" : upper);
  }

  /**
   * Says which side of the automatic threshold is foreground.
   *
   * @param side the bright side or the dark one; by default that is decided from the image
   * @return this builder
   */
  public R foreground(Foreground side) {
    return set("foreground", side);
  }

  /**
   * Counts only the foreground that touches background, which is the object's edge. Where the image
   * or its ROI cuts the object there is no outline. This cannot be combined with {@link #skeleton}.
   *
   * @return this builder
   */
  public R outline() {
    return set("outline", true);
  }

  /**
   * Thins the foreground to lines one pixel wide before it is counted (Lee, Kashyap and Chu, 1994).
   * This cannot be combined with {@link #outline}.
   *
   * @return this builder
   */
  public R skeleton() {
    return set("skeleton", true);
  }

  /**
   * Drops isolated groups of one or two pixels before counting. This removes salt noise, but would
   * also remove much of a true dust.
   *
   * @return this builder
   */
  public R despeckle() {
    return set("despeckle", true);
  }

  /**
   * Sets the range of box sides, or for a surface of lags, over which the dimension is fitted. Each
   * is rounded to a whole number of pixels. Dimensions of real images can be compared only if they
   * were fitted over the same range.
   *
   * @param smallest the least side of a box
   * @param largest the greatest side, above {@code smallest}
   * @param unit {@code px} for pixels or, for a calibrated image, a unit of length such as {@code
   *     um}
   * @return this builder
   */
  public R sizes(double smallest, double largest, String unit) {
    return set("minsize", Digits.exact(smallest) + unit)
        .set("maxsize", Digits.exact(largest) + unit);
  }
}
