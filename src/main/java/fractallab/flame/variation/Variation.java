package fractallab.flame.variation;

/**
 * A map that an xform adds in with a weight. To add one, give it a constant in any of the enums
 * that {@link Variations} lists; its name in files is the constant's. It then serves in every
 * {@link Stage}.
 *
 * <p>Each works on a whole batch, with the batch's array functions or in short loops of its own. In
 * the formulas r is a point's distance from the origin, φ = atan2(y, x), θ = atan2(x, y), and ζ = x
 * + iy.
 */
public interface Variation {
  /** Keeps a division by r or r² finite at the origin. */
  double TINY = 1e-10;

  /** What a variation has to do with the z coordinate. */
  enum Depth {
    /** Nothing: the {@link Dialect} says whether z is carried through it. */
    NONE,
    /** It gives a z of its own, but its x and y do not depend on z. */
    SETS,
    /** Its x or y depend on z, so z must be followed even under a flat camera. */
    MIXES,
    /** It changes nothing but z. */
    ONLY
  }

  /** The constant's name. */
  String name();

  /**
   * The parameters in the order of {@code p}, as in {@code "power=1 dist=1"}; 0 needs no value.
   * Those after a bar are other programs' additions to a variation of flam3.
   */
  default String parameters() {
    return "";
  }

  default Depth depth() {
    return Depth.NONE;
  }

  /** Whether it can give points a direct colour. */
  default boolean colours() {
    return false;
  }

  /** Whether it can hide points with these parameters; see {@link Batch#hidden}. */
  default boolean hides(double[] p) {
    return false;
  }

  /** Returns the parameter whose value asks for a form that is not built, or the empty string. */
  default String unsupported(double[] p) {
    return "";
  }

  /** Adds the variation of each point, at weight w and with parameters p. */
  void add(Batch b, double w, double[] p);
}
