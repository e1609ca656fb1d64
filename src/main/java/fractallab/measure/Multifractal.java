package fractallab.measure;

import fractallab.core.Job;
import fractallab.core.Row;
import fractallab.core.Warning;
import fractallab.image.Box;
import fractallab.image.Volume;
import fractallab.segment.Mask;
import fractallab.segment.Masks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * The multifractal spectrum of a density or a mask (Halsey and others, Phys. Rev. A 33, 1986). With
 * μ the share of the mass in a box of side s, the sum Z(q) = Σ μ^q over all boxes grows as s^−τ,
 * and the generalised dimension is D_q = τ / (1 − q). A high order q stresses the densest parts,
 * and a negative one the faintest.
 *
 * <pre>{@code
 * Multifractal spectrum = Measure.multifractal(image);
 * double correlationDimension = spectrum.at(2).dimension();
 * spectrum.warnings().forEach(System.out::println);
 * spectrum.warnings(2).forEach(System.out::println);
 * }</pre>
 *
 * <p>Z is averaged over all positions of the grid. Below q = 0.5 the boxes are centred on the mass
 * instead, which is the sandbox method. For a mask, D₀ is its box-counting dimension.
 * docs/measuring.md has the details.
 *
 * <p>A result is immutable. Where there is no answer its numbers are NaN, and the warnings say why.
 */
public final class Multifractal {
  private static final int PER_OCTAVE = 3;
  private static final int LEAST_SIZES = MomentScaling.LEAST_SIZES;

  /** Counting noise bends the moments of boxes that hold fewer hits than this on average. */
  private static final double LEAST_HITS = 10;

  /** Centred boxes below this side are too coarse a stand-in for a ball. */
  private static final int LEAST_CENTRED = 4;

  private static final double POOR_FIT = 0.25;

  /** Boxes that just graze the mass spoil α from here down, and D_q below 0. */
  private static final double CENTRED_BELOW = 0.5;

  /** The estimates of an exact monofractal stay level within this. */
  private static final double RISE = 0.03;

  private final MomentScaling gliding;
  private final MomentScaling centred;

  /** What is added to every D_q so that D₀ is the box-counting dimension. */
  private final double shift;

  /** Whether the mass is counts that were too few for the smallest boxes. */
  private final boolean sparse;

  private final List<Warning> warnings = new ArrayList<>();

  private Multifractal(MomentScaling gliding, MomentScaling centred, double shift, boolean sparse) {
    this.gliding = gliding;
    this.centred = centred;
    this.shift = shift;
    this.sparse = sparse;
  }

  /**
   * Measures the spectrum of a volume's values.
   *
   * @param volume the masses; if one is negative or none is positive, the spectrum is NaN
   * @param hits whether they count random points, and so are no mask even if all are 1
   * @param smallest the least box side in pixels, or NaN to have it chosen
   * @param largest the greatest box side in pixels, or NaN for a quarter of the mass's extent
   * @param leastQ the lowest q that will be asked for; if it is 0.5 or more, negative q will give
   *     NaN
   * @param job the threads, progress and cancel flag
   * @return the spectrum
   * @throws fractallab.core.Refusal if the working memory does not fit
   */
  public static Multifractal of(
      Volume volume, boolean hits, double smallest, double largest, double leastQ, Job job) {
    return of(MassSurvey.of(volume, job.part(0, 0.04)), hits, smallest, largest, leastQ, job);
  }

  /**
   * Measures the spectrum of a mask, each of whose voxels has the same mass.
   *
   * @param mask the voxels; if there is none, the spectrum is NaN
   * @param hits whether they are random points
   * @param smallest the least box side in pixels, or NaN to have it chosen
   * @param largest the greatest box side in pixels, or NaN for a quarter of the mask's extent
   * @param leastQ the lowest q that will be asked for
   * @param job the threads, progress and cancel flag
   * @return the spectrum
   */
  public static Multifractal of(
      Mask mask, boolean hits, double smallest, double largest, double leastQ, Job job) {
    return of(MassSurvey.of(mask), hits, smallest, largest, leastQ, job);
  }

  private static Multifractal of(
      MassSurvey survey, boolean hits, double smallest, double largest, double leastQ, Job job) {
    boolean faint = leastQ < CENTRED_BELOW;
    Volume volume = survey.volume;
    Warning objection = survey.objection();
    Mask all = objection == null ? survey.bits.cropped(job) : Masks.none(volume);
    BoxCount support =
        BoxCounter.averaged(
            all, BoxCounter.Fit.MODEL, false, smallest, largest, job.part(0.05, 0.07));
    boolean mask = !hits && survey.isMask();
    // A mask's moments are shifted to its box count, so both must be of the same voxels.
    boolean noisy =
        mask
            && support.doubts().stream()
                .anyMatch(doubt -> doubt.kind() == CountWarning.SPECKS_LEFT_OUT);
    Mask occupied = noisy ? all.withoutSpecks(job.part(0.07, 0.1)) : all;
    // The width of a density's support says nothing of how its mass is spread.
    double width = survey.isMask() ? support.lineWidth : 0;
    Function<LogLogCurve, CountModel> model =
        counts -> new CountModel(counts, volume.voxel, occupied.extent(), width);
    if (objection != null) {
      MomentScaling none =
          new MomentScaling(Collections.emptyList(), Collections.emptyList(), support, model);
      return new Multifractal(none, none, 0, false)
          .withWarnings(Collections.singletonList(objection));
    }
    BoxMasses masses = BoxMasses.of(survey, occupied, job.part(0.1, 0.1));
    double extent = occupied.extent();
    double most = Double.isNaN(largest) ? extent / 4 : Math.min(extent, largest);
    List<Box> boxes = volume.ladder(Double.isNaN(smallest) ? 1 : smallest, most, PER_OCTAVE);
    List<PartitionFunction> moments = masses.gliding(boxes, job.part(0.1, faint ? 0.6 : 1));
    boolean counted = !mask && !survey.fractional;
    int first = counted && Double.isNaN(smallest) ? firstFilled(moments, survey.total()) : 0;
    boxes = boxes.subList(first, boxes.size());
    MomentScaling gliding =
        new MomentScaling(boxes, moments.subList(first, moments.size()), support, model);
    List<Box> odd = faint ? Box.centred(boxes, LEAST_CENTRED) : Collections.emptyList();
    MomentScaling centred =
        new MomentScaling(odd, masses.centred(odd, job.part(faint ? 0.6 : 1, 1)), support, model);
    double shift = mask ? support.dimension() - gliding.at(0).tau : 0;
    Multifractal result =
        new Multifractal(gliding, centred, Double.isNaN(shift) ? 0 : shift, first > 0);
    if (!gliding.isEnough()) {
      result.warnings.add(MassWarning.FEW_SIZES.with(boxes.size(), LEAST_SIZES));
    } else if (most < 8 * boxes.get(0).size) {
      result.warnings.add(MassWarning.SHORT_RANGE.with());
    }

    if (noisy) {
      result.warnings.add(MassWarning.SPECKS_LEFT_OUT.with(all.pixels() - occupied.pixels()));
    }
    return result;
  }

