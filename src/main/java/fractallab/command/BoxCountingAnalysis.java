package fractallab.command;

import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.core.Table;
import fractallab.geometry.Bounds;
import fractallab.geometry.Figure;
import fractallab.image.Volume;
import fractallab.keys.BoxRange;
import fractallab.keys.BoxSizes;
import fractallab.measure.BoxCount;
import fractallab.measure.BoxCounter;
import fractallab.measure.Sampling;
import fractallab.render.Chart;
import fractallab.render.Mark;
import fractallab.run.Key;
import fractallab.run.Outcome;
import fractallab.segment.Grid;
import fractallab.segment.Mask;
import fractallab.segment.Segmentation;
import fractallab.study.Comparability;
import fractallab.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Box-Counting Analysis: the dimension of an image's foreground. */
@Plugin(
    type = Command.class,
    headless = true,
    description =
        "Measures the box-counting dimension D of the foreground of an image or a volume, with the"
            + " range that was fitted, a verdict on whether it is a fractal, and its Error against"
            + " Theory where the image knows its dimension.")
public final class BoxCountingAnalysis extends ShapeAnalysis {
  private static final int MAX_OVERLAY_BOXES = 50_000;
  private static final int BOX_COLOUR = 0x00C8FF;

  enum Method {
    CORRECTED,
    LINE,
    CLASSIC
  }

  @Parameter(
      label = "Method",
      description =
          "corrected: all grid positions, and a fit that allows for line thickness, finite size and"
              + " salt noise as far as the counts support that. line: a plain line through the same"
              + " counts, for comparing images."
              + " classic: the counts and D of ImageJ's Fractal Box Count.",
      persist = false)
  @Key(choices = Method.class)
  private String method = "corrected";

  @Parameter(
      label = "Smallest box",
      description = "In pixels, or with a unit, as in 2um. If not given, 2 pixels.",
      required = false,
      persist = false)
  private @Nullable String minsize;

  @Parameter(
      label = "Largest box",
      description =
          "In pixels, or with a unit. If not given, a sixth of the foreground's extent, and up to a"
              + " quarter of a small one.",
      required = false,
      persist = false)
  private @Nullable String maxsize;

  @Parameter(
      label = "Box sizes (pixels)",
      description = "The sizes for the classic method.",
      persist = false)
  private String sizes = BoxCount.CLASSIC_SIZES;

  @Parameter(
      label = "Show the log-log plot",
      description = "Opens a plot of the counts, the fit and the slope at each size.",
      persist = false)
  @Key(group = OUTPUT, dialog = "true")
  private boolean plot;

  @Parameter(
      label = "Show the table of counts",
      description = "Opens a table with a row per box size.",
      persist = false)
  @Key(group = OUTPUT)
  private boolean table;

  @Parameter(
      label = "Overlay boxes of size (pixels)",
      description = "Draws the boxes of this size that hold foreground as an overlay.",
      min = "1",
      max = "1000000",
      required = false,
      persist = false)
  @Key(group = OUTPUT)
  private @Nullable Integer overlay;

  /** For SciJava. */
  public BoxCountingAnalysis() {}

  @Override
  public boolean applies(String key) {
    switch (key) {
      case "sizes":
        return isClassic();
      case "minsize":
      case "maxsize":
        return !isClassic();
      case "overlay":
        return !measuresVolumes();
      default:
        return super.applies(key);
    }
  }

  @Override
  void prepare(Outcome outcome) {
    super.prepare(outcome);
    if (hasOwnSizes() && !isClassic()) {
      throw new Refusal("sizes needs method=classic; the others take minsize and maxsize.");
    } else if (range().isGiven() && isClassic()) {
      throw new Refusal("minsize and maxsize do not apply to method=classic, which takes sizes.");
    } else if (overlay != null && measuresVolumes()) {
      throw new Refusal("overlay draws on planes, and cannot be used with stack=volume.");
    }
    Table counts = new Table("Box Counts");
    outcome.setDetails(() -> counts, table);
    outcome.setChart(new Chart("Box-Counting Plot", "Box size (pixels)", "Boxes", true), plot);
  }

