package fractallab.flame.draw;

/** A grid of hits with their colours, read a row at a time from any thread. */
interface HitGrid {
  /** The number of values for each cell: hits, then the sums of their red, green and blue. */
  int PARTS = 4;

  int width();

  int height();

  /**
   * Fills an array with a row's cells, one after another. A white hit adds 1 to all four values.
   */
  void read(int row, float[] values);
}
