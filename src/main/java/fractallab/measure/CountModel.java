package fractallab.measure;

import fractallab.core.LeastSquares;
import fractallab.image.Voxel;
import java.util.Arrays;
import java.util.stream.DoubleStream;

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

  /** The model itself is no nearer to the truth than this. */
  static final double LEAST_ERROR = 0.005;

  /** D if one power law holds, with its standard deviation. */
  final double dimension;

  final double deviation;

  /** δ, in pixels. */
  final double offset;

  /** The probability that one power law holds. */
  final double probability;

  private final LogLogCurve counts;
  private final Voxel voxel;
  private final double[] finite;

  /**
   * Fits counts at three or more sizes.
   *
   * @param width how many pixels wide the set's thinnest lines are, or 0 if it has no lines
   */
  CountModel(LogLogCurve counts, Voxel voxel, double extent, double width) {
    this.counts = counts;
    this.voxel = voxel;
    finite = Arrays.stream(counts.sizes).map(size -> Math.log1p(size / extent)).toArray();
    double[] seen = slopes(logVolumes());
    double[] ofFinite = slopes(finite);
    double[] ofNext =
        slopes(Arrays.stream(counts.sizes).map(size -> Math.pow(size / extent, 2)).toArray());
    double plain = Math.abs(counts.line(counts.first(), counts.last()).slope);
    Arrays.setAll(seen, i -> seen[i] - FINITE_SIZE * plain * ofFinite[i]);
    double[] offsets = offsets(width);
    double[] priors = logPriors(offsets, width);
    double[][] shapes =
        Arrays.stream(offsets).mapToObj(delta -> slopes(shifted(delta))).toArray(double[][]::new);

    double[] x = counts.logSizes;
    double[] middles = new double[seen.length];
    Arrays.setAll(middles, i -> (x[i] + x[i + 1]) / 2);
    double[] scarcity = new double[seen.length];
    Arrays.setAll(scarcity, i -> Math.exp(-(counts.logValues[i] + counts.logValues[i + 1]) / 4));
    double[][] size = matrix(seen.length, (i, j) -> ofFinite[i] * ofFinite[j]);
    double[][] next = matrix(seen.length, (i, j) -> ofNext[i] * ofNext[j]);
    double[][] counting =
        matrix(
            seen.length,
            (i, j) ->
                COUNTING
                    * scarcity[i]
                    * scarcity[j]
                    * Math.exp(-Math.abs(middles[i] - middles[j]) / COUNTING_LENGTH));
    double[][] grid =
        ofSlopes(
            (i, j) ->
                i == j ? Math.pow(GRID * Math.pow(voxel.coarsest() / counts.sizes[i], 2), 2) : 0);
    double[][] ripple =
        ofSlopes(
            (i, j) -> {
              double lag = Math.abs(x[i] - x[j]) / RIPPLE_LENGTH;
              return (1 + lag) * Math.exp(-lag);
            });
    double[][] drift =
        matrix(
            seen.length,
            (i, j) -> Math.exp(-Math.pow((middles[i] - middles[j]) / DRIFT_LENGTH, 2) / 2));
    double[][][] errors = {size, next, counting, grid, ripple, drift};

    double spread = FINITE_SIZE_SPREAD * plain;
    PowerLawPosterior steady = new PowerLawPosterior();
    PowerLawPosterior drifting = new PowerLawPosterior();
    steady.add(
        seen,
        sum(errors, spread, plain, SMOOTH, SMOOTH, SMOOTH * RIPPLES[0], 0),
        shapes,
        priors,
        offsets);
    for (double amplitude : RIPPLES) {
      steady.add(seen, sum(errors, spread, 0, 1, 1, amplitude, 0), shapes, priors, offsets);
      drifting.add(seen, sum(errors, spread, 0, 1, 1, amplitude, DRIFT), shapes, priors, offsets);
    }
    dimension = voxel.space - steady.mean();
    deviation = steady.deviation();
    offset = steady.meanLabel();
    probability = 1 / (1 + Math.exp(drifting.evidence() - steady.evidence()) / PRIOR_ODDS);
  }

  /** Returns the ln N of the curve with this D and δ whose c and b fit best. */
  double[] logCounts() {
    double[] power = shifted(offset);
    double[] rest = logVolumes();
    Arrays.setAll(rest, i -> rest[i] - (voxel.space - dimension) * power[i]);
    LeastSquares fit = new LeastSquares(rest, LeastSquares.spacing(counts.sizes), finite);
    double[] fitted = new double[rest.length];
    Arrays.setAll(fitted, i -> counts.logValues[i] - rest[i] + fit.fitted(i));
    return fitted;
  }

  private double[] logVolumes() {
    double[] volumes = new double[counts.sizes.length];
    Arrays.setAll(volumes, i -> counts.logValues[i] + voxel.space * counts.logSizes[i]);
    return volumes;
  }

  private double[] shifted(double delta) {
    return Arrays.stream(counts.sizes).map(size -> Math.log(size + delta)).toArray();
  }

  /** The δ that are tried: tenths of a voxel up to 2, and then steps of 12%. */
  private double[] offsets(double width) {
    double step = voxel.coarsest();
    double most = GREATEST_OFFSET * Math.max(width, step / 2);
    DoubleStream.Builder offsets = DoubleStream.builder();
    for (int tenths = -18; tenths <= 60; tenths++) {
      double delta = step * (tenths <= 20 ? tenths / 10.0 : 2 * Math.pow(1.12, tenths - 20));
      if (delta <= most && delta >= -0.9 * counts.first()) {
        offsets.add(delta);
      }
    }
    return offsets.build().toArray();
  }

  private double[] logPriors(double[] offsets, double width) {
    double centre = Math.max(0, width - 1);
    double spread = LEAST_OFFSET_SPREAD * voxel.coarsest() + OFFSET_SPREAD * centre;
    double[] priors = new double[offsets.length];
    Arrays.setAll(
        priors,
        i -> {
          double gap = i == 0 ? offsets[1] - offsets[0] : offsets[i] - offsets[i - 1];
          return Math.log(gap) - Math.log1p(Math.pow((offsets[i] - centre) / spread, 2));
        });
    return priors;
  }

  private double[] slopes(double[] values) {
    double[] slopes = new double[values.length - 1];
    Arrays.setAll(slopes, i -> (values[i + 1] - values[i]) / gap(i));
    return slopes;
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
