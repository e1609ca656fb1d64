package fractallab.measure;

import fractallab.core.Row;
import fractallab.core.Table;
import fractallab.image.Voxel;
import fractallab.render.Chart;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Makes rows, tables and charts of the estimators' results. It is the one place in this package
 * that knows column names. It lives here, and not among the commands, because the results' released
 * methods such as {@link BoxCount#row} delegate to it.
 */
final class Tabulation {
  private Tabulation() {}

  static Row row(BoxCount count) {
    Row row = new Row().put("D", count.dimension()).put("Slope", count.slope());
    if (count.classicSizes.length == 0) {
      row.put("Uncertainty", 0.01 + Math.abs(count.dimension() - count.slope()));
      row.put("Thickness", count.correction == null ? Double.NaN : count.correction.thickness);
    }
    row.put("Residual", count.residual());
    for (int i = 0; i < count.classicSizes.length; i++) {
      row.put("C" + count.classicSizes[i], (long) count.counts[i]);
    }
    row.put("Pixels", count.pixels()).put("Sizes", count.sizes.length).put("Fit", count.fit());
    return row.putAll(range("Size", count.range()))
        .putAll(scaling(count.rSquared(), count.slopes, count.scaling()));
  }

  static Row row(Variogram surface) {
    Row row = new Row().put("D", surface.dimension()).put("H", surface.hurst());
    row.put("Nugget", surface.nugget()).put("Residual", surface.fit.residual);
    row.put("Slope", surface.slope()).put("Lags", surface.fit.lags).put("Fit", surface.fit());
    return row.putAll(range("Lag", surface.range()))
        .putAll(scaling(surface.fit.rSquared, surface.fit.slopes, surface.scaling()));
  }

  static Row row(DifferentialBoxCount count) {
    boolean fitted = !Double.isNaN(count.dimension);
    SizeRange range =
        count.voxel.range(
            fitted ? count.sizes[0] : Double.NaN,
            fitted ? count.sizes[count.sizes.length - 1] : Double.NaN);
    String verdict = fitted ? count.slopes.verdict(count.voxel, count.dimension, "") : "";
    return new Row()
        .put("D", count.dimension)
        .put("Fit", "dbc")
        .putAll(range("Lag", range))
        .putAll(scaling(count.rSquared, count.slopes, verdict));
  }

  static void add(
      DifferentialBoxCount count, Table table, Row identity, Chart chart, String label) {
    for (int i = 0; i < count.sizes.length; i++) {
      Row row = new Row().putAll(identity).put("Lag", count.sizes[i]);
      row.put("Count", count.counts[i]).put("Fit", count.fitted[i]);
      table.add(row.putAll(atSize(count.voxel, count.sizes[i], count.slopes)));
    }
    if (!Double.isNaN(count.dimension)) {
      plot(chart, label, count.voxel, count.sizes, count.counts, count.fitted, count.slopes);
    }
  }

  static Row row(Exponents point) {
    return new Row()
        .put("Dq", point.dimension())
        .put("Tau", point.tau)
        .put("Alpha", point.alpha)
        .put("F", point.f());
  }

  static Row row(Lacunarity point) {
    return new Row()
        .put("Size", point.size())
        .put("Lacunarity", point.value())
        .put("Mean", point.meanMass())
        .put("Boxes", point.boxes())
        .put("Warning", point.warning());
  }

  static void addCounts(BoxCount count, Table table, Row identity) {
    double[] fitted = count.fitted();
    for (int i = 0; i < fitted.length; i++) {
      Row row = new Row().putAll(identity).put("Size", count.sizes[i]);
      row.put("Count", count.counts[i]).put("Fit", fitted[i]);
      table.add(row.putAll(atSize(count.voxel, count.sizes[i], count.slopes)));
    }
  }

  static void addLags(Variogram surface, Table table, Row identity) {
    SecondDifferences data = surface.data;
    for (int i = 0; i < data.sizes.length; i++) {
      Row row = new Row().putAll(identity).put("Lag", data.sizes[i]);
      row.put("MeanSquare", data.squares[i]).put("Fit", surface.fit.fitted[i]);
      row.put("Samples", (long) data.samples[i]);
      table.add(row.putAll(atSize(data.voxel, data.sizes[i], surface.fit.slopes)));
    }
  }

  static List<Row> moments(double[] sizes, double[] logSums, double[] fitted) {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < sizes.length; i++) {
      rows.add(new Row().put("Size", sizes[i]).put("LogZ", logSums[i]).put("Fit", fitted[i]));
    }
    return rows;
  }

  static void plot(BoxCount count, Chart chart, String label) {
    if (!Double.isNaN(count.dimension())) {
      plot(chart, label, count.voxel, count.sizes, count.counts, count.fitted(), count.slopes);
    }
  }

  static void plot(Variogram surface, Chart chart, String label) {
    SecondDifferences data = surface.data;
    if (!Double.isNaN(surface.dimension())) {
      plot(
          chart,
          label,
          data.voxel,
          data.sizes,
          data.squares,
          surface.fit.fitted,
          surface.fit.slopes);
    }
  }

  /** An octave's slope stands at the octave's middle. */
  private static void plot(
      Chart chart,
      String label,
      Voxel voxel,
      double[] sizes,
      double[] values,
      double[] fitted,
      LocalSlopes slopes) {
    double[] lengths = Arrays.stream(sizes).map(size -> size * voxel.length).toArray();
    chart.inUnit(voxel.unit).dots(label, lengths, values).line("", lengths, fitted);
    chart.slopes(
        Arrays.stream(lengths).map(length -> length * Math.sqrt(2)).toArray(),
        Arrays.stream(sizes).map(slopes::from).toArray());
  }

  private static Row range(String name, SizeRange range) {
    return new Row()
        .put("Min" + name, range.min())
        .put("Max" + name, range.max())
        .put("Unit", range.unit());
  }

  private static Row scaling(double rSquared, LocalSlopes slopes, String verdict) {
    return new Row()
        .put("R2", rSquared)
        .put("LocalMin", slopes.min())
        .put("LocalMax", slopes.max())
        .put("Scaling", verdict);
  }

  private static Row atSize(Voxel voxel, double size, LocalSlopes slopes) {
    return new Row()
        .put("Length", size * voxel.length)
        .put("Unit", voxel.unit)
        .put("LocalSlope", slopes.from(size));
  }
}
