package fractallab.interactive;

import fractallab.core.Refusal;
import fractallab.image.InputImage;
import fractallab.imagej.Workbench;
import fractallab.recipe.Recipe;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.plugin.PlugIn;
import ij.plugin.frame.Recorder;
import java.awt.GraphicsEnvironment;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** The menu entries of the windows. Each starts from the active image if it can. */
public final class Launcher implements PlugIn {
  /** For ImageJ. */
  public Launcher() {}

  /** Opens {@code explorer}, {@code editor} or {@code steps}. */
  @Override
  public void run(String name) {
    // A macro is to hold the line that draws the image, and not the opening of a window.
    Recorder.disableCommandRecording();
    if (GraphicsEnvironment.isHeadless()) {
      IJ.error("Fractal Lab", "This command opens a window, and there is no screen.");
      return;
    }
    ImagePlus active = WindowManager.getCurrentImage();
    InputImage image = active == null ? null : Workbench.subjectOf(active);
    InputImage ours = image != null && Recipe.isIn(image.info()) ? image : null;
    if (name.equals("explorer")) {
      explore(ours);
      return;
    }
    Design design = designIn(image);
    String avoid =
        ours == null || design == null ? "" : Recipe.of(ours.info(), ours.label()).value("avoid");
    if (name.equals("editor")) {
      if (!avoid.isEmpty()) {
        IJ.log("IFS Editor shows the active image's maps without the steps that its game avoids.");
      }
      SwingUtilities.invokeLater(
          () -> new EditorWindow(design == null ? EditorWindow.preset("fern") : design));
    } else {
      SwingUtilities.invokeLater(
          () -> new SlowGameWindow(design == null || design.isFlame() ? null : design, avoid));
    }
  }

  private static void explore(@Nullable InputImage image) {
    try {
      Scene scene = image == null ? Scene.mandelbrot() : Scene.of(image);
      SwingUtilities.invokeLater(() -> new ExplorerWindow(scene, ""));
    } catch (Refusal refusal) {
      String why = Refusal.explain(refusal) + " Here is the Mandelbrot set.";
      SwingUtilities.invokeLater(() -> new ExplorerWindow(Scene.mandelbrot(), why));
    }
  }

  private static @Nullable Design designIn(@Nullable InputImage image) {
    try {
      return image == null ? null : Design.drawnIn(image);
    } catch (Refusal refusal) {
      IJ.log("The active image's system was not opened. " + Refusal.explain(refusal));
      return null;
    }
  }
}
