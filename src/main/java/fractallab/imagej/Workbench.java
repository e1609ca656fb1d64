package fractallab.imagej;

import fractallab.command.Catalog;
import fractallab.image.InputImage;
import fractallab.render.Picture;
import ij.ImagePlus;
import java.awt.Window;
import java.awt.image.BufferedImage;
import java.util.Map;

/** What the interactive windows need of ImageJ and of the bridge. */
public final class Workbench {
  private Workbench() {}

  /** Runs a command on this thread as its dialog's OK would: it is shown and recorded. */
  public static void run(String name, Map<String, String> values) {
    Bridge.run(Catalog.named(name), () -> values, false, true);
  }

  /** Returns a preset's name as dialogs spell it out. */
  public static String presetTitle(String preset) {
    return Wording.words("preset", preset);
  }

  /** Returns an image as commands read it. */
  public static InputImage subjectOf(ImagePlus image) {
    return new ImagePlusInput(image);
  }

  /** Returns a picture as it is displayed, with its overlay. */
  public static BufferedImage imageOf(Picture picture) {
    return Overlays.toImage(Overlays.flatten(picture));
  }

  /** Opens the manual's section on the window with this menu label. */
  public static void showHelp(Window owner, String label) {
    Help.show(owner, label, Help.ofWindow(label));
  }
}
