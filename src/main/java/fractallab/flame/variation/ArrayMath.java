package fractallab.flame.variation;

import fractallab.core.RandomStream;

/** Arithmetic on whole arrays of numbers, each result in a scratch array. */
public class ArrayMath {
  private static final int SCRATCH = 16;

  /** How many elements of the arrays are in use. */
  public int size;

  private final ArrayLoop[] loops = ArrayLoop.values();
  private final double[][] scratch;
  private final RandomStream random;
  private int used;

  public ArrayMath(int capacity, RandomStream random) {
    this.scratch = new double[SCRATCH][capacity];
    this.random = random;
  }

  /** An array to work in, until the next {@link #release}. */
  public final double[] scratch() {
    return scratch[used++];
  }

  /** Takes back all scratch arrays. */
  public final void release() {
    used = 0;
  }

  /**
   * Runs a loop and gives its result. Looking the loop up hides it from the JIT compiler, which
   * would otherwise spend up to a second compiling it afresh into each variation.
   */
  final double[] run(ArrayLoop loop, double k, double[] a, double[] b, double[] out) {
    loops[loop.ordinal()].run(k, a, b, out, size);
    return out;
  }

  /** The same values in a scratch array. */
  final double[] copy(double[] a) {
    double[] result = scratch();
    System.arraycopy(a, 0, result, 0, size);
    return result;
  }

  /** sin(k a). */
  public final double[] sin(double k, double[] a) {
    return run(ArrayLoop.SIN, k, a, a, scratch());
  }

  /** cos(k a). */
  public final double[] cos(double k, double[] a) {
    return run(ArrayLoop.COS, k, a, a, scratch());
  }

  /** exp(k a). */
  final double[] exp(double k, double[] a) {
    return run(ArrayLoop.EXP, k, a, a, scratch());
  }

  /** tan(k a). */
  final double[] tan(double k, double[] a) {
    return product(sin(k, a), inverse(cos(k, a), 0));
  }

  /** ln |a|. */
  final double[] log(double[] a) {
    return run(ArrayLoop.LOG, 0, a, a, scratch());
  }

  /** 1 where a is above 0, and otherwise -1. */
  final double[] sign(double[] a) {
    return run(ArrayLoop.SIGN, 0, a, a, scratch());
  }

  /** a + k b. */
  final double[] sum(double[] a, double k, double[] b) {
    return run(ArrayLoop.SUM, k, a, b, scratch());
  }

  /** a b. */
  public final double[] product(double[] a, double[] b) {
    return run(ArrayLoop.PRODUCT, 0, a, b, scratch());
  }

  /** 1 / (a + k). */
  final double[] inverse(double[] a, double k) {
    return run(ArrayLoop.INVERSE, k, a, a, scratch());
  }

  /** The angles of (x, y). */
  public final double[] atan2(double[] y, double[] x) {
    return run(ArrayLoop.ATAN2, 0, y, x, scratch());
  }

  /** Adds k to each of the values, in place. */
  public final void shift(double[] values, double k) {
    for (int i = 0; i < size; i++) {
      values[i] += k;
    }
  }

  /** One random number in [0, 1). */
  final double random() {
    return random.nextDouble();
  }

  /** 1 or -1, at random. */
  final double randomSign() {
    return random.nextLong() >> 63 | 1;
  }

  /** Random numbers in [0, 1). */
  public final double[] uniform() {
    double[] result = scratch();
    for (int i = 0; i < size; i++) {
      result[i] = Double.longBitsToDouble((random.nextLong() >>> 12) | (1023L << 52)) - 1;
    }
    return result;
  }

  /** Nearly normal random numbers: each the sum of four uniform ones, less 2. */
  final double[] bell() {
    double[] result = scratch();
    for (int i = 0; i < size; i++) {
      long bits = random.nextLong();
      long pairs = (bits & 0xFFFF0000FFFFL) + (bits >>> 16 & 0xFFFF0000FFFFL);
      // The last term blurs the sum's steps of 2^-16, which would show as rings in a close-up.
      long sum = ((pairs + (pairs >>> 32)) & 0x3FFFF) << 34 | (bits * 0x9E3779B97F4A7C15L) >>> 30;
      result[i] = 4 * Double.longBitsToDouble(sum | (1023L << 52)) - (6 - 0x1.8p-16);
    }
    return result;
  }
}
