package fractallab.measure;

import fractallab.core.LeastSquares;
import fractallab.core.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.Variance;

/**
 * Finds H, and its error, from a variogram. If the likeliest model has noise or blur, and it fits,
 * H is the {@link ModelAverage}. Otherwise it is that of a plain line, whose lags are weighted by
 * their numbers of independent samples.
 *
 * <p>The fields are set while the constructor runs, and do not change after it.
 */
final class VariogramFit {
  /** With fewer lags only a line is fitted, and only if the user chose them. */
  private static final int LEAST_LAGS = 4;

  /** Blur and noise need so many, to leave something to test the fit with. */
  private static final int LAGS_FOR_FAULTS = 6;

  /** A D from fewer second differences than this, to the power of the axes, is rough. */
  private static final int LEAST_SIDE = 64;

  /** Above this H, heights are smooth beyond doubt; and below that they are noise. */
  private static final double SMOOTH = 1.025;

  private static final double NOISE = 0.02;

  /**
   * Terrain is smooth at short lags of its own accord, and its variogram can pass for a blurred
   * one. But it is also rough here and flat there: the jackknife error of ln γ exceeds this.
   */
  private static final double UNEVEN = 0.05;

  /** A variogram that levels off, as a texture's does, passes for a blurred one below this H. */
  private static final double TEXTURE = 0.15;

  /** Two values of H that are nearer than this are not worth a warning. */
  private static final double ALIKE = 0.15;

  /** The index of the shortest lag that was fitted. */
  int first;

  final double[] fitted;
  final List<Warning> warnings = new ArrayList<>();

  /** Whether a Brownian model accounts for the variogram. */
  boolean explained;

  /** Whether the roughness varies from place to place as terrain's does, which rules out a blur. */
  boolean uneven;

  String kind = "";
  double hurst = Double.NaN;
  double error = Double.NaN;
  double plainHurst = Double.NaN;

  /** H along rows, and along columns. */
  final double[] along = {Double.NaN, Double.NaN};

  double nugget = Double.NaN;
  double blur = Double.NaN;
  double residual = Double.NaN;
  double rSquared = Double.NaN;
  LocalSlopes slopes = LocalSlopes.NONE;

  private final SecondDifferences data;
  private final int count;

  /** How H changes with ln γ at each lag. */
  private final double[] gradient;

  /**
   * Fits the variogram.
   *
   * @param openStart whether lags that are smoother than any fractal may be left out
   * @param openEnd whether the user left the longest lag open
   * @param terrain whether the heights are known to be uneven
   */
  VariogramFit(SecondDifferences data, boolean openStart, boolean openEnd, boolean terrain) {
    this.data = data;
    uneven = terrain;
    count = data.sizes.length;
    fitted = new double[count];
    gradient = new double[count];
    Arrays.fill(fitted, Double.NaN);
    int needed = openEnd ? LEAST_LAGS : 2;
    if (count < needed) {
      warnings.add(SurfaceWarning.FEW_LAGS.with(count, needed));
    } else if (Arrays.stream(data.squares).anyMatch(square -> square == 0)) {
      warnings.add(SurfaceWarning.FLAT.with());
    } else {
      fit(openStart);
      judge();
    }
  }

  private void fit(boolean openStart) {
    int rough = firstRough();
    first = openStart && rough + LEAST_LAGS <= count ? rough : 0;
    double spread = fitLine();
    if (count >= LAGS_FOR_FAULTS && rough + LEAST_LAGS / 2 < count) {
      ModelAverage found = explain(rough, openStart);
      explained = found.fit();
      if (explained && found.best().faults() > 0) {
        correct(found);
      }
      if (explained) {
        spread =
            Math.sqrt(
                found.mean(
                    fit -> Math.pow(fit.deviation, 2) + Math.pow(fit.model.hurst - hurst, 2)));
      }
    }
    error = Math.max(spread, data.error(choice -> hurst(data.squares(choice))));
    for (int axis = 0; axis < 2 && data.axes == 2; axis++) {
      along[axis] = hurst(data.along(axis));
    }
  }

  /** Blur and interpolation make the shortest lags smoother than any fractal. */
  private int firstRough() {
    int i = 0;
    while (i + 1 < count
        && data.squares[i + 1] / data.squares[i]
            >= Math.pow(data.sizes[i + 1] / data.sizes[i], 2 * SMOOTH)) {
      i++;
    }
    return i;
  }

