package fractallab.ifs.draw;

import fractallab.core.RandomStream;

/** The chaos game's inner loop: orbits that advance and list the cells that they hit. */
interface OrbitKernel {
  /** The most points in one call. */
  int BATCH = 2048;

  /** Puts every orbit at a point, in the fractal's coordinates. */
  void moveTo(double[] point);

  /**
   * Takes {@code points} steps in all, shared among the orbits, and lists the cells hit.
   *
   * @return how many were listed, which is fewer if some points lie outside the view
   */
  int advance(int points, RandomStream random, int[] hits);

  /** Like {@link #advance}, but every step is the first orbit's. */
  int advanceOne(int points, RandomStream random, int[] hits);
}
