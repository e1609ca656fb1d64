package fractallab.ifs.read;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.ifs.Affine3;
import fractallab.ifs.Ifs;
import fractallab.text.FractintEntry;
import fractallab.text.NumberRows;
import fractallab.text.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The entries of Fractint's .ifs libraries, and those embedded in a .par file. */
final class FractintForm {

  /** A comment in another language's style, which may hold a brace. */
  private static final Pattern REMARK = Pattern.compile("^(?://|/\\*|[#%]\\s)");

  /** What stands before a brace in a table pasted from a program, or in TeX. */
  private static final Pattern CODE =
      Pattern.compile("^[,}\\]]|[=:,\\[]$|\\b\\p{L}_$|\\\\\\p{L}++$|\\s=|\\[\\]|\\*/$");

  private static final Pattern BRACE_IN_NAME =
      Pattern.compile("\\}[^{}\\n\\d.]{0,40}+(?:[-+\\d./eE]{1,30}+[\\t,;| ]{1,3}+){5}[-+.\\d]");

  private FractintForm() {}

  /** The entries that may hold a system; none if the text is not a library. */
  static List<FractintEntry> entries(Source source) {
    List<FractintEntry> all = new ArrayList<>(FractintEntry.allIn(source));
    all.removeIf(entry -> REMARK.matcher(entry.header()).find());
    if (all.stream().allMatch(entry -> CODE.matcher(entry.header()).find())
        || areNamesOfRows(all.size(), source)) {
      return Collections.emptyList();
    }
    return FractintEntry.preferring("ifs:", all);
  }

  /** Whether so many closing braces each have a row of a table after them on their line. */
  private static boolean areNamesOfRows(int braces, Source source) {
    Matcher row = BRACE_IN_NAME.matcher(source.text());
    return IntStream.range(0, braces).allMatch(i -> row.find());
  }

  static Ifs read(FractintEntry entry, Job job) {
    Source body = entry.body();
    String headerLine = entry.header() + body.text().split("\n", 2)[0];
    int dimensions = headerLine.toUpperCase(Locale.ROOT).contains("(3D)") ? 3 : 2;
    int length = MapRow.coefficients(dimensions) + 1;
    List<MapRow> lines = lines(entry.name(), body, length, job);
    double[] numbers = lines.stream().flatMapToDouble(line -> Arrays.stream(line.values)).toArray();
    int width = lines.isEmpty() ? 0 : lines.get(0).values.length;
    boolean table = lines.stream().allMatch(line -> line.values.length == width);
    if (numbers.length == 0) {
      throw body.refuse(1, "the entry holds no maps.");
    } else if (table && width == length - 1) {
      return MapRow.toSystem(lines, body, job);
    } else if (numbers.length % length != 0 || (table && width > 1 && width % length != 0)) {
      throw body.refuse(
          1,
          "the entry's %d numbers%s do not make rows of %d%s.",
          numbers.length,
          table && lines.size() > 1 ? ", in lines of " + width + "," : "",
          length,
          numbers.length % 13 == 0 || width == 12
              ? "; a 3D entry needs (3D) after its name"
              : body.text().trim().matches("(?s)[^ \t,]*+")
                  ? "; a semicolon starts a comment here"
                  : "");
    }
    warnOfStraddle(lines, length, body, job);
    List<MapRow> rows = new ArrayList<>();
    for (int at = 0; at < numbers.length; at += length) {
      rows.add(new MapRow(1, Arrays.copyOfRange(numbers, at, at + length)));
    }
    double[] written = rows.stream().mapToDouble(MapRow::weight).toArray();
    double[] shares = shares(written);
    List<Affine3> maps = MapRow.toMaps(rows, body);
    warnOfChange(entry.name(), written, shares, job);
    return new Ifs(dimensions, maps, shares);
  }

  /**
   * How often Fractint picks each map. It draws r from [0, 1] and takes the first map whose running
   * sum reaches r, or else the last.
   */
  private static double[] shares(double[] written) {
    double[] shares = new double[written.length];
    double sum = 0;
    double taken = 0;
    for (int i = 0; i < written.length; i++) {
      sum += written[i];
      double reached = i + 1 == written.length || sum > 1 - 1e-12 ? 1 : Math.max(taken, sum);
      shares[i] = Math.max(0, reached - taken);
      taken += shares[i];
      shares[i] = shares[i] < 1e-15 ? 0 : shares[i];
    }
    return shares;
  }

  private static void warnOfChange(String name, double[] written, double[] shares, Job job) {
    double change = 0;
    for (int i = 0; i < shares.length; i++) {
      change += Math.abs(shares[i] - written[i]);
    }
    if (change > MapRow.SUM_TOLERANCE) {
      job.warn(
          "%s: the probabilities %s; by Fractint's rule the maps get %s%s.",
          name,
          Arrays.stream(written).anyMatch(weight -> weight < 0)
              ? "include a negative one"
              : "sum to " + Digits.rounded(Arrays.stream(written).sum(), 6),
          Arrays.stream(shares)
              .limit(12)
              .mapToObj(share -> Digits.rounded(share, 3))
              .collect(Collectors.joining(" ")),
          shares.length > 12 ? " and so on" : "");
    }
  }

  /** Fractint ignores line ends, but a map that starts in mid-line may follow a lost number. */
  private static void warnOfStraddle(List<MapRow> lines, int length, Source body, Job job) {
    int taken = 0;
    for (MapRow line : lines) {
      int end = taken + line.values.length;
      if (end > length && (taken > 0 || end % length != 0)) {
        job.warn(
            "%s holds parts of two maps; as in Fractint, every %d numbers are one.",
            body.place(line.line), length);
        return;
      }
      taken = end % length;
    }
  }

  /** Fractint drops the rest of the name's line. An entry typed on one line has nothing else. */
  private static List<MapRow> lines(String name, Source body, int rowLength, Job job) {
    boolean oneLine = body.text().indexOf('\n') < 0;
    List<MapRow> lines = new ArrayList<>();
    for (NumberRows.Line line : NumberRows.read(body)) {
      if (oneLine || line.number() > 1) {
        lines.add(new MapRow(line.number(), line.numbers(0)));
      } else if (line.numberCount() >= rowLength - 1) {
        job.warn("%s: numbers on the name's line are left out, as in Fractint.", name);
      }
    }
    return lines;
  }
}
