package fractallab.imagej;

import fractallab.geometry.Figure;
import fractallab.image.InputImage;
import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.WindowManager;
import ij.gui.Roi;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * ImageJ as a command sees it. The active image is fixed at the start, as it is kept per thread.
 */
final class ImageJHost extends ImageJServices {
  private final @Nullable ImagePlus image = ResultWindows.meantBy(WindowManager.getCurrentImage());
  private final BooleanSupplier stop;
  private final boolean showsProgress;
  private volatile boolean consulted;

  private ImageJHost(BooleanSupplier stop, boolean showsProgress) {
    this.stop = stop;
    this.showsProgress = showsProgress;
  }

  /** With the progress bar, and stopped by Esc. */
  static ImageJHost forRun() {
    return new ImageJHost(IJ::escapePressed, true);
  }

  /** Silent, and stopped when the preview is out of date. */
  static ImageJHost forPreview(BooleanSupplier outdated) {
    return new ImageJHost(outdated, false);
  }

  @Nullable ImagePlus image() {
    return image;
  }

  @Override
  public boolean cancelled() {
    return stop.getAsBoolean();
  }

  @Override
  public void progress(double done) {
    if (showsProgress) {
      // ImageJ hides the bar at 1, and itself skips updates that come too fast.
      IJ.showProgress(Math.min(done, 0.999));
    }
  }

  @Override
  public @Nullable InputImage currentImage() {
    consulted = true;
    if (image == null) {
      return null;
    }
    ResultWindows.refusePlot(image);
    return new ImagePlusInput(image);
  }

  @Override
  public List<InputImage> openImages() {
    List<InputImage> images = new ArrayList<>();
    int[] ids = WindowManager.getIDList();
    for (int i = 0; ids != null && i < ids.length; i++) {
      ImagePlus open = WindowManager.getImage(ids[i]);
      if (open != null && ResultWindows.isUsersOwn(open)) {
        images.add(new ImagePlusInput(open));
      }
    }
    return images;
  }

  /** Whether the command read the active image or its ROI. */
  boolean usedImage() {
    return consulted && image != null;
  }

  @Override
  public int defaultThreads() {
    return Prefs.getThreads();
  }

  @Override
  public void reportFault(Throwable fault) {
    Faults.report(fault);
  }

  @Override
  public InputImage open(String titleOrPath) {
    ImagePlus open = WindowManager.getImage(titleOrPath);
    return open != null ? new ImagePlusInput(open) : ImageFiles.open(new File(titleOrPath));
  }

  @Override
  public List<Figure> figures(boolean fromManager) {
    consulted |= !fromManager;
    List<Figure> figures = new ArrayList<>();
    for (Roi roi : Rois.of(image, fromManager)) {
      figures.add(Rois.toFigure(roi));
    }
    return figures;
  }
}
