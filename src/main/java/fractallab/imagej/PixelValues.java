package fractallab.imagej;

import fractallab.core.Digits;
import fractallab.image.ColourScale;
import fractallab.image.IndexedColours;
import fractallab.image.InputImage;
import fractallab.image.Reading;
import fractallab.imagej.files.FileFacts;
import fractallab.render.Plane;
import ij.ImagePlus;
import ij.measure.Calibration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Turns the pixel arrays of one ImageJ image into values, in one {@link Reading}. */
final class PixelValues {
  /** One rule serves a whole stack of colours, and is found from so many of its planes. */
  private static final int SAMPLED_PLANES = 7;

  private final int width;
  private final float noData;

  /** The value of each stored number of 8 or 16 bits. */
  private float[] levels = new float[0];

  private @Nullable ColourScale colours;
  private String description = "";
  private boolean storedFirst = true;
  private BooleanSupplier coloured = () -> false;

  /** Takes a source of the stack's pixel arrays, by their numbers from 1. */
  PixelValues(ImagePlus image, FileFacts facts, Reading reading, IntFunction<Object> planes) {
    width = image.getWidth();
    noData = reading == Reading.STORED ? Float.NaN : (float) facts.noData();
    int bits = image.getBitDepth();
    int[] table = facts.isNegative() ? IndexedColours.negative() : facts.palette();
    if (bits == 24) {
      List<int[]> sample = sample(image, planes, int[].class);
      colours = ColourScale.of(sample, width, facts.isTransparent(), reading);
      description = colours.description();
      coloured = () -> ColourScale.isColour(sample.stream().flatMapToInt(Arrays::stream));
      return;
    } else if (bits <= 16) {
      calibrate(image.getCalibration(), image.getLocalCalibration(), 1 << bits, reading);
    }
    // ImageJ's threshold is a range of stored numbers, which no range of colours need match.
    boolean asStored = reading == Reading.STORED || image.isThreshold() || !description.isEmpty();
    if (bits == 8 && table != null && !asStored) {
      IndexedColours indexed = new IndexedColours(table, sample(image, planes, byte[].class));
      if (facts.isNegative() || indexed.isPalette()) {
        ColourScale scale = indexed.scale(width, reading);
        levels = indexed.values(scale);
        coloured = () -> ColourScale.isColour(indexed.usedColours());
        description = scale.description().isEmpty() ? "colour table" : scale.description();
        storedFirst = facts.isNegative() || indexed.mayBeLabels();
      }
    }
    if (!Float.isNaN(noData)) {
      int index = (int) noData + (facts.isSigned() ? 32768 : 0);
      if (noData == Math.rint(noData) && index >= 0 && index < levels.length) {
        levels[index] = Float.NaN;
      }
      storedFirst &= !description.isEmpty();
      description +=
          (description.isEmpty() ? "" : ", ") + "without " + Digits.rounded(facts.noData(), 6);
    }
  }

  /** Returns what the values are in a few words, or the empty string if they are as stored. */
  String description() {
    return description;
  }

  /** Returns whether the values are made from colours that are not greys. */
  boolean isColour() {
    return coloured.getAsBoolean();
  }

  /** Returns whether a threshold that fits both readings is likelier to be in stored numbers. */
  boolean isStoredFirst() {
    return storedFirst;
  }

  /** Returns the value of a stored number, or the nearest that has one in a direction of ±1. */
  double valueOf(double stored, int direction) {
    if (levels.length == 0) {
      return stored;
    }
    int index = (int) (direction > 0 ? Math.ceil(stored) : Math.floor(stored));
    index = Math.max(0, Math.min(levels.length - 1, index));
    return Float.isNaN(levels[index])
        ? levels[Math.floorMod(index + direction, levels.length)]
        : levels[index];
  }

  Plane plane(Object pixels, int height) {
    if (colours != null) {
      return colours.plane((int[]) pixels, width);
    } else if (pixels instanceof byte[]) {
      return new Plane(width, height, rows((byte[]) pixels, width, levels));
    } else if (pixels instanceof short[]) {
      return new Plane(width, height, rows((short[]) pixels, width, levels));
    }
    float[] values = (float[]) pixels;
    return Float.isNaN(noData) ? Plane.of(values, width) : new Plane(width, height, rows(values));
  }

  /** Only a straight line is applied, since any other curve is ImageJ's way to show densities. */
  private void calibrate(Calibration shown, Calibration own, int count, Reading reading) {
    double[] line = shown.getCoefficients();
    int zero = zero(own);
    boolean calibrated =
        reading != Reading.STORED
            && shown.getFunction() == Calibration.STRAIGHT_LINE
            && line != null
            && line.length > 1
            && line[1] != 0
            && (line[0] != -zero || line[1] != 1);
    levels = new float[count];
    for (int i = 0; i < count; i++) {
      levels[i] = calibrated ? (float) shown.getCValue(i) : i - zero;
    }
    description = calibrated ? InputImage.CALIBRATED : "";
  }

  /** ImageJ stores signed 16-bit values with this added. */
  private static int zero(Calibration calibration) {
    return calibration.isSigned16Bit() ? 32768 : 0;
  }

  private static <T> List<T> sample(ImagePlus image, IntFunction<Object> planes, Class<T> type) {
    int size = image.getStackSize();
    int count = Math.min(size, SAMPLED_PLANES);
    List<T> sample = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      sample.add(type.cast(planes.apply(1 + (int) ((i + 0.5) * size / count))));
    }
    return sample;
  }

  private static Plane.Rows rows(byte[] pixels, int width, float[] levels) {
    return (y, row) -> {
      for (int x = 0, start = y * width; x < width; x++) {
        row[x] = levels[pixels[start + x] & 0xFF];
      }
    };
  }

  private static Plane.Rows rows(short[] pixels, int width, float[] levels) {
    return (y, row) -> {
      for (int x = 0, start = y * width; x < width; x++) {
        row[x] = levels[pixels[start + x] & 0xFFFF];
      }
    };
  }

  private Plane.Rows rows(float[] pixels) {
    // Writers round the greatest float when they put it into the tag as text.
    float slack = Math.abs(noData) > 1e30f && Float.isFinite(noData) ? 1e-5f * Math.abs(noData) : 0;
    return (y, row) -> {
      for (int x = 0, start = y * width; x < width; x++) {
        float value = pixels[start + x];
        row[x] = value == noData || Math.abs(value - noData) <= slack ? Float.NaN : value;
      }
    };
  }
}
