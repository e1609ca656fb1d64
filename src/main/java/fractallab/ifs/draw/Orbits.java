package fractallab.ifs.draw;

import fractallab.core.RandomStream;
import fractallab.core.WeightedChoice;
import fractallab.geometry.Affine2;
import fractallab.ifs.Ifs;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The chaos game's inner loop in the plane: four orbits that advance in turn.
 *
 * <p>Its shape is what makes it fast. The maps are conjugated into pixel coordinates, so a point
 * needs no transform to be plotted. One orbit would wait on its own multiplications; four overlap,
 * and share one random number, whose bits look the maps up in a table. It is made in the loop,
 * where the integer units are idle. The loop calls nothing, so all eight coordinates stay in
 * registers; the rare pick that the table cannot settle leaves it. Clipping is a second loop, which
 * the JIT vectorises, and counting is the histogram's.
 */
final class Orbits implements OrbitKernel {
  /** Adding this rounds a double to a whole number, and leaves that in the low bits. */
  private static final double ROUNDER = 0x1.8p52;

  /**
   * The fast loop keeps 32 bits of a coordinate. In a zoom so deep that a map shifts by more pixels
   * than this, far points could wrap into the view, and the plain steps are taken instead.
   */
  private static final double MAX_SHIFT = 0x1p22;

  /** A map in grid coordinates, with the first cell of the plane that its points go to. */
  private static final class Move {
    final double a;
    final double b;
    final double c;
    final double d;
    final double e;
    final double f;
    final int plane;

    Move(Affine2 map, int plane) {
      a = map.a;
      b = map.b;
      c = map.c;
      d = map.d;
      e = map.e;
      f = map.f;
      this.plane = plane;
    }
  }

  private final WeightedChoice choice;
  private final Affine2 toGrid;
  private final Move[] moves;
  private final @Nullable Move[] table = new Move[1 << WeightedChoice.BITS];
  private final int width;
  private final int height;
  private final double[] state = new double[8];
  private final int[] columns = new int[BATCH];
  private final int[] rows = new int[BATCH];
  private final int[] planes = new int[BATCH];
  private final boolean byMap;

  /** With {@code byMap}, a hit's cell is in the plane of the map that was applied last. */
  Orbits(Ifs system, Canvas canvas, boolean byMap) {
    choice = new WeightedChoice(system.probabilities());
    this.byMap = byMap;
    width = canvas.side(0);
    height = canvas.side(1);
    toGrid = canvas.toGrid().flat();
    moves = new Move[system.size()];
    for (int i = 0; i < moves.length; i++) {
      Affine2 map = toGrid.after(system.map(i).flat()).after(toGrid.inverse());
      moves[i] = new Move(map, byMap ? i * width * height : 0);
    }
    boolean near = Arrays.stream(moves).allMatch(m -> Math.abs(m.e) + Math.abs(m.f) < MAX_SHIFT);
    for (int bits = 0; near && bits < table.length; bits++) {
      table[bits] = choice.settled(bits) < 0 ? null : moves[choice.settled(bits)];
    }
  }

  @Override
  public void moveTo(double[] point) {
    double x = point[0];
    double y = point[1];
    Arrays.setAll(state, i -> i % 2 == 0 ? toGrid.applyX(x, y) : toGrid.applyY(x, y));
  }

  @Override
  public int advance(int points, RandomStream random, int[] hits) {
    long mark = random.reserve(BATCH / 4);
    int rounds = (points + 3) / 4;
    for (int round = run(mark, 0, rounds); round < rounds; round = run(mark, round + 1, rounds)) {
      long bits = RandomStream.reserved(mark, round);
      for (int orbit = 0; orbit < 4; orbit++) {
        step(orbit, choice.pick((int) (bits >>> 16 * orbit), random), 4 * round + orbit);
      }
    }
    return list(points, hits);
  }

  @Override
  public int advanceOne(int points, RandomStream random, int[] hits) {
    for (int i = 0; i < points; i++) {
      step(0, choice.next(random), i);
    }
    return list(points, hits);
  }

