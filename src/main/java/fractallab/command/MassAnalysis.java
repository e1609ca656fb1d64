package fractallab.command;

import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.image.Region;
import fractallab.image.Threshold;
import fractallab.image.Volume;
import fractallab.run.Key;
import fractallab.segment.Mask;
import fractallab.segment.MassCheck;
import fractallab.segment.Segmentation;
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

  @Override
  final boolean takesMass() {
    return Names.constant(Source.class, mass) != Source.MASK;
  }

  final Mass mass(Sample sample, Job job) {
    Mass found = find(sample, job);
    counted(sample, () -> Mask.of(found.volume, Threshold.above(0, "mass"), job.part(1, 1)));
    return found;
  }

  private Mass find(Sample sample, Job job) {
    Source source = Names.constant(Source.class, mass);
    Segmentation found = segment(sample, job);
    Threshold threshold = found.threshold();
    Region region = found.clip(sample.region);
    Volume whole = sample.whole();
    if (source == Source.VALUES && hasLimits()) {
      Volume kept = whole.zeroOutside(threshold).within(region);
      return new Mass(kept, false, "values, " + found.rule(), "");
    } else if (source == Source.MASK
        || (source == Source.AUTO && (isForegroundChosen(sample) || threshold.isOfMask()))) {
      Volume mask = whole.asMaskOfData(threshold).within(region);
      return new Mass(
          mask, true, "mask, " + found.rule(), String.join(" ", found.warnings(region)));
    }
    // An image that names its weights was drawn as a mass, however even.
    String warning =
        sample.known("Weights").isEmpty()
            ? MassCheck.warning(whole.within(region), threshold, job.part(1, 1))
            : "";
    return new Mass(whole.within(region), false, "values" + found.trimming(), warning);
  }
}
