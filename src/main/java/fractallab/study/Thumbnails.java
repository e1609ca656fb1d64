package fractallab.study;

import fractallab.core.Job;
import fractallab.measure.BoxCount;
import fractallab.render.Raster;
import fractallab.segment.Mask;
import fractallab.segment.Masks;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;

/** An object's thumbnail and log-log plot as HTML, in about a kilobyte. */
final class Thumbnails {
  private static final int SIDE = 112;
  private static final int PAPER = 0xFFFFFF;
  private static final int OBJECT = 0xC9D3DC;
  private static final int COUNTED = 0x0B3C6B;

  private Thumbnails() {}

  static String of(Mask object, Mask counted, BoxCount count) {
    return object.pixels() == 0 ? "" : thumbnail(object, counted) + plot(count.curve());
  }

  /** A volume is seen along z. A pixel of the thumbnail is set if any that it stands for is. */
  private static String thumbnail(Mask object, Mask counted) {
    int[] box = Masks.box(object);
    double shrink = Math.max(1, Math.max(box[2], box[3]) / (double) SIDE);
    int width = (int) ((box[2] - 1) / shrink) + 1;
    int[] pixels = new int[width * ((int) ((box[3] - 1) / shrink) + 1)];
    Arrays.fill(pixels, PAPER);
    for (Mask layer : new Mask[] {object, counted}) {
      Masks.forEachRun(
          layer,
          (start, end, y, z) -> {
            int row = (int) ((y - box[1]) / shrink) * width;
            Arrays.fill(
                pixels,
                row + (int) ((start - box[0]) / shrink),
                row + (int) ((end - 1 - box[0]) / shrink) + 1,
                layer == counted ? COUNTED : OBJECT);
          });
    }
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      new Raster(width, pixels).writePng(png, Job.silent(1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return "<img loading=lazy alt=\"The counted pixels\" src=\"data:image/png;base64,"
        + Base64.getEncoder().encodeToString(png.toByteArray())
        + "\">";
  }

  /** Both axes have one scale, on which the frame is as high as a slope of 2 needs. */
  private static String plot(double[][] curve) {
    int last = curve[0].length - 1;
    if (last < 0) {
      return "";
    }
    double across = Math.log(curve[0][last] / curve[0][0]);
    double down = Math.max(2 * across, Math.log(curve[1][0] / curve[1][last]));
    double middle = Math.log(curve[2][0] * curve[2][last]) / 2;
    StringBuilder dots = new StringBuilder();
    StringBuilder line = new StringBuilder();
    for (int i = 0; i <= last; i++) {
      long x = Math.round(80 + 840 * Math.log(curve[0][i] / curve[0][0]) / across);
      dots.append('M')
          .append(x)
          .append(' ')
          .append(Math.round(500 - 840 * (Math.log(curve[1][i]) - middle) / down))
          .append("h0");
      if (i == 0 || i == last) {
        line.append(i == 0 ? 'M' : 'L')
            .append(x)
            .append(' ')
            .append(Math.round(500 - 840 * (Math.log(curve[2][i]) - middle) / down));
      }
    }
    return "<svg class=loglog viewBox=\"0 0 1000 1000\"><path class=fit d=\""
        + line
        + "\"/><path class=counts d=\""
        + dots
        + "\"/></svg>";
  }
}
