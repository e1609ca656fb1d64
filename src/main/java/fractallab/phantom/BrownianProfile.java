package fractallab.phantom;

import fractallab.core.Limits;
import fractallab.core.RandomStream;

/**
 * Exact fractional Brownian motion over the unit interval: the difference of two heights at
 * distance r is Gaussian with variance r^2H. Its steps are drawn by the circulant embedding of
 * Davies and Harte.
 */
final class BrownianProfile {
  private BrownianProfile() {}

  /** Returns so many heights, at even steps. */
  static float[] draw(int count, double hurst, long seed) {
    int period = 4 * Integer.highestOneBit(count);
    Limits.requireMemory(32.0 * period, "A profile of this width");
    double[] re = new double[period];
    double[] im = new double[period];
    for (int i = 0; i < period; i++) {
      int lag = Math.min(i, period - i);
      re[i] = (power(lag + 1, hurst) + power(lag - 1, hurst)) / 2 - power(lag, hurst);
    }
    Fourier fourier = new Fourier(period);
    fourier.transform(re, im);
    RandomStream random = new RandomStream(seed, 0);
    for (int i = 0; i < period; i++) {
      double amplitude = Math.sqrt(Math.max(0, re[i]) / period / power(count, hurst));
      re[i] = amplitude * random.nextGaussian();
      im[i] = amplitude * random.nextGaussian();
    }
    fourier.transform(re, im);
    float[] heights = new float[count];
    double height = 0;
    for (int i = 0; i < count; i++) {
      height += re[i];
      heights[i] = (float) height;
    }
    return heights;
  }

  private static double power(int lag, double hurst) {
    return StrictMath.pow(Math.abs(lag), 2 * hurst);
  }
}
