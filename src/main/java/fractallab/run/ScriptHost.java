package fractallab.run;

import fractallab.core.Refusal;
import fractallab.image.DrawnInput;
import fractallab.image.ImgInput;
import fractallab.image.InputImage;
import fractallab.image.UnreadImage;
import fractallab.render.Palette;
import fractallab.render.Picture;
import fractallab.render.Stack;
import java.io.File;
import java.util.Collections;
import java.util.List;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.jspecify.annotations.Nullable;

/**
 * The host of a command that a program runs, through SciJava or the typed API. Interrupting the
 * thread that made it cancels the command.
 */
public final class ScriptHost implements Host {
  private final Thread caller = Thread.currentThread();
  private final @Nullable ScriptServices imageJ = findImageJ();
  private final @Nullable InputImage input;
  private volatile boolean interrupted;

  /** Makes a host whose active image is this one. */
  public ScriptHost(@Nullable InputImage input) {
    this.input = input;
  }

  /**
   * Returns an ImgLib2 image, a Dataset or an ImagePlus as commands read it.
   *
   * @throws Refusal for any other object
   */
  public static InputImage subject(Object image) {
    if (image instanceof RandomAccessibleInterval) {
      return ImgInput.of((RandomAccessibleInterval<?>) image);
    }
    ScriptServices services = findImageJ();
    InputImage subject = services == null ? null : services.subject(image);
    if (subject == null) {
      throw Refusal.of("input must be an image, not a %s.", image.getClass().getSimpleName());
    }
    return subject;
  }

  /** Returns an outcome's image: an ImgPlus where ImageJ2 is present, and otherwise an Img. */
  public static Img<FloatType> image(Outcome outcome, Stack stack) {
    return DrawnInput.give(stack, outcome.title(), outcome.info(), outcome.properties());
  }

  @Override
  public boolean cancelled() {
    if (caller.isInterrupted()) {
      interrupted = true;
    }
    return interrupted;
  }

  @Override
  public @Nullable InputImage currentImage() {
    return input;
  }

  @Override
  public int defaultThreads() {
    return imageJ == null ? 0 : imageJ.defaultThreads();
  }

  @Override
  public InputImage open(String path) {
    return imageJ("Opening " + path).open(path);
  }

  @Override
  public List<UnreadImage> images(List<File> files, boolean volumes) {
    return imageJ("Reading files").images(files, volumes);
  }

  @Override
  public boolean isOurResult(File file) {
    return imageJ != null && imageJ.isOurResult(file);
  }

  @Override
  public String runMacro(File macro, Picture picture) {
    return imageJ("A macro").runMacro(macro, picture);
  }

  @Override
  public @Nullable Palette lut(String name) {
    return imageJ == null ? null : imageJ.lut(name);
  }

  @Override
  public List<String> lutNames() {
    return imageJ == null ? Collections.emptyList() : imageJ.lutNames();
  }

  /** Returns ImageJ's services, or refuses what needs them. */
  public ScriptServices imageJ(String what) {
    if (imageJ == null) {
      throw Refusal.of("%s needs ImageJ's library, ij.jar, on the class path.", what);
    }
    return imageJ;
  }

  /** The class is named as text, because this package is below it and works without ImageJ. */
  private static @Nullable ScriptServices findImageJ() {
    try {
      ClassLoader loader = ScriptHost.class.getClassLoader();
      return loader.getResource("ij/IJ.class") == null
          ? null
          : Class.forName("fractallab.imagej.LibraryServices")
              .asSubclass(ScriptServices.class)
              .getConstructor()
              .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
