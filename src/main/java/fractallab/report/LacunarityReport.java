package fractallab.report;

import fractallab.analysis.Measured;
import fractallab.core.Row;
import fractallab.core.Warning;
import fractallab.measure.Lacunarity;
import fractallab.render.Chart;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;

/** A row for each box size of each sample. */
public final class LacunarityReport extends Report<List<Lacunarity>> {
  /** Starts with no row. */
  public LacunarityReport() {
    super(
        "Lacunarity", null, new Chart("Lacunarity Plot", "Box size (pixels)", "Lacunarity", true));
  }

  @Override
  public void add(Measured<List<Lacunarity>> measured) {
    for (Lacunarity point : measured.result) {
      Row row = identity(measured).put("Mass", Phrases.mass(measured.decision));
      row.put("Size", point.size()).put("Lacunarity", point.value());
      row.put("Mean", point.meanMass()).put("Boxes", point.boxes());
      finish(row, measured, point.doubts());
    }
    double[] xs = measured.result.stream().mapToDouble(Lacunarity::size).toArray();
    double[] ys = mainValues(measured.result).toArray();
    Objects.requireNonNull(chart).dots(measured.place.name(), xs, ys).line("", xs, ys);
  }

  @Override
  DoubleStream mainValues(List<Lacunarity> curve) {
    return curve.stream().mapToDouble(Lacunarity::value);
  }

  @Override
  List<Warning> firstDoubts(List<Lacunarity> curve) {
    return curve.get(0).doubts();
  }
}
