package fractallab.command;

import fractallab.geometry.Viewport;
import fractallab.image.Annotated;
import fractallab.image.InputImage;
import fractallab.render.Picture;
import fractallab.render.Plane;
import fractallab.render.Stack;
import fractallab.run.Outcome;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.jspecify.annotations.Nullable;

/**
 * An image that a command gave to a script, as another command reads it. A bare Img cannot say
 * which of its axes are channels, nor hold a recipe, so that is remembered here while it lives.
 */
public final class DrawnInput implements InputImage {
  /** Images are equal only to themselves. A value shares its key's pixels, but does not hold it. */
  private static final Map<Object, DrawnInput> GIVEN =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Stack stack;
  private final Picture first;
  private final String title;
  private final String info;
  private final Map<String, String> properties;

  private DrawnInput(Outcome outcome, Stack stack) {
    this.stack = stack;
    first = stack.pictures().get(0);
    title = outcome.title();
    info = outcome.info();
    properties = outcome.properties();
  }

  /** Returns an outcome's image for a script, and remembers what it is. */
  public static Img<FloatType> give(Outcome outcome, Stack stack) {
    Img<FloatType> values = stack.toImg();
    GIVEN.put(values, new DrawnInput(outcome, stack));
    return Annotated.image(values, stack, outcome.title(), outcome.info(), outcome.properties());
  }

  /** Returns what is known of a bare image, if it is one that was given out. */
  public static @Nullable DrawnInput of(Object bare) {
    return bare instanceof Img ? GIVEN.get(bare) : null;
  }

  @Override
  public String label() {
    return title;
  }

  @Override
  public int[] size() {
    int channels = first.kind() == Picture.Kind.RGB ? 1 : first.channels().size();
    return new int[] {
      first.view().width(), first.view().height(), channels, stack.slices(), stack.frames()
    };
  }

  @Override
  public Plane plane(int channel, int slice, int frame) {
    Picture picture = stack.pictures().get(first.depth() > 1 ? frame : slice + frame);
    int z = first.depth() > 1 ? slice : 0;
    return first.kind() == Picture.Kind.RGB
        ? Plane.mean(values(picture, 0, z), values(picture, 1, z), values(picture, 2, z))
        : values(picture, channel, z);
  }

  @Override
  public double[] voxelSize() {
    double side = stack.hasSteadyView() ? first.view().pixelSize() : 1;
    double[] stretch = first.stretch();
    return new double[] {side, side * stretch[0], first.depth() > 1 ? side * stretch[1] : 1};
  }

  @Override
  public String unit() {
    return stack.hasSteadyView() ? first.unit() : InputImage.super.unit();
  }

  @Override
  public Viewport view() {
    return stack.hasSteadyView() ? first.view() : InputImage.super.view();
  }

  @Override
  public String property(String name) {
    return properties.getOrDefault(name, "");
  }

  @Override
  public String info() {
    return info;
  }

  private static Plane values(Picture picture, int channel, int z) {
    return Plane.of(picture.channels().get(channel).slice(z), picture.view().width());
  }
}
