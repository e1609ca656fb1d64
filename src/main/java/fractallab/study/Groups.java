package fractallab.study;

import fractallab.core.Row;
import fractallab.core.Table;
import fractallab.render.Chart;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The groups of a study. The objects of one image are not independent, so every statistic is taken
 * over the images' means. The channels of an image are different things, and are kept apart.
 */
public final class Groups {
  static final List<String> RATIOS =
      Arrays.asList(
          "D", "Lacunarity", "MassRadius", "HullCircularity", "Density", "SpanRatio", "RadiusCV");
  private static final List<String> SIZES =
      Arrays.asList(
          "Area",
          "Volume",
          "HullArea",
          "HullPerimeter",
          "MaxSpan",
          "MeanRadius",
          "MaxRadius",
          "CircleDiameter");
  private static final double CONFIDENCE = 0.95;

  /** For each group's name, the rows of each of its images. */
  private final Map<String, List<List<Row>>> groups = new LinkedHashMap<>();

  private final boolean oneUnit;

  /** Sorts the rows of a study's objects. */
  public Groups(List<Row> rows) {
    by(rows, Groups::name)
        .forEach(
            (name, own) ->
                groups.put(
                    name, new ArrayList<>(by(own, row -> row.text(HiddenColumns.IMAGE)).values())));
    oneUnit =
        rows.stream()
                .map(row -> row.text("Unit"))
                .filter(unit -> !unit.isEmpty())
                .distinct()
                .count()
            < 2;
  }

  static <K> Map<K, List<Row>> by(List<Row> rows, Function<Row, K> key) {
    Map<K, List<Row>> sorted = new LinkedHashMap<>();
    rows.forEach(row -> sorted.computeIfAbsent(key.apply(row), any -> new ArrayList<>()).add(row));
    return sorted;
  }

  boolean hasOneUnit() {
    return oneUnit;
  }

  List<String> names() {
    return new ArrayList<>(groups.keySet());
  }

  /** Returns the rows of each image of a group. */
  List<List<Row>> images(String group) {
    return groups.getOrDefault(group, Collections.emptyList());
  }

  /** Returns the mean of a column in each image of a group that has any value. */
  double[] means(String group, String column) {
    return images(group).stream()
        .mapToDouble(rows -> Arrays.stream(values(rows, column)).average().orElse(Double.NaN))
        .filter(Double::isFinite)
        .toArray();
  }

  static double[] values(List<Row> rows, String column) {
    return rows.stream().mapToDouble(row -> row.number(column)).filter(Double::isFinite).toArray();
  }

  /** Returns a row for each measure and group, those of D first. Sizes need a single unit. */
  public Table table() {
    List<String> columns = new ArrayList<>(RATIOS);
    columns.addAll(oneUnit ? SIZES : Collections.emptyList());
    Table table = new Table("Groups");
    for (String column : columns) {
      if (column.equals("D") || names().stream().anyMatch(name -> means(name, column).length > 0)) {
        names().forEach(name -> table.add(statistics(name, column)));
      }
    }
    return table;
  }

  Row statistics(String group, String column) {
    double[] means = means(group, column);
    int n = means.length;
    double mean = Arrays.stream(means).average().orElse(Double.NaN);
    double squares = Arrays.stream(means).map(value -> (value - mean) * (value - mean)).sum();
    double deviation = n < 2 ? Double.NaN : Math.sqrt(squares / (n - 1));
    double margin =
        n < 2 ? Double.NaN : StudentT.critical(CONFIDENCE, n - 1) * deviation / Math.sqrt(n);
    return new Row()
        .put("Group", group)
        .put("Measure", column)
        .put("n", n)
        .put("Objects", images(group).stream().mapToLong(rows -> values(rows, column).length).sum())
        .put("Mean", mean)
        .put("SD", deviation)
        .put("CILow", mean - margin)
        .put("CIHigh", mean + margin);
  }

  /** Returns a dot plot of the images' mean D, with each group's mean and interval beside them. */
  public Chart chart() {
    Chart chart =
        new Chart(
            "Study Plot",
            "Group, in the order of the legend",
            "D (images; mean and 95% CI)",
            false);
    List<String> names = names();
    for (int i = 0; i < names.size(); i++) {
      double[] means = means(names.get(i), "D");
      double[] xs = new double[means.length];
      int place = i + 1;
      Arrays.setAll(xs, k -> place + 0.1 * scatter(k));
      Row row = statistics(names.get(i), "D");
      double margin = means.length < 2 ? 0 : row.number("CIHigh") - row.number("Mean");
      chart
          .dots(names.get(i), xs, means)
          .dots("", new double[] {place + 0.2}, new double[] {row.number("Mean")}, margin);
    }
    return chart;
  }

  /** Returns a place from −1 to 1 for a dot, such that those before and after it lie elsewhere. */
  static double scatter(int index) {
    return 2 * ((0.5 + index * 0.6180339887) % 1) - 1;
  }

  private static String name(Row row) {
    return row.text("Group")
        + (row.text("Channel").isEmpty() ? "" : ", channel " + row.text("Channel"));
  }
}
