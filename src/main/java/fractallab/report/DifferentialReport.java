package fractallab.report;

import fractallab.analysis.Measured;
import fractallab.core.Row;
import fractallab.measure.DifferentialBoxCount;
import fractallab.measure.ScalingCurve;
import fractallab.render.Chart;
import java.util.Collections;
import java.util.stream.DoubleStream;

/** A row for each surface, with its differential box counts. */
public final class DifferentialReport extends Report<DifferentialBoxCount> {
  /** Starts with no row. */
  public DifferentialReport() {
    super("D", "Box Counts", new Chart("Box-Counting Plot", "Cell size (pixels)", "Boxes", true));
  }

  @Override
  public void add(Measured<DifferentialBoxCount> measured) {
    DifferentialBoxCount count = measured.result;
    ScalingCurve curve = count.curve();
    Row row =
        start(measured, count.dimension()).put("Fit", "dbc").putAll(range("Lag", count.range()));
    finish(
        row.putAll(scaling(count.rSquared(), curve, count.scaling())),
        measured,
        Collections.emptyList());
    addCurve(
        measured,
        curve,
        count.dimension(),
        i ->
            new Row()
                .put("Lag", curve.sizes[i])
                .put("Count", curve.values[i])
                .put("Fit", curve.fitted[i]));
  }

  @Override
  DoubleStream mainValues(DifferentialBoxCount count) {
    return DoubleStream.of(count.dimension());
  }

  @Override
  String remark(DifferentialBoxCount count) {
    return count.scaling();
  }
}
