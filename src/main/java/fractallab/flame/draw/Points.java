package fractallab.flame.draw;

import java.util.Arrays;

/** One point of each orbit, in runs by the xform that made them. */
final class Points {
  final double[] x;
  final double[] y;
  final double[] colour;

  /** These two are followed only in the flames that need them. */
  final double[] z;

  final double[] hidden;

  private final int[] xforms;
  private final int[] starts;
  private int runs;

  Points(int capacity) {
    x = new double[capacity];
    y = new double[capacity];
    colour = new double[capacity];
    z = new double[capacity];
    hidden = new double[capacity];
    xforms = new int[capacity];
    starts = new int[capacity + 1];
  }

  void clear() {
    runs = 0;
  }

  /** Notes that the next so many points came from this xform. */
  void addRun(int xform, int count) {
    if (count > 0) {
      xforms[runs] = xform;
      starts[runs + 1] = starts[runs] + count;
      runs++;
    }
  }

  int runs() {
    return runs;
  }

  /** The number of points in all runs. */
  int size() {
    return starts[runs];
  }

  int xform(int run) {
    return xforms[run];
  }

  /** Where a run starts, which is where the one before it ends. */
  int start(int run) {
    return starts[run];
  }

  /** The xform that made the point at a place. */
  int xformAt(int place) {
    int run = Arrays.binarySearch(starts, 0, runs, place);
    return xforms[run >= 0 ? run : -run - 2];
  }
}
