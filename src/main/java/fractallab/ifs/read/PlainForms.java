package fractallab.ifs.read;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.ifs.Ifs;
import fractallab.text.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One system in Gdawiec's form, MIT's form, as a pasted table or as formulas. */
final class PlainForms {
  /** A probability and a 3 × 3 matrix. */
  private static final int MIT_LENGTH = 10;

  /** Tables in C programs are filled to a fixed length with the identity at probability 1. */
  private static final double[] PADDING = {1, 0, 0, 1, 0, 0, 1};

  private static final String PLAIN =
      " A plain table has a line a b c d e f p for each map, such as 0.5 0 0 0.5 1 0 0.25.";

  private final Source source;
  private final boolean drawn;
  private final Job job;
  private final NumberTable table;
  private final List<MapRow> lines;

  private PlainForms(Source source, boolean drawn, Job job) {
    this.drawn = drawn;
    this.source = source;
    this.job = job;
    table = new NumberTable(source, job);
    lines = table.lines();
  }

  /** A table that a recipe has {@code drawn} already leaves no doubt of its columns' order. */
  static Ifs read(Source source, boolean drawn, Job job) {
    if (Formulas.recognises(source)) {
      return toSystem(Formulas.read(source, job), false, source, job);
    }
    try {
      PlainForms forms = new PlainForms(source, drawn, job);
      return toSystem(withoutPadding(forms.mapRows()), forms.table.isCumulative(), source, job);
    } catch (Refusal refusal) {
      throw new Refusal(Refusal.explain(refusal) + PLAIN);
    }
  }

  /** A row per map, all of one length. */
  private List<MapRow> mapRows() {
    double[] stream = lines.stream().flatMapToDouble(line -> Arrays.stream(line.values)).toArray();
    double count = stream[0];
    boolean countAlone = lines.get(0).values.length == 1;
    boolean mitLength =
        count >= 1 && count == Math.rint(count) && stream.length == 1 + MIT_LENGTH * count;
    if (mitLength && !table.isInStandardOrder() && (countAlone || endsMatrix(stream, 1))) {
      return mitRows(stream);
    } else if (countAlone) {
      return countedRows(stream.length - 1);
    }
    return lines.size() == 1 && stream.length > 7 && !table.isInStandardOrder()
        ? rowsOfOneLine(lines.get(0))
        : tableRows(lines);
  }

  private static boolean endsMatrix(double[] stream, int at) {
    return stream[at + 7] == 0 && stream[at + 8] == 0 && stream[at + 9] == 1;
  }

  private List<MapRow> mitRows(double[] stream) {
    int[] lineOf =
        lines.stream()
            .flatMapToInt(line -> Arrays.stream(line.values).mapToInt(value -> line.line))
            .toArray();
    List<MapRow> rows = new ArrayList<>();
    for (int at = 1; at < stream.length; at += MIT_LENGTH) {
      if (!endsMatrix(stream, at)) {
        throw source.refuse(lineOf[at + 7], "the last row of a map's matrix must be 0 0 1.");
      }
      double[] m = Arrays.copyOfRange(stream, at, at + MIT_LENGTH);
      rows.add(new MapRow(lineOf[at], m[1], m[2], m[4], m[5], m[3], m[6], m[0]));
    }
    return rows;
  }

  private List<MapRow> countedRows(int numbers) {
    MapRow head = lines.get(0);
    double count = head.values[0];
    List<MapRow> rest = lines.subList(1, lines.size());
    if (count < 1 || count != Math.rint(count)) {
      throw source.refuse(head.line, "expected the number of maps, not %s.", Digits.exact(count));
    } else if (rest.isEmpty() || rest.get(0).values.length < 5) {
      throw source.refuse(
          head.line,
          "%s maps need %s numbers after the count in MIT's form, but there are %d.",
          Digits.exact(count),
          Digits.exact(MIT_LENGTH * count),
          numbers);
    }
    List<MapRow> rows = tableRows(rest);
    if (rows.size() != count) {
      throw source.refuse(
          head.line, "the count is %s, but %d maps follow.", Digits.exact(count), rows.size());
    }
    return rows;
  }

