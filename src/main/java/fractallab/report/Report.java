package fractallab.report;

import fractallab.analysis.BatchImage;
import fractallab.analysis.Decision;
import fractallab.analysis.Measured;
import fractallab.core.Row;
import fractallab.core.Table;
import fractallab.core.Warning;
import fractallab.image.Place;
import fractallab.measure.ScalingCurve;
import fractallab.measure.SizeRange;
import fractallab.render.Chart;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The tables, plot and sentences of an analysis, which grow as its samples are measured.
 *
 * @param <R> the estimator's result
 */
public abstract class Report<R> {
  public final Table summary = new Table("Results");

  /** The second table and the plot, if there are such. */
  public final @Nullable Table details;

  public final @Nullable Chart chart;

  /** The column of the result, which holds NaN for an image that cannot be measured. */
  final String mainColumn;

  private final Set<String> sentences = new LinkedHashSet<>();
  private final List<Serializable> findings = new ArrayList<>();

  Report(String mainColumn, @Nullable String detailsName, @Nullable Chart chart) {
    this.mainColumn = mainColumn;
    details = detailsName == null ? null : new Table(detailsName);
    this.chart = chart;
  }

  /** Says that the samples which follow are of this image. */
  public void begin(BatchImage image) {}

  /** Adds a sample's rows, and its points to the plot and the second table. */
  public abstract void add(Measured<R> measured);

  /** Adds the row of an image that cannot be measured. */
  public void addFailure(BatchImage image, String reason) {
    summary.add(
        heading().put("Label", image.name).put(mainColumn, Double.NaN).put("Warning", reason));
    sentences.add(reason);
  }

  /** Returns the warnings so far, each with the name of its sample. */
  public final Set<String> warnings() {
    return Collections.unmodifiableSet(sentences);
  }

  /** Returns what the conclusion of the whole run needs to know of these samples. */
  public final List<Serializable> findings() {
    return Collections.unmodifiableList(findings);
  }

  /** Returns the values of the main column that a result gives. */
  abstract DoubleStream mainValues(R result);

  /** Returns half the 95% interval of a result's one main value, or NaN. */
  double margin(R result) {
    return Double.NaN;
  }

  /** Returns a result's one main value in words, with its interval. */
  final String headline(R result, double value) {
    double margin = margin(result);
    return String.format(Locale.ROOT, "%s = %.3f", mainColumn, value)
        + (Double.isNaN(margin) ? "" : String.format(Locale.ROOT, " ± %.3f", margin));
  }

  /** Returns what a preview says after a result's one main value. */
  String remark(R result) {
    return "";
  }

  /** Returns the warnings of a result's first row that has any, beyond those of its sample. */
  List<Warning> firstDoubts(R result) {
    return Collections.emptyList();
  }

  /** Returns a new row with the cells that stand before the label. */
  Row heading() {
    return new Row();
  }

  final void keep(Serializable finding) {
    findings.add(finding);
  }

  /** Returns a new row with the columns that say which sample it is about. */
  final Row identity(Measured<R> measured) {
    Place place = measured.place;
    Row row = heading().put("Label", place.label);
    for (int axis = 0; axis < Place.AXES.size(); axis++) {
      if (place.position(axis) > 0) {
        row.put(Place.AXES.get(axis), place.position(axis));
      }
    }
    return place.roi.isEmpty() ? row : row.put("ROI", place.roi);
  }

  /** Returns the start of a row: the identity, D, and Theory, Error and Kind if those are known. */
  final Row start(Measured<R> measured, double dimension) {
    Row row = identity(measured).put("D", dimension);
    if (Double.isNaN(measured.theory)) {
      return row;
    }
    // An error against an upper bound is no error, so the kind stands beside it.
    row.put("Theory", measured.theory).put("Error", dimension - measured.theory);
    return row.put("Kind", measured.kind);
  }

  /** Adds a row with the sample's warnings and its own, and tells the user of them. */
  final void finish(Row row, Measured<R> measured, List<Warning> own) {
    for (Warning warning : measured.warnings) {
      Place place = measured.place;
      sentences.add(
          (measured.ofImage.contains(warning) ? place.label : place.name()) + ": " + warning);
    }
    SideTaken side = SideTaken.of(measured);
    if (side != null) {
      keep(side);
    }
    own.forEach(warning -> sentences.add(measured.place.name() + ": " + warning));
    finishQuietly(row, measured, own);
  }

  /** Adds a row with the sample's warnings and its own, and with how the image was read. */
  final void finishQuietly(Row row, Measured<R> measured, List<Warning> own) {
    row.put("Warning", Phrases.warnings(measured.warnings, own));
    Decision decision = measured.decision;
    if (decision.voxel().length > 0) {
      row.put("Voxel", Phrases.voxel(decision));
    }
    String values = Phrases.values(decision);
    summary.add(values.isEmpty() ? row : row.put("Values", values));
  }

  /** Adds a row for each size of a curve to the second table, and the curve to the plot. */
  final void addCurve(
      Measured<R> measured, ScalingCurve curve, double dimension, IntFunction<Row> cells) {
    for (int i = 0; details != null && i < curve.sizes.length; i++) {
      Row row = identity(measured).putAll(cells.apply(i));
      row.put("Length", curve.sizes[i] * curve.pixel).put("Unit", curve.unit);
      details.add(row.put("LocalSlope", curve.slopes[i]));
    }
    if (chart != null && !Double.isNaN(dimension)) {
      String label = measured.place.name() + ": " + headline(measured.result, dimension);
      double[] lengths = Arrays.stream(curve.sizes).map(size -> size * curve.pixel).toArray();
      chart.inUnit(curve.unit).dots(label, lengths, curve.values).line("", lengths, curve.fitted);
      // An octave's slope stands at the octave's middle.
      chart.slopes(
          Arrays.stream(lengths).map(length -> length * Math.sqrt(2)).toArray(), curve.slopes);
    }
  }

  /** Returns the columns Min… and Max… of this name, and Unit. */
  static Row range(String name, SizeRange range) {
    Row row = new Row().put("Min" + name, range.min()).put("Max" + name, range.max());
    return row.put("Unit", range.unit());
  }

  /** Returns the columns that say whether one power law holds. */
  static Row scaling(double rSquared, ScalingCurve curve, String verdict) {
    Row row = new Row().put("R2", rSquared).put("LocalMin", curve.leastSlope);
    return row.put("LocalMax", curve.greatestSlope).put("Scaling", verdict);
  }
}
