package fractallab.measure;

import fractallab.Lab;
import fractallab.core.Row;
import fractallab.imagej.TestImages;
import fractallab.run.Outcome;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ByteProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.function.IntBinaryOperator;

/** Test images made without the product's generators, and short ways to measure them. */
public final class Shapes {
  static final double GASKET = Math.log(3) / Math.log(2);

  /** A test of a voxel. */
  interface Solid {
    boolean holds(int x, int y, int z);
  }

  private Shapes() {}

  public static ByteProcessor bytes(int width, int height, IntBinaryOperator value) {
    ByteProcessor image = new ByteProcessor(width, height);
    for (int i = 0; i < width * height; i++) {
      image.set(i, value.applyAsInt(i % width, i / width));
    }
    return image;
  }

  /** Pascal's triangle modulo 2, of 255 on 0, with a margin. */
  public static ByteProcessor gasket(int side, int margin) {
    return bytes(
        side + 2 * margin,
        side + 2 * margin,
        (x, y) -> inGasket(x - margin, y - margin, side) ? 255 : 0);
  }

  static boolean inGasket(int x, int y, int side) {
    return x >= 0 && y >= 0 && x < side && y < side && (x & y) == 0;
  }

  static ImagePlus stack(int width, int height, int depth, Solid solid) {
    ImageStack stack = new ImageStack(width, height);
    for (int z = 0; z < depth; z++) {
      int slice = z;
      stack.addSlice(bytes(width, height, (x, y) -> solid.holds(x, y, slice) ? 255 : 0));
    }
    return new ImagePlus("stack", stack);
  }

  /** A Kronecker power of a square of weights, with its corner at (left, top) on a canvas. */
  public static FloatProcessor cascade(double[] weights, int levels, int left, int top) {
    int base = (int) Math.round(Math.sqrt(weights.length));
    int side = (int) Math.round(Math.pow(base, levels));
    FloatProcessor image = new FloatProcessor(side + left + left / 2, side + 2 * top);
    for (int y = 0; y < side; y++) {
      for (int x = 0; x < side; x++) {
        double mass = 1;
        for (int cell = 1; cell < side; cell *= base) {
          mass *= weights[y / cell % base * base + x / cell % base];
        }
        image.setf(left + x, top + y, (float) mass);
      }
    }
    return image;
  }

  static Outcome run(ImagePlus image, String command, String... options) {
    return Lab.runOn(TestImages.subject(image), command, options);
  }

  public static Outcome run(ImageProcessor image, String command, String... options) {
    return run(new ImagePlus("image", image), command, options);
  }

  public static Row count(ImageProcessor image, String... options) {
    return Lab.row(run(image, "box-count", options));
  }

  public static Row count(ImagePlus image, String... options) {
    return Lab.row(run(image, "box-count", options));
  }
}
