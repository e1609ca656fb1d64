package fractallab.measure;

import fractallab.core.LeastSquares;
import fractallab.image.Voxel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/**
 * The model of mean box counts N at sizes s, for a set of extent L in a space of dimension E:
 *
 * <pre>N · sᴱ = c · (s + δ)^(E − D) · (1 + s/L)^b</pre>
 *
 * <p>δ allows for thick lines or missing pixels, and b for the finite size. The slopes between
 * neighbouring sizes are fitted twice, once as they stand and once with a slope that drifts, and
 * the two likelihoods give the probability that one power law holds. All of the model's constants
 * stand here. They were chosen on the kinds of image that docs/accuracy.md names.
 */
final class CountModel {
  /** The odds of one power law against a drifting slope, before the counts are seen. */
  private static final double PRIOR_ODDS = 50;

  /** A drifting slope strays by this much, and changes over this distance in ln s. */
  private static final double DRIFT = 0.2;

  private static final double DRIFT_LENGTH = 2;

  /** b lies between 0 for a closed curve and D for a cube. These are its mean and SD, over D. */
  private static final double FINITE_SIZE = 0.75;

  private static final double FINITE_SIZE_SPREAD = 0.5;

  /**
   * A line t pixels wide has δ = t − 1. δ has a Cauchy distribution about that, whose half width is
   * a least one plus a share of t − 1, and which ends at a multiple of t.
   */
  private static final double LEAST_OFFSET_SPREAD = 0.05;

  private static final double OFFSET_SPREAD = 0.3;
  private static final double GREATEST_OFFSET = 1.3;

  /**
   * A thin line may instead be straight below one of these sizes a, with these odds. Then N·s falls
   * as σ^(1 − D), where σ is the norm of s and a whose exponent is BEND.
   */
  private static final double[] STRAIGHT = {1, 1.4, 2, 2.8, 4, 5.6};

  private static final double STRAIGHT_ODDS = 0.1;
  private static final double BEND = 1.5;

  /**
   * Any network is straight below some size too, and fills the plane above it. So a bend counts
   * fully only if the sizes go on to this multiple of a, and E − D is then at least this.
   */
  private static final double BEYOND_BEND = 30;

  private static final double UNFILLED = 0.15;

  /**
   * A slope from N boxes has this variance over N, and is correlated over this distance in ln s.
   */
  private static final double COUNTING = 0.05;

  private static final double COUNTING_LENGTH = 0.25;

  /** The pixel grid moves ln N by this much over s². */
  private static final double GRID = 0.4;

  /** A fractal's ln N ripples by one of these, over this distance in ln s. */
  private static final double[] RIPPLES = {0.001, 0.003, 0.009, 0.027};

  private static final double RIPPLE_LENGTH = 0.04;

  /**
   * A smooth shape has this share of the least ripple, and of the errors of counting and grid. Its
   * counts are then exact enough to show a further term of about D·(s/L)².
   */
  private static final double SMOOTH = 0.04;

  /** A smooth shape's D is a whole number, give or take this. */
  private static final double WHOLE = 0.02;

  /** The model itself is no nearer to the truth than this. */
  static final double LEAST_ERROR = 0.005;

  /** D if one power law holds, with its standard deviation. */
  final double dimension;

  final double deviation;

  /** δ, in pixels. */
  final double offset;

  /** The probability that one power law holds. */
  final double probability;

  /** The width of the thinnest lines that was allowed for. */
  final double width;

  private final LogLogCurve counts;
  private final Voxel voxel;
  private final double[] logVolumes;
  private final double[] finite;
  private final PowerLawPosterior likelier;

