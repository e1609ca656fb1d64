package fractallab.report;

import fractallab.analysis.GroupValues;
import fractallab.analysis.Groups;
import fractallab.analysis.MeanEstimate;
import fractallab.analysis.Trait;
import fractallab.core.Digits;
import fractallab.text.Html;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * One measure of a study as SVG. Each group has a line with its objects, its subjects and their
 * mean. Below them, each difference has a line on an axis of its own.
 */
final class DotPlot {
  private static final int LEFT = 150;
  private static final int WIDTH = 330;
  private static final int GROUP_LINE = 56;
  private static final int DIFFERENCE_LINE = 36;
  private static final int AXIS = 46;
  private static final int MAX_NAME = 20;

  private final StringBuilder svg = new StringBuilder();

  /** Where the next line starts. */
  private int top;

  /** The value at the left end of the present axis, and the pixels for a step of 1. */
  private double low;

  private double scale;

  private DotPlot() {}

  /** Returns a figure element, or the empty string if no object has this measure. */
  static String of(Groups groups, Trait trait) {
    Map<String, GroupValues> all = new LinkedHashMap<>();
    groups.names().forEach(name -> all.put(name, groups.values(name, trait)));
    if (all.values().stream().allMatch(values -> values.objects.length == 0)) {
      return "";
    }
    DotPlot plot = new DotPlot();
    plot.axis(
        trait.title,
        GROUP_LINE * all.size(),
        all.values().stream()
            .flatMapToDouble(
                values -> DoubleStream.concat(Arrays.stream(values.objects), ends(values.mean))));
    all.forEach(plot::group);
    plot.top += AXIS;
    Map<String, MeanEstimate> differences = new LinkedHashMap<>();
    groups
        .comparisons()
        .forEach(
            (group, reference) ->
                differences.put(
                    group, groups.values(group, trait).minus(groups.values(reference, trait))));
    if (!differences.isEmpty()) {
      int height = DIFFERENCE_LINE * differences.size();
      plot.axis(
          "Difference in " + trait.title,
          height,
          DoubleStream.concat(
              DoubleStream.of(0), differences.values().stream().flatMapToDouble(DotPlot::ends)));
      plot.add("<path class=zero d=\"M%.1f %dv%d\"/>", plot.x(0), plot.top, height);
      differences.forEach(
          (group, difference) ->
              plot.difference(group, groups.comparisons().getOrDefault(group, ""), difference));
      plot.top += AXIS;
    }
    return String.format(
        Locale.ROOT,
        "<figure><svg class=dots role=img width=%d height=%d>%s</svg></figure>",
        LEFT + WIDTH + 20,
        plot.top,
        plot.svg);
  }

  private void group(String name, GroupValues values) {
    label(name, top + 26);
    svg.append("<path class=objects d=\"");
    for (int k = 0; k < values.objects.length; k++) {
      add("M%.1f %.0fh0", x(values.objects[k]), top + 21 + 15 * GroupReport.scatter(k));
    }
    svg.append("\"/>");
    for (int k = 0; k < values.subjects.length; k++) {
      add(
          "<circle cx=%.1f cy=%.1f r=4.5 />",
          x(values.subjects[k]), top + 21 + 8 * GroupReport.scatter(k));
    }
    bar(values.mean, top + 45);
    top += GROUP_LINE;
  }

  private void difference(String name, String reference, MeanEstimate difference) {
    label(name, top + 15);
    label("− " + reference, top + 30);
    bar(difference, top + DIFFERENCE_LINE / 2);
    top += DIFFERENCE_LINE;
  }

  private void bar(MeanEstimate mean, int y) {
    if (Double.isFinite(mean.low)) {
      add("<path class=mean d=\"M%.1f %dH%.1f\"/>", x(mean.low), y, x(mean.high));
    }
    if (Double.isFinite(mean.value)) {
      add("<path class=mean d=\"M%.1f %dv12\"/>", x(mean.value), y - 6);
    }
  }

  private void label(String name, int y) {
    String shown = name.length() > MAX_NAME ? name.substring(0, MAX_NAME - 1) + "…" : name;
    add("<text x=%d y=%d text-anchor=end>%s</text>", LEFT - 8, y, Html.escape(shown));
  }

  /** Starts a panel of this height whose axis holds some values. */
  private void axis(String title, int height, DoubleStream values) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    double margin = Math.max(0.01, 0.08 * (range.getMax() - range.getMin()));
    low = range.getMin() - margin;
    scale = WIDTH / (range.getMax() + margin - low);
    double step = step(WIDTH / scale / 6);
    for (long tick = (long) Math.ceil(low / step); x(tick * step) <= LEFT + WIDTH; tick++) {
      double x = x(tick * step);
      add(
          "<path class=grid d=\"M%.1f %dv%d\"/><text x=%.1f y=%d text-anchor=middle>%s</text>",
          x, top, height, x, top + height + 16, Digits.rounded(tick * step, 6));
    }
    add(
        "<text x=%d y=%d text-anchor=middle font-weight=bold>%s</text>",
        LEFT + WIDTH / 2, top + height + 34, title);
  }

  private double x(double value) {
    return LEFT + (value - low) * scale;
  }

  private void add(String pattern, Object... values) {
    svg.append(String.format(Locale.ROOT, pattern, values));
  }

  private static DoubleStream ends(MeanEstimate mean) {
    return DoubleStream.of(mean.low, mean.value, mean.high);
  }

  /** Returns the least of 1, 2 and 5 times a power of ten that is no less than this. */
  private static double step(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
  }
}
