package fractallab.command;

import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.measure.Threshold;
import fractallab.measure.Volume;
import org.scijava.plugin.Parameter;

/** An analysis of how mass is spread, where the mass is a density or a mask. */
abstract class MassAnalysis extends ForegroundAnalysis {
  enum Source {
    AUTO,
    MASK,
    VALUES
  }

  /** A sample's mass, with how it was found. */
  static final class Mass {
    final Volume volume;
    final boolean isMask;

    /** For the column {@code Mass}. */
    final String rule;

    /** A doubt about the rule, or the empty string. */
    final String warning;

    private Mass(Volume volume, boolean isMask, String rule, String warning) {
      this.volume = volume;
      this.isMask = isMask;
      this.rule = rule;
      this.warning = warning;
    }
  }

  @Parameter(
      label = "Mass of a pixel",
      description =
          "values: its value, or 0 outside lower and upper. mask: 1 in the foreground. auto: mask"
              + " if the image has two values or a foreground is chosen, and otherwise values.",
      persist = false)
  @Key(choices = Source.class)
  private String mass = "auto";

  MassAnalysis() {}

  final Mass mass(Sample sample, Job job) {
    Source source = Names.constant(Source.class, mass);
    if (source == Source.VALUES && !hasLimits()) {
      return new Mass(sample.volume(), false, "values", "");
    }
    Threshold threshold = threshold(sample, job);
    if (source == Source.VALUES) {
      Volume kept = sample.whole().zeroOutside(threshold).within(sample.region);
      return new Mass(kept, false, "values, " + threshold.rule(), "");
    } else if (source == Source.MASK || isForegroundChosen(sample) || threshold.isOfMask()) {
      Volume mask = sample.whole().asMask(threshold).within(sample.region);
      return new Mass(mask, true, "mask, " + threshold.rule(), threshold.doubt());
    }
    String pedestal =
        "The background is not 0, and counts as mass; set a threshold, or give mass=values and"
            + " lower.";
    return new Mass(sample.volume(), false, "values", threshold.hasPedestal() ? pedestal : "");
  }
}
