package fractallab.imagej.files;

import ij.ImagePlus;
import java.io.File;
import org.jspecify.annotations.Nullable;

/** An image with the facts from its file. */
public final class OpenedImage {
  public final ImagePlus image;

  /** The file that we read it from, if we did. */
  public @Nullable File file;

  private @Nullable FileFacts facts;

  OpenedImage(ImagePlus image, @Nullable FileFacts facts) {
    this.image = image;
    this.facts = facts;
  }

  /** Returns an image that ImageJ opened or made. Its file is looked at when facts are needed. */
  public static OpenedImage of(ImagePlus image) {
    return new OpenedImage(image, null);
  }

  /** Returns what is known from the file. */
  public synchronized FileFacts facts() {
    if (facts == null) {
      facts = Provenance.of(image);
    }
    return facts;
  }
}
