package fractallab.escape.orbit;

/** One thread's means of filling in {@link Samples}. */
interface EscapeKernel {
  /** Computes the pixels from {@code from} up to {@code to}, counted row by row. */
  void compute(int from, int to);
}
