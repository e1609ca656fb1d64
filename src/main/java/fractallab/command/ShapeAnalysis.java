package fractallab.command;

import fractallab.analysis.Options;
import fractallab.analysis.Reduction;
import org.scijava.plugin.Parameter;

/**
 * An analysis that may reduce the foreground to its outline or skeleton, with the keys for that.
 */
abstract class ShapeAnalysis extends ForegroundAnalysis {
  @Parameter(
      label = "Measure the outline",
      description =
          "Counts only the foreground that touches the background: a coastline, or in a"
              + " volume a surface.",
      persist = false)
  private boolean outline;

  @Parameter(
      label = "Measure the skeleton",
      description = "Thins the foreground to lines one pixel wide first, as is usual for vessels.",
      persist = false)
  private boolean skeleton;

  @Parameter(
      label = "Drop specks under 3 pixels",
      description = "Removes salt noise before counting. It would also eat a true dust.",
      persist = false)
  private boolean despeckle;

  ShapeAnalysis() {}

  @Override
  public Options options() {
    return super.options().with(new Reduction(despeckle, outline, skeleton));
  }
}
