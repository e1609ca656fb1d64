package fractallab.image;

import fractallab.render.Plane;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Turns the colours of one image into a value per pixel, from 0 to 255.
 *
 * <p>The value is the brightness, (r + g + b) / 3. Transparent pixels are laid on white, or on
 * black if the opaque ones are bright. Where much of the figure differs from the background in
 * colour but hardly in brightness, as red does from blue, the value is the distance from the
 * background's colour instead.
 *
 * <pre>{@code
 * Plane values = ColourScale.of(Collections.singletonList(argb), width, false).plane(argb, width);
 * }</pre>
 */
public final class ColourScale {
  private static final int WHITE = 0xFFFFFF;
  private static final int NONE = -1;

  /**
   * A pixel is part of a figure if it lies this far from the background in the RGB cube, or in a
   * dull picture half as far as any does.
   */
  private static final int FIGURE_DISTANCE = 100;

  /** Colours that are nearer than this may be noise. */
  private static final int NOISE_DISTANCE = 15;

  /** Brightness hides a pixel if it shows less than this share of the distance. */
  private static final double HIDDEN_CONTRAST = 0.08;

  /** Brightness is given up if it hides more than this share of the figure. */
  private static final double HIDDEN_SHARE = 0.25;

  private final boolean transparent;

  /** The colour behind transparent pixels, or none if they are missing data. */
  private final int backdrop;

  /** The colour from which distances are taken, or none for brightness. */
  private final int origin;

  private ColourScale(boolean transparent, int backdrop, int origin) {
    this.transparent = transparent;
    this.backdrop = backdrop;
    this.origin = origin;
  }

  /** Returns the scale that shows the figure best; see {@link Reading#MEANT}. */
  public static ColourScale of(List<int[]> planes, int width, boolean hasAlpha) {
    return of(planes, width, hasAlpha, Reading.MEANT);
  }

  /**
   * Returns the scale for an image.
   *
   * @param planes its planes of packed ARGB, or a sample of them
   * @param hasAlpha whether the top byte of a pixel is its opacity
   */
  public static ColourScale of(List<int[]> planes, int width, boolean hasAlpha, Reading reading) {
    double opaqueBrightness = hasAlpha ? opaqueBrightness(planes) : Double.NaN;
    boolean transparent = !Double.isNaN(opaqueBrightness);
    if (reading != Reading.MEANT) {
      return new ColourScale(transparent, reading == Reading.HEIGHTS ? NONE : WHITE, NONE);
    }
    ColourScale plain = new ColourScale(transparent, opaqueBrightness > 160 ? 0 : WHITE, NONE);
    int background = plain.background(planes, width);
    return plain.hidesFigure(planes, background)
        ? new ColourScale(transparent, plain.backdrop, background)
        : plain;
  }

  /** Returns whether over a tenth of some colours are no greys, and so more than a label is. */
  public static boolean isChromatic(IntStream colours) {
    return colours
            .map(rgb -> squaredDistance(rgb, sum(rgb) / 3 * 0x010101))
            .map(squared -> squared > NOISE_DISTANCE * NOISE_DISTANCE ? 1 : 0)
            .average()
            .orElse(0)
        > 0.1;
  }

  /** Returns the value of a colour. */
  public float value(int argb) {
    if (transparent && backdrop == NONE && argb >>> 24 < 128) {
      return Float.NaN;
    }
    int rgb = flat(argb);
    return origin == NONE ? sum(rgb) / 3f : (float) Math.sqrt(squaredDistance(rgb, origin) / 3.0);
  }

  /** Returns the values of a plane of packed ARGB, which is not copied. */
  public Plane plane(int[] argb, int width) {
    boolean plain = !transparent && origin == NONE;
    return new Plane(
        width,
        argb.length / width,
        (y, row) -> {
          for (int x = 0, start = y * width; x < width; x++) {
            row[x] = plain ? sum(argb[start + x]) / 3f : value(argb[start + x]);
          }
        });
  }

  /** Returns what the values are in a few words, or the empty string for brightness on white. */
  public String description() {
    if (origin != NONE) {
      return String.format(Locale.ROOT, "distance from the colour #%06x", origin);
    } else if (transparent && backdrop != WHITE) {
      return backdrop == NONE ? "brightness where opaque" : "brightness on black";
    }
    return "";
  }

  /** Returns the mean brightness weighted by opacity, or NaN if all pixels are equally opaque. */
  private static double opaqueBrightness(List<int[]> planes) {
    int first = planes.get(0)[0] >>> 24;
    boolean varies = false;
    long weight = 0;
    long total = 0;
    for (int[] plane : planes) {
      for (int argb : plane) {
        int opacity = argb >>> 24;
        varies |= opacity != first;
        weight += opacity;
        total += (long) opacity * sum(argb);
      }
    }
    return varies ? total / 3.0 / weight : Double.NaN;
  }

  /** Returns the mean of the border's colours that lie in the fullest of 8 × 8 × 8 bins. */
  private int background(List<int[]> planes, int width) {
    Map<Integer, long[]> bins = new HashMap<>();
    long[] fullest = new long[4];
    for (int[] plane : planes) {
      for (int at = 0; at < plane.length; at++) {
        int rgb = flat(plane[at]);
        long[] bin = bins.computeIfAbsent(rgb & 0xE0E0E0, key -> new long[4]);
        for (int part = 0; part < 3; part++) {
          bin[part] += rgb >> 8 * part & 255;
        }
        fullest = ++bin[3] > fullest[3] ? bin : fullest;
        boolean inner = at >= width && at < plane.length - width;
        at += inner && at % width == 0 ? Math.max(0, width - 2) : 0;
      }
    }
    int mean = 0;
    for (int part = 0; part < 3; part++) {
      mean |= (int) (fullest[part] / fullest[3]) << 8 * part;
    }
    return mean;
  }

  private boolean hidesFigure(List<int[]> planes, int background) {
    int level = sum(background);
    // Nothing far from black or white is as bright as they are.
    if (level < 24 || level > 3 * 255 - 24) {
      return false;
    }
    int furthest = 0;
    for (int[] plane : planes) {
      for (int argb : plane) {
        furthest = Math.max(furthest, squaredDistance(flat(argb), background));
      }
    }
    double least = Math.max(NOISE_DISTANCE, Math.min(FIGURE_DISTANCE, Math.sqrt(furthest) / 2));
    long figure = 0;
    long hidden = 0;
    for (int[] plane : planes) {
      for (int argb : plane) {
        int rgb = flat(argb);
        int squared = squaredDistance(rgb, background);
        if (squared > least * least) {
          double contrast = (sum(rgb) - level) / (3 * HIDDEN_CONTRAST);
          figure++;
          hidden += contrast * contrast < squared ? 1 : 0;
        }
      }
    }
    return hidden > HIDDEN_SHARE * figure;
  }

  private int flat(int argb) {
    int opacity = argb >>> 24;
    if (!transparent || opacity == 255 || backdrop == NONE) {
      return argb & WHITE;
    }
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int blend = (argb >> shift & 255) * opacity + (backdrop & 255) * (255 - opacity);
      rgb |= (blend + 127) / 255 << shift;
    }
    return rgb;
  }

  private static int sum(int rgb) {
    return (rgb >> 16 & 255) + (rgb >> 8 & 255) + (rgb & 255);
  }

  private static int squaredDistance(int a, int b) {
    int red = (a >> 16 & 255) - (b >> 16 & 255);
    int green = (a >> 8 & 255) - (b >> 8 & 255);
    int blue = (a & 255) - (b & 255);
    return red * red + green * green + blue * blue;
  }
}
