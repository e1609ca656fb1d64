package fractallab.imagej.files;

import fractallab.core.Refusal;
import ij.IJ;
import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.Opener;
import java.io.File;
import java.lang.reflect.Field;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** ImageJ's reader and its plugins, kept from showing a dialog or stopping a macro. */
final class QuietOpener {
  private QuietOpener() {}

  /**
   * Returns the image in a file of a format that ImageJ itself reads, or refuses it unless it has
   * so many planes.
   */
  static ImagePlus read(File file, long planes) {
    ImagePlus image = quietly(() -> opener().openImage(file.getAbsolutePath()));
    if (image == null || image.getWidth() == 0) {
      throw Unreadable.unknown(file);
    }
    return whole(image, planes, file);
  }

  /** Returns the image that one of ImageJ's plugins for further formats reads, or none. */
  static @Nullable ImagePlus readWithPlugins(File file) {
    ImagePlus image =
        has("HandleExtraFileTypes")
            ? quietly(
                () -> opener().openWithHandleExtraFileTypes(file.getAbsolutePath(), new int[1]))
            : null;
    return image == null || image.getWidth() == 0 ? null : whole(image, 1, file);
  }

  /** Returns what ImageJ finds in the header of a TIFF, which is nothing if it fails. */
  static FileInfo[] tiffInfo(File file) {
    FileInfo[] parts = quietly(() -> Opener.getTiffFileInfo(file.getAbsolutePath()));
    return parts == null ? new FileInfo[0] : parts;
  }

  /** ImageJ and its plugins trim a stack when memory runs out, and say nothing to their caller. */
  private static ImagePlus whole(ImagePlus image, long planes, File file) {
    FileInfo header = image.getOriginalFileInfo();
    long expected = Math.max(planes, header == null ? 0 : header.nImages);
    if (image.getStackSize() < expected) {
      throw Refusal.of(
          "Only %d of the %d planes of %s could be read. If the file is sound, memory ran out; give Java more.",
          image.getStackSize(), expected, file);
    }
    return image;
  }

  /** Returns what a call to ImageJ gives, or none if it fails. */
  static <T> @Nullable T quietly(Supplier<@Nullable T> call) {
    Object macro = swapCallingMacro(null);
    // ImageJ reports a bad file in a dialog, or on standard output, unless redirected.
    boolean redirected = IJ.redirectingErrorMessages();
    IJ.redirectErrorMessages(true);
    try {
      return call.get();
    } catch (RuntimeException e) {
      return null;
    } finally {
      IJ.redirectErrorMessages(redirected);
      swapCallingMacro(macro);
    }
  }

  private static Opener opener() {
    Opener opener = new Opener();
    opener.setSilentMode(true);
    return opener;
  }

  private static boolean has(String className) {
    try {
      return IJ.getClassLoader().loadClass(className) != null;
    } catch (ClassNotFoundException | LinkageError e) {
      return false;
    }
  }

  /**
   * IJ.error stops the macro that called the command before it looks at the redirection, and only a
   * private field says which macro that is. Sets the field, and gives what it held.
   */
  private static @Nullable Object swapCallingMacro(@Nullable Object macro) {
    try {
      Field field = IJ.class.getDeclaredField("macroInterpreter");
      field.setAccessible(true);
      Object before = field.get(null);
      field.set(null, macro);
      return before;
    } catch (ReflectiveOperationException e) {
      // An ImageJ without the field does not stop macros that way.
      return null;
    }
  }
}
