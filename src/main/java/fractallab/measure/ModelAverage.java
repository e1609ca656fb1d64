package fractallab.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The ways in which fractional Brownian heights could give a variogram: as they are, with noise,
 * with a {@link Blur}, or with both. Each is weighted by exp(−χ²/2), less a price for each fault
 * that it assumes.
 */
final class ModelAverage {
  /** A fault must lower χ² by this much to be as likely as none. */
  private static final double PRICE = 4;

  /** An explanation fits if χ² is below this many times the number of lags. */
  private static final double FITS = 4;

  /** No model is nearer to ln γ than this, however many pixels there are. */
  private static final double MODEL_ERROR = 0.001;

  private final List<BrownianFit> fits;

  private ModelAverage(List<BrownianFit> fits) {
    this.fits = fits;
  }

  /** Fits the lags from one index on. A blur starts from a third of the first rough lag. */
  static ModelAverage of(SecondDifferences all, int first, double roughLag) {
    int count = all.sizes.length - first;
    double[] lags = new double[count];
    Arrays.setAll(lags, i -> all.sizes[first + i] / all.voxel.coarsest());
    BrownianFit.Data data =
        new BrownianFit.Data(lags, Arrays.copyOfRange(all.squares, first, first + count), all.axes);
    double[] rough = new double[count];
    Arrays.setAll(rough, i -> 1 / all.chance(first + i));
    BrownianModel guess = new BrownianModel(0.5, roughLag / all.voxel.coarsest() / 3, 0);
    BrownianModel pilot =
        new BrownianFit(
                data, MatrixUtils.createRealDiagonalMatrix(rough), guess, Blur.GAUSSIAN, true)
            .model;
    RealMatrix whitener = whitener(pilot.covariance(lags, all.axes), all, first);
    List<BrownianFit> fits = new ArrayList<>();
    for (Blur shape : Blur.values()) {
      fits.add(new BrownianFit(data, whitener, pilot, shape, false));
      fits.add(new BrownianFit(data, whitener, pilot, shape, true));
    }
    return new ModelAverage(fits);
  }

  /** Returns those without a blur. */
  ModelAverage sharp() {
    return new ModelAverage(
        fits.stream().filter(fit -> fit.shape == Blur.NONE).collect(Collectors.toList()));
  }

  /** Returns the likeliest. */
  BrownianFit best() {
    return Collections.min(fits, Comparator.comparingDouble(ModelAverage::cost));
  }

  /** Returns whether the likeliest accounts for the variogram. */
  boolean fit() {
    return best().chiSquare < FITS * best().fitted.length;
  }

  /** Returns the weighted mean of something that each gives. */
  double mean(ToDoubleFunction<BrownianFit> value) {
    double least = cost(best());
    double sum = 0;
    double total = 0;
    for (BrownianFit fit : fits) {
      double weight = Math.exp((least - cost(fit)) / 2);
      sum += weight * value.applyAsDouble(fit);
      total += weight;
    }
    return sum / total;
  }

  private static double cost(BrownianFit fit) {
    // The shapes of blur share one chance.
    return fit.chiSquare
        + PRICE * fit.faults()
        + (fit.shape == Blur.NONE ? 0 : 2 * Math.log(Blur.values().length - 1));
  }

  /** Edges and gaps leave each lag other pixels, which adds an error of its own to each. */
  private static RealMatrix whitener(double[][] perPixel, SecondDifferences all, int first) {
    double pixels = all.samples[0] / all.axes;
    RealMatrix covariance = new Array2DRowRealMatrix(perPixel).scalarMultiply(1 / pixels);
    for (int i = 0; i < perPixel.length; i++) {
      double lost = Math.max(0, all.samples[0] / all.samples[first + i] - 1) / all.axes;
      covariance.addToEntry(i, i, lost * covariance.getEntry(i, i) + MODEL_ERROR * MODEL_ERROR);
    }
    return MatrixUtils.inverse(new CholeskyDecomposition(covariance, 1e-9, 0).getL());
  }
}
