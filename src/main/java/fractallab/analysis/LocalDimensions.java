package fractallab.analysis;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.image.Sample;
import fractallab.image.Volume;
import fractallab.measure.Levelling;
import fractallab.measure.LocalDimension;
import fractallab.measure.LocalRoughness;
import fractallab.measure.SizeRange;
import fractallab.measure.SurfaceWarning;
import fractallab.segment.Mask;
import fractallab.segment.Masks;
import java.util.function.Function;

/** Maps the dimension about each foreground pixel of a plane. */
public final class LocalDimensions implements Estimator<LocalDimensions.Result> {
  private static final double SMALLEST = 5;
  private static final double LARGEST = 63;

  /** The usual square of a height map, as a multiple of the shortest lag. */
  private static final double SURFACE_SQUARE = 31;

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

  /** Returns the estimator that maps the dimension of a height map into such planes. */
  public static Estimator<Result> ofHeights(Function<Sample, float[]> canvas) {
    return new Roughness<Result>(
        null,
        Levelling.Level.AUTO,
        (levelled, specimen, job) -> {
          if (levelled.heights().axes == 1) {
            throw new Refusal("method=surface maps a height map, and this is a profile.");
          }
          double lag = Double.isNaN(specimen.smallest()) ? 1 : specimen.smallest();
          double side =
              Double.isNaN(specimen.largest()) ? SURFACE_SQUARE * lag : specimen.largest();
          float[] own = LocalRoughness.map(levelled.heights(), lag, side, job);
          float[] map = canvas.apply(specimen.sample);
          Volume part = specimen.values();
          double[] sums = new double[2];
          long pixels = 0;
          for (int at = 0; at < own.length; at++) {
            if (!Float.isNaN(own[at])) {
              int y = part.top() + at / part.width;
              map[y * specimen.whole.width + part.left() + at % part.width] = own[at];
              sums[0] += own[at];
              sums[1] += (double) own[at] * own[at];
              pixels++;
            }
          }
          specimen.warn(pixels == 0 ? SurfaceWarning.FLAT.with() : null);
          return new Result(sums, pixels, LocalRoughness.range(levelled.heights(), lag, side));
        });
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
