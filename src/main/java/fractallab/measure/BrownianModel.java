package fractallab.measure;

import java.util.Arrays;

/**
 * The variogram of second differences that fractional Brownian heights have after a blur and white
 * noise, and how a sample of it strays. Lengths are in pixels.
 */
final class BrownianModel {

  /** The frequencies along each axis over which the covariance is summed. */
  private static final int FREQUENCIES = 96;

  final double hurst;

  /** The blur's σ. */
  final double blur;

  /** The noise's part of the variogram, as a multiple of the relief's part at the first lag. */
  final double noise;

  BrownianModel(double hurst, double blur, double noise) {
    this.hurst = hurst;
    this.blur = blur;
    this.noise = noise;
  }

  /** Returns ln γ at each lag, up to a constant. */
  double[] logSquares(double[] lags, int axes, Blur shape) {
    double spacing = shape.spacing(blur);
    double[] kernel = shape.twice(blur);
    double origin = structure(0, kernel, axes);
    double[] squares = new double[lags.length];
    for (int i = 0; i < lags.length; i++) {
      double lag = lags[i] / spacing;
      squares[i] = 4 * structure(lag, kernel, axes) - structure(2 * lag, kernel, axes) - 3 * origin;
    }
    return Arrays.stream(squares).map(square -> Math.log(square / squares[0] + noise)).toArray();
  }

  /**
   * Returns the covariance of ln γ between the lags, times the number of pixels. For Gaussian
   * heights with the spectrum S and the filters' gains f, it is 2∫S²fᵢfⱼ / (∫Sfᵢ ∫Sfⱼ).
   */
  double[][] covariance(double[] lags, int axes) {
    int count = axes == 1 ? 16 * FREQUENCIES : FREQUENCIES;
    int rows = axes == 1 ? 1 : count;
    // The frequencies crowd towards 0, where the long lags have their weight.
    double[] wave = new double[count];
    Arrays.setAll(wave, i -> Math.PI * Math.pow((i + 0.5) / count, 2));
    double[] weights = new double[count * rows];
    double[] spectrum = new double[weights.length];
    for (int at = 0; at < weights.length; at++) {
      double across = wave[at % count];
      double down = axes == 1 ? 0 : wave[at / count];
      weights[at] = (2.0 * (at % count) + 1) * (2 * (at / count) + 1) / count / count / rows / rows;
      spectrum[at] =
          Math.pow(haversine(across) + haversine(down), -hurst - axes / 2.0)
              * Math.exp(-blur * blur * (across * across + down * down));
    }
    double[][] gains = new double[lags.length][weights.length];
    for (int i = 0; i < lags.length; i++) {
      double lag = lags[i];
      double[] gain = Arrays.stream(wave).map(k -> Math.pow(haversine(k * lag), 2)).toArray();
      Arrays.setAll(gains[i], at -> gain[at % count] + (axes == 1 ? 0 : gain[at / count]));
    }
    double[] ones = new double[weights.length];
    Arrays.fill(ones, 1);
    double white = noise * dot(gains[0], spectrum, weights) / dot(gains[0], ones, weights);
    for (double[] gain : gains) {
      Arrays.setAll(gain, at -> gain[at] * (spectrum[at] + white));
      double total = dot(gain, ones, weights);
      Arrays.setAll(gain, at -> gain[at] / total);
    }
    double[][] covariance = new double[lags.length][lags.length];
    for (int i = 0; i < lags.length; i++) {
      for (int j = 0; j <= i; j++) {
        covariance[i][j] = 2 * dot(gains[i], gains[j], weights);
        covariance[j][i] = covariance[i][j];
      }
    }
    return covariance;
  }

  /** Returns the mean of r^2H over the offsets of a kernel about a lag. */
  private double structure(double lag, double[] kernel, int axes) {
    double sum = 0;
    for (int v = 0; v < (axes == 1 ? 1 : kernel.length); v++) {
      double share = axes == 1 ? 1 : (v == 0 ? 1 : 2) * kernel[v];
      for (int u = 1 - kernel.length; u < kernel.length; u++) {
        double weight = share * kernel[Math.abs(u)];
        sum += weight < 1e-9 ? 0 : weight * Math.pow((lag + u) * (lag + u) + v * v, hurst);
      }
    }
    return sum;
  }

  private static double haversine(double angle) {
    return Math.sin(angle / 2) * Math.sin(angle / 2);
  }

  private static double dot(double[] a, double[] b, double[] weights) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += a[i] * b[i] * weights[i];
    }
    return sum;
  }
}
