package fractallab.report;

import fractallab.analysis.GroupValues;
import fractallab.analysis.Groups;
import fractallab.analysis.MeanEstimate;
import fractallab.analysis.Trait;
import fractallab.core.Row;
import fractallab.core.Table;
import fractallab.render.Chart;
import java.util.Arrays;
import java.util.List;

/** The table and the plot of a study's groups. */
public final class GroupReport {
  private GroupReport() {}

  /** Returns a row for each trait and group, those of D first, and then one for each difference. */
  public static Table table(Groups groups) {
    Table table = means(groups, groups.traits());
    differences(groups, groups.traits()).rows().forEach(table::add);
    return table;
  }

  static Table means(Groups groups, List<Trait> traits) {
    Table table = new Table("Groups");
    for (Trait trait : traits) {
      for (String group : groups.names()) {
        GroupValues values = groups.values(group, trait);
        table.add(row(group, trait, values.mean, values.deviation(), values));
      }
    }
    return table;
  }

  static Table differences(Groups groups, List<Trait> traits) {
    Table table = new Table("Differences");
    for (Trait trait : traits) {
      groups
          .comparisons()
          .forEach(
              (group, reference) -> {
                GroupValues values = groups.values(group, trait);
                GroupValues base = groups.values(reference, trait);
                Row row =
                    row(
                        group + " - " + reference,
                        trait,
                        values.minus(base),
                        Double.NaN,
                        values,
                        base);
                table.add(row.put("Against", reference));
              });
    }
    return table;
  }

  private static Row row(
      String name, Trait trait, MeanEstimate mean, double deviation, GroupValues... of) {
    return new Row()
        .put("Group", name)
        .put("Measure", trait.title)
        .put("n", Arrays.stream(of).mapToInt(values -> values.subjects.length).sum())
        .put("Objects", Arrays.stream(of).mapToLong(values -> values.objects.length).sum())
        .put("Mean", mean.value)
        .put("SD", deviation)
        .put("CILow", mean.low)
        .put("CIHigh", mean.high)
        .put("SE", mean.error)
        .put("DF", mean.freedom)
        .put("Against", "");
  }

  /**
   * Returns a dot plot of the subjects' mean D, with each group's mean and interval beside them.
   */
  public static Chart chart(Groups groups) {
    List<String> names = groups.names();
    Chart chart =
        new Chart("Study Plot", "Group", "D (subjects; mean and 95% CI)", false)
            .withCategories(names);
    for (int i = 0; i < names.size(); i++) {
      GroupValues values = groups.values(names.get(i), Trait.D);
      double[] xs = new double[values.subjects.length];
      int place = i;
      Arrays.setAll(xs, k -> place + 0.1 * scatter(k));
      double margin = xs.length < 2 ? 0 : values.mean.high - values.mean.value;
      chart
          .dots(names.get(i), xs, values.subjects)
          .dots("", new double[] {place + 0.2}, new double[] {values.mean.value}, margin);
    }
    return chart;
  }

  /** Returns a place from −1 to 1 for a dot, such that those before and after it lie elsewhere. */
  static double scatter(int index) {
    return 2 * ((0.5 + index * 0.6180339887) % 1) - 1;
  }
}
