package fractallab.image;

import fractallab.geometry.Viewport;
import fractallab.render.Picture;
import fractallab.render.Plane;
import fractallab.render.Stack;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImg;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.img.planar.PlanarImg;
import net.imglib2.type.numeric.real.FloatType;
import org.jspecify.annotations.Nullable;

/**
 * Pictures that a command drew, as another command reads them. A bare Img cannot say which of its
 * axes are channels, nor hold a recipe, so that is remembered here while it lives.
 */
public final class DrawnInput implements InputImage {
  /** Images are equal only to themselves. A value holds no pixels, so they go with their image. */
  private static final Map<Object, Facts> GIVEN = Collections.synchronizedMap(new WeakHashMap<>());

  private final Facts facts;

  /** In the order of an ImageJ stack; a colour picture has three for each slice. */
  private final List<float[]> planes;

  private DrawnInput(Facts facts, List<float[]> planes) {
    this.facts = facts;
    this.planes = planes;
  }

  /** Returns a lone picture as an image. */
  public static InputImage of(Picture picture, String title) {
    Stack stack = Stack.of(picture);
    return new DrawnInput(new Facts(stack, title, "", Collections.emptyMap()), stack.planes());
  }

  /** Returns the pictures as an image for a script, and remembers what it is. */
  public static Img<FloatType> give(
      Stack stack, String title, String info, Map<String, String> properties) {
    Img<FloatType> values = stack.toImg();
    GIVEN.put(values, new Facts(stack, title, info, properties));
    return Annotated.image(values, stack, title, info, properties);
  }

  /** Returns a bare image with what is known of it, if it is one that was given out. */
  static @Nullable DrawnInput given(Object bare) {
    Facts facts = bare instanceof Img ? GIVEN.get(bare) : null;
    if (facts == null) {
      return null;
    }
    List<float[]> planes = new ArrayList<>();
    if (bare instanceof ArrayImg) {
      planes.add(((FloatArray) ((ArrayImg<?, ?>) bare).update(null)).getCurrentStorageArray());
    } else {
      PlanarImg<?, ?> planar = (PlanarImg<?, ?>) bare;
      for (int i = 0; i < planar.numSlices(); i++) {
        planes.add(((FloatArray) planar.getPlane(i)).getCurrentStorageArray());
      }
    }
    return new DrawnInput(facts, planes);
  }

  @Override
  public String label() {
    return facts.title;
  }

  @Override
  public int[] size() {
    return facts.size.clone();
  }

  @Override
  public Plane plane(int channel, int slice, int frame) {
    int at = channel + facts.size[2] * (slice + facts.size[3] * frame);
    return facts.colour
        ? Plane.mean(stored(3 * at), stored(3 * at + 1), stored(3 * at + 2))
        : stored(at);
  }

  @Override
  public double[] voxelSize() {
    return facts.voxel.clone();
  }

  @Override
  public String unit() {
    return facts.view == null ? InputImage.super.unit() : facts.unit;
  }

  @Override
  public Viewport view() {
    return facts.view == null ? InputImage.super.view() : facts.view;
  }

  @Override
  public String property(String name) {
    return facts.properties.getOrDefault(name, "");
  }

  @Override
  public String info() {
    return facts.info;
  }

  private Plane stored(int index) {
    return Plane.of(planes.get(index), facts.size[0]);
  }

  /** All of an image but its pixels. */
  private static final class Facts {
    final String title;
    final String info;
    final Map<String, String> properties;
    final boolean colour;
    final int[] size;
    final double[] voxel;
    final String unit;

    /** Null if the pictures differ in their views. */
    final @Nullable Viewport view;

    Facts(Stack stack, String title, String info, Map<String, String> properties) {
      this.title = title;
      this.info = info;
      this.properties = properties;
      Picture first = stack.pictures().get(0);
      colour = first.kind() == Picture.Kind.RGB;
      int channels = colour ? 1 : first.channels().size();
      size =
          new int[] {
            first.view().width(), first.view().height(), channels, stack.slices(), stack.frames()
          };
      view = stack.hasSteadyView() ? first.view() : null;
      double side = view == null ? 1 : view.pixelSize();
      double[] stretch = first.stretch();
      voxel = new double[] {side, side * stretch[0], first.depth() > 1 ? side * stretch[1] : 1};
      unit = first.unit();
    }
  }
}
