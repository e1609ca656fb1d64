package fractallab.command;

import fractallab.core.Job;
import fractallab.core.Limits;
import fractallab.geometry.Viewport;
import fractallab.image.InputImage;
import fractallab.render.Picture;
import fractallab.render.Stack;
import fractallab.run.Outcome;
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
final class ResultStack {
  private final float background;
  private final BiFunction<Viewport, float[][], Picture> painter;
  private final List<Picture> pictures = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();
  private @Nullable Sample latest;
  private float[][] slices = {};
  private String title = "";
  private boolean uneven;

  ResultStack(float background, BiFunction<Viewport, float[][], Picture> painter) {
    this.background = background;
    this.painter = painter;
  }

  /** Returns planes for masks, which {@link #paint} fills. */
  static ResultStack ofMasks() {
    return new ResultStack(0, Picture::mask);
  }

  /** Returns the slices for a sample. The regions of one plane come in a row, and share them. */
  float[][] of(Sample sample) {
    if (latest == null || !latest.sharesPlaneWith(sample)) {
      close();
      int[] size = sample.image.size();
      int depth = sample.whole().space() == 3 ? size[3] : 1;
      Limits.requireImage(size[0], size[1], 5.0 * depth);
      slices = new float[depth][size[0] * size[1]];
      for (float[] slice : slices) {
        Arrays.fill(slice, background);
      }
      latest = sample;
    }
    return slices;
  }

  void paint(Sample sample, Mask mask) {
    float[][] target = of(sample);
    int width = sample.image.size()[0];
    Masks.forEachRun(
        mask, (start, end, y, z) -> Arrays.fill(target[z], y * width + start, y * width + end, 1));
  }

  /** Makes them the outcome's image, whose title is the input's followed by these words. */
  void give(Outcome outcome, String what, Job job) {
    close();
    if (uneven) {
      job.conclude(
          "The images differ in size, so no stack of their "
              + what
              + "s was made. In the shell, number the output, as in --output out-####.tif.");
    } else if (!pictures.isEmpty()) {
      outcome.setImage(new Stack(pictures, labels, false), title + " " + what, "");
    }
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
      labels.add(latest.planeName());
    }
    latest = null;
  }
}