  /**
   * Returns one point of the spectrum.
   *
   * @param q the order: 0 gives the capacity dimension, 1 the information dimension and 2 the
   *     correlation dimension
   * @return D_q, τ, α and f(α), which are NaN if there are too few box sizes
   */
  public Exponents at(double q) {
    // The two kinds of box have small biases of their own; joining them at q = 0 leaves no step.
    return scaling(q) == gliding
        ? gliding.at(q).raised(shift)
        : centred.at(q).raised(shift + gliding.at(0).tau - centred.at(0).tau);
  }

  /** {@return a new list of the reasons to doubt every D_q, or for which they are NaN} */
  public List<String> warnings() {
    return Warning.sentences(warnings);
  }

  /** {@return the same warnings as values} */
  public List<Warning> doubts() {
    return Collections.unmodifiableList(warnings);
  }

  /**
   * Returns a copy with other warnings.
   *
   * @param all the warnings
   * @return the copy
   */
  public Multifractal withWarnings(List<Warning> all) {
    Multifractal copy = new Multifractal(gliding, centred, shift, sparse);
    copy.warnings.addAll(all);
    return copy;
  }

  /**
   * Returns the reasons to doubt the result at one order, beyond those of {@link #warnings()}.
   *
   * @param q the order
   * @return a new list of sentences, which is often empty
   */
  public List<String> warnings(double q) {
    return Warning.sentences(doubts(q));
  }

  /**
   * Returns the warnings of {@link #warnings(double)} as values.
   *
   * @param q the order
   * @return a new list
   */
  public List<Warning> doubts(double q) {
    List<Warning> found = new ArrayList<>();
    if (q < 0 && gliding.isEnough() && !centred.isEnough()) {
      found.add(MassWarning.FEW_CENTRED_SIZES.with());
    } else if (q < 0 && sparse) {
      found.add(MassWarning.NOISY_COUNTS.with());
    } else if (q < -2 && centred.isEnough()) {
      found.add(MassWarning.FAINT_BOXES.with());
    }
    return found;
  }

  /**
   * Returns what speaks against reading the spectrum as that of a multifractal. Most real masks
   * have such a verdict, since their slope changes with scale.
   *
   * @param q the order
   * @return a few words for a reader, or the empty string
   */
  public String verdict(double q) {
    double rise = rise();
    if (rise > RISE) {
      return String.format(Locale.ROOT, "not multifractal: Dq rises with q, by %.2f", rise);
    }
    return residual(q) > POOR_FIT * Math.max(1, Math.abs(q - 1)) ? "no single power law" : "";
  }

  /**
   * Returns how far the sums lie from the fitted curve.
   *
   * @param q the order
   * @return the root mean square of the residuals in ln Z
   */
  public double residual(double q) {
    return scaling(q).residual(q);
  }

  /**
   * Returns the sums behind one point of the spectrum.
   *
   * @param q the order
   * @return a row for each box size, with its {@code Size} in pixels, {@code LogZ}, which is ln Z,
   *     and the {@code Fit} of that
   */
  public List<Row> moments(double q) {
    MomentScaling scaling = scaling(q);
    double[] sums = scaling.logSums(q, 0);
    double[] fitted = scaling.fitted(q);
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < sums.length; i++) {
      rows.add(new Row().put("Size", scaling.sizes[i]).put("LogZ", sums[i]).put("Fit", fitted[i]));
    }
    return rows;
  }

  /** The D_q of a true multifractal never rise with q. */
  private double rise() {
    double least = Double.POSITIVE_INFINITY;
    double rise = 0;
    for (int q = 0; q <= 5; q++) {
      double dimension = gliding.at(q).dimension();
      least = Math.min(least, dimension);
      rise = Math.max(rise, dimension - least);
    }
    return rise;
  }

  private MomentScaling scaling(double q) {
    return q < 0 || (q < CENTRED_BELOW && centred.isEnough()) ? centred : gliding;
  }

  /** The first size whose boxes hold enough hits, as far as that leaves enough sizes. */
  private static int firstFilled(List<PartitionFunction> moments, double hits) {
    int first = 0;
    while (first < moments.size() - LEAST_SIZES
        && hits < LEAST_HITS * Math.exp(moments.get(first).at(0)[0])) {
      first++;
    }
    return first;
  }
}