  /** Plays rounds of four steps, and gives the first round that it did not play. */
  private int run(long mark, int from, int to) {
    @Nullable Move[] picks = table;
    int mask = picks.length - 1;
    double x0 = state[0];
    double y0 = state[1];
    double x1 = state[2];
    double y1 = state[3];
    double x2 = state[4];
    double y2 = state[5];
    double x3 = state[6];
    double y3 = state[7];
    int round = from;
    for (; round < to; round++) {
      long bits = RandomStream.reserved(mark, round);
      Move m0 = picks[(int) bits & mask];
      Move m1 = picks[(int) (bits >>> 16) & mask];
      Move m2 = picks[(int) (bits >>> 32) & mask];
      Move m3 = picks[(int) (bits >>> 48) & mask];
      if (m0 == null || m1 == null || m2 == null || m3 == null) {
        break;
      }
      double x = m0.a * x0 + m0.b * y0 + m0.e;
      y0 = m0.c * x0 + m0.d * y0 + m0.f;
      x0 = x;
      columns[4 * round] = nearest(x0);
      rows[4 * round] = nearest(y0);
      x = m1.a * x1 + m1.b * y1 + m1.e;
      y1 = m1.c * x1 + m1.d * y1 + m1.f;
      x1 = x;
      columns[4 * round + 1] = nearest(x1);
      rows[4 * round + 1] = nearest(y1);
      x = m2.a * x2 + m2.b * y2 + m2.e;
      y2 = m2.c * x2 + m2.d * y2 + m2.f;
      x2 = x;
      columns[4 * round + 2] = nearest(x2);
      rows[4 * round + 2] = nearest(y2);
      x = m3.a * x3 + m3.b * y3 + m3.e;
      y3 = m3.c * x3 + m3.d * y3 + m3.f;
      x3 = x;
      columns[4 * round + 3] = nearest(x3);
      rows[4 * round + 3] = nearest(y3);
      if (byMap) {
        planes[4 * round] = m0.plane;
        planes[4 * round + 1] = m1.plane;
        planes[4 * round + 2] = m2.plane;
        planes[4 * round + 3] = m3.plane;
      }
    }
    state[0] = x0;
    state[1] = y0;
    state[2] = x1;
    state[3] = y1;
    state[4] = x2;
    state[5] = y2;
    state[6] = x3;
    state[7] = y3;
    return round;
  }

  private void step(int orbit, int map, int slot) {
    Move m = moves[map];
    double x = m.a * state[2 * orbit] + m.b * state[2 * orbit + 1] + m.e;
    double y = m.c * state[2 * orbit] + m.d * state[2 * orbit + 1] + m.f;
    state[2 * orbit] = x;
    state[2 * orbit + 1] = y;
    columns[slot] = Math.abs(x) + Math.abs(y) < Integer.MAX_VALUE ? nearest(x) : -1;
    rows[slot] = nearest(y);
    planes[slot] = m.plane;
  }

  private static int nearest(double value) {
    return (int) Double.doubleToRawLongBits(value + ROUNDER);
  }

  /** Lists the cells of the points in the view, with no branch that a zoom would mispredict. */
  private int list(int points, int[] hits) {
    int[] xs = columns;
    int[] ys = rows;
    int[] offsets = planes;
    int stride = width;
    int right = width - 1;
    int bottom = height - 1;
    int any = 0;
    for (int i = 0; i < points; i++) {
      int outside = (xs[i] | ys[i] | (right - xs[i]) | (bottom - ys[i])) >> 31;
      hits[i] = (ys[i] * stride + xs[i] + offsets[i]) | outside;
      any |= outside;
    }
    return any == 0 ? points : keepInView(hits, points);
  }

  private static int keepInView(int[] hits, int points) {
    int kept = 0;
    for (int i = 0; i < points; i++) {
      int hit = hits[i];
      hits[kept] = hit;
      kept += ~hit >>> 31;
    }
    return kept;
  }
}
