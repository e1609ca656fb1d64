package fractallab.analysis;

import fractallab.core.Job;
import fractallab.image.Volume;
import fractallab.measure.Levelling;
import fractallab.measure.Variogram;
import java.util.List;

/**
 * Measures each height map or profile of a study over one range of lags, all as terrain or none.
 */
public final class SurfaceStudy extends StudyEstimator {

  /** The range is kept to six digits, and must not lose a lag by that. */
  private static final double SLACK = 1e-4;

  private final Pipeline pipeline;
  private final List<BatchImage> images;

  /** By how many the uneven images outnumber the rest. */
  private int lead;

  /** With {@code illustrated}, each object keeps what a report shows of it. */
  public SurfaceStudy(Pipeline pipeline, List<BatchImage> images, boolean illustrated) {
    super(Roughness.byVariogram(null), null, illustrated);
    this.pipeline = pipeline;
    this.images = images;
  }

  @Override
  public Population measure(Specimen specimen, Job job) {
    return new Roughness<Population>(null, Levelling.Level.AUTO, this::measure)
        .measure(specimen, job);
  }

  private Population measure(Levelling levelled, Specimen specimen, Job job) {
    CommonRange lags = range();
    Volume image = specimen.whole;
    Variogram found =
        Variogram.of(
            levelled,
            (1 - SLACK) * lags.smallest(image),
            (1 + SLACK) * lags.largest(image),
            lead >= 0,
            job);
    byte[] picture = illustrated ? Thumbnail.of(levelled.heights()) : new byte[0];
    StudyObject object = new StudyObject(specimen.sample.number, found, picture);
    object.warnings.addAll(found.doubts());
    object.traits.put(Trait.D, found.dimension());
    object.traits.put(Trait.D_LOW, found.low());
    object.traits.put(Trait.D_HIGH, found.high());
    object.traits.put(Trait.SLOPE, found.slope());
    object.traits.put(Trait.R2, found.rSquared());
    object.traits.put(Trait.LOCAL_MIN, found.curve().leastSlope);
    object.traits.put(Trait.LOCAL_MAX, found.curve().greatestSlope);
    object.traits.put(Trait.RMS, found.rms());
    return population(specimen, 0, object);
  }

  @Override
  CommonRange survey(Job job) {
    return RangeSelector.ofSurfaces(pipeline, images, own -> lead += own.isUneven() ? 1 : -1, job);
  }
}
