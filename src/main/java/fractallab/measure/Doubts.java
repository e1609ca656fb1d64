package fractallab.measure;

import fractallab.core.Digits;
import fractallab.core.Job;
import java.util.ArrayList;
import java.util.List;

/** The reasons not to trust a {@link BoxCount}, as sentences for the user. */
final class Doubts {
  /** On test images, noisy ones fit no better than 0.056 and clean ones no worse than 0.039. */
  private static final double NOISY_RESIDUAL = 0.047;

  private static final double SPARSE_OFFSET = -1.5;

  /** Loose points make the counts fall this much more slowly at small sizes than at large ones. */
  private static final double LOOSE_POINTS = 0.6;

  /**
   * Specks that add this share to a count matter, unless they are so many that they are the set.
   */
  private static final double SPECK_SHARE = 0.05;

  private static final double DUST_SHARE = 0.3;

  private static final int LEAST_PIXELS = 100;

  /** A shape with this share in solid blocks has the dimension of its space, whatever the fit. */
  private static final double SOLID_SHARE = 0.1;

  private static final double SOLID_SHORTFALL = 0.15;

  private final Mask mask;
  private final List<Box> boxes;
  private final double[] sizes;
  private final double[] counts;
  private final List<String> warnings = new ArrayList<>();

  /** The counts are filled in before anything is judged. */
  Doubts(Mask mask, List<Box> boxes, double[] counts) {
    this.mask = mask;
    this.boxes = boxes;
    this.counts = counts;
    sizes = Box.sizes(boxes);
    if (mask.width == 0) {
      warnings.add("The image is empty: it has no foreground to measure.");
    }
  }

  static String ofShortfall(double dimension, double theory, int space) {
    return Math.abs(theory - space) < 1e-6 && dimension < space - SOLID_SHORTFALL
        ? "A set that fills space but has a ragged edge, or whose pieces overlap, measures below its"
            + " Theory at any practical size."
        : "";
  }

  List<String> sentences() {
    return new ArrayList<>(warnings);
  }

  void warnOfFewScales(String consequence) {
    double coarsest = mask.source.voxel.coarsest();
    String reason =
        coarsest == 1
            ? "the foreground spans only " + Math.round(mask.extent()) + " pixels"
            : "a voxel is "
                + Digits.rounded(coarsest, 3)
                + " times as long as it is wide, which leaves "
                + sizes.length
                + " box sizes";
    warnings.add("Too few scales: " + reason + consequence + ".");
  }

  void checkDepth() {
    boolean cut = mask.source.space() == 3 && mask.depth == mask.source.depth;
    if (cut && !boxes.isEmpty() && mask.depth < 2 * boxes.get(boxes.size() - 1).depth) {
      warnings.add(
          "The stack is thinner than two of the largest boxes, so D is too low if the object goes"
              + " on beyond it.");
    }
  }

  /** Judges a fit of the counts, and the dimension that it gave. */
  void judge(ScalingFit fit, double dimension) {
    int space = mask.source.space();
    int half = sizes.length / 2;
    double steepening = slope(half, sizes.length - 1) - slope(0, half);
    if (mask.pixels() < LEAST_PIXELS && mask.pixels() < mask.extent() / 2) {
      warnings.add(
          "The foreground is a few loose pixels; if the set is undersampled, D is too low.");
    } else if (fit.line.residual() > NOISY_RESIDUAL || steepening > LOOSE_POINTS) {
      warnings.add(
          "The counts do not follow one power law, as happens with noise or an undersampled set; D is"
              + " unreliable. If there are specks, try despeckle.");
    } else if (fit.offset < SPARSE_OFFSET) {
      warnings.add(
          "The foreground looks undersampled or noisy; D is corrected for that but may be off.");
    } else if (dimension < space - SOLID_SHORTFALL && isPartlySolid()) {
      warnings.add(
          "Part of the foreground is solid, which has dimension "
              + space
              + "; D is lower because its edge dominates at these sizes. To measure the edge, use"
              + " outline.");
    }
  }

  /** A few stray pixels can bend the counts so smoothly that the fit looks good. */
  void lookForSpecks(Job job) {
    if (!warnings.isEmpty()) {
      return;
    }
    Mask clean = mask.withoutSpecks(job.part(0, 0.5));
    long specks = mask.pixels() - clean.pixels();
    if (specks == 0 || specks > DUST_SHARE * mask.pixels()) {
      return;
    }
    int at = Math.max(0, boxes.size() - 1 - BoxCount.PER_OCTAVE);
    long volume = Dilation.volumes(clean, boxes.subList(at, at + 1), job.part(0.5, 1))[0];
    double share = 1 - volume / boxes.get(at).voxels() / counts[at];
    if (share > SPECK_SHARE) {
      warnings.add(
          "Specks make up "
              + Math.round(100 * share)
              + "% of the count of large boxes; if they are noise, D is unreliable. Try despeckle.");
    }
  }

  private double slope(int from, int to) {
    return Math.log(counts[from] / counts[to]) / Math.log(sizes[to] / sizes[from]);
  }

  private boolean isPartlySolid() {
    Box block = mask.source.voxel.box(Math.max(16, mask.extent() / 24));
    return Grid.countFull(mask, block) * block.voxels() > SOLID_SHARE * mask.pixels();
  }
}
