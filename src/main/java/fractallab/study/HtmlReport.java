package fractallab.study;

import fractallab.core.Content;
import fractallab.core.Digits;
import fractallab.core.Row;
import fractallab.core.Table;
import fractallab.text.Html;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * A study's report: one HTML file with no script, which asks nothing of the network. In a large
 * study the objects are folded away in batches, so that a browser lays out only those that are
 * open.
 */
public final class HtmlReport implements Content {
  private static final int BATCH = 200;
  private static final String HEAD =
      "<!DOCTYPE html>\n<html lang=en><meta charset=utf-8>"
          + "<meta http-equiv=Content-Security-Policy content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">"
          + "<meta name=viewport content=\"width=device-width\"><title>Fractal Study</title><style>"
          + "body{font:15px/1.5 system-ui,sans-serif;max-width:1060px;margin:2em auto;padding:0 1em;color:#1c2630}"
          + "h2{margin-top:1.6em;border-bottom:1px solid #ccd}figure{display:inline-block;margin:0 1em 1em 0}"
          + "table{border-collapse:collapse}td,th{padding:2px 12px;text-align:right}td:nth-child(-n+2),th:nth-child(-n+2){text-align:left}"
          + "tr:nth-child(even){background:#f3f5f8}pre{background:#f3f5f8;padding:1em;white-space:pre-wrap}"
          + "li,pre,summary,.card{overflow-wrap:anywhere}summary{cursor:pointer}.warn{color:#8a4a00}"
          + ".card{display:inline-block;vertical-align:top;width:232px;margin:6px;padding:6px;border:1px solid #ccd;font-size:12px}"
          + ".card img,.loglog{width:112px;height:112px;object-fit:contain;image-rendering:pixelated}"
          + ".loglog{background:#f3f5f8;margin-left:6px}.fit{stroke:#d2691e;stroke-width:10}"
          + ".counts{stroke:#0b3c6b;stroke-width:30;stroke-linecap:round}"
          + ".dots{font-size:13px}.dots circle{fill:#0b3c6b;opacity:.6}.grid{stroke:#dde}.mean{stroke:#d2691e;stroke-width:2.5}"
          + "</style>\n<h1>Fractal Study</h1>\n";

  private final List<Row> rows;
  private final Groups groups;
  private final List<String> warnings;
  private final String methods;
  private final String macro;

  /** Takes the objects' rows, the study's warnings, its methods paragraph and the macro for it. */
  public HtmlReport(List<Row> rows, List<String> warnings, String methods, String macro) {
    this.rows = rows;
    groups = new Groups(rows);
    this.warnings = warnings;
    this.methods = methods;
    this.macro = macro;
  }

  @Override
  public void writeTo(OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    out.write(
        HEAD
            + "<h2>Warnings</h2>\n"
            + (warnings.isEmpty() ? "<p>There are none.</p>\n" : "<ul class=warn>\n"));
    for (String warning : warnings) {
      out.write("<li>" + Html.escape(warning) + "</li>\n");
    }
    out.write(
        (warnings.isEmpty() ? "" : "</ul>\n")
            + "<h2>Groups</h2>\n<p>A dot is the mean of one image's objects. The bar is the mean of those, with its 95% confidence interval; n counts images.</p>\n");
    out.write(DotPlot.of(groups, "D") + DotPlot.of(groups, "Lacunarity"));
    out.write(
        DotPlot.of(groups, "Density")
            + (groups.hasOneUnit() ? DotPlot.of(groups, "HullArea") : ""));
    writeTable(groups.table(), out);
    out.write("<h2>Methods</h2>\n<p id=methods>" + Html.escape(methods) + "</p>\n");
    out.write(
        "<p>This macro repeats the study:</p>\n<pre id=macro>" + Html.escape(macro) + "</pre>\n");
    out.write(
        "<h2>Objects</h2>\n<p>The counted pixels are dark, and the rest of the object is grey. The plot shows log count against log box size, with the fitted line.</p>\n");
    for (String group : groups.names()) {
      writeObjects(group, out);
    }
    out.write("</html>\n");
    out.flush();
  }

  private static void writeTable(Table table, Writer out) throws IOException {
    int main =
        (int)
            table.rows().stream()
                .filter(row -> Groups.RATIOS.subList(0, 2).contains(row.text("Measure")))
                .count();
    writeRows(table.columns(), table.rows().subList(0, main), out);
    if (main < table.rows().size()) {
      out.write("<details><summary>The other measures</summary>\n");
      writeRows(table.columns(), table.rows().subList(main, table.rows().size()), out);
      out.write("</details>\n");
    }
  }

  private static void writeRows(List<String> columns, List<Row> lines, Writer out)
      throws IOException {
    out.write("<table><tr><th>" + String.join("<th>", columns) + "\n");
    for (Row row : lines) {
      out.write("<tr>");
      for (String column : columns) {
        Object cell = row.cells().get(column);
        out.write(
            "<td>"
                + (cell instanceof Double ? number((Double) cell) : Html.escape(row.text(column))));
      }
      out.write("\n");
    }
    out.write("</table>\n");
  }

  private void writeObjects(String group, Writer out) throws IOException {
    List<Row> own =
        groups.images(group).stream().flatMap(List::stream).collect(Collectors.toList());
    out.write("<h3>" + Html.escape(group) + "</h3>\n");
    for (int from = 0; from < own.size(); from += BATCH) {
      List<Row> batch = own.subList(from, Math.min(own.size(), from + BATCH));
      String ends =
          StudyWarnings.name(batch.get(0))
              + (batch.size() > 1 ? " to " + StudyWarnings.name(batch.get(batch.size() - 1)) : "");
      out.write(
          (rows.size() <= BATCH ? "<details open>" : "<details>")
              + "<summary>"
              + Html.escape(ends)
              + "</summary>\n");
      for (Row row : batch) {
        out.write(
            "<div class=card><b>"
                + Html.escape(StudyWarnings.name(row))
                + "</b><br>"
                + row.text(HiddenColumns.PICTURES));
        if (!Double.isNaN(row.number("D"))) {
          out.write(
              String.format(
                  Locale.ROOT,
                  "<br>D %.3f, R² %.4f<br>Slopes %.2f to %.2f, lacunarity %.3f",
                  row.number("D"),
                  row.number("R2"),
                  row.number("LocalMin"),
                  row.number("LocalMax"),
                  row.number("Lacunarity")));
        }
        out.write(
            (row.text("Warning").isEmpty()
                    ? ""
                    : "<div class=warn>" + Html.escape(row.text("Warning")) + "</div>")
                + "</div>\n");
      }
      out.write("</details>\n");
    }
  }

  private static String number(double value) {
    return Double.isNaN(value) ? "–" : Digits.rounded(value, 4);
  }
}
