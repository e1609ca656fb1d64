package fractallab.command;

import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.measure.Foreground;
import fractallab.measure.Threshold;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** An analysis that must tell foreground from background, with the keys for that. */
abstract class ForegroundAnalysis extends Analysis {
  @Parameter(
      label = "Foreground",
      description =
          "auto: the image's threshold if it has one, and otherwise the bright side, unless the"
              + " image looks like ink on paper. bright or dark: that side, whatever the threshold.",
      persist = false)
  @Key(group = INPUT, choices = Foreground.class)
  private String foreground = "auto";

  @Parameter(
      label = "Lowest foreground value",
      description = "A threshold of your own, which replaces any other rule.",
      required = false,
      persist = false)
  @Key(group = INPUT)
  private @Nullable Double lower;

  @Parameter(
      label = "Highest foreground value",
      description = "The upper end of that threshold.",
      required = false,
      persist = false)
  @Key(group = INPUT)
  private @Nullable Double upper;

  ForegroundAnalysis() {}

  @Override
  public boolean applies(String key) {
    return key.equals("foreground") ? !hasLimits() : super.applies(key);
  }

  @Override
  void prepare(Outcome outcome) {
    if (lower != null && upper != null && lower > upper) {
      throw new Refusal("lower must not be greater than upper.");
    }
  }

  /** Which values are the sample's foreground. The rule looks beyond the region, at all of it. */
  final Threshold threshold(Sample sample, Job job) {
    if (hasLimits()) {
      return Threshold.between(
          lower == null ? Double.NEGATIVE_INFINITY : lower,
          upper == null ? Double.POSITIVE_INFINITY : upper,
          "given");
    }
    Threshold set = sample.image.threshold();
    return rule() == Foreground.AUTO && set != null ? set : rule().of(sample.whole(), job);
  }

  /** Whether the user gave lower or upper. */
  final boolean hasLimits() {
    return lower != null || upper != null;
  }

  /** Whether the user said in any way what the foreground is. */
  final boolean isForegroundChosen(Sample sample) {
    return hasLimits() || rule() != Foreground.AUTO || sample.image.threshold() != null;
  }

  private Foreground rule() {
    return Names.constant(Foreground.class, foreground);
  }
}
