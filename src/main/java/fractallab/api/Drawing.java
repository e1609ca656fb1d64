package fractallab.api;

import fractallab.core.Refusal;
import fractallab.image.InputImage;
import fractallab.render.NamedPalette;
import fractallab.run.ScriptHost;
import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;

/**
 * The settings that every generator has, and the call that draws.
 *
 * @param <D> the type of the builder, which each setter returns
 */
public abstract class Drawing<D extends Drawing<D>> extends Request<D> {
  private final String command;
  private @Nullable InputImage input;

  Drawing(String command) {
    this.command = command;
  }

  /**
   * Sets the image's size in pixels.
   *
   * @param width the number of columns, from 1 to 1,000,000
   * @param height the number of rows, in the same range
   * @return this builder
   */
  public final D size(int width, int height) {
    return set("width", width).set("height", height);
  }

  /**
   * Sets the part of the plane that is drawn, in the fractal's own coordinates. Pixels stay square,
   * so the view is widened along one axis if its shape is not the image's. By default it holds the
   * whole set.
   *
   * @param xmin the least x
   * @param xmax the greatest x, above {@code xmin}
   * @param ymin the least y
   * @param ymax the greatest y, above {@code ymin}
   * @return this builder
   */
  public final D view(double xmin, double xmax, double ymin, double ymax) {
    return set("xmin", xmin).set("xmax", xmax).set("ymin", ymin).set("ymax", ymax);
  }

  /**
   * Sets the seed of the random numbers. The same settings and seed give the same pixels, with any
   * number of threads.
   *
   * @param seed any number; by default 1
   * @return this builder
   */
  public final D seed(long seed) {
    return set("seed", seed);
  }

  /**
   * Sets the lookup table in which the image is shown. It changes no count or height. A flame takes
   * it in place of its own palette, which changes its colour channels.
   *
   * @param palette the colours
   * @return this builder
   */
  public final D colours(NamedPalette palette) {
    return set("lut", palette);
  }

  /**
   * Asks for a mask, with 255 in the set and 0 elsewhere. For flames, landscapes and phantoms
   * {@link #draw} refuses this.
   *
   * @return this builder
   */
  public final D mask() {
    return set("result", "mask");
  }

  /**
   * Draws the image, and returns when it is finished.
   *
   * @return the image with its recipe and summary
   * @throws Refusal if a setting is wrong, a file cannot be read, or the image would not fit in
   *     memory
   * @throws fractallab.core.Cancelled if the calling thread is interrupted
   */
  public final Fractal draw() {
    return new Fractal(run(command, values, input));
  }

  final void reading(RandomAccessibleInterval<?> image) {
    input = ScriptHost.subject(image);
  }
}
