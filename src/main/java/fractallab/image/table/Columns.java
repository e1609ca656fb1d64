package fractallab.image.table;

import fractallab.core.Limits;
import fractallab.render.Plane;
import fractallab.text.Length;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table that lists one thing in each row: heights on a grid, a profile, or points. */
final class Columns {
  /**
   * Points are counted on a raster that has so many pixels to the spacing that they would have if
   * they filled it evenly. A finer one would only resolve the gaps between them.
   */
  private static final double PIXELS_PER_SPACING = 2;

  /** The least pixels along that raster's longest side, and the most in a plane and in space. */
  private static final int LEAST_SIDE = 128;

  private static final int PLANE_SIDE = 2048;
  private static final int SPACE_SIDE = 256;

  /** A list of x y z is a grid if it fills this share of one, and no place twice. */
  private static final double LEAST_FILLED = 0.25;

  /** Heights whose range is below this share of their size are measured from the lowest. */
  private static final double SMALL_RANGE = 1e-3;

  private static final Pattern UNIT =
      Pattern.compile(".*[(\\[_ ]([\\p{L}]+)[)\\]]|.*[_ ]([\\p{L}]+)");

  private final List<double[]> columns;
  private final List<String> names;

  /** Takes the columns and their headings, which may be empty. */
  Columns(List<double[]> columns, List<String> names) {
    this.columns = new ArrayList<>(columns);
    this.names = new ArrayList<>(names);
  }

  TableImage image() {
    boolean headed = !String.join("", names).isEmpty();
    Axis steps = columns.size() > 1 ? steps(0) : null;
    if (steps == null && columns.size() == 2 && steps(1) != null) {
      return only(1, 0).image();
    }
    int x = named("x");
    int y = named("y");
    if (x >= 0 && y >= 0 && (x > 0 || steps == null)) {
      int z = named("z");
      TableImage grid = z < 0 && x + y == 1 && columns.size() == 3 ? only(x, y, 2).grid() : null;
      return grid != null ? grid : (z < 0 ? only(x, y) : only(x, y, z)).coordinates();
    } else if (steps != null) {
      Columns rest = only(IntStream.range(1, columns.size()).toArray());
      if (steps.isCounter() && headed && names.get(0).isEmpty()) {
        return rest.image();
      }
      TableImage profiles = rest.profiles(steps, columns.get(0));
      if (steps.isCounter() && !headed && (columns.size() == 3 || columns.size() == 4)) {
        profiles.doubts.add(TableWarning.NUMBERED_POINTS.with());
      }
      double step = steps.spacing();
      boolean bare = steps.isCounter() && unit(0).equals(TableImage.UNIT);
      return bare ? profiles : profiles.calibrated(unit(0), step, step, step);
    } else if (columns.size() == 2 || columns.size() == 3) {
      return coordinates();
    }
    TableImage profiles = profiles(null, columns.get(0));
    if (columns.size() > 1 && !headed) {
      profiles.doubts.add(TableWarning.NARROW_MATRIX.with());
    }
    return profiles;
  }

  private @Nullable Axis steps(int column) {
    return Axis.of(Arrays.stream(columns.get(column)).filter(Double::isFinite).toArray());
  }

  private Columns only(int... chosen) {
    return new Columns(
        Arrays.stream(chosen).mapToObj(columns::get).collect(Collectors.toList()),
        Arrays.stream(chosen).mapToObj(names::get).collect(Collectors.toList()));
  }

  /** Finds a heading such as {@code X}, {@code x [nm]}, {@code XM} or {@code Position X}. */
  private int named(String axis) {
    String form = "(?i)((position|centroid|cent(er|re))[ _.-]?)?" + axis + "m?([ _(\\[].*)?";
    return IntStream.range(0, names.size())
        .filter(i -> names.get(i).matches(form))
        .findFirst()
        .orElse(-1);
  }

  /** Returns the unit in a heading: any word in brackets, or a unit of length at its end. */
  private String unit(int column) {
    Matcher parts = UNIT.matcher(names.get(column));
    if (!parts.matches()) {
      return TableImage.UNIT;
    } else if (parts.group(1) != null) {
      return parts.group(1);
    }
    return Length.ratio(parts.group(2), "m") > 0 ? parts.group(2) : TableImage.UNIT;
  }

  /** Returns how many of the first column's unit make up another column's. */
  private double scale(int column) {
    double ratio = Length.ratio(unit(column), unit(0));
    return Double.isNaN(ratio) ? 1 : ratio;
  }

  private TableImage coordinates() {
    TableImage grid = columns.size() == 3 ? grid() : null;
    return grid != null ? grid : points();
  }

