package fractallab.analysis;

import fractallab.core.Job;
import fractallab.core.Theory;
import fractallab.geometry.Viewport;
import fractallab.ifs.Ifs;
import fractallab.ifs.fit.IfsFit;
import fractallab.ifs.fit.Target;
import fractallab.image.Sample;
import fractallab.segment.Mask;
import fractallab.segment.Masks;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Fits an iterated function system to the foreground of a plane, if there is enough of it. */
public final class IfsFitting implements Estimator<Optional<IfsFitting.Result>> {
  /** A fitted system in the image's own coordinates. */
  public static final class Result {
    public final IfsFit fit;
    public final Ifs system;

    /** Those coordinates, in which y points up. */
    public final Viewport view;

    /** The maps' dimension, or null if the match is poor. */
    public final @Nullable Theory theory;

    private Result(IfsFit fit, Viewport own, Job job) {
      this.fit = fit;
      view = own.yUp() ? own : new Viewport(own.width(), own.height(), 0, own.height(), 1, true);
      system = fit.system(view.toPixels());
      theory = fit.theory(job);
    }
  }

  private final BiFunction<Target, Job, IfsFit> method;
  private final @Nullable Function<Sample, float[]> canvas;

  /**
   * Makes the estimator.
   *
   * @param canvas gives the plane on which a sample's foreground adds 1 and the attractor 2, or is
   *     null if no one will look
   */
  public IfsFitting(
      BiFunction<Target, Job, IfsFit> method, @Nullable Function<Sample, float[]> canvas) {
    this.method = method;
    this.canvas = canvas;
  }

  @Override
  public Optional<Result> measure(Specimen specimen, Job job) {
    Mask mask = specimen.counted(job.part(0, 0.1));
    int width = specimen.whole.width;
    float[] plane = canvas == null ? null : canvas.apply(specimen.sample);
    if (plane != null) {
      Masks.forEachRun(
          mask,
          (start, end, y, z) -> {
            for (int at = y * width + start; at < y * width + end; at++) {
              plane[at] = (int) plane[at] | 1;
            }
          });
    }
    if (Math.max(mask.width, mask.height) < Target.MIN_SIDE) {
      specimen.warn(
          mask.width == 0 ? null : AnalysisWarning.TOO_SMALL_TO_FIT.with(Target.MIN_SIDE));
      return Optional.empty();
    }
    Target target =
        Target.of(mask.left, mask.top, mask.width, mask.height, (x, y) -> mask.get(x, y, 0), job);
    IfsFit fit = method.apply(target, job.part(0.1, 0.95));
    if (!fit.isGood()) {
      specimen.warn(AnalysisWarning.POOR_MATCH.with((int) (100 * fit.match()), target.tolerance()));
    }
    if (plane != null) {
      fit.paint(width, plane.length / width, at -> plane[at] = (int) plane[at] | 2, job);
    }
    return Optional.of(new Result(fit, specimen.sample.image.view(), job));
  }
}
