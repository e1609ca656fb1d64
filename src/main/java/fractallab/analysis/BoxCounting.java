package fractallab.analysis;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.core.Warning;
import fractallab.image.DrawnContent;
import fractallab.image.InputImage;
import fractallab.measure.BoxCount;
import fractallab.measure.BoxCounter;
import fractallab.measure.Sampling;
import fractallab.render.Shown;
import fractallab.segment.Mask;

/** Box-counts a sample's foreground. */
public final class BoxCounting implements Estimator<BoxCount> {
  /** The values of the key {@code method}. */
  public enum Method {
    CORRECTED,
    LINE,
    CLASSIC
  }

  /** The refusal of a range for the classic method. */
  public static final String NO_CLASSIC_RANGE =
      "minsize and maxsize do not apply to method=classic, which takes sizes.";

  /** Well sampled sizes that start above this share of the extent leave under three octaves. */
  private static final double FEW_SIZES = 1.0 / 48;

  /** From this share on they leave none to fit. */
  private static final double NO_SIZES = 1.0 / 12;

  private final Method method;
  private final int[] sizes;

  /** Takes the sizes of the classic method as the key {@code sizes} lists them. */
  public BoxCounting(Method method, String sizes) {
    this.method = method;
    this.sizes = BoxSizes.parse(sizes, 2);
  }

  /** Has the classic method count with ImageJ's sizes. */
  public BoxCounting(Method method) {
    this(method, BoxCounter.CLASSIC_SIZES);
  }

  /** Returns the sizes of the counts that a row lists: none, except for the classic method. */
  public int[] listedSizes() {
    return method == Method.CLASSIC ? sizes.clone() : new int[0];
  }

  @Override
  public InputImage selected(InputImage image, Scope scope) {
    return scope.set(image);
  }

  @Override
  public double dimension(BoxCount count) {
    return count.dimension();
  }

  @Override
  public BoxCount measure(Specimen specimen, Job job) {
    if (method == Method.CLASSIC && specimen.options.range.isGiven()) {
      throw new Refusal(NO_CLASSIC_RANGE);
    }
    Mask mask = specimen.counted(job.part(0, 0.5));
    DrawnContent drawn = specimen.sample.drawn;
    double smallest = method == Method.CLASSIC ? sizes[0] : specimen.smallest();
    if (drawn != null && mask.width > 0) {
      smallest = resolved(specimen, drawn, mask, smallest, job.part(0.5, 0.5));
    }
    BoxCount count =
        method == Method.CLASSIC
            ? BoxCounter.classic(mask, sizes, job.part(0.5, 1))
            : BoxCounter.averaged(
                mask,
                method == Method.CORRECTED ? BoxCounter.Fit.MODEL : BoxCounter.Fit.LINE,
                drawn != null,
                smallest,
                specimen.largest(),
                job.part(0.5, 1));
    // An outline or skeleton has a dimension of its own, and a height map's is its surface's.
    int space = specimen.whole.space();
    if (specimen.options.reduction.keepsShape() && specimen.knownDimension() <= space) {
      specimen.theory = specimen.knownDimension();
    }
    if (mask.width > 0) {
      specimen.warn(count.doubts());
    }
    if (specimen.theory > space - 1e-6 && count.high() < space) {
      specimen.warn(AnalysisWarning.FILLS_SPACE.with());
    }
    return count;
  }

  /**
   * Returns the least size to fit to a drawing: the one that was given, or else the first at which
   * the drawing is true to its set. Random points leave gaps below some size, and a stage of a
   * construction has the shape of its smallest parts.
   */
  private static double resolved(
      Specimen specimen, DrawnContent drawn, Mask mask, double given, Job job) {
    Warning coarse = drawn.coarseness();
    boolean random = drawn.shown == Shown.HITS;
    double least = random ? Sampling.leastSize(specimen.values(), job) : drawn.partSize();
    if (Double.isNaN(least) || given >= least) {
      return given;
    } else if (!Double.isNaN(given) || least > NO_SIZES * mask.extent()) {
      specimen.warn(random ? AnalysisWarning.UNDERSAMPLED.with() : coarse);
      return Double.isNaN(given) && random ? Math.max(2, NO_SIZES * mask.extent()) : given;
    } else if (least > FEW_SIZES * mask.extent()) {
      specimen.warn(random ? AnalysisWarning.FEW_SAMPLED_SIZES.with(least) : coarse);
    }
    specimen.decision.resolvedFrom = least;
    return least;
  }
}
