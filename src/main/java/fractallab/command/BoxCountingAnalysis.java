package fractallab.command;

import fractallab.analysis.BoxCounting;
import fractallab.analysis.BoxRange;
import fractallab.analysis.BoxSizes;
import fractallab.analysis.Options;
import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.geometry.Bounds;
import fractallab.geometry.Figure;
import fractallab.image.Sample;
import fractallab.measure.BoxCounter;
import fractallab.render.Mark;
import fractallab.report.BoxCountReport;
import fractallab.report.Comparability;
import fractallab.run.Key;
import fractallab.run.Outcome;
import fractallab.segment.Grid;
import fractallab.segment.Mask;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Box-Counting Analysis: the dimension of an image's foreground. */
@Plugin(
    type = Command.class,
    headless = true,
    description =
        "Measures the box-counting dimension D of the foreground of an image or a volume,"
            + " and says whether it is a fractal.")
public final class BoxCountingAnalysis extends ShapeAnalysis {
  private static final int MAX_OVERLAY_BOXES = 50_000;
  private static final int BOX_COLOUR = 0x00C8FF;

  @Parameter(
      label = "Method",
      description =
          "corrected: allows for line thickness, finite size and salt noise where one power"
              + " law holds. line: a plain line, for comparing images. classic: the counts and D"
              + " of ImageJ's Fractal Box Count.",
      persist = false)
  @Key(choices = BoxCounting.Method.class)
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
  private String sizes = BoxCounter.CLASSIC_SIZES;

  @Parameter(
      label = "Show the log-log plot",
      description = "Opens a plot of the counts, the fit and the slope at each size.",
      persist = false)
  @Key(group = OUTPUT, dialog = "true")
  private boolean plot;

  @Parameter(
      label = "Show the table of counts",
      description = "Lists the count at each box size.",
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
  public Options options() {
    BoxRange range = new BoxRange(minsize, maxsize);
    if (hasOwnSizes() && !isClassic()) {
      throw new Refusal("sizes needs method=classic; the others take minsize and maxsize.");
    } else if (range.isGiven() && isClassic()) {
      throw new Refusal(BoxCounting.NO_CLASSIC_RANGE);
    } else if (overlay != null && measuresVolumes()) {
      throw new Refusal("overlay draws on planes, and cannot be used with stack=volume.");
    }
    return super.options().with(range);
  }

  /** Returns the estimator that the keys choose. */
  public BoxCounting estimator() {
    return new BoxCounting(Names.constant(BoxCounting.Method.class, method), sizes);
  }

  @Override
  Procedure<?> procedure() {
    return new Procedure<>(estimator(), new BoxCountReport(estimator().listedSizes()));
  }

  @Override
  boolean showsPlot() {
    return plot;
  }

  @Override
  boolean showsTable() {
    return table;
  }

  @Override
  void counted(Sample sample, Supplier<Mask> pixels, Outcome outcome) {
    super.counted(sample, pixels, outcome);
    if (overlay == null) {
      return;
    } else if (Grid.count(pixels.get(), overlay) + outcome.marks().size() > MAX_OVERLAY_BOXES) {
      throw Refusal.of(
          "overlay=%d would draw over %d boxes; use a larger size.", overlay, MAX_OVERLAY_BOXES);
    }
    for (Bounds box : Grid.boxes(pixels.get(), overlay)) {
      outcome.mark(new Mark(Figure.rectangle(box), BOX_COLOUR, sample.stackIndex()));
    }
  }

  @Override
  void conclude(List<Serializable> findings, Outcome outcome, Job job) {
    super.conclude(findings, outcome, job);
    String remark = Comparability.review(only(Comparability.class, findings));
    if (!remark.isEmpty()) {
      job.conclude(remark);
    }
  }

  private boolean hasOwnSizes() {
    return !sizes.equals(BoxCounter.CLASSIC_SIZES)
        && !Arrays.equals(BoxSizes.parse(sizes, 2), BoxSizes.parse(BoxCounter.CLASSIC_SIZES, 2));
  }

  private boolean isClassic() {
    return Names.constant(BoxCounting.Method.class, method) == BoxCounting.Method.CLASSIC;
  }

  @Override
  boolean needsPlanes() {
    return overlay != null;
  }
}
