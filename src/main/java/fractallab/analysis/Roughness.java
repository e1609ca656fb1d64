package fractallab.analysis;

import fractallab.core.Job;
import fractallab.image.InputImage;
import fractallab.image.MeasuredValues;
import fractallab.image.Reading;
import fractallab.image.Volume;
import fractallab.measure.DifferentialBoxCount;
import fractallab.measure.Variogram;
import fractallab.render.Shown;
import fractallab.segment.NoDataValue;
import org.jspecify.annotations.Nullable;

/**
 * Measures a plane whose values are heights.
 *
 * @param <R> the result
 */
public final class Roughness<R> implements Estimator<R> {
  /** Measures heights in which NaN stands for no data, and tells the specimen of its doubts. */
  @FunctionalInterface
  private interface Method<R> {
    R measure(Volume heights, Specimen specimen, Job job);
  }

  private final @Nullable Double noData;
  private final Method<R> method;

  private Roughness(@Nullable Double noData, Method<R> method) {
    this.noData = noData;
    this.method = method;
  }

  /** Returns the estimator by the variogram. Pixels of the value {@code noData} are left out. */
  public static Roughness<Variogram> byVariogram(@Nullable Double noData) {
    return new Roughness<>(
        noData,
        (heights, specimen, job) -> {
          Variogram found = Variogram.of(heights, specimen.smallest(), specimen.largest(), job);
          specimen.warn(found.doubts());
          return found;
        });
  }

  /** Returns the estimator by differential box counting. */
  public static Roughness<DifferentialBoxCount> byBoxes(@Nullable Double noData) {
    return new Roughness<>(
        noData,
        (heights, specimen, job) -> {
          int largest =
              Double.isNaN(specimen.largest()) ? Integer.MAX_VALUE : (int) specimen.largest();
          DifferentialBoxCount found =
              DifferentialBoxCount.of(
                  heights, Math.max(2, (int) specimen.smallest()), largest, job);
          specimen.warn(found.doubts());
          return found;
        });
  }

  @Override
  public MeasuredValues interpret(InputImage image, Options options, Job job) {
    return noData == null || image.as(Reading.HEIGHTS).meaning().isEmpty()
        ? MeasuredValues.of(image, Reading.HEIGHTS)
        : MeasuredValues.ofNoData(image, noData, job);
  }

  @Override
  public boolean takes(Shown shown) {
    return shown == Shown.HEIGHTS;
  }

  @Override
  public R measure(Specimen specimen, Job job) {
    NoDataValue fill = NoDataValue.of(specimen.values(), noData, job.part(0, 0));
    specimen.warn(fill.warnings());
    // A theory of 2 or less is that of a set in the plane.
    specimen.theory = specimen.knownDimension() > 2 ? specimen.knownDimension() : Double.NaN;
    return method.measure(fill.heights(), specimen, job);
  }
}
