package fractallab.measure;

import fractallab.core.Job;
import fractallab.core.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The generalised dimensions of a density or a mask. docs/measuring.md has the method. */
public final class Multifractal {
  private static final int PER_OCTAVE = 3;
  private static final int LEAST_SIZES = 6;
  private static final int SMALL = 200;

  /** Counting noise bends the moments of boxes that hold fewer hits than this on average. */
  private static final double LEAST_HITS = 10;

  /** Centred boxes below this side are too coarse a stand-in for a ball. */
  private static final int LEAST_CENTRED = 4;

  private static final double POOR_FIT = 0.25;

  /** Boxes that just graze the mass spoil α from here down, and D_q below 0. */
  private static final double CENTRED_BELOW = 0.5;

  /** The moments at a ladder of sizes, and their fit. */
  private static final class Scaling {
    final double[] sizes;
    final List<Moments> moments;

    Scaling(List<Box> boxes, List<Moments> moments) {
      this.sizes = Box.sizes(boxes);
      this.moments = moments;
    }

    /**
     * Fits ln Z, or with {@code part} 1 its derivative, to c − τ ln s + b·s + g/s^k. The term b
     * absorbs the finite size, and g that boxes move by whole pixels. That error is of second order
     * from q = 1 up, and fades more slowly where μ^q has a sharp edge.
     */
    LeastSquares fit(double q, int part) {
      double[] y = moments.stream().mapToDouble(sums -> sums.at(q)[part]).toArray();
      double order = 1.5 + Math.max(0, Math.min(1, q)) / 2;
      double[] pixel =
          Arrays.stream(sizes).map(s -> sizes[0] < 3 ? Math.pow(s, -order) : 0).toArray();
      return new LeastSquares(
          y, LeastSquares.spacing(sizes), LeastSquares.logs(sizes), sizes, pixel);
    }

    Exponents at(double q) {
      return sizes.length < LEAST_SIZES
          ? new Exponents(q, Double.NaN, Double.NaN)
          : new Exponents(q, 0 - fit(q, 0).slope, fit(q, 1).slope);
    }
  }

  private Scaling gliding = new Scaling(Collections.emptyList(), Collections.emptyList());
  private Scaling centred = gliding;
  private final List<String> warnings = new ArrayList<>();
  private boolean counted;

  private Multifractal() {}

  /**
   * Sums the moments of a volume's values.
   *
   * @param smallest the least box size, or none to have it chosen
   * @param largest the greatest, likewise
   * @param leastQ the lowest q that will be asked for
   */
  public static Multifractal of(
      Volume volume,
      @Nullable Integer smallest,
      @Nullable Integer largest,
      double leastQ,
      Job job) {
    boolean faint = leastQ < CENTRED_BELOW;
    Multifractal result = new Multifractal();
    MassTable.Survey survey = MassTable.Survey.of(volume, job.part(0, 0.05));
    if (!survey.objection().isEmpty()) {
      result.warnings.add(survey.objection());
      return result;
    }
    MassTable table = new MassTable(volume, survey.span, survey.total(), job.part(0.05, 0.1));
    double extent = volume.voxel.longest(table.width, table.height, table.depth);
    double most = largest == null ? extent / 4 : Math.min(extent, largest);
    List<Box> boxes = volume.ladder(smallest == null ? 1 : smallest, most, PER_OCTAVE);
    List<Moments> moments = sum(table, boxes, false, job.part(0.1, faint ? 0.6 : 1));
    result.counted = !survey.fractional && survey.max > 1;
    int first = result.counted && smallest == null ? firstFilled(moments, survey.total()) : 0;
    boxes = boxes.subList(first, boxes.size());
    result.gliding = new Scaling(boxes, moments.subList(first, moments.size()));
    if (faint) {
      List<Box> odd = centredBoxes(boxes);
      result.centred = new Scaling(odd, sum(table, odd, true, job.part(0.6, 1)));
    }
    if (boxes.size() < LEAST_SIZES) {
      result.warnings.add(
          "Too few scales: "
              + boxes.size()
              + " box sizes fit, and "
              + LEAST_SIZES
              + " are needed.");
    } else if (extent < SMALL || most < 8 * boxes.get(0).size) {
      result.warnings.add("Too few scales: the mass spans too few boxes, so Dq is rough.");
    }
    return result;
  }

