package fractallab.measure;

import fractallab.core.Job;
import fractallab.image.Box;
import fractallab.image.Volume;
import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Takes off a scan what belongs to the instrument: a tilt, a bow, an offset for each row, and a few
 * tall grains. By default the tilt always goes, and each of the others if it makes up more of the
 * variogram than it would by chance.
 */
public final class Levelling {
  /** The values of the key {@code level}. From the plane on, each includes those before it. */
  public enum Level {
    AUTO,
    NONE,
    PLANE,
    BOW,
    ROWS
  }

  /** Offsets or grains matter if they make up this share of some lag, beyond what chance gives. */
  private static final double MATTERS = 0.05;

  /** A relief's own rows differ by about half of this times lag / width. */
  private static final double OWN_OFFSETS = 4;

  /** Offsets that leave the columns less than this share of the rows' variogram are the relief. */
  private static final double LEFT = 0.1;

  /** What is left below this share of the heights is the rounding of 32-bit numbers. */
  private static final double ROUNDING = 1e-6;

  private static final int LONGEST_LAG = 32;

  private Heights heights;
  private boolean tilt;
  private boolean bow;
  private boolean rows;
  private double grains;

  private Levelling(Heights heights) {
    this.heights = heights;
  }

  /** Levels a copy of a plane. One that is nothing but a tilt or a bow is left as it is. */
  public static Levelling of(Volume plane, Level level, Job job) {
    Levelling done = new Levelling(Heights.of(plane, job.part(0, 0.2)));
    double before = done.heights.rms();
    if (level == Level.NONE || !(before > 0)) {
      return done;
    }
    done.tilt = true;
    done.bow = level.compareTo(Level.BOW) >= 0;
    done.rows = level == Level.ROWS && done.heights.axes == 2;
    done.subtract();
    if (level == Level.AUTO) {
      done.decide(job.part(0.2, 1));
    }
    return done.heights.rms() > ROUNDING * before ? done : of(plane, Level.NONE, job.part(1, 1));
  }

  /** Returns the levelled heights, with NaN in place of grains. */
  public Heights heights() {
    return heights;
  }

  /** Returns what was taken off. */
  public Removed removed() {
    return new Removed(this);
  }

  /** What was taken off some heights, and how rough the rest is. */
  public static final class Removed implements Serializable {
    private static final long serialVersionUID = 1L;

    /** 1 for a profile, and 2 for a surface. */
    public final int axes;

    /** Whether a plane was taken off. */
    public final boolean tilt;

    /** Whether a parabola was taken off. */
    public final boolean bow;

    /** Whether an offset was taken off each row. */
    public final boolean rows;

    /** The share of the pixels that were left out as grains. */
    public final double grains;

    /** The root mean square of the heights that remain, about their mean. */
    public final double rms;

    private Removed(Levelling done) {
      axes = done.heights.axes;
      tilt = done.tilt;
      bow = done.bow;
      rows = done.rows;
      grains = done.grains;
      rms = done.heights.rms();
    }
  }

  /** Each fault can hide the others, so the tests are repeated until none finds anything new. */
  private void decide(Job job) {
    List<Box> lags = heights.voxel.ladder(1, longestLag(), 1);
    while (true) {
      SecondDifferences data = new SecondDifferences(heights, lags, job.part(1, 1));
      if (data.lags.isEmpty()) {
        return;
      } else if (!bow && isBowed(data)) {
        bow = true;
      } else if (!rows && heights.axes == 2 && hasOffsets(data)) {
        rows = true;
      } else if (grains > 0 || !leaveOutGrains(data, job.part(1, 1))) {
        return;
      }
      subtract();
    }
  }

  private double longestLag() {
    return Math.min(
        (heights.axes == 1 ? 4 : 1) * LONGEST_LAG * heights.voxel.coarsest(), heights.extent() / 4);
  }

  private void subtract() {
    new Quadric(heights, bow).subtract();
    double[] offsets = rows ? offsets() : new double[0];
    for (int y = 0; y < offsets.length; y++) {
      for (int x = 0; x < heights.width; x++) {
        heights.rows[y][x] = (float) (heights.rows[y][x] - offsets[y]);
      }
    }
  }

  private boolean isBowed(SecondDifferences data) {
    int last = data.lags.size() - 1;
    return new Quadric(heights, true).square(data.lags.get(last))
        > 2 * data.chance(last) * data.squares[last];
  }

  private boolean hasOffsets(SecondDifferences data) {
    double[] offsets = offsets();
    double[] across = data.along(0);
    double[] down = data.along(1);
    for (int i = 0; i < down.length; i++) {
      int lag = data.lags.get(i).height;
      double square =
          IntStream.range(lag, offsets.length - lag)
              .mapToDouble(y -> Math.pow(offsets[y - lag] - 2 * offsets[y] + offsets[y + lag], 2))
              .average()
              .orElse(0);
      double own = OWN_OFFSETS * data.chance(i) * Math.sqrt(1.0 * heights.height / heights.width);
      if (square > (MATTERS + own) * down[i] && down[i] - square > LEFT * across[i]) {
        return true;
      }
    }
    return false;
  }

  /** Each row is matched to the last one with data by their mean difference, so gaps do no harm. */
  private double[] offsets() {
    double[] offsets = new double[heights.height];
    float[] before = heights.rows[0];
    for (int y = 1; y < offsets.length; y++) {
      float[] row = heights.rows[y];
      double sum = 0;
      int pairs = 0;
      boolean holdsData = false;
      for (int x = 0; x < row.length; x++) {
        holdsData |= !Float.isNaN(row[x]);
        if (!Float.isNaN(row[x] - before[x])) {
          sum += row[x] - before[x];
          pairs++;
        }
      }
      offsets[y] = offsets[y - 1] + sum / Math.max(1, pairs);
      before = holdsData ? row : before;
    }
    return offsets;
  }

  /** Blanks the grains, and returns true, if there are any that matter. */
  private boolean leaveOutGrains(SecondDifferences data, Job job) {
    BitSet found = Grains.find(heights, data.lags, job);
    if (found.isEmpty()) {
      return false;
    }
    Heights without = heights.without(found);
    double[] rest = new SecondDifferences(without, data.lags, job).squares;
    if (rest.length < data.squares.length
        || IntStream.range(0, rest.length)
            .noneMatch(i -> rest[i] < (1 - MATTERS - data.chance(i)) * data.squares[i])) {
      return false;
    }
    heights = without;
    grains = (double) found.cardinality() / heights.width / heights.height;
    return true;
  }
}
