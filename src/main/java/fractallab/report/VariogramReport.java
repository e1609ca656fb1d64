package fractallab.report;

import fractallab.analysis.Measured;
import fractallab.core.Row;
import fractallab.measure.ScalingCurve;
import fractallab.measure.Variogram;
import fractallab.render.Chart;
import java.util.Collections;
import java.util.stream.DoubleStream;

/** A row for each surface, with its variogram. */
public final class VariogramReport extends Report<Variogram> {
  /** Starts with no row. */
  public VariogramReport() {
    super(
        "D",
        "Variogram",
        new Chart("Variogram Plot", "Lag (pixels)", "Mean square second difference", true));
  }

  @Override
  public void add(Measured<Variogram> measured) {
    Variogram surface = measured.result;
    ScalingCurve curve = surface.curve();
    Row row = start(measured, surface.dimension()).put("H", surface.hurst());
    row.put("Nugget", surface.nugget()).put("Residual", surface.residual());
    row.put("Slope", surface.slope()).put("Lags", surface.lags()).put("Fit", surface.fit());
    row.putAll(range("Lag", surface.range()));
    finish(
        row.putAll(scaling(surface.rSquared(), curve, surface.scaling())),
        measured,
        Collections.emptyList());
    double[] samples = surface.samples();
    addCurve(
        measured,
        curve,
        surface.dimension(),
        i -> {
          Row lag = new Row().put("Lag", curve.sizes[i]).put("MeanSquare", curve.values[i]);
          return lag.put("Fit", curve.fitted[i]).put("Samples", (long) samples[i]);
        });
  }

  @Override
  DoubleStream mainValues(Variogram surface) {
    return DoubleStream.of(surface.dimension());
  }

  @Override
  String remark(Variogram surface) {
    return surface.scaling();
  }
}
