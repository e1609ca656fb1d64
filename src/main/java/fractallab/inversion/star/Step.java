package fractallab.inversion.star;

/**
 * A scheme with its weights, each from 0 to 1.
 *
 * <p>Every point of a step lies on the ray from the centre of inversion o through p. If T takes p
 * to o + s(p − o), it takes o + λ(p − o) to o + (s / λ)(p − o). So a step of any scheme needs one
 * ray, and then only arithmetic on λ; and it ends between p and Tp, so no orbit runs away.
 */
public final class Step {
  /** The textbook leaves out 20 steps of one orbit; thousands of orbits would leave stray dots. */
  private static final int PLAIN_SKIP = 40;

  private final Scheme scheme;
  private final double alpha;
  private final double beta;
  private final double delta;

  /** A step of this scheme; weights that it does not use are ignored. */
  public Step(Scheme scheme, double alpha, double beta, double delta) {
    this.scheme = scheme;
    this.alpha = alpha;
    this.beta = beta;
    this.delta = delta;
  }

  /** The steps in which an orbit forgets its start, as it goes only α of the way in each. */
  public int settlingSteps() {
    return (int) Math.ceil(PLAIN_SKIP / alpha);
  }

  /** Whether the step is the inversion itself. */
  boolean isPlain() {
    return factor(0.25) == 0.25 && factor(0.0625) == 0.0625;
  }

  /** The λ of the next point, where s is the λ of Tp. */
  double factor(double s) {
    return scheme == Scheme.MANN ? mix(alpha, 1, s) : factorOfSeveralStages(s);
  }

  /** Replaces each s by its {@link #factor}. The JIT vectorises the loop for Mann's scheme. */
  void toFactors(double[] values) {
    double weight = alpha;
    if (scheme == Scheme.MANN) {
      for (int i = 0; i < values.length; i++) {
        values[i] = mix(weight, 1, values[i]);
      }
    } else {
      for (int i = 0; i < values.length; i++) {
        values[i] = factorOfSeveralStages(values[i]);
      }
    }
  }

  private double factorOfSeveralStages(double s) {
    double v = mix(delta, 1, s);
    switch (scheme) {
      case ISHIKAWA:
        return mix(alpha, 1, s / mix(beta, 1, s));
      case S:
        return mix(alpha, s, s / mix(beta, 1, s));
      case NOOR:
        return mix(alpha, 1, s / mix(beta, 1, s / v));
      default:
        double u = mix(beta, scheme == Scheme.SP ? v : s, s / v);
        return mix(alpha, u, s / u);
    }
  }

  private static double mix(double weight, double from, double to) {
    return (1 - weight) * from + weight * to;
  }
}
