package fractallab.analysis;

import fractallab.core.Digits;
import fractallab.core.Refusal;
import fractallab.image.Volume;
import fractallab.image.Voxel;
import fractallab.text.Length;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The box sizes that all objects of a study are fitted over, and the unit of its rows. */
public final class CommonRange implements Serializable {
  private static final long serialVersionUID = 1L;

  private final double from;
  private final double to;
  private final String unit;

  /** The unit that lengths are reported in; empty for each image's own. */
  private final String reported;

  CommonRange(double from, double to, String unit, String reported) {
    // The sizes are those that the methods paragraph and the macro give.
    this.from = Double.parseDouble(Digits.rounded(from, 6));
    this.to = Double.parseDouble(Digits.rounded(to, 6));
    this.unit = unit;
    this.reported = reported;
  }

  /** Returns the range that the user gave, or none if the images must be looked at first. */
  public static @Nullable CommonRange given(BoxRange range) {
    String unit = range.isInPixels() ? Voxel.PIXEL : range.unit();
    double from = range.smallestIn(unit);
    double to = range.largestIn(unit);
    return Double.isNaN(from + to)
        ? null
        : new CommonRange(from, to, unit, range.isInPixels() ? "" : unit);
  }

  /**
   * Returns an image with its lengths in the study's unit.
   *
   * @throws Refusal if the range has a unit that the image's cannot be turned into
   */
  public Volume calibrated(Volume image, String label) {
    if (keeps(image) || reported.equals(Voxel.PIXEL)) {
      return keeps(image) ? image : image.inUnit(Voxel.PIXEL, 1);
    }
    double factor = Length.ratio(image.unit(), reported);
    if (Double.isNaN(factor)) {
      throw Refusal.of(
          "The study's sizes are in %s, but %s is in %s; set its scale in Image > Properties.",
          reported, label, image.unit());
    }
    return image.inUnit(reported, factor);
  }

  /** Returns whether an image is in the study's unit as it is. */
  private boolean keeps(Volume image) {
    return reported.isEmpty() || reported.equals(image.unit());
  }

  /** Returns the smallest box in the pixels of a calibrated image. */
  double smallest(Volume image) {
    return unit.equals(Voxel.PIXEL) ? from : from / image.pixelLength();
  }

  double largest(Volume image) {
    return unit.equals(Voxel.PIXEL) ? to : to / image.pixelLength();
  }

  /** Returns whether the sizes are in pixels, which may be other lengths in each image. */
  public boolean isInPixels() {
    return unit.equals(Voxel.PIXEL);
  }

  /** Returns the smallest size as the key minsize takes it. */
  public String minsize() {
    return typed(from);
  }

  /** Returns the largest size as the key maxsize takes it. */
  public String maxsize() {
    return typed(to);
  }

  private String typed(double size) {
    return Digits.rounded(size, 6) + (unit.equals(Voxel.PIXEL) ? "" : " " + unit);
  }
}
