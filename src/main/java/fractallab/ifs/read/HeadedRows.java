package fractallab.ifs.read;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.text.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts a table's numbers under its header's names, and so makes maps of them. */
final class HeadedRows {
  private final Source source;
  private final Header header;
  private final List<TableLine> rows;
  private final boolean numbered;

  HeadedRows(Source source, Header header, List<TableLine> rows) {
    this.source = source;
    this.header = header;
    this.rows = rows;
    List<MapRow> maps =
        rows.stream()
            .filter(row -> !isCount(row))
            .map(row -> new MapRow(row.line, row.values))
            .collect(Collectors.toList());
    numbered = !maps.isEmpty() && PlainForms.isNumbered(maps);
  }

  /** The number of maps may stand before them. */
  private boolean isCount(TableLine row) {
    return row == rows.get(0) && row.values.length == 1;
  }

  /** Whether every row has a number for each name. */
  boolean fit() {
    return rows.stream().allMatch(row -> isCount(row) || aligned(row) != null);
  }

  /** A row with a value for each column and one more for a probability that has no name. */
  private double @Nullable [] aligned(TableLine row) {
    double[] values = row.values;
    int extra = values.length - header.knownSize();
    double[] spread;
    double unnamed = Double.NaN;
    if (row.aligned || (values.length == header.size() && row.label.isEmpty())) {
      spread = values;
    } else if (extra == 1 && (numbered || (header.hasProbability() && !row.label.isEmpty()))) {
      spread = header.spread(values, 1);
    } else if (extra == 0 || (extra == 1 && !header.hasProbability())) {
      spread = header.spread(values, 0);
      unnamed = extra == 1 ? values[values.length - 1] : unnamed;
    } else if (extra == -1 && header.role(header.size() - 1).equals("p")) {
      spread = header.spread(values, 0);
    } else {
      return null;
    }
    double[] all = Arrays.copyOf(spread, header.size() + 1);
    all[header.size()] = unnamed;
    return all;
  }

  /** Returns the maps as a b c d e f p, after the line that counts them if there is one. */
  List<MapRow> inStandardOrder(Job job) {
    List<MapRow> maps = new ArrayList<>();
    List<double[]> table = new ArrayList<>();
    for (TableLine row : rows) {
      if (isCount(row)) {
        maps.add(new MapRow(row.line, row.values));
        continue;
      }
      double[] values = aligned(row);
      if (values == null) {
        throw source.refuse(
            row.line,
            "this row has %d numbers, and the header names %d.",
            row.values.length,
            header.knownSize());
      } else if (!header.isAffine(values)) {
        throw source.refuse(row.line, "the last row of a map's matrix must be 0 0 1.");
      }
      table.add(values);
      maps.add(map(row, values));
    }
    warnOfColumns(table, job);
    return maps;
  }

  private MapRow map(TableLine row, double[] values) {
    double[] map = header.coefficients(values);
    double p = header.hasProbability() ? header.probability(values) : values[spareColumn(values)];
    if (Arrays.stream(map).anyMatch(Double::isNaN)
        || (row.aligned && header.hasProbability() && Double.isNaN(p))) {
      throw source.refuse(row.line, "one of this map's values is not a number.");
    } else if (!Double.isNaN(p)) {
      map = Arrays.copyOf(map, map.length + 1);
      map[map.length - 1] = p;
    }
    return new MapRow(row.line, map);
  }

  /** Where no column is called p, one that follows all the known ones is taken for it. */
  private int spareColumn(double[] values) {
    int column = header.size();
    while (header.role(column - 1).isEmpty()) {
      column--;
    }
    return Double.isNaN(values[header.size()]) ? column : header.size();
  }

  private void warnOfColumns(List<double[]> table, Job job) {
    for (int j = 1; j < header.size(); j++) {
      int column = j;
      if (header.role(j).isEmpty()
          && !table.isEmpty()
          && table.stream().noneMatch(row -> Double.isNaN(row[column]))) {
        boolean taken = !header.hasProbability() && spareColumn(table.get(0)) == j;
        job.warn(
            "%s: %s is not understood, and its numbers are %s.",
            source.name(), Refusal.quote(header.name(j)), taken ? "taken as p" : "left out");
      }
    }
    if (header.isPolar() && !header.isInRadians()) {
      double most =
          table.stream()
              .flatMapToDouble(row -> Arrays.stream(header.angles(row)))
              .map(Math::abs)
              .max()
              .orElse(0);
      if (most < 6.3 && most != Math.rint(most)) {
        job.warn(
            "%s: the angles are read as degrees; for radians, write (rad) in the header.",
            source.name());
      }
    }
  }
}
