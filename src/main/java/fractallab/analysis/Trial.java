package fractallab.analysis;

import fractallab.core.Job;
import fractallab.core.Warning;
import fractallab.image.DrawnContent;
import fractallab.image.DrawnInput;
import fractallab.image.InputImage;
import fractallab.measure.BoxCount;
import fractallab.measure.DifferentialBoxCount;
import fractallab.measure.Foreground;
import fractallab.measure.Variogram;
import fractallab.render.Picture;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** One image of a validation, as it was measured. */
public final class Trial {
  /** A user who thresholds an image says thereby what its foreground is. */
  private static final ForegroundChoice MASK =
      new ForegroundChoice(Foreground.AUTO, 255.0, null, ForegroundChoice.Values.STORED);

  public final long seed;
  public final double dimension;
  public final List<Warning> warnings;

  private Trial(long seed, double dimension, List<Warning> warnings) {
    this.seed = seed;
    this.dimension = dimension;
    this.warnings = warnings;
  }

  /**
   * Takes an image of a phantom, and measures it as an analysis would.
   *
   * @param macro the user's own method
   */
  public static Trial run(
      Condition condition,
      long seed,
      Reduction reduction,
      ToDoubleFunction<Picture> macro,
      Job job) {
    Picture picture = condition.imaging.take(condition.phantom, seed, job.part(0, 0.7));
    InputImage image = DrawnInput.of(picture, "");
    Job rest = job.part(0.7, 1);
    Condition.Method method = condition.method;
    if (method == Condition.Method.MACRO) {
      return new Trial(seed, macro.applyAsDouble(picture), Collections.emptyList());
    } else if (picture.kind() == Picture.Kind.MASK) {
      BoxCounting counting = new BoxCounting(BoxCounting.Method.valueOf(method.name()));
      Measured<BoxCount> found = measure(image, MASK, reduction, counting, rest);
      return new Trial(seed, found.result.dimension(), found.warnings);
    }

    if (method == Condition.Method.DBC) {
      Measured<DifferentialBoxCount> found =
          measure(image, ForegroundChoice.NONE, reduction, Roughness.byBoxes(null), rest);
      return new Trial(seed, found.result.dimension(), found.warnings);
    }
    Measured<Variogram> found =
        measure(image, ForegroundChoice.NONE, reduction, Roughness.byVariogram(null), rest);
    return method == Condition.Method.CORRECTED
        ? new Trial(seed, found.result.dimension(), found.warnings)
        : new Trial(seed, found.result.slope(), Collections.emptyList());
  }

  private static <R> Measured<R> measure(
      InputImage image,
      ForegroundChoice choice,
      Reduction reduction,
      Estimator<R> estimator,
      Job job) {
    Options options = new Options(Scope.whole(image)).with(choice).with(reduction);
    return new Pipeline(options, DrawnContent.Redrawer.NONE, Pipeline.UNSEEN)
        .measureOne(image, estimator, job);
  }
}
