package fractallab.paint;

import fractallab.core.Job;
import fractallab.core.Row;
import fractallab.geometry.Viewport;
import fractallab.image.Threshold;
import fractallab.image.Volume;
import fractallab.measure.BoxCount;
import fractallab.measure.Sampling;
import fractallab.measure.Variogram;
import fractallab.render.Channel;
import fractallab.render.Picture;
import fractallab.render.Plane;
import fractallab.segment.Mask;
import java.util.List;

/**
 * What the key {@code measure} does to a picture that was just drawn. Each method gives the columns
 * {@code D}, {@code Slope}, {@code Fit}, {@code Scaling} and {@code Warning}. A picture with slices
 * is measured as a volume.
 */
public final class PictureMeasurement {
  private PictureMeasurement() {}

  /** The box count of the main channel's values above 0, or of all that is not black. */
  public static Row boxCount(Picture picture, Job job) {
    List<Channel> all = picture.channels();
    return boxCount(
        sum(picture, picture.kind() == Picture.Kind.RGB ? all : all.subList(0, 1)), job);
  }

  /** The box count of hits summed over all channels, with a warning if they are too few. */
  public static Row boxCountOfHits(Picture picture, Job job) {
    return boxCountOfHits(sum(picture, picture.channels()), job);
  }

  /** The box count of a mask that was drawn with so many points, with a warning likewise. */
  public static Row boxCountOfPoints(Picture mask, long points, Job job) {
    BoxCount count = count(sum(mask, mask.channels()), job);
    List<String> warnings = count.warnings();
    warnings.add(0, Sampling.warning(points, count.pixels()));
    return columns(count.row(), warnings);
  }

  /** The box count of one plane of hits. */
  public static Row boxCountOfHits(float[] hits, Viewport view, Job job) {
    return boxCountOfHits(Volume.of(view.width(), hits), job);
  }

  private static Row boxCountOfHits(Volume hits, Job job) {
    Row row = boxCount(hits, job.part(0, 0.9));
    String warning = Sampling.warning(hits, job.part(0.9, 1));
    return row.put("Warning", (warning + " " + row.text("Warning")).trim());
  }

  /** The box count of a plane's values above 0. */
  public static Row boxCount(Plane plane, Job job) {
    return boxCount(Volume.of(plane), job);
  }

  /** The dimension of the main channel as a height map, in which NaN stands for no data. */
  public static Row surface(Picture picture, Job job) {
    Plane heights = Plane.of(picture.channels().get(0).slice(0), picture.view().width());
    Variogram variogram = Variogram.of(Volume.of(heights), null, null, job);
    return columns(variogram.row(), variogram.warnings());
  }

  private static Row boxCount(Volume volume, Job job) {
    BoxCount count = count(volume, job);
    return columns(count.row(), count.warnings());
  }

  private static BoxCount count(Volume volume, Job job) {
    Mask mask = Mask.of(volume, Threshold.above(0, "drawn"), job.part(0, 0.5));
    return BoxCount.corrected(mask, job.part(0.5, 1));
  }

  private static Row columns(Row found, List<String> warnings) {
    return new Row()
        .put("D", found.number("D"))
        .put("Slope", found.number("Slope"))
        .put("Fit", found.text("Fit"))
        .put("Scaling", found.text("Scaling"))
        .put("Warning", String.join(" ", warnings).trim());
  }

  private static Volume sum(Picture picture, List<Channel> channels) {
    int width = picture.view().width();
    int height = picture.view().height();
    return Volume.of(
        new int[] {width, height, picture.depth()},
        new double[] {1, 1, 1},
        z ->
            new Plane(
                width,
                height,
                (y, row) -> {
                  System.arraycopy(channels.get(0).slice(z), y * width, row, 0, width);
                  for (Channel channel : channels.subList(1, channels.size())) {
                    float[] values = channel.slice(z);
                    for (int x = 0; x < width; x++) {
                      row[x] += values[y * width + x];
                    }
                  }
                }));
  }
}
