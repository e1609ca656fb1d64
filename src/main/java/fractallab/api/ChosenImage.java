package fractallab.api;

import fractallab.core.Refusal;
import fractallab.image.InputImage;
import fractallab.image.Reading;
import fractallab.image.Region;
import fractallab.image.Threshold;
import fractallab.render.Plane;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An image reduced to the one plane or volume that a {@link Measurement} gives a result for. */
final class ChosenImage implements InputImage {
  private final InputImage whole;
  private int @Nullable [] plane;
  private double[] voxel;
  private String unit;
  private boolean calibrated;

  ChosenImage(InputImage whole) {
    this.whole = whole;
    voxel = whole.voxelSize();
    unit = whole.unit();
  }

  void choose(int... position) {
    for (int axis = 0; axis < 3; axis++) {
      if (position[axis] < 0 || position[axis] >= whole.size()[2 + axis]) {
        throw Refusal.of(
            "%s has no plane at channel %d, slice %d and frame %d, counted from 0.",
            label(), position[0], position[1], position[2]);
      }
    }
    plane = position;
  }

  void calibrate(double[] sides, String name) {
    for (double side : sides) {
      if (!(side > 0 && Double.isFinite(side))) {
        throw new Refusal("The sides of a voxel must be numbers above 0.");
      }
    }
    voxel = sides;
    unit = name;
    calibrated = true;
  }

  /** Returns whether slices are measured together, and refuses a series with no plane chosen. */
  boolean isVolume() {
    if (plane == null && (whole.size()[4] > 1 || !whole.property("Pictures").isEmpty())) {
      throw Refusal.of("%s is a series of pictures; choose one with plane().", label());
    }
    return plane == null && whole.size()[3] > 1;
  }

  @Override
  public InputImage as(Reading reading) {
    ChosenImage other = new ChosenImage(whole.as(reading));
    other.plane = plane;
    other.voxel = voxel;
    other.unit = unit;
    other.calibrated = calibrated;
    return other;
  }

  @Override
  public String meaning() {
    return whole.meaning();
  }

  @Override
  public boolean isStoredFirst() {
    return whole.isStoredFirst();
  }

  @Override
  public List<String> warnings(boolean asVolume) {
    return whole.warnings(asVolume && !calibrated);
  }

  @Override
  public String label() {
    return whole.label();
  }

  /** A volume has only its first channel. */
  @Override
  public int[] size() {
    int[] size = whole.size().clone();
    size[2] = plane == null ? 1 : size[2];
    return size;
  }

  @Override
  public int[] position() {
    return plane == null ? new int[3] : plane.clone();
  }

  @Override
  public Plane plane(int channel, int slice, int frame) {
    return whole.plane(channel, slice, frame);
  }

  @Override
  public double[] voxelSize() {
    return voxel.clone();
  }

  @Override
  public String unit() {
    return unit;
  }

  @Override
  public @Nullable Threshold threshold() {
    return whole.threshold();
  }

  @Override
  public List<Region> regions(boolean fromManager) {
    return whole.regions(fromManager);
  }

  @Override
  public String property(String name) {
    return whole.property(name);
  }

  @Override
  public String info() {
    return whole.info();
  }
}
