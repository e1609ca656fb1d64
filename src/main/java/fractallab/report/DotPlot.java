package fractallab.report;

import fractallab.analysis.Groups;
import fractallab.analysis.Trait;
import fractallab.core.Digits;
import fractallab.text.Html;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** One measure of a study as SVG: a line for each group, with a dot for each image's mean. */
final class DotPlot {
  private static final int LEFT = 130;
  private static final int WIDTH = 330;
  private static final int LINE = 44;
  private static final int MAX_NAME = 18;

  private DotPlot() {}

  /** Returns a figure element, or the empty string if no object has this measure. */
  static String of(Groups groups, Trait trait) {
    List<String> names = groups.names();
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    for (String name : names) {
      Groups.Statistics found = groups.statistics(name, trait);
      Arrays.stream(found.means).forEach(range);
      DoubleStream.of(found.mean - found.margin, found.mean + found.margin)
          .filter(Double::isFinite)
          .forEach(range);
    }
    if (range.getCount() == 0) {
      return "";
    }
    double margin = Math.max(0.01, 0.08 * (range.getMax() - range.getMin()));
    double low = range.getMin() - margin;
    double scale = WIDTH / (range.getMax() + margin - low);
    int bottom = LINE * names.size() + 6;
    StringBuilder svg =
        new StringBuilder(
            format(
                "<figure><svg class=dots role=img width=%d height=%d>",
                LEFT + WIDTH + 20, bottom + 42));
    double step = step(WIDTH / scale / 6);
    for (long tick = (long) Math.ceil(low / step); (tick * step - low) * scale <= WIDTH; tick++) {
      double x = LEFT + (tick * step - low) * scale;
      svg.append(
          format(
              "<path class=grid d=\"M%.1f 0V%d\"/><text x=%.1f y=%d text-anchor=middle>%s</text>",
              x, bottom, x, bottom + 16, Digits.rounded(tick * step, 6)));
    }
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      int y = LINE * i + 18;
      String shown = name.length() > MAX_NAME ? name.substring(0, MAX_NAME - 1) + "…" : name;
      svg.append(
          format(
              "<text x=%d y=%d text-anchor=end>%s</text>", LEFT - 8, y + 10, Html.escape(shown)));
      Groups.Statistics found = groups.statistics(name, trait);
      double[] means = found.means;
      for (int k = 0; k < means.length; k++) {
        svg.append(
            format(
                "<circle cx=%.1f cy=%.1f r=4 />",
                LEFT + (means[k] - low) * scale, y + 6 * GroupReport.scatter(k)));
      }

      if (means.length > 1) {
        svg.append(
            format(
                "<path class=mean d=\"M%.1f %dH%.1fM%.1f %dv12\"/>",
                LEFT + (found.mean - found.margin - low) * scale,
                y + 18,
                LEFT + (found.mean + found.margin - low) * scale,
                LEFT + (found.mean - low) * scale,
                y + 12));
      }
    }
    return svg.append(
            format(
                "<text x=%d y=%d text-anchor=middle font-weight=bold>%s</text></svg></figure>",
                LEFT + WIDTH / 2, bottom + 36, trait.title))
        .toString();
  }

  /** Returns the least of 1, 2 and 5 times a power of ten that is no less than this. */
  private static double step(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
