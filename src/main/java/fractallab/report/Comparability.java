package fractallab.report;

import fractallab.measure.BoxCount;
import fractallab.measure.SizeRange;
import java.io.Serializable;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** How one box count of a batch was fitted, to tell whether all were fitted alike. */
public final class Comparability implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Ranges whose ends differ by less than this ratio give nearly the same D. */
  private static final double SAME_RANGE = 1.2;

  private final String fit;
  private final SizeRange range;

  Comparability(BoxCount count) {
    fit = count.fit();
    range = count.range();
  }

  /** Returns a warning if the counts were fitted in different ways, or the empty string. */
  public static String review(List<Comparability> all) {
    DoubleSummaryStatistics from =
        all.stream().mapToDouble(one -> one.range.min()).summaryStatistics();
    DoubleSummaryStatistics to =
        all.stream().mapToDouble(one -> one.range.max()).summaryStatistics();
    boolean alike =
        all.stream().map(one -> one.fit + " " + one.range.unit()).distinct().count() == 1
            && from.getMax() < SAME_RANGE * from.getMin()
            && to.getMax() < SAME_RANGE * to.getMin();
    return all.size() < 2 || alike
        ? ""
        : "Each row was fitted in its own way; to compare images, use Fractal Study (study), which"
            + " fits them all alike.";
  }
}
