package fractallab.measure;

import fractallab.core.Job;
import fractallab.core.Warning;
import fractallab.image.Box;
import fractallab.segment.Components;
import fractallab.segment.Mask;
import java.util.ArrayList;
import java.util.List;

/**
 * Collects what a user can do about a doubtful {@link BoxCount}. What is normal in real images,
 * such as a slope that varies with size, is no warning but a {@link Verdict}.
 */
final class FitWarnings {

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
  private final List<Warning> warnings = new ArrayList<>();
  private boolean solid;

  FitWarnings(Mask mask) {
    this.mask = mask;
    if (mask.width == 0) {
      warnings.add(CountWarning.EMPTY.with());
    }
  }

  List<Warning> found() {
    return new ArrayList<>(warnings);
  }

  /** Returns whether {@link #checkSolid} found a solid shape. */
  boolean isSolid() {
    return solid;
  }

  /** Says why no sizes can be fitted. */
  void noRange(boolean given) {
    warnings.add(given ? CountWarning.NO_RANGE.with(Math.round(mask.extent())) : fewScales(""));
  }

  /** Checks the boxes that were fitted; {@code largest} is the size asked for, or NaN. */
  void checkRange(List<Box> boxes, double largest) {
    if (largest > mask.extent() / 2) {
      warnings.add(CountWarning.LARGE_BOX.with(Math.round(mask.extent())));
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

  /** Looks for noise and for too few points. */
  void checkForeground(Specks specks, boolean leftOut, LocalSlopes slopes, Job job) {
    long pixels = mask.pixels();
    if (specks.noise > 0) {
      warnings.add(
          (leftOut ? CountWarning.SPECKS_LEFT_OUT : CountWarning.SPECKS).with(specks.voxels));
    } else if (pixels < LEAST_PIXELS && pixels < mask.extent() / 2) {
      warnings.add(CountWarning.FEW_POINTS.with());
    } else if (specks.voxels > LOOSE_SHARE * pixels
        && slopes.max() - slopes.first() > LOOSE_POINTS) {
      warnings.add(CountWarning.LOOSE_POINTS.with());
    }
    if (slopes.last() - slopes.min() > 0.25 && hasDebris(specks.rest, job)) {
      warnings.add(CountWarning.DEBRIS.with());
    }
  }

  private Warning fewScales(String consequence) {
    double coarsest = mask.source.voxel.coarsest();
    long span = Math.round(mask.extent() / coarsest);
    return coarsest == 1
        ? CountWarning.FEW_PIXELS.with(span, consequence)
        : CountWarning.FEW_SLICES.with(coarsest, span, consequence);
  }

  private void checkDepth(List<Box> boxes) {
    boolean cut = mask.source.space() == 3 && mask.depth == mask.source.depth;
    if (cut && mask.depth < 2 * boxes.get(boxes.size() - 1).depth) {
      warnings.add(CountWarning.THIN_STACK.with());
    }
  }

  private boolean hasDebris(Mask shape, Job job) {
    // The pieces of a gigavoxel scan would take more memory than all the counting does.
    if ((double) shape.width * shape.height * shape.depth > 1 << 28) {
      return false;
    }
    Components pieces = new Components(shape, job);
    return pieces.largest() > 10 * DEBRIS_VOXELS
        && Specks.share(shape, pieces.largerThan(DEBRIS_VOXELS, job), job) > DEBRIS_SHARE;
  }

  void checkSolid(Thickness thickness, Estimate estimate) {
    double dimension = estimate.dimension;
    int space = mask.source.space();
    double share = thickness.solidShare;
    solid =
        share > SOLID
            ? dimension > space - 2 * SOLID_SHORTFALL
            : share > SOLID / 2 && dimension + estimate.margin >= space;
    // In a small image the least block also fits into a cell's body or a thick strut.

    if (solid) {
      warnings.add(CountWarning.SOLID.with(space));
    } else if (share > (thickness.block.size > 16 ? PARTLY_SOLID : 2.5 * PARTLY_SOLID)
        && dimension < space - SOLID_SHORTFALL) {
      warnings.add(CountWarning.PARTLY_SOLID.with());
    }
  }
}
