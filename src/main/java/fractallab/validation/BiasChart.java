package fractallab.validation;

import fractallab.core.Digits;
import fractallab.core.Row;
import fractallab.render.Chart;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Plots a validation's bias and spread against whichever number was swept most finely. */
public final class BiasChart {
  private BiasChart() {}

  public static Chart of(List<Row> rows) {
    List<String> columns = new ArrayList<>(Condition.SWEPT);
    columns.add(0, "Theory");
    String axis = columns.get(0);
    for (String column : columns) {
      axis = variety(rows, column) > variety(rows, axis) ? column : axis;
    }
    columns.addAll(0, Arrays.asList("Method", "Shape"));
    columns.remove(axis);
    columns.removeIf(column -> !column.equals("Method") && variety(rows, column) == 1);
    Map<String, List<Row>> series = new LinkedHashMap<>();
    for (Row row : rows) {
      series.computeIfAbsent(label(row, columns), label -> new ArrayList<>()).add(row);
    }
    return draw(series, axis);
  }

  private static Chart draw(Map<String, List<Row>> series, String axis) {
    Chart chart = new Chart("Validation Plot", axis, "Error in D (mean and SD)", false);
    series.forEach(
        (label, points) -> {
          points.sort(Comparator.comparingDouble(row -> row.number(axis)));
          double[] xs = column(points, axis);
          double[] bias = column(points, "Bias");
          double[] spread = column(points, "Spread");
          Arrays.setAll(spread, i -> Double.isNaN(spread[i]) ? 0 : spread[i]);
          chart.dots(label, xs, bias, spread).line("", xs, bias);
        });
    return chart;
  }

  private static String label(Row row, List<String> columns) {
    List<String> words = new ArrayList<>();
    for (String column : columns) {
      double number = row.number(column);
      words.add(Double.isNaN(number) ? row.text(column) : column + " " + Digits.rounded(number, 5));
    }
    return String.join(", ", words);
  }

  private static long variety(List<Row> rows, String column) {
    return rows.stream().map(row -> row.text(column)).distinct().count();
  }

  private static double[] column(List<Row> rows, String column) {
    return rows.stream().mapToDouble(row -> row.number(column)).toArray();
  }
}
