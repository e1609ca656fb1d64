package fractallab.command;

import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.core.Table;
import fractallab.geometry.Bounds;
import fractallab.geometry.Figure;
import fractallab.measure.BoxCount;
import fractallab.measure.Grid;
import fractallab.measure.Mask;
import fractallab.measure.Sampling;
import fractallab.measure.Threshold;
import fractallab.render.Chart;
import fractallab.render.Mark;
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
            + " plain slope beside it, and its Error against Theory where the image knows its dimension.")
public final class BoxCountingAnalysis extends ForegroundAnalysis {
  private static final int MAX_OVERLAY_BOXES = 50_000;
  private static final int BOX_COLOUR = 0x00C8FF;

  enum Method {
    CORRECTED,
    CLASSIC
  }

  @Parameter(
      label = "Method",
      description =
          "corrected: all grid positions, and a fit that allows for line thickness and finite size."
              + " classic: the counts and D of ImageJ's Fractal Box Count.",
      persist = false)
  @Key(choices = Method.class)
  private String method = "corrected";

  @Parameter(
      label = "Box sizes (pixels)",
      description = "The sizes for the classic method.",
      persist = false)
  private String sizes = BoxCount.CLASSIC_SIZES;

  @Parameter(
      label = "Measure the outline",
      description =
          "Counts only the foreground that touches the background: a coastline, or in a volume a"
              + " surface. Where the image or ROI cuts the shape there is no outline.",
      persist = false)
  private boolean outline;

  @Parameter(
      label = "Drop specks under 3 pixels",
      description = "Removes salt noise before counting. It would also eat a true dust.",
      persist = false)
  private boolean despeckle;

  @Parameter(
      label = "Show the log-log plot",
      description = "Opens a plot of the counts and the fit.",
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
      case "overlay":
        return !measuresVolumes();
      default:
        return super.applies(key);
    }
  }

  @Override
  void prepare(Outcome outcome) {
    super.prepare(outcome);
    if (!Arrays.equals(BoxSizes.parse(sizes, 2), BoxSizes.parse(BoxCount.CLASSIC_SIZES, 2))
        && !isClassic()) {
      throw new Refusal("sizes needs method=classic; the corrected method chooses its own.");
    } else if (overlay != null && measuresVolumes()) {
      throw new Refusal("overlay draws on planes, and cannot be used with stack=volume.");
    }
    Table counts = new Table("Box Counts");
    outcome.setDetails(() -> counts, table);
    outcome.setChart(new Chart("Box-Counting Plot", "Box size (pixels)", "Boxes", true), plot);
  }

  @Override
  void measure(Sample sample, Outcome outcome, Job job) {
    Threshold threshold = threshold(sample, job.part(0, 0.3));
    Mask found = Mask.of(sample.volume(), threshold, job.part(0.3, 0.4));
    Mask cleaned = despeckle ? found.withoutSpecks(job.part(0.4, 0.45)) : found;
    Mask mask = outline ? cleaned.outline(job.part(0.45, 0.5)) : cleaned;
    BoxCount count =
        isClassic()
            ? BoxCount.classic(mask, BoxSizes.parse(sizes, 2), job.part(0.5, 1))
            : BoxCount.corrected(mask, job.part(0.5, 1));
    double dimension = count.row().number("D");
    int space = sample.whole().space();
    // An outline has a dimension of its own, and a height map's is that of its surface.
    double theory = !outline && sample.theory() <= space ? sample.theory() : Double.NaN;
    List<String> warnings = new ArrayList<>();
    if (mask.pixels() == 0) {
      warnings.add(whyEmpty(threshold, found, cleaned));
    } else {
      warnings.add(undersampling(sample, found, job.part(1, 1)));
      warnings.add(threshold.doubt());
      warnings.addAll(count.warnings());
      warnings.add(BoxCount.shortfall(dimension, theory, space));
    }
    Row row = sample.row(dimension, theory).putAll(count.row());
    row.put("Foreground", threshold.rule()).put("Warning", sample.report(warnings, job));
    outcome.summary().add(row);
    count.addCounts(outcome.detailsSoFar(), sample.identity());
    count.addTo(
        outcome.chartSoFar(), String.format(Locale.ROOT, "%s: D = %.3f", sample.name(), dimension));
    if (overlay != null) {
      markBoxes(mask, overlay, sample, outcome);
    }
  }

  private static String whyEmpty(Threshold threshold, Mask found, Mask cleaned) {
    if (cleaned.pixels() > 0) {
      return "There is no outline: the foreground fills the image or region.";
    } else if (found.pixels() > 0) {
      return "The image is empty after despeckle: its foreground is all specks.";
    }
    return "The image is empty: it has no foreground to measure (" + threshold.rule() + ").";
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
