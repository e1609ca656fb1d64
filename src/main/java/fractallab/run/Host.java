package fractallab.run;

import fractallab.core.Monitor;
import fractallab.core.Refusal;
import fractallab.geometry.Figure;
import fractallab.image.InputImage;
import fractallab.image.UnreadImage;
import fractallab.render.Palette;
import fractallab.render.Picture;
import java.io.File;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The environment in which a command runs: ImageJ, the shell or a program. Through it a command
 * reaches images, ROIs and lookup tables without depending on ImageJ, and reports its progress.
 *
 * <p>Only {@link #cancelled} must be implemented, so {@code () -> false} is a host. The defaults
 * describe one that has no images, and refuse to open a file or run a macro.
 */
public interface Host extends Monitor {
  /** Returns the active image, or null if there is none. */
  default @Nullable InputImage currentImage() {
    return null;
  }

  /** Returns all open images, except plots and the masks and maps that an analysis made. */
  default List<InputImage> openImages() {
    InputImage active = currentImage();
    return active == null ? Collections.emptyList() : Collections.singletonList(active);
  }

  /**
   * Returns false if only the displayed colours of a new image will be kept, as in a PNG, so that a
   * generator need not compute its raw values.
   */
  default boolean keepsValues() {
    return true;
  }

  /**
   * Returns whether the host may ask for a study's report, which needs a picture of each object.
   */
  default boolean wantsReport() {
    return false;
  }

  /** Returns whether a file holds a mask, map or plot that an analysis made. */
  default boolean isOurResult(File file) {
    return false;
  }

  /** Returns the image files that were named on the command line. */
  default List<File> imageFiles() {
    return Collections.emptyList();
  }

  /**
   * Returns the images that some files hold, from their headers. Each series of a file is an image,
   * and a set of files is one.
   *
   * @param volumes whether the single planes of a folder are the slices of one image
   * @throws Refusal if this host cannot read files
   */
  default List<UnreadImage> images(List<File> files, boolean volumes) {
    throw new Refusal("A script cannot open files here; pass the image as input.");
  }

  /**
   * Returns the open image with this title, or else reads the image file of this name.
   *
   * @throws Refusal if there is neither, or this host cannot open images
   */
  default InputImage open(String titleOrPath) {
    throw Refusal.of("A script cannot open %s here; pass the image as input.", titleOrPath);
  }

  /**
   * Returns ROIs as figures in pixel coordinates; the list is empty if there are none.
   *
   * @param fromManager true for all ROIs of the ROI Manager, and false for that of the active image
   */
  default List<Figure> figures(boolean fromManager) {
    return Collections.emptyList();
  }

  /**
   * Runs a macro file with a picture as the active image, and returns the text that it returns.
   *
   * @throws Refusal if the macro fails, or this host cannot run macros
   */
  default String runMacro(File macro, Picture picture) {
    throw new Refusal("A macro can be run only in ImageJ or from the shell.");
  }

  /** Returns the host's lookup table of this name, such as Fire, or null if it has none. */
  default @Nullable Palette lut(String name) {
    return null;
  }

  /** Returns the names that {@link #lut} knows. */
  default List<String> lutNames() {
    return Collections.emptyList();
  }

  /** Returns the number of threads for a command that is given none, or 0 for one per core. */
  default int defaultThreads() {
    return 0;
  }

  /** Records the stack trace of a fault that does not stop a batch, where the user can copy it. */
  default void reportFault(Throwable fault) {
    fault.printStackTrace(System.err);
  }
}
