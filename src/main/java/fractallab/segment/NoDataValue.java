package fractallab.segment;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.core.Warning;
import fractallab.image.Volume;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the value that a height map holds where it has no data. Such a fill is its lowest or
 * highest value, and the cliffs around it would swamp the variogram.
 */
public final class NoDataValue {
  /** Programs print a float with six digits, so a typed value may be this far from the real one. */
  private static final double TYPED = 1e-5;

  /** A level that holds this share of the pixels is a sea or a fill, and no chance. */
  private static final double PLATEAU = 0.05;

  private static final String CUSTOMARY = "-?9{3,}(\\.9+)?|-3276[78]|32767|65535|-214748364[78]";

  private final List<Warning> warnings = new ArrayList<>();
  private Volume heights;

  private NoDataValue(Volume heights) {
    this.heights = heights;
  }

  /**
   * Leaves out the value that the user gave, and then any customary fill, such as −9999, that lies
   * far from the other values. Another suspect level is only warned of.
   */
  public static NoDataValue of(Volume plane, @Nullable Double given, Job job) {
    NoDataValue fill = new NoDataValue(plane);
    if (given != null) {
      fill.remove(given.floatValue(), job);
    }
    fill.inspect(job);
    return fill;
  }

  /** Returns the heights, with NaN in place of the fill. */
  public Volume heights() {
    return heights;
  }

  /** Returns what was left out unasked, or may have to be. */
  public List<Warning> warnings() {
    return new ArrayList<>(warnings);
  }

  private void remove(float value, Job job) {
    float nearest = Float.NaN;
    for (float[] found :
        heights.scan(
            job, () -> new float[] {Float.NaN}, (best, row, y, z) -> near(best, row, value))) {
      nearest = nearer(nearest, found[0], value);
    }
    boolean rounded = Math.abs(value) > 1e6 && Math.abs(nearest - value) <= TYPED * Math.abs(value);
    if (nearest == value || rounded) {
      heights = heights.without(nearest);
    } else if (!hasGaps(job)) {
      warnings.add(ForegroundWarning.NO_SUCH_FILL.with(show(value)));
    }
  }

  /** The file's own tag may have taken the value out already. */
  private boolean hasGaps(Job job) {
    return Extremes.of(heights, 1, job).total < (long) heights.width * heights.height;
  }

  private static void near(float[] best, float[] row, float value) {
    for (float height : row) {
      best[0] = nearer(best[0], height, value);
    }
  }

  private static float nearer(float a, float b, float value) {
    return Float.isNaN(a) || Math.abs((double) b - value) < Math.abs((double) a - value) ? b : a;
  }

  private void inspect(Job job) {
    Extremes[] ends = {Extremes.of(heights, 1, job), Extremes.of(heights, -1, job)};
    for (int end = 0; end < 2; end++) {
      Extremes near = ends[end];
      float value = end == 0 ? near.least : -near.least;
      double gap = (double) near.next - near.least;
      double rest = -(double) ends[1 - end].next - near.next;
      if (!(rest > 0)) {
        return;
      }
      boolean customary = Math.abs(value) > 1e29 || show(value).matches(CUSTOMARY);
      String noun = near.count == 1 ? "pixel" : "pixels";
      if (customary && gap > rest / 4) {
        heights = heights.without(value);
        warnings.add(ForegroundWarning.FILL_LEFT_OUT.with(near.count, noun, show(value)));
      } else if (gap > rest || near.count > PLATEAU * near.total) {
        warnings.add(
            ForegroundWarning.FILL_KEPT.with(
                end == 0 ? "lowest" : "highest", near.count, noun, show(value)));
      }
    }
  }

  private static String show(float value) {
    return Digits.exact(Double.parseDouble(Float.toString(value)));
  }

  /**
   * The two least of the finite values, each multiplied by a sign, and how often the least occurs.
   */
  private static final class Extremes {
    float least = Float.POSITIVE_INFINITY;
    float next = Float.POSITIVE_INFINITY;
    long count;
    long total;

    static Extremes of(Volume plane, int sign, Job job) {
      Extremes all = new Extremes();
      for (Extremes part : plane.scan(job, Extremes::new, (own, row, y, z) -> own.add(row, sign))) {
        all.add(part.least, part.count);
        all.add(part.next, 0);
        all.total += part.total;
      }
      return all;
    }

    private void add(float[] row, int sign) {
      for (float value : row) {
        if (Float.isFinite(value)) {
          total++;
          if (sign * value < next) {
            add(sign * value, 1);
          }
        }
      }
    }

    private void add(float value, long times) {
      if (value < least) {
        next = least;
        least = value;
        count = times;
      } else if (value == least) {
        count += times;
      } else {
        next = Math.min(next, value);
      }
    }
  }
}
