package fractallab.phantom;

import fractallab.core.Job;
import fractallab.core.Limits;
import fractallab.core.RandomStream;
import fractallab.geometry.Viewport;

/**
 * An exact fractional Brownian surface on a square lattice over the unit square: the difference of
 * two heights at distance r is Gaussian with variance r^2H, at every r. Filtered noise and midpoint
 * displacement only come near that.
 *
 * <p>This is Stein's circulant embedding. A stationary field with covariance c₀ − r^2H + c₂r² up to
 * r = 1, and 0 beyond a reach R, is drawn on a torus by two Fourier transforms; a random plane then
 * makes up for the r² term.
 */
final class BrownianSurface {
  private final int side;
  private final double power;

  /** The lattice's spacing, in the unit in which its diagonal is 1. */
  private final double step;

  private final double reach;
  private final double tail;
  private final double quadratic;
  private final int period;
  private final Fourier fourier;

  private BrownianSurface(int side, double hurst) {
    this.side = side;
    power = 2 * hurst;
    step = 1 / (side * Math.sqrt(2));
    reach = power <= 1.5 ? 1 : 2;
    tail = power <= 1.5 ? 0 : power * (2 - power) / 18;
    quadratic = (power - 4 * tail) / 2;
    // No lattice point may be within reach of a repeat of another.
    period = 2 * Integer.highestOneBit((int) (side + reach / step));
    Limits.requireMemory(
        2.0 * period * period + 16.0 * period * side + 4.0 * side * side,
        "A surface of this width and height");
    fourier = new Fourier(period);
  }

  /** The heights, row by row. */
  static float[][] draw(int side, double hurst, long seed, Job job) {
    BrownianSurface surface = new BrownianSurface(side, hurst);
    return surface.heights(surface.amplitudes(job.part(0, 0.3)), seed, job.part(0.3, 1));
  }

  /** Takes the nearest lattice point, so that a view of the whole square is the lattice itself. */
  static float[] sample(float[][] lattice, Viewport view) {
    float[] pixels = new float[view.width() * view.height()];
    for (int row = 0; row < view.height(); row++) {
      double y = view.y(row + 0.5) * lattice.length;
      for (int column = 0; column < view.width(); column++) {
        double x = view.x(column + 0.5) * lattice.length;
        boolean inside = x >= 0 && x < lattice.length && y >= 0 && y < lattice.length;
        pixels[row * view.width() + column] = inside ? lattice[(int) y][(int) x] : 0;
      }
    }
    return pixels;
  }

  private double covariance(double columns, double rows) {
    double r = step * Math.sqrt(columns * columns + rows * rows);
    if (r <= 1) {
      return tail + 1 - quadratic - StrictMath.pow(r, power) + quadratic * r * r;
    }
    return r < reach ? tail * (reach - r) * (reach - r) * (reach - r) / r : 0;
  }

  /** The roots of the covariance's spectrum. Both are even, so a quarter of each is enough. */
  private double[][] amplitudes(Job job) {
    int half = period / 2;
    double[][] quarter = new double[half + 1][half + 1];
    job.part(0, 0.6)
        .forEach(
            half + 1,
            y -> {
              double[] row = quarter[(int) y];
              for (int x = 0; x <= half; x++) {
                row[x] =
                    covariance(x, y)
                        + covariance(period - x, y)
                        + covariance(x, period - y)
                        + covariance(period - x, period - y);
              }
              transformEven(row);
            });
    job.part(0.6, 1)
        .forEach(
            half + 1,
            x -> {
              double[] column = new double[half + 1];
              for (int y = 0; y <= half; y++) {
                column[y] = quarter[y][(int) x];
              }
              transformEven(column);
              for (int y = 0; y <= half; y++) {
                quarter[y][(int) x] = Math.sqrt(Math.max(0, column[y])) / period;
              }
            });
    return quarter;
  }

  private void transformEven(double[] half) {
    double[] re = new double[period];
    for (int i = 0; i < period; i++) {
      re[i] = half[folded(i)];
    }
    fourier.transform(re, new double[period]);
    System.arraycopy(re, 0, half, 0, half.length);
  }

  private int folded(int index) {
    return Math.min(index, period - index);
  }

  private float[][] heights(double[][] amplitudes, long seed, Job job) {
    double[][] re = new double[side][period];
    double[][] im = new double[side][period];
    job.part(0, 0.8)
        .forEach(
            period,
            u -> {
              double[][] noise = noise(amplitudes[folded((int) u)], new RandomStream(seed, u));
              fourier.transform(noise[0], noise[1]);
              for (int y = 0; y < side; y++) {
                re[y][(int) u] = noise[0][y];
                im[y][(int) u] = noise[1][y];
              }
            });
    RandomStream random = new RandomStream(seed, -1);
    double across = step * Math.sqrt(2 * quadratic) * random.nextGaussian();
    double down = step * Math.sqrt(2 * quadratic) * random.nextGaussian();
    // So far the variance is 2r^2H, with the diagonal as the unit.
    double scale = StrictMath.pow(2, power / 4 - 0.5);
    float[][] heights = new float[side][side];
    job.part(0.8, 1)
        .forEach(
            side,
            row -> {
              int y = (int) row;
              fourier.transform(re[y], im[y]);
              for (int x = 0; x < side; x++) {
                heights[y][x] = (float) (scale * (re[y][x] + across * x + down * y));
              }
            });
    return heights;
  }

  /** Complex Gaussians with these deviations, by the polar method. */
  private double[][] noise(double[] amplitudes, RandomStream random) {
    double[][] noise = new double[2][period];
    int i = 0;
    while (i < period) {
      double a = 2 * random.nextDouble() - 1;
      double b = 2 * random.nextDouble() - 1;
      double square = a * a + b * b;
      if (square < 1 && square > 0) {
        double factor = amplitudes[folded(i)] * Math.sqrt(-2 * StrictMath.log(square) / square);
        noise[0][i] = a * factor;
        noise[1][i++] = b * factor;
      }
    }
    return noise;
  }
}
