package fractallab.flame.draw;

import fractallab.flame.Flame;
import fractallab.flame.Gradient;
import fractallab.flame.Xform;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a hit adds to its cell, as whole numbers: a table of {@link #COUNT} shades along the
 * palette, repeated for each weight that the flame's opacities give.
 */
final class ColourTable {
  static final int COUNT = Gradient.SHADES;

  /** In place of the first shade of an xform whose points do not show. */
  static final int INVISIBLE = -1;

  /** What a white hit of weight 1 adds to each sum: colours keep a quarter of an 8-bit step. */
  private static final int UNIT = 4 * 255;

  private static final int MAX_WEIGHT = 4095;

  /**
   * Two longs for each shade: the hit above its red, and its green above its blue. The length is a
   * power of two.
   */
  final long[] table;

  /** The hits that 1 in a sum stands for. */
  final float hitsPerUnit;

  private final int[] firsts;

  ColourTable(Flame flame) {
    double grain = grain(flame.xforms);
    hitsPerUnit = (float) (grain / UNIT);
    firsts = new int[flame.xforms.size()];
    Map<Long, Integer> byWeight = new LinkedHashMap<>();
    for (int i = 0; i < firsts.length; i++) {
      long weight = Math.round(flame.xforms.get(i).visibility() / grain);
      firsts[i] =
          weight == 0 ? INVISIBLE : byWeight.computeIfAbsent(weight, w -> COUNT * byWeight.size());
    }
    table = new long[2 * COUNT * Integer.highestOneBit(Math.max(1, 2 * byWeight.size() - 1))];
    byWeight.forEach((weight, first) -> fill(first, weight, flame.gradient));
  }

  /** The first of an xform's shades, or {@link #INVISIBLE}. */
  int first(int xform) {
    return firsts[xform];
  }

  /** The bits that the number of any shade takes. */
  int bits() {
    return Integer.numberOfTrailingZeros(table.length / 2);
  }

  private void fill(int first, long weight, Gradient gradient) {
    for (int i = 0; i < COUNT; i++) {
      double[] colour = gradient.at((double) i / COUNT);
      int at = 2 * (first + i);
      table[at] = weight * ((long) UNIT << 32 | Math.round(4 * colour[0]));
      table[at + 1] = weight * (Math.round(4 * colour[1]) << 32 | Math.round(4 * colour[2]));
    }
  }

  /** The visibility that a weight of 1 stands for: fine enough for the faintest xform. */
  private static double grain(List<Xform> xforms) {
    double most = 0;
    double least = Double.MAX_VALUE;
    for (Xform xform : xforms) {
      double visibility = xform.visibility();
      most = Math.max(most, visibility);
      least = visibility > 0 ? Math.min(least, visibility) : least;
    }
    if (most == 0) {
      return 1;
    }
    return most == least ? most : most / Math.min(MAX_WEIGHT, Math.rint(100 * most / least));
  }
}
