package fractallab.command;

import fractallab.core.Job;
import fractallab.core.Row;
import fractallab.keys.BoxSizes;
import fractallab.measure.Lacunarity;
import fractallab.render.Chart;
import fractallab.run.Key;
import fractallab.run.Outcome;
import java.util.Arrays;
import java.util.List;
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

  private int[] boxSizes = {};

  /** For SciJava. */
  public LacunarityAnalysis() {}

  @Override
  String mainColumn() {
    return "Lacunarity";
  }

  @Override
  void prepare(Outcome outcome) {
    super.prepare(outcome);
    if (sizes != null) {
      boxSizes = BoxSizes.parse(sizes, 1);
    }
    outcome.setChart(new Chart("Lacunarity Plot", "Box size (pixels)", "Lacunarity", true), plot);
  }

  @Override
  void measure(Sample sample, Outcome outcome, Job job) {
    Mass mass = mass(sample, job.part(0, 0.1));
    List<Lacunarity> curve = Lacunarity.curve(mass.volume, boxSizes, job.part(0.1, 1));
    for (Lacunarity point : curve) {
      List<String> warnings = Arrays.asList(mass.warning, point.warning());
      outcome.addResult(point.withWarning(mass.warning));
      Row row = sample.identity().put("Mass", mass.rule).putAll(point.row());
      outcome.summary().add(row.put("Warning", sample.report(warnings, job)));
    }
    double[] xs = curve.stream().mapToDouble(Lacunarity::size).toArray();
    double[] ys = curve.stream().mapToDouble(Lacunarity::value).toArray();
    outcome.chartSoFar().dots(sample.name(), xs, ys).line("", xs, ys);
  }
}
