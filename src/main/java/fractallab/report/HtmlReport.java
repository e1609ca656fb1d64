package fractallab.report;

import fractallab.analysis.Groups;
import fractallab.analysis.Trait;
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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A study's report: one HTML file with no script, which asks nothing of the network. In a large
 * study the objects are folded away in batches, so that a browser lays out only those that are
 * open.
 */
public final class HtmlReport implements Content {
  private static final int BATCH = 200;
  private static final List<Trait> PLOTTED =
      Arrays.asList(Trait.D, Trait.LACUNARITY, Trait.DENSITY, Trait.HULL_AREA, Trait.RMS);

  private static final String HEAD =
      "<!DOCTYPE html>\n<html lang=en><meta charset=utf-8>"
          + "<meta http-equiv=Content-Security-Policy content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">"
          + "<meta name=viewport content=\"width=device-width\"><title>Fractal Study</title><style>"
          + "body{font:15px/1.5 system-ui,sans-serif;max-width:1060px;margin:2em auto;padding:0 1em;color:#1c2630}"
          + "h2{margin-top:1.6em;border-bottom:1px solid #ccd}figure{display:inline-block;margin:0 1em 1em 0}"
          + "table{border-collapse:collapse;margin-bottom:1em}td,th{padding:2px 12px;text-align:right}td:nth-child(-n+2),th:nth-child(-n+2){text-align:left}"
          + "tr:nth-child(even){background:#f3f5f8}pre{background:#f3f5f8;padding:1em;white-space:pre-wrap}"
          + "li,pre,summary,.card{overflow-wrap:anywhere}summary{cursor:pointer}.warn{color:#8a4a00}"
          + ".card{display:inline-block;vertical-align:top;width:232px;margin:6px;padding:6px;border:1px solid #ccd;font-size:12px}"
          + ".card img,.loglog{width:112px;height:112px;object-fit:contain;image-rendering:pixelated}"
          + ".loglog{background:#f3f5f8;margin-left:6px}.fit{stroke:#d2691e;stroke-width:10}"
          + ".counts{stroke:#0b3c6b;stroke-width:30;stroke-linecap:round}"
          + ".dots{font-size:13px}.dots circle{fill:#0b3c6b;stroke:#fff;opacity:.85}"
          + ".objects{stroke:#9fb3c8;stroke-width:3.5;stroke-linecap:round}.zero{stroke:#1c2630}.grid{stroke:#dde}.mean{stroke:#d2691e;stroke-width:2.5}"
          + "</style>\n<h1>Fractal Study</h1>\n";

  private final Groups groups;
  private final List<String> warnings;
  private final String methods;
  private final String macro;

  /** Takes the groups, the study's warnings, its methods paragraph and the macro for it. */
  public HtmlReport(Groups groups, List<String> warnings, String methods, String macro) {
    this.groups = groups;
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
            + "<h2>Groups</h2>\n<p>A small dot is an object, and a large dot is the mean of one subject. A bar is the mean of a group's subjects, or the difference between two groups, with its 95% confidence interval; n counts subjects.</p>\n");
    List<Trait> others = groups.traits();
    for (Trait trait : PLOTTED) {
      out.write(others.contains(trait) ? DotPlot.of(groups, trait) : "");
    }
    List<Trait> main = new ArrayList<>(PLOTTED.subList(0, 2));
    main.retainAll(others);
    others.removeAll(main);
    writeTables(main, out);
    if (!others.isEmpty()) {
      out.write("<details><summary>The other measures</summary>\n");
      writeTables(others, out);
      out.write("</details>\n");
    }
    out.write("<h2>Methods</h2>\n<p id=methods>" + Html.escape(methods) + "</p>\n");
    out.write(
        "<p>This macro repeats the study:</p>\n<pre id=macro>" + Html.escape(macro) + "</pre>\n");
    out.write(
        groups.traits().contains(Trait.RMS)
            ? "<h2>Objects</h2>\n<p>The levelled heights are light where they are high. The plot shows the variogram on logarithmic axes, with a line through the ends of the fit.</p>\n"
            : "<h2>Objects</h2>\n<p>The counted pixels are dark, and the rest of the object is grey. The plot shows log count against log box size, with the fitted line.</p>\n");
    Map<String, List<ObjectCard>> cards = new LinkedHashMap<>();
    groups.names().forEach(group -> cards.put(group, ObjectCard.of(groups, group)));
    boolean open = cards.values().stream().mapToInt(List::size).sum() <= BATCH;
    for (Map.Entry<String, List<ObjectCard>> group : cards.entrySet()) {
      out.write("<h3>" + Html.escape(group.getKey()) + "</h3>\n");
      writeCards(group.getValue(), open, out);
    }
    out.write("</html>\n");
    out.flush();
  }

  private void writeTables(List<Trait> traits, Writer out) throws IOException {
    writeTable(GroupReport.means(groups, traits), out, "SE", "DF", "Against");
    if (!groups.comparisons().isEmpty()) {
      writeTable(GroupReport.differences(groups, traits), out, "SD", "Against");
    }
  }

  private static void writeTable(Table table, Writer out, String... leftOut) throws IOException {
    List<String> columns = table.columns();
    columns.removeAll(Arrays.asList(leftOut));
    out.write("<table><tr><th>" + String.join("<th>", columns) + "\n");
    for (Row row : table.rows()) {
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

  private static void writeCards(List<ObjectCard> cards, boolean open, Writer out)
      throws IOException {
    for (int from = 0; from < cards.size(); from += BATCH) {
      List<ObjectCard> batch = cards.subList(from, Math.min(cards.size(), from + BATCH));
      String ends =
          batch.get(0).name + (batch.size() > 1 ? " to " + batch.get(batch.size() - 1).name : "");
      out.write(
          (open ? "<details open>" : "<details>")
              + "<summary>"
              + Html.escape(ends)
              + "</summary>\n");
      for (ObjectCard card : batch) {
        out.write(card.html());
      }
      out.write("</details>\n");
    }
  }

  private static String number(double value) {
    return Double.isNaN(value) ? "–" : Digits.rounded(value, 4);
  }
}
