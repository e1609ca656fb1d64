package fractallab.ifs;

/** How often each map is picked. */
public enum Probabilities {
  GIVEN,
  UNIFORM,
  DETERMINANT,
  /** Tuned by trial runs to cover the most cells. */
  ADAPTIVE;

  /** The system with probabilities by this rule. Adaptive ones start from the determinants. */
  public Ifs applyTo(Ifs system) {
    switch (this) {
      case GIVEN:
        return system;
      case UNIFORM:
        return Ifs.uniform(system.dimensions(), system.spaceMaps());
      default:
        return system.byDeterminant();
    }
  }
}
