package fractallab.api;

import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.core.SafeFiles;
import fractallab.imagej.ImageFiles;
import fractallab.render.Stack;
import fractallab.run.Outcome;
import fractallab.run.ScriptHost;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;

/**
 * An image that {@link Drawing#draw} drew, with its theoretical dimension and its recipe, from
 * which it can be drawn again. It may be one picture, a volume or a series.
 */
public final class Fractal {
  private final Outcome outcome;
  private final Stack stack;
  private final Img<FloatType> image;

  Fractal(Outcome outcome) {
    Stack drawn = outcome.stack();
    if (drawn == null) {
      throw new Refusal(outcome.shortfall());
    }
    this.outcome = outcome;
    stack = drawn;
    image = ScriptHost.image(outcome, drawn);
  }

  /**
   * Returns the image's values, such as counts of points, and not the colours in which they are
   * shown. The axes are x, y, and then those of channel, z and time that are longer than 1; row 0
   * is the top. Where ImageJ2 is present it is an ImgPlus with its name, calibration and colours.
   * {@link Measure} knows its axes and calibration in either case.
   *
   * @return the same image at each call; it is no copy, so what is written to it is also saved by
   *     {@link #saveTiff}
   */
  public Img<FloatType> image() {
    return image;
  }

  /**
   * Returns the values of {@link #image} in NumPy's order: {@code np.reshape(f.values(),
   * f.shape())}.
   *
   * @return a copy, in which the column changes fastest
   * @throws Refusal if there are more values than one Java array holds
   */
  public float[] values() {
    if (image.size() > Integer.MAX_VALUE - 8) {
      throw Refusal.of("%d values are too many for one array; use image().", image.size());
    }
    FloatBuffer all = FloatBuffer.allocate((int) image.size());
    stack.planes().forEach(all::put);
    return all.array();
  }

  /**
   * Returns the shape of {@link #values}, which has the axes of {@link #image} in reverse.
   *
   * @return those of time, z and channel that are longer than 1, and then the rows and columns
   */
  public int[] shape() {
    int[] shape = new int[image.numDimensions()];
    Arrays.setAll(shape, axis -> (int) image.dimension(shape.length - 1 - axis));
    return shape;
  }

  /**
   * Returns the dimension that mathematics gives for the fractal. For some fractals it is only a
   * bound or an estimate, which the column {@code Kind} of {@link #rows} says. For a series it is
   * that of the last frame that has one.
   *
   * @return the dimension, or NaN if none is known
   */
  public double theory() {
    return outcome.summary().rows().stream()
        .map(row -> row.number("Theory"))
        .filter(d -> !d.isNaN())
        .reduce(Double.NaN, (earlier, later) -> later);
  }

  /**
   * Returns the summary that the shell prints. docs/columns.md describes its columns.
   *
   * @return a list that cannot be changed, for most generators with a row for each frame
   */
  public List<Row> rows() {
    return outcome.summary().rows();
  }

  /**
   * Returns the warnings of the run, such as the parts of a file that were left out.
   *
   * @return whole sentences; the list is often empty
   */
  public List<String> warnings() {
    return outcome.warnings();
  }

  /**
   * Returns the recipe: the command, its settings and the definitions that it read. It is what
   * Image › Show Info shows in ImageJ.
   *
   * @return lines of text
   */
  public String recipe() {
    return outcome.info();
  }

  /**
   * Draws the same view again from the recipe, at another size. This image stays as it is.
   *
   * @param width the number of columns
   * @param height the number of rows
   * @return the new image
   * @throws Refusal if a side is out of range, or the image would not fit in memory
   */
  public Fractal resized(int width, int height) {
    Map<String, String> size = new LinkedHashMap<>();
    size.put("width", Integer.toString(width));
    size.put("height", Integer.toString(height));
    return new Fractal(Request.run("regenerate", size, ScriptHost.subject(image)));
  }

  /**
   * Saves the values, calibration and recipe as ImageJ would. This needs ij.jar on the class path.
   *
   * @param file the TIFF file, which is replaced only once it is whole
   * @throws Refusal if the file cannot be written
   */
  public void saveTiff(Path file) {
    SafeFiles.write(file.toFile(), ImageFiles.tiff(outcome, stack));
  }
}
