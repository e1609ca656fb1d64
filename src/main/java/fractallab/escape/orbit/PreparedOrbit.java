package fractallab.escape.orbit;

import static fractallab.escape.orbit.BlaTable.BLOCK;

import fractallab.core.Job;
import fractallab.escape.Accuracy;
import fractallab.escape.PowersOfTwo;

/**
 * A reference orbit with the tables that one view needs: its {@link BlaTable}, and for each block
 * of steps the range of |δ|² in which a pixel can take the block with no test. Such a pixel neither
 * skips, escapes, is rebased nor leaves the range of doubles.
 */
final class PreparedOrbit {
  /** Below this share of |Z|, δ is shorter than Z + δ, and no pixel is rebased. */
  private static final double LARGEST_SHARE = 0.49;

  /** The same for a Z so near 0 that pixels are rebased early. */
  private static final double EARLY_SHARE = 0.99 / ((1 << Accuracy.EARLY_REBASE_BITS) + 1);

  /** Covers the rounding errors of a step, and the close calls at the bailout. */
  private static final double MARGIN = 1.001;

  private static final int BLOCKS_PER_CANCEL_CHECK = 1 << 12;

  final ReferenceOrbit orbit;
  final BlaTable table;

  /** For each block, the |δ|² below which it is skipped, and the two ends of its range. */
  private final double[] norms;

  /** Prepares an orbit for differences in c of at most 2^logDeltaC. */
  PreparedOrbit(
      ReferenceOrbit orbit, BlaTable table, double logDeltaC, Accuracy accuracy, Job job) {
    this.orbit = orbit;
    this.table = table;
    int whole = (orbit.last - 1) / BLOCK;
    norms = new double[3 * (whole + 1)];
    double deltaC = PowersOfTwo.power((int) Math.max(-1000, Math.ceil(logDeltaC)));
    for (int block = 0; block < whole; block++) {
      if (block % BLOCKS_PER_CANCEL_CHECK == 0) {
        job.checkCancelled();
      }
      findRange(block, deltaC * MARGIN, accuracy);
    }
  }

  /** Works backwards from the block's last step, by ||δ′| − |2Z + δ| |δ|| ≤ |δc|. */
  private void findRange(int block, double deltaC, Accuracy accuracy) {
    double bailout = Math.sqrt(orbit.definition.threshold) / MARGIN;
    double floor = PowersOfTwo.power(PixelOrbit.LEAST_EXPONENT);
    double least = floor;
    double most = 0;
    for (int step = BLOCK - 1; step >= 0; step--) {
      double norm = orbit.norm(1 + block * BLOCK + step);
      double z = Math.sqrt(norm);
      double share = norm < 4 * accuracy.earlyRebaseNorm ? EARLY_SHARE : LARGEST_SHARE;
      double allowed = Math.min(share * z, bailout - z);
      if (step < BLOCK - 1) {
        double room = most / MARGIN - deltaC;
        allowed = Math.min(allowed, room / (z + Math.sqrt(norm + room)));
        least = Math.max(floor, (least + deltaC) / (1.5 * z));
      }
      most = allowed;
      if (!(most > least)) {
        most = 0;
        break;
      }
    }
    double skipped = table.skippedBelow(block);
    norms[3 * block] = skipped;
    norms[3 * block + 1] = Math.max(skipped, least * least);
    norms[3 * block + 2] = most * most;
  }

  /** The number of blocks, with the incomplete one at the end. */
  int blocks() {
    return norms.length / 3;
  }

  /** The |δ|² below which a block is skipped. */
  double skippedBelow(int block) {
    return norms[3 * block];
  }

  /** The least |δ|² that needs no test in a block. */
  double untestedFrom(int block) {
    return norms[3 * block + 1];
  }

  /** The |δ|² from which a block needs tests again. */
  double untestedBelow(int block) {
    return norms[3 * block + 2];
  }
}
