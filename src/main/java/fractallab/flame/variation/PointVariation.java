package fractallab.flame.variation;

/**
 * A variation that is written for one point at a time. That is plainer to read than loops over a
 * batch, and two to four times as slow, so it suits those that branch or are seldom used.
 */
interface PointVariation extends Variation {
  /** Adds the variation of the batch's point i, which is (x, y). */
  void add(Batch b, int i, double x, double y, double w, double[] p);

  @Override
  default void add(Batch b, double w, double[] p) {
    for (int i = 0; i < b.size; i++) {
      add(b, i, b.x[i], b.y[i], w, p);
    }
  }
}
