package fractallab.api;

import fractallab.core.Refusal;
import fractallab.measure.BoxCount;
import fractallab.measure.Lacunarity;
import fractallab.measure.Multifractal;
import fractallab.measure.Variogram;
import fractallab.run.ScriptHost;
import ij.ImagePlus;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;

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
   * @throws Refusal if the image has other axes or pixels than those described above
   */
  public static Measurement of(RandomAccessibleInterval<?> image) {
    return new Measurement(ScriptHost.subject(image));
  }

  /**
   * Starts a measurement of an array in NumPy's order: {@code Measure.ofArray(a.ravel(), a.shape)}.
   *
   * @param values the values, row after row from the top and then slice after slice; they are not
   *     copied, and only read
   * @param shape the numbers of rows and columns; or of slices, rows and columns; or the length of
   *     a profile
   * @return a builder
   * @throws Refusal if the shape does not fit the values, or ends in the three or four parts of a
   *     colour
   */
  public static Measurement ofArray(float[] values, int... shape) {
    long[] axes = {1, 1, 1};
    if (shape.length < 1 || shape.length > 3) {
      throw Refusal.of("An array to measure has 1 to 3 axes, not %d.", shape.length);
    }
    Arrays.setAll(axes, axis -> axis < shape.length ? shape[shape.length - 1 - axis] : 1);
    if (Arrays.stream(shape).anyMatch(side -> side < 1)
        || (double) axes[0] * axes[1] * axes[2] != values.length) {
      throw Refusal.of(
          "The shape %s does not fit %d values.", Arrays.toString(shape), values.length);
    } else if (shape.length == 3 && axes[0] <= 4) {
      throw Refusal.of(
          "The last axis of the shape %s holds colours, not columns; give one channel, as a[..., 0].",
          Arrays.toString(shape));
    }
    return of(ArrayImgs.floats(values, axes));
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
   * @throws Refusal if the file cannot be read
   */
  public static Measurement ofFile(Path file) {
    return new Measurement(new ScriptHost(null).open(file.toString()));
  }

  /**
   * Measures the box-counting dimension of the foreground, which is found automatically.
   *
   * @param image the image, which is only read
   * @return the result, whose dimension is NaN if the foreground is empty or too small
   * @throws Refusal if the image is a series, or cannot be measured in the free memory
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
   * @throws Refusal if the image is a series, or cannot be measured in the free memory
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
   * @throws Refusal if the image is a series, or cannot be measured in the free memory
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
   * @throws Refusal if the image is a volume or a series
   * @see Measurement#surface
   */
  public static Variogram surface(RandomAccessibleInterval<?> image) {
    return of(image).surface();
  }
}
