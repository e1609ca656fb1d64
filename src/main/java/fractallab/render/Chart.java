package fractallab.render;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The data of an x-y plot; a host draws it. */
public final class Chart {
  /** Dots, or a line through them. */
  public static final class Series {
    public final String label;
    public final boolean joined;
    private final double[] xs;
    private final double[] ys;
    private final double[] errors;

    private Series(String label, boolean joined, double[] xs, double[] ys, double[] errors) {
      this.label = label;
      this.joined = joined;
      this.xs = xs;
      this.ys = ys;
      this.errors = errors;
    }

    /** The x of each point. */
    public double[] xs() {
      return xs.clone();
    }

    /** The y of each point. */
    public double[] ys() {
      return ys.clone();
    }

    /** Half the height of each error bar; empty if there are none. */
    public double[] errors() {
      return errors.clone();
    }
  }

  public final String title;
  public final String xLabel;
  public final String yLabel;
  public final boolean logLog;
  private final List<Series> series = new ArrayList<>();
  private final Map<Series, Series> slopes = new LinkedHashMap<>();
  private final List<String> categories = new ArrayList<>();
  private final Set<String> units = new TreeSet<>();

  /** An empty chart, with linear or logarithmic axes. */
  public Chart(String title, String xLabel, String yLabel, boolean logLog) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
    this.logLog = logLog;
  }

  /** Adds dots, with error bars if any are given. Points that are not finite are left out. */
  public Chart dots(String label, double[] xs, double[] ys, double... errors) {
    return add(label, false, xs, ys, errors);
  }

  /** Adds a line. */
  public Chart line(String label, double[] xs, double[] ys) {
    return add(label, true, xs, ys, new double[0]);
  }

  /** Adds the local slopes of the series that was added last, for a second axis on the right. */
  public Chart slopes(double[] xs, double[] ys) {
    Series owner = series.get(series.size() - 1);
    int before = series.size();
    if (line("", xs, ys).series.size() > before) {
      slopes.put(owner, series.remove(before));
    }
    return this;
  }

  /** The local slopes of those series that have them. */
  public Map<Series, Series> slopes() {
    return Collections.unmodifiableMap(slopes);
  }

  /** Says that the x of a series is a length in this unit. */
  public Chart inUnit(String unit) {
    units.add(unit.equals("pixel") ? "pixels" : unit);
    return this;
  }

  /** Says that the places 0, 1, 2 and so on along x stand for these names. */
  public Chart withCategories(List<String> names) {
    categories.addAll(names);
    return this;
  }

  /** Those names, or none if x is a number. */
  public List<String> categories() {
    return Collections.unmodifiableList(categories);
  }

  /** The x label, in which the series' units stand for "(pixels)". */
  public String xAxis() {
    return units.isEmpty()
        ? xLabel
        : xLabel.replace("(pixels)", "(" + String.join(" or ", units) + ")");
  }

  /** What was added, in order. */
  public List<Series> series() {
    return Collections.unmodifiableList(series);
  }

  private Chart add(String label, boolean joined, double[] xs, double[] ys, double[] errors) {
    int[] kept =
        IntStream.range(0, xs.length).filter(i -> Double.isFinite(xs[i] + ys[i])).toArray();
    if (kept.length > 0) {
      series.add(new Series(label, joined, pick(xs, kept), pick(ys, kept), pick(errors, kept)));
    }
    return this;
  }

  private static double[] pick(double[] values, int[] indices) {
    return values.length == 0
        ? values
        : IntStream.of(indices).mapToDouble(i -> values[i]).toArray();
  }
}
