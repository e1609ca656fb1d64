package fractallab.measure;

import fractallab.core.RandomStream;
import ij.ImagePlus;
import ij.VirtualStack;
import ij.io.FileSaver;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.util.Arrays;

/**
 * The benchmarks' scan: random values on a lattice, smoothly interpolated and cut at their mean.
 */
public final class SmoothField extends VirtualStack {
  private final int side;
  private final int depth;
  private final int spacing;

  public SmoothField(int side, int depth, int spacing) {
    super(side, side, null, null);
    this.side = side;
    this.depth = depth;
    this.spacing = spacing;
  }

  /** Takes the side, the number of slices, the lattice's spacing and the TIFF to write. */
  public static void main(String[] arguments) {
    SmoothField field =
        new SmoothField(
            Integer.parseInt(arguments[0]),
            Integer.parseInt(arguments[1]),
            Integer.parseInt(arguments[2]));
    new FileSaver(new ImagePlus("field", field)).saveAsTiff(arguments[3]);
  }

  @Override
  public int getSize() {
    return depth;
  }

  @Override
  public String getSliceLabel(int slice) {
    return null;
  }

  @Override
  public ImageProcessor getProcessor(int slice) {
    byte[] pixels = new byte[side * side];
    double[] knots = new double[side / spacing + 2];
    double[] shares = new double[spacing];
    Arrays.setAll(shares, i -> Math.pow(Math.sin(Math.PI / 2 * i / spacing), 2));
    int z = slice - 1;
    for (int y = 0; y < side; y++) {
      for (int i = 0; i < knots.length; i++) {
        int j = y / spacing;
        int k = z / spacing;
        double near = mix(knot(i, j, k), knot(i, j + 1, k), shares[y % spacing]);
        double far = mix(knot(i, j, k + 1), knot(i, j + 1, k + 1), shares[y % spacing]);
        knots[i] = mix(near, far, shares[z % spacing]);
      }
      for (int x = 0; x < side; x++) {
        double value = mix(knots[x / spacing], knots[x / spacing + 1], shares[x % spacing]);
        pixels[y * side + x] = (byte) (value > 0 ? 255 : 0);
      }
    }
    return new ByteProcessor(side, side, pixels);
  }

  private static double knot(long i, long j, long k) {
    return RandomStream.mix(1 + i + (j << 20) + (k << 40));
  }

  private static double mix(double from, double to, double share) {
    return from + (to - from) * share;
  }
}
