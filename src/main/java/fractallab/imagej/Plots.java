package fractallab.imagej;

import fractallab.render.Chart;
import fractallab.render.Palette;
import ij.gui.Plot;
import java.awt.Color;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Draws a chart as an ImageJ plot. */
final class Plots {
  private static final int MAX_LEGEND = 12;
  private static final int MAX_CATEGORY = 40;
  private static final int MAX_WIDTH = 4000;

  /** The width of a letter of a label, in pixels. */
  private static final int LETTER = 8;

  private static final double MARGIN = 0.05;
  private static final double LEAST_MARGIN = 0.01;

  private Plots() {}

  /** A series without a label shares the colour of the one before it. */
  static Plot of(Chart chart) {
    Plot plot =
        chart.logLog
            ? new LogPlot(chart.title, chart.xAxis(), chart.yLabel)
            : new Plot(chart.title, xAxis(chart), chart.yLabel);
    List<String> legend = new ArrayList<>();
    Map<Chart.Series, Color> slopes = new LinkedHashMap<>();
    int colours = 0;
    for (Chart.Series series : chart.series()) {
      colours += series.label.isEmpty() ? 0 : 1;
      Color colour = new Color(Palette.distinctColour(colours + 3)).darker();
      plot.setColor(colour);
      if (chart.slopes().containsKey(series)) {
        slopes.put(chart.slopes().get(series), colour);
      }
      if (series.errors().length > 0) {
        plot.addPoints(series.xs(), series.ys(), series.errors(), Plot.CIRCLE);
      } else {
        plot.addPoints(series.xs(), series.ys(), series.joined ? Plot.LINE : Plot.CIRCLE);
      }
      legend.add(series.label.replaceAll("\\p{Cntrl}", " "));
    }
    plot.setColor(Color.BLACK);
    int categories = chart.categories().size();
    if (colours <= MAX_LEGEND && categories == 0) {
      plot.setLegend(
          String.join("\n", legend),
          slopes.isEmpty() ? Plot.AUTO_POSITION : SlopeAxis.freeCorner(chart));
    }
    plot.setAxisXLog(chart.logLog);
    plot.setAxisYLog(chart.logLog);
    DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    chart.series().forEach(series -> include(series, xs, ys));
    double[] across =
        categories > 0 ? new double[] {-0.5, categories - 0.5} : padded(xs, chart.logLog);
    if (categories > 0) {
      int widest = chart.categories().stream().mapToInt(String::length).max().orElse(0);
      Dimension usual = plot.getSize();
      int needed = categories * LETTER * (Math.min(widest, MAX_CATEGORY) + 2);
      plot.setFrameSize(Math.max(usual.width, Math.min(MAX_WIDTH, needed)), usual.height);
      plot.setOptions("xinterval=1");
    }
    double[] up = padded(ys, chart.logLog);
    if (!slopes.isEmpty()) {
      SlopeAxis.draw(plot, slopes, across, up);
    }
    plot.setLimits(across[0], across[1], up[0], up[1]);
    return plot;
  }

  /**
   * ImageJ takes a label in braces for the names of the places 0, 1, 2, with commas between them.
   */
  private static String xAxis(Chart chart) {
    return chart.categories().isEmpty()
        ? chart.xAxis()
        : chart.categories().stream()
            .map(name -> name.replace(',', ';').replaceAll("\\p{Cntrl}", " "))
            .map(
                name ->
                    name.length() > MAX_CATEGORY
                        ? name.substring(0, MAX_CATEGORY - 3) + "..."
                        : name)
            .collect(Collectors.joining(",", "{", "}"));
  }

  private static void include(
      Chart.Series series, DoubleSummaryStatistics xs, DoubleSummaryStatistics ys) {
    Arrays.stream(series.xs()).forEach(xs);
    double[] values = series.ys();
    double[] errors = Arrays.copyOf(series.errors(), values.length);
    for (int i = 0; i < values.length; i++) {
      ys.accept(values[i] - errors[i]);
      ys.accept(values[i] + errors[i]);
    }
  }

  /**
   * ImageJ's own limits hide the outermost points in the frame, and blow up a flat curve's noise.
   */
  private static double[] padded(DoubleSummaryStatistics range, boolean log) {
    if (log) {
      double factor = Math.max(1.05, Math.pow(range.getMax() / range.getMin(), MARGIN));
      return new double[] {range.getMin() / factor, range.getMax() * factor};
    }
    double margin = Math.max(LEAST_MARGIN, MARGIN * (range.getMax() - range.getMin()));
    return new double[] {range.getMin() - margin, range.getMax() + margin};
  }
}
