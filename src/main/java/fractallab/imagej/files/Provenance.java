package fractallab.imagej.files;

import fractallab.core.Refusal;
import fractallab.image.ImageWarning;
import fractallab.image.VoxelSize;
import ij.ImagePlus;
import ij.io.FileInfo;
import ij.measure.Calibration;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks back at the file of an image that ImageJ opened, for what ImageJ dropped or misread. */
final class Provenance {

  private Provenance() {}

  static FileFacts of(ImagePlus image) {
    FileFacts facts = new FileFacts();
    FileInfo known = image.getOriginalFileInfo();
    FileInfo origin = known == null ? new FileInfo() : known;
    // A duplicate keeps its original's format, but not the folder.
    File file = origin.directory == null ? null : new File(origin.getFilePath());
    if (file != null && !image.changes && origin.nImages > image.getStackSize()) {
      facts.warn(ImageWarning.LOST_PLANES, image.getStackSize(), origin.nImages);
    }
    if (origin.fileFormat == FileInfo.DICOM
        && image.isInvertedLut()
        && (!image.changes || image.getBitDepth() == 16)) {
      facts.black = DicomFile.black(String.valueOf(image.getInfoProperty()));
    }
    try {
      if (image.getBitDepth() == 8 && hadPalette(image, origin, file)) {
        ColorModel model = image.getProcessor().getColorModel();
        facts.palette = model instanceof IndexColorModel ? colours((IndexColorModel) model) : null;
      }
      if (file != null && file.isFile() && isForeignTiff(origin)) {
        addTiffTags(file, image, origin, facts);
      } else if (file != null && origin.fileFormat == FileInfo.IMAGEIO && isBlanked(file, image)) {
        facts.warn(ImageWarning.LOST_TRANSPARENCY);
      }
    } catch (IOException | Refusal gone) {
      // The image is measured as it stands, also when its file has changed or gone.
      return facts;
    }
    return facts;
  }

  /** Returns whether the colour table came with the pixels, and is no LUT chosen for grey ones. */
  private static boolean hadPalette(ImagePlus image, FileInfo origin, @Nullable File file)
      throws IOException {
    if (origin.fileFormat == FileInfo.IMAGEIO && file != null && file.isFile()) {
      byte[] png = Streams.start(file, 26);
      return png.length == 26 && (png[24] < 8 || png[25] == 3);
    }
    return image.getType() == ImagePlus.COLOR_256
        || (isForeignTiff(origin) && origin.lutSize > 0)
        || origin.fileFormat == FileInfo.IMAGEIO
        || String.valueOf(origin.fileName).matches("(?i).*[.](gif|bmp)");
  }

  private static boolean isForeignTiff(FileInfo origin) {
    return origin.fileFormat == FileInfo.TIFF
        && !String.valueOf(origin.description).startsWith("ImageJ");
  }

  static int[] colours(IndexColorModel model) {
    int[] colours = new int[model.getMapSize()];
    model.getRGBs(colours);
    return colours;
  }

  /** Gives an image of 8 or 16 bits a straight line from its stored values to what they mean. */
  static void calibrate(ImagePlus image, double offset, double scale) {
    Calibration calibration = image.getLocalCalibration();
    if (image.getBitDepth() <= 16 && (offset != 0 || scale != 1)) {
      double[] line = {offset - (calibration.isSigned16Bit() ? 32768 * scale : 0), scale};
      calibration.setFunction(Calibration.STRAIGHT_LINE, line, "value");
    }
  }

  private static void addTiffTags(File file, ImagePlus image, FileInfo origin, FileFacts facts)
      throws IOException {
    try (RandomAccessFile in = new RandomAccessFile(file, "r")) {
      List<TiffDirectory> pages = TiffDirectory.chain(file, in, 1);
      TiffPage page = new TiffPage(pages.get(0));
      TiffDescription description = new TiffDescription(page.tags);
      // Processing, such as Convert to Mask, can give the tag's value another meaning.
      if (!image.changes && image.getBitDepth() == 8 * page.type().keptBytes()) {
        facts.noData = description.noData();
        facts.black = image.isInvertedLut() ? description.black(page) : 0;
        facts.signed = page.type() == SampleType.INT16;
      }
      if (page.tags.number(TiffDirectory.PREDICTOR, 1) == 3
          || page.tags.number(TiffDirectory.FILL_ORDER, 1) == 2
          || page.type() == SampleType.INT8
          || page.compression == 7) {
        facts.warn(ImageWarning.MISREAD_TIFF);
      }
      if (!image.changes && page.bits >= 32 && page.format != TiffPage.FLOAT) {
        facts.wideFile = file;
      }
      List<OmeImage> ome = description.omeImages();
      Calibration scale = image.getCalibration();
      if (isAsOpened(scale, origin)) {
        VoxelSize stated = ome.isEmpty() ? null : ome.get(0).voxel();
        facts.voxel = stated != null ? stated : scale.scaled() ? description.voxel() : null;
      }
      if (ome.size() > 1 && image.getStackSize() == origin.nImages && origin.nImages > 1) {
        facts.warn(ImageWarning.LOST_AXES);
      } else if (!ome.isEmpty() && image.getStackSize() == image.getNSlices()) {
        PageOrder order =
            ome.get(0).order(Collections.singletonMap(file, image.getStackSize()), new FileFacts());
        if (order.channels * order.frames > 1 && order.pages.length == image.getStackSize()) {
          facts.warn(ImageWarning.LOST_AXES);
        }
      }
    }
  }

  /** A calibration that the user changed in any side or in its unit is the user's. */
  private static boolean isAsOpened(Calibration scale, FileInfo origin) {
    Calibration opened = new Calibration();
    opened.setUnit(origin.unit);
    return scale.pixelDepth == 1
        && scale.pixelWidth == origin.pixelWidth
        && scale.pixelHeight == origin.pixelHeight
        && scale.getUnit().equals(opened.getUnit());
  }

  /** ImageJ lays a transparent PNG on white, and so loses a white figure. */
  private static boolean isBlanked(File file, ImagePlus image) throws IOException {
    Object pixels = image.getProcessor().getPixels();
    if (!(pixels instanceof int[])) {
      return false;
    }
    for (int colour : (int[]) pixels) {
      if ((colour & 0xFFFFFF) != 0xFFFFFF) {
        return false;
      }
    }
    return WebImage.png(file).facts().transparent;
  }
}
