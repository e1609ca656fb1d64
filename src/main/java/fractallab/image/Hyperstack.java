package fractallab.image;

import fractallab.core.Limits;
import fractallab.core.Refusal;
import fractallab.render.Plane;
import fractallab.text.Length;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.ARGBType;
import net.imglib2.type.numeric.IntegerType;
import net.imglib2.type.numeric.RealType;
import org.jspecify.annotations.Nullable;

/**
 * An ImgLib2 image with its axes sorted into x, y, channel, z and time. A Dataset or ImgPlus names
 * its axes and their scales. Those of any other image are x, y, z and time, or with five axes x, y,
 * channel, z and time.
 */
final class Hyperstack {
  private static final String DATASET = "net.imagej.Dataset";
  private static final String AXIS = "net.imagej.axis.CalibratedAxis";
  private static final List<String> LABELS = Arrays.asList("X", "Y", "Channel", "Z", "Time");
  private static final int CHANNEL = 2;
  private static final int Z = 3;

  private final RandomAccessibleInterval<?> image;

  /** For each of the five axes, the image's dimension that it is, or −1. */
  private final int[] dimensions = {-1, -1, -1, -1, -1};

  private final double[] scales = {1, 1, 1, 1, 1};
  private final String[] units = {"", "", "", "", ""};
  private final boolean annotated;

  /** Whether three channels are the red, green and blue of one picture. */
  private final boolean merged;

  /** Whether a pixel is a whole colour. */
  private final boolean packed;

  private @Nullable ColourScale colourScale;

  /**
   * Reads an image's axes.
   *
   * @throws Refusal if it has more than fit, or pixels that are neither numbers nor colours
   */
  Hyperstack(RandomAccessibleInterval<?> given) {
    boolean dataset = ImageJ2.is(given, DATASET);
    image =
        dataset ? (RandomAccessibleInterval<?>) ImageJ2.get(DATASET, given, "getImgPlus") : given;
    annotated = ImageJ2.is(image, Annotated.IMG_PLUS);
    for (int d = 0; d < image.numDimensions() && annotated; d++) {
      readAxis(d);
    }
    for (int d = 0; d < image.numDimensions(); d++) {
      placeUnnamed(d);
    }
    Object pixel = image.randomAccess().setPositionAndGet(image.minAsLongArray());
    if (dimensions[0] < 0 || dimensions[1] < 0) {
      throw new Refusal("input must have the axes x and y.");
    } else if (!(pixel instanceof RealType || pixel instanceof ARGBType)) {
      throw Refusal.of(
          "input must hold real numbers or ARGB colours, not %s.",
          pixel.getClass().getSimpleName());
    }
    packed = pixel instanceof ARGBType;
    merged =
        dataset && extent(CHANNEL) == 3 && (Boolean) ImageJ2.get(DATASET, given, "isRGBMerged");
  }

  /** Returns the image without its Dataset or ImgPlus. */
  RandomAccessibleInterval<?> bare() {
    Object inner = image;
    while (ImageJ2.is(inner, Annotated.IMG_PLUS)) {
      inner = ImageJ2.get(Annotated.IMG_PLUS, inner, "getImg");
    }
    return (RandomAccessibleInterval<?>) inner;
  }

  /** Returns whether the image says what its axes are. */
  boolean isAnnotated() {
    return annotated;
  }

  /** Returns the image's name, or "input". */
  String name() {
    Object name = annotated ? ImageJ2.call(Annotated.IMG_PLUS, image, "getName") : null;
    return name == null ? "input" : name.toString();
  }

  /** Returns the extents along x, y, channel, z and time. */
  int[] size() {
    return new int[] {extent(0), extent(1), merged ? 1 : extent(CHANNEL), extent(Z), extent(4)};
  }

  /** Returns the unit of x, or "pixel". */
  String unit() {
    return units[0].isEmpty() ? "pixel" : units[0];
  }

  /** Returns the sides of a voxel along x, y and z, all in the unit of x. */
  double[] voxelSize() {
    return Arrays.stream(new int[] {0, 1, Z})
        .mapToDouble(
            axis -> {
              double ratio = Length.ratio(units[axis], units[0]);
              return Math.abs(scales[axis]) * (Double.isNaN(ratio) ? 1 : ratio);
            })
        .toArray();
  }

  /** Returns the text of one of an ImgPlus's properties, or the empty string. */
  String property(String name) {
    Map<?, ?> all =
        annotated
            ? (Map<?, ?>) ImageJ2.get(Annotated.IMG_PLUS, image, "getProperties")
            : Collections.emptyMap();
    Object value = all.get(name);
    return value == null ? "" : value.toString();
  }

