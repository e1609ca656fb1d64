package fractallab.study;

import fractallab.core.Job;
import fractallab.image.Volume;
import fractallab.keys.BoxRange;
import fractallab.text.Length;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Chooses the one range of a study from the calibrations of its images and the extents of its
 * objects. The range follows the objects and not the pixels, as far as those allow, so that another
 * magnification gives the same lengths.
 */
public final class RangeSelector {
  private static final String PIXEL = "pixel";

  /** The largest box is this share of the median extent, unless many objects are much smaller. */
  private static final double OF_MEDIAN = 0.25;

  private static final double OF_SMALL = 0.4;
  private static final double SMALL_QUANTILE = 0.1;

  /** The range spans this ratio, but starts at 2 pixels and is never under the least ratio. */
  private static final double RATIO = 12;

  private static final double LEAST_RATIO = 4;

  private final DoubleStream.Builder lengths = DoubleStream.builder();
  private final DoubleStream.Builder pixels = DoubleStream.builder();
  private String unit = "";
  private boolean mixed;
  private double coarsestLength;
  private double coarsestPixels = 1;

  /** Takes the objects of an image. */
  public void add(Volume image, ImageObjects population, Protocol protocol, Job job) {
    double[] extents = new double[population.masks.size()];
    job.forEach(
        extents.length,
        i ->
            extents[(int) i] =
                protocol.cleaned(population.masks.get((int) i).get(), job.nested()).extent());
    Arrays.stream(extents).forEach(extent -> add(image, extent));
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

  /** Returns the range, with those ends that the user gave. It can be asked for only once. */
  public CommonRange range(BoxRange given) {
    boolean inPixels = mixed || unit.isEmpty() || unit.equals(PIXEL) || given.isInPixels();
    String name = inPixels ? PIXEL : unit;
    double step = inPixels ? coarsestPixels : coarsestLength;
    double[] extents = (inPixels ? pixels : lengths).build().sorted().toArray();
    double from = given.smallestIn(name);
    double to = given.largestIn(name);
    if (Double.isNaN(to)) {
      double least = Double.isNaN(from) ? 2 * step : from;
      to =
          extents.length == 0
              ? 0
              : Math.min(
                  OF_MEDIAN * extents[(extents.length - 1) / 2],
                  OF_SMALL * extents[(int) (SMALL_QUANTILE * extents.length)]);
      to = step * Math.round(Math.max(to, LEAST_RATIO * least) / step);
    }
    from = Double.isNaN(from) ? step * Math.max(2, Math.round(to / RATIO / step)) : from;
    boolean keepsUnits = inPixels && !mixed && !unit.isEmpty();
    return new CommonRange(from, to, name, keepsUnits ? unit : name);
  }
}
