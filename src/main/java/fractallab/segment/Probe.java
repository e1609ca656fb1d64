package fractallab.segment;

import fractallab.core.Job;
import fractallab.image.Volume;
import java.util.TreeSet;
import java.util.stream.DoubleStream;

/**
 * What one pass over a plane learns: its extremes, its values if they are few, and an even sample
 * of its pixels. The places of the sample depend only on the plane's size.
 */
final class Probe {
  /** An image with more different values than this is no image of a few labels. */
  static final int FEW = 8;

  /** The border is this share of the shorter side wide. */
  static final double BORDER = 0.02;

  final int width;
  final int height;

  /** The sampled values, with NaN for all that are not finite. */
  final float[] values;

  /** For each of those, the value to its right, and the second difference along its row. */
  final float[] next;

  final float[] bends;

  /** All finite values of the plane; or, if there are more than a few, some with the extremes. */
  final TreeSet<Float> levels = new TreeSet<>();

  private final double spacing;
  private final int[] columns;
  private final int[] rows;

  Probe(Volume plane, int samples, Job job) {
    width = plane.width;
    height = plane.height;
    values = new float[(int) Math.min(samples, (long) width * height)];
    next = new float[values.length];
    bends = new float[values.length];
    columns = new int[values.length];
    rows = new int[values.length];
    spacing = (double) width * height / values.length;
    plane.<TreeSet<Float>>scan(job, TreeSet::new, this::read).forEach(levels::addAll);
  }

  /** Returns the column of a sample. */
  int x(int sample) {
    return columns[sample];
  }

  /** Returns the row of a sample. */
  int y(int sample) {
    return rows[sample];
  }

  /** Returns the cell of a sample, in a grid with so many cells along each side. */
  int tile(int sample, int tiles) {
    return (int) ((y(sample) + 0.5) * tiles / height) * tiles
        + (int) ((x(sample) + 0.5) * tiles / width);
  }

  /** Returns the sampled values in a rectangle, from one column and row up to another. */
  Levels within(int left, int top, int right, int bottom) {
    DoubleStream.Builder found = DoubleStream.builder();
    for (int i = first(top), end = first(bottom); i < end; i++) {
      if (columns[i] >= left && columns[i] < right) {
        found.add(values[i]);
      }
    }
    return new Levels(found.build());
  }

  /** Returns whether a sample lies in the border. */
  boolean isOnBorder(int sample) {
    int x = x(sample);
    int y = y(sample);
    int depth = Math.min(Math.min(x, width - 1 - x), Math.min(y, height - 1 - y));
    return depth < BORDER * Math.min(width, height);
  }

  /** Returns the value halfway between the extremes. */
  float middle() {
    return levels.first() / 2 + levels.last() / 2;
  }

  /**
   * Returns whether the plane is a mask: it has two values, or would have but for a JPEG's ripples
   * or a smoothed edge, which leave much of it at an extreme and nearly nothing in the middle
   * third.
   */
  boolean isMask() {
    if (levels.size() <= FEW) {
      return levels.size() <= 2;
    }
    float min = levels.first();
    float max = levels.last();
    long[] thirds = new long[3];
    long extreme = 0;
    long grey = 0;
    for (float value : values) {
      double share = ((double) value - min) / ((double) max - min);
      thirds[share < 0.333 ? 0 : share > 0.667 ? 2 : 1] += Float.isNaN(value) ? 0 : 1;
      grey += share > 0.15 && share < 0.85 ? 1 : 0;
      extreme += value == min || value == max ? 1 : 0;
    }
    long figure = Math.min(thirds[0], thirds[2]);
    return min >= 0
        && max <= 255
        && 4 * extreme > values.length
        && 5 * thirds[1] < figure
        && grey < figure;
  }

  /** A step of the golden ratio keeps the sample from falling in with any pattern of the image. */
  private long place(int sample) {
    double jitter = (sample * 0x9E3779B9 >>> 16) / 65536.0;
    return (long) ((sample + jitter) * spacing);
  }

  /** Returns the first sample in a row or below it. */
  private int first(int y) {
    int sample = (int) Math.max(0, (double) y * width / spacing - 1);
    while (sample < values.length && place(sample) < (long) y * width) {
      sample++;
    }
    return sample;
  }

  private void read(TreeSet<Float> seen, float[] row, int y, int z) {
    for (int i = first(y), end = first(y + 1); i < end; i++) {
      int x = (int) (place(i) - (long) y * width);
      columns[i] = x;
      rows[i] = y;
      values[i] = Float.isFinite(row[x]) ? row[x] : Float.NaN;
      next[i] = x + 1 < width ? row[x + 1] : Float.NaN;
      bends[i] = x > 0 ? Math.abs(2 * row[x] - row[x - 1] - next[i]) : Float.NaN;
    }
    float min = seen.isEmpty() ? Float.POSITIVE_INFINITY : seen.first();
    float max = seen.isEmpty() ? Float.NEGATIVE_INFINITY : seen.last();
    if (holdsOnly(row, min, max)) {
      return;
    }
    float last = Float.NaN;
    for (float value : row) {
      boolean wanted = value < min || value > max || (seen.size() <= FEW && value != last);
      if (wanted && Float.isFinite(value)) {
        last = value;
        min = Math.min(min, value);
        max = Math.max(max, value);
        if (seen.add(value + 0f) && seen.size() > FEW + 1) {
          seen.remove(seen.higher(seen.first()));
        }
      }
    }
  }

  /**
   * Most planes that are measured are masks, and this loop without a branch proves that fastest.
   */
  private static boolean holdsOnly(float[] row, float one, float other) {
    int first = Float.floatToRawIntBits(one);
    int second = Float.floatToRawIntBits(other);
    long misses = 0;
    for (float value : row) {
      int bits = Float.floatToRawIntBits(value);
      misses |= (long) (bits ^ first) * (bits ^ second);
    }
    return misses == 0;
  }
}
