package fractallab.command;

import fractallab.analysis.BoxSizes;
import fractallab.analysis.LacunarityCurve;
import fractallab.report.LacunarityReport;
import fractallab.run.Key;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Lacunarity Analysis: how unevenly a mask or a density fills boxes of each size. */
@Plugin(
    type = Command.class,
    headless = true,
    description =
        "Measures the gliding-box lacunarity of a mask or a density, a row per box size: 1 where"
            + " the mass is even, and more the wider its gaps.")
public final class LacunarityAnalysis extends MassAnalysis {
  @Parameter(
      label = "Box sizes (pixels)",
      description = "If not given, two to the octave from 1 to half the shortest side.",
      required = false,
      persist = false)
  private @Nullable String sizes;

  @Parameter(
      label = "Show the log-log plot",
      description = "Opens a plot of lacunarity against box size.",
      persist = false)
  @Key(group = OUTPUT, dialog = "true")
  private boolean plot;

  /** For SciJava. */
  public LacunarityAnalysis() {}

  /** Returns the estimator that the keys choose. */
  public LacunarityCurve estimator() {
    return new LacunarityCurve(source(), sizes == null ? new int[0] : BoxSizes.parse(sizes, 1));
  }

  @Override
  Procedure<?> procedure() {
    return new Procedure<>(estimator(), new LacunarityReport());
  }

  @Override
  boolean showsPlot() {
    return plot;
  }
}