  /** Makes a channel of each column, with gaps where the axis has them. */
  private TableImage profiles(@Nullable Axis steps, double[] places) {
    int length = steps == null ? places.length : steps.count;
    List<float[]> rows = new ArrayList<>();
    for (double[] column : columns) {
      rows.add(
          placed(
              column,
              length,
              i -> steps == null ? i : Double.isNaN(places[i]) ? -1 : steps.index(places[i])));
    }
    return new TableImage(
        TableImage.Form.PROFILE,
        "profile of " + places.length + " values",
        new int[] {length, 1, rows.size(), 1, 1},
        (channel, slice, frame) -> Plane.of(rows.get(channel), length));
  }

  private @Nullable TableImage grid() {
    double[] xs = columns.get(0);
    double[] ys = columns.get(1);
    Axis across = Axis.through(xs);
    Axis down = across == null ? null : Axis.through(ys);
    if (across == null || down == null || xs.length < LEAST_FILLED * across.count * down.count) {
      return null;
    }
    IntUnaryOperator pixel = i -> down.index(ys[i]) * across.count + across.index(xs[i]);
    BitSet taken = new BitSet();
    IntStream.range(0, xs.length).map(pixel).forEach(taken::set);
    if (taken.cardinality() < xs.length) {
      return null;
    }
    Plane plane = Plane.of(placed(columns.get(2), across.count * down.count, pixel), across.count);
    return new TableImage(
            TableImage.Form.GRID,
            "x y z on a grid of " + across.count + " x " + down.count,
            new int[] {across.count, down.count, 1, 1, 1},
            (channel, slice, frame) -> plane)
        .calibrated(unit(0), across.spacing(), down.spacing() * scale(1), across.spacing());
  }

  private static float[] placed(double[] heights, int count, IntUnaryOperator place) {
    Limits.requireMemory(4.0 * count, "This table");
    DoubleSummaryStatistics range = range(heights);
    boolean small = range.getMax() - range.getMin() < SMALL_RANGE * Math.abs(range.getMin());
    float[] pixels = new float[count];
    Arrays.fill(pixels, Float.NaN);
    for (int i = 0; i < heights.length; i++) {
      int at = place.applyAsInt(i);
      if (at >= 0) {
        pixels[at] = (float) (heights[i] - (small ? range.getMin() : 0));
      }
    }
    return pixels;
  }

  private TableImage points() {
    int space = columns.size();
    double[] lows = new double[space];
    double[] scales = new double[space];
    double[] spans = new double[3];
    for (int axis = 0; axis < space; axis++) {
      DoubleSummaryStatistics range = range(columns.get(axis));
      lows[axis] = range.getMin();
      scales[axis] = scale(axis);
      spans[axis] = (range.getMax() - range.getMin()) * scales[axis];
    }
    if (space == 3 && spans[2] == 0) {
      return only(0, 1).points();
    }
    double longest = Math.max(spans[0], Math.max(spans[1], spans[2]));
    int rows = columns.get(0).length;
    double side = Math.max(LEAST_SIDE, Math.ceil(PIXELS_PER_SPACING * Math.pow(rows, 1.0 / space)));
    // The last point must lie within the last pixel.
    double pixel =
        longest == 0 ? 1 : longest / (Math.min(side, space == 2 ? PLANE_SIDE : SPACE_SIDE) - 0.01);
    int[] size = {
      (int) (spans[0] / pixel) + 1,
      (int) (spans[1] / pixel) + 1,
      1,
      Math.max(space - 1, (int) (spans[2] / pixel) + 1),
      1
    };
    IntFunction<double[]> place =
        i -> {
          double[] at = new double[4];
          for (int axis = 0; axis < space; axis++) {
            at[axis] = (columns.get(axis)[i] - lows[axis]) * scales[axis] / pixel;
          }
          return at;
        };
    PointCounts hits =
        new PointCounts(size, IntStream.range(0, rows).mapToObj(place).filter(at -> at[2] >= 0));
    TableImage image =
        new TableImage(
            space == 2 ? TableImage.Form.POINTS : TableImage.Form.POINTS_IN_SPACE,
            hits.count() + (space == 2 ? " points in a plane" : " points in space"),
            size,
            hits);
    if (hits.count() < rows) {
      image.doubts.add(TableWarning.INCOMPLETE_POINTS.with(rows - hits.count()));
    }
    if (Axis.isMonotonic(columns.get(0))) {
      image.doubts.add(TableWarning.UNEVEN_PROFILE.with());
    }
    image.asHeights = profiles(null, columns.get(0));
    return image.calibrated(unit(0), pixel, pixel, pixel);
  }

  private static DoubleSummaryStatistics range(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
  }
}
