package fractallab.imagej.files;

import ij.IJ;
import ij.VirtualStack;
import ij.io.FileInfo;
import ij.io.TiffEncoder;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/**
 * Writes the thresholded smooth random field of scripts/benchmarks/large-volume, or has ImageJ open
 * it.
 */
public final class LargeVolume {
  private static final int SIDE = 1024;
  private static final int WAVES = 24;

  private LargeVolume() {}

  /** Takes {@code write} or {@code open}, and a file. */
  public static void main(String[] arguments) throws IOException {
    if (arguments[0].equals("open")) {
      System.out.println(IJ.openImage(arguments[1]).getStackSize());
      return;
    }
    Random random = new Random(1);
    float[][][] waves = new float[WAVES][3][SIDE];
    for (float[][] wave : waves) {
      for (float[] axis : wave) {
        double frequency = 0.01 + 0.1 * random.nextDouble();
        double phase = 7 * random.nextDouble();
        for (int i = 0; i < SIDE; i++) {
          axis[i] = (float) Math.sin(frequency * i + phase);
        }
      }
    }
    FileInfo tiff = new FileInfo();
    tiff.width = SIDE;
    tiff.height = SIDE;
    tiff.nImages = SIDE;
    tiff.description = "ImageJ=1.54p\nimages=" + SIDE + "\nslices=" + SIDE + "\n";
    tiff.virtualStack =
        new VirtualStack(SIDE, SIDE) {
          @Override
          public ImageProcessor getProcessor(int number) {
            return slice(waves, number - 1);
          }
        };
    try (OutputStream out =
        new BufferedOutputStream(Files.newOutputStream(Path.of(arguments[1])))) {
      new TiffEncoder(tiff).write(out);
    }
  }

  private static ByteProcessor slice(float[][][] waves, int z) {
    ByteProcessor slice = new ByteProcessor(SIDE, SIDE);
    for (int y = 0; y < SIDE; y++) {
      float[] row = new float[SIDE];
      for (float[][] wave : waves) {
        float across = wave[1][y] * wave[2][z];
        float[] along = wave[0];
        for (int x = 0; x < SIDE; x++) {
          row[x] += across * along[x];
        }
      }
      for (int x = 0; x < SIDE; x++) {
        slice.set(x, y, row[x] > 1.2f ? 255 : 0);
      }
    }
    return slice;
  }
}
