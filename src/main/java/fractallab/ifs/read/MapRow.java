package fractallab.ifs.read;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.ifs.Affine3;
import fractallab.ifs.Ifs;
import fractallab.text.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Numbers from a file, with the line that they start on. As a map they are 6 coefficients in the
 * plane or 12 in space, and perhaps a probability.
 */
final class MapRow {
  /** Probabilities whose sum is this near to 1 were only rounded. */
  static final double SUM_TOLERANCE = 0.01 + 1e-9;

  final int line;
  final double[] values;

  MapRow(int line, double... values) {
    this.line = line;
    this.values = values;
  }

  static int coefficients(int dimensions) {
    return dimensions * (dimensions + 1);
  }

  /** Whether so many numbers can be a map. */
  static boolean isMapLength(int length) {
    return length == 6 || length == 7 || length == 12 || length == 13;
  }

  static double[] weights(List<MapRow> rows) {
    return rows.stream().mapToDouble(MapRow::weight).toArray();
  }

  /** The system of a table's rows. Without probabilities it gets them by determinant. */
  static Ifs toSystem(List<MapRow> rows, Source source, Job job) {
    if (rows.isEmpty()) {
      throw source.refuse("there are no maps; expected rows of numbers a b c d e f p.");
    }
    MapRow first = rows.get(0);
    for (MapRow row : rows) {
      int length = row.values.length;
      if (!isMapLength(length)) {
        throw source.refuse(
            row.line,
            "a map is the 6 or 7 numbers a b c d e f p (12 or 13 in 3D), but this row has %d.%s",
            length,
            isMapLength(rows.size())
                ? " If each column is a map, start the rows with their letters."
                : "");
      } else if (length != first.values.length) {
        throw source.refuse(
            row.line,
            "this row has %d numbers and that on line %d has %d.",
            length,
            first.line,
            first.values.length);
      } else if (row.weight() < 0) {
        throw source.refuse(
            row.line, "the probability %s is negative.", Digits.exact(row.weight()));
      }
    }
    Ifs system = Ifs.uniform(first.dimensions(), toMaps(rows, source));
    double sum = Arrays.stream(weights(rows)).sum();
    if (!first.hasWeight()) {
      return system.byDeterminant();
    } else if (sum == 0) {
      throw source.refuse("every probability is 0.");
    } else if (Math.abs(sum - 1) > SUM_TOLERANCE) {
      job.warn(
          "%s: the probabilities sum to %s; they were scaled to sum to 1.",
          source.name(), Digits.rounded(sum, 6));
    }
    return system.withWeights(weights(rows));
  }

  /** The rows' maps, within the limits on their number and size. */
  static List<Affine3> toMaps(List<MapRow> rows, Source source) {
    if (rows.size() > Ifs.MAX_MAPS) {
      throw source.refuse("there are %d maps; the limit is %d.", rows.size(), Ifs.MAX_MAPS);
    }
    List<Affine3> maps = new ArrayList<>();
    for (MapRow row : rows) {
      if (Arrays.stream(row.values).anyMatch(value -> Math.abs(value) > Ifs.MAX_COEFFICIENT)) {
        throw source.refuse(row.line, "a number is beyond 1e100.");
      }
      maps.add(Affine3.fromRow(row.values, row.dimensions()));
    }
    return maps;
  }

  int dimensions() {
    return values.length < coefficients(3) ? 2 : 3;
  }

  boolean hasWeight() {
    return values.length > coefficients(dimensions());
  }

  double weight() {
    return hasWeight() ? values[values.length - 1] : 0;
  }
}
