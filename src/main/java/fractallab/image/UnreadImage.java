package fractallab.image;

import java.io.File;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/**
 * An image that lies in files and is not read yet: one file, one series of a file, a set of files
 * or a folder of slices.
 */
public final class UnreadImage {
  /** The name of its path, with that of its series. */
  public final String name;

  /** The file that it is known by, or the folder of its slices. */
  public final File path;

  /** Every file that is read for it. */
  public final List<File> files;

  private final Supplier<InputImage> opener;

  /** Takes the means to read it. */
  public UnreadImage(String name, File path, List<File> files, Supplier<InputImage> opener) {
    this.name = name;
    this.path = path;
    this.files = Collections.unmodifiableList(files);
    this.opener = opener;
  }

  /**
   * Opens it anew. A large image reads each plane when that is asked for.
   *
   * @throws fractallab.core.Refusal with the cause and a way out, if it cannot be read
   */
  public InputImage open() {
    return opener.get();
  }
}
