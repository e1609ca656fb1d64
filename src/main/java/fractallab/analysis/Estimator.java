package fractallab.analysis;

import fractallab.core.Job;
import fractallab.image.InputImage;
import fractallab.image.MeasuredValues;
import fractallab.image.Volume;
import fractallab.render.Shown;
import org.jspecify.annotations.Nullable;

/**
 * One way to measure a sample. It asks the {@link Specimen} for a mask, a mass or the values, and
 * tells it of any warning.
 *
 * @param <R> the result
 */
@FunctionalInterface
public interface Estimator<R> {
  /** Measures one sample. */
  R measure(Specimen specimen, Job job);

  /** Returns what is measured of an image: itself, or what a selection on it stands for. */
  default InputImage selected(InputImage image, Scope scope) {
    return image;
  }

  /** Decides in which way an image's pixels are taken as numbers. */
  default MeasuredValues interpret(InputImage image, Options options, Job job) {
    return options.foreground.interpret(image, false, job);
  }

  /** Returns a result's D, for a warning that compares two; or NaN. */
  default double dimension(R result) {
    return Double.NaN;
  }

  /** Returns what all images of a study agree on, or null if each decides for itself. */
  default @Nullable Agreement agreement() {
    return null;
  }

  /** Returns whether to measure this, where one of our pictures shows it, and not the pixels. */
  default boolean takes(Shown shown) {
    return true;
  }

  /** Returns a plane or volume with its lengths in the unit in which it is measured. */
  default Volume calibrated(Volume whole, String label) {
    return whole;
  }
}