  /** Returns the recipe among an ImgPlus's properties, or the empty string. */
  String info() {
    return property(Annotated.INFO);
  }

  /** Returns the values of a plane; colours are read as in an image file. */
  Plane plane(int channel, int slice, int frame) {
    if (!merged && !packed) {
      return values(channel, slice, frame, pixel -> ((RealType<?>) pixel).getRealFloat());
    }
    int width = extent(0);
    Limits.requireImage(width, extent(1), 8);
    int[] colours = new int[width * extent(1)];
    for (int part = 0; part < 3; part++) {
      int shift = 16 - 8 * part;
      Plane levels =
          packed
              ? values(channel, slice, frame, pixel -> ((ARGBType) pixel).get() >> shift & 255)
              : values(part, slice, frame, pixel -> ((RealType<?>) pixel).getRealFloat());
      float[] all = levels.toArray();
      Arrays.setAll(colours, i -> colours[i] | (int) all[i] << shift);
    }
    return scale(colours).plane(colours, width);
  }

  /** Returns the values of a plane of whole numbers that are too long for floats, or else null. */
  double @Nullable [] exact(int channel, int slice, int frame) {
    Object first = rowStart(0, channel, slice, frame).get();
    if (!(first instanceof IntegerType) || ((IntegerType<?>) first).getBitsPerPixel() <= 24) {
      return null;
    }
    double[] values = new double[extent(0) * extent(1)];
    for (int y = 0, at = 0; y < extent(1); y++) {
      RandomAccess<?> access = rowStart(y, channel, slice, frame);
      for (int x = 0; x < extent(0); x++) {
        values[at++] = ((RealType<?>) access.get()).getRealDouble();
        access.fwd(dimensions[0]);
      }
    }
    return values;
  }

  private RandomAccess<?> rowStart(int y, int channel, int slice, int frame) {
    RandomAccess<?> access = image.randomAccess();
    access.setPosition(image.minAsLongArray());
    int[] offsets = {0, y, channel, slice, frame};
    for (int axis = 1; axis < offsets.length; axis++) {
      if (offsets[axis] > 0) {
        access.move(offsets[axis], dimensions[axis]);
      }
    }
    return access;
  }

  /** The first plane that is read decides for all. */
  private synchronized ColourScale scale(int[] colours) {
    if (colourScale == null) {
      colourScale = ColourScale.of(Collections.singletonList(colours), extent(0), false);
    }
    return colourScale;
  }

  private Plane values(int channel, int slice, int frame, ToDoubleFunction<Object> value) {
    int width = extent(0);
    return new Plane(
        width,
        extent(1),
        (y, row) -> {
          RandomAccess<?> access = rowStart(y, channel, slice, frame);
          for (int x = 0; x < width; x++) {
            row[x] = (float) value.applyAsDouble(access.get());
            access.fwd(dimensions[0]);
          }
        });
  }

  private int extent(int axis) {
    return dimensions[axis] < 0 ? 1 : Math.toIntExact(image.dimension(dimensions[axis]));
  }

  private void readAxis(int dimension) {
    Object axis = ImageJ2.get(Annotated.IMG_PLUS, image, "axis", dimension);
    Object label =
        ImageJ2.get("net.imagej.axis.AxisType", ImageJ2.get(AXIS, axis, "type"), "getLabel");
    int at = LABELS.indexOf(label.toString());
    if (at >= 0 && dimensions[at] < 0) {
      Object unit = ImageJ2.call(AXIS, axis, "unit");
      dimensions[at] = dimension;
      scales[at] = (Double) ImageJ2.get(AXIS, axis, "averageScale", 0.0, 1.0);
      units[at] = unit == null ? "" : unit.toString();
    }
  }

  private void placeUnnamed(int dimension) {
    if (Arrays.stream(dimensions).anyMatch(taken -> taken == dimension)) {
      return;
    }
    int[] order = image.numDimensions() < 5 ? new int[] {0, 1, Z, 4} : new int[] {0, 1, 2, Z, 4};
    int free = Arrays.stream(order).filter(axis -> dimensions[axis] < 0).findFirst().orElse(-1);
    if (free >= 0) {
      dimensions[free] = dimension;
    } else if (image.dimension(dimension) > 1) {
      throw new Refusal("input may have the axes x, y, channel, z and time, and no others.");
    }
  }
}
