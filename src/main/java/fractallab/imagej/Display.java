package fractallab.imagej;

import fractallab.core.Table;
import fractallab.render.Chart;
import fractallab.render.Mark;
import fractallab.render.Stack;
import fractallab.run.Outcome;
import ij.IJ;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Plot;
import ij.gui.Roi;
import ij.macro.Interpreter;
import ij.measure.ResultsTable;
import java.awt.GraphicsEnvironment;
import org.jspecify.annotations.Nullable;

/** Shows an outcome in ImageJ's windows. */
final class Display {
  private Display() {}

  /** Shows all of an outcome, with its image under this title, and returns the latest new image. */
  static @Nullable ImagePlus show(
      String label, Outcome outcome, String title, @Nullable ImagePlus input) {
    for (String warning : outcome.warnings()) {
      IJ.log(label + ": " + warning);
    }
    if (input != null && !outcome.marks().isEmpty()) {
      mark(label, outcome, input);
    }
    boolean hasRows = outcome.isMeasurement() && !outcome.summary().rows().isEmpty();
    if (hasRows) {
      ResultsTables.addToResults(outcome.summary());
    }
    Table details = outcome.showsDetails() ? outcome.details() : null;
    if (details != null) {
      Details.keep(details);
      if (!GraphicsEnvironment.isHeadless()) {
        ResultsTables.append(details, new ResultsTable()).show(details.name());
      }
    }
    ImagePlus opened = null;
    Chart chart = outcome.chart();
    if (outcome.showsChart() && chart != null && !chart.series().isEmpty()) {
      Plot plot = Plots.of(chart);
      ResultWindows.notePlot(plot, input);
      plot.show();
      opened = plot.getImagePlus();
    }
    Stack stack = outcome.stack();
    if (stack != null) {
      opened = Images.of(outcome, stack);
      opened.setTitle(title);

      opened.show();
    }
    if (hasRows && !Interpreter.isBatchMode()) {
      ResultsTables.raise(stack == null && opened != null ? opened.getWindow() : null);
    }
    return opened;
  }

  /** Replaces what this command drew before, and keeps the user's own overlay. */
  static void mark(String label, Outcome outcome, ImagePlus image) {
    Overlay overlay = image.getOverlay() == null ? new Overlay() : image.getOverlay();
    overlay.remove(label);
    for (Mark mark : outcome.marks()) {
      Roi roi = Rois.toRoi(mark, image);
      roi.setName(label);
      overlay.add(roi);
    }
    image.setOverlay(overlay);
  }
}
