package fractallab.image;

import fractallab.render.Plane;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One thing to measure: a region of one plane of an image, or of all slices of a frame. */
public final class Sample {
  /** In place of a slice: the volume. */
  public static final int ALL_SLICES = -1;

  public final InputImage image;
  public final Region region;

  /** The place of its region among the image's, from 1. */
  public final int number;

  /** What the image shows here, if that is measured in place of its pixels. */
  public final @Nullable DrawnContent drawn;

  private final int[] position;

  /** Takes the channel, slice and frame, counted from 0. */
  public Sample(
      InputImage image, int[] position, Region region, int number, @Nullable DrawnContent drawn) {
    this.image = image;
    this.position = position.clone();
    this.region = region;
    this.number = number;
    this.drawn = drawn;
  }

  /** Returns the plane or volume, not cut to the region. */
  public Volume whole() {
    int[] size = image.size();
    return Volume.of(
        new int[] {size[0], size[1], isVolume() ? size[3] : 1},
        image.voxelSize(),
        image.unit(),
        z -> slice(isVolume() ? z : position[1]));
  }

  /** Returns the channel, from 0. */
  public int channel() {
    return position[0];
  }

  public boolean isVolume() {
    return position[1] == ALL_SLICES;
  }

  /** Returns whether another sample is a region of the same plane or volume. */
  public boolean sharesPlaneWith(Sample other) {
    return image == other.image && Arrays.equals(position, other.position);
  }

  /** Returns the plane's number in an ImageJ stack. */
  public int stackIndex() {
    int[] size = image.size();
    return 1 + position[0] + size[2] * (position[1] + size[3] * position[2]);
  }

  /**
   * Returns a column of the summary that the image was made with. What is known of a volume does
   * not hold for its slices, nor the reverse, and is the empty string.
   */
  public String known(String column) {
    if (isVolume() != (drawn == null ? ImageProperties.isVolume(image) : drawn.solid)) {
      return "";
    }
    return drawn == null
        ? ImageProperties.text(image, column, Math.max(0, position[1]), position[2])
        : drawn.known(column);
  }

  /** Returns where it is. What was drawn belongs to no one channel. */
  public Place place() {
    int[] size = image.size();
    int[] told = new int[position.length];
    Arrays.setAll(told, i -> size[2 + i] > 1 && (i > 0 || drawn == null) ? position[i] + 1 : 0);
    return new Place(image.label(), told, region.name);
  }

  /** Returns {@link InputImage#exact} of a slice of {@link #whole}. */
  double @Nullable [] exact(int z) {
    return image.exact(position[0], isVolume() ? z : position[1], position[2]);
  }

  private Plane slice(int z) {
    return drawn == null ? image.plane(position[0], z, position[2]) : drawn.slice(z);
  }
}
