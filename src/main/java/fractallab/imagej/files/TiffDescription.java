package fractallab.imagej.files;

import static fractallab.imagej.files.HeaderText.found;
import static fractallab.imagej.files.HeaderText.number;

import fractallab.image.ImageWarning;
import fractallab.image.VoxelSize;
import ij.ImagePlus;
import ij.measure.Calibration;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The axes, voxel and values that a TIFF's tags describe, as ImageJ, GDAL or tifffile do. */
final class TiffDescription {
  private static final int GDAL_METADATA = 42112;

  private final TiffDirectory tags;
  private final String text;

  TiffDescription(TiffDirectory tags) throws IOException {
    this.tags = tags;
    text = tags.text(TiffDirectory.DESCRIPTION);
  }

  boolean isImageJ() {
    return text.startsWith("ImageJ=");
  }

  /**
   * Returns the value of black if a page says that 0 is white, or else 0. To ImageJ that is a LUT.
   */
  int black(TiffPage page) {
    boolean negative = page.photometric == TiffPage.WHITE_IS_ZERO && !isImageJ();
    return negative ? (1 << Math.min(16, Math.max(8, page.bits))) - 1 : 0;
  }

  /** Returns the images of an OME-TIFF, or none for another. */
  List<OmeImage> omeImages() throws IOException {
    return OmeXml.ofTiff(tags.file, text);
  }

  /** Returns the number of planes that ImageJ's description states, or 0 if it is another's. */
  long imageJPlanes() {
    return isImageJ() ? (long) Math.max(1, setting("images", 1)) : 0;
  }

  /** Returns the value that GDAL's tag gives missing data, or NaN. */
  double noData() throws IOException {
    return number(tags.text(TiffDirectory.NO_DATA), Double.NaN);
  }

  /** Returns how so many pages of one size are arranged. */
  PageOrder order(int pages, FileFacts facts) {
    if (isImageJ()) {
      int[] extents = {count("channels"), count("slices"), count("frames")};
      if ((double) extents[0] * extents[1] * extents[2] == pages) {
        return PageOrder.of(text.contains("order=zct") ? "ZCT" : PageOrder.AXES, extents);
      }
    } else if (text.startsWith("{")) {
      return shaped(pages, facts);
    }
    return PageOrder.slices(pages);
  }

  /** Returns the voxel. The resolution tags say nothing of its depth. */
  VoxelSize voxel() throws IOException {

    double width = 1 / tags.fraction(TiffDirectory.X_RESOLUTION);
    double height = 1 / tags.fraction(TiffDirectory.Y_RESOLUTION);
    String unit = setting("unit");
    if (!unit.isEmpty()) {
      double[] sides = {width, height, setting("spacing", 1)};
      return VoxelSize.of(sides, unit, setting("yunit"), setting("zunit"));
    }
    long code = tags.number(TiffDirectory.RESOLUTION_UNIT, 1);
    return VoxelSize.ofResolution(width, height, code == 2 ? "inch" : code == 3 ? "cm" : "pixel");
  }

  /** Returns the offset and the scale that GDAL stored for the values. */
  double[] gdalLine() throws IOException {
    String gdal = tags.text(GDAL_METADATA);
    return new double[] {
      number(found("role=\"offset\">([^<]{1,40})<", gdal), 0),
      number(found("role=\"scale\">([^<]{1,40})<", gdal), 1)
    };
  }

  /** Gives an image of 8 or 16 bits the straight line that ImageJ or GDAL stored for it. */
  void calibrateValues(ImagePlus image) throws IOException {
    if (setting("cf").equals("0")) {
      double[] line = {setting("c0", 0), setting("c1", 1)};
      image.getLocalCalibration().setFunction(Calibration.STRAIGHT_LINE, line, "value");
    } else if (image.getNChannels() == 1) {
      double[] line = gdalLine();
      Provenance.calibrate(image, line[0], line[1]);
    }
  }

  /** Returns the number of planes behind the one page that tifffile wrote tags for, or 0. */
  double truncatedPlanes(TiffPage page) {
    double values = Arrays.stream(shape()).reduce(1, (a, b) -> a * b);
    return text.matches("(?s)[{].*\"truncated\": ?true.*")
        ? Math.floor(values / page.width / page.height / page.samples)
        : 0;
  }

  private double[] shape() {
    return Arrays.stream(found("\"shape\": ?\\[([\\d, ]{1,80})\\]", text).split(",", -1))
        .mapToDouble(extent -> number(extent, 0))
        .toArray();
  }

  /** Python's tifffile writes the shape of the array, and its axes if it was told them. */
  private PageOrder shaped(int pages, FileFacts facts) {
    double[] shape = shape();
    String letters = found("\"axes\": ?\"(\\w{1,9})\"", text).toUpperCase(Locale.ROOT);
    int[] extents = {1, 1, 1};
    StringBuilder axes = new StringBuilder();
    double covered = 1;
    int spread = 0;
    for (int i = 0; i < shape.length && covered < pages; i++) {
      covered *= shape[i];
      spread += shape[i] > 1 ? 1 : 0;
      int axis = letters.length() == shape.length ? PageOrder.AXES.indexOf(letters.charAt(i)) : -1;
      if (axis >= 0 && extents[axis] == 1 && shape[i] > 1) {
        extents[axis] = (int) shape[i];
        axes.insert(0, letters.charAt(i));
      }
    }
    if ((double) extents[0] * extents[1] * extents[2] == pages) {
      return PageOrder.of(axes.toString(), extents);
    } else if (spread > 1 && covered == pages) {
      facts.warn(ImageWarning.UNNAMED_AXES);
    }
    return PageOrder.slices(pages);
  }

  private int count(String key) {
    return (int) Math.max(1, setting(key, 1));
  }

  private double setting(String key, double otherwise) {
    return number(setting(key), otherwise);
  }

  private String setting(String key) {
    return isImageJ() ? found("(?m)^" + key + "=(.*)", text).replace("\\u00B5", "µ") : "";
  }
}
