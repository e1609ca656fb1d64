package fractallab.image;

import fractallab.core.Digits;

/** The range of values that is foreground, with the rule that gave it. NaN is never foreground. */
public final class Threshold {
  public static final String BINARY = "binary";
  public static final String UNIFORM = "uniform";
  public static final String ON_NAN = "binary on NaN";

  public final float low;
  public final float high;
  private final String source;
  private final String range;
  private String doubt = "";
  private boolean pedestal;

  private Threshold(float low, float high, String source, String range) {
    this.low = low;
    this.high = high;
    this.source = source;
    this.range = range;
  }

  /** The values from {@code low} to {@code high}, both included, under the name of their source. */
  public static Threshold between(double low, double high, String source) {
    String range =
        high >= 1e30
            ? ">= " + show(low)
            : low <= -1e30 ? "<= " + show(high) : show(low) + " to " + show(high);
    return new Threshold((float) low, (float) high, source, range);
  }

  /** The values above a level. */
  public static Threshold above(float level, String source) {
    return new Threshold(Math.nextUp(level), Float.POSITIVE_INFINITY, source, "> " + show(level));
  }

  /** The values below a level. */
  public static Threshold below(float level, String source) {
    return new Threshold(Float.NEGATIVE_INFINITY, Math.nextDown(level), source, "< " + show(level));
  }

  /** No value, and why. */
  public static Threshold nothing(String reason) {
    return new Threshold(1, 0, UNIFORM, "none").doubting(reason);
  }

  /** Only for a threshold that is still being made. */
  public Threshold doubting(String sentence) {
    doubt = sentence;
    return this;
  }

  /** Only for a threshold that is still being made. */
  public Threshold onPedestal(boolean found) {
    pedestal = found;
    return this;
  }

  public boolean holds(float value) {
    return value >= low && value <= high;
  }

  /** The rule in words, for the {@code Foreground} column. */
  public String rule() {
    return source + ": " + range;
  }

  /** A warning that the rule may be the wrong one, or the empty string. */
  public String doubt() {
    return doubt;
  }

  /** Whether the automatic rule found no more than two values. */
  public boolean isOfMask() {
    return source.startsWith(BINARY) || isUniform();
  }

  public boolean isUniform() {
    return source.equals(UNIFORM);
  }

  /** Whether the image has one value and NaN, as ImageJ's NaN Background leaves a mask. */
  boolean hasNaNBackground() {
    return source.equals(ON_NAN);
  }

  /** The lowest and the highest value of the foreground. */
  public float[] limits() {
    return new float[] {low, high};
  }

  public boolean isOfDark() {
    return low == Float.NEGATIVE_INFINITY;
  }

  /** Whether the automatic rule found a clear background whose values are not 0. */
  public boolean hasPedestal() {
    return pedestal;
  }

  private static String show(double value) {
    return Digits.rounded(value, 6);
  }
}
