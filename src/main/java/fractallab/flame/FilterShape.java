package fractallab.flame;

/** The curves by which cells are averaged into pixels. */
public enum FilterShape {
  GAUSSIAN(1.5),
  HERMITE(1),
  BOX(0.5),
  TRIANGLE(1),
  BELL(1.5),
  BSPLINE(2),
  MITCHELL(2),
  BLACKMAN(1),
  CATROM(2),
  HANNING(1),
  HAMMING(1),
  LANCZOS3(3),
  LANCZOS2(2),
  QUADRATIC(1.5);

  private final double support;

  FilterShape(double support) {
    this.support = support;
  }

  /** The weights of a row of cells centred on a pixel, for a radius in pixels. They sum to 1. */
  public double[] weights(double radius, int supersample) {
    double scale = radius * supersample;
    int width = (int) (2 * support * scale) + 1;
    width += (width ^ supersample) & 1;
    double[] weights = new double[width];
    double sum = 0;
    for (int i = 0; i < width; i++) {
      weights[i] = at(Math.abs(i - (width - 1) / 2.0) / Math.max(scale, 1e-9));
      sum += weights[i];
    }
    for (int i = 0; i < width; i++) {
      // A filter too narrow to reach any cell takes the nearest ones alike.
      weights[i] = Math.abs(sum) > 1e-12 ? weights[i] / sum : 1.0 / width;
    }
    return weights;
  }

  private double at(double t) {
    switch (this) {
      case GAUSSIAN:
        return StrictMath.exp(-2 * t * t);
      case HERMITE:
        return cubic(t, 0, 0);
      case BOX:
        return t <= 0.5 ? 1 : 0;
      case TRIANGLE:
        return Math.max(0, 1 - t);
      case BSPLINE:
        return cubic(t, 1, 0);
      case MITCHELL:
        return cubic(t, 1.0 / 3, 1.0 / 3);
      case CATROM:
        return cubic(t, 0, 0.5);
      case BLACKMAN:
        return sinc(t) * (0.42 + 0.5 * cosPi(t) + 0.08 * cosPi(2 * t));
      case HANNING:
        return sinc(t) * (0.5 + 0.5 * cosPi(t));
      case HAMMING:
        return sinc(t) * (0.54 + 0.46 * cosPi(t));
      case LANCZOS2:
      case LANCZOS3:
        return t < support ? sinc(t) * sinc(t / support) : 0;
      default:
        return t < 0.5 ? 0.75 - t * t : t < 1.5 ? 0.5 * (t - 1.5) * (t - 1.5) : 0;
    }
  }

  /** Mitchell and Netravali's family of cubics. */
  private static double cubic(double t, double b, double c) {
    if (t < 1) {
      return (((12 - 9 * b - 6 * c) * t + 12 * b + 6 * c - 18) * t * t + 6 - 2 * b) / 6;
    }
    return t < 2 ? (2 - t) * (2 - t) * (b * (2 - t) + 6 * c * (1 - t)) / 6 : 0;
  }

  private static double sinc(double t) {
    return t == 0 ? 1 : StrictMath.sin(Math.PI * t) / (Math.PI * t);
  }

  private static double cosPi(double t) {
    return StrictMath.cos(Math.PI * t);
  }
}
