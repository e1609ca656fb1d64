package fractallab.analysis;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.image.InputImage;
import fractallab.image.Threshold;
import fractallab.image.Volume;
import fractallab.render.Plane;
import fractallab.segment.Mask;
import fractallab.segment.Survey;
import java.io.File;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The key {@code within}: for each image a mask, outside whose bright part there are no data. */
public final class FieldOfView {
  private final String pattern;
  private final Function<String, InputImage> reader;

  /**
   * Takes a mask's file, in which {@code {name}} stands for an image's name without its extension.
   *
   * @param reader opens an image by its path or title
   */
  public FieldOfView(String pattern, Function<String, InputImage> reader) {
    this.pattern = pattern;
    this.reader = reader;
  }

  /** Returns the mask's file for an image. A relative one is first looked for beside the image. */
  public File fileFor(String name, @Nullable File image) {
    String stem = name.replaceFirst("(?i)([.]ome)?[.][a-z0-9]{1,5}([.]gz)?$", "");
    File given = new File(pattern.replace("{name}", stem));
    File beside =
        new File(image == null ? null : image.getAbsoluteFile().getParentFile(), given.getPath());
    return !given.isAbsolute() && image != null && beside.isFile() ? beside : given;
  }

  /** Reads an image's mask, and returns the field of each slice or of {@link Sample#ALL_SLICES}. */
  IntFunction<Volume.Field> of(InputImage image, Job job) {
    InputImage read = reader.apply(fileFor(image.label(), image.file()).getPath());
    int[] size = read.size();
    int[] wanted = image.size();
    int depth = size[3];
    if (size[0] != wanted[0]
        || size[1] != wanted[1]
        || (depth > 1 && depth != wanted[3])
        || size[2] * size[4] > 1) {
      throw Refusal.of(
          "within needs a mask of %d x %d pixels, with one plane or one for each slice of %s; %s has %d of %d x %d.",
          wanted[0],
          wanted[1],
          image.label(),
          read.label(),
          size[2] * depth * size[4],
          size[0],
          size[1]);
    }
    IntFunction<Plane> planes = z -> read.plane(0, z, 0);
    Threshold bright = new Survey(depth, planes, Survey.Hint.MARKED, false, job).threshold(false);
    if (bright.rule.isOfGrey()) {
      throw Refusal.of("within needs a mask, and %s is a grey image.", read.label());
    }
    Mask mask =
        Mask.of(
            Volume.of(new int[] {size[0], size[1], depth}, new double[] {1, 1, 1}, planes),
            bright,
            job);
    if (mask.width == 0) {
      throw Refusal.of(
          "within leaves nothing of %s, since %s is empty.", image.label(), read.label());
    }
    return slice ->
        (x, y, z) ->
            mask.get(x - mask.left, y - mask.top, depth == 1 ? 0 : Math.max(slice, z) - mask.front);
  }
}
