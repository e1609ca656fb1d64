package fractallab.study;

import fractallab.core.Job;
import fractallab.image.Region;
import fractallab.image.Volume;
import fractallab.segment.Mask;
import fractallab.segment.Masks;
import fractallab.segment.Runs;
import fractallab.segment.Segmentation;
import fractallab.segment.Segments;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The objects of one plane or volume. Each becomes a mask of its own only when it is asked for. */
public final class ImageObjects {
  private static final int FEW_LABELS = 20;

  final List<Supplier<Mask>> masks = new ArrayList<>();

  final List<Long> numbers = new ArrayList<>();

  final List<String> warnings;
  final String rule;
  String whyEmpty = "The image is empty: it has no foreground to measure.";
  long onEdge;

  private ImageObjects(String rule, List<String> warnings) {
    this.rule = rule;
    this.warnings = warnings;
  }

  /**
   * Takes the foreground in a region as one object; if {@code cutOut}, the region's edge is its
   * own.
   */
  public static ImageObjects ofRegion(
      Segmentation foreground, Region region, long number, boolean cutOut, Job job) {
    ImageObjects one = new ImageObjects(foreground.rule(), foreground.warnings(region));
    Mask mask =
        cutOut ? Masks.within(foreground.mask(), region, job) : foreground.mask(region, job);
    if (mask.pixels() > 0) {
      one.masks.add(() -> mask);
      one.numbers.add(number);
    }
    return one;
  }

  /** Takes each connected piece of at least so many voxels that does not touch the edge. */
  public static ImageObjects ofParticles(
      Segmentation foreground, Region region, double least, Job job) {
    ImageObjects all = new ImageObjects(foreground.rule(), foreground.warnings(region));
    for (Runs particle : Segments.particles(foreground.mask(region, job), least, job)) {
      if (particle.touchesEdge()) {
        all.onEdge++;
      } else {
        all.masks.add(particle::mask);
        all.numbers.add((long) all.masks.size());
      }
    }
    all.whyEmpty =
        all.onEdge > 0
            ? "There is no object: every particle of the least area touches the edge. If each image holds one object, use objects=whole."
            : "There is no object: no particle has the least area.";
    return all;
  }

  /** Adds a doubt about all of the objects, unless it is the empty string. */
  public void doubt(String sentence) {
    warnings.add(sentence);
  }

  /** Takes each number of a label image. */
  public static ImageObjects ofLabels(Volume image, Job job) {
    ImageObjects all = new ImageObjects("labels", new ArrayList<>());
    int scattered = 0;
    for (Runs label : Segments.labels(image, job)) {
      all.masks.add(label::mask);
      all.numbers.add(label.number());
      scattered += label.isScattered() ? 1 : 0;
    }
    if (scattered > FEW_LABELS && 2 * scattered > all.masks.size()) {
      all.warnings.add(
          "This looks like a grey image and not a label image: the pixels of each value lie scattered. Use objects=particles for such an image.");
    }
    all.whyEmpty = "There is no object: the label image is 0 throughout.";
    return all;
  }
}
