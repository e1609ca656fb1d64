package fractallab.interactive;

import fractallab.geometry.Bounds;
import fractallab.image.InputImage;
import fractallab.imagej.Workbench;
import fractallab.recipe.Recipe;
import ij.ImagePlus;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;

/** An image to trace, and where it lies in the plane. */
final class Underlay {
  private static final int MAX_SIDE = 1024;

  final BufferedImage image;
  final Bounds place;

  /**
   * Takes a copy of an image as it is displayed. One that was drawn from a system lies in its own
   * coordinates, and any other in the middle of the frame, as large as fits.
   */
  Underlay(ImagePlus source, Bounds frame) {
    double shrink =
        Math.min(1, (double) MAX_SIDE / Math.max(source.getWidth(), source.getHeight()));
    int width = (int) Math.max(1, shrink * source.getWidth());
    int height = (int) Math.max(1, shrink * source.getHeight());
    image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D copy = image.createGraphics();
    copy.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    copy.drawImage(source.getImage(), 0, 0, width, height, null);
    copy.dispose();
    InputImage subject = Workbench.subjectOf(source);
    Bounds own = subject.view().bounds();
    boolean inPlace =
        Recipe.isIn(subject.info())
            && subject.view().yUp()
            && own.width() < 4 * Math.max(frame.width(), frame.height())
            && own.holdsDisc((frame.xmin + frame.xmax) / 2, (frame.ymin + frame.ymax) / 2, 0)
            && own.union(frame).width() < 1.01 * own.width();
    place = inPlace ? own : fitted(frame, (double) width / height);
  }

  private static Bounds fitted(Bounds frame, double shape) {
    double across = Math.min(frame.width(), frame.height() * shape) / 2;
    double x = (frame.xmin + frame.xmax) / 2;
    double y = (frame.ymin + frame.ymax) / 2;
    return new Bounds(x - across, x + across, y - across / shape, y + across / shape);
  }
}
