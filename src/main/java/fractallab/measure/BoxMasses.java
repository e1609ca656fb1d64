package fractallab.measure;

import fractallab.core.Job;
import fractallab.image.Box;
import fractallab.segment.Mask;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Makes the {@link PartitionFunction} of each of some box sizes, in one sweep for all. */
final class BoxMasses {
  /** A grid takes every position along x, and at least so many of those across it. */
  private static final int LEAST_POSITIONS = 64;

  private static final double GOLDEN_SECTION = 0.381966;

  private final Masses masses;
  private final MassTable table;
  private final Job job;
  private final List<Tally> tallies = new ArrayList<>();

  private BoxMasses(Masses masses, Job job) {
    this.masses = masses;
    this.job = job;
    table = new MassTable(masses, MassTable.spareBytes());
  }

  /** From all boxes that hold mass. Those that just graze it make this useless for q below 0. */
  static List<PartitionFunction> gliding(Masses masses, List<Box> boxes, Job job) {
    BoxMasses sweep = new BoxMasses(masses, job);
    boxes.forEach(box -> sweep.tallies.add(sweep.new Gliding(box)));
    return sweep.run();
  }

  /** From boxes centred on the mass, as Σ m·μ^(q−1) over voxels of mass m: the sandbox method. */
  static List<PartitionFunction> centred(Masses masses, List<Box> boxes, Job job) {
    BoxMasses sweep = new BoxMasses(masses, job);
    boxes.forEach(box -> sweep.tallies.add(sweep.new Centred(box)));
    return sweep.run();
  }

  private List<PartitionFunction> run() {
    List<PartitionFunction> moments = new ArrayList<>();
    int deepest = tallies.stream().mapToInt(tally -> tally.box.depth).max().orElse(1);
    MassTable.sweep(Collections.singletonList(table), tallies, masses.depth + deepest - 1, job);
    for (Tally tally : tallies) {
      tally.histogram.close();
      moments.add(tally.result());
    }
    return moments;
  }

  /** The boxes of one size. At each step it takes those whose last slice that is. */
  private abstract class Tally implements IntConsumer {
    final Box box;
    final MassTable.Window window;
    final MassHistogram histogram;

    Tally(Box box) {
      this.box = box;
      window = table.new Window(box, 0);
      histogram = new MassHistogram(masses.most(box));
    }

    abstract PartitionFunction result();
  }

  /**
   * Whole grids of boxes. The mass in a large box changes little from row to row, so such a grid
   * takes only some of its positions along y for each along z. They are evenly spaced, and turn by
   * the golden section from slice to slice, so that every row has the same share.
   */
  private final class Gliding extends Tally {
    private final int positions;
    private final int turn;

    Gliding(Box box) {
      super(box);
      positions = Math.min(box.height, (LEAST_POSITIONS + box.depth - 1) / box.depth);
      int step = (int) Math.round(GOLDEN_SECTION * box.height / positions);
      while (BigInteger.valueOf(step).gcd(BigInteger.valueOf(box.height)).intValue() > 1) {
        step++;
      }
      turn = step;
    }

    @Override
    public void accept(int step) {
      if (step >= masses.depth + box.depth - 1) {
        return;
      }
      window.moveTo(step, job);
      long offset = (long) (step % box.depth) * turn;
      for (int y = 0; y < masses.height + box.height - 1; y++) {
        if ((y + offset) * positions % box.height < positions) {
          job.checkCancelled();
          window.band(y);
          if (window.whole() > 0) {
            histogram.addAll(window.line, box.width, 0, masses.width + box.width - 1);
          }
        }
      }
    }

    @Override
    PartitionFunction result() {
      return PartitionFunction.ofGrids(histogram, (double) box.width * positions * box.depth);
    }
  }

  /** A box round every voxel that has mass, since one faint voxel can rule a negative order. */
  private final class Centred extends Tally {
    private final MassTable.@Nullable Window own;
    private final long[] occupied = new long[Mask.words(masses.width)];

    Centred(Box box) {
      super(box);
      own = masses.isMask() ? null : table.new Window(Box.UNIT, (box.depth - 1) / 2);
    }

    @Override
    public void accept(int step) {
      int z = step - (box.depth - 1) / 2;
      if (z < 0 || z >= masses.depth) {
        return;
      }
      window.moveTo(step, job);
      if (own != null) {
        own.moveTo(step, job);
      }
      for (int y = 0; y < masses.height; y++) {
        job.checkCancelled();
        if (masses.findOccupied(y, z, occupied)) {
          addRow(y);
        }
      }
    }

    private void addRow(int y) {
      window.band(y + (box.height - 1) / 2);
      int first = (box.width - 1) / 2;
      if (own == null) {
        histogram.addChosen(window.line, box.width, first, occupied);
      } else {
        own.band(y);
        histogram.addWeighted(window.line, box.width, first, own.line, masses.width);
      }
    }

    @Override
    PartitionFunction result() {
      return PartitionFunction.ofCentres(histogram);
    }
  }
}