  /**
   * Fits counts at three or more sizes.
   *
   * @param width how many pixels wide the set's thinnest lines are, or 0 if it has no lines
   */
  CountModel(LogLogCurve counts, Voxel voxel, double extent, double width) {
    this.counts = counts;
    this.width = width;
    this.voxel = voxel;
    double[] x = counts.logSizes;
    finite = atSizes(size -> Math.log1p(size / extent));
    logVolumes = MathArrays.ebeAdd(counts.logValues, MathArrays.scale(voxel.space, x));
    double plain = Math.abs(counts.line(counts.first(), counts.last()).slope);
    double[] seen =
        MathArrays.ebeSubtract(logVolumes, MathArrays.scale(FINITE_SIZE * plain, finite));
    List<PowerLawPosterior.Form> forms = forms(width);
    Function<Stream<double[][]>, PowerLawPosterior> fit =
        covariances ->
            new PowerLawPosterior(x, seen, forms, covariances.collect(Collectors.toList()));
    double[][][] errors = errors(extent);
    double spread = FINITE_SIZE_SPREAD * plain;
    DoubleFunction<PowerLawPosterior> asRough =
        drift ->
            fit.apply(
                Arrays.stream(RIPPLES)
                    .mapToObj(ripple -> sum(errors, spread, 0, 1, 1, ripple, drift)));
    DoubleFunction<PowerLawPosterior> asSmooth =
        drift ->
            fit.apply(
                Stream.<double[][]>of(
                    sum(errors, spread, plain, SMOOTH, SMOOTH, SMOOTH * RIPPLES[0], drift)));
    PowerLawPosterior rough = asRough.apply(0);
    PowerLawPosterior smooth = asSmooth.apply(0);
    double drifting = asRough.apply(DRIFT).evidence;
    double isSmooth =
        probability(
            smooth.evidence + logPriorOfWhole(smooth),
            PowerLawPosterior.logSum(rough.evidence, drifting, asSmooth.apply(DRIFT).evidence));
    double isRough = (1 - isSmooth) * probability(rough.evidence + Math.log(PRIOR_ODDS), drifting);
    probability = isSmooth + isRough;
    double share = probability > 0 ? isSmooth / probability : 0;
    double exponent = Ramp.mix(rough.mean(), smooth.mean(), share);
    dimension = voxel.space - exponent;
    deviation = Math.sqrt(Ramp.mix(rough.squareFrom(exponent), smooth.squareFrom(exponent), share));
    offset = Ramp.mix(rough.mean(form -> form.label), smooth.mean(form -> form.label), share);
    likelier = share > 0.5 ? smooth : rough;
  }

  /** Returns the ln N of the curve with this D whose c and b fit best. */
  double[] logCounts() {
    double exponent = voxel.space - dimension;
    double[] rest = new double[finite.length];
    Arrays.setAll(
        rest, i -> logVolumes[i] - likelier.mean(form -> form.known[i] + exponent * form.power[i]));
    LeastSquares fit = new LeastSquares(rest, LeastSquares.spacing(counts.sizes), finite);
    double[] fitted = new double[rest.length];
    Arrays.setAll(fitted, i -> counts.logValues[i] - rest[i] + fit.fitted(i));
    return fitted;
  }

  private static double probability(double logFor, double logAgainst) {
    return 1 / (1 + Math.exp(logAgainst - logFor));
  }

  private static double logPriorOfWhole(PowerLawPosterior fit) {
    double miss = fit.mean() - Math.rint(fit.mean());
    double variance = fit.squareFrom(fit.mean()) + WHOLE * WHOLE;
    return -(miss * miss / variance + Math.log(2 * Math.PI * variance)) / 2;
  }

