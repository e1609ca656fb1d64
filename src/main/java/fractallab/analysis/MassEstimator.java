package fractallab.analysis;

import fractallab.core.Job;
import fractallab.image.DrawnContent;
import fractallab.image.InputImage;
import fractallab.image.MeasuredValues;
import fractallab.image.Region;
import fractallab.image.Threshold;
import fractallab.image.Volume;
import fractallab.render.Shown;
import fractallab.segment.Mask;
import fractallab.segment.MassCheck;
import fractallab.segment.Segmentation;

/**
 * An estimator of how mass is spread, where the mass is a density or a mask.
 *
 * @param <R> the result
 */
public abstract class MassEstimator<R> implements Estimator<R> {
  /** The values of the key {@code mass}. */
  public enum Source {
    AUTO,
    MASK,
    VALUES
  }

  private final Source source;

  MassEstimator(Source source) {
    this.source = source;
  }

  @Override
  public final MeasuredValues interpret(InputImage image, Options options, Job job) {
    return options.foreground.interpret(image, source != Source.MASK, job);
  }

  @Override
  public final InputImage selected(InputImage image, Scope scope) {
    return scope.set(image);
  }

  @Override
  public final boolean takes(Shown shown) {
    return shown != Shown.HEIGHTS || source == Source.AUTO;
  }

  /** Returns the mass in each voxel of a sample's region. */
  final Volume mass(Specimen specimen, Job job) {
    Volume mass = find(specimen, job);
    specimen.show(() -> Mask.of(mass, Threshold.POSITIVE, job.part(1, 1)));
    return mass;
  }

  private Volume find(Specimen specimen, Job job) {
    Segmentation found = specimen.foreground(job);
    Threshold threshold = found.threshold();
    Region region = found.clip(specimen.sample.region);
    ForegroundChoice choice = specimen.options.foreground;
    DrawnContent drawn = specimen.sample.drawn;
    boolean even =
        drawn == null
            ? choice.isMadeFor(specimen.sample.image) || threshold.rule.isOfMask()
            : drawn.evenMass || drawn.shown == Shown.HEIGHTS;
    if (source == Source.VALUES && choice.hasLimits()) {
      specimen.decision.weight = Decision.Weight.VALUE_IN_LIMITS;
      return specimen.whole.zeroOutside(threshold).within(region);
    } else if (source == Source.MASK || (source == Source.AUTO && even)) {
      specimen.warnOfForeground(region, job);
      return found.marked().within(region);
    }
    specimen.decision.weight = Decision.Weight.VALUE;
    // An image that names its weights was drawn as a mass, however even.
    if (drawn == null && specimen.sample.known("Weights").isEmpty()) {
      specimen.warn(
          MassCheck.warning(
              specimen.whole.within(region), threshold, specimen.hasPedestal(job), job.part(1, 1)));
    }
    return specimen.whole.within(region);
  }
}
