package fractallab.ifs.draw;

import fractallab.core.RandomStream;
import fractallab.ifs.Affine3;
import fractallab.ifs.Ifs;

/**
 * One orbit of a system in space, or of a restricted game. A step has nine independent products,
 * which keep the processor busy without the interleaving that {@link Orbits} needs in the plane.
 */
final class SpaceOrbit implements OrbitKernel {
  private final Picks choice;
  private final double[] rows;
  private final Canvas canvas;
  private final Affine3 toGrid;
  private final int cellsPerMap;
  private final boolean flat;
  private final int[] picks = new int[BATCH];
  private double[] state = new double[3];

  /** With {@code byMap}, a hit's cell is in the channel of the map that was applied last. */
  SpaceOrbit(Ifs system, Canvas canvas, boolean byMap) {
    this.canvas = canvas;
    choice = new Picks(system);
    flat = system.dimensions() == 2 && !canvas.isVolume();
    toGrid = canvas.toGrid();
    cellsPerMap = byMap ? canvas.cells() : 0;
    rows = new double[12 * system.size()];
    for (int i = 0; i < system.size(); i++) {
      System.arraycopy(system.map(i).toRow(3), 0, rows, 12 * i, 12);
    }
  }

  @Override
  public void moveTo(double[] point) {
    state = point;
    choice.restart();
  }

  @Override
  public int advance(int points, RandomStream random, int[] hits) {
    long bits = 0;
    for (int i = 0; i < points; i++) {
      bits = i % 4 == 0 ? random.nextLong() : bits >>> 16;
      picks[i] = choice.next((int) bits, random);
    }
    return follow(points, hits);
  }

  @Override
  public int advanceOne(int points, RandomStream random, int[] hits) {
    if (!flat) {
      return advance(points, random, hits);
    }
    // In the plane these are the picks of Game.textbookChoices.
    for (int i = 0; i < points; i++) {
      picks[i] = choice.next((int) random.nextLong(), random);
    }
    return follow(points, hits);
  }

  private int follow(int points, int[] hits) {
    double[] m = rows;
    int width = canvas.side(0);
    int height = canvas.side(1);
    int depth = canvas.side(2);
    double x = state[0];
    double y = state[1];
    double z = state[2];
    int kept = 0;
    for (int i = 0; i < points; i++) {
      int at = 12 * picks[i];
      double nextX = (m[at] * x + m[at + 1] * y) + (m[at + 2] * z + m[at + 9]);
      double nextY = (m[at + 3] * x + m[at + 4] * y) + (m[at + 5] * z + m[at + 10]);
      z = (m[at + 6] * x + m[at + 7] * y) + (m[at + 8] * z + m[at + 11]);
      x = nextX;
      y = nextY;
      double column = onGrid(0, x);
      double row = onGrid(1, y);
      double slice = onGrid(2, z);
      if (column >= 0 && column < width && row >= 0 && row < height) {
        hits[kept] =
            ((int) slice * height + (int) row) * width + (int) column + picks[i] * cellsPerMap;
        kept += slice >= 0 && slice < depth ? 1 : 0;
      }
    }
    state = new double[] {x, y, z};
    return kept;
  }

  private double onGrid(int axis, double value) {
    return toGrid.get(axis, axis) * value + toGrid.get(axis, Affine3.SHIFT) + 0.5;
  }
}
