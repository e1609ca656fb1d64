package fractallab.image.table;

import fractallab.core.Warning;
import fractallab.image.InputImage;
import fractallab.image.Reading;
import fractallab.image.Voxel;
import fractallab.render.Plane;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table, or a selection, as an image. Its {@link #meaning} says what it was taken for. */
public final class TableImage implements InputImage {
  /** The property that holds the name of the {@link Form}, and so passes through any wrapper. */
  private static final String FORM = "FractalLabTable";

  /** What the numbers are. */
  public enum Form {
    GRID,
    PROFILE,
    /** The pixels count the points that they hold. */
    POINTS,
    /** The same, and the slices are always measured as one volume. */
    POINTS_IN_SPACE
  }

  /** Gives the plane at a channel, slice and frame. */
  @FunctionalInterface
  interface Planes {
    Plane at(int channel, int slice, int frame);
  }

  /** The unit of coordinates that come with none. */
  static final String UNIT = "unit";

  final List<Warning> doubts = new ArrayList<>();
  String label = "";
  int[] position = new int[3];

  /** For points, their columns as profiles. */
  @Nullable TableImage asHeights;

  private final Form form;
  private final String meaning;
  private final int[] size;
  private final Planes planes;
  private double[] voxel = {1, 1, 1};
  private String unit = Voxel.PIXEL;

  TableImage(Form form, String meaning, int[] size, Planes planes) {
    this.form = form;
    this.meaning = meaning;
    this.size = size;
    this.planes = planes;
  }

  /** Returns whether an image was made from numbers of one form. */
  public static boolean is(InputImage image, Form form) {
    return image.property(FORM).equals(form.name());
  }

  /** Returns whether an image stands for points. */
  public static boolean isPoints(InputImage image) {
    return is(image, Form.POINTS) || is(image, Form.POINTS_IN_SPACE);
  }

  TableImage calibrated(String name, double... sides) {
    voxel = sides;
    unit = name;
    return this;
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public int[] size() {
    return size.clone();
  }

  @Override
  public int[] position() {
    return position.clone();
  }

  @Override
  public Plane plane(int channel, int slice, int frame) {
    return planes.at(channel, slice, frame);
  }

  @Override
  public InputImage as(Reading reading) {
    return reading == Reading.HEIGHTS && asHeights != null ? asHeights : this;
  }

  @Override
  public String meaning() {
    return meaning;
  }

  @Override
  public List<Warning> warnings(boolean asVolume) {
    return new ArrayList<>(doubts);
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
  public String property(String name) {
    return name.equals(FORM) ? form.name() : "";
  }
}
