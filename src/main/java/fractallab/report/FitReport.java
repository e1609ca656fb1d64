package fractallab.report;

import fractallab.analysis.IfsFitting;
import fractallab.analysis.Measured;
import fractallab.core.Digits;
import fractallab.core.Row;
import fractallab.geometry.Bounds;
import fractallab.geometry.Viewport;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** A row for the system that was fitted to each sample, and a second table of its maps. */
public final class FitReport extends Report<Optional<IfsFitting.Result>> {
  private static final String[] COLUMNS = {"a", "b", "c", "d", "e", "f", "p"};

  /** The systems so far. */
  public final List<IfsFitting.Result> found = new ArrayList<>();

  /** Starts with no row. */
  public FitReport() {
    super("Match", "Fitted maps", null);
  }

  /** Returns the keys with which Chaos Game draws in the frame of the image. */
  public static Map<String, String> frame(Viewport view) {
    Bounds edges = view.bounds();
    Map<String, String> keys = new LinkedHashMap<>();
    keys.put("width", Integer.toString(view.width()));
    keys.put("height", Integer.toString(view.height()));
    keys.put("xmin", Digits.exact(edges.xmin));
    keys.put("xmax", Digits.exact(edges.xmax));
    keys.put("ymin", Digits.exact(edges.ymin));
    keys.put("ymax", Digits.exact(edges.ymax));
    return keys;
  }

  /** Returns a row a b c d e f p for each map. */
  public static List<String> rows(IfsFitting.Result result) {
    return result.system.rows().stream()
        .map(row -> Arrays.stream(row).mapToObj(Digits::exact).collect(Collectors.joining(" ")))
        .collect(Collectors.toList());
  }

  /** Returns a Fractint entry. Its coordinates stay the image's, and a comment gives the frame. */
  public static String file(IfsFitting.Result result) {
    return "fit { ; a b c d e f p\n  ; The image's frame: "
        + options(result.view)
        + "\n  "
        + String.join("\n  ", rows(result))
        + "\n  }\n";
  }

  private static String options(Viewport view) {
    return frame(view).entrySet().stream().map(String::valueOf).collect(Collectors.joining(" "));
  }

  @Override
  public void add(Measured<Optional<IfsFitting.Result>> measured) {
    Row row = identity(measured).put("Maps", 0).put("Match", Double.NaN);
    if (measured.result.isPresent()) {
      IfsFitting.Result result = measured.result.get();
      found.add(result);
      row.put("Maps", result.system.size()).put("Match", result.fit.match());
      row.putAll(result.theory == null ? new Row() : result.theory.toRow());
      row.put("View", options(result.view));
      for (double[] map : result.system.rows()) {
        Row cells = identity(measured);
        for (int i = 0; i < COLUMNS.length; i++) {
          cells.put(COLUMNS[i], map[i]);
        }
        Objects.requireNonNull(details).add(cells);
      }
    }
    finish(
        row.put("Foreground", Phrases.foreground(measured.decision)),
        measured,
        Collections.emptyList());
  }

  @Override
  DoubleStream mainValues(Optional<IfsFitting.Result> result) {
    return DoubleStream.of(result.map(one -> one.fit.match()).orElse(Double.NaN));
  }

  @Override
  String remark(Optional<IfsFitting.Result> result) {
    return result.map(one -> one.system.size() + " maps").orElse("");
  }
}
