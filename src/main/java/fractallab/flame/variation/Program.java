package fractallab.flame.variation;

/** The programs that write flames. They give some names different meanings. */
public enum Program {
  /** Also any program that does not name itself. Variations that flam3 lacks are JWildfire's. */
  FLAM3,
  APOPHYSIS,
  FRACTORIUM,
  JWILDFIRE;

  /** Whether the variations that flam3 lacks have JWildfire's forms. */
  public boolean followsJwildfire() {
    return this == FLAM3 || this == JWILDFIRE;
  }
}
