package fractallab.imagej;

import fractallab.core.Refusal;
import fractallab.core.Warning;
import fractallab.geometry.Figure;
import fractallab.geometry.Viewport;
import fractallab.image.ImageWarning;
import fractallab.image.InputImage;
import fractallab.image.Reading;
import fractallab.image.Region;
import fractallab.image.Threshold;
import fractallab.image.VoxelSize;
import fractallab.imagej.files.OpenedImage;
import fractallab.render.Plane;
import ij.CompositeImage;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.io.FileInfo;
import ij.process.ImageProcessor;
import java.io.File;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** An ImagePlus as commands read it. Nothing here changes the image. */
final class ImagePlusInput implements InputImage {
  private final OpenedImage opened;
  private final ImagePlus image;
  private final Reading reading;

  /** The bits of 0xRRGGBB that are measured, or 0 for all of a colour. */
  private final int parts;

  private @Nullable PixelValues values;

  ImagePlusInput(ImagePlus image) {
    this(OpenedImage.of(image), Reading.MEANT);
  }

  ImagePlusInput(OpenedImage opened, Reading reading) {
    this(opened, reading, 0);
  }

  private ImagePlusInput(OpenedImage opened, Reading reading, int parts) {
    this.parts = parts;
    this.opened = opened;
    this.image = opened.image;
    this.reading = reading;
  }

  @Override
  public String label() {
    return image.getTitle();
  }

  @Override
  public @Nullable File file() {
    FileInfo origin = image.getOriginalFileInfo();
    return origin == null || origin.directory == null || origin.directory.isEmpty()
        ? opened.file
        : new File(origin.getFilePath());
  }

  @Override
  public int[] size() {
    return image.getDimensions();
  }

  @Override
  public int[] position() {
    return new int[] {image.getC() - 1, image.getZ() - 1, image.getT() - 1};
  }

  @Override
  public Plane plane(int channel, int slice, int frame) {
    Object pixels = pixels(image.getStackIndex(channel + 1, slice + 1, frame + 1));
    return values().plane(pixels, image.getHeight());
  }

  @Override
  public double @Nullable [] exact(int channel, int slice, int frame) {
    return opened.exact(image.getStackIndex(channel + 1, slice + 1, frame + 1));
  }

  @Override
  public InputImage as(Reading other) {
    return other == reading ? this : new ImagePlusInput(opened, other, parts);
  }

  @Override
  public String meaning() {
    return values().description();
  }

  @Override
  public List<String> channelNames() {
    List<String> names = new ArrayList<>(opened.facts().channelNames());
    for (int c = names.size(); c < image.getNChannels() && image.getNChannels() > 1; c++) {
      String label = image.getStack().getShortSliceLabel(c + 1);
      int top =
          image instanceof CompositeImage
              ? ((CompositeImage) image).getChannelLut(c + 1).getRGB(255) & 0xFFFFFF
              : 0;
      String colour = top == 0xFF0000 ? "red" : top == 0xFF00 ? "green" : top == 0xFF ? "blue" : "";
      names.add(label == null || label.isEmpty() ? colour : label);
    }
    return names;
  }

  @Override
  public @Nullable InputImage inColours(int chosen) {
    return !values().storesColours()
        ? null
        : chosen == parts ? this : new ImagePlusInput(opened, reading, chosen);
  }

  @Override
  public int flatColours() {
    return values().flatColours();
  }

  @Override
  public boolean hasInvertingLut() {
    int[] table = opened.facts().palette();
    boolean inverting =
        table == null
            ? image.isInvertedLut()
            : table.length == 256 && table[0] == -1 && table[255] == 0xFF000000;
    return inverting && meaning().isEmpty() && !isMinIsWhite();
  }

  @Override
  public boolean isMinIsWhite() {
    return values().isMinIsWhite();
  }

  @Override
  public List<Warning> warnings(boolean asVolume) {
    if (asVolume) {
      opened.facts().requireEvenSlices();
    }
    List<Warning> warnings = opened.facts().warnings();
    if (asVolume && voxel().lacksDepth()) {
      warnings.add(ImageWarning.NO_DEPTH.with());
    }
    return warnings;
  }

  private synchronized PixelValues values() {
    if (values == null) {
      values = new PixelValues(image, opened.facts(), reading, parts, this::pixels);
    }
    return values;
  }

  /** A virtual stack reads its file here, and must not do so from two threads at once. */
  private synchronized Object pixels(int index) {
    // To make a stack of a lone plane, ImageJ would search it for its extremes.
    ImageProcessor lone = image.getStackSize() == 1 ? image.getProcessor() : null;
    Object pixels = lone != null ? lone.getPixels() : image.getStack().getPixels(index);
    if (pixels == null || Array.getLength(pixels) != image.getWidth() * image.getHeight()) {
      throw Refusal.of("Plane %d of %s cannot be read.", index, label());
    }
    return pixels;
  }

  @Override
  public double[] voxelSize() {
    return voxel().sides();
  }

  @Override
  public String unit() {
    return voxel().unit();
  }

  private VoxelSize voxel() {
    return image.getNSlices() > 1 ? opened.voxel().inStack() : opened.voxel();
  }

  @Override
  public Viewport view() {
    Viewport ours = Calibrations.view(image);
    return ours == null ? InputImage.super.view() : ours;
  }

  @Override
  public @Nullable Threshold threshold() {
    ImageProcessor pixels = image.getProcessor();
    if (pixels == null || pixels.getMinThreshold() == ImageProcessor.NO_THRESHOLD) {
      return null;
    }
    double from = values().valueOf(pixels.getMinThreshold(), 1);
    double to = values().valueOf(pixels.getMaxThreshold(), -1);
    return Threshold.between(Math.min(from, to), Math.max(from, to), Threshold.Rule.SET);
  }

  @Override
  public List<Region> regions(boolean fromManager) {
    List<Region> regions = new ArrayList<>();
    for (Roi roi : Rois.of(image, fromManager)) {
      if (roi.isArea()) {
        regions.add(Rois.toRegion(roi, image, fromManager));
      }
    }
    return regions;
  }

  @Override
  public @Nullable Figure line() {
    Roi roi = image.getRoi();
    return roi != null && roi.isLine() ? Rois.toFigure(roi) : null;
  }

  @Override
  public List<double[]> points() {
    return Rois.points(image);
  }

  @Override
  public boolean isChromatic() {
    return values().isChromatic();
  }

  @Override
  public String property(String name) {
    // ImagePlus.getProp would also search the Info, where a stranger's text could match.
    Properties properties = image.getImageProperties();
    return properties == null ? "" : properties.getProperty(name, "");
  }

  @Override
  public String info() {
    return opened.info();
  }
}
