package fractallab.ifs.fit;

import fractallab.Lab;
import fractallab.imagej.TestImages;
import fractallab.run.Outcome;
import ij.ImagePlus;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;

/** A preset as a user might find it: dark on white, turned by interpolation, and saved as JPEG. */
final class TurnedJpeg {
  private TurnedJpeg() {}

  /** The figure is {@code side} pixels across before it is turned. The JPEG's quality is 75. */
  static ImagePlus of(String preset, int side, double degrees) {
    Outcome mask =
        Lab.run(
            "chaos-game",
            "preset=" + preset,
            "width=" + side,
            "height=" + side,
            "result=mask",
            "points=" + 10 * side * side);
    ImageProcessor figure = new ColorProcessor(side, side, Lab.picture(mask).displayed());
    figure.invert();
    int room = side * 4 / 3;
    ImageProcessor page = new ColorProcessor(room, room);
    page.setColor(Color.WHITE);
    page.fill();
    page.insert(figure, (room - side) / 2, (room - side) / 2);
    page.setInterpolationMethod(ImageProcessor.BILINEAR);
    page.setBackgroundValue(0xFFFFFF);
    page.rotate(degrees);
    try {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      ImageIO.write(page.getBufferedImage(), "jpg", bytes);
      return new ImagePlus(preset, ImageIO.read(new ByteArrayInputStream(bytes.toByteArray())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Outcome fit(ImagePlus image, String... options) {
    return Lab.runOn(TestImages.subject(image), "fit-ifs", options);
  }
}
