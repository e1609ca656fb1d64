package fractallab.analysis;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.image.InputImage;
import fractallab.image.MeasuredValues;
import fractallab.image.Volume;
import fractallab.image.Voxel;
import fractallab.render.Shown;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Measures all images of a study over one range of sizes. */
abstract class StudyEstimator implements Estimator<Population> {
  /** Whether each object keeps what a report shows of it. */
  final boolean illustrated;

  private final Estimator<?> reader;
  private @Nullable CommonRange range;

  /** Takes the estimator that says how an image is read, and the range if no survey is needed. */
  StudyEstimator(Estimator<?> reader, @Nullable CommonRange given, boolean illustrated) {
    this.reader = reader;
    this.illustrated = illustrated;
    range = given;
  }

  /** Reads all images, to choose the ends of the range that were left open. */
  abstract CommonRange survey(Job job);

  @Override
  public final InputImage selected(InputImage image, Scope scope) {
    return reader.selected(image, scope);
  }

  @Override
  public final MeasuredValues interpret(InputImage image, Options options, Job job) {
    range = range == null ? survey(job.part(0, 0)) : range;
    return reader.interpret(image, options, job);
  }

  @Override
  public final @Nullable Agreement agreement() {
    return reader.agreement();
  }

  @Override
  public final boolean takes(Shown shown) {
    return reader.takes(shown);
  }

  @Override
  public final Volume calibrated(Volume whole, String label) {
    return range().calibrated(whole, label);
  }

  final CommonRange range() {
    return Objects.requireNonNull(range);
  }

  /** Returns a sample's objects, with so many more that were left out at its edge. */
  final Population population(Specimen specimen, long onEdge, StudyObject... objects) {
    Volume own = specimen.sample.whole();
    String pixel = Digits.rounded(own.pixelLength(), 3) + " " + own.unit();
    return new Population(
        Arrays.asList(objects), onEdge, own.unit().equals(Voxel.PIXEL) ? "none" : pixel, range());
  }
}
