package fractallab.command;

import fractallab.analysis.BoxRange;
import fractallab.analysis.MultifractalSpectrum;
import fractallab.analysis.Options;
import fractallab.core.Names;
import fractallab.report.SpectrumReport;
import fractallab.run.Key;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Multifractal Analysis: the generalised dimensions of a density or a mask. */
@Plugin(
    type = Command.class,
    headless = true,
    description =
        "Measures the generalised dimensions Dq of a density or a mask, with tau(q) and f(alpha), a"
            + " row per q. The exact values stand beside them for a weighted self-similar image.")
public final class MultifractalAnalysis extends MassAnalysis {

  @Parameter(
      label = "Lowest q",
      description = "Negative q weighs the faintest parts, and is the least certain.",
      min = "-50",
      max = "50",
      persist = false)
  private double qmin = -2;

  @Parameter(
      label = "Highest q",
      description = "High q weighs the densest parts.",
      min = "-50",
      max = "50",
      persist = false)
  private double qmax = 5;

  @Parameter(
      label = "Step in q",
      description = "The distance from one row's q to the next.",
      min = "0.001",
      max = "100",
      persist = false)
  private double qstep = 0.5;

  @Parameter(
      label = "Smallest box (pixels)",
      description =
          "If not given, 1, or for counts the first size whose boxes hold ten on average. Raise it"
              + " for a blurred or enlarged image.",
      min = "1",
      max = "1000000",
      required = false,
      persist = false)
  private @Nullable Integer minbox;

  @Parameter(
      label = "Largest box (pixels)",
      description = "If not given, a quarter of the extent of the mass.",
      min = "2",
      max = "1000000",
      required = false,
      persist = false)
  private @Nullable Integer maxbox;

  @Parameter(
      label = "Show the plot",
      description = "Opens a plot of the curve, with the exact one where it is known.",
      persist = false)
  @Key(group = OUTPUT, dialog = "true")
  private boolean plot;

  @Parameter(
      label = "Curve to plot",
      description = "dq: Dq against q. tau: tau against q. spectrum: f against alpha.",
      persist = false)
  @Key(group = OUTPUT, choices = SpectrumReport.Curve.class)
  private String curve = "dq";

  @Parameter(
      label = "Show the table of moments",
      description = "Lists each q and box size.",
      persist = false)
  @Key(group = OUTPUT)
  private boolean table;

  /** For SciJava. */
  public MultifractalAnalysis() {}

  @Override
  public Options options() {
    return super.options().with(BoxRange.inPixels("box", minbox, maxbox));
  }

  /** Returns the estimator that the keys choose. */
  public MultifractalSpectrum estimator() {
    return new MultifractalSpectrum(source(), qmin, qmax, qstep);
  }

  @Override
  Procedure<?> procedure() {
    return new Procedure<>(
        estimator(), new SpectrumReport(Names.constant(SpectrumReport.Curve.class, curve)));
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
