package fractallab.validation;

import fractallab.core.Job;
import fractallab.core.Row;
import fractallab.image.Threshold;
import fractallab.image.Volume;
import fractallab.keys.BoxSizes;
import fractallab.measure.BoxCount;
import fractallab.measure.BoxCounter;
import fractallab.measure.DifferentialBoxCount;
import fractallab.paint.PictureMeasurement;
import fractallab.render.Channel;
import fractallab.render.Picture;
import fractallab.segment.Mask;
import java.util.stream.IntStream;

/** The ways in which a validation can measure a phantom. */
public enum Estimator {
  /** Ours: the corrected box count, or for a surface the variogram with its nugget. */
  CORRECTED,
  /** A plain line through the same counts, or through the variogram. */
  LINE,
  /** ImageJ's box count, or for a surface a straight line through the variogram. */
  CLASSIC,
  /** Differential box counting, for a surface. */
  DBC,
  /** The user's own. */
  MACRO;

  /** For those built in: the columns {@code D} and {@code Warning}. */
  public Row measure(Picture picture, boolean despeckle, Job job) {
    if (this == DBC) {
      Volume heights = Volume.of(picture.view().width(), picture.channels().get(0).slice(0));
      return DifferentialBoxCount.of(heights, 2, Integer.MAX_VALUE, job).row();
    } else if (picture.kind() != Picture.Kind.MASK) {
      Row row = PictureMeasurement.surface(picture, job);
      return this != CORRECTED ? new Row().put("D", row.number("Slope")) : row;
    }
    Channel channel = picture.channels().get(0);
    float[][] slices =
        IntStream.range(0, channel.depth()).mapToObj(channel::slice).toArray(float[][]::new);
    Volume volume = Volume.of(picture.view().width(), slices);
    Mask found = Mask.of(volume, Threshold.above(0, "drawn"), job.part(0, 0.3));
    Mask mask = despeckle ? found.withoutSpecks(job.part(0.3, 0.5)) : found;
    BoxCount count =
        this == CLASSIC
            ? BoxCount.classic(mask, BoxSizes.parse(BoxCount.CLASSIC_SIZES, 2), job.part(0.5, 1))
            : BoxCounter.averaged(
                mask, this == CORRECTED, Double.NaN, Double.NaN, job.part(0.5, 1));
    return count.row().put("Warning", String.join(" ", count.warnings()));
  }
}
