package fractallab.analysis;

import fractallab.core.Job;
import fractallab.image.Volume;
import fractallab.measure.BoxCount;
import fractallab.measure.BoxCounter;
import fractallab.measure.ConvexHull;
import fractallab.measure.GridLacunarity;
import fractallab.measure.MassRadius;
import fractallab.segment.Mask;
import fractallab.segment.Masks;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;

/** Measures every object of a study's samples over one range of box sizes. */
public final class Morphometry extends StudyEstimator {
  private final ObjectFinder finder;
  private final Pipeline pipeline;
  private final List<BatchImage> images;

  /**
   * Makes the estimator of a study. Unless both ends of the range are given, it first reads all
   * images to choose them.
   *
   * @param illustrated whether each object keeps what a report shows of it
   */
  public Morphometry(
      ObjectFinder finder, Pipeline pipeline, List<BatchImage> images, boolean illustrated) {
    super(finder, CommonRange.given(pipeline.options.range), illustrated);
    this.finder = finder;
    this.pipeline = pipeline;
    this.images = images;
    finder.decideOnceFor(images, pipeline);
  }

  @Override
  CommonRange survey(Job job) {
    return RangeSelector.ofObjects(finder, pipeline, images, job);
  }

  @Override
  public double dimension(Population population) {
    return population.objects.stream()
        .mapToDouble(object -> object.get(Trait.D))
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  @Override
  public Population measure(Specimen specimen, Job job) {
    ImageObjects found = finder.measure(specimen, job.part(0, 0.2));

    StudyObject[] objects = new StudyObject[found.masks.size()];
    Job rest = job.part(0.2, 1);
    if (objects.length == 0) {
      specimen.show(() -> Masks.none(specimen.whole));
    } else if (objects.length == 1) {
      objects[0] = measure(found, 0, specimen, rest);
    } else {
      rest.forEach(
          objects.length, i -> objects[(int) i] = measure(found, (int) i, specimen, rest.nested()));
    }
    return population(specimen, found.onEdge, objects);
  }

  private StudyObject measure(ImageObjects found, int index, Specimen specimen, Job job) {
    Reduction reduction = specimen.options.reduction;
    Volume image = specimen.whole;
    Mask cleaned = reduction.cleaned(found.masks.get(index).get(), job.part(0, 0.1));
    Mask counted = reduction.counted(cleaned, job.part(0.1, 0.3));
    specimen.show(() -> counted);
    double from = range().smallest(image);
    double to = range().largest(image);
    boolean fits = cleaned.extent() >= 2 * to;
    boolean exact = specimen.sample.drawn != null;
    BoxCount count =
        BoxCounter.averaged(
            counted, BoxCounter.Fit.ALIKE, exact, from, fits ? to : from, job.part(0.3, 0.7));
    byte[] thumbnail = illustrated ? Thumbnail.of(cleaned, counted) : new byte[0];
    StudyObject object = new StudyObject(found.numbers.get(index), count, thumbnail);
    object.cut = found.cut.get(index);
    if (fits || cleaned.width == 0 || object.cut) {
      object.warnings.addAll(object.cut ? Collections.emptyList() : count.doubts());
    } else {
      object.warnings.add(
          AnalysisWarning.OBJECT_TOO_SMALL.with(
              cleaned.extent() * image.pixelLength(), image.unit()));
    }
    Map<Trait, Double> traits = object.traits;
    traits.put(Trait.D, count.dimension());
    traits.put(Trait.D_LOW, count.low());
    traits.put(Trait.D_HIGH, count.high());
    traits.put(Trait.R2, count.rSquared());
    traits.put(Trait.LOCAL_MIN, count.localMin());
    traits.put(Trait.LOCAL_MAX, count.localMax());
    traits.put(
        Trait.LACUNARITY,
        fits ? GridLacunarity.of(counted, from, to, job.part(0.7, 1)) : Double.NaN);
    // An outline has no mass near its centre.
    traits.put(Trait.MASS_RADIUS, MassRadius.of(reduction.outline ? cleaned : counted));
    traits.put(
        image.space() == 2 ? Trait.AREA : Trait.VOLUME, cleaned.pixels() * image.voxelContent());
    if (image.space() == 2 && cleaned.width > 0) {
      addHull(new ConvexHull(cleaned), count.pixels() * image.voxelContent(), traits);
    }
    return object;
  }

  private static void addHull(ConvexHull hull, double countedArea, Map<Trait, Double> traits) {
    double[] spans = hull.spans();
    double[] radii = hull.radii();
    double mean = StatUtils.mean(radii);
    traits.put(Trait.HULL_AREA, hull.area());
    traits.put(Trait.HULL_PERIMETER, hull.perimeter());
    traits.put(Trait.HULL_CIRCULARITY, 4 * Math.PI * hull.area() / Math.pow(hull.perimeter(), 2));
    traits.put(Trait.DENSITY, countedArea / hull.area());
    traits.put(Trait.MAX_SPAN, spans[0]);
    traits.put(Trait.SPAN_RATIO, spans[0] / spans[1]);
    traits.put(Trait.MEAN_RADIUS, mean);
    traits.put(Trait.MAX_RADIUS, StatUtils.max(radii));
    traits.put(Trait.RADIUS_CV, Math.sqrt(StatUtils.populationVariance(radii)) / mean);
    traits.put(Trait.CIRCLE_DIAMETER, hull.enclosingDiameter());
  }
}
