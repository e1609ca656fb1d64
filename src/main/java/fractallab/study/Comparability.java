package fractallab.study;

import fractallab.core.Digits;
import fractallab.core.Row;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Tells whether the box counts of a batch were fitted alike, and if not, how they can be. */
public final class Comparability {
  /** Ranges whose ends differ by less than this ratio give nearly the same D. */
  private static final double SAME_RANGE = 1.2;

  private Comparability() {}

  /** Returns a warning, or the empty string. */
  public static String review(List<Row> all) {
    List<Row> rows =
        all.stream().filter(row -> !Double.isNaN(row.number("D"))).collect(Collectors.toList());
    Set<String> units = texts(rows, "Unit");
    Set<String> fits = texts(rows, "Fit");
    DoubleSummaryStatistics from = numbers(rows, "MinSize");
    DoubleSummaryStatistics to = numbers(rows, "MaxSize");
    boolean sameRange =
        units.size() == 1
            && from.getMax() < SAME_RANGE * from.getMin()
            && to.getMax() < SAME_RANGE * to.getMin();
    if (rows.size() < 2 || (fits.size() == 1 && sameRange)) {
      return "";
    }
    String how =
        (fits.size() > 1 ? "in different ways" : "")
            + (fits.size() > 1 && !sameRange ? " and " : "")
            + (sameRange ? "" : "over different sizes");
    String remedy = "set \"Method\" to line and give all one \"Smallest box\" and \"Largest box\"";
    String start = "The rows were fitted " + how + ", so differences in D may come from the fit. ";
    if (units.size() > 1) {
      return start + "To compare them, calibrate all images in one unit, then " + remedy + ".";
    }
    String unit = units.contains("pixel") ? "" : units.iterator().next();
    String example =
        to.getMin() < 2 * from.getMax()
            ? ""
            : ": method=line minsize="
                + Digits.rounded(from.getMax(), 3)
                + unit
                + " maxsize="
                + Digits.rounded(to.getMin(), 3)
                + unit;
    return start + "To compare them, " + remedy + example + ".";
  }

  private static Set<String> texts(List<Row> rows, String column) {
    return rows.stream()
        .map(row -> row.text(column))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static DoubleSummaryStatistics numbers(List<Row> rows, String column) {
    return rows.stream().mapToDouble(row -> row.number(column)).summaryStatistics();
  }
}
