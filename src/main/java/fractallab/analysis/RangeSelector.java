package fractallab.analysis;

import fractallab.core.Job;
import fractallab.image.Volume;
import fractallab.image.Voxel;
import fractallab.measure.Levelling;
import fractallab.measure.Variogram;
import fractallab.text.Length;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Chooses the one range of a study from the calibrations of its images and the extents of its
 * objects. The range follows the objects and not the pixels, as far as those allow, so that another
 * magnification gives the same lengths.
 */
final class RangeSelector {
  /** Fills in the ends that are NaN, from the coarsest step and the sorted extents. */
  @FunctionalInterface
  private interface Rule {
    double[] ends(double from, double to, double step, double[] extents);
  }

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

  /** The lags of surfaces start where all of them are rough, and span up to this ratio. */
  private static final double LAG_RATIO = 32;

  private final DoubleStream.Builder lengths = DoubleStream.builder();
  private final DoubleStream.Builder pixels = DoubleStream.builder();
  private String unit = "";
  private boolean mixed;
  private double coarsestLength;
  private double coarsestPixels = 1;

  private RangeSelector() {}

  /**
   * Reads every image once, and returns the box sizes with the ends that the options leave open.
   */
  static CommonRange ofObjects(
      ObjectFinder finder, Pipeline pipeline, List<BatchImage> images, Job job) {
    RangeSelector selector = new RangeSelector();
    pipeline.survey(
        images, finder, found -> selector.add(found, pipeline.options.reduction, job), job);
    return selector.range(pipeline.options.range, RangeSelector::boxes);
  }

  /**
   * Returns the lags of height maps or profiles likewise, and hands on each one's own variogram.
   */
  static CommonRange ofSurfaces(
      Pipeline pipeline, List<BatchImage> images, Consumer<Variogram> each, Job job) {
    RangeSelector selector = new RangeSelector();
    pipeline.survey(
        images, new Roughness<>(null, Levelling.Level.AUTO, selector::addHeights), each, job);
    return selector.range(pipeline.options.range, RangeSelector::lags);
  }

  /** Terrain is smooth at its shortest lags, so the first that it is fitted from is its step. */
  private Variogram addHeights(Levelling levelled, Specimen specimen, Job job) {
    Volume heights = specimen.values();
    Variogram own = Variogram.of(levelled, Double.NaN, Double.NaN, false, job);
    double step = own.range().min();
    add(
        heights,
        heights.voxel.longest(heights.width, heights.height),
        step > heights.coarsestLength() ? step : heights.coarsestLength());
    return own;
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
        .forEach(i -> add(found.image, extents[i], found.image.coarsestLength()));
  }

  private void add(Volume image, double extent, double step) {
    unit = unit.isEmpty() ? image.unit() : unit;
    double factor = Length.ratio(image.unit(), unit);
    mixed |= Double.isNaN(factor);
    coarsestLength = Math.max(coarsestLength, step * factor);
    coarsestPixels = Math.max(coarsestPixels, step / image.pixelLength());
    lengths.add(extent * image.pixelLength() * factor);
    pixels.add(extent);
  }

  private CommonRange range(BoxRange given, Rule rule) {
    boolean inPixels = mixed || unit.isEmpty() || unit.equals(Voxel.PIXEL) || given.isInPixels();
    String name = inPixels ? Voxel.PIXEL : unit;
    double[] ends =
        rule.ends(
            given.smallestIn(name),
            given.largestIn(name),
            inPixels ? coarsestPixels : coarsestLength,
            (inPixels ? pixels : lengths).build().sorted().toArray());
    return new CommonRange(ends[0], ends[1], name, mixed || unit.isEmpty() ? name : unit);
  }

  private static double[] boxes(double from, double given, double step, double[] extents) {
    double to = given;
    if (Double.isNaN(to)) {
      double least = Double.isNaN(from) ? 2 * step : from;
      double small = extents.length == 0 ? 0 : extents[(int) (SMALL_QUANTILE * extents.length)];
      to = step * Math.round(Math.min(OF_MEDIAN * median(extents), OF_SMALL * small) / step);
      // A box may be half as large as an object, and the fit needs a factor of 2.
      double widened =
          Math.min(
              step * Math.round(LEAST_RATIO * least / step), step * Math.floor(small / 2 / step));
      to =
          Math.max(
              Math.max(to, widened),
              step * Math.max(Math.ceil(2 * least / step), Math.round(least / step) + 2));
    }
    return new double[] {
      Double.isNaN(from) ? step * Math.max(2, Math.round(to / RATIO / step)) : from, to
    };
  }

  private static double[] lags(double given, double to, double step, double[] extents) {
    double from = Double.isNaN(given) ? step : given;
    return new double[] {
      from, Double.isNaN(to) ? Math.min(LAG_RATIO * from, OF_MEDIAN * median(extents)) : to
    };
  }

  private static double median(double[] sorted) {
    return sorted.length == 0 ? 0 : sorted[(sorted.length - 1) / 2];
  }
}
