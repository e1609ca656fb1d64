package fractallab.image.table;

import fractallab.core.Digits;
import fractallab.image.ImageWarning;
import fractallab.render.Plane;
import fractallab.text.DataTable;
import fractallab.text.Length;
import fractallab.text.Numbers;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table whose cells are the pixels, with any axes along its top and its left. */
final class Matrix {
  /** An axis differs from the line beside it so many times as much as that does from the next. */
  private static final double APART = 4;

  /** Fewer heights than this can be in order by chance. */
  private static final int SHORTEST_AXIS = 7;

  /** A matrix that is so many times as long as wide may be a list of signals. */
  private static final int LONG = 32;

  /** Floats hold fewer than a hundred levels of a range that is this share of its values. */
  private static final double FINEST = 1e-5;

  private final DataTable table;
  private final int firstColumn;
  private final int width;

  private Matrix(DataTable table) {
    this.table = table;
    int[] columns = table.columns();
    firstColumn = columns[0];
    width = columns[columns.length - 1] + 1 - firstColumn;
  }

  static TableImage of(DataTable table) {
    return new Matrix(table).image();
  }

  private TableImage image() {
    int top = isAxis(this::row, table.rows()) ? 1 : 0;
    int left = isAxis(this::column, width) ? 1 : 0;
    if (top == 0 && table.headingLine() > 0) {
      throw table.source.refuse(
          table.headingLine(), "this row lacks its first number, and is no axis.");
    }
    int[] size = {width - left, table.rows() - top, 1, 1, 1};
    requireStated("ncols", size[0]);
    requireStated("nrows", size[1]);
    float noData = (float) stated("nodata_value");
    Plane plane =
        new Plane(
            size[0],
            size[1],
            (y, row) -> {
              for (int x = 0; x < size[0]; x++) {
                float value = (float) table.get(top + y, firstColumn + left + x);
                row[x] = value == noData ? Float.NaN : value;
              }
            });
    String meaning =
        String.format(
            Locale.ROOT,
            "matrix of %d x %d%s",
            size[0],
            size[1],
            top + left == 0 ? "" : top + left == 1 ? " with an axis" : " with axes");
    TableImage image = new TableImage(TableImage.Form.GRID, meaning, size, (c, z, t) -> plane);
    if (size[1] > LONG * size[0]) {
      image.doubts.add(TableWarning.LONG_MATRIX.with());
    }
    if (lacksDigits(left)) {
      image.doubts.add(ImageWarning.LOST_DIGITS.with());
    }
    double across = top == 0 ? Double.NaN : spacing(row(0), "row");
    double down = left == 0 ? Double.NaN : spacing(column(0), "column");
    return calibrated(image, across, down);
  }

  /** Gwyddion states the size of the whole, and an Esri grid that of a cell. */
  private TableImage calibrated(TableImage image, double across, double down) {
    Matcher wide = statement("width");
    Matcher high = statement("height");
    if (wide != null && high != null && Length.ratio(wide.group(2), "m") > 0) {
      double ratio = Length.ratio(high.group(2), wide.group(2));
      double side = stated("width") / image.size()[0];
      return image.calibrated(
          wide.group(2), side, ratio * stated("height") / image.size()[1], side);
    }
    double x = firstKnown(across, stated("cellsize|dx"), down);
    double y = firstKnown(down, stated("cellsize|dy"), x);
    return Double.isNaN(x) ? image : image.calibrated(TableImage.UNIT, x, y, x);
  }

  private static double firstKnown(double... values) {
    return Arrays.stream(values).filter(value -> value > 0).findFirst().orElse(Double.NaN);
  }

  /** Returns NaN for an axis that only counts. */
  private double spacing(double[] values, String line) {
    Axis axis = Axis.of(values);
    if (axis == null || axis.count > values.length) {
      throw table.source.refuse(
          "its first %s is an axis with uneven steps; resample the heights on an even grid.", line);
    }
    return axis.spacing() == 1 ? Double.NaN : axis.spacing();
  }

  /**
   * An axis keeps its order, and is unlike the heights beside it. Those go up and down or, under a
   * steep tilt, are much nearer to the next line than to the axis.
   */
  private static boolean isAxis(IntFunction<double[]> line, int lines) {
    if (lines < 4 || line.apply(0).length < SHORTEST_AXIS || !Axis.isMonotonic(line.apply(0))) {
      return false;
    }
    double[] beside = line.apply(1);
    long rises = IntStream.range(1, beside.length).filter(i -> beside[i] > beside[i - 1]).count();
    long falls = IntStream.range(1, beside.length).filter(i -> beside[i] < beside[i - 1]).count();
    return APART * Math.min(rises, falls) >= Math.max(rises, falls)
        || !(difference(line.apply(0), beside) <= APART * difference(beside, line.apply(2)));
  }

  /** Returns the interquartile range of the differences, which an offset or a fill leaves alone. */
  private static double difference(double[] one, double[] other) {
    double[] differences =
        IntStream.range(0, one.length)
            .mapToDouble(i -> one[i] - other[i])
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    int quarter = differences.length / 4;
    return differences.length == 0
        ? Double.NaN
        : differences[differences.length - 1 - quarter] - differences[quarter];
  }

  /** Returns a row without its first cell, which may be the corner. */
  private double[] row(int row) {
    return IntStream.range(1, width).mapToDouble(x -> table.get(row, firstColumn + x)).toArray();
  }

  private double[] column(int column) {
    return IntStream.range(1, table.rows())
        .mapToDouble(y -> table.get(y, firstColumn + column))
        .toArray();
  }

  private boolean lacksDigits(int left) {
    DoubleSummaryStatistics values =
        Arrays.stream(row(Math.min(1 + left, table.rows() - 1)))
            .filter(Double::isFinite)
            .summaryStatistics();
    double range = values.getMax() - values.getMin();
    return range > 0 && range < FINEST * Math.abs(values.getMax());
  }

  private void requireStated(String name, int found) {
    if (!Double.isNaN(stated(name)) && stated(name) != found) {
      throw table.source.refuse(
          "its header gives %s %s, but it has %d. The file may be cut off.",
          name, Digits.exact(stated(name)), found);
    }
  }

  private double stated(String name) {
    Matcher found = statement(name);
    return found == null ? Double.NaN : Numbers.parse(found.group(1));
  }

  /** Returns the number and the unit that a line of the header gives for a name. */
  private @Nullable Matcher statement(String name) {
    Pattern form =
        Pattern.compile(
            "(?i)[\\s\"#%]*(?:"
                + name
                + ")[\\s:=]+([-+]?[\\d.,]*\\d(?:e[-+]?\\d+)?) *([\\p{L}]*)[\\s\",;]*");
    return table.preamble().stream()
        .map(form::matcher)
        .filter(Matcher::matches)
        .findFirst()
        .orElse(null);
  }
}
