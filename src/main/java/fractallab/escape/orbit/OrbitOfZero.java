package fractallab.escape.orbit;

import fractallab.core.Job;
import fractallab.core.Row;
import fractallab.core.Table;
import fractallab.escape.Point;
import fractallab.geometry.Figure;
import java.util.Arrays;

/** The points 0, c, c² + c and so on, up to the first that has escaped beyond |z| = 2. */
public final class OrbitOfZero {
  /** The most steps that are followed. */
  public static final int MAX_STEPS = 1000;

  private final Figure path;

  /** Follows at most so many steps. Every point is right to a double's digits. */
  public OrbitOfZero(Point c, int iterations, Job job) {
    int steps = Math.min(iterations, MAX_STEPS);
    // A step within |z| = 2 multiplies an error by at most 4.
    int bits = 128 + c.bits() + 2 * steps;
    ReferenceOrbit orbit =
        ReferenceOrbit.compute(
            new OrbitDefinition(Point.ZERO, c, Point.ZERO, bits, 4, 4, OrbitDefinition.NO_PERIOD),
            steps,
            job);
    path =
        new Figure(
            Figure.Kind.POLYLINE,
            Arrays.copyOf(orbit.x, orbit.last + 1),
            Arrays.copyOf(orbit.y, orbit.last + 1));
  }

  /** Returns the points in the complex plane, from 0 on. */
  public Figure path() {
    return path;
  }

  /** Returns a row for each point. */
  public Table table() {
    Table table = new Table("Orbit of 0");
    for (int step = 0; step < path.size(); step++) {
      table.add(
          new Row()
              .put("Step", step)
              .put("Re", path.x(step))
              .put("Im", path.y(step))
              .put("Modulus", StrictMath.hypot(path.x(step), path.y(step))));
    }
    return table;
  }
}
