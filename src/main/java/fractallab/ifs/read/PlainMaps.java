package fractallab.ifs.read;

import fractallab.core.Digits;
import fractallab.core.Job;
import fractallab.ifs.Ifs;
import fractallab.keys.PlainForm;
import fractallab.text.NumberRows;
import fractallab.text.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A system as a row of numbers for each map, which is taken as it stands. */
public final class PlainMaps {
  static final PlainForm<Ifs> FORM = new PlainForm<>(ifs -> lines(ifs.rows()), PlainMaps::read);

  private PlainMaps() {}

  /** Returns the value of the key {@code maps} that means exactly these rows. */
  public static String of(double[]... rows) {
    return PlainForm.entry("maps", lines(Arrays.asList(rows)));
  }

  private static String lines(List<double[]> rows) {
    return rows.stream()
        .map(row -> Arrays.stream(row).mapToObj(Digits::exact).collect(Collectors.joining(" ")))
        .collect(Collectors.joining("\n"));
  }

  private static Ifs read(Source source, Job job) {
    List<MapRow> rows = new ArrayList<>();
    for (NumberRows.Line line : NumberRows.read(source)) {
      rows.add(new MapRow(line.number(), line.numbers(0)));
    }
    Ifs system = MapRow.toSystem(rows, source, job);
    return rows.get(0).hasWeight() ? system.withProbabilities(MapRow.weights(rows)) : system;
  }
}
