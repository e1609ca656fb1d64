package fractallab.measure;

import fractallab.core.Job;
import fractallab.image.Box;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;

/** The boxes of any mass, in one sweep of a summed-area table for all sizes. */
final class DensityBoxes implements BoxMasses {
  private final Masses masses;

  DensityBoxes(Masses masses) {
    this.masses = masses;
  }

  @Override
  public List<PartitionFunction> gliding(List<Box> boxes, Job job) {
    return sweep(boxes, (table, box) -> new Gliding(table, box, job), job);
  }

  @Override
  public List<PartitionFunction> centred(List<Box> boxes, Job job) {
    return sweep(boxes, (table, box) -> new Centred(table, box, job), job);
  }

  private List<PartitionFunction> sweep(
      List<Box> boxes, BiFunction<MassTable, Box, Tally> kind, Job job) {
    MassTable table = new MassTable(masses, MassTable.spareBytes());
    List<Tally> tallies = new ArrayList<>();
    boxes.forEach(box -> tallies.add(kind.apply(table, box)));
    int deepest = boxes.stream().mapToInt(box -> box.depth).max().orElse(1);
    MassTable.sweep(Collections.singletonList(table), tallies, masses.depth + deepest - 1, job);
    return tallies.stream().map(Tally::result).collect(Collectors.toList());
  }

  /** The boxes of one size. At each step it takes those whose last slice that is. */
  private abstract class Tally implements IntConsumer {
    final Box box;
    final Job job;
    final MassTable.Window window;
    final MassHistogram histogram;

    Tally(MassTable table, Box box, Job job) {
      this.box = box;
      this.job = job;
      window = table.new Window(box, 0);
      histogram = new MassHistogram(masses.most(box));
    }

    abstract PartitionFunction result();
  }

  private final class Gliding extends Tally {
    private final GridPositions grids;

    Gliding(MassTable table, Box box, Job job) {
      super(table, box, job);
      grids = new GridPositions(box);
    }

    @Override
    public void accept(int step) {
      if (step >= masses.depth + box.depth - 1) {
        return;
      }
      window.moveTo(step, job);
      for (int y = 0; y < masses.height + box.height - 1; y++) {
        if (grids.takes(y, step)) {
          job.checkCancelled();
          window.band(y);
          if (window.whole() > 0) {
            histogram.addAll(window.line, box.width, masses.width + box.width - 1);
          }
        }
      }
    }

    @Override
    PartitionFunction result() {
      return PartitionFunction.ofGrids(histogram, grids.count());
    }
  }

  private final class Centred extends Tally {
    private final MassTable.Window own;

    Centred(MassTable table, Box box, Job job) {
      super(table, box, job);
      own = table.new Window(Box.UNIT, (box.depth - 1) / 2);
    }

    @Override
    public void accept(int step) {
      int z = step - (box.depth - 1) / 2;
      if (z < 0 || z >= masses.depth) {
        return;
      }
      window.moveTo(step, job);
      own.moveTo(step, job);
      for (int y = 0; y < masses.height; y++) {
        job.checkCancelled();
        if (masses.isOccupied(y, z)) {
          window.band(y + (box.height - 1) / 2);
          own.band(y);
          histogram.addWeighted(
              window.line, box.width, (box.width - 1) / 2, own.line, masses.width);
        }
      }
    }

    @Override
    PartitionFunction result() {
      return PartitionFunction.ofCentres(histogram);
    }
  }
}
