package fractallab.render;

import com.sun.management.OperatingSystemMXBean;
import fractallab.core.Job;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import javax.imageio.ImageIO;

/** The processor time to write a picture as PNG on one thread, beside that of ImageIO. */
public final class PngBenchmark {
  private static final int RUNS = 10;

  private PngBenchmark() {}

  /** Takes the picture's file. */
  public static void main(String[] arguments) throws IOException {
    BufferedImage read = ImageIO.read(new File(arguments[0]));
    int width = read.getWidth();
    int[] pixels = read.getRGB(0, 0, width, read.getHeight(), null, 0, width);
    BufferedImage image = new BufferedImage(width, read.getHeight(), BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, width, read.getHeight(), pixels, 0, width);
    ImageIO.setUseCache(false);
    double ours = 0;
    double theirs = 0;
    for (int run = 0; run < RUNS; run++) {
      double start = seconds();
      new Raster(width, pixels).writePng(OutputStream.nullOutputStream(), Job.silent(1));
      double between = seconds();
      ImageIO.write(image, "png", OutputStream.nullOutputStream());
      ours += (between - start) / RUNS;
      theirs += (seconds() - between) / RUNS;
    }
    System.out.printf(
        "Writing a PNG: %.3f s, ImageIO %.3f s, ratio %.1f%n", ours, theirs, theirs / ours);
  }

  private static double seconds() {
    return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime()
        / 1e9;
  }
}
