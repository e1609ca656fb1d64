package fractallab.analysis;

import fractallab.core.Job;
import fractallab.image.LabelNumbers;
import fractallab.image.Region;
import fractallab.image.Volume;
import fractallab.measure.CountWarning;
import fractallab.segment.Mask;
import fractallab.segment.Masks;
import fractallab.segment.Runs;
import fractallab.segment.Segmentation;
import fractallab.segment.Segments;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/** The objects of one sample. Each becomes a mask of its own only when it is asked for. */
final class ImageObjects {
  private static final int FEW_LABELS = 20;

  final List<Supplier<Mask>> masks = new ArrayList<>();
  final List<Long> numbers = new ArrayList<>();
  long onEdge;

  /** Those objects that the image's edge cuts, and that are measured all the same. */
  final BitSet cut = new BitSet();

  /** The plane or volume that they lie in. */
  final Volume image;

  private ImageObjects(Specimen specimen) {
    image = specimen.whole;
  }

  /**
   * Takes the region's foreground as one object; if {@code cutOut}, the region's edge is its own.
   */
  static ImageObjects ofRegion(Specimen specimen, boolean cutOut, Job job) {
    ImageObjects one = new ImageObjects(specimen);
    Segmentation foreground = foreground(specimen, job);
    Region region = specimen.sample.region;
    Mask mask =
        cutOut ? Masks.within(foreground.mask(), region, job) : foreground.mask(region, job);
    if (mask.pixels() > 0) {
      one.masks.add(() -> mask);
      one.numbers.add((long) specimen.sample.number);
    } else {
      specimen.warn(CountWarning.EMPTY.with());
    }
    return one;
  }

  /** Takes each connected piece of at least so many voxels that does not touch the edge. */
  static ImageObjects ofParticles(Specimen specimen, double least, Job job) {
    ImageObjects all = new ImageObjects(specimen);
    Mask mask = foreground(specimen, job).mask(specimen.sample.region, job);
    for (Runs particle : Segments.particles(mask, least, job)) {
      if (particle.touchesEdge()) {
        all.onEdge++;
      } else {
        all.masks.add(particle::mask);
        all.numbers.add((long) all.masks.size());
      }
    }
    if (all.masks.isEmpty()) {
      specimen.warn(
          (all.onEdge > 0 ? AnalysisWarning.ALL_ON_EDGE : AnalysisWarning.ALL_TOO_SMALL).with());
    }
    return all;
  }

  /** Takes each number of a label image. */
  static ImageObjects ofLabels(Specimen specimen, Job job) {
    ImageObjects all = new ImageObjects(specimen);
    specimen.decision.weight = Decision.Weight.LABEL;
    int scattered = 0;
    LabelNumbers numbers = new LabelNumbers(specimen.sample);
    List<Runs> labels =
        Segments.labels(numbers.coded(specimen.whole).within(specimen.sample.region), job);
    labels.sort(Comparator.comparingLong(label -> numbers.number(label.number())));
    for (Runs label : labels) {
      all.cut.set(all.masks.size(), label.touchesEdge());
      all.masks.add(label::mask);
      all.numbers.add(numbers.number(label.number()));
      scattered += label.isScattered() ? 1 : 0;
    }
    if (numbers.mayHaveMerged()) {
      specimen.warn(AnalysisWarning.ROUNDED_LABELS.with());
    }
    if (scattered > FEW_LABELS && 2 * scattered > all.masks.size()) {
      specimen.warn(AnalysisWarning.NOT_LABELS.with());
    } else if (all.masks.isEmpty()) {
      specimen.warn(AnalysisWarning.NO_LABELS.with());
    } else if (all.cut.cardinality() == labels.size()) {
      specimen.warn(AnalysisWarning.ALL_LABELS_CUT.with());
    }
    return all;
  }

  private static Segmentation foreground(Specimen specimen, Job job) {
    Segmentation found = specimen.foreground(job);
    specimen.warnOfForeground(specimen.sample.region, job);
    return found;
  }
}
