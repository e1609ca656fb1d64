package fractallab.imagej.files;

import fractallab.image.InputImage;
import fractallab.image.VoxelSize;
import ij.ImagePlus;
import ij.io.FileInfo;
import ij.measure.Calibration;
import java.io.File;
import org.jspecify.annotations.Nullable;

/** An image with the facts from its file. */
public final class OpenedImage {
  public final ImagePlus image;

  /** The file that we read it from, if we did. */
  public @Nullable File file;

  private @Nullable FileFacts facts;
  private @Nullable PlaneStack planes;
  private @Nullable InputImage table;

  OpenedImage(ImagePlus image, @Nullable FileFacts facts) {
    this.image = image;
    this.facts = facts;
  }

  /** Takes a stack with so many channels and slices. */
  OpenedImage(PlaneStack planes, int channels, int slices, FileFacts facts) {
    image = new ImagePlus("", planes);
    image.setDimensions(channels, slices, planes.size() / channels / slices);
    this.planes = planes;
    this.facts = facts;
    if (facts.signed) {
      image.getLocalCalibration().setSigned16BitCalibration();
    }
  }

  /** Returns an image that ImageJ opened or made. Its file is looked at when facts are needed. */
  public static OpenedImage of(ImagePlus image) {
    return new OpenedImage(image, null);
  }

  /** Returns a table, which needs no ImagePlus. */
  static OpenedImage ofTable(InputImage table) {
    OpenedImage opened = new OpenedImage(new ImagePlus(), new FileFacts());
    opened.table = table;
    return opened;
  }

  /** Returns the table that the file holds in place of an image, or null. */
  public @Nullable InputImage table() {
    return table;
  }

  /** Returns what is known from the file. */
  public synchronized FileFacts facts() {
    if (facts == null) {
      facts = Provenance.of(image);
    }
    return facts;
  }

  /**
   * Returns the whole numbers of a plane, counted from 1, if its floats round them; or else null.
   */
  public synchronized double @Nullable [] exact(int plane) {
    File wide = facts().wideFile;
    if (planes == null && wide != null) {
      planes = ImageFormats.read(wide).planes();
    }
    boolean same =
        planes != null
            && planes.size() == image.getStackSize()
            && planes.getWidth() == image.getWidth()
            && planes.getHeight() == image.getHeight();
    return planes != null && same ? planes.plane(plane).exact : null;
  }

  /** Returns the image's Info, or the empty string. */
  public String info() {
    String info = image.getInfoProperty();
    FileInfo origin = image.getOriginalFileInfo();
    if (info == null) {
      return "";
    }
    boolean garbled = origin != null && origin.fileFormat == FileInfo.TIFF && origin.intelByteOrder;
    return garbled ? WholeInfo.of(new File(origin.getFilePath()), info) : info;
  }

  /** Returns the stack, if one of our readers made it. */
  synchronized @Nullable PlaneStack planes() {
    return planes;
  }

  /** Returns the size of a voxel, from the file or else from the image's calibration. */
  public VoxelSize voxel() {
    VoxelSize stated = image.getGlobalCalibration() == null ? facts().voxel : null;
    if (stated != null) {
      return stated;
    }
    Calibration scale = image.getCalibration();
    double[] sides = {scale.pixelWidth, scale.pixelHeight, scale.pixelDepth};
    return VoxelSize.of(sides, scale.getXUnit(), scale.getYUnit(), scale.getZUnit());
  }
}
