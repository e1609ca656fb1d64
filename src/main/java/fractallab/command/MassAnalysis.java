package fractallab.command;

import fractallab.analysis.MassEstimator;
import fractallab.core.Names;
import fractallab.run.Key;
import org.scijava.plugin.Parameter;

/** An analysis of how mass is spread, where the mass is a density or a mask. */
abstract class MassAnalysis extends ForegroundAnalysis {

  @Parameter(
      label = "Mass of a pixel",
      description =
          "values: its value, or 0 outside lower and upper. mask: 1 in the foreground. auto: mask"
              + " if the image has two values or a foreground is chosen, and otherwise values.",
      persist = false)
  @Key(choices = MassEstimator.Source.class)
  private String mass = "auto";

  MassAnalysis() {}

  final MassEstimator.Source source() {
    return Names.constant(MassEstimator.Source.class, mass);
  }
}
