package fractallab.ifs.read;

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
