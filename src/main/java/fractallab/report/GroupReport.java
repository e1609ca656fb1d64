package fractallab.report;

import fractallab.analysis.Groups;
import fractallab.analysis.Trait;
import fractallab.core.Row;
import fractallab.core.Table;
import fractallab.render.Chart;
import java.util.Arrays;
import java.util.List;

/** The table and the plot of a study's groups. */
public final class GroupReport {
  private GroupReport() {}

  /** Returns a row for each trait and group, those of D first. */
  public static Table table(Groups groups) {
    return table(groups, groups.traits());
  }

  static Table table(Groups groups, List<Trait> traits) {
    Table table = new Table("Groups");
    for (Trait trait : traits) {
      for (String group : groups.names()) {
        Groups.Statistics found = groups.statistics(group, trait);
        Row row = new Row().put("Group", group).put("Measure", trait.title);
        row.put("n", found.means.length).put("Objects", found.objects);
        row.put("Mean", found.mean).put("SD", found.deviation);
        table.add(
            row.put("CILow", found.mean - found.margin).put("CIHigh", found.mean + found.margin));
      }
    }
    return table;
  }

  /** Returns a dot plot of the images' mean D, with each group's mean and interval beside them. */
  public static Chart chart(Groups groups) {
    Chart chart =
        new Chart(
            "Study Plot",
            "Group, in the order of the legend",
            "D (images; mean and 95% CI)",
            false);
    List<String> names = groups.names();
    for (int i = 0; i < names.size(); i++) {
      Groups.Statistics found = groups.statistics(names.get(i), Trait.D);
      double[] xs = new double[found.means.length];
      int place = i + 1;
      Arrays.setAll(xs, k -> place + 0.1 * scatter(k));
      double margin = xs.length < 2 ? 0 : found.margin;
      chart
          .dots(names.get(i), xs, found.means)
          .dots("", new double[] {place + 0.2}, new double[] {found.mean}, margin);
    }
    return chart;
  }

  /** Returns a place from −1 to 1 for a dot, such that those before and after it lie elsewhere. */
  static double scatter(int index) {
    return 2 * ((0.5 + index * 0.6180339887) % 1) - 1;
  }
}
