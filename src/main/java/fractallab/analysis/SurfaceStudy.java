package fractallab.analysis;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.image.InputImage;
import fractallab.image.MeasuredValues;
import fractallab.image.Volume;
import fractallab.image.Voxel;
import fractallab.measure.Levelling;
import fractallab.measure.Variogram;
import fractallab.render.Shown;
import fractallab.text.Length;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Measures each height map or profile of a study over one range of lags. Unless the user gives
 * them, the shortest is the coarsest pixel of any image, and the longest is the usual multiple of
 * that, up to a quarter of the median extent.
 */
public final class SurfaceStudy implements Estimator<Population> {
  private static final double USUAL_RATIO = 32;

  /** The range is kept to six digits, and must not lose a lag by that. */
  private static final double SLACK = 1e-4;

  private final Roughness<Population> roughness;
  private final Pipeline pipeline;
  private final List<BatchImage> images;
  private final boolean illustrated;
  private @Nullable CommonRange range;

  /** With {@code illustrated}, each object keeps what a report shows of it. */
  public SurfaceStudy(Pipeline pipeline, List<BatchImage> images, boolean illustrated) {
    this.pipeline = pipeline;
    this.images = images;
    this.illustrated = illustrated;
    range = CommonRange.given(pipeline.options.range);
    roughness = new Roughness<>(null, Levelling.Level.AUTO, this::measure);
  }

  @Override
  public InputImage subject(InputImage image, Scope scope) {
    return roughness.subject(image, scope);
  }

  @Override
  public MeasuredValues interpret(InputImage image, Options options, Job job) {
    range = range == null ? survey(job.part(0, 0)) : range;
    return roughness.interpret(image, options, job);
  }

  @Override
  public boolean takes(Shown shown) {
    return roughness.takes(shown);
  }

  @Override
  public Volume calibrated(Volume whole, String label) {
    return Objects.requireNonNull(range).calibrated(whole, label);
  }

  @Override
  public Population measure(Specimen specimen, Job job) {
    return roughness.measure(specimen, job);
  }

  private Population measure(Levelling levelled, Specimen specimen, Job job) {
    CommonRange lags = Objects.requireNonNull(range);
    Volume image = specimen.whole;
    Variogram found =
        Variogram.of(
            levelled, (1 - SLACK) * lags.smallest(image), (1 + SLACK) * lags.largest(image), job);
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
    Volume own = specimen.sample.whole();
    String pixel = Digits.rounded(own.pixelLength(), 3) + " " + own.unit();
    return new Population(
        Collections.singletonList(object),
        0,
        own.unit().equals(Voxel.PIXEL) ? "none" : pixel,
        lags);
  }

  private CommonRange survey(Job job) {
    List<Size> sizes = new ArrayList<>();
    Estimator<Size> sizing =
        new Roughness<>(
            null, Levelling.Level.NONE, (levelled, specimen, step) -> new Size(specimen.values()));
    for (BatchImage image : images) {
      try {
        pipeline.unseen().measure(image.open(), sizing, found -> sizes.add(found.result), job);
      } catch (Refusal | OutOfMemoryError again) {
        // The image fails once more when it is measured, and then gets its row.
        continue;
      }
    }
    BoxRange given = pipeline.options.range;
    String first = sizes.isEmpty() ? Voxel.PIXEL : sizes.get(0).unit;
    boolean mixed = sizes.stream().anyMatch(size -> Double.isNaN(Length.ratio(size.unit, first)));
    String unit = mixed || given.isInPixels() ? Voxel.PIXEL : first;
    double[] extents =
        sizes.stream().mapToDouble(size -> size.in(unit, size.extent)).sorted().toArray();
    double from = given.smallestIn(unit);
    double to = given.largestIn(unit);
    if (Double.isNaN(from)) {
      from = sizes.stream().mapToDouble(size -> size.in(unit, size.coarsest)).max().orElse(1);
    }
    if (Double.isNaN(to)) {
      to =
          Math.min(
              USUAL_RATIO * from, extents.length == 0 ? 0 : extents[(extents.length - 1) / 2] / 4);
    }
    return new CommonRange(from, to, unit, mixed ? Voxel.PIXEL : first);
  }

  /** The longer side of a sample and of its pixel, as multiples of the pixel's shorter side. */
  private static final class Size {
    final String unit;
    final double pixel;
    final double coarsest;
    final double extent;

    Size(Volume heights) {
      unit = heights.unit();
      pixel = heights.pixelLength();
      coarsest = heights.voxel.coarsest();
      extent = heights.voxel.longest(heights.width, heights.height);
    }

    double in(String other, double pixels) {
      return other.equals(Voxel.PIXEL) ? pixels : pixels * pixel * Length.ratio(unit, other);
    }
  }
}
