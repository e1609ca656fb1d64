package fractallab.core;

/**
 * The SplitMix64 generator of Steele, Lea and Flood (2014). It is written out here because recipes
 * promise the same pixels on every Java version, which no JDK generator as fast does.
 */
public final class RandomStream {
  private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

  private long state;

  /** The stream that belongs to one chunk of the work under one seed. */
  public RandomStream(long seed, long chunk) {
    state = mix(mix(seed + GOLDEN_GAMMA) + mix(chunk) * 3 + GOLDEN_GAMMA);
  }

  /** A hash in which each input bit changes about half of the output bits. */
  public static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  /** 64 uniform bits. */
  public long nextLong() {
    state += GOLDEN_GAMMA;
    return mix(state);
  }

  /** Fills an array with what {@link #nextLong} would give. */
  public void fill(long[] values) {
    long next = state;
    for (int i = 0; i < values.length; i++) {
      next += GOLDEN_GAMMA;
      values[i] = mix(next);
    }
    state = next;
  }

  /** Passes over so many numbers, and returns a mark by which {@link #reserved} gives them. */
  public long reserve(int count) {
    long mark = state;
    state += count * GOLDEN_GAMMA;
    return mark;
  }

  /** One of the numbers that were passed over at a mark, counted from 0. */
  public static long reserved(long mark, int index) {
    return mix(mark + (index + 1L) * GOLDEN_GAMMA);
  }

  /** Uniform in [0, 1). */
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1p-53;
  }

  /** Uniform in [0, bound), to within bound / 2^32. */
  public int nextInt(int bound) {
    return (int) (((nextLong() >>> 32) * bound) >>> 32);
  }

  /** Standard normal, by the Box-Muller transform. */
  public double nextGaussian() {
    return Math.sqrt(-2 * StrictMath.log(1 - nextDouble()))
        * StrictMath.cos(2 * Math.PI * nextDouble());
  }
}
