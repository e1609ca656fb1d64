package fractallab.image;

import fractallab.core.Digits;
import fractallab.core.Warning;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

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
    FLAT("flat background"),
    OTSU("Otsu"),
    OTSU_JPEG("Otsu without ringing");

    private final String words;

    Rule(String words) {
      this.words = words;
    }

    /** Returns whether the image was found to have no more than two values. */
    public boolean isOfMask() {
      return this == BINARY || this == BINARY_ON_NAN || this == BINARY_JPEG || this == UNIFORM;
    }

    /** Returns whether Otsu's method split the values. */
    public boolean isOtsu() {
      return this == OTSU || this == OTSU_JPEG;
    }
  }

  /** The values above 0, which are the set of a mass. */
  public static final Threshold POSITIVE = above(0, Rule.GIVEN);

  /** The lowest and the highest value of the foreground. */
  public final float low;

  public final float high;
  public final Rule rule;

  private final String range;
  private @Nullable Warning doubt;
  private boolean pedestal;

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

  /** Only for a threshold that is still being made. */
  public Threshold doubting(Warning.Kind reason) {
    doubt = reason.with();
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

  /** A warning that the rule may be the wrong one, or null. */
  public @Nullable Warning doubt() {
    return doubt;
  }

  /** Whether the foreground is the values below a level. */
  public boolean isOfDark() {
    return low == Float.NEGATIVE_INFINITY;
  }

  /** Whether the automatic rule found a clear background whose values are not 0. */
  public boolean hasPedestal() {
    return pedestal;
  }

  /** The range in words, such as "&gt; 12". */
  public String range() {
    return range;
  }

  /** The rule and the range in words. */
  @Override
  public String toString() {
    return rule.words + ": " + range;
  }

  private static String show(double value) {
    return Digits.rounded(value, 6);
  }
}
