package fractallab.imagej;

import fractallab.image.InputImage;
import fractallab.render.Chart;
import fractallab.run.Outcome;
import fractallab.run.ScriptServices;
import ij.ImagePlus;
import ij.Prefs;
import java.io.File;
import org.jspecify.annotations.Nullable;

/** ImageJ's library as a script's host uses it. None of it needs a window. */
public final class LibraryServices extends ImageJServices implements ScriptServices {
  /** For the script's host, which finds this class by name. */
  public LibraryServices() {}

  @Override
  public boolean cancelled() {
    return false;
  }

  @Override
  public int defaultThreads() {
    return Prefs.getThreads();
  }

  @Override
  public InputImage open(String path) {
    return ImageFiles.open(new File(path));
  }

  @Override
  public Object plot(Chart chart) {
    return Plots.of(chart).getImagePlus();
  }

  @Override
  public @Nullable InputImage subject(Object image) {
    return image instanceof ImagePlus ? new ImagePlusInput((ImagePlus) image) : null;
  }

  @Override
  public void mark(String label, Outcome outcome, Object image) {
    Display.mark(label, outcome, (ImagePlus) image);
  }
}
