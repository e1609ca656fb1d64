package fractallab.api;

import fractallab.measure.BoxCount;
import fractallab.measure.Lacunarity;
import fractallab.measure.Multifractal;
import fractallab.measure.Variogram;
import fractallab.run.ScriptHost;
import ij.ImagePlus;
import java.nio.file.Path;
import java.util.List;
import net.imglib2.RandomAccessibleInterval;

/**
 * Measures an image. The methods that are named after an estimator take every default, and {@link
 * #of} starts a {@link Measurement} with settings of your own.
 *
 * <pre>{@code
 * double d = Measure.boxCount(image).dimension();
 * BoxCount edge = Measure.of(image).threshold(100, 255).outline().line().sizes(2, 20, "px").boxCount();
 * }</pre>
 *
 * <p>An image is an ImgLib2 image of real numbers or ARGB colours. A Dataset or ImgPlus brings its
 * axes and calibration, and so does an image from {@link Fractals}. The axes of any other are taken
 * as x, y, z and time, and its lengths are in pixels.
 *
 * <p>The slices of a stack are measured together as one volume, and of several channels the first
 * is measured. A time series, or a stack of stages from {@code Fractals}, is refused unless {@link
 * Measurement#plane} chooses one of its planes.
 */
public final class Measure {
  private Measure() {}

  /**
   * Starts a measurement of an image.
   *
   * @param image the image, which is only read
   * @return a builder
   * @throws fractallab.core.Refusal if the image has other axes or pixels than those described
   *     above
   */
  public static Measurement of(RandomAccessibleInterval<?> image) {
    return new Measurement(ScriptHost.subject(image));
  }

  /**
   * Starts a measurement of an image in ImageJ, within its ROI and with its threshold.
   *
   * @param image the image, which is only read
   * @return a builder
   */
  public static Measurement ofImagePlus(ImagePlus image) {
    return new Measurement(ScriptHost.subject(image));
  }

  /**
   * Starts a measurement of an image file. This needs ij.jar on the class path.
   *
   * @param file a file of any kind that the shell reads
   * @return a builder
   * @throws fractallab.core.Refusal if the file cannot be read
   */
  public static Measurement ofFile(Path file) {
    return new Measurement(new ScriptHost(null).open(file.toString()));
  }

  /**
   * Measures the box-counting dimension of the foreground, which is found automatically.
   *
   * @param image the image, which is only read
   * @return the result, whose dimension is NaN if the foreground is empty or too small
   * @throws fractallab.core.Refusal if the image is a series, or cannot be measured in the free
   *     memory
   * @see Measurement#boxCount
   */
  public static BoxCount boxCount(RandomAccessibleInterval<?> image) {
    return of(image).boxCount();
  }

  /**
   * Measures the generalised dimensions of a density or a mask.
   *
   * @param image the image, which is only read
   * @return the spectrum, which can be asked for any q
   * @throws fractallab.core.Refusal if the image is a series, or cannot be measured in the free
   *     memory
   * @see Measurement#multifractal
   */
  public static Multifractal multifractal(RandomAccessibleInterval<?> image) {
    return of(image).multifractal();
  }

  /**
   * Measures the gliding-box lacunarity of a density or a mask.
   *
   * @param image the image, which is only read
   * @return a result for each box size, the smallest first
   * @throws fractallab.core.Refusal if the image is a series, or cannot be measured in the free
   *     memory
   * @see Measurement#lacunarity
   */
  public static List<Lacunarity> lacunarity(RandomAccessibleInterval<?> image) {
    return of(image).lacunarity();
  }

  /**
   * Measures the dimension of a height map.
   *
   * @param image a plane whose values are heights, which is only read
   * @return the result, whose dimension is NaN if the surface is flat or too small
   * @throws fractallab.core.Refusal if the image is a volume or a series
   * @see Measurement#surface
   */
  public static Variogram surface(RandomAccessibleInterval<?> image) {
    return of(image).surface();
  }
}
