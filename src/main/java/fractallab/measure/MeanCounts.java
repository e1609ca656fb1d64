package fractallab.measure;

import fractallab.core.Job;
import fractallab.image.Box;
import fractallab.segment.Mask;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The boxes that a mask meets, as the mean over every position of the grid. */
final class MeanCounts {

  final LogLogCurve curve;
  final double[] counts;

  /** The standard error of the curve's slope, from how it changes when one block is left out. */
  final double jackknife;

  MeanCounts(Mask mask, List<Box> boxes, Job job) {
    // A size to the octave is enough for the jackknife, and costs a sixth as much as all.
    List<Box> octaves = new ArrayList<>();
    for (Box box : boxes) {
      if (octaves.isEmpty()
          || box.equals(boxes.get(boxes.size() - 1))
          || box.size >= 2 * octaves.get(octaves.size() - 1).size) {
        octaves.add(box);
      }
    }
    long[][] blocks = new long[octaves.size()][];
    long[] volumes = new long[boxes.size()];
    // The slices of a volume share out its work; a plane's is shared by halving the sizes.
    int parts = mask.depth == 1 ? 2 : 1;
    job.forEach(
        parts,
        part -> {
          int from = (int) part * boxes.size() / parts;
          List<Box> own = boxes.subList(from, (int) (part + 1) * boxes.size() / parts);
          long[] found =
              Dilation.volumes(
                  mask,
                  own,
                  (dilation, i) -> {
                    int octave = octaves.indexOf(own.get(i));
                    if (octave >= 0) {
                      blocks[octave] = dilation.blocks(Jackknife.ACROSS);
                    }
                  },
                  parts == 1 ? job : job.nested());
          System.arraycopy(found, 0, volumes, from, found.length);
        });
    counts = new double[volumes.length];
    Arrays.setAll(counts, i -> volumes[i] / boxes.get(i).voxels());
    curve = new LogLogCurve(Box.sizes(boxes), counts);
    jackknife = jackknife(Box.sizes(octaves), Arrays.asList(blocks));
  }

  private MeanCounts(MeanCounts first, MeanCounts second, double share) {
    counts = new double[first.counts.length];
    Arrays.setAll(counts, i -> Ramp.mix(first.counts[i], second.counts[i], share));
    curve = new LogLogCurve(first.curve.sizes, counts);
    jackknife = Ramp.mix(first.jackknife, second.jackknife, share);
  }

  /** Returns the counts that lie this share of the way to others at the same sizes. */
  MeanCounts towards(MeanCounts other, double share) {
    return new MeanCounts(this, other, share);
  }

  private static double jackknife(double[] sizes, List<long[]> blocks) {
    return Jackknife.error(
        out -> blocks.get(0)[out] > 0,
        out -> {
          double[] rest =
              blocks.stream().mapToDouble(all -> Arrays.stream(all).sum() - all[out]).toArray();
          return new LogLogCurve(sizes, rest).line(0, Double.POSITIVE_INFINITY).slope;
        });
  }
}
