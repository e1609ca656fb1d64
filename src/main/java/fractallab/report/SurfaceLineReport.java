package fractallab.report;

import fractallab.analysis.Measured;
import fractallab.core.Row;
import fractallab.measure.ScalingCurve;
import fractallab.measure.SurfaceLine;
import fractallab.render.Chart;
import java.util.Collections;
import java.util.stream.DoubleStream;

/** A row for each surface or profile that a plain power law was fitted to, with its points. */
public final class SurfaceLineReport extends Report<SurfaceLine> {
  private final String method;
  private final String column;

  private SurfaceLineReport(String method, String column, String table, Chart chart) {
    super("D", table, chart);
    this.method = method;
    this.column = column;
  }

  /** Returns the empty report of differential box counting. */
  public static SurfaceLineReport ofBoxes() {
    Chart chart = new Chart("Box-Counting Plot", "Cell size (pixels)", "Boxes", true);
    return new SurfaceLineReport("dbc", "Count", "Box Counts", chart);
  }

  /** Returns that of the power spectrum. */
  public static SurfaceLineReport ofSpectrum() {
    Chart chart = new Chart("Power Spectrum Plot", "Wavelength (pixels)", "Power density", true);
    return new SurfaceLineReport("spectrum", "Power", "Power Spectrum", chart);
  }

  /** Returns that of the madogram. */
  public static SurfaceLineReport ofMadogram() {
    Chart chart = new Chart("Madogram Plot", "Lag (pixels)", "Half the mean difference", true);
    return new SurfaceLineReport("madogram", "Madogram", "Madogram", chart);
  }

  /** Returns that of Higuchi's method. */
  public static SurfaceLineReport ofHiguchi() {
    Chart chart = new Chart("Higuchi Plot", "Lag (pixels)", "Length of the curve", true);
    return new SurfaceLineReport("higuchi", "CurveLength", "Curve Lengths", chart);
  }

  @Override
  public void add(Measured<SurfaceLine> measured) {
    SurfaceLine line = measured.result;
    ScalingCurve curve = line.curve();
    Row row = start(measured, line.dimension()).put("H", line.hurst());
    row.putAll(VariogramReport.levelling(line.removed()));
    row.put("Fit", method).putAll(range("Lag", line.range()));
    finish(
        row.putAll(scaling(line.rSquared(), curve, line.scaling())),
        measured,
        Collections.emptyList());
    addCurve(
        measured,
        curve,
        line.dimension(),
        i ->
            new Row()
                .put("Lag", curve.sizes[i])
                .put(column, curve.values[i])
                .put("Fit", curve.fitted[i]));
  }

  @Override
  DoubleStream mainValues(SurfaceLine line) {
    return DoubleStream.of(line.dimension());
  }

  @Override
  String remark(SurfaceLine line) {
    return line.scaling();
  }
}
