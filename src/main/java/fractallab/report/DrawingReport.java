package fractallab.report;

import fractallab.analysis.BoxCounting;
import fractallab.analysis.Measured;
import fractallab.analysis.Pipeline;
import fractallab.analysis.Roughness;
import fractallab.core.Job;
import fractallab.core.Row;
import fractallab.core.Warning;
import fractallab.measure.BoxCount;
import fractallab.measure.Variogram;
import fractallab.render.PictureWithRow;
import fractallab.render.Shown;
import java.util.Collections;

/** What the key {@code measure} adds to the row of a picture that was just drawn. */
public final class DrawingReport {
  private DrawingReport() {}

  /** Measures what a drawing shows as the analyses do by default, and adds that to its row. */
  public static void measure(PictureWithRow drawing, Job job) {
    Row row = drawing.row();
    Measured<?> measured;
    if (drawing.shown() == Shown.HEIGHTS) {
      Measured<Variogram> found = Pipeline.measure(drawing, Roughness.byVariogram(null), job);
      Variogram surface = found.result;
      start(row, surface.dimension(), found).put("Slope", surface.slope());
      row.put("Fit", surface.fit()).put("Scaling", surface.scaling());
      measured = found;
    } else {
      Measured<BoxCount> found =
          Pipeline.measure(drawing, new BoxCounting(BoxCounting.Method.CORRECTED), job);
      BoxCount count = found.result;
      start(row, count.dimension(), found).put("DLow", count.low()).put("DHigh", count.high());
      row.put("Slope", count.slope());
      row.put("Fit", count.fit()).put("Scaling", count.scaling());
      row.put("Foreground", Phrases.foreground(found.decision));
      measured = found;
    }
    row.put("Warning", Phrases.warnings(measured.warnings, Collections.emptyList()));
    Warning.sentences(measured.warnings).forEach(job::warn);
  }

  private static Row start(Row row, double dimension, Measured<?> measured) {
    row.put("D", dimension);
    return Double.isNaN(measured.theory) ? row : row.put("Error", dimension - measured.theory);
  }
}
