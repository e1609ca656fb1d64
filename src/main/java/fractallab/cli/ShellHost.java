package fractallab.cli;

import fractallab.image.InputImage;
import fractallab.imagej.ImageFiles;
import fractallab.imagej.ImageJServices;
import java.io.File;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The shell as a command sees it. Ctrl-C ends the process, so nothing here cancels. */
final class ShellHost extends ImageJServices {
  private final List<File> images;
  private final boolean keepsValues;
  private final boolean wantsReport;
  private final ProgressBar bar;
  private @Nullable InputImage current;

  ShellHost(List<File> images, boolean keepsValues, boolean wantsReport, ProgressBar bar) {
    this.wantsReport = wantsReport;
    this.keepsValues = keepsValues;
    this.images = images;
    this.bar = bar;
  }

  @Override
  public boolean cancelled() {
    return false;
  }

  @Override
  public void progress(double done) {
    bar.show(done);
  }

  @Override
  public @Nullable InputImage currentImage() {
    if (current == null && !images.isEmpty()) {
      current = ImageFiles.open(images.get(0));
    }
    return current;
  }

  @Override
  public boolean keepsValues() {
    return keepsValues;
  }

  @Override
  public boolean wantsReport() {
    return wantsReport;
  }

  @Override
  public List<File> imageFiles() {
    return images;
  }

  @Override
  public InputImage open(String path) {
    return ImageFiles.open(new File(path));
  }
}
