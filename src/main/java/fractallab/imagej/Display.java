package fractallab.imagej;

import fractallab.core.Row;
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
    if (outcome.isMeasurement() && !outcome.summary().rows().isEmpty()) {
      ResultsTable results = ResultsTable.getResultsTable();
      if (results.getColumnHeading(0) == null) {
        // Analyze › Measure writes by column number, so its columns are set aside before ours.
        results.setDefaultHeadings();
      }
      append(outcome.summary(), results).show("Results");
    }
    Table details = outcome.showsDetails() ? outcome.details() : null;
    if (details != null) {
      Details.keep(details);
      if (!GraphicsEnvironment.isHeadless()) {
        append(details, new ResultsTable()).show(details.name());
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

  private static ResultsTable append(Table table, ResultsTable results) {
    // A missing Theory must not read as a dimension of 0.
    results.setNaNEmptyCells(true);
    for (Row row : table.rows()) {
      results.incrementCounter();
      for (int column = 0; column <= results.getLastColumn(); column++) {
        if (results.columnExists(column)) {
          // A column that Analyze › Measure made would show 0 in our rows.
          results.addValue(column, Double.NaN);
        }
      }
      for (String column : row.cells().keySet()) {
        String text = row.text(column).replaceAll("\\p{Cntrl}", " ");
        if (column.equals("Label")) {
          results.addLabel(text);
        } else if (row.cells().get(column) instanceof String) {
          results.addValue(column, text);
        } else {
          results.addValue(column, row.number(column));
        }
      }
    }
    return results;
  }
}
