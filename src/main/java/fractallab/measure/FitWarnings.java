package fractallab.measure;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.image.Box;
import fractallab.segment.Components;
import fractallab.segment.Grid;
import fractallab.segment.Mask;
import java.util.ArrayList;
import java.util.List;

/**
 * Collects what a user can do about a doubtful {@link BoxCount}. A sentence names a remedy as the
 * dialog does, with the macro key after it. What is normal in real images, such as a slope that
 * varies with size, is no warning but a verdict of {@link LocalSlopes}.
 */
final class FitWarnings {
  private static final String DESPECKLE = "\"Drop specks under 3 pixels\" (despeckle)";

  /** Below this extent the default range is under two and a half octaves. */
  private static final double SMALL = 48;

  private static final int LEAST_PIXELS = 100;

  /** Loose points make the counts fall this much more slowly at small sizes than at large ones. */
  private static final double LOOSE_POINTS = 0.5;

  private static final double LOOSE_SHARE = 0.15;

  /** Pieces up to this size are debris if they hold this share of the large boxes. */
  private static final int DEBRIS_VOXELS = 25;

  private static final double DEBRIS_SHARE = 0.25;

  /** The shares of the foreground in solid blocks from which it is solid, or partly so. */
  private static final double SOLID = 0.5;

  private static final double PARTLY_SOLID = 0.1;
  private static final double SOLID_SHORTFALL = 0.15;

  private final Mask mask;
  private final List<String> warnings = new ArrayList<>();
  private boolean solid;

  FitWarnings(Mask mask) {
    this.mask = mask;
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

  /** Returns whether {@link #checkForeground} found a solid shape. */
  boolean isSolid() {
    return solid;
  }

  /** Says why no sizes can be fitted. */
  void noRange(boolean given) {
    warnings.add(
        given
            ? "Too few scales: \"Smallest box\" (minsize) and \"Largest box\" (maxsize) must leave"
                + " three sizes and a factor of 2, within the foreground's "
                + Math.round(mask.extent())
                + " pixels."
            : fewScales(""));
  }

  /** Checks the boxes that were fitted; {@code largest} is the size asked for, or NaN. */
  void checkRange(List<Box> boxes, double largest) {
    if (largest > mask.extent() / 2) {
      warnings.add(
          "\"Largest box\" (maxsize) is over half of the foreground's "
              + Math.round(mask.extent())
              + " pixels, so D is too low; give a smaller one.");
    } else if (Double.isNaN(largest) && mask.extent() < SMALL * mask.source.voxel.coarsest()) {
      warnings.add(fewScales(", so D is rough"));
    }
    checkDepth(boxes);
  }

  void checkClassicRange(List<Box> boxes) {
    if (mask.extent() < 2 * boxes.get(boxes.size() - 1).size) {
      warnings.add(fewScales(", under two of the largest boxes"));
    }
    checkDepth(boxes);
  }

  /** Looks for noise, for too few points and for solid parts. */
  void checkForeground(
      Specks specks, boolean leftOut, LocalSlopes slopes, double dimension, Job job) {
    long pixels = mask.pixels();
    if (specks.noise > 0) {
      warnings.add(
          specks.voxels
              + " pixels are specks, scattered like noise, and "
              + (leftOut
                  ? "the fit allows for them. If they are noise, tick "
                      + DESPECKLE
                      + "; to count them fully, set \"Method\" to line."
                  : "they lower D. If they are noise, tick " + DESPECKLE + "."));
    } else if (pixels < LEAST_PIXELS && pixels < mask.extent() / 2) {
      warnings.add(
          "The foreground is a few loose pixels; if the set is undersampled, D is too low.");
    } else if (specks.voxels > LOOSE_SHARE * pixels
        && slopes.max() - slopes.first() > LOOSE_POINTS) {
      warnings.add(
          "The foreground is loose points, as in noise or an undersampled set, so D may be off."
              + " Raise \"Smallest box\" (minsize) above their spacing.");
    }
    if (slopes.last() - slopes.min() > 0.25 && hasDebris(specks.rest, job)) {
      warnings.add(
          "Many tiny pieces lie around the main shape, and they change D. If they are noise, smooth"
              + " the image or choose a stricter threshold.");
    }
    checkSolid(leftOut ? specks.rest : mask, dimension);
  }

  private String fewScales(String consequence) {
    double coarsest = mask.source.voxel.coarsest();
    String reason =
        coarsest == 1
            ? "the foreground spans only " + Math.round(mask.extent()) + " pixels"
            : "a voxel is "
                + Digits.rounded(coarsest, 3)
                + " times as long as it is wide, and the foreground spans only "
                + Math.round(mask.extent() / coarsest)
                + " such lengths";
    return "Too few scales: " + reason + consequence + ".";
  }

  private void checkDepth(List<Box> boxes) {
    boolean cut = mask.source.space() == 3 && mask.depth == mask.source.depth;
    if (cut && mask.depth < 2 * boxes.get(boxes.size() - 1).depth) {
      warnings.add(
          "The stack is thinner than two of the largest boxes, so D is too low if the object goes"
              + " on beyond it. Lower \"Largest box\" (maxsize).");
    }
  }

  private boolean hasDebris(Mask shape, Job job) {
    Components pieces = new Components(shape, job);
    return pieces.largest() > 10 * DEBRIS_VOXELS
        && Specks.share(shape, pieces.largerThan(DEBRIS_VOXELS, job), job) > DEBRIS_SHARE;
  }

  private void checkSolid(Mask shape, double dimension) {
    int space = shape.source.space();
    double extent = shape.extent();
    Box block = shape.source.voxel.box(Math.max(extent / 24, Math.min(16, extent / 6)));
    double share = Grid.countFull(shape, block) * block.voxels() / shape.pixels();
    solid = share > SOLID && dimension > space - 2 * SOLID_SHORTFALL;
    // In a small image the least block also fits into a cell's body or a thick strut.
    String remedy = " To measure its edge, tick \"Measure the outline\" (outline).";
    if (solid) {
      warnings.add("The shape is solid, and any solid shape has dimension " + space + "." + remedy);
    } else if (share > (block.size > 16 ? PARTLY_SOLID : 2.5 * PARTLY_SOLID)
        && dimension < space - SOLID_SHORTFALL) {
      warnings.add(
          "Much of the foreground is solid, so D mixes its inside with its edge." + remedy);
    }
  }
}