  /** Returns the forms of ln(N·sᴱ): δ in tenths of a voxel up to 2, and then in steps of 12%. */
  private List<PowerLawPosterior.Form> forms(double width) {
    double step = voxel.coarsest();
    double[] offsets =
        IntStream.rangeClosed(-18, 60)
            .mapToDouble(k -> step * (k <= 20 ? k / 10.0 : 2 * Math.pow(1.12, k - 20)))
            .filter(
                delta ->
                    delta >= -0.9 * counts.first()
                        && delta <= GREATEST_OFFSET * Math.max(width, step / 2))
            .toArray();
    double centre = Math.max(0, width - 1);
    double spread = LEAST_OFFSET_SPREAD * step + OFFSET_SPREAD * centre;
    double[] priors = new double[offsets.length];
    Arrays.setAll(
        priors,
        i ->
            (i == 0 ? offsets[1] - offsets[0] : offsets[i] - offsets[i - 1])
                / (1 + Math.pow((offsets[i] - centre) / spread, 2)));
    double all = Arrays.stream(priors).sum();
    List<PowerLawPosterior.Form> forms = new ArrayList<>();
    for (int i = 0; i < offsets.length; i++) {
      double delta = offsets[i];
      double prior = priors[i] / all;
      forms.add(
          new PowerLawPosterior.Form(
              new double[finite.length],
              atSizes(size -> Math.log(size + delta)),
              exponent -> prior,
              delta));
    }
    for (double straight : width > 0 && width < step ? STRAIGHT : new double[0]) {
      double[] power =
          atSizes(size -> Math.log(Math.pow(size, BEND) + Math.pow(straight * step, BEND)) / BEND);
      double[] known =
          MathArrays.scale(voxel.space - 1, MathArrays.ebeSubtract(counts.logSizes, power));
      double reach = counts.last() / (straight * step);
      double prior =
          STRAIGHT_ODDS / STRAIGHT.length * Ramp.of(reach, BEYOND_BEND * 2 / 3, BEYOND_BEND);
      forms.add(
          new PowerLawPosterior.Form(
              known, power, exponent -> prior * Ramp.of(exponent, UNFILLED * 2 / 3, UNFILLED), 0));
    }
    return forms;
  }

  /** Returns the slopes' covariances from b, the next term, counting, grid, ripple and drift. */
  private double[][][] errors(double extent) {
    double[] x = counts.logSizes;
    int n = x.length - 1;
    double[] ofFinite = PowerLawPosterior.slopes(x, finite);
    double[] ofNext = PowerLawPosterior.slopes(x, atSizes(size -> Math.pow(size / extent, 2)));
    double[] scarcity = new double[n];
    Arrays.setAll(scarcity, i -> Math.exp(-(counts.logValues[i] + counts.logValues[i + 1]) / 4));
    Entry apart = (i, j) -> Math.abs(x[i] + x[i + 1] - x[j] - x[j + 1]) / 2;
    return new double[][][] {
      matrix(n, (i, j) -> ofFinite[i] * ofFinite[j]),
      matrix(n, (i, j) -> ofNext[i] * ofNext[j]),
      matrix(
          n,
          (i, j) ->
              COUNTING * scarcity[i] * scarcity[j] * Math.exp(-apart.at(i, j) / COUNTING_LENGTH)),
      ofSlopes(
          (i, j) ->
              i == j ? Math.pow(GRID * Math.pow(voxel.coarsest() / counts.sizes[i], 2), 2) : 0),
      ofSlopes(
          (i, j) -> {
            double lag = Math.abs(x[i] - x[j]) / RIPPLE_LENGTH;
            return (1 + lag) * Math.exp(-lag);
          }),
      matrix(n, (i, j) -> Math.exp(-Math.pow(apart.at(i, j) / DRIFT_LENGTH, 2) / 2))
    };
  }

  private double[] atSizes(DoubleUnaryOperator function) {
    return Arrays.stream(counts.sizes).map(function).toArray();
  }

  /** Returns the covariance of the slopes, given that of the values. */
  private double[][] ofSlopes(Entry ofValues) {
    double[][] c = matrix(counts.sizes.length, ofValues);
    return matrix(
        c.length - 1,
        (i, j) -> (c[i + 1][j + 1] + c[i][j] - (c[i][j + 1] + c[i + 1][j])) / (gap(i) * gap(j)));
  }

  private double gap(int i) {
    return counts.logSizes[i + 1] - counts.logSizes[i];
  }

  /** Returns the covariance of a sum of independent errors, each multiplied by a factor. */
  private static double[][] sum(double[][][] errors, double... factors) {
    int n = errors[0].length;
    double[][] sum = new double[n][n];
    for (int i = 0; i < n; i++) {
      // This keeps the matrix clear of rounding.
      sum[i][i] = 1e-8;
      for (int k = 0; k < errors.length; k++) {
        for (int j = 0; j < n; j++) {
          sum[i][j] += factors[k] * factors[k] * errors[k][i][j];
        }
      }
    }
    return sum;
  }

  private static double[][] matrix(int n, Entry entry) {
    double[][] matrix = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = entry.at(i, j);
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  /** An entry of a symmetric matrix. */
  private interface Entry {
    double at(int row, int column);
  }
}
