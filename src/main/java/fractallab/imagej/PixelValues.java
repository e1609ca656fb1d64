package fractallab.imagej;

import fractallab.core.Digits;
import fractallab.image.ColourScale;
import fractallab.image.FlatColours;
import fractallab.image.IndexedColours;
import fractallab.image.InputImage;
import fractallab.image.Reading;
import fractallab.imagej.files.FileFacts;
import fractallab.render.Plane;
import ij.ImagePlus;
import ij.measure.Calibration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns the pixel arrays of one ImageJ image into values, in one {@link Reading}. */
final class PixelValues {
  /** One rule serves a whole stack of colours, and is found from so many of its planes. */
  private static final int SAMPLED_PLANES = 7;

  /** A label image has at most so many colours, and one that is warned of so many. */
  private static final int MOST_LABELS = 4096;

  private static final int FEW_COLOURS = 8;

  private final int width;

  /** The bits of 0xRRGGBB whose mean is the value, or 0 if the colour scale gives it. */
  private final int parts;

  private final float noData;

  /** The value of each stored number of 8 or 16 bits. */
  private float[] levels = new float[0];

  private @Nullable ColourScale colours;
  private String description = "";
  private boolean labels;
  private boolean minIsWhite;

  /** The planes in colour from which the rule is found, or none if the pixels are no colours. */
  private Supplier<List<int[]>> pictures = Collections::emptyList;

  private boolean coloured;
  private int flatColours = -1;

  /** Takes a source of the stack's pixel arrays, by their numbers from 1. */
  PixelValues(
      ImagePlus image, FileFacts facts, Reading reading, int parts, IntFunction<Object> planes) {
    width = image.getWidth();
    this.parts = parts;
    noData = reading.isStored() ? Float.NaN : (float) facts.noData();
    int bits = image.getBitDepth();
    int[] table = facts.palette();
    if (bits == 24) {
      pictures = () -> sample(image, planes, int[].class);
      coloured = true;
      labels = reading == Reading.LABELS && FlatColours.count(pictures.get(), MOST_LABELS) > 0;
      colours = ColourScale.of(pictures.get(), width, facts.isTransparent(), reading);
      description = parts != 0 ? partNames() : labels ? FlatColours.MEANING : colours.description();
      return;
    } else if (bits <= 16) {
      calibrate(image.getCalibration(), image.getLocalCalibration(), 1 << bits, reading);
    }
    // ImageJ's threshold is a range of stored numbers, which no range of colours need match.
    boolean asStored = reading.isStored() || image.isThreshold() || !description.isEmpty();
    if (facts.black() > 0 && bits <= 16 && !asStored) {
      for (int i = 0; i < levels.length; i++) {
        levels[i] = facts.black() - levels[i];
      }
      description = "inverted, since 0 is white";
    } else if (facts.black() > 0) {
      minIsWhite = !reading.isStored();
    } else if (bits == 8 && table != null && !asStored) {
      IndexedColours indexed = new IndexedColours(table, sample(image, planes, byte[].class));
      if (indexed.isPalette()) {
        ColourScale scale = indexed.scale(width, reading);
        levels = indexed.values(parts == 0 ? scale::value : this::part);
        description =
            parts != 0
                ? partNames()
                : scale.description().isEmpty() ? "colour table" : scale.description();
        pictures = () -> Collections.singletonList(indexed.colours());
        coloured = true;
      }
    }
    if (!Float.isNaN(noData)) {
      int index = (int) noData + (facts.isSigned() ? 32768 : 0);
      if (noData == Math.rint(noData) && index >= 0 && index < levels.length) {
        levels[index] = Float.NaN;
      }

      description +=
          (description.isEmpty() ? "" : ", ") + "without " + Digits.rounded(facts.noData(), 6);
    }
  }

  /** Returns what the values are in a few words, or the empty string if they are as stored. */
  String description() {
    return description;
  }

  /** Returns whether the values are made from colours that are not greys. */
  boolean isChromatic() {
    return parts == 0
        && ColourScale.isChromatic(pictures.get().stream().flatMapToInt(Arrays::stream));
  }

  /** See {@link InputImage#isMinIsWhite}. */
  boolean isMinIsWhite() {
    return minIsWhite;
  }

  /** Returns whether the pixels are colours, directly or through a palette. */
  boolean storesColours() {
    return coloured;
  }

  /**
   * Returns how many colours were merged into the values, if they are few and not all grey; or 0.
   */
  synchronized int flatColours() {
    flatColours =
        flatColours >= 0
            ? flatColours
            : parts != 0 ? 0 : FlatColours.count(pictures.get(), FEW_COLOURS);
    return flatColours;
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
    if (colours != null && parts != 0) {
      int[] rgb = (int[]) pixels;
      return new Plane(
          width,
          height,
          (y, row) -> {
            for (int x = 0; x < width; x++) {
              row[x] = part(rgb[y * width + x]);
            }
          });
    } else if (labels) {
      return FlatColours.labels((int[]) pixels, width);
    } else if (colours != null) {
      return colours.plane((int[]) pixels, width);
    } else if (pixels instanceof byte[]) {
      return new Plane(width, height, rows((byte[]) pixels, width, levels));
    } else if (pixels instanceof short[]) {
      return new Plane(width, height, rows((short[]) pixels, width, levels));
    }
    float[] values = (float[]) pixels;
    return Float.isNaN(noData) ? Plane.of(values, width) : new Plane(width, height, rows(values));
  }

  private float part(int rgb) {
    int kept = rgb & parts;
    return 8f * ((kept >> 16) + (kept >> 8 & 255) + (kept & 255)) / Integer.bitCount(parts);
  }

  private String partNames() {
    String names =
        (parts >> 16 > 0 ? "+red" : "")
            + ((parts & 0xFF00) > 0 ? "+green" : "")
            + ((parts & 0xFF) > 0 ? "+blue" : "");
    return names.substring(1);
  }

  /** Only a straight line is applied, since any other curve is ImageJ's way to show densities. */
  private void calibrate(Calibration shown, Calibration own, int count, Reading reading) {
    double[] line = shown.getCoefficients();
    int zero = zero(own);
    boolean calibrated =
        !reading.isStored()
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
