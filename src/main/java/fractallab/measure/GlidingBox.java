package fractallab.measure;

import fractallab.core.Job;
import fractallab.core.Warning;
import fractallab.image.Box;
import fractallab.image.Threshold;
import fractallab.image.Volume;
import fractallab.image.Voxel;
import fractallab.segment.VoxelBounds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Measures {@link Lacunarity} in one sweep of a summed-area table for all sizes. An instance holds
 * the sums of one size, which cost the same however large that is.
 */
public final class GlidingBox {
  private final Box box;
  private final Masses masses;
  private final MassTable.Window window;

  /** The same boxes in a table of 1 for each voxel that has a value, if any has none. */
  private final MassTable.@Nullable Window present;

  /** Whether the squares of a row's masses add up within a long. */
  private final boolean light;

  private long count;
  private double sum;
  private double squares;

  private GlidingBox(Box box, Masses masses, List<MassTable> tables) {
    this.box = box;
    this.masses = masses;
    window = tables.get(0).new Window(box, 0);
    present = tables.size() > 1 ? tables.get(1).new Window(box, 0) : null;
    light = Math.pow(masses.most(box), 2) * masses.width < 0x1p62;
  }

  /**
   * Returns the usual boxes, two to the octave.
   *
   * @param smallest the least side in pixels, or NaN for 1
   * @param largest the greatest, or NaN for half the image's shortest side
   */
  public static List<Box> ladder(Volume volume, double smallest, double largest) {
    Voxel voxel = volume.voxel;
    double half = voxel.shortest(volume.width, volume.height, volume.depth) / 2;
    double most = Math.min(largest, voxel.longest(volume.width, volume.height, volume.depth));
    return voxel.ladder(
        Double.isNaN(smallest) ? 1 : smallest,
        Double.isNaN(largest) ? Math.max(voxel.coarsest(), half) : most,
        2);
  }

  /** Measures the masses in each box. If one is negative or none is positive, all is NaN. */
  public static List<Lacunarity> curve(Volume volume, List<Box> boxes, Job job) {
    MassSurvey survey = MassSurvey.of(volume, job.part(0, 0.1));
    Warning objection = survey.objection();
    if (objection != null) {
      return boxes.stream().map(box -> none(box, objection)).collect(Collectors.toList());
    }
    VoxelBounds whole = new VoxelBounds();
    whole.include(0, 0, 0);
    whole.include(volume.width - 1, volume.height - 1, volume.depth - 1);
    Masses masses = new Masses(survey, whole);
    List<MassTable> tables = new ArrayList<>();
    double bytes = MassTable.spareBytes() / (survey.missing ? 2 : 1);
    tables.add(new MassTable(masses, bytes));
    if (survey.missing) {
      Threshold finite = Threshold.between(-Float.MAX_VALUE, Float.MAX_VALUE, Threshold.Rule.GIVEN);
      MassSurvey data = MassSurvey.of(volume.asMask(finite), job.part(0.1, 0.2));
      tables.add(new MassTable(new Masses(data, whole), bytes));
    }
    Map<Box, GlidingBox> gliders = new HashMap<>();
    List<IntConsumer> visitors = new ArrayList<>();
    for (Box box : boxes) {
      if (box.width <= volume.width && box.height <= volume.height && box.depth <= volume.depth) {
        GlidingBox glider = new GlidingBox(box, masses, tables);
        gliders.put(box, glider);
        visitors.add(z -> glider.glide(z, job));
      }
    }
    MassTable.sweep(tables, visitors, volume.depth, job.part(0.2, 1));
    return boxes.stream()
        .map(
            box ->
                Optional.ofNullable(gliders.get(box))
                    .map(GlidingBox::result)
                    .orElseGet(() -> none(box, MassWarning.NO_PLACE.with())))
        .collect(Collectors.toList());
  }

  private static Lacunarity none(Box box, Warning reason) {
    return new Lacunarity(box.size, Double.NaN, Double.NaN, 0, Collections.singletonList(reason));
  }

  /** Takes the boxes whose last slice this is. */
  private void glide(int z, Job job) {
    if (z < box.depth - 1) {
      return;
    }
    window.moveTo(z, job);
    if (present != null) {
      present.moveTo(z, job);
    }
    for (int y = box.height - 1; y < masses.height; y++) {
      job.checkCancelled();
      window.band(y);
      if (present == null) {
        add(box.width - 1, masses.width);
      } else {
        present.band(y);
        addWhereFull(present.line);
      }
    }
  }

  private void addWhereFull(long[] filled) {
    long full = (long) box.voxels();
    int from = box.width - 1;
    for (int x = from; x < masses.width; x++) {
      if (filled[x + box.width] - filled[x] != full) {
        add(from, x);
        from = x + 1;
      }
    }
    add(from, masses.width);
  }

  /** Adds the boxes of the present band whose last columns are from one to before another. */
  private void add(int from, int to) {
    long[] line = window.line;
    int side = box.width;
    count += to - from;
    if (light) {
      long rowSum = 0;
      long rowSquares = 0;
      for (int x = from; x < to; x++) {
        long mass = line[x + side] - line[x];
        rowSum += mass;
        rowSquares += mass * mass;
      }
      sum += (double) rowSum;
      squares += (double) rowSquares;
    } else {
      double rowSum = 0;
      double rowSquares = 0;
      for (int x = from; x < to; x++) {
        double mass = (double) (line[x + side] - line[x]);
        rowSum += mass;
        rowSquares += mass * mass;
      }
      sum += rowSum;
      squares += rowSquares;
    }
  }

  private Lacunarity result() {
    List<Warning> warnings = new ArrayList<>();
    if (sum == 0) {
      warnings.add((count == 0 ? MassWarning.NO_PLACE : MassWarning.EMPTY_BOXES).with());
    }
    return new Lacunarity(
        box.size, squares / sum * count / sum, sum / masses.unit / count, count, warnings);
  }
}
