package fractallab.analysis;

import fractallab.core.Job;
import fractallab.measure.Heights;
import fractallab.render.Raster;
import fractallab.segment.Mask;
import fractallab.segment.Masks;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;

/** A small picture of an object, in which the counted pixels are dark. */
final class Thumbnail {
  private static final int SIDE = 112;
  private static final int PAPER = 0xFFFFFF;
  private static final int OBJECT = 0xC9D3DC;
  private static final int COUNTED = 0x0B3C6B;

  private Thumbnail() {}

  /**
   * Returns a PNG, or no bytes for an empty object. A volume is seen along z. A pixel of the
   * thumbnail is set if any that it stands for is.
   */
  static byte[] of(Mask object, Mask counted) {
    if (object.width == 0) {
      return new byte[0];
    }
    double shrink = Math.max(1, Math.max(object.width, object.height) / (double) SIDE);
    int width = (int) ((object.width - 1) / shrink) + 1;
    int[] pixels = new int[width * ((int) ((object.height - 1) / shrink) + 1)];
    Arrays.fill(pixels, PAPER);
    for (Mask layer : new Mask[] {object, counted}) {
      Masks.forEachRun(
          layer,
          (start, end, y, z) -> {
            int row = (int) ((y - object.top) / shrink) * width;
            Arrays.fill(
                pixels,
                row + (int) ((start - object.left) / shrink),
                row + (int) ((end - 1 - object.left) / shrink) + 1,
                layer == counted ? COUNTED : OBJECT);
          });
    }
    return png(width, pixels);
  }

  /** Returns a PNG of levelled heights, in greys over ±3 RMS. A profile is drawn as a band. */
  static byte[] of(Heights heights) {
    double shrink = Math.max(1, Math.max(heights.width, heights.height) / (double) SIDE);
    int width = (int) Math.max(1, heights.width / shrink);
    int[] pixels = new int[width * (int) Math.max(SIDE / 8.0, heights.height / shrink)];
    double rms = heights.rms();
    for (int at = 0; at < pixels.length; at++) {
      int row = at / width;
      float value =
          heights.at((int) (at % width * shrink), row * heights.height / (pixels.length / width));
      int grey = (int) Math.max(0, Math.min(255, 128 + 128 * value / (3 * rms)));
      pixels[at] = Float.isNaN(value) ? OBJECT : grey * 0x010101;
    }
    return png(width, pixels);
  }

  private static byte[] png(int width, int[] pixels) {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      new Raster(width, pixels).writePng(png, Job.silent(1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return png.toByteArray();
  }
}
