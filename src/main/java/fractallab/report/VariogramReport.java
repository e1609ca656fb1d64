package fractallab.report;

import fractallab.analysis.Measured;
import fractallab.core.Digits;
import fractallab.core.Row;
import fractallab.measure.Levelling;
import fractallab.measure.ScalingCurve;
import fractallab.measure.Variogram;
import fractallab.render.Chart;
import java.util.Collections;
import java.util.stream.DoubleStream;

/** A row for each surface or profile, with its variogram. */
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
    Row row = start(measured, surface.dimension());
    row.put("DLow", surface.low()).put("DHigh", surface.high()).put("H", surface.hurst());
    row.put("DRows", surface.alongRows()).put("DColumns", surface.alongColumns());
    row.putAll(levelling(surface.removed())).put("Blur", surface.blur());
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

  /** Returns the columns that say what the heights were, and what was taken off them. */
  static Row levelling(Levelling.Removed removed) {
    Row row = new Row().put("RMS", removed.rms);
    return row.put("Geometry", removed.axes == 1 ? "profile" : "surface")
        .put("Levelled", words(removed));
  }

  private static String words(Levelling.Removed removed) {
    String grains = ", grains (" + Digits.rounded(100 * removed.grains, 2) + "% of the heights)";
    return (removed.tilt ? "tilt" : "nothing")
        + (removed.bow ? ", bow" : "")
        + (removed.rows ? ", row offsets" : "")
        + (removed.grains > 0 ? grains : "");
  }

  @Override
  DoubleStream mainValues(Variogram surface) {
    return DoubleStream.of(surface.dimension());
  }

  @Override
  double margin(Variogram surface) {
    return (surface.high() - surface.low()) / 2;
  }

  @Override
  String remark(Variogram surface) {
    return (surface.removed().axes == 1 ? "a profile, " : "") + surface.scaling();
  }
}
