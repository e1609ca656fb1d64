package fractallab.command;

import fractallab.core.Job;
import fractallab.core.Row;
import fractallab.image.ImageProperties;
import fractallab.image.InputImage;
import fractallab.image.Region;
import fractallab.image.Volume;
import fractallab.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** One thing to measure: a region of one plane of an image, or of all slices of a frame. */
final class Sample {
  /** In place of a slice: the volume. */
  static final int ALL_SLICES = -1;

  private static final String[] AXES = {"Channel", "Slice", "Frame"};

  final InputImage image;
  final Region region;
  private final int channel;
  private final int slice;
  private final int frame;

  /** The place of its region among the image's, from 1. */
  int number = 1;

  private final BatchImage input;
  private UnaryOperator<Volume> calibration = volume -> volume;

  Sample(BatchImage input, InputImage image, int channel, int slice, int frame, Region region) {
    this.input = input;
    this.image = image;
    this.channel = channel;
    this.slice = slice;
    this.frame = frame;
    this.region = region;
  }

  /** The plane or volume, not cut to the region. */
  Volume whole() {
    int[] size = image.size();
    return calibration.apply(
        Volume.of(
            new int[] {size[0], size[1], slice == ALL_SLICES ? size[3] : 1},
            image.voxelSize(),
            image.unit(),
            z -> image.plane(channel, slice == ALL_SLICES ? z : slice, frame)));
  }

  /** The same sample with its lengths in another unit. */
  Sample calibrated(UnaryOperator<Volume> conversion) {
    Sample other = new Sample(input, image, channel, slice, frame, region);
    other.calibration = conversion;
    other.number = number;
    return other;
  }

  /** Whether another sample is a region of the same plane or volume. */
  boolean sharesPlaneWith(Sample other) {
    return image == other.image
        && channel == other.channel
        && slice == other.slice
        && frame == other.frame;
  }

  /** The region's values. */
  Volume volume() {
    return whole().within(region);
  }

  /** The plane's number in an ImageJ stack. */
  int stackIndex() {
    int[] size = image.size();
    return 1 + channel + size[2] * (slice + size[3] * frame);
  }

  /**
   * A column of the summary that the image was made with. What is known of a volume does not hold
   * for its slices, nor the reverse, and is the empty string.
   */
  String known(String column) {
    return ImageProperties.isVolume(image) == (slice == ALL_SLICES)
        ? ImageProperties.text(image, column, Math.max(0, slice), frame)
        : "";
  }

  /** The dimension that the image knows, or NaN. */
  double theory() {
    return Numbers.parse(known("Theory"));
  }

  /** The columns that say which sample a row is about. */
  Row identity() {
    int[] size = image.size();
    Row row = input.heading().put("Label", image.label());
    int[] position = {channel, slice, frame};
    for (int axis = 0; axis < AXES.length; axis++) {
      if (size[2 + axis] > 1 && position[axis] != ALL_SLICES) {
        row.put(AXES[axis], position[axis] + 1);
      }
    }
    return region.name.isEmpty() ? row : row.put("ROI", region.name);
  }

  /** The start of a row: the identity, D, and Theory, Error and Kind unless the theory is NaN. */
  Row row(double dimension, double theory) {
    Row row = identity().put("D", dimension);
    if (Double.isNaN(theory)) {
      return row;
    }
    // An error against an upper bound is no error, so the kind stands beside it.
    return row.put("Theory", theory).put("Error", dimension - theory).put("Kind", known("Kind"));
  }

  /** Tells the user of those warnings that are not empty, and joins them for the column. */
  String report(List<String> warnings, Job job) {
    List<String> said = new ArrayList<>(warnings);
    said.removeIf(String::isEmpty);
    said.forEach(warning -> job.warn("%s: %s", name(), warning));
    return String.join(" ", said);
  }

  /** The identity in a few words, for a legend or a warning. */
  String name() {
    return planeName() + (region.name.isEmpty() ? "" : ", ROI " + region.name);
  }

  /** The same without the region. */
  String planeName() {
    StringBuilder name = new StringBuilder(image.label());
    Row identity = identity();
    for (String axis : AXES) {
      name.append(identity.text(axis).isEmpty() ? "" : ", " + axis + " " + identity.text(axis));
    }
    return name.toString();
  }
}
