package fractallab.run;

import fractallab.image.InputImage;
import fractallab.render.Chart;
import org.jspecify.annotations.Nullable;

/** What ImageJ's library adds for a script if it is on the class path: files, LUTs and plots. */
public interface ScriptServices extends Host {
  /** Returns a chart as an ImagePlus. */
  Object plot(Chart chart);

  /** Returns an ImagePlus as commands read it, or none for any other object. */
  @Nullable InputImage subject(Object image);

  /** Draws an outcome's marks into the overlay of an ImagePlus. */
  void mark(String label, Outcome outcome, Object image);
}
