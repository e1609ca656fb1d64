package fractallab.measure;

import fractallab.core.Job;
import fractallab.core.Warning;
import fractallab.image.Box;
import fractallab.image.Threshold;
import fractallab.image.Volume;
import fractallab.image.Voxel;
import fractallab.segment.VoxelBounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Measures {@link Lacunarity} with a summed-area table: a size costs one pass, however large. */
public final class GlidingBox {
  private final MassTable masses;

  /** The same table of 1 for each voxel that has a value, if any has none. */
  private final @Nullable MassTable present;

  private GlidingBox(Volume volume, MassTable.Survey survey, Job job) {
    VoxelBounds whole = new VoxelBounds();
    whole.include(0, 0, 0);
    whole.include(volume.width - 1, volume.height - 1, volume.depth - 1);
    masses = new MassTable(volume, whole, survey.total(), job);
    Threshold finite = Threshold.between(-Float.MAX_VALUE, Float.MAX_VALUE, Threshold.Rule.GIVEN);
    double voxels = (double) volume.width * volume.height * volume.depth;
    present = survey.missing ? new MassTable(volume.asMask(finite), whole, voxels, job) : null;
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
    Lacunarity[] points = new Lacunarity[boxes.size()];
    MassTable.Survey survey = MassTable.Survey.of(volume, job.part(0, 0.1));
    Warning objection = survey.objection();
    if (objection == null) {
      GlidingBox glider = new GlidingBox(volume, survey, job.part(0.1, 0.3));
      job.part(0.3, 1)
          .forEach(points.length, i -> points[(int) i] = glider.glide(boxes.get((int) i), job));
    } else {
      Arrays.setAll(
          points,
          i ->
              new Lacunarity(
                  boxes.get(i).size,
                  Double.NaN,
                  Double.NaN,
                  0,
                  Collections.singletonList(objection)));
    }
    return Arrays.asList(points);
  }

  private Lacunarity glide(Box box, Job job) {
    long[] line = new long[masses.width + 1];
    long[] filled = new long[masses.width + 1];
    long full = present == null ? 0 : (long) (box.voxels() * present.unit);
    long count = 0;
    double sum = 0;
    double squares = 0;
    for (int z = 0; z <= masses.depth - box.depth; z++) {
      for (int y = 0; y <= masses.height - box.height; y++) {
        job.checkCancelled();
        masses.band(y, z, box, line);
        if (present != null) {
          present.band(y, z, box, filled);
        }
        for (int x = box.width; x < line.length; x++) {
          if (filled[x] - filled[x - box.width] == full) {
            double mass = (double) (line[x] - line[x - box.width]);
            sum += mass;
            squares += mass * mass;
            count++;
          }
        }
      }
    }
    List<Warning> warnings = new ArrayList<>();
    if (sum == 0) {
      warnings.add((count == 0 ? MassWarning.NO_PLACE : MassWarning.EMPTY_BOXES).with());
    }
    return new Lacunarity(
        box.size, squares / sum * count / sum, sum / masses.unit / count, count, warnings);
  }
}
