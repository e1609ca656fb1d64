package fractallab.image;

import fractallab.core.Digits;
import java.io.Serializable;

/** The range of values that is foreground, with the rule that gave it. NaN is never foreground. */
public final class Threshold implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Where a threshold comes from. */
  public enum Rule {
    /** The keys {@code lower} and {@code upper}. */
    GIVEN("given"),
    /** The threshold that is set on the image. */
    SET("threshold"),
    BINARY("binary"),
    /** One value and NaN, as ImageJ's NaN Background leaves a mask. */
    BINARY_ON_NAN("binary on NaN"),
    BINARY_JPEG("binary without ringing"),
    UNIFORM("uniform"),
    LABELS("all labels"),
    FLAT("flat background"),
    OTSU("Otsu"),
    /** Otsu's method on the means of 5 × 5 pixels, where noise would hide the structure. */
    SMOOTHED("smoothed Otsu"),

    /** Five standard deviations from the background, where Otsu's method would split the noise. */
    NOISE("beyond the noise");

    private final String words;

    Rule(String words) {
      this.words = words;
    }

    /** Returns whether the image was found to have no more than two values. */
    public boolean isOfMask() {
      return this == BINARY || this == BINARY_ON_NAN || this == BINARY_JPEG || this == UNIFORM;
    }

    /** Returns whether the level was chosen among many values. */
    public boolean isOfGrey() {
      return this == OTSU || this == SMOOTHED || this == NOISE;
    }
  }

  /** The values above 0, which are the set of a mass. */
  public static final Threshold POSITIVE = above(0, Rule.GIVEN);

  /** The lowest and the highest value of the foreground. */
  public final float low;

  public final float high;
  public final Rule rule;

  private final String range;
  private float background = Float.NaN;
  private boolean flattened;
  private float rise = Float.NaN;

  private Threshold(float low, float high, Rule rule, String range) {
    this.low = low;
    this.high = high;
    this.rule = rule;
    this.range = range;
  }

  /** The values from {@code low} to {@code high}, both included. */
  public static Threshold between(double low, double high, Rule rule) {
    String range =
        high >= 1e30
            ? ">= " + show(low)
            : low <= -1e30 ? "<= " + show(high) : show(low) + " to " + show(high);
    return new Threshold((float) low, (float) high, rule, range);
  }

  /** The values above a level. */
  public static Threshold above(float level, Rule rule) {
    return new Threshold(Math.nextUp(level), Float.POSITIVE_INFINITY, rule, "> " + show(level));
  }

  /** The values below a level. */
  public static Threshold below(float level, Rule rule) {
    return new Threshold(Float.NEGATIVE_INFINITY, Math.nextDown(level), rule, "< " + show(level));
  }

  /** No value. */
  public static Threshold nothing() {
    return new Threshold(1, 0, Rule.UNIFORM, "none");
  }

  /**
   * Returns this threshold of a grey image with what is known of its background.
   *
   * @param ground the background's level, above any uneven light
   * @param takenOff whether the range is of values from which the background was taken off
   * @param ridge how far a faint branch must rise to be added, or NaN if none is
   */
  public Threshold over(float ground, boolean takenOff, float ridge) {
    Threshold copy = new Threshold(low, high, rule, range);
    copy.background = ground;
    copy.flattened = takenOff;
    copy.rise = ridge;
    return copy;
  }

  /** The level of a grey image's background, or NaN. */
  public float background() {
    return background;
  }

  /** Whether the background is taken off before the range applies. */
  public boolean isFlattened() {
    return flattened;
  }

  /** How far a faint branch must rise to be added to the range, or NaN if none is. */
  public float rise() {
    return rise;
  }

  /** The end of the range that faces the background. */
  public float level() {
    return isOfDark() ? Math.nextUp(high) : Math.nextDown(low);
  }

  public boolean holds(float value) {
    return value >= low && value <= high;
  }

  /** Whether the foreground is the values below a level. */
  public boolean isOfDark() {
    return low == Float.NEGATIVE_INFINITY;
  }

  /** The range in words, such as "&gt; 12". */
  public String range() {
    return range;
  }

  /** The rule and the range in words. */
  @Override
  public String toString() {
    return rule.words
        + ": "
        + range
        + (flattened ? " after flattening" : "")
        + (Float.isNaN(rise) ? "" : ", with faint branches");
  }

  private static String show(double value) {
    return Digits.rounded(value, 6);
  }
}
