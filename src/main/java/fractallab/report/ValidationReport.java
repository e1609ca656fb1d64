package fractallab.report;

import fractallab.analysis.Condition;
import fractallab.analysis.Trial;
import fractallab.core.Digits;
import fractallab.core.Names;
import fractallab.core.Row;
import fractallab.core.Table;
import fractallab.measure.Skeleton;
import fractallab.phantom.Model;
import fractallab.render.Chart;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** The bias and spread of each condition of a validation, with a second table of its images. */
public final class ValidationReport {
  public final Table summary = new Table("Results");
  public final Table images = new Table("Validation Images");

  private final List<Point> points = new ArrayList<>();

  /** Adds the trials of a condition. */
  public void add(Condition condition, List<Trial> trials) {
    for (Trial trial : trials) {
      Row row = describe(condition).put("Seed", trial.seed).put("D", trial.dimension);
      row.put("Error", trial.dimension - trial.reference);
      row.put("DLow", trial.dimension - trial.margin).put("DHigh", trial.dimension + trial.margin);
      addTree(row, condition, Collections.singletonList(trial));
      images.add(row.put("Warning", Phrases.warnings(trial.warnings, Collections.emptyList())));
    }
    double[] errors =
        trials.stream()
            .mapToDouble(trial -> trial.dimension - trial.reference)
            .filter(Double::isFinite)
            .toArray();
    double bias = StatUtils.mean(errors);
    double spread = errors.length < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(errors));
    double reference =
        Double.isNaN(condition.theory())
            ? mean(trials, trial -> trial.reference)
            : condition.theory();
    Row row =
        describe(condition).put("D", reference + bias).put("Bias", bias).put("Spread", spread);
    row.put("RMSE", Math.sqrt(StatUtils.sumSq(errors) / errors.length));
    row.put("Worst", Arrays.stream(errors).map(Math::abs).max().orElse(Double.NaN));
    double[] margins =
        trials.stream().mapToDouble(trial -> trial.margin).filter(Double::isFinite).toArray();
    long held =
        trials.stream()
            .filter(trial -> Math.abs(trial.dimension - trial.reference) <= trial.margin)
            .count();
    row.put("Coverage", (double) held / margins.length).put("Uncertainty", StatUtils.mean(margins));
    row.put("Seeds", trials.size());
    row.put("Warned", trials.stream().filter(trial -> !trial.warnings.isEmpty()).count());
    summary.add(row.put("Failed", trials.size() - errors.length));
    addTree(row, condition, trials);
    points.add(new Point(condition, bias, Double.isNaN(spread) ? 0 : spread));
  }

  /** Adds a tree's truth, beside the means of what its images' skeletons have. */
  private static void addTree(Row row, Condition condition, List<Trial> trials) {
    if (condition.phantom instanceof Model.Branching) {
      Model.Branching tree = (Model.Branching) condition.phantom;
      row.put("DSharp", mean(trials, trial -> trial.reference)).put("Tips", tree.tips());
      // One end of the skeleton is the root.
      row.put("SkeletonTips", mean(trials, trial -> Math.max(0, skeleton(trial).ends() - 1)));
      row.put("Length", tree.length());
      row.put("SkeletonLength", mean(trials, trial -> skeleton(trial).length() * trial.pixelSize));
      row.put("SkeletonPieces", mean(trials, trial -> skeleton(trial).pieces()));
    }
  }

  private static Skeleton skeleton(Trial trial) {
    return Objects.requireNonNull(trial.skeleton);
  }

  private static double mean(List<Trial> trials, ToDoubleFunction<Trial> value) {
    return trials.stream().mapToDouble(value).average().orElse(Double.NaN);
  }

  /** Returns a plot of the bias and spread against whichever number was swept most finely. */
  public Chart chart() {
    long[] variety = new long[Point.NAMES];
    Arrays.setAll(
        variety, i -> points.stream().mapToDouble(point -> point.value(i)).distinct().count());
    int axis =
        IntStream.range(0, variety.length)
            .reduce((a, b) -> variety[b] > variety[a] ? b : a)
            .orElse(0);
    boolean shapes =
        points.stream().map(point -> point.condition.phantom.name()).distinct().count() > 1;
    Map<String, List<Point>> series = new LinkedHashMap<>();
    for (Point point : points) {
      StringBuilder label = new StringBuilder(Names.of(point.condition.method));
      label.append(shapes ? ", " + point.condition.phantom.name() : "");
      for (int i = 0; i < variety.length; i++) {
        if (i != axis && variety[i] > 1) {
          label.append(", " + Point.name(i) + " " + Digits.rounded(point.value(i), 5));
        }
      }
      series.computeIfAbsent(label.toString(), any -> new ArrayList<>()).add(point);
    }
    Chart chart = new Chart("Validation Plot", Point.name(axis), "Error in D (mean and SD)", false);
    series.forEach(
        (label, own) -> {
          own.sort(Comparator.comparingDouble(point -> point.value(axis)));
          double[] xs = own.stream().mapToDouble(point -> point.value(axis)).toArray();
          double[] bias = own.stream().mapToDouble(point -> point.bias).toArray();
          double[] spread = own.stream().mapToDouble(point -> point.spread).toArray();
          chart.dots(label, xs, bias, spread).line("", xs, bias);
        });
    return chart;
  }

  private static Row describe(Condition condition) {
    Row row = new Row().put("Shape", condition.phantom.name());
    row.put("Space", condition.phantom.isVolume() ? 3 : 2).put("Theory", condition.theory());
    for (int i = 0; i < Condition.SWEPT.size(); i++) {
      row.put(Condition.SWEPT.get(i), condition.value(i));
    }
    return row.put("Method", Names.of(condition.method));
  }

  /** A condition in the plot. Its numbers are the theory, and then the swept values. */
  private static final class Point {
    static final int NAMES = 1 + Condition.SWEPT.size();

    final Condition condition;
    final double bias;
    final double spread;

    Point(Condition condition, double bias, double spread) {
      this.condition = condition;
      this.bias = bias;
      this.spread = spread;
    }

    static String name(int index) {
      return index == 0 ? "Theory" : Condition.SWEPT.get(index - 1);
    }

    double value(int index) {
      return index == 0 ? condition.theory() : condition.value(index - 1);
    }
  }
}
