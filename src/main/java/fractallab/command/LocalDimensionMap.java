package fractallab.command;

import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.image.Volume;
import fractallab.keys.BoxRange;
import fractallab.measure.LocalDimension;
import fractallab.measure.SizeRange;
import fractallab.render.Channel;
import fractallab.render.Palette;
import fractallab.render.Picture;
import fractallab.run.Key;
import fractallab.run.Outcome;
import fractallab.segment.Mask;
import fractallab.segment.Masks;
import fractallab.segment.Segmentation;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Local Dimension Map: the dimension about each foreground pixel, as an image. */
@Plugin(
    type = Command.class,
    headless = true,
    description =
        "Makes a 32-bit image of the dimension about each foreground pixel, from the foreground in"
            + " squares of growing size. The background is NaN, and D is the mean of the map.")
public final class LocalDimensionMap extends ShapeAnalysis {
  private static final double SMALLEST = 5;
  private static final double LARGEST = 63;
  private static final Palette COLOURS =
      Palette.through(0x000000, 0x2C3E9C, 0x1FA187, 0xF5C518, 0xE8452C);

  enum Method {
    LOCAL,
    CONNECTED
  }

  @Parameter(
      label = "Method",
      description =
          "local: all foreground in each square. connected: only what is joined to the pixel within"
              + " the largest square, which tells a lone vessel from a network.",
      persist = false)
  @Key(choices = Method.class)
  private String method = "local";

  @Parameter(
      label = "Smallest square",
      description = "In pixels, or with a unit, as in 2um. If not given, 5 pixels.",
      required = false,
      persist = false)
  private @Nullable String minsize;

  @Parameter(
      label = "Largest square",
      description =
          "In pixels, or with a unit. If not given, 63 pixels. A larger one gives a smoother map.",
      required = false,
      persist = false)
  private @Nullable String maxsize;

  private ResultStack maps = blank();

  /** For SciJava. */
  public LocalDimensionMap() {}

  @Override
  void prepare(Outcome outcome) {
    super.prepare(outcome);
    maps = blank();
    if (measuresVolumes()) {
      throw new Refusal("stack=volume does not apply: the map is made for planes.");
    } else if (showsMask()) {
      throw new Refusal(
          "mask does not apply: the counted pixels are those of the map that are not NaN.");
    }
  }

  @Override
  public boolean applies(String key) {
    return !key.equals("mask") && super.applies(key);
  }

  @Override
  void measure(Sample sample, Outcome outcome, Job job) {
    Segmentation foreground = segment(sample, job.part(0, 0.1));
    Job early = job.part(0.1, 0.1);
    Mask mask =
        protocol().counted(protocol().cleaned(foreground.mask(sample.region, early), early), early);
    counted(sample, () -> mask);
    Volume image = sample.whole();
    BoxRange range = new BoxRange(minsize, maxsize);
    float[] map = maps.of(sample)[0];
    int width = sample.image.size()[0];
    SizeRange sizes =
        LocalDimension.map(
            mask,
            minsize == null ? SMALLEST : range.smallest(image, sample.image.label()),
            maxsize == null ? LARGEST : range.largest(image, sample.image.label()),
            Names.constant(Method.class, method) == Method.CONNECTED,
            map,
            width,
            job.part(0.1, 1));
    double[] sums = new double[2];
    Masks.forEachRun(
        mask,
        (start, end, y, z) -> {
          for (int at = y * width + start; at < y * width + end; at++) {
            sums[0] += map[at];
            sums[1] += (double) map[at] * map[at];
          }
        });
    long pixels = mask.pixels();
    double mean = sums[0] / pixels;
    List<String> warnings = foreground.warnings(sample.region);
    warnings.add(pixels > 0 ? "" : "The image is empty: it has no foreground to measure.");
    Row row =
        sample
            .identity()
            .put("D", mean)
            .put("SD", Math.sqrt(Math.max(0, sums[1] / pixels - mean * mean)));
    row.put("Pixels", pixels)
        .put("MinSize", sizes.min())
        .put("MaxSize", sizes.max())
        .put("Unit", sizes.unit());
    outcome
        .summary()
        .add(row.put("Foreground", foreground.rule()).put("Warning", sample.report(warnings, job)));
  }

  @Override
  void complete(Outcome outcome, Job job) {
    maps.give(outcome, "dimension map", job);
  }

  private static ResultStack blank() {
    return new ResultStack(
        Float.NaN,
        (view, slices) -> Picture.of(view, Channel.linear("D", 0, 2, slices).withPalette(COLOURS)));
  }
}
