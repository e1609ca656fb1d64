package fractallab.command;

import fractallab.analysis.BoxRange;
import fractallab.analysis.Options;
import fractallab.analysis.Roughness;
import fractallab.core.Names;
import fractallab.measure.DifferentialBoxCount;
import fractallab.measure.FirstDifferences;
import fractallab.measure.Levelling;
import fractallab.measure.PowerSpectrum;
import fractallab.measure.Variogram;
import fractallab.report.SurfaceLineReport;
import fractallab.report.VariogramReport;
import fractallab.run.Key;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Surface Dimension: the roughness of a height map or a profile. */
@Plugin(
    type = Command.class,
    headless = true,
    description =
        "Measures the dimension of a height map (3 - H) or of a profile (2 - H), from an image, a"
            + " line selection or a table. It levels a scan, and allows for noise and blur.")
public final class SurfaceDimension extends Analysis {
  enum Method {
    VARIOGRAM,
    SPECTRUM,
    MADOGRAM,
    HIGUCHI,
    DBC
  }

  @Parameter(
      label = "Method",
      description =
          "variogram: ours. spectrum: a second opinion, whose lags are wavelengths. madogram, higuchi"
              + " and dbc (differential box counting, which reads rough surfaces far too low): for"
              + " comparison with published figures.",
      persist = false)
  @Key(choices = Method.class)
  private String method = "variogram";

  @Parameter(
      label = "Level",
      description =
          "auto: takes off the tilt, and any bow, row offsets and tall grains that matter; for"
              + " madogram, higuchi and dbc, nothing. plane: the tilt. bow: a bow too. rows: also"
              + " each row's offset.",
      persist = false)
  @Key(choices = Levelling.Level.class)
  private String level = "auto";

  @Parameter(
      label = "Shortest lag (pixels)",
      description =
          "If not given, 1, or the first at which the heights are rough; for the spectrum, 3.",
      min = "1",
      max = "1000000",
      required = false,
      persist = false)
  private @Nullable Integer minlag;

  @Parameter(
      label = "Longest lag (pixels)",
      description =
          "If not given, 32 times the shortest (128 for a profile), up to a quarter of the image. For"
              + " the spectrum 11 times, for higuchi 10 times, and for the madogram twice.",
      min = "2",
      max = "1000000",
      required = false,
      persist = false)
  private @Nullable Integer maxlag;

  @Parameter(
      label = "Value for no data",
      description =
          "Pixels of this value, such as the sea, are left out, as are NaN and a customary"
              + " fill such as -9999.",
      required = false,
      persist = false)
  private @Nullable Double nodata;

  @Parameter(
      label = "Show the log-log plot",
      description = "Opens a plot of the variogram or spectrum, and the fit.",
      persist = false)
  @Key(group = OUTPUT, dialog = "true")
  private boolean plot;

  @Parameter(label = "Show the variogram's table", description = "Lists each lag.", persist = false)
  @Key(group = OUTPUT)
  private boolean table;

  /** For SciJava. */
  public SurfaceDimension() {}

  @Override
  public Options options() {

    return super.options().with(BoxRange.inPixels("lag", minlag, maxlag));
  }

  /** Returns the estimator by the variogram, as the keys set it up. */
  public Roughness<Variogram> estimator() {
    return Roughness.byVariogram(nodata, Names.constant(Levelling.Level.class, level));
  }

  @Override
  Procedure<?> procedure() {
    Levelling.Level chosen = Names.constant(Levelling.Level.class, level);
    // A figure from a paper is for the heights as they are.
    Levelling.Level asked = chosen == Levelling.Level.AUTO ? Levelling.Level.NONE : chosen;
    switch (Names.constant(Method.class, method)) {
      case SPECTRUM:
        return line(PowerSpectrum::of, chosen, SurfaceLineReport.ofSpectrum());
      case MADOGRAM:
        return line(FirstDifferences::madogram, asked, SurfaceLineReport.ofMadogram());
      case HIGUCHI:
        return line(FirstDifferences::higuchi, asked, SurfaceLineReport.ofHiguchi());
      case DBC:
        return line(DifferentialBoxCount::of, asked, SurfaceLineReport.ofBoxes());
      default:
        return new Procedure<>(estimator(), new VariogramReport());
    }
  }

  private Procedure<?> line(
      Roughness.LineMethod fit, Levelling.Level how, SurfaceLineReport report) {
    return new Procedure<>(Roughness.byLine(fit, nodata, how), report);
  }

  @Override
  boolean showsPlot() {
    return plot;
  }

  @Override
  boolean showsTable() {
    return table;
  }

  @Override
  boolean needsPlanes() {
    return true;
  }
}
