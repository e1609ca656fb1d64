package fractallab.report;

import fractallab.analysis.LocalDimensions;
import fractallab.analysis.Measured;
import fractallab.core.Row;
import java.util.Collections;
import java.util.stream.DoubleStream;

/** A row for the map of each sample. */
public final class LocalDimensionReport extends Report<LocalDimensions.Result> {
  /** Starts with no row. */
  public LocalDimensionReport() {
    super("D", null, null);
  }

  @Override
  public void add(Measured<LocalDimensions.Result> measured) {
    LocalDimensions.Result map = measured.result;
    Row row = identity(measured).put("D", map.mean).put("SD", map.deviation);
    row.put("Pixels", map.pixels).putAll(range("Size", map.sizes));
    if (measured.decision.threshold() != null) {
      row.put("Foreground", Phrases.foreground(measured.decision));
    }
    finish(row, measured, Collections.emptyList());
  }

  @Override
  DoubleStream mainValues(LocalDimensions.Result map) {
    return DoubleStream.of(map.mean);
  }
}
