package fractallab.segment;

import fractallab.core.Job;
import fractallab.image.Region;
import fractallab.image.Threshold;
import fractallab.image.Volume;

/** Tells a black drawing on white paper from a mask whose white is the structure. */
final class Paper {
  private static final int TILES = 8;

  /** Whether the plane is such a drawing. */
  final boolean found;

  /** Whether it is not, although its white is a solid whose holes may be what is meant. */
  final boolean doubtful;

  /**
   * A plane is paper if its border is white. A drawing may also reach the border; it then leaves
   * three quarters of the plane white, and unlike the pores of a solid it leaves wide areas blank
   * or runs half across in one piece.
   */
  Paper(Volume plane, Probe probe, Job job) {
    float level = probe.middle();
    int[] counts = new int[3];
    int[] place = new int[3];
    VoxelBounds span = new VoxelBounds();
    for (int i = 0; i < probe.values.length; i++) {
      boolean isWhite = probe.values[i] > level;
      if (isWhite) {
        counts[0]++;
        place[0] = probe.x(i);
        place[1] = probe.y(i);
        span.include(place);
      }
      if (probe.isOnBorder(i)) {
        counts[1]++;
        counts[2] += isWhite ? 1 : 0;
      }
    }
    double white = (double) counts[0] / probe.values.length;
    double border = (double) counts[2] / counts[1];
    found =
        (border > 0.98 && 1 - border < (1 - white) / 2)
            || (border > 0.5 && white > 0.75 && isDrawn(plane, level, job));
    double solidity = white * plane.width / span.size(0) * plane.height / span.size(1);
    doubtful =
        !found
            && (border > 0.5 ? white > 0.65 : white > 0.25 && solidity > 0.85 && solidity < 0.99);
  }

  /** It looks inside half of the border, so that a thin frame does not pass for a drawing. */
  private static boolean isDrawn(Volume plane, float level, Job job) {
    int rim = (int) Math.ceil(Probe.BORDER / 2 * Math.min(plane.width, plane.height));
    int[] box = {
      plane.left() + rim, plane.top() + rim, plane.width - 2 * rim, plane.height - 2 * rim
    };
    Mask all = Mask.of(plane, Threshold.below(level, Threshold.Rule.BINARY), job);
    Mask ink = Masks.within(all, new Region("", box, null, 0, 0), job);
    int side = Math.max(plane.width, plane.height);
    int tile = (side + TILES - 1) / TILES;
    return ink.width > 0
        && (Grid.count(ink, tile) < 0.75 * plane.width / tile * plane.height / tile
            || new Components(ink, job)
                .pieces(side / 2.0).stream().anyMatch(piece -> 2 * piece.mask().extent() > side));
  }
}
