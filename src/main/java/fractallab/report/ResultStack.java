package fractallab.report;

import fractallab.core.Job;
import fractallab.core.Limits;
import fractallab.geometry.Viewport;
import fractallab.image.InputImage;
import fractallab.image.Sample;
import fractallab.render.Channel;
import fractallab.render.Palette;
import fractallab.render.Picture;
import fractallab.render.Stack;
import fractallab.segment.Mask;
import fractallab.segment.Masks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The image that an analysis makes: a picture for each plane or volume that it measures, with the
 * size and calibration of the input.
 */
public final class ResultStack {
  private static final Palette COLOURS =
      Palette.through(0x000000, 0x2C3E9C, 0x1FA187, 0xF5C518, 0xE8452C);

  /** What the pictures are, in the words that follow the input's title. */
  public final String what;

  private final float background;
  private final BiFunction<Viewport, float[][], Picture> painter;
  private final List<Picture> pictures = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();
  private @Nullable Sample latest;
  private float[][] slices = {};
  private String title = "";
  private boolean uneven;

  private ResultStack(
      String what, float background, BiFunction<Viewport, float[][], Picture> painter) {
    this.what = what;
    this.background = background;
    this.painter = painter;
  }

  /** Returns planes for masks, which {@link #paint} fills. */
  public static ResultStack ofMasks() {
    return new ResultStack("mask", 0, Picture::mask);
  }

  /** Returns planes for local dimensions, shown from one value to another. */
  public static ResultStack ofMaps(double least, double most) {
    return new ResultStack(
        "dimension map",
        Float.NaN,
        (view, slices) ->
            Picture.of(view, Channel.linear("D", least, most, slices).withPalette(COLOURS)));
  }

  /** Returns planes on which 1 is the foreground, 2 a fitted attractor, and 3 both. */
  public static ResultStack ofFits() {
    Palette colours = Palette.through(0x000000, 0xFF00FF, 0x00FF00, 0xFFFFFF);
    return new ResultStack(
        "fit",
        0,
        (view, slices) ->
            Picture.of(view, Channel.linear("fit", 0, 3, slices).withPalette(colours)));
  }

  /** Returns the slices for a sample. The regions of one plane come in a row, and share them. */
  public float[][] of(Sample sample) {
    if (latest == null || !latest.sharesPlaneWith(sample)) {
      close();
      int[] size = sample.image.size();
      int depth = sample.isVolume() ? size[3] : 1;
      Limits.requireMemory(
          5.0 * size[0] * size[1] * depth,
          "The " + what + " of " + sample.image.label() + " as an image");
      slices = new float[depth][size[0] * size[1]];
      for (float[] slice : slices) {
        Arrays.fill(slice, background);
      }
      latest = sample;
    }
    return slices;
  }

  /** Adds counted pixels to a sample's mask, from any thread. */
  public synchronized void paint(Sample sample, Mask mask) {
    float[][] target = of(sample);
    int width = sample.image.size()[0];
    Masks.forEachRun(
        mask, (start, end, y, z) -> Arrays.fill(target[z], y * width + start, y * width + end, 1));
  }

  /** Returns the pictures; or null if there are none, or with a warning if they differ in size. */
  public @Nullable Stack stack(Job job) {
    close();
    if (uneven) {
      job.conclude(
          "The images differ in size, so no stack of their "
              + what
              + "s was made. In the shell, number the output, as in --output out-####.tif.");
    }
    return pictures.isEmpty() ? null : new Stack(pictures, labels, false);
  }

  /** Returns the title of the {@link #stack}. */
  public String title() {
    return title + " " + what;
  }

  private void close() {
    if (latest == null) {
      return;
    }
    InputImage image = latest.image;
    double[] voxel = image.voxelSize();
    Viewport view = new Viewport(image.size()[0], image.size()[1], 0, 0, voxel[0], false);
    Picture picture =
        painter
            .apply(view, slices)
            .inUnit(image.unit())
            .stretched(voxel[1] / voxel[0], voxel[2] / voxel[0]);
    Picture first = pictures.isEmpty() ? picture : pictures.get(0);
    uneven |=
        first.depth() != picture.depth()
            || first.view().width() != view.width()
            || first.view().height() != view.height();
    if (uneven) {
      pictures.clear();
    } else {
      title = pictures.isEmpty() ? image.label().replaceFirst("\\.\\w{2,4}$", "") : title;
      pictures.add(picture);
      labels.add(latest.place().planeName());
    }
    latest = null;
  }
}
