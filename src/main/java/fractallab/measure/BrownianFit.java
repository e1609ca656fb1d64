package fractallab.measure;

import fractallab.core.LeastSquares;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresOptimizer;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.Pair;

/** One {@link BrownianModel}, fitted to ln γ by generalised least squares. */
final class BrownianFit {

  private static final double WIDEST_BLUR = 0.5;
  private static final int MOST_STEPS = 30;
  private static final double SETTLED = 0.01;
  private static final double NUDGE = 1e-4;

  final BrownianModel model;
  final boolean noisy;
  final Blur shape;
  final double chiSquare;

  /** The fitted ln γ at each lag. */
  final double[] fitted;

  /** How H changes with ln γ at each lag. */
  final double[] gradient;

  /** The standard deviation of H. */
  final double deviation;

  private final double[] lags;
  private final int axes;

  /**
   * Fits H and the scale; the width of any blur; and the noise if asked.
   *
   * @param whitener makes the errors of ln γ independent, with variance 1
   */
  BrownianFit(Data data, RealMatrix whitener, BrownianModel start, Blur shape, boolean noisy) {
    this.shape = shape;
    this.noisy = noisy;
    lags = data.lags;
    axes = data.axes;
    // The scale is a constant in ln γ, and is projected out.
    RealVector level = whitener.operate(new ArrayRealVector(lags.length, 1));
    RealVector mean = whitener.preMultiply(level).mapDivide(level.dotProduct(level));
    RealMatrix centring = whitener.subtract(level.outerProduct(mean));
    LeastSquaresOptimizer.Optimum best =
        new LevenbergMarquardtOptimizer()
            .withInitialStepBoundFactor(0.5)
            .optimize(
                new LeastSquaresBuilder()
                    .start(free(start))
                    .target(centring.operate(data.logs))
                    .model(point -> linearised(point.toArray(), centring))
                    .checker(
                        (step, before, now) ->
                            step >= MOST_STEPS
                                || Math.pow(before.getCost(), 2) - Math.pow(now.getCost(), 2)
                                    < SETTLED)
                    .maxIterations(Integer.MAX_VALUE)
                    .maxEvaluations(Integer.MAX_VALUE)
                    .build());
    double[] point = best.getPoint().toArray();
    model = model(point);
    chiSquare = best.getCost() * best.getCost();
    RealVector curve = curve(point);
    fitted = curve.mapAdd(mean.dotProduct(data.logs.subtract(curve))).toArray();
    RealVector response =
        new SingularValueDecomposition(best.getJacobian())
            .getSolver()
            .getInverse()
            .getRowVector(0)
            .mapMultiply(model.hurst * (1 - model.hurst));
    deviation = response.getNorm();
    gradient = centring.preMultiply(response).toArray();
  }

  /** The lags in pixels, and ln γ at each. */
  static final class Data {
    final double[] lags;
    final RealVector logs;
    final int axes;

    Data(double[] lags, double[] squares, int axes) {
      this.lags = lags;
      this.axes = axes;
      logs = new ArrayRealVector(LeastSquares.logs(squares), false);
    }
  }

  /** Returns how many of blur and noise were fitted. */
  int faults() {
    return (shape == Blur.NONE ? 0 : 1) + (noisy ? 1 : 0);
  }

  /** Returns a model's values as numbers that may be anything, while the model stays in range. */
  private double[] free(BrownianModel start) {
    double hurst = Math.max(0.1, Math.min(0.9, start.hurst));
    double[] point = new double[1 + faults()];
    point[point.length - 1] = Math.sqrt(Math.max(0.1, start.noise));
    point[0] = Math.log(hurst / (1 - hurst));
    if (shape != Blur.NONE) {
      point[1] = Math.log(Math.max(shape.grain / 2, start.blur));
    }
    return point;
  }

  private BrownianModel model(double[] point) {
    return new BrownianModel(
        1 / (1 + Math.exp(-Math.max(-6, Math.min(6, point[0])))),
        shape == Blur.NONE ? 0 : Math.min(WIDEST_BLUR * lags[lags.length - 1], Math.exp(point[1])),
        noisy ? Math.pow(point[point.length - 1], 2) : 0);
  }

  private RealVector curve(double[] point) {
    return new ArrayRealVector(model(point).logSquares(lags, axes, shape));
  }

  private Pair<RealVector, RealMatrix> linearised(double[] point, RealMatrix centring) {
    RealVector value = centring.operate(curve(point));
    RealMatrix slopes = new Array2DRowRealMatrix(lags.length, point.length);
    for (int i = 0; i < point.length; i++) {
      double[] moved = point.clone();
      moved[i] += NUDGE;
      slopes.setColumnVector(i, centring.operate(curve(moved)).subtract(value).mapDivide(NUDGE));
    }
    return new Pair<>(value, slopes);
  }
}
