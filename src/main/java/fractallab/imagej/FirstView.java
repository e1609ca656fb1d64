package fractallab.imagej;

import fractallab.command.Catalog;
import fractallab.run.Setting;
import ij.IJ;
import ij.ImagePlus;
import ij.gui.GUI;
import ij.gui.ImageCanvas;
import java.awt.GraphicsEnvironment;
import org.jspecify.annotations.Nullable;

/**
 * Makes line drawings look well on a small screen, where ImageJ would shrink them to dim hairlines.
 * None of this applies to a macro, whose results must not depend on the screen.
 */
final class FirstView {
  private static final int USUAL_SIDE = 1024;

  /** The height that ImageJ's bar and an image window's title take above the image. */
  private static final int CHROME = 165;

  private static final int LEAST_SIDE = 400;

  private FirstView() {}

  /** Returns what a field holds in a dialog that is opened for the first time. */
  static String dialogText(Catalog entry, Setting setting) {
    if (setting.key().equals("width") && drawsLines(entry) && !GraphicsEnvironment.isHeadless()) {
      return width(GUI.getMaxWindowBounds(IJ.getInstance()).height);
    }
    return setting.dialogText();
  }

  /** Returns the width at which a square image opens unshrunk; empty if the usual one does. */
  static String width(int screenHeight) {
    int room = screenHeight - CHROME;
    return room >= USUAL_SIDE ? "" : Integer.toString(Math.max(LEAST_SIDE, room / 50 * 50));
  }

  /** Narrows the display range of a line drawing that opened shrunk, to make up for that. */
  static void brighten(Catalog entry, @Nullable ImagePlus image) {
    ImageCanvas canvas = image == null ? null : image.getCanvas();
    if (image != null && canvas != null && drawsLines(entry) && canvas.getMagnification() < 1) {
      if (image.getBitDepth() == 32 && !image.isComposite()) {
        image.setDisplayRange(0, canvas.getMagnification());
        image.updateAndDraw();
      }
    }
  }

  private static boolean drawsLines(Catalog entry) {
    return entry.name().matches("lsystem|graftal|curve|circle-inversion");
  }
}
