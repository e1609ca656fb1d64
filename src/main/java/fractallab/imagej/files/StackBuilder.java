package fractallab.imagej.files;

import fractallab.image.ImageWarning;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Gathers decoded pages into an image. Colours of 8 bits become RGB pixels, with any opacity in the
 * top byte. Deeper bands stay apart as channels, and are NaN where they are transparent.
 */
final class StackBuilder {
  /** What the bands of a page stand for, and how many of them do. */
  enum Model {
    CHANNELS(1),
    RGB(3),
    CMYK(4);

    final int bands;

    Model(int bands) {
      this.bands = bands;
    }
  }

  /** Whether a page's last band is its opacity, and the colours are multiplied by it. */
  enum Alpha {
    NONE,
    STRAIGHT,
    PREMULTIPLIED
  }

  /** Decodes a page, counted from 0, and adds it to the builder. */
  @FunctionalInterface
  interface PageReader {
    void add(int page) throws IOException;
  }

  final FileFacts facts = new FileFacts();
  private final List<PlaneStack.Stored> planes = new ArrayList<>();
  private int width;
  private int height;
  private int pages;

  /** Adds a page of opaque channels. */
  void add(Band... bands) {
    add(bands, Model.CHANNELS, Alpha.NONE);
  }

  void add(Band[] bands, Model model, Alpha alpha) {
    Band first = bands[0];
    width = first.width;
    height = first.height;
    pages++;
    int colours = bands.length - (alpha == Alpha.NONE ? 0 : 1);
    boolean plain = model == Model.CHANNELS && (alpha == Alpha.NONE || colours > 1);
    if (first.type == SampleType.UINT8 && !plain) {
      planes.add(new PlaneStack.Stored(packed(bands, model, alpha), null));
      facts.transparent |= alpha != Alpha.NONE;
      if (colours > model.bands) {
        facts.warn(ImageWarning.OTHER_BANDS);
      }
      return;
    }
    facts.signed = first.type == SampleType.INT16 && alpha == Alpha.NONE;
    for (Band band : Arrays.copyOf(bands, colours)) {
      Object pixels = alpha == Alpha.NONE ? band.pixels : opaquePart(band, bands[colours]);
      planes.add(new PlaneStack.Stored(pixels, band.exact));
      if (band.isCoarsened()) {
        facts.warn(ImageWarning.LOST_DIGITS);
      }
    }
  }

  /** Returns the image of the pages that were added, with each as a slice. */
  OpenedImage build() {
    int each = planes.size() / pages;
    return image(
        1,
        pages,
        1,
        planes.subList(0, each),
        page -> planes.subList(page * each, (page + 1) * each));
  }

  /**
   * Returns the image of a file whose pages are read when they are needed. They are numbered with
   * the channel changing fastest and the frame slowest.
   */
  OpenedImage build(File file, int channels, int slices, int frames, PageReader reader) {
    IntFunction<List<PlaneStack.Stored>> decoder =
        page ->
            ImageFormats.decoding(
                file,
                () -> {
                  planes.clear();
                  reader.add(page);
                  return new ArrayList<>(planes);
                });
    return image(channels, slices, frames, decoder.apply(0), decoder);
  }

  private OpenedImage image(
      int channels,
      int slices,
      int frames,
      List<PlaneStack.Stored> first,
      IntFunction<List<PlaneStack.Stored>> reader) {
    PlaneStack stack = new PlaneStack(width, height, channels * slices * frames, first, reader);
    return new OpenedImage(stack, channels * first.size(), slices, facts);
  }

  private int[] packed(Band[] bands, Model model, Alpha alpha) {
    byte[] red = (byte[]) bands[0].pixels;
    byte[] green = model == Model.CHANNELS ? red : (byte[]) bands[1].pixels;
    byte[] blue = model == Model.CHANNELS ? red : (byte[]) bands[2].pixels;
    Band last = bands[bands.length - 1];
    int[] palette = facts.palette;
    int[] argb = new int[red.length];
    for (int i = 0; i < argb.length; i++) {
      int opacity = alpha == Alpha.NONE ? 255 : (int) last.get(i);
      int rgb = (red[i] & 255) << 16 | (green[i] & 255) << 8 | (blue[i] & 255);
      if (palette != null) {
        rgb = palette[Math.min(red[i] & 255, palette.length - 1)] & 0xFFFFFF;
      } else if (model == Model.CMYK) {
        rgb = scaled(~rgb, 255 - (int) bands[3].get(i), 255);
      } else if (alpha == Alpha.PREMULTIPLIED && opacity > 0) {
        rgb = scaled(rgb, 255, opacity);
      }
      argb[i] = opacity << 24 | rgb;
    }
    return argb;
  }

  private static int scaled(int rgb, int numerator, int denominator) {
    int result = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      result |= Math.min(255, (rgb >> shift & 255) * numerator / denominator) << shift;
    }
    return result;
  }

  private static float[] opaquePart(Band band, Band alpha) {
    float[] values = new float[band.width * band.height];
    float solid = 0;
    for (int i = 0; i < values.length; i++) {
      solid = Math.max(solid, alpha.get(i));
    }
    for (int i = 0; i < values.length; i++) {
      values[i] = alpha.get(i) < solid / 2 ? Float.NaN : band.get(i);
    }
    return values;
  }
}
