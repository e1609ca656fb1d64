package fractallab.imagej;

import fractallab.core.Digits;
import fractallab.geometry.Viewport;
import fractallab.render.Picture;
import fractallab.text.Numbers;
import ij.ImagePlus;
import ij.measure.Calibration;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts a viewport into an image's calibration, and gets it back. */
final class Calibrations {
  /** A TIFF keeps the pixel size as a 32-bit fraction; this property keeps every digit. */
  private static final String EXACT = "Viewport";

  /** With y up, ImageJ takes an origin of exactly 0 to mean the bottom row. */
  private static final double NEARLY_ZERO = 1e-12;

  private Calibrations() {}

  static void apply(Picture picture, ImagePlus image) {
    Viewport view = picture.view();
    Calibration scale = image.getLocalCalibration();
    scale.setUnit(picture.unit());
    scale.pixelWidth = view.pixelSize();
    scale.pixelHeight = view.pixelSize() * picture.stretch()[0];
    scale.xOrigin = view.column(0);
    scale.yOrigin = view.yUp() && view.row(0) == 0 ? NEARLY_ZERO : view.row(0);
    scale.setInvertY(view.yUp());
    if (picture.depth() > 1) {
      scale.pixelDepth = view.pixelSize() * picture.stretch()[1];
      scale.zOrigin = -picture.zmin() / view.pixelSize();
    }
    double[] exact = {view.width(), view.height(), view.x(0), view.y(0), view.pixelSize()};
    image.setProp(
        EXACT, Arrays.stream(exact).mapToObj(Digits::exact).collect(Collectors.joining(" ")));
  }

  /** The viewport of one of our images, also after it was cropped or scaled; none for others. */
  static @Nullable Viewport view(ImagePlus image) {
    double[] exact =
        Arrays.stream(new ImagePlusInput(image).property(EXACT).split(" ", -1))
            .mapToDouble(Numbers::parse)
            .toArray();
    Calibration scale = image.getLocalCalibration();
    int width = image.getWidth();
    int height = image.getHeight();
    boolean yUp = scale.getInvertY();
    if (exact.length != 5) {
      return null;
    } else if (exact[0] == width && exact[1] == height) {
      return new Viewport(width, height, exact[2], exact[3], exact[4], yUp);
    }
    double pixel = scale.pixelWidth;
    return new Viewport(
        width, height, -scale.xOrigin * pixel, scale.yOrigin * (yUp ? pixel : -pixel), pixel, yUp);
  }
}
