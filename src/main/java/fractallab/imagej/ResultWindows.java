package fractallab.imagej;

import fractallab.core.Refusal;
import fractallab.image.ImageProperties;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Plot;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the windows that our measurements opened. A plot comes to the front after each run, and
 * the next run must not measure it. A duplicate of a plot is an image like any other.
 */
final class ResultWindows {
  /** For each plot, the ID of the image that it is about, or 0. */
  private static final Map<Object, Integer> PLOTS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private ResultWindows() {}

  static void notePlot(Plot plot, @Nullable ImagePlus input) {
    PLOTS.put(plot, input == null ? 0 : input.getID());
    plot.getImagePlus().setProp(ImageProperties.RESULT, "plot");
  }

  /** Returns whether an image is no plot, and none of our masks and maps. */
  static boolean isUsersOwn(ImagePlus image) {
    return plotOf(image) == null
        && new ImagePlusInput(image).property(ImageProperties.RESULT).isEmpty();
  }

  /**
   * Returns the image that one of our plots is about, if that is open, or else the image itself.
   */
  static @Nullable ImagePlus meantBy(@Nullable ImagePlus image) {
    int id = image == null ? 0 : PLOTS.getOrDefault(plotOf(image), 0);
    ImagePlus input = id == 0 ? null : WindowManager.getImage(id);
    return input == null ? image : input;
  }

  static void refusePlot(ImagePlus image) {
    if (PLOTS.containsKey(plotOf(image))) {
      throw Refusal.of(
          "The active window is the plot %s; click the image that you mean.",
          Refusal.quote(image.getTitle()));
    }
  }

  private static @Nullable Object plotOf(ImagePlus image) {
    return image.getProperty(Plot.PROPERTY_KEY);
  }
}
