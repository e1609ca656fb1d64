package fractallab.command;

import fractallab.analysis.BoxRange;
import fractallab.analysis.Options;
import fractallab.analysis.Roughness;
import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.measure.Variogram;
import fractallab.report.DifferentialReport;
import fractallab.report.VariogramReport;
import fractallab.run.Key;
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
  public Options options() {
    if (measuresVolumes()) {
      throw new Refusal("stack=volume does not apply: a height map is a plane.");
    }
    return super.options().with(BoxRange.inPixels("lag", minlag, maxlag));
  }

  /** Returns the estimator by the variogram, as the keys set it up. */
  public Roughness<Variogram> estimator() {
    return Roughness.byVariogram(nodata);
  }

  @Override
  Procedure<?> procedure() {
    return Names.constant(Method.class, method) == Method.DBC
        ? new Procedure<>(Roughness.byBoxes(nodata), new DifferentialReport())
        : new Procedure<>(estimator(), new VariogramReport());
  }

  @Override
  boolean showsPlot() {
    return plot;
  }

  @Override
  boolean showsTable() {
    return table;
  }
}
