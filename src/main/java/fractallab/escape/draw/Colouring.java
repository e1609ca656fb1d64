package fractallab.escape.draw;

import fractallab.core.Names;
import fractallab.escape.FractintColours;
import fractallab.escape.Location;
import fractallab.escape.Quantity;
import fractallab.escape.orbit.Samples;
import fractallab.render.Channel;
import fractallab.render.NamedPalette;
import fractallab.render.Palette;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** How counts and distances are shown. Nothing here changes a value. */
final class Colouring {
  private static final int SAMPLES = 1 << 12;

  /** Slower pixels than this share take the colour of the set. */
  private static final double TOP_SHARE = 0.99;

  /** With fewer counts in the range, the bands next to the set would hide its outline. */
  private static final double LEAST_RANGE = 24;

  /** A finished picture passes through the palette once as √count grows by this much. */
  private static final double SWEEP = 7;

  private static final double FAINT_DISTANCE_PIXELS = 16;

  private final Palette palette;
  private final @Nullable FractintColours fractint;
  private final int iterations;

  /** In the user's palette if there is one, and else in the location's own. */
  Colouring(Location location, @Nullable Palette chosen) {
    palette = chosen == null ? NamedPalette.TWILIGHT.palette() : chosen;
    fractint = chosen == null ? location.colours() : null;
    iterations = location.iterations();
  }

  Channel channel(Quantity quantity, float[] values, double pixelSize) {
    String name = Names.of(quantity);
    if (quantity == Quantity.DISTANCE) {
      return Channel.linear(name, 0, FAINT_DISTANCE_PIXELS * pixelSize, values)
          .withCurve(t -> Math.sqrt(Math.sqrt(t)));
    }
    float[] escaped = sortedSampleOfEscaped(values);
    if (escaped.length == 0) {
      return Channel.linear(name, 0, iterations, values).withPalette(palette);
    }
    double low = escaped[0];
    double slow = escaped[(int) (TOP_SHARE * escaped.length)];
    double high = Math.min(iterations, Math.max(slow + 1, low + LEAST_RANGE));
    if (fractint != null) {
      return inFractintColours(name, values, Math.floor(low), high, fractint);
    }
    return Channel.linear(name, low, high, values)
        .withPalette(palette)
        .withCurve(t -> contrast(t, escaped, low + t * (high - low)));
  }

  /** A logarithm, leaning towards equal areas for all colours. */
  private static double contrast(double t, float[] sorted, double value) {
    int below = 0;
    while (below < sorted.length && sorted[below] < value) {
      below++;
    }
    double share = (double) below / sorted.length;
    return t == 1 ? 1 : 0.7 * StrictMath.log1p(6 * t) / StrictMath.log1p(6) + 0.3 * share * share;
  }

  /** A LUT has an entry for each count only if 255 are enough; otherwise it takes every so many. */
  private Channel inFractintColours(
      String name, float[] values, double low, double high, FractintColours colours) {
    int last = Palette.SIZE - 1;
    double step = Math.max(1, (high - low) / last);
    int[] lut = new int[Palette.SIZE];
    for (int i = 0; i < last; i++) {
      long count = Math.round(low + i * step);
      lut[i] = count < iterations ? colours.outside((int) count) : colours.inside();
    }
    lut[last] = colours.inside();
    return Channel.linear(name, low, low + last * step, values).withPalette(Palette.through(lut));
  }

  private float[] sortedSampleOfEscaped(float[] values) {
    float[] sample = new float[SAMPLES];
    int size = 0;
    for (int i = 0; i < SAMPLES; i++) {
      // Multiples of the golden ratio fall in step with no image width.
      float value = values[(int) (i * 0.6180339887498949 % 1 * values.length)];
      if (value < (float) iterations) {
        sample[size++] = value;
      }
    }
    Arrays.sort(sample, 0, size);
    return Arrays.copyOf(sample, size);
  }

  /** Whether {@link #colour} looks at the smooth count. */
  boolean needsSmooth() {
    return fractint == null;
  }

  /** A sample's 0xRRGGBB. It depends on nothing else, so the frames of a zoom do not flicker. */
  int colour(Samples samples, int pixel) {
    if (fractint != null) {
      return samples.isInside(pixel)
          ? fractint.inside()
          : fractint.outside((int) samples.count[pixel]);
    } else if (samples.isInside(pixel)) {
      return 0;
    }
    double sweeps = (Math.sqrt(Math.max(1, samples.smooth[pixel])) - 1) / SWEEP;
    double back = Math.abs(sweeps - 2 * Math.rint(sweeps / 2));
    return palette.colour((int) (back * (Palette.SIZE - 1) + 0.5));
  }
}
