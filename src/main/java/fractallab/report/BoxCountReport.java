package fractallab.report;

import fractallab.analysis.Measured;
import fractallab.core.Row;
import fractallab.measure.BoxCount;
import fractallab.measure.ScalingCurve;
import fractallab.render.Chart;
import java.util.Collections;
import java.util.stream.DoubleStream;

/** A row for each box count, with the counts behind it. */
public final class BoxCountReport extends Report<BoxCount> {
  private final int[] listed;

  /** Takes the sizes whose counts get columns of their own, as in ImageJ; mostly none. */
  public BoxCountReport(int[] listed) {
    super("D", "Box Counts", new Chart("Box-Counting Plot", "Box size (pixels)", "Boxes", true));
    this.listed = listed.clone();
  }

  @Override
  public void add(Measured<BoxCount> measured) {
    BoxCount count = measured.result;
    ScalingCurve curve = count.curve();
    Row row = start(measured, count.dimension());
    if (listed.length == 0) {
      row.put("DLow", count.low()).put("DHigh", count.high());
    }
    row.put("Slope", count.slope());
    if (listed.length == 0) {
      row.put("Uncertainty", count.uncertainty()).put("Thickness", count.thickness());
    }
    row.put("Residual", count.residual());
    for (int i = 0; i < Math.min(listed.length, curve.values.length); i++) {
      row.put("C" + listed[i], (long) curve.values[i]);
    }
    row.put("Pixels", count.pixels()).put("Sizes", curve.sizes.length).put("Fit", count.fit());
    row.putAll(range("Size", count.range()))
        .putAll(scaling(count.rSquared(), curve, count.scaling()));
    finish(
        row.put("Foreground", Phrases.foreground(measured.decision)),
        measured,
        Collections.emptyList());
    addCurve(
        measured,
        curve,
        count.dimension(),
        i ->
            new Row()
                .put("Size", curve.sizes[i])
                .put("Count", curve.values[i])
                .put("Fit", curve.fitted[i]));
    if (listed.length == 0 && !Double.isNaN(count.dimension())) {
      keep(new Comparability(count));
    }
  }

  @Override
  DoubleStream mainValues(BoxCount count) {
    return DoubleStream.of(count.dimension());
  }

  @Override
  double margin(BoxCount count) {
    return count.uncertainty();
  }

  @Override
  String remark(BoxCount count) {
    return count.scaling();
  }
}
