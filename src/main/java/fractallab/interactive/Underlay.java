package fractallab.interactive;

import fractallab.geometry.Affine2;
import fractallab.geometry.Bounds;
import fractallab.image.InputImage;
import fractallab.imagej.Workbench;
import ij.ImagePlus;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;

/** An image to trace, and where it lies in the plane. */
final class Underlay {
  private static final int MAX_SIDE = 1024;

  final BufferedImage image;
  final Bounds place;
  final InputImage subject;

  /**
   * Takes a copy of an image as it is displayed. One whose own coordinates hold the frame lies in
   * those, and any other in the middle of the frame, as large as fits.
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
    subject = Workbench.subjectOf(source);
    Bounds own = subject.view().bounds();
    boolean inPlace =
        subject.view().yUp()
            && own.width() < 4 * Math.max(frame.width(), frame.height())
            && own.holdsDisc((frame.xmin + frame.xmax) / 2, (frame.ymin + frame.ymax) / 2, 0)
            && own.union(frame).width() < 1.01 * own.width();
    place = inPlace ? own : fitted(frame, (double) width / height);
  }

  /** Returns the map from the plane to the pixel coordinates of the subject. */
  Affine2 toPixels() {
    double across = subject.size()[0] / place.width();
    double down = subject.size()[1] / place.height();
    return new Affine2(across, 0, 0, -down, -across * place.xmin, down * place.ymax);
  }

  private static Bounds fitted(Bounds frame, double shape) {
    double across = Math.min(frame.width(), frame.height() * shape) / 2;
    double x = (frame.xmin + frame.xmax) / 2;
    double y = (frame.ymin + frame.ymax) / 2;
    return new Bounds(x - across, x + across, y - across / shape, y + across / shape);
  }
}
