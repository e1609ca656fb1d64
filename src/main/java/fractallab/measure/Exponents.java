package fractallab.measure;

import fractallab.core.LeastSquares;
import fractallab.core.Roots;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * One point of a multifractal spectrum. τ is defined by Σ μ^q ∝ s^−τ, so D_q = τ / (1 − q), α =
 * −dτ/dq and f = qα + τ. Some authors give τ the other sign.
 */
public final class Exponents {
  /** The order of the moment. */
  public final double q;

  /** The mass exponent τ(q), which is 0 at q = 1. */
  public final double tau;

  /** The singularity strength α(q), also called the Hölder exponent. */
  public final double alpha;

  private final double margin;

  Exponents(double q, double tau, double alpha, double margin) {
    this.margin = margin;
    this.q = q;
    this.tau = isInformation(q) && !Double.isNaN(tau) ? 0 : tau;
    this.alpha = alpha;
  }

  /**
   * Returns the exact exponents of a self-similar measure whose pieces do not overlap, by solving Σ
   * pᵢ^q sᵢ^τ = 1.
   *
   * @param q the order
   * @param ratios the contraction ratios sᵢ, each between 0 and 1
   * @param weights the weights pᵢ in the same order, each above 0; they need not add up to 1
   * @return the point of the spectrum
   */
  public static Exponents exact(double q, double[] ratios, double[] weights) {
    double total = Arrays.stream(weights).sum();
    double[] logWeights = Arrays.stream(weights).map(weight -> Math.log(weight / total)).toArray();
    double[] logRatios = LeastSquares.logs(ratios);
    DoubleFunction<double[]> terms =
        tau ->
            IntStream.range(0, ratios.length)
                .mapToDouble(i -> Math.exp(q * logWeights[i] + tau * logRatios[i]))
                .toArray();
    double tau = Roots.bisect(t -> Arrays.stream(terms.apply(t)).sum() > 1, -1e6, 1e6, 80);
    double[] shares = terms.apply(tau);
    double logWeight = 0;
    double logRatio = 0;
    for (int i = 0; i < shares.length; i++) {
      logWeight += shares[i] * logWeights[i];
      logRatio += shares[i] * logRatios[i];
    }
    return new Exponents(q, tau, logWeight / logRatio, 0);
  }

  /** {@return the generalised dimension D_q, or at q = 1 its limit, which is α} */
  public double dimension() {
    return isInformation(q) ? alpha : tau / (1 - q);
  }

  /** {@return the lower end of the 95% interval of D_q} */
  public double low() {
    return dimension() - margin;
  }

  /** {@return the upper end of that interval} */
  public double high() {
    return dimension() + margin;
  }

  /** {@return f(α), the dimension of the set of points whose singularity strength is α} */
  public double f() {
    return q * alpha + tau;
  }

  /** The spectrum whose every D_q is higher by this much. */
  Exponents raised(double by) {
    return new Exponents(q, tau + (1 - q) * by, alpha + by, margin);
  }

  static boolean isInformation(double q) {
    return Math.abs(q - 1) < 1e-6;
  }
}
