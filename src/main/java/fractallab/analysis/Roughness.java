package fractallab.analysis;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.image.InputImage;
import fractallab.image.MeasuredValues;
import fractallab.image.Reading;
import fractallab.image.table.Selections;
import fractallab.image.table.TableImage;
import fractallab.measure.DifferentialBoxCount;
import fractallab.measure.Levelling;
import fractallab.measure.SurfaceLine;
import fractallab.measure.Variogram;
import fractallab.render.Shown;
import fractallab.segment.NoDataValue;
import org.jspecify.annotations.Nullable;

/**
 * Measures a plane or a profile whose values are heights.
 *
 * @param <R> the result
 */
public final class Roughness<R> implements Estimator<R> {
  /** Measures levelled heights between two lags in pixels, each of which may be NaN. */
  @FunctionalInterface
  public interface LineMethod {
    SurfaceLine measure(Levelling levelled, double least, double most, Job job);
  }

  /** Measures levelled heights, and tells the specimen of its doubts. */
  @FunctionalInterface
  interface Method<R> {
    R measure(Levelling levelled, Specimen specimen, Job job);
  }

  private final @Nullable Double noData;
  private final Levelling.Level level;
  private final Method<R> method;

  Roughness(@Nullable Double noData, Levelling.Level level, Method<R> method) {
    this.noData = noData;
    this.level = level;
    this.method = method;
  }

  /** Returns the estimator by the variogram. Pixels of the value {@code noData} are left out. */
  public static Roughness<Variogram> byVariogram(@Nullable Double noData, Levelling.Level level) {
    return new Roughness<>(
        noData,
        level,
        (levelled, specimen, job) -> {
          Variogram found =
              Variogram.of(levelled, specimen.smallest(), specimen.largest(), false, job);
          specimen.warn(found.doubts());
          return found;
        });
  }

  /** Returns the estimator by the variogram, with every default. */
  public static Roughness<Variogram> byVariogram(@Nullable Double noData) {
    return byVariogram(noData, Levelling.Level.AUTO);
  }

  /** Returns the estimator by one of the other methods. */
  public static Roughness<SurfaceLine> byLine(
      LineMethod method, @Nullable Double noData, Levelling.Level level) {
    return new Roughness<>(
        noData,
        level,
        (levelled, specimen, job) -> {
          SurfaceLine found =
              method.measure(levelled, specimen.smallest(), specimen.largest(), job);
          specimen.warn(found.doubts());
          return found;
        });
  }

  /** Returns the estimator by differential box counting, as it was published. */
  static Roughness<SurfaceLine> byBoxes() {
    return byLine(DifferentialBoxCount::of, null, Levelling.Level.NONE);
  }

  @Override
  public InputImage selected(InputImage image, Scope scope) {
    if (TableImage.isPoints(image) && !scope.choosesChannel(image)) {
      throw Refusal.of(
          "%s holds %s, since its coordinates do not go in even steps; Box-Counting Analysis (box-count) measures those. To take one column as a profile with even steps, give its number as channel.",
          image.label(), image.meaning());
    } else if (scope.takesSelection() && image.line() != null) {
      requireGrey(image);
      return Selections.profile(image.as(Reading.HEIGHTS));
    }
    return image;
  }

  @Override
  public MeasuredValues interpret(InputImage image, Options options, Job job) {
    boolean oneWay = image.as(Reading.HEIGHTS).meaning().isEmpty() || TableImage.isPoints(image);
    return noData == null || oneWay
        ? MeasuredValues.of(image, Reading.HEIGHTS)
        : MeasuredValues.ofNoData(image, noData, job);
  }

  @Override
  public boolean takes(Shown shown) {
    return shown == Shown.HEIGHTS;
  }

  @Override
  public R measure(Specimen specimen, Job job) {
    if (specimen.sample.drawn == null) {
      requireGrey(specimen.sample.image);
    }
    NoDataValue fill = NoDataValue.of(specimen.values(), noData, job.part(0, 0));
    specimen.warn(fill.warnings());
    Levelling levelled = Levelling.of(fill.heights(), level, job.part(0, 0.4));
    // A lower theory is that of a set in the plane, and a higher one is not a profile's.
    double excess = specimen.knownDimension() - levelled.heights().axes;
    specimen.theory = excess > 0 && excess <= 1 ? specimen.knownDimension() : Double.NaN;
    return method.measure(levelled, specimen, job.part(0.4, 1));
  }

  private static void requireGrey(InputImage image) {
    if (image.isChromatic()) {
      throw Refusal.of(
          "%s is a colour picture, and colours are not heights. Export the heights themselves, as a TIFF or a table. To measure its brightness as a texture, convert it to 8-bit grey first.",
          image.label());
    }
  }
}
