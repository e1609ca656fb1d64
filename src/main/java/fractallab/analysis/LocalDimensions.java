package fractallab.analysis;

import fractallab.core.Job;
import fractallab.image.Sample;
import fractallab.measure.LocalDimension;
import fractallab.measure.SizeRange;
import fractallab.segment.Mask;
import fractallab.segment.Masks;
import java.util.function.Function;

/** Maps the dimension about each foreground pixel of a plane. */
public final class LocalDimensions implements Estimator<LocalDimensions.Result> {
  private static final double SMALLEST = 5;
  private static final double LARGEST = 63;

  /** The statistics of a region's map. */
  public static final class Result {
    public final double mean;
    public final double deviation;
    public final long pixels;
    public final SizeRange sizes;

    private Result(double[] sums, long pixels, SizeRange sizes) {
      mean = sums[0] / pixels;
      deviation = Math.sqrt(Math.max(0, sums[1] / pixels - mean * mean));
      this.pixels = pixels;
      this.sizes = sizes;
    }
  }

  private final boolean connected;
  private final Function<Sample, float[]> canvas;

  /**
   * Makes the estimator.
   *
   * @param connected whether only the foreground that is joined to a pixel counts for it
   * @param canvas gives the plane that a sample's map is written into
   */
  public LocalDimensions(boolean connected, Function<Sample, float[]> canvas) {
    this.connected = connected;
    this.canvas = canvas;
  }

  @Override
  public Result measure(Specimen specimen, Job job) {
    Mask mask = specimen.counted(job.part(0, 0.1));
    float[] map = canvas.apply(specimen.sample);
    int width = specimen.whole.width;
    SizeRange sizes =
        LocalDimension.map(
            mask,
            Double.isNaN(specimen.smallest()) ? SMALLEST : specimen.smallest(),
            Double.isNaN(specimen.largest()) ? LARGEST : specimen.largest(),
            connected,
            map,
            width,
            job.part(0.1, 1));
    double[] sums = new double[2];
    Masks.forEachRun(
        mask,
        (start, end, y, z) -> {
          for (int at = y * width + start; at < y * width + end; at++) {
            sums[0] += map[at];
            sums[1] += (double) map[at] * map[at];
          }
        });
    return new Result(sums, mask.pixels(), sizes);
  }
}