  /** The spectrum at one q. */
  public Exponents at(double q) {
    // The two kinds of box have small biases of their own; joining them at q = 0 leaves no step.
    return scaling(q) == gliding
        ? gliding.at(q)
        : centred.at(q).raised(gliding.at(0).tau - centred.at(0).tau);
  }

  /** Reasons to doubt every D_q, or for their being NaN. */
  public List<String> warnings() {
    return new ArrayList<>(warnings);
  }

  /** Reasons to doubt the result at one q. */
  public List<String> warnings(double q) {
    List<String> found = new ArrayList<>();
    if (q < 0 && gliding.sizes.length >= LEAST_SIZES && centred.sizes.length < LEAST_SIZES) {
      found.add("Too few scales for negative q.");
    } else if (q < 0 && counted) {
      found.add("Negative q rests on the faintest boxes, where counts are noisy; Dq may be off.");
    } else if (q < -2 && centred.sizes.length > 0) {
      found.add("Below q = -2 a few faint boxes decide Dq; expect errors of 0.1 or more.");
    }
    if (residual(q) > POOR_FIT * Math.max(1, Math.abs(q - 1))) {
      found.add("The moments do not follow one power law; Dq is unreliable.");
    }
    return found;
  }

  /** The root mean square of the fit's residuals in ln Z. */
  public double residual(double q) {
    Scaling scaling = scaling(q);
    return scaling.sizes.length < LEAST_SIZES ? Double.NaN : scaling.fit(q, 0).residual();
  }

  /** A row per box size: {@code Size}, {@code LogZ} and its {@code Fit}. */
  public List<Row> moments(double q) {
    Scaling scaling = scaling(q);
    List<Row> rows = new ArrayList<>();
    LeastSquares fit = scaling.sizes.length < LEAST_SIZES ? null : scaling.fit(q, 0);
    for (int i = 0; i < scaling.sizes.length; i++) {
      rows.add(
          new Row()
              .put("Size", scaling.sizes[i])
              .put("LogZ", scaling.moments.get(i).at(q)[0])
              .put("Fit", fit == null ? Double.NaN : fit.fitted(i)));
    }
    return rows;
  }

  private Scaling scaling(double q) {
    return q < 0 || (q < CENTRED_BELOW && centred.sizes.length >= LEAST_SIZES) ? centred : gliding;
  }

  private static List<Moments> sum(MassTable table, List<Box> boxes, boolean centred, Job job) {
    Moments[] moments = new Moments[boxes.size()];
    job.forEach(
        moments.length,
        i -> {
          Box box = boxes.get((int) i);
          moments[(int) i] =
              centred ? Moments.centred(table, box, job) : Moments.gliding(table, box, job);
        });
    return Arrays.asList(moments);
  }

  /** The first size whose boxes hold enough hits, as far as that leaves enough sizes. */
  private static int firstFilled(List<Moments> moments, double hits) {
    int first = 0;
    while (first < moments.size() - LEAST_SIZES
        && hits < LEAST_HITS * Math.exp(moments.get(first).at(0)[0])) {
      first++;
    }
    return first;
  }

  /** Only a box of odd sides has a voxel at its centre. */
  private static List<Box> centredBoxes(List<Box> boxes) {
    List<Box> odd = new ArrayList<>();
    for (Box box : boxes) {
      Box grown = new Box(box.width | 1, box.height | 1, box.depth | 1, 0);
      double size =
          box.size * Math.pow(grown.voxels() / box.voxels(), box.depth > 1 ? 1.0 / 3 : 0.5);
      size = Math.rint(size * 1e6) / 1e6;
      if (size >= LEAST_CENTRED && (odd.isEmpty() || size > odd.get(odd.size() - 1).size)) {
        odd.add(new Box(grown.width, grown.height, grown.depth, size));
      }
    }
    return odd;
  }
}
