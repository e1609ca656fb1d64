package fractallab.analysis;

import fractallab.core.Cancelled;
import fractallab.core.Job;
import fractallab.image.Volume;
import fractallab.text.Length;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Chooses the one range of a study from the calibrations of its images and the extents of its
 * objects. The range follows the objects and not the pixels, as far as those allow, so that another
 * magnification gives the same lengths.
 */
final class RangeSelector {
  private static final String PIXEL = "pixel";

  /** The largest box is this share of the median extent, unless many objects are much smaller. */
  private static final double OF_MEDIAN = 0.25;

  private static final double OF_SMALL = 0.4;
  private static final double SMALL_QUANTILE = 0.1;

  /**
   * The range spans this ratio, but starts at 2 pixels and is widened to the least ratio as far as
   * the objects allow.
   */
  private static final double RATIO = 12;

  private static final double LEAST_RATIO = 4;

  private final DoubleStream.Builder lengths = DoubleStream.builder();
  private final DoubleStream.Builder pixels = DoubleStream.builder();
  private String unit = "";
  private boolean mixed;
  private double coarsestLength;
  private double coarsestPixels = 1;

  private RangeSelector() {}

  /** Reads every image once, and returns the range with those ends that the options leave open. */
  static CommonRange survey(
      ObjectFinder finder, Pipeline pipeline, List<BatchImage> images, Job job) {
    RangeSelector selector = new RangeSelector();
    Reduction reduction = pipeline.options.reduction;
    for (BatchImage image : images) {
      try {
        pipeline.measure(
            image.open(), finder, found -> selector.add(found.result, reduction, job), job);
      } catch (Cancelled stop) {
        throw stop;
      } catch (RuntimeException | OutOfMemoryError again) {
        // The image fails once more when it is measured, and then gets its row.
        continue;
      }
    }
    return selector.range(pipeline.options.range);
  }

  private void add(ImageObjects found, Reduction reduction, Job job) {
    double[] extents = new double[found.masks.size()];
    job.forEach(
        extents.length,
        i ->
            extents[(int) i] =
                reduction.cleaned(found.masks.get((int) i).get(), job.nested()).extent());
    boolean allCut = found.cut.cardinality() == extents.length;
    IntStream.range(0, extents.length)
        .filter(i -> allCut || !found.cut.get(i))
        .forEach(i -> add(found.image, extents[i]));
  }

  private void add(Volume image, double extent) {
    unit = unit.isEmpty() ? image.unit() : unit;
    double factor = Length.ratio(image.unit(), unit);
    mixed |= Double.isNaN(factor);
    coarsestLength = Math.max(coarsestLength, image.coarsestLength() * factor);
    coarsestPixels = Math.max(coarsestPixels, image.coarsestLength() / image.pixelLength());
    lengths.add(extent * image.pixelLength() * factor);
    pixels.add(extent);
  }

  private CommonRange range(BoxRange given) {
    boolean inPixels = mixed || unit.isEmpty() || unit.equals(PIXEL) || given.isInPixels();
    String name = inPixels ? PIXEL : unit;
    double step = inPixels ? coarsestPixels : coarsestLength;
    double[] extents = (inPixels ? pixels : lengths).build().sorted().toArray();
    double from = given.smallestIn(name);
    double to = given.largestIn(name);
    if (Double.isNaN(to)) {
      double least = Double.isNaN(from) ? 2 * step : from;
      double small = extents.length == 0 ? 0 : extents[(int) (SMALL_QUANTILE * extents.length)];
      double median = extents.length == 0 ? 0 : extents[(extents.length - 1) / 2];
      to = step * Math.round(Math.min(OF_MEDIAN * median, OF_SMALL * small) / step);
      // A box may be half as large as an object, and the fit needs a factor of 2.
      double widened =
          Math.min(
              step * Math.round(LEAST_RATIO * least / step), step * Math.floor(small / 2 / step));
      to =
          Math.max(
              Math.max(to, widened),
              step * Math.max(Math.ceil(2 * least / step), Math.round(least / step) + 2));
    }
    from = Double.isNaN(from) ? step * Math.max(2, Math.round(to / RATIO / step)) : from;
    boolean keepsUnits = inPixels && !mixed && !unit.isEmpty();
    return new CommonRange(from, to, name, keepsUnits ? unit : name);
  }
}
