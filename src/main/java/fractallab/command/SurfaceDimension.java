package fractallab.command;

import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.core.Table;
import fractallab.image.InputImage;
import fractallab.image.MeasuredValues;
import fractallab.image.Reading;
import fractallab.keys.BoxSizes;
import fractallab.measure.DifferentialBoxCount;
import fractallab.measure.Variogram;
import fractallab.render.Chart;
import fractallab.run.Key;
import fractallab.run.Outcome;
import fractallab.segment.NoDataValue;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Surface Dimension: the roughness of a height map. */
@Plugin(
    type = Command.class,
    headless = true,
    description =
        "Measures the dimension D = 3 - H of a height map from its variogram. A tilt and the unit"
            + " of height do not matter, and NaN pixels are left out.")
public final class SurfaceDimension extends Analysis {
  enum Method {
    VARIOGRAM,
    DBC
  }

  @Parameter(
      label = "Method",
      description =
          "variogram: ours. dbc: differential box counting, for comparison with published figures;"
              + " it reads rough surfaces far too low, and takes the lags as the sides of its cells.",
      persist = false)
  @Key(choices = Method.class)
  private String method = "variogram";

  @Parameter(
      label = "Shortest lag (pixels)",
      description =
          "If not given, the first at which the surface is rough. Raise it for a blurred, enlarged or very noisy image.",
      min = "1",
      max = "1000000",
      required = false,
      persist = false)
  private @Nullable Integer minlag;

  @Parameter(
      label = "Longest lag (pixels)",
      description = "If not given, 32 times the shortest, up to a quarter of the image.",
      min = "2",
      max = "1000000",
      required = false,
      persist = false)
  private @Nullable Integer maxlag;

  @Parameter(
      label = "Value for no data",
      description =
          "Pixels of this value, such as the sea, are left out as NaN is. The value in a GeoTIFF's"
              + " no-data tag and a customary fill such as -9999 are left out unasked.",
      required = false,
      persist = false)
  private @Nullable Double nodata;

  @Parameter(
      label = "Show the log-log plot",
      description = "Opens a plot of the variogram and the fit.",
      persist = false)
  @Key(group = OUTPUT, dialog = "true")
  private boolean plot;

  @Parameter(
      label = "Show the variogram's table",
      description = "Opens a table with a row per lag.",
      persist = false)
  @Key(group = OUTPUT)
  private boolean table;

  /** For SciJava. */
  public SurfaceDimension() {}

  @Override
  void prepare(Outcome outcome) {
    BoxSizes.requireOrder("lag", minlag, maxlag);
    if (measuresVolumes()) {
      throw new Refusal("stack=volume does not apply: a height map is a plane.");
    }
    Table lags = new Table(isDifferential() ? "Box Counts" : "Variogram");
    outcome.setDetails(() -> lags, table);
    outcome.setChart(
        isDifferential()
            ? new Chart("Box-Counting Plot", "Cell size (pixels)", "Boxes", true)
            : new Chart("Variogram Plot", "Lag (pixels)", "Mean square second difference", true),
        plot);
  }

  @Override
  MeasuredValues interpret(InputImage image, Job job) {
    return nodata == null || image.as(Reading.HEIGHTS).meaning().isEmpty()
        ? MeasuredValues.of(image, Reading.HEIGHTS)
        : MeasuredValues.ofNoData(image, nodata, job);
  }

  @Override
  void measure(Sample sample, Outcome outcome, Job job) {
    NoDataValue fill = NoDataValue.of(sample.volume(), nodata, job.part(0, 0));
    if (isDifferential()) {
      countBoxes(sample, fill, outcome, job);
      return;
    }
    Variogram variogram = Variogram.of(fill.heights(), minlag, maxlag, job);
    List<String> warnings = fill.warnings();
    warnings.addAll(variogram.warnings());
    double dimension = variogram.dimension();
    Row row = start(sample, dimension);
    row.putAll(variogram.row()).put("Warning", sample.report(warnings, job));
    outcome.summary().add(row);
    outcome.addResult(variogram.withWarnings(warnings));
    variogram.addLags(outcome.detailsSoFar(), sample.identity());
    variogram.addTo(
        outcome.chartSoFar(), String.format(Locale.ROOT, "%s: D = %.3f", sample.name(), dimension));
  }

  private void countBoxes(Sample sample, NoDataValue fill, Outcome outcome, Job job) {
    DifferentialBoxCount count =
        DifferentialBoxCount.of(
            fill.heights(),
            minlag == null ? 2 : Math.max(2, minlag),
            maxlag == null ? Integer.MAX_VALUE : maxlag,
            job);
    List<String> warnings = fill.warnings();
    warnings.addAll(count.warnings());
    outcome
        .summary()
        .add(
            start(sample, count.dimension())
                .putAll(count.row())
                .put("Warning", sample.report(warnings, job)));
    count.addTo(
        outcome.detailsSoFar(),
        sample.identity(),
        outcome.chartSoFar(),
        String.format(Locale.ROOT, "%s: D = %.3f", sample.name(), count.dimension()));
  }

  /** A theory of 2 or less is that of a set in the plane. */
  private static Row start(Sample sample, double dimension) {
    return sample.row(dimension, sample.theory() > 2 ? sample.theory() : Double.NaN);
  }

  private boolean isDifferential() {
    return Names.constant(Method.class, method) == Method.DBC;
  }
}
