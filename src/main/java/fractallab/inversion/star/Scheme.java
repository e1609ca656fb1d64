package fractallab.inversion.star;

/**
 * The iterations of fixed-point theory, with T the inversion and M(a, x, y) = (1 − a)x + ay. The
 * literature calls the third weight γ; here that is the tone map's, so it is δ.
 */
public enum Scheme {
  /** x′ = M(α, x, Tx). */
  MANN(1),
  /** u = M(β, x, Tx); x′ = M(α, x, Tu). */
  ISHIKAWA(2),
  /** u = M(β, x, Tx); x′ = M(α, Tx, Tu). */
  S(2),
  /** v = M(δ, x, Tx); u = M(β, x, Tv); x′ = M(α, x, Tu). */
  NOOR(3),
  /** v = M(δ, x, Tx); u = M(β, v, Tv); x′ = M(α, u, Tu). */
  SP(3),
  /** v = M(δ, x, Tx); u = M(β, Tx, Tv); x′ = M(α, u, Tu). */
  CR(3);

  private final int weights;

  Scheme(int weights) {
    this.weights = weights;
  }

  /** How many of α, β and δ it uses. */
  public int weights() {
    return weights;
  }
}
