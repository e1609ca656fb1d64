package fractallab.escape;

/** How closely perturbation follows an orbit. Views that are computed in doubles ignore it. */
public enum Accuracy {
  /** Nothing is left out that a double could hold. */
  EXACT(-53, 0, 0),
  /** Terms below 2⁻³² of the rest are left out, and an orbit that has settled is given up. */
  FAST(-32, 0x1p-40, 0x1p-36);

  /** Near 0, a pixel may be rebased while δ is up to so many bits smaller than z. */
  public static final int EARLY_REBASE_BITS = 6;

  /** Bilinear approximation drops a term that is below 2^this of the one that it keeps. */
  public final int tolerance;

  /**
   * Below this |z|², a pixel is rebased before δ is as long as z. That costs a few digits, and
   * brings it to the start of the reference, where skips are longest.
   */
  public final double earlyRebaseNorm;

  /** An orbit is periodic when it comes back to a point within this share of the point's size. */
  public final double cycleTolerance;

  Accuracy(int tolerance, double earlyRebaseNorm, double cycleTolerance) {
    this.tolerance = tolerance;
    this.earlyRebaseNorm = earlyRebaseNorm;
    this.cycleTolerance = cycleTolerance;
  }
}
