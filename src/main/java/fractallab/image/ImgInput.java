package fractallab.image;

import fractallab.geometry.Viewport;
import fractallab.render.Plane;
import java.util.Arrays;
import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;

/** An ImgLib2 image, an ImgPlus or a Dataset as commands read it. */
public final class ImgInput implements InputImage {
  private final Hyperstack image;

  /** What else is known, if one of our commands drew the image. */
  private final @Nullable InputImage drawn;

  private ImgInput(Hyperstack image, @Nullable InputImage drawn) {
    this.image = image;
    this.drawn = drawn;
  }

  /** The name, axes and scales of an ImgPlus count even for our own images: a user may set them. */
  public static InputImage of(RandomAccessibleInterval<?> input) {
    Hyperstack image = new Hyperstack(input);
    InputImage drawn = DrawnInput.given(image.bare());
    boolean colour = drawn != null && drawn.size()[2] == 1 && image.size()[2] == 3;
    return drawn != null && (colour || !image.isAnnotated()) ? drawn : new ImgInput(image, drawn);
  }

  @Override
  public String label() {
    return image.name();
  }

  @Override
  public int[] size() {
    return image.size();
  }

  @Override
  public Plane plane(int channel, int slice, int frame) {
    return isAsDrawn() && drawn != null
        ? drawn.plane(channel, slice, frame)
        : image.plane(channel, slice, frame);
  }

  @Override
  public double @Nullable [] exact(int channel, int slice, int frame) {
    return image.exact(channel, slice, frame);
  }

  @Override
  public double[] voxelSize() {
    return image.voxelSize();
  }

  @Override
  public String unit() {
    return image.unit();
  }

  @Override
  public Viewport view() {
    return drawn == null ? InputImage.super.view() : drawn.view();
  }

  @Override
  public String property(String name) {
    return drawn == null ? image.property(name) : drawn.property(name);
  }

  @Override
  public String info() {
    return drawn == null ? image.info() : drawn.info();
  }

  private boolean isAsDrawn() {
    return drawn != null && Arrays.equals(drawn.size(), size());
  }
}
