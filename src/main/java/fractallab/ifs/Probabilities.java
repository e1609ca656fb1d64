package fractallab.ifs;

import fractallab.core.Job;
import fractallab.ifs.draw.Canvas;
import fractallab.ifs.draw.ProbabilitySearch;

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

  /**
   * Finishes the rule once the canvas and the number of points are known. Only adaptive
   * probabilities change, and they choose the same maps, so the attractor stays as it is.
   */
  public Ifs tune(Ifs applied, Canvas canvas, long points, Job job) {
    return this == ADAPTIVE ? ProbabilitySearch.best(applied, canvas, points, job) : applied;
  }
}
