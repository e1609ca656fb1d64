package fractallab.segment;

import fractallab.image.Region;
import fractallab.image.Volume;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds what surrounds a figure without being part of it, in the mask of a plane. The result is the
 * rectangle inside, in the image's pixels.
 *
 * <p>A fractal may have straight sides too, as a carpet has. A frame differs by the gap inside it.
 */
final class FrameDetector {

  /** The share of a line that is foreground in a frame, and at most in the gap beside it. */
  private static final double FULL = 0.97;

  private static final double GAP = 0.4;

  /** Smoothing or compression may have smeared a frame over so many pixels. */
  private static final int FRINGE = 2;

  private static final int LEAST_SIDE = 32;

  private final Mask mask;

  /** The rectangle so far, from the corner of the mask's box: left, top, right and bottom. */
  private final int[] edges;

  private FrameDetector(Mask mask) {
    this.mask = mask;
    edges = new int[] {0, 0, mask.width - 1, mask.height - 1};
  }

  /** Returns the inside of a frame, of an axes box or of bars along the image's edges, if any. */
  static @Nullable Region inside(Mask mask) {
    if (mask.source.space() == 3 || Math.max(mask.width, mask.height) < LEAST_SIDE) {
      return null;
    }
    Region box = new FrameDetector(mask).insideBox();
    return box != null ? box : new FrameDetector(mask).insideBars();
  }

  /**
   * Moves the sides in to the outermost lines that are full, past any ticks and labels. Returns
   * whether they enclose at least half of the mask's width and height.
   */
  private boolean findRectangle() {
    int run = mask.width / 2;
    while (edges[1] < edges[3] && !mask.hasRun(edges[1], run)) {
      edges[1]++;
    }
    while (edges[3] > edges[1] && !mask.hasRun(edges[3], run)) {
      edges[3]--;
    }
    if (2 * length(0) < mask.height || length(0) < LEAST_SIDE) {
      return false;
    }
    for (int side = 0; side < 4; side += 2) {
      int at = side;
      move(side, count(depth -> 1 - fill(at, depth), 1 - FULL, mask.width / 4 + 1));
    }
    return 2 * length(1) >= mask.width
        && length(1) >= LEAST_SIDE
        && IntStream.range(0, 4).allMatch(side -> fill(side, 0) >= FULL);
  }

  /** A closed rectangle of at least half the mask's size; ticks and labels may lie outside. */
  private @Nullable Region insideBox() {
    if (!findRectangle()) {
      return null;
    }
    int[] widths = new int[4];
    for (int side = 0; side < 4; side++) {
      widths[side] = thickness(side);
      if (widths[side] == 0) {
        return null;
      }
    }
    for (int side = 0; side < 4; side++) {
      move(side, widths[side]);
    }
    for (int side = 0; side < 4; side++) {
      if (!stepIntoGap(side)) {
        return null;
      }
    }
    return isLattice() ? null : region();
  }

  /** Bars that run along the whole of an edge of the image, as in a letterboxed screenshot. */
  private @Nullable Region insideBars() {
    Volume image = mask.source;
    edges[0] = image.left() - mask.left;
    edges[1] = image.top() - mask.top;
    edges[2] = edges[0] + image.width - 1;
    edges[3] = edges[1] + image.height - 1;
    int[] widths = new int[4];
    for (int side = 0; side < 4; side++) {
      widths[side] = thickness(side);
    }
    for (int side = 0; side < 4; side++) {
      move(side, widths[side]);
    }
    boolean any = false;
    for (int side = 0; side < 4; side++) {
      if (widths[side] > 0 && !stepIntoGap(side)) {
        return null;
      }
      any |= widths[side] > 0;
    }
    return any && Math.min(length(0), length(1)) >= LEAST_SIDE && !isLattice() ? region() : null;
  }

  /** Returns how many full lines there are from a side inwards; 0 if they reach a fifth across. */
  private int thickness(int side) {
    int most = length(side + 1) / 5;
    int lines = count(depth -> fill(side, depth), FULL, most);
    return lines == most ? 0 : lines;
  }

  private boolean stepIntoGap(int side) {
    int fringe = count(depth -> fill(side, depth), GAP, FRINGE + 1);
    move(side, fringe);
    // A gasket's rows alternate between crowded and sparse, so one sparse line is no gap.
    return fringe <= FRINGE
        && fill(side, 1) < GAP
        && fill(side, 2) < GAP
        && !wasTaper(side, fringe);
  }

  /** Whether the lines after the fringe fill up again, as they do along a self-similar edge. */
  private boolean wasTaper(int side, int fringe) {
    return fringe > 0 && count(depth -> 1 - fill(side, depth), 1 - GAP / 2, 4) < 4;
  }

  /** The border of a grid is one of its lines: others run from wall to wall both ways. */
  private boolean isLattice() {
    return count(depth -> 1 - fill(1, depth), 1 - FULL, length(0)) < length(0)
        && count(depth -> 1 - fill(0, depth), 1 - FULL, length(1)) < length(1);
  }

  /** Returns how many depths in a row, up to a limit, have a value above a level. */
  private static int count(IntToDoubleFunction value, double level, int most) {
    int depth = 0;
    while (depth < most && value.applyAsDouble(depth) > level) {
      depth++;
    }
    return depth;
  }

  /** Returns the share of foreground in the line that lies so far inside a side. */
  private double fill(int side, int depth) {
    int at = edges[side] + (side < 2 ? depth : -depth);
    int from = edges[(side + 1) % 2];
    int set = 0;
    for (int i = from; i < from + length(side); i++) {
      set += (side % 2 == 0 ? mask.get(at, i, 0) : mask.get(i, at, 0)) ? 1 : 0;
    }
    return (double) set / length(side);
  }

  private int length(int side) {
    return side % 2 == 0 ? edges[3] - edges[1] + 1 : edges[2] - edges[0] + 1;
  }

  private void move(int side, int inwards) {
    edges[side] += side < 2 ? inwards : -inwards;
  }

  private Region region() {
    int[] box = {mask.left + edges[0], mask.top + edges[1], length(1), length(0)};
    return new Region("frame", box, null, 0, 0);
  }
}
