package fractallab.flame.variation;

/**
 * A loop over a batch that has numbers of its own, and that every step of a flame runs.
 *
 * <p>All are called from one place, where the JIT compiler sees too many kinds to inline any. It
 * would otherwise vectorise each afresh in every caller, which small pictures pay for.
 */
public interface Kernel {
  /** Works on the first so many points (xs, ys); what the third array is for is the kernel's. */
  void run(double[] xs, double[] ys, double[] other, int count);

  static void call(Kernel kernel, double[] xs, double[] ys, double[] other, int count) {
    kernel.run(xs, ys, other, count);
  }
}
