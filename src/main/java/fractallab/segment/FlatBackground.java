package fractallab.segment;

import java.util.BitSet;
import java.util.List;

/** What the commoner of an image's two extreme values is to the rest of it. */
final class FlatBackground {
  /** A background leaves this share of all tiles blank; noise that was cut off at 0 leaves none. */
  private static final double BLANK = 0.02;

  private static final int SAMPLES_PER_TILE = 256;

  final float level;

  /** Whether that is the highest value. */
  final boolean bright;

  private long samples;
  private long others;
  private long border;
  private long flatBorder;
  private long tiles;
  private long blankTiles;

  /** The pairs of neighbours with one pixel off the level, those with both, and the equal ones. */
  private long edges;

  private long pairs;
  private long equal;

  /** The sums over the samples of the distance from the level, of that at edges, and of bends. */
  private double height;

  private double edgeHeight;
  private double bend;
  private final List<Probe> probes;

  FlatBackground(List<Probe> probes, float min, float max) {
    this.probes = probes;
    long lead = 0;
    for (Probe probe : probes) {
      for (float value : probe.values) {
        lead += value == max ? 1 : value == min ? -1 : 0;
      }
    }
    bright = lead > 0;
    level = bright ? max : min;
    probes.forEach(this::add);
  }

  /** Returns whether the level fills whole areas. */
  boolean isFound() {
    return blankTiles > BLANK * tiles || flatBorder > 0.9 * border;
  }

  /** Returns whether the rest consists of flat patches, as labels do. */
  boolean holdsPatches() {
    return equal >= 0.8 * pairs;
  }

  /** Returns whether the level only surrounds a field of view, as it does in CT. */
  boolean isPadding() {
    return isFound()
        && 2 * others > samples
        && 20 * edges < others
        && 3 * flatBorder > border
        && !holdsPatches();
  }

  /**
   * Returns whether the rest is a drawing or a density: it starts abruptly, or has few faint
   * pixels, or is grainy with a long tail of high counts. What a lens has blurred fades out
   * smoothly instead.
   */
  boolean holdsSharpFigure() {
    if (2 * edgeHeight / edges > height / others) {
      return true;
    }
    Levels rest =
        new Levels(
            probes.stream().flatMapToDouble(Background.EVEN::residuals).filter(v -> v != level));
    double split = rest.otsu();
    double strong = rest.share(value -> value < split == bright);
    return strong > 2.0 / 3 || (strong < 0.08 && bend > 0.8 * height);
  }

  private void add(Probe probe) {
    int side = (int) Math.max(1, Math.sqrt((double) probe.values.length / SAMPLES_PER_TILE));
    BitSet seen = new BitSet();
    BitSet taken = new BitSet();
    for (int i = 0; i < probe.values.length; i++) {
      double own = Math.abs((double) probe.values[i] - level);
      double next = Math.abs((double) probe.next[i] - level);
      if (Double.isNaN(own)) {
        continue;
      }
      samples++;
      seen.set(probe.tile(i, side));
      if (probe.isOnBorder(i)) {
        border++;
        flatBorder += own == 0 ? 1 : 0;
      }
      bend += Float.isFinite(probe.bends[i]) ? probe.bends[i] : 0;
      if (own > 0) {
        others++;
        height += own;
        taken.set(probe.tile(i, side));
      }
      if (own > 0 && next > 0) {
        pairs++;
        equal += own == next ? 1 : 0;
      } else if (own + next > 0) {
        edges++;
        edgeHeight += own + next;
      }
    }
    tiles += seen.cardinality();
    blankTiles += seen.cardinality() - taken.cardinality();
  }
}
