package fractallab.image;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** Which sample of which image a result is about. */
public final class Place implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The names of the axes of {@link #position}. */
  public static final List<String> AXES = Arrays.asList("Channel", "Slice", "Frame");

  /** The image's title, or its file's name. */
  public final String label;

  /** The name of the ROI, or the empty string. */
  public final String roi;

  private final int[] position;

  /** Takes the channel, slice and frame from 1, each 0 where there is nothing to tell apart. */
  Place(String label, int[] position, String roi) {
    this.label = label;
    this.position = position;
    this.roi = roi;
  }

  /** Returns the place that is all of an image. */
  public static Place of(String label) {
    return new Place(label, new int[AXES.size()], "");
  }

  /** Returns the place along an axis from 1, or 0 if there is nothing to tell apart. */
  public int position(int axis) {
    return position[axis];
  }

  /** Returns the image and plane in a few words. */
  public String planeName() {
    StringBuilder name = new StringBuilder(label);
    for (int axis = 0; axis < position.length; axis++) {
      name.append(position[axis] == 0 ? "" : ", " + AXES.get(axis) + " " + position[axis]);
    }
    return name.toString();
  }

  /** Returns the same with the ROI, for a legend or a warning. */
  public String name() {
    return planeName() + (roi.isEmpty() ? "" : ", ROI " + roi);
  }
}
