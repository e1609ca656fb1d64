package fractallab.analysis;

import fractallab.core.Job;
import fractallab.image.InputImage;
import fractallab.image.MeasuredValues;
import fractallab.image.Reading;
import fractallab.image.Volume;
import fractallab.render.Shown;
import fractallab.text.Length;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes each sample of a study apart into its objects. */
public final class ObjectFinder implements Estimator<ImageObjects> {
  public final ObjectKind kind;

  /** The least size of a particle. */
  private final Length leastArea;

  private @Nullable Agreement agreement;

  /** Takes the keys {@code objects} and {@code minarea}. */
  public ObjectFinder(ObjectKind kind, String minarea) {
    this.kind = kind;
    leastArea = Length.parse("minarea", minarea.replaceFirst("(?<=\\p{L})\\^?[23²³]$", ""));
  }

  @Override
  public MeasuredValues interpret(InputImage image, Options options, Job job) {
    return kind == ObjectKind.LABELS
        ? MeasuredValues.of(image, Reading.LABELS)
        : Estimator.super.interpret(image, options, job);
  }

  /** Has one foreground decided for all of a study's images. */
  void decideOnceFor(List<BatchImage> images, Pipeline pipeline) {
    agreement = images.size() > 1 ? new Agreement(pipeline, images) : null;
  }

  @Override
  public @Nullable Agreement agreement() {
    return agreement;
  }

  @Override
  public boolean takes(Shown shown) {
    return kind != ObjectKind.LABELS;
  }

  @Override
  public ImageObjects measure(Specimen specimen, Job job) {
    if (kind == ObjectKind.LABELS) {
      return ImageObjects.ofLabels(specimen, job);
    } else if (kind != ObjectKind.PARTICLES) {
      return ImageObjects.ofRegion(specimen, kind == ObjectKind.MANAGER, job);
    }
    Volume image = specimen.whole;
    String label = specimen.sample.image.label();
    return ImageObjects.ofParticles(
        specimen,
        leastArea.inVoxels(image.voxelContent(), image.space(), image.unit(), label),
        job);
  }
}
