package fractallab.segment;

import fractallab.core.Job;
import fractallab.image.Region;
import fractallab.image.Volume;
import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds a picture within a flat margin, or beside a microscope's data bar: a rectangle with sharp
 * sides, outside which most pixels have one value and inside which few have.
 */
final class Margins {
  /** Values this near, as a share of the plane's range, are the same but for compression. */
  private static final double SAME = 0.03;

  /** The most of the picture that may have the margin's value. */
  private static final double RARE = 0.25;

  private static final int LEAST_SIDE = 32;

  /** Smoothing may have smeared a side over so many pixels. */
  private static final int FRINGE = 2;

  private Margins() {}

  /** Returns the picture, or null if it is the whole plane. Black is a mask's own background. */
  static @Nullable Region picture(Volume plane, Probe probe, Job job) {
    int w = plane.width;
    int h = plane.height;
    if (Math.min(w, h) < LEAST_SIDE || probe.levels.size() < 2) {
      return null;
    }
    double slack = SAME * ((double) probe.levels.last() - probe.levels.first());
    boolean mask = isMade(probe);
    Levels centre = probe.within(2 * w / 5, 2 * h / 5, 3 * w / 5, 3 * h / 5);
    int rim = Math.max(2, Math.min(w, h) / 50);
    int[][] edges = {{0, h - rim, w, h}, {0, 0, w, rim}, {0, 0, rim, h}, {w - rim, 0, w, h}};
    for (int[] box : edges) {
      Levels edge = probe.within(box[0], box[1], box[2], box[3]);
      double level = edge.median();
      DoublePredicate same = value -> Math.abs(value - level) < slack;
      if ((!mask || same.test(probe.levels.last()))
          && edge.share(same) > 0.6
          && centre.share(same) < 2 * RARE) {
        Region found = rectangle(plane, level, slack, probe, job);
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  private static boolean isMade(Probe probe) {
    return probe.levels.size() <= Probe.FEW || probe.isMask();
  }

  private static @Nullable Region rectangle(
      Volume plane, double level, double slack, Probe probe, Job job) {
    Lines rows = new Lines(plane.height);
    Lines columns = new Lines(plane.width);
    Volume.Visitor<Lines> counter =
        (own, row, y, z) -> {
          for (int x = 0; x < row.length; x++) {
            double distance = Math.abs(row[x] - level);
            if (distance >= slack) {
              own.add(x, 1, distance);
              rows.add(y, 1, distance);
            }
          }
        };
    for (Lines part : plane.scan(job, () -> new Lines(plane.width), counter)) {
      for (int x = 0; x < plane.width; x++) {
        columns.add(x, part.counts[x], part.distances[x]);
      }
    }
    int[] down = rows.picture();
    int[] across = columns.picture();
    int[] box = {across[0], down[0], across[1] - across[0], down[1] - down[0]};
    double area = (double) box[2] * box[3];
    double filled = Arrays.stream(rows.counts, down[0], down[1]).asLongStream().sum();
    boolean allRound = box[2] < plane.width && box[3] < plane.height;
    double kept = area / plane.width / plane.height;
    // A mask's own shapes are flat too: a solid one has nothing inside, and a wide band is no bar.
    boolean solid = area - filled < LEAST_SIDE && probe.isMask();
    boolean band = !allRound && kept < 0.75 && isMade(probe);
    return area == 0 || kept == 1 || filled < (1 - RARE) * area || solid || band
        ? null
        : new Region(box[1] == 0 && box[2] == plane.width ? "data bar" : "margin", box, null, 0, 0);
  }

  /** For each row or column, how many pixels differ from the margin, and by how much in all. */
  private static final class Lines {
    final int[] counts;
    final double[] distances;

    Lines(int lines) {
      counts = new int[lines];
      distances = new double[lines];
    }

    void add(int line, int count, double distance) {
      counts[line] += count;
      distances[line] += distance;
    }

    /**
     * Returns the longest stretch of lines that are mostly picture, or none unless it ends sharply.
     */
    int[] picture() {
      int most = Arrays.stream(counts).max().orElse(0);
      int from = 0;
      int to = 0;
      for (int start = 0, end = 0; end < counts.length; end++) {
        if (2 * counts[end] < most) {
          start = end + 1;
        } else if (end + 1 - start > to - from) {
          from = start;
          to = end + 1;
        }
      }
      if (to - from < Math.max(LEAST_SIDE, counts.length / 4)
          || (from > 0 && !isSharp(from, 1, most))
          || (to < counts.length && !isSharp(to - 1, -1, most))) {
        return new int[2];
      }
      return new int[] {
        from == 0 ? 0 : pastRim(from, 1), to == counts.length ? to : pastRim(to - 1, -1) + 1
      };
    }

    /** A gasket has a solid side too, but its next lines are still half full. */
    private boolean isSharp(int outermost, int step, int most) {
      int outside = Math.max(0, Math.min(counts.length - 1, outermost - (FRINGE + 1) * step));
      int inside = Math.min(counts[outermost + step], counts[outermost + FRINGE * step]);
      return counts[outside] < 0.2 * most && inside > 0.6 * most;
    }

    /** Steps inwards over the lines in which smoothing has mixed the margin into the picture. */
    private int pastRim(int outermost, int step) {
      int line = outermost;
      int inner = outermost + FRINGE * step;
      while (line != inner
          && distances[line] / counts[line] < 0.9 * distances[inner] / counts[inner]) {
        line += step;
      }
      return line;
    }
  }
}
