package fractallab.analysis;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.image.Box;
import fractallab.image.Volume;
import fractallab.measure.GlidingBox;
import fractallab.measure.Lacunarity;
import fractallab.text.Source;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Measures the gliding-box lacunarity of a sample's mass at each box size. */
public final class LacunarityCurve extends MassEstimator<List<Lacunarity>> {
  private final int[] sizes;

  /** Takes the box sides in pixels, or none for two to the octave within the options' range. */
  public LacunarityCurve(Source source, int[] sizes) {
    super(source);
    this.sizes = sizes.clone();
  }

  @Override
  public List<Lacunarity> measure(Specimen specimen, Job job) {
    Volume mass = mass(specimen, job.part(0, 0.1));
    if (sizes.length > 0 && specimen.options.range.isGiven()) {
      throw new Refusal("Give either a list of sizes or a range, and not both.");
    }
    List<Box> boxes =
        sizes.length == 0
            ? GlidingBox.ladder(mass, specimen.smallest(), specimen.largest())
            : Arrays.stream(sizes).mapToObj(mass.voxel::box).collect(Collectors.toList());
    if (boxes.isEmpty()) {
      throw new Refusal("The range of sizes holds no box that fits in the image.");
    }
    return GlidingBox.curve(mass, boxes, job.part(0.1, 1));
  }
}
