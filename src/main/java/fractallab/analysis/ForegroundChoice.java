package fractallab.analysis;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.image.InputImage;
import fractallab.image.MeasuredValues;
import fractallab.image.Reading;
import fractallab.image.Threshold;
import fractallab.measure.Foreground;
import fractallab.segment.Side;
import org.jspecify.annotations.Nullable;

/** What the user said about which pixels are the foreground. */
public final class ForegroundChoice {
  /** The values of the key {@code values}. */
  public enum Values {
    AUTO,
    MEANT,
    STORED
  }

  /** The user said nothing. */
  public static final ForegroundChoice NONE =
      new ForegroundChoice(Foreground.AUTO, null, null, Values.AUTO);

  final Side side;
  private final @Nullable Threshold limits;
  private final Values values;

  /** Refuses limits that are not in order. */
  public ForegroundChoice(
      Foreground side, @Nullable Double lower, @Nullable Double upper, Values values) {
    this(
        side == Foreground.AUTO ? Side.OPEN : Side.valueOf(side.name()),
        limits(lower, upper),
        values);
  }

  private ForegroundChoice(Side side, @Nullable Threshold limits, Values values) {
    this.side = side;
    this.limits = limits;
    this.values = values;
  }

  private static @Nullable Threshold limits(@Nullable Double lower, @Nullable Double upper) {
    if (lower != null && upper != null && lower > upper) {
      throw new Refusal("lower must not be greater than upper.");
    }
    return lower == null && upper == null
        ? null
        : Threshold.between(
            lower == null ? Double.NEGATIVE_INFINITY : lower,
            upper == null ? Double.POSITIVE_INFINITY : upper,
            Threshold.Rule.GIVEN);
  }

  /** Returns this choice in terms of an image's values, of which the high ones may look dark. */
  ForegroundChoice forImage(InputImage image) {
    return side == Side.OPEN || !image.isMinIsWhite()
        ? this
        : new ForegroundChoice(side == Side.DARK ? Side.BRIGHT : Side.DARK, limits, values);
  }

  /** Returns whether the user gave lower or upper. */
  public boolean hasLimits() {
    return limits != null;
  }

  /** Returns whether the user said in any way what an image's foreground is. */
  boolean isMadeFor(InputImage image) {
    return limits != null || side != Side.OPEN || image.threshold() != null;
  }

  /** Returns whether that overrules what was drawn. Our masks come with a threshold of 255. */
  boolean overrulesDrawing(InputImage image) {
    Threshold set = image.threshold();
    return limits != null
        || side != Side.OPEN
        || (set != null && (set.low != 255 || set.high != 255));
  }

  /** Decides in which way an image's pixels are taken as numbers, for a mask or for a mass. */
  MeasuredValues interpret(InputImage image, boolean asMass, Job job) {
    if (values == Values.AUTO && limits == null && asMass) {
      return MeasuredValues.ofMass(image, job);
    }
    return MeasuredValues.of(image, values == Values.STORED ? Reading.STORED : Reading.MEANT);
  }

  /** Returns the threshold that the keys give, or else that is set on an image; or null. */
  @Nullable Threshold given(InputImage image) {
    return limits != null || side != Side.OPEN ? limits : image.threshold();
  }
}
