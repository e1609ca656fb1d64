package fractallab.image;

import fractallab.core.Warning;
import fractallab.geometry.Figure;
import fractallab.geometry.Viewport;
import fractallab.render.Plane;
import java.io.File;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An input image as a command reads it, whether it is an ImagePlus, an ImgLib2 image or a file. It
 * gives the pixels one plane at a time, with the calibration, threshold and ROIs that its host
 * knows of. Commands never change it.
 *
 * <p>Channels, slices and frames are counted from 0, and row 0 is the top. The default methods
 * describe an image with no calibration, threshold, ROI or properties.
 */
public interface InputImage {
  /** The {@link #meaning} of values that lie on a straight line through the stored numbers. */
  String CALIBRATED = "calibrated";

  /** Returns the image's title, or its file's name. */
  String label();

  /** Returns the file that ImageJ opened the image from, or null if it has none. */
  default @Nullable File file() {
    return null;
  }

  /**
   * Returns the width, the height, and the numbers of channels, slices and frames, in that order.
   */
  int[] size();

  /**
   * Returns the values of one plane. A straight-line calibration is applied to them, and colours
   * become one value for each pixel, which is usually the brightness.
   */
  Plane plane(int channel, int slice, int frame);

  /**
   * Returns the whole numbers that are stored in a plane, row by row, if its floats may round them;
   * and otherwise null.
   */
  default double @Nullable [] exact(int channel, int slice, int frame) {
    return null;
  }

  /**
   * Returns the same image with its pixels turned into values in another way. An image is first
   * read as {@link Reading#MEANT}.
   */
  default InputImage as(Reading reading) {
    return this;
  }

  /** Returns what the values are in a few words, or the empty string for the stored numbers. */
  default String meaning() {
    return "";
  }

  /**
   * Returns the names of the channels, with the empty string for one that has none; or no names.
   */
  default List<String> channelNames() {
    return Collections.emptyList();
  }

  /**
   * Returns the image with the mean of some parts of its colours as values, or null if its pixels
   * are no colours.
   *
   * @param parts the bits of those parts in 0xRRGGBB
   */
  default @Nullable InputImage inColours(int parts) {
    return null;
  }

  /** Returns how many colours the image consists of, if it is a few that are not all grey; or 0. */
  default int flatColours() {
    return 0;
  }

  /**
   * Returns whether it shows its highest value as black, as ImageJ does with the masks it makes.
   */
  default boolean hasInvertingLut() {
    return false;
  }

  /**
   * Returns whether its file says that low values are white, and they were not inverted for that.
   * Calibrated and floating-point values never are, since they mean something in themselves.
   */
  default boolean isMinIsWhite() {
    return false;
  }

  /**
   * Returns what a user must know about how the image was read, for measuring planes or a volume.
   */
  default List<Warning> warnings(boolean asVolume) {
    return Collections.emptyList();
  }

  /** Returns the channel, slice and frame that are on display. */
  default int[] position() {
    return new int[3];
  }

  /** Returns the width, height and depth of a voxel, all in the one {@link #unit}. */
  default double[] voxelSize() {
    return new double[] {1, 1, 1};
  }

  /** Returns the unit of length, which is {@code pixel} if there is no calibration. */
  default String unit() {
    return "pixel";
  }

  /**
   * Returns the coordinates of the pixels: the fractal's own for an image that Fractal Lab drew,
   * and otherwise pixels with y pointing up.
   */
  default Viewport view() {
    int[] size = size();
    return new Viewport(size[0], size[1], 0, size[1], 1, true);
  }

  /** Returns the threshold that the user set on the image, or null if there is none. */
  default @Nullable Threshold threshold() {
    return null;
  }

  /**
   * Returns area ROIs as regions to measure within; the list is empty if there are none.
   *
   * @param fromManager true for those of the ROI Manager, and false for the image's own
   */
  default List<Region> regions(boolean fromManager) {
    return Collections.emptyList();
  }

  /** Returns the line that the user selected, in pixels from the top left corner; or null. */
  default @Nullable Figure line() {
    return null;
  }

  /** Returns the points that the user selected, each as {x, y, slice, frame}. */
  default List<double[]> points() {
    return Collections.emptyList();
  }

  /** Returns whether the values are made from colours that are not greys. */
  default boolean isChromatic() {
    return false;
  }

  /** Returns the image property of this name, or the empty string if there is none. */
  default String property(String name) {
    return "";
  }

  /** Returns the text that is saved with the image for Image › Show Info, with any recipe. */
  default String info() {
    return "";
  }
}
