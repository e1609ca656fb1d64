package fractallab.measure;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;

/** The shapes of blur that a variogram is fitted with. Each has a width σ, in pixels. */
enum Blur {
  NONE(1),
  /** A Gaussian filter on the pixels. */
  GAUSSIAN(1),
  /** A Gaussian before the heights were sampled, as from a probe's tip or a pixel's own area. */
  PROBE(1.0 / 3),
  /** A moving mean of the pixels, as ImageJ's Smooth takes. */
  MEAN(1);

  /** A wide blur is summed on a lattice with so many points to its σ. */
  private static final double POINTS_PER_SIGMA = 2;

  /** The spacing of the heights that were blurred. */
  final double grain;

  Blur(double grain) {
    this.grain = grain;
  }

  /** Returns the spacing of the lattice on which it is summed. */
  double spacing(double sigma) {
    return Math.max(grain, sigma / POINTS_PER_SIGMA);
  }

  /** Returns the half from 0 on of its weights on that lattice, convolved with themselves. */
  double[] twice(double sigma) {
    double width = sigma / spacing(sigma);
    double half = Math.sqrt(12 * width * width + 1) / 2;
    int reach = (int) Math.ceil(this == MEAN ? half : 4 * width);
    double[] weights = new double[2 * reach + 1];
    for (int i = -reach; i <= reach; i++) {
      weights[reach + i] =
          this == MEAN
              ? Math.max(0, Math.min(1, half + 0.5 - Math.abs(i)))
              : i == 0 ? 1 : Math.exp(-i * i / (2 * width * width));
    }
    weights = MathArrays.normalizeArray(weights, 1);
    return Arrays.stream(MathArrays.convolve(weights, weights))
        .skip(2L * reach)
        .filter(weight -> weight > 1e-9)
        .toArray();
  }
}
