package fractallab.analysis;

import fractallab.image.InputImage;
import fractallab.render.Plane;
import org.jspecify.annotations.Nullable;

/** Knows a section that was stained with haematoxylin or eosin by its mean colour. */
final class Stain {
  private static final int ROWS = 32;

  /** Green lies at least this share under the mean of red and blue. */
  private static final double TINT = 0.05;

  private Stain() {}

  /**
   * Returns whether an image is pink or purple. Magenta fluorescence is not, since it has next to
   * no green. A stack is judged by all of its planes.
   */
  static boolean isIn(InputImage image) {
    double red = sum(image.inColours(0xFF0000));
    double green = sum(image.inColours(0xFF00));
    double blue = sum(image.inColours(0xFF));
    double others = (red + blue) / 2;
    return green < Math.min(red, blue) && green < (1 - TINT) * others && 2 * green > others;
  }

  /** Adds up some rows of every plane, or returns NaN if the image has no colours. */
  private static double sum(@Nullable InputImage part) {
    if (part == null) {
      return Double.NaN;
    }
    int[] size = part.size();
    float[] row = new float[size[0]];
    double sum = 0;
    for (int i = 0; i < size[3] * size[4]; i++) {
      Plane plane = part.plane(0, i % size[3], i / size[3]);
      for (int y = 0; y < size[1]; y += size[1] / ROWS + 1) {
        plane.read(y, row);
        for (float value : row) {
          sum += value;
        }
      }
    }
    return sum;
  }
}