  /** Several maps typed on one line, as in a macro or the shell. */
  private List<MapRow> rowsOfOneLine(MapRow line) {
    if (source.text().indexOf(';') >= 0) {
      PlainForms split =
          new PlainForms(source.part(1, source.text().replace(';', '\n')), drawn, job);
      if (split.lines.size() > 1 && split.lines.get(split.lines.size() - 1).values.length > 1) {
        return split.mapRows();
      }
    }
    int count = line.values.length;
    int first = count == 1 + 7 * line.values[0] ? 1 : 0;
    boolean sixes = count % 6 == 0;
    if (first == 0 && (sixes == (count % 7 == 0) || count % 13 == 0)) {
      throw source.refuse(
          line.line,
          "%d numbers on one line do not tell whether a map has 6, 7, 12 or 13; end each map with"
              + " a semicolon or a line end.",
          count);
    }
    int length = (count - first) % 7 == 0 ? 7 : 6;
    List<MapRow> rows = new ArrayList<>();
    for (int at = first; at < count; at += length) {
      rows.add(new MapRow(line.line, Arrays.copyOfRange(line.values, at, at + length)));
    }
    return rows;
  }

  /** A map per line, after a column that numbers them if there is one. */
  private List<MapRow> tableRows(List<MapRow> body) {
    List<MapRow> rows = new ArrayList<>(body);
    if (table.isInStandardOrder()) {
      return rows;
    } else if (isNumbered(body) && MapRow.isMapLength(body.get(0).values.length - 1)) {
      rows.replaceAll(
          row -> new MapRow(row.line, Arrays.copyOfRange(row.values, 1, row.values.length)));
    }
    // A Cantor set on a line is flat too, but its third numbers are all alike.
    if (!drawn
        && rows.stream().allMatch(PlainForms::isFlatOnlyInOurOrder)
        && rows.stream().anyMatch(row -> row.values[2] != rows.get(0).values[2])) {
      throw source.refuse(
          "every map is flat, so the columns may be in another order; name them in a first line,"
              + " such as a b e c d f p if each equation's shift follows its two factors.");
    }
    return rows;
  }

  /** Whether a row has no area as a b c d e f, but has some as a b e c d f. */
  private static boolean isFlatOnlyInOurOrder(MapRow row) {
    double[] v = row.values;
    return (v.length == 6 || v.length == 7)
        && v[0] * v[3] == v[1] * v[2]
        && v[0] * v[4] != v[1] * v[3];
  }

  /** Whether the first column counts up from 1, or from 0 as a data frame's index does. */
  static boolean isNumbered(List<MapRow> body) {
    double start = body.get(0).values[0];
    boolean numbered = body.size() > 1 && (start == 0 || start == 1);
    for (int i = 0; i < body.size(); i++) {
      numbered &= body.get(i).values[0] == start + i;
    }
    return numbered;
  }

  private static List<MapRow> withoutPadding(List<MapRow> rows) {
    List<MapRow> kept = new ArrayList<>();
    double sum = 0;
    for (MapRow row : rows) {
      if (sum < 1 - MapRow.SUM_TOLERANCE || !Arrays.equals(row.values, PADDING)) {
        kept.add(row);
        sum += row.weight();
      }
    }
    return kept;
  }

  /** Whether the numbers rise to 1 or to 100 from map to map, and so sum to too much. */
  private static boolean looksCumulative(double[] weights) {
    double last = weights[weights.length - 1];
    return IntStream.range(1, weights.length).allMatch(i -> weights[i] > weights[i - 1])
        && Math.min(Math.abs(last - 1), Math.abs(last / 100 - 1)) <= MapRow.SUM_TOLERANCE
        && Arrays.stream(weights).sum() > (last < 2 ? 1 : 100) * (1 + MapRow.SUM_TOLERANCE);
  }

  private static Ifs toSystem(List<MapRow> rows, boolean cumulative, Source source, Job job) {
    double[] sums = MapRow.weights(rows);
    if (cumulative || looksCumulative(sums)) {
      for (int i = 1; i < sums.length; i++) {
        MapRow row = rows.get(i);
        if (sums[i] < sums[i - 1]) {
          throw source.refuse(row.line, "a cumulative probability cannot fall.");
        }
        row.values[row.values.length - 1] -= sums[i - 1];
      }
      job.warn(
          "%s: p is read as cumulative, so each map gets what it adds to the one before.",
          source.name());
    }
    return MapRow.toSystem(rows, source, job);
  }
}