  @Override
  void measure(Sample sample, Outcome outcome, Job job) {
    Segmentation foreground = segment(sample, job.part(0, 0.35));
    Mask found = foreground.mask(sample.region, job.part(0.35, 0.4));
    Mask cleaned = protocol().cleaned(found, job.part(0.4, 0.45));
    Mask mask = protocol().counted(cleaned, job.part(0.45, 0.5));
    counted(sample, () -> mask);
    BoxCount count = count(mask, sample, job.part(0.5, 1));
    double dimension = count.dimension();
    int space = sample.whole().space();
    // An outline or skeleton has a dimension of its own, and a height map's is its surface's.
    double theory =
        protocol().keepsShape() && sample.theory() <= space ? sample.theory() : Double.NaN;
    List<String> warnings = new ArrayList<>();
    if (count.pixels() == 0) {
      warnings.add(whyEmpty(foreground.rule(), found, cleaned));
    } else {
      warnings.add(undersampling(sample, found, job.part(1, 1)));
      warnings.addAll(foreground.warnings(sample.region));
      warnings.addAll(count.warnings());
      warnings.add(BoxCount.shortfall(dimension, theory, space));
    }
    Row row = sample.row(dimension, theory).putAll(count.row());
    row.put("Foreground", foreground.rule()).put("Warning", sample.report(warnings, job));
    outcome.summary().add(row);
    outcome.addResult(count.withWarnings(warnings));
    count.addCounts(outcome.detailsSoFar(), sample.identity());
    count.addTo(
        outcome.chartSoFar(), String.format(Locale.ROOT, "%s: D = %.3f", sample.name(), dimension));
    if (overlay != null) {
      markBoxes(mask, overlay, sample, outcome);
    }
  }

  @Override
  String review(List<Row> rows) {
    return isClassic() ? "" : Comparability.review(rows);
  }

  private boolean hasOwnSizes() {
    return !sizes.equals(BoxCount.CLASSIC_SIZES)
        && !Arrays.equals(BoxSizes.parse(sizes, 2), BoxSizes.parse(BoxCount.CLASSIC_SIZES, 2));
  }

  private BoxCount count(Mask mask, Sample sample, Job job) {
    if (isClassic()) {
      return BoxCount.classic(mask, BoxSizes.parse(sizes, 2), job);
    }
    Volume image = sample.whole();
    return BoxCounter.averaged(
        mask,
        Names.constant(Method.class, method) == Method.CORRECTED,
        range().smallest(image, sample.image.label()),
        range().largest(image, sample.image.label()),
        job);
  }

  private BoxRange range() {
    return new BoxRange(minsize, maxsize);
  }

  private static String whyEmpty(String rule, Mask found, Mask cleaned) {
    if (cleaned.pixels() > 0) {
      return "There is no outline: the foreground fills the image or region.";
    } else if (found.pixels() > 0) {
      return "The image is empty after despeckle: its foreground is all specks.";
    }
    return "The image is empty: it has no foreground to measure (" + rule + ").";
  }

  /** Only an image that was drawn with points can say that there were too few. */
  private static String undersampling(Sample sample, Mask mask, Job job) {
    double points = Numbers.parse(sample.known("Points"));
    if (Double.isNaN(points)) {
      return "";
    }
    String fromHits = Sampling.warning(sample.volume(), job);
    return fromHits.isEmpty() ? Sampling.warning(points, mask.pixels()) : fromHits;
  }

  private static void markBoxes(Mask mask, int size, Sample sample, Outcome outcome) {
    if (Grid.count(mask, size) + outcome.marks().size() > MAX_OVERLAY_BOXES) {
      throw Refusal.of(
          "overlay=%d would draw over %d boxes; use a larger size.", size, MAX_OVERLAY_BOXES);
    }
    for (Bounds box : Grid.boxes(mask, size)) {
      outcome.mark(new Mark(Figure.rectangle(box), BOX_COLOUR, sample.stackIndex()));
    }
  }

  private boolean isClassic() {
    return Names.constant(Method.class, method) == Method.CLASSIC;
  }
}
