package fractallab.imagej;

import fractallab.image.InputImage;
import fractallab.run.Outcome;
import ij.ImagePlus;
import ij.io.Opener;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Lets tests in other packages cross between our images and ImageJ's. */
public final class TestImages {
  private TestImages() {}

  /** The image that ImageJ would show. */
  public static ImagePlus shown(Outcome outcome) {
    return Images.of(outcome, outcome.stack());
  }

  /** The image that ImageJ reads from the TIFF that we write. */
  public static ImagePlus reopened(Outcome outcome) {
    ByteArrayOutputStream tiff = new ByteArrayOutputStream();
    try {
      ImageFiles.tiff(outcome, outcome.stack()).writeTo(tiff);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    ImagePlus image = new Opener().deserialize(tiff.toByteArray());
    image.setTitle(outcome.title());
    return image;
  }

  /** An ImageJ image as commands read it. */
  public static InputImage subject(ImagePlus image) {
    return new ImagePlusInput(image);
  }
}
