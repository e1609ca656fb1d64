package fractallab.segment;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.image.Volume;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Takes an image apart into its objects. */
public final class Segments {
  private Segments() {}

  /** Returns the connected pieces of a mask that have at least so many voxels. */
  public static List<Runs> particles(Mask mask, double least, Job job) {
    return new Components(mask, job).pieces(least);
  }

  /**
   * Returns the objects of a label image, in the order of their numbers. 0 and NaN are background.
   *
   * @throws Refusal if a value is no whole number from 0 up
   */
  public static List<Runs> labels(Volume image, Job job) {
    Map<Long, Runs> all = new TreeMap<>();
    for (Map<Long, Runs> part :
        image.<Map<Long, Runs>>scan(
            job, HashMap::new, (found, row, y, z) -> read(image, row, y, z, found))) {
      part.forEach((label, runs) -> all.merge(label, runs, Runs::addAll));
    }
    return new ArrayList<>(all.values());
  }

  private static void read(Volume image, float[] row, int y, int z, Map<Long, Runs> found) {
    Runs latest = null;
    for (int start = 0, end = 1; start < row.length; start = end++) {
      float label = row[start];
      // Bits compare faster than floats, and NaN then makes one run.
      int bits = Float.floatToRawIntBits(label);
      while (end < row.length && Float.floatToRawIntBits(row[end]) == bits) {
        end++;
      }
      if (label != 0 && !Float.isNaN(label)) {
        if (label < 0 || label != (long) label) {
          throw new Refusal(
              "objects=labels needs a label image, whose values are whole numbers from 0; this one has "
                  + label
                  + ".");
        }
        if (latest == null || latest.number() != (long) label) {
          latest = found.computeIfAbsent((long) label, number -> new Runs(image, number));
        }
        latest.add(image.left() + start, image.left() + end, image.top() + y, z);
      }
    }
  }
}