  /** Fits the plain line, and returns the error of H that its residuals show. */
  private double fitLine() {
    double[] sizes = Arrays.copyOfRange(data.sizes, first, count);
    double[] weights = Arrays.stream(sizes).map(lag -> Math.pow(lag, -data.axes)).toArray();
    LogLogCurve curve = new LogLogCurve(sizes, Arrays.copyOfRange(data.squares, first, count));
    LeastSquares line = new LeastSquares(curve.logValues, weights, curve.logSizes);
    double centre = new Mean().evaluate(curve.logSizes, weights);
    double variance = new Variance(false).evaluate(curve.logSizes, weights);
    for (int i = 0; i < sizes.length; i++) {
      fitted[first + i] = Math.exp(line.fitted(i));
      gradient[first + i] =
          weights[i] / StatUtils.sum(weights) * (curve.logSizes[i] - centre) / variance / 2;
    }
    slopes = LocalSlopes.of(curve, slope -> data.axes + 1 - slope / 2);
    kind = "line";
    plainHurst = line.slope / 2;
    hurst = plainHurst;
    nugget = 0;
    blur = 0;
    rSquared = line.rSquared();
    residual = line.residual();
    return residual / Math.sqrt(variance * Math.max(1, sizes.length - 2)) / 2;
  }

  /** A blur of another shape shows that at the shortest lags, which are then left out. */
  private ModelAverage explain(int rough, boolean openStart) {
    uneven |=
        data.error(choice -> Math.log(data.squares(choice)[rough]))
            >= UNEVEN + 2 * data.chance(rough);
    ModelAverage found = ModelAverage.of(data, 0, data.sizes[rough]);
    int last = !uneven && openStart ? Math.min(rough, count - LAGS_FOR_FAULTS) : 0;
    for (int start = 1; start <= last && !found.fit(); start++) {
      found = ModelAverage.of(data, start, data.sizes[rough]);
    }
    double behind = found.mean(fit -> fit.model.hurst);
    if (uneven && found.fit() && behind > TEXTURE && behind < hurst - ALIKE) {
      warnings.add(SurfaceWarning.BLURRED.with(Math.rint(10 * (data.axes + 1 - behind)) / 10));
    }
    return uneven ? found.sharp() : found;
  }

  private void correct(ModelAverage found) {
    BrownianFit best = found.best();
    first = count - best.fitted.length;
    fitLine();
    kind = "corrected";
    hurst = found.mean(fit -> fit.model.hurst);
    nugget = best.model.noise / (1 + best.model.noise);
    blur = best.model.blur * data.voxel.coarsest();
    double sum = 0;
    double total = 0;
    for (int i = first; i < count; i++) {
      int lag = i - first;
      fitted[i] = Math.exp(best.fitted[lag]);
      gradient[i] = found.mean(fit -> fit.gradient[lag]);
      sum += Math.pow(Math.log(data.squares[i] / fitted[i]) / data.chance(i), 2);
      total += Math.pow(data.chance(i), -2);
    }
    Arrays.fill(fitted, 0, first, Double.NaN);
    Arrays.fill(gradient, 0, first, 0);
    residual = Math.sqrt(sum / total);
  }

  /** Returns the H of a variogram that lies near the fitted one. */
  private double hurst(double[] squares) {
    double near = hurst;
    for (int i = first; i < count; i++) {
      near += squares[i] > 0 ? gradient[i] * Math.log(squares[i] / data.squares[i]) : Double.NaN;
    }
    return near;
  }

  private void judge() {
    double apart = Math.abs(along[0] - along[1]);
    if (hurst > SMOOTH) {
      warnings.add(SurfaceWarning.SMOOTH.with(data.axes));
    } else if ((nugget > 0.9 && 2 * error > ALIKE) || hurst < NOISE) {
      warnings.add(SurfaceWarning.NOISY.with());
    } else if (apart > ALIKE && apart > 3 * data.error(this::difference)) {
      warnings.add(SurfaceWarning.DIRECTIONS_DIFFER.with(3 - along[0], 3 - along[1]));
    } else if (kind.equals("line") && isNoisyAtFirst()) {
      warnings.add(SurfaceWarning.NOISY_AT_FIRST.with());
    } else if (kind.equals("line") && first > 0 && data.sizes[count - 1] < 8 * data.sizes[first]) {
      warnings.add(SurfaceWarning.FEW_ROUGH_LAGS.with());
    }
    if (hurst > 1) {
      kind = "smooth";
      hurst = 1;
    }
    if (data.samples[0] < Math.pow(LEAST_SIDE, data.axes)) {
      warnings.add(SurfaceWarning.FEW_HEIGHTS.with());
    }
  }

  /** Noise makes the first octave rougher than the third, by more than chance does. */
  private boolean isNoisyAtFirst() {
    int third = Math.min(count - 1, first + 3);
    return slopes.first() - slopes.from(data.sizes[third])
        > ALIKE + 3 * data.chance(Math.min(count - 1, third + 2));
  }

  private double difference(SecondDifferences.Choice kept) {
    return hurst(data.squares((axis, block) -> axis == 0 && kept.takes(axis, block)))
        - hurst(data.squares((axis, block) -> axis == 1 && kept.takes(axis, block)));
  }
}
