package fractallab.analysis;

import fractallab.core.Job;
import fractallab.core.Warning;
import fractallab.image.DrawnContent;
import fractallab.image.DrawnInput;
import fractallab.image.InputImage;
import fractallab.image.Threshold;
import fractallab.image.Volume;
import fractallab.measure.BoxCount;
import fractallab.measure.Foreground;
import fractallab.measure.Skeleton;
import fractallab.measure.SurfaceLine;
import fractallab.measure.Variogram;
import fractallab.phantom.Model;
import fractallab.render.Picture;
import fractallab.segment.Mask;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One image of a validation, as it was measured. */
public final class Trial {
  /** A user who thresholds an image says thereby what its foreground is. */
  private static final ForegroundChoice MASK =
      new ForegroundChoice(Foreground.AUTO, 255.0, null, ForegroundChoice.Values.STORED);

  public final long seed;
  public final double dimension;

  /** Half the 95% interval, or NaN if the method gives none. */
  public final double margin;

  public final List<Warning> warnings;

  /** The true dimension; for a tree, which has none, what the method gives for a sharp image. */
  public final double reference;

  /** For a tree, the skeleton of its image. */
  public final @Nullable Skeleton skeleton;

  /** The side of a pixel in the phantom's own unit, where there is a skeleton. */
  public final double pixelSize;

  private Trial(long seed, double dimension, List<Warning> warnings) {
    this(seed, dimension, Double.NaN, warnings);
  }

  private Trial(long seed, double dimension, double margin, List<Warning> warnings) {
    this(seed, dimension, margin, warnings, Double.NaN, null, Double.NaN);
  }

  private Trial(
      long seed,
      double dimension,
      double margin,
      List<Warning> warnings,
      double reference,
      @Nullable Skeleton skeleton,
      double pixelSize) {
    this.margin = margin;
    this.seed = seed;
    this.dimension = dimension;
    this.warnings = warnings;
    this.reference = reference;
    this.skeleton = skeleton;
    this.pixelSize = pixelSize;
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
    Model phantom = condition.phantom;
    boolean tree = phantom instanceof Model.Branching;
    Job own = tree ? job.part(0, 0.6) : job;
    Picture picture = condition.imaging.take(phantom, seed, own.part(0, 0.7));
    Trial trial = of(picture, condition.method, seed, reduction, macro, own.part(0.7, 1));
    if (!tree) {
      return new Trial(
          seed,
          trial.dimension,
          trial.margin,
          trial.warnings,
          condition.theory(),
          null,
          Double.NaN);
    }
    Skeleton skeleton = skeleton(picture, reduction, own.part(1, 1));
    double sharp = trial.dimension;
    if (!condition.imaging.isSharp()) {
      picture = condition.imaging.sharp().take(phantom, seed, job.part(0.6, 0.8));
      sharp = of(picture, condition.method, seed, reduction, macro, job.part(0.8, 1)).dimension;
    }
    double pixelSize = condition.imaging.view(phantom, seed).pixelSize();
    return new Trial(
        seed, trial.dimension, trial.margin, trial.warnings, sharp, skeleton, pixelSize);
  }

  private static Skeleton skeleton(Picture picture, Reduction reduction, Job job) {
    float[][] slices =
        IntStream.range(0, picture.depth())
            .mapToObj(picture.channels().get(0)::slice)
            .toArray(float[][]::new);
    Mask mask = Mask.of(Volume.of(picture.view().width(), slices), Threshold.POSITIVE, job);
    return new Skeleton(reduction.cleaned(mask, job), picture.stretch()[1], job);
  }

  private static Trial of(
      Picture picture,
      Condition.Method method,
      long seed,
      Reduction reduction,
      ToDoubleFunction<Picture> macro,
      Job rest) {
    InputImage image = DrawnInput.of(picture, "");
    if (method == Condition.Method.MACRO) {
      return new Trial(seed, macro.applyAsDouble(picture), Collections.emptyList());
    } else if (picture.kind() == Picture.Kind.MASK) {
      BoxCounting counting = new BoxCounting(BoxCounting.Method.valueOf(method.name()));
      Measured<BoxCount> found = measure(image, MASK, reduction, counting, rest);
      return new Trial(seed, found.result.dimension(), found.result.uncertainty(), found.warnings);
    }

    if (method == Condition.Method.DBC) {
      Measured<SurfaceLine> found =
          measure(image, ForegroundChoice.NONE, reduction, Roughness.byBoxes(), rest);
      return new Trial(seed, found.result.dimension(), found.warnings);
    }
    Measured<Variogram> found =
        measure(image, ForegroundChoice.NONE, reduction, Roughness.byVariogram(null), rest);
    return method == Condition.Method.CORRECTED
        ? new Trial(
            seed,
            found.result.dimension(),
            (found.result.high() - found.result.low()) / 2,
            found.warnings)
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
